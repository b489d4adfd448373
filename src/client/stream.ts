import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { ConnectionError, UsageError } from '../contract/errors.js'
import { isRecord, parseJson } from '../contract/json.js'
import { EVENT_STREAM, matchStatus, mediaTypeOf } from '../contract/media-type.js'
import type { Stream } from '../contract/operation.js'
import { toApiError } from './api-error.js'
import type { Attempt } from './attempt.js'
import type { Call } from './call.js'
import { defaults } from './options.js'
import { reportDrift, unreadable, validate } from './reply.js'
import type { EventStream } from './results.js'

export async function openStream(call: Call, response: Response, attempt: Attempt): Promise<EventStream<unknown>> {
  const mediaType = mediaTypeOf(response.headers.get('content-type'))
  if (mediaType !== EVENT_STREAM || !response.body) {
    throw unreadable(call, response, EVENT_STREAM, mediaType || 'no media type', await response.text())
  }

  const reader = (response.body as ReadableStream<Uint8Array>).getReader()
  const state = { started: false, closed: false }
  const { signal, operation } = call
  function close(): void {
    signal?.removeEventListener('abort', close)
    reader.cancel().catch(() => {})
  }
  // An abort must also reach a stream that nobody is reading at that moment.
  signal?.addEventListener('abort', close)

  async function* iterate(): AsyncGenerator<unknown, void> {
    try {
      const status = matchStatus(operation.successes, response.status) ?? ''
      for await (const { event: name, data } of readMessages(call, response, reader, attempt)) {
        if (state.closed || data === operation.stream?.sentinel) return
        const event = parseJson(data)
        if (isErrorEvent(operation.stream, name, event))
          throw toApiError(call, response, data, `The stream of ${operation.id} failed`)
        if (event === undefined) throw unreadable(call, response, 'JSON in each event', 'other text', data)
        reportDrift(call, response, validate(call, status, EVENT_STREAM, event), event)
        yield event
        if (isTerminalEvent(operation.stream, event)) return
      }
      if (!state.closed)
        throw new ConnectionError(`The stream of ${operation.id} ended before its last event.`, attempt.context())
    } finally {
      close()
    }
  }

  return {
    [Symbol.asyncIterator]() {
      if (state.started) throw new UsageError('A stream can be read only once.', { operationId: operation.id })
      state.started = true
      return iterate()
    },
    cancel() {
      state.closed = true
      close()
    },
  }
}

const typeOf = (event: unknown): string => (isRecord(event) && typeof event.type === 'string' ? event.type : '')

export function isErrorEvent(stream: Stream | undefined, name: string | undefined, event: unknown): boolean {
  return name === 'error' || (isRecord(event) && !!event.error) || !!stream?.errorTypes?.includes(typeOf(event))
}

export function isTerminalEvent(stream: Stream | undefined, event: unknown): boolean {
  return !!stream?.terminalTypes?.includes(typeOf(event))
}

async function* readMessages(
  call: Call,
  response: Response,
  reader: ReadableStreamDefaultReader<Uint8Array>,
  attempt: Attempt,
): AsyncGenerator<EventSourceMessage, void> {
  const messages: EventSourceMessage[] = []
  const decoder = new TextDecoder()
  const limit = defaults.maxStreamEventCharacters
  const parser = createParser({
    maxBufferSize: limit,
    onEvent: (message) => void (message.data && messages.push(message)),
    onError(error) {
      if (error.type === 'max-buffer-size-exceeded')
        throw unreadable(call, response, `events under ${limit} characters`, 'a longer one')
    },
  })

  let last = ''
  for (let done = false; !done;) {
    // Only the wait for the server is timed, not the time that the caller spends on an event.
    const chunk = await attempt.guard(() => reader.read(), 'was silent for')
    done = chunk.done
    // The parser holds back a final CR, in case an LF follows.
    const text = done ? (last.endsWith('\r') ? '\n' : '') : decoder.decode(chunk.value, { stream: true })
    parser.feed(text)
    last = text || last
    for (const message of messages.splice(0)) {
      if (call.signal?.aborted) throw attempt.abortError()
      yield message
    }
  }
  if (call.signal?.aborted) throw attempt.abortError()
}

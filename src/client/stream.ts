import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { findRounded, NOT_UTF8 } from '../contract/exact-json.js'
import { EVENT_STREAM, mediaTypeOf } from '../contract/media-type.js'
import { matchStatus } from '../contract/operation.js'
import { ConnectionError, UsageError } from '../errors.js'
import { type ChunkReader, openBody } from '../util/read-body.js'
import { toApiError } from './api-error.js'
import type { Attempt } from './attempt.js'
import { type Call, withCallerStack } from './call.js'
import { defaults } from './options.js'
import { readWhole, reportDrift, tooLarge, unreadable, validate } from './reply.js'
import type { EventStream } from './results.js'
import { onAbort } from './signals.js'
import { StreamRules } from './stream-rules.js'

// The parser's memory overhead for a line. It counts toward the limit, or many short lines could fill the heap.
const BYTES_PER_LINE = 32

export async function openStream(call: Call, response: Response, attempt: Attempt): Promise<EventStream<unknown>> {
  const mediaType = mediaTypeOf(response.headers.get('content-type'))
  if (mediaType !== EVENT_STREAM) {
    const text = new TextDecoder().decode(await readWhole(call, response))
    throw unreadable(call, response, EVENT_STREAM, mediaType || 'no media type', text)
  }

  const reader = openBody(response)
  const state = { started: false, cancelled: false }
  const { signal, operation } = call
  // An abort must also reach a stream that nobody is reading at that moment.
  const stopListening = onAbort(signal, close)
  function close(): void {
    stopListening()
    reader.cancel()
    // Cancelling the body is not enough where it has been cloned, or is node-fetch's.
    attempt.cancel()
  }

  async function* iterate(): AsyncGenerator<unknown, void> {
    const status = matchStatus(operation.successes, response.status) ?? ''
    const rules = new StreamRules(operation.stream)
    const cutShort = (): Error =>
      new ConnectionError(`The stream of ${operation.id} ended before its last event.`, attempt.context())
    try {
      for await (const { message, atEnd } of readMessages(call, response, reader, attempt)) {
        const frame = rules.read(message)
        const { data } = message
        if (state.cancelled || frame.kind === 'sentinel') return
        if (frame.kind === 'error') throw toApiError(call, response, data, `The stream of ${operation.id} failed`)
        if (frame.kind === 'unreadable')
          throw atEnd ? cutShort() : unreadable(call, response, 'JSON in each event', 'other text', data)
        if (frame.kind !== 'event') continue
        const { event } = frame
        reportDrift(call, response, [...validate(call, status, EVENT_STREAM, event), ...findRounded(data)], event)
        yield event
        if (frame.isLast) return
      }
      if (!rules.mayClose) throw cutShort()
    } catch (error) {
      if (!state.cancelled) throw withCallerStack(error, call)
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
      state.cancelled = true
      close()
    },
  }
}

/** `atEnd` marks a last message that ended because the connection closed, and not with a blank line. */
async function* readMessages(
  call: Call,
  response: Response,
  reader: ChunkReader,
  attempt: Attempt,
): AsyncGenerator<{ message: EventSourceMessage; atEnd: boolean }, void> {
  const messages: EventSourceMessage[] = []
  const parser = createParser({ onEvent: (message) => messages.push(message) })
  const decode = createDecoder(() => reportDrift(call, response, [NOT_UTF8], undefined))
  const limit = call.maxReplyBytes ?? defaults.maxEventBytes
  let pendingBytes = 0

  for (let atEnd = false; !atEnd;) {
    // Only the wait for the server is timed, not the time that the caller spends on an event.
    const chunk = await attempt.guard(() => reader.read(), 'was silent for')
    atEnd = !chunk
    const text = chunk ? decode(chunk) : '\n\n'
    parser.feed(text)
    pendingBytes =
      messages.length > 0 ? 0 : pendingBytes + (chunk?.length ?? 0) + text.split(/[\r\n]/).length * BYTES_PER_LINE
    if (pendingBytes > limit) throw tooLarge(call, response, 'events', limit)
    for (const message of messages.splice(0)) {
      if (call.signal?.aborted) throw attempt.abortError()
      if (message.data.length > limit) throw tooLarge(call, response, 'events', limit)
      yield { message, atEnd }
    }
  }
  if (call.signal?.aborted) throw attempt.abortError()
}

/** Decodes chunk after chunk, and calls `onLoss` at the first bytes that are not UTF-8. */
function createDecoder(onLoss: () => void): (chunk: Uint8Array) => string {
  const lenient = new TextDecoder()
  let strict: typeof lenient | undefined = new TextDecoder('utf-8', { fatal: true })
  return (chunk) => {
    try {
      strict?.decode(chunk, { stream: true })
    } catch {
      strict = undefined
      onLoss()
    }
    return lenient.decode(chunk, { stream: true })
  }
}

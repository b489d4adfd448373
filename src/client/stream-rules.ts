import type { EventSourceMessage } from 'eventsource-parser'
import type { Stream } from '../contract/operation.js'
import { isRecord, parseJson, valueAt } from '../util/json.js'

/** What one frame of server-sent events means. `unreadable` is data that is not JSON. */
type Frame =
  { kind: 'nothing' | 'sentinel' | 'error' | 'unreadable' } | { kind: 'event'; event: unknown; isLast: boolean }

const NO_EVENT = /^(null|\{\s*\}|:.*)?$/s
const KEEP_ALIVE = /^(ping|heartbeat|keep[-_]?alive)$/i

/** Follows one stream by its operation's `x-stream`. The client and the conformance judge share it. */
export class StreamRules {
  readonly #stream: Stream
  /** For each part that has begun, such as a chat completion's choice, whether its finish reason has come. */
  readonly #parts = new Map<unknown, boolean>()

  constructor(stream: Stream = {}) {
    this.#stream = stream
  }

  read({ event: name = '', data }: EventSourceMessage): Frame {
    const { sentinel, terminalTypes, errorTypes } = this.#stream
    const text = data.trim()
    if (text === sentinel) return { kind: 'sentinel' }
    const event = parseJson(text)
    const type = isRecord(event) && typeof event.type === 'string' ? event.type : ''
    if (name === 'error' || (isRecord(event) && event.error) || errorTypes?.includes(type)) return { kind: 'error' }

    // In a stream of typed events, a ping with a `type` is one of the events, and is not dropped as a keep-alive.
    const isTyped = terminalTypes && type
    if (NO_EVENT.test(text) || (!isTyped && [name, text, type].some((each) => KEEP_ALIVE.test(each)))) {
      return { kind: 'nothing' }
    }
    if (event === undefined) return { kind: 'unreadable' }
    this.#noteParts(event)
    return { kind: 'event', event, isLast: !!terminalTypes?.includes(type) }
  }

  /** Whether the stream would be whole if it closed cleanly now, without its sentinel or its last event. */
  get mayClose(): boolean {
    return this.#parts.size > 0 && [...this.#parts.values()].every(Boolean)
  }

  #noteParts(event: unknown): void {
    const { finished } = this.#stream
    const parts = finished && valueAt(event, finished.parts)
    if (!finished || !Array.isArray(parts)) return
    for (const part of parts) {
      const id = valueAt(part, finished.partId)
      this.#parts.set(id, this.#parts.get(id) || !!valueAt(part, finished.reason))
    }
  }
}

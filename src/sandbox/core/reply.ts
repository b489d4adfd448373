import { Blob } from 'node:buffer'
import { EVENT_STREAM, JSON_TYPE } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import { isRecord } from '../../util/json.js'

/** How a streamed body is sent. */
export interface Pacing {
  chunks: readonly string[]
  /** The real time between one chunk and the next. */
  delayMs: number
  /** Whether the connection is dropped after the last chunk. */
  isCut: boolean
}

/** A serialized response. Unlike a `Response` it is plain data, so it can be logged, saved and replayed. */
export interface Answer {
  status: number
  headers: Record<string, string>
  body?: string | Uint8Array
  /** For a stream, whose `body` is its chunks joined. */
  pacing?: Pacing
}

interface ReplyOptions {
  status?: number
  headers?: Record<string, string>
}

/** What a handler returns when the body alone is not enough: another status, or headers. */
export class Reply<Body> {
  readonly body: Body
  readonly options: ReplyOptions

  constructor(body: Body, options: ReplyOptions) {
    this.body = body
    this.options = options
  }
}

export interface StreamOptions {
  /** The real time between one event and the next. */
  delayMs?: number | undefined
  /** An event that ends the stream with a failure. */
  error?: object
  /** Drops the connection after the last event. */
  isCut?: boolean
}

/** The events of a streamed reply. The core names them, and adds the closing sentinel if the spec has one. */
export class Events<Event> {
  readonly list: readonly Event[]
  readonly options: StreamOptions

  constructor(list: readonly Event[], options: StreamOptions = {}) {
    this.list = list
    this.options = options
  }
}

/** JSON text that is sent as it is, for values that must come back byte for byte. */
export class RawJson {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

export function redirect(url: string | URL, status = 302, headers: Record<string, string> = {}): Reply<never> {
  // `new URL` percent-encodes the characters that a header cannot hold.
  return new Reply(undefined as never, { status, headers: { ...headers, location: new URL(url).href } })
}

export function jsonAnswer(status: number, body: unknown, headers: Record<string, string> = {}): Answer {
  return { status, headers: { 'content-type': JSON_TYPE, ...headers }, body: JSON.stringify(body) }
}

/** Serializes what a handler returned, by default under the operation's first success status. */
export async function toAnswer(operation: Operation, result: unknown): Promise<Answer> {
  const { body, options } = result instanceof Reply ? (result as Reply<unknown>) : { body: result, options: {} }
  const declared = Object.keys(operation.successes)[0] ?? '200'
  const status = options.status ?? (declared === '2XX' ? (operation.method === 'POST' ? 201 : 200) : Number(declared))
  const mediaType = operation.successes[status]?.[0] ?? JSON_TYPE
  const answer = (contentType: string, content: string | Uint8Array): Answer => ({
    status,
    headers: { 'content-type': contentType, ...options.headers },
    body: content,
  })

  if (body === undefined) return { status, headers: { ...options.headers } }
  if (body instanceof Blob) return answer(body.type || mediaType, new Uint8Array(await body.arrayBuffer()))
  if (body instanceof Events) {
    const pacing = toPacing(operation, body)
    return { ...answer(EVENT_STREAM, pacing.chunks.join('')), pacing }
  }
  if (body instanceof RawJson) return answer(JSON_TYPE, body.text)
  if (typeof body === 'string' && mediaType !== JSON_TYPE) return answer(`${mediaType}; charset=utf-8`, body)
  return answer(JSON_TYPE, JSON.stringify(body))
}

function toPacing(
  { stream }: Operation,
  { list, options: { delayMs = 0, error, isCut = false } }: Events<unknown>,
): Pacing {
  const chunks = (error ? [...list, error] : list).map((event) => {
    const name = isRecord(event) && typeof event.type === 'string' ? `event: ${event.type}\n` : ''
    return `${name}data: ${JSON.stringify(event)}\n\n`
  })
  if (stream?.sentinel && !error && !isCut) chunks.push(`data: ${stream.sentinel}\n\n`)
  return { chunks, delayMs, isCut }
}

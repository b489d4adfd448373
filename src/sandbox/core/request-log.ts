import { MULTIPART } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import type { FormField } from '../../node/parse-body.js'
import { mapValues } from '../../util/json.js'
import type { ReceivedBody } from './body.js'
import type { LoggedBody, LoggedRequest, RequestSummary } from './log-types.js'
import type { Redactor } from './redactor.js'

const MAX_ENTRIES = 1000
export const MAX_LOG_BYTES = 8 * 1024 * 1024
const MAX_EXCERPT_LENGTH = 16 * 1024
const MAX_CAUSE_LENGTH = 1000
// Upper estimates of the engine's overhead for an entry's objects, and for each header.
const ENTRY_OVERHEAD_BYTES = 1024
const HEADER_OVERHEAD_BYTES = 160

/** What the log keeps of a body: the whole of a short text, or else its first bytes. */
type Excerpt = string | { start: Uint8Array; bytes: number; isTruncated: boolean }

/** A request as it arrived. Secrets are redacted only when the log is read, so that answering stays fast. */
interface Entry extends Omit<RequestSummary, 'query' | 'operationId'> {
  url: string
  operation: Operation | undefined
  requestHeaders: Readonly<Record<string, string | string[] | undefined>>
  requestBody: Excerpt | undefined
  responseHeaders: Readonly<Record<string, string>>
  responseBody: Excerpt | undefined
}

/** Keeps the latest requests, within a count and a size. Each has a position, which counts up from 0. */
export class RequestLog {
  readonly #entries: Entry[] = []
  readonly #redactor: Redactor
  readonly #onRequest: ((request: RequestSummary) => void) | undefined
  #bytes = 0
  #next = 0

  constructor(redactor: Redactor, onRequest?: (request: RequestSummary) => void) {
    this.#redactor = redactor
    this.#onRequest = onRequest
  }

  /** The position of the oldest request that is still kept. */
  get oldest(): number {
    return this.#next - this.#entries.length
  }

  /** The position that the next request will have. */
  get next(): number {
    return this.#next
  }

  add(entry: Entry): void {
    // A cause may quote a value of any length. It is copied, because a slice would keep the whole value in memory.
    entry.cause &&= Buffer.from(entry.cause.slice(0, MAX_CAUSE_LENGTH)).toString()
    this.#entries.push(entry)
    this.#next++
    this.#bytes += sizeOf(entry)
    while (this.#entries.length > MAX_ENTRIES || this.#bytes > MAX_LOG_BYTES)
      this.#bytes -= sizeOf(this.#entries.shift() as Entry)
    this.#onRequest?.(this.#summarize(entry))
  }

  /** Oldest first. */
  list(): LoggedRequest[] {
    return this.#entries.map((entry) => this.#show(entry))
  }

  summariesSince(position: number): (RequestSummary & { position: number })[] {
    const first = Math.max(position, this.oldest)
    return this.#entries
      .slice(first - this.oldest)
      .map((entry, index) => ({ ...this.#summarize(entry), position: first + index }))
  }

  at(position: number): LoggedRequest | undefined {
    const entry = this.#entries[position - this.oldest]
    return entry && this.#show(entry)
  }

  #summarize({ at, requestId, method, path, url, operation, status, cause, durationMs }: Entry): RequestSummary {
    const redact = (text: string): string => this.#redactor.text(text, operation?.secretFields)
    return {
      at,
      requestId,
      method,
      path: redact(path),
      query: redact(/\?([^#]*)/.exec(url)?.[1] ?? ''),
      operationId: operation?.id ?? null,
      status,
      cause: cause && this.#redactor.prose(cause),
      durationMs: Math.round(durationMs * 10) / 10,
    }
  }

  #show(entry: Entry): LoggedRequest {
    const secretFields = entry.operation?.secretFields
    const redact = (text: string): string => this.#redactor.text(text, secretFields)
    const redactHeader = (value: unknown, name: string): string =>
      this.#redactor.header(name, String(value), secretFields)
    return {
      ...this.#summarize(entry),
      requestHeaders: mapValues(entry.requestHeaders, redactHeader),
      requestBody: showBody(entry.requestBody, redact),
      responseHeaders: mapValues(entry.responseHeaders, redactHeader),
      responseBody: showBody(entry.responseBody, redact),
    }
  }
}

/** An upper estimate of the memory that an entry takes, at two bytes for a character. */
function sizeOf({ url, path, cause, requestHeaders, requestBody, responseHeaders, responseBody }: Entry): number {
  let bytes = ENTRY_OVERHEAD_BYTES + 2 * (url.length + path.length + (cause?.length ?? 0))
  for (const headers of [requestHeaders, responseHeaders])
    for (const name in headers) bytes += HEADER_OVERHEAD_BYTES + 2 * (name.length + (headers[name]?.length ?? 0))
  for (const body of [requestBody, responseBody])
    bytes += typeof body === 'string' ? 2 * body.length : (body?.start.length ?? 0)
  return bytes
}

/** `bytes` is the size to report, for content that only describes the real body. */
export function excerptOf(content: string | Uint8Array = '', bytes?: number): Excerpt | undefined {
  if (content.length === 0 && !bytes) return undefined
  if (typeof content === 'string' && content.length <= MAX_EXCERPT_LENGTH) return content
  const encoded = typeof content === 'string' ? Buffer.from(content.slice(0, MAX_EXCERPT_LENGTH + 1)) : content
  return {
    // A copy, because a view would keep the whole body in memory.
    start: new Uint8Array(encoded.subarray(0, MAX_EXCERPT_LENGTH)),
    bytes: bytes ?? Buffer.byteLength(content),
    isTruncated: encoded.length > MAX_EXCERPT_LENGTH,
  }
}

/** A multipart form is logged as JSON. A malformed one gets no text, since its secrets could not be found. */
export function requestExcerptOf({ bytes, mediaType, parsed }: ReceivedBody): Excerpt | undefined {
  if (mediaType !== MULTIPART) return excerptOf(bytes)
  const fields = 'error' in parsed ? undefined : parsed.fields
  return excerptOf(Buffer.from(fields ? `{${fields.map(describeField).join(',')}}` : ''), bytes.length)
}

/** A file's content is left out, or it would crowd out the fields that follow it. */
function describeField([name, value]: FormField): string {
  const shown =
    typeof value === 'string'
      ? value.slice(0, MAX_EXCERPT_LENGTH)
      : { file: value.name, type: value.type, bytes: value.size }
  return `${JSON.stringify(name)}:${JSON.stringify(shown)}`
}

function showBody(body: Excerpt | undefined, redact: (text: string) => string): LoggedBody | null {
  if (body === undefined) return null
  if (typeof body === 'string') return { text: redact(body), bytes: Buffer.byteLength(body), isTruncated: false }
  const { start, bytes, isTruncated } = body
  const text = decodeUtf8(start, isTruncated)
  return { text: text ? redact(text) : null, bytes, isTruncated }
}

/** Returns undefined for bytes that are not text. */
function decodeUtf8(bytes: Uint8Array, isTruncated: boolean): string | undefined {
  if (bytes.includes(0)) return undefined
  try {
    // In stream mode, a character that the truncation split is left out instead of being an error.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: isTruncated })
  } catch {
    return undefined
  }
}

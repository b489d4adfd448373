import { mediaTypeOf, MULTIPART } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import type { LoggedBody, LoggedRequest, RequestSummary } from './log-types.js'
import type { Redactor } from './redactor.js'

const MOST_ENTRIES = 1000
export const MAX_LOG_BYTES = 8 * 1024 * 1024
const LONGEST_CAUSE = 1000
// No less than what an engine spends on an entry's objects, and on each string besides its characters.
const ENTRY_BYTES = 1024
const STRING_BYTES = 40

/** A request as it came. Secrets are hidden only when the log is read, so that answering stays fast. */
export interface Entry extends Omit<RequestSummary, 'query' | 'operationId'> {
  url: string
  operation: Operation | undefined
  /** Names and values in turn. */
  requestHeaders: readonly string[]
  requestBody: KeptBody | undefined
  responseHeaders: Readonly<Record<string, string>>
  responseBody: KeptBody | undefined
}

/** Keeps the latest requests, within a count and a size. Each has a position, which counts up from 0. */
export class RequestLog {
  readonly #entries: (Entry | undefined)[] = []
  readonly #weights: number[] = []
  readonly #concealer: Redactor
  readonly #onRequest: ((request: RequestSummary) => void) | undefined
  #bytes = 0
  #oldest = 0
  #next = 0

  constructor(concealer: Redactor, onRequest?: (request: RequestSummary) => void) {
    this.#concealer = concealer
    this.#onRequest = onRequest
  }

  /** The position of the oldest request that is still kept. */
  get oldest(): number {
    return this.#oldest
  }

  get next(): number {
    return this.#next
  }

  add(entry: Entry): void {
    // A cause may quote a value of any length. It is copied, because a slice would keep all of that in memory.
    entry.cause &&= Buffer.from(entry.cause.slice(0, LONGEST_CAUSE)).toString()
    const weight = weigh(entry)
    this.#bytes += weight
    while (this.#next - this.#oldest === MOST_ENTRIES || (this.#bytes > MAX_LOG_BYTES && this.#oldest < this.#next)) {
      const slot = this.#oldest++ % MOST_ENTRIES
      this.#bytes -= this.#weights[slot] ?? 0
      this.#entries[slot] = undefined
    }
    const slot = this.#next++ % MOST_ENTRIES
    this.#entries[slot] = entry
    this.#weights[slot] = weight
    this.#onRequest?.(this.#summarize(entry))
  }

  /** Oldest first. */
  list(): LoggedRequest[] {
    return this.#since(0).map(([, entry]) => this.#show(entry))
  }

  summariesSince(from: number): (RequestSummary & { position: number })[] {
    return this.#since(from).map(([position, entry]) => ({ ...this.#summarize(entry), position }))
  }

  at(position: number): LoggedRequest | undefined {
    const entry = position >= this.#oldest && position < this.#next && this.#entries[position % MOST_ENTRIES]
    return entry ? this.#show(entry) : undefined
  }

  #since(from: number): [position: number, entry: Entry][] {
    const first = Math.max(from, this.#oldest)
    return Array.from({ length: Math.max(0, this.#next - first) }, (_, index) => [
      first + index,
      this.#entries[(first + index) % MOST_ENTRIES] as Entry,
    ])
  }

  #summarize({ at, requestId, method, path, url, operation, status, cause, durationMs }: Entry): RequestSummary {
    const conceal = (text: string): string => this.#concealer.text(text, operation?.secretFields)
    return {
      at,
      requestId,
      method,
      path: conceal(path),
      query: conceal(/\?([^#]*)/.exec(url)?.[1] ?? ''),
      operationId: operation?.id ?? null,
      status,
      cause: cause && this.#concealer.prose(cause),
      durationMs: Math.round(durationMs * 10) / 10,
    }
  }

  #show(entry: Entry): LoggedRequest {
    const secretFields = entry.operation?.secretFields
    const conceal = (text: string): string => this.#concealer.text(text, secretFields)
    const showHeaders = (flat: readonly string[]): Record<string, string> => {
      const headers = new Map<string, string>()
      for (let index = 0; index < flat.length; index += 2) {
        const name = (flat[index] ?? '').toLowerCase()
        const value = this.#concealer.header(name, flat[index + 1] ?? '', secretFields)
        headers.set(name, headers.has(name) ? `${headers.get(name)}, ${value}` : value)
      }
      return Object.fromEntries(headers)
    }
    return {
      ...this.#summarize(entry),
      requestHeaders: showHeaders(entry.requestHeaders),
      requestBody: showBody(entry.requestBody, conceal),
      responseHeaders: showHeaders(Object.entries(entry.responseHeaders).flat()),
      responseBody: showBody(entry.responseBody, conceal),
    }
  }
}

/** A character counts as two bytes, which is the most that it takes. */
function weigh({ url, path, cause, requestHeaders, requestBody, responseHeaders, responseBody }: Entry): number {
  let bytes = ENTRY_BYTES + 2 * (url.length + path.length + (cause?.length ?? 0))
  for (const text of requestHeaders) bytes += STRING_BYTES + 2 * text.length
  for (const name in responseHeaders) bytes += STRING_BYTES + 2 * (responseHeaders[name]?.length ?? 0)
  return bytes + weighBody(requestBody) + weighBody(responseBody)
}

const LONGEST = 16 * 1024

/** A short text is kept as it is, which costs a read nothing. */
export type KeptBody = string | { start: Uint8Array; bytes: number; isTruncated: boolean }

/** The start is a copy, because a slice would keep the whole body in memory. */
export function keepBody(body: string | Uint8Array | undefined, contentType?: string): KeptBody | undefined {
  if (!body?.length) return undefined
  if (typeof body === 'string' && body.length <= LONGEST) return body
  const content =
    typeof body === 'string'
      ? Buffer.from(body.slice(0, LONGEST + 1))
      : mediaTypeOf(contentType) === MULTIPART
        ? Buffer.from(describeForm(body, contentType ?? ''))
        : body
  return {
    start: new Uint8Array(content.subarray(0, LONGEST)),
    bytes: Buffer.byteLength(body),
    isTruncated: content.length > LONGEST,
  }
}

export function weighBody(body: KeptBody | undefined): number {
  return typeof body === 'string' ? 2 * body.length : (body?.start.length ?? 0)
}

export function showBody(body: KeptBody | undefined, conceal: (text: string) => string): LoggedBody | null {
  if (body === undefined) return null
  if (typeof body === 'string') return { text: conceal(body), bytes: Buffer.byteLength(body), isTruncated: false }
  const { start, bytes, isTruncated } = body
  const text = decode(start, isTruncated)
  return { text: text ? conceal(text) : null, bytes, isTruncated }
}

function decode(bytes: Uint8Array, isTruncated: boolean): string | undefined {
  try {
    // As a stream, a character that the cut has split is left out, and is no error.
    return bytes.includes(0)
      ? undefined
      : new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: isTruncated })
  } catch {
    return undefined
  }
}

/** A form's fields as JSON. A file is only described, or it would crowd out the fields that follow it. */
function describeForm(body: Uint8Array, contentType: string): string {
  const bytes = Buffer.from(body.buffer, body.byteOffset, body.length)
  const delimiter = `--${/boundary="?([^";]+)/i.exec(contentType)?.[1]}`
  const fields: string[] = []
  let [start, length] = [bytes.indexOf(delimiter), 0]
  for (
    let end;
    start >= 0 && length <= LONGEST && (end = bytes.indexOf(`\r\n${delimiter}`, start + 1)) >= 0;
    start = end
  ) {
    const part = bytes.subarray(start, end)
    const gap = part.indexOf('\r\n\r\n')
    if (gap < 0) break
    const [head, content] = [part.toString('utf8', 0, Math.min(gap, LONGEST)), part.subarray(gap + 4)]
    const [name = '', file, type] = [/\bname="?([^";\r]*)/i, /\bfilename="?([^"\r]*)/i, /^content-type: *(.*)/im].map(
      (pattern) => pattern.exec(head)?.[1],
    )
    const value = file === undefined ? content.toString('utf8', 0, LONGEST) : { file, type, bytes: content.length }
    const field = `${JSON.stringify(name)}:${JSON.stringify(value)}`
    fields.push(field)
    length += field.length
  }
  return fields.length > 0 ? `{${fields.join(',')}}` : ''
}

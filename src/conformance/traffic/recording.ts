/** Why a body cannot be judged. None of these counts against the host. */
export type MissingBody = 'not captured' | 'too large' | 'broken off' | 'unreadable'

export const MAX_BODY_BYTES = 16 * 1024 * 1024

export interface RecordedRequest {
  method: string
  url: string
  /** With names in lower case. */
  headers: Record<string, string>
  /** It is a `FormData` if the recorder kept a form's fields and not its bytes. */
  body: Uint8Array | FormData | MissingBody
}

export interface RecordedReply {
  status: number
  /** With names in lower case. */
  headers: Record<string, string>
  body: Uint8Array | MissingBody
  /** Who ended the reply early, if anyone did. The body is then what had come so far. */
  cutBy?: 'host' | 'reader' | undefined
}

/** One exchange of another program, from a HAR file or from the proxy. */
export interface Recording {
  request: RecordedRequest
  /** Absent if none came. */
  reply?: RecordedReply | undefined
}

/** Joins repeated headers as `Headers` does, and leaves out invalid names, such as HTTP/2's `:authority`. */
export function toHeaderRecord(pairs: Iterable<readonly [name: string, value: string]>): Record<string, string> {
  const joined = new Map<string, string>()
  for (const [given, text] of pairs) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(given)) continue
    const name = given.toLowerCase()
    // Some recorders join repeats with line breaks.
    const value = text.replace(/[\r\n]+/g, ', ').replace(/[^\t -\xff]/g, '?')
    joined.set(name, joined.has(name) ? `${joined.get(name)}, ${value}` : value)
  }
  return Object.fromEntries(joined)
}

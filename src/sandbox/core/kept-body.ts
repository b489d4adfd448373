import { mediaTypeOf, MULTIPART } from '../../contract/media-type.js'
import type { LoggedBody } from './logged.js'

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

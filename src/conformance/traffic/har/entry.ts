import { EVENT_STREAM, FORM, JSON_TYPE, mediaTypeOf } from '../../../contract/media-type.js'
import { isRecord, parseJson } from '../../../util/json.js'
import { decompress } from '../decompress.js'
import {
  MAX_BODY_BYTES,
  type MissingBody,
  type RecordedReply,
  type RecordedRequest,
  type Recording,
  toHeaderRecord,
} from '../recording.js'
import { readSidecar } from './sidecar.js'

type Fields = Record<string, unknown>

const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {})
const textOf = (value: unknown): string => (typeof value === 'string' || typeof value === 'number' ? String(value) : '')
const listOf = (value: unknown): Fields[] => (Array.isArray(value) ? value.filter(isRecord) : [])

const NO_BYTES = new Uint8Array()

/** Enough of an entry to tell whose it is, with no body read yet. Undefined if it has no URL. */
export function readHead(entry: unknown): Omit<RecordedRequest, 'body'> | undefined {
  const { method, url, headers, postData } = fieldsOf(fieldsOf(entry).request)
  if (typeof url !== 'string' || !URL.canParse(url)) return undefined
  return { method: textOf(method).toUpperCase(), url, headers: readHeaders(headers, fieldsOf(postData)) }
}

export async function readEntry(entry: unknown, head: Omit<RecordedRequest, 'body'>, file: string): Promise<Recording> {
  const { request, response } = fieldsOf(entry)
  const body = await readRequestBody(head, fieldsOf(request), file)
  return { request: { ...head, body }, reply: await readReply(fieldsOf(response), file) }
}

function readHeaders(list: unknown, { mimeType }: Fields): Record<string, string> {
  const headers = toHeaderRecord(listOf(list).map(({ name, value }) => [textOf(name), textOf(value)]))
  const stated = toHeaderRecord(textOf(mimeType).includes('/') ? [['content-type', textOf(mimeType)]] : [])
  return { ...stated, ...headers }
}

async function readRequestBody(
  { method, headers }: Omit<RecordedRequest, 'body'>,
  { postData, bodySize }: Fields,
  file: string,
): Promise<RecordedRequest['body']> {
  const data = fieldsOf(postData)
  const bytes = await readBytes(data, headers, file)
  if (bytes !== 'not captured')
    return isCutShort(bytes, headers, headers['content-length'] ?? bodySize) ? 'not captured' : bytes
  if (method === 'GET' || headers['content-length'] === '0') return NO_BYTES
  const params = listOf(data.params)
  if (params.length === 0) return bytes

  // Some programs leave a form's values percent-encoded, and others do not.
  const isEncoded = mediaTypeOf(headers['content-type']) === FORM
  const decode = (text: string): string =>
    isEncoded && /%[\da-f]{2}/i.test(text)
      ? (new URLSearchParams(`v=${text.replaceAll('&', '%26')}`).get('v') ?? text)
      : text
  const form = new FormData()
  for (const { name, value, fileName } of params) {
    form.append(decode(textOf(name)), fileName ? new File([], textOf(fileName)) : decode(textOf(value)))
  }
  return form
}

async function readReply(response: Fields, file: string): Promise<RecordedReply | undefined> {
  const status = Number(response.status)
  // No reply is 0, or -1.
  if (!Number.isInteger(status) || status < 200) return undefined
  const content = fieldsOf(response.content)
  const headers = readHeaders(response.headers, content)
  const body = await readBytes(content, headers, file)
  if (body === 'not captured' && (status === 204 || headers['content-length'] === '0'))
    return { status, headers, body: NO_BYTES }

  // A recording cannot show which side gave up, so the host gets the benefit of the doubt.
  const failed = Boolean(response._error ?? response._failureText)
  if (failed) return { status, headers, body, cutBy: 'reader' }
  if (!isCutShort(body, headers, content.size)) return { status, headers, body }
  const isStream = mediaTypeOf(headers['content-type']) === EVENT_STREAM
  return isStream ? { status, headers, body, cutBy: 'reader' } : { status, headers, body: 'not captured' }
}

async function readBytes(
  holder: Fields,
  headers: Record<string, string>,
  file: string,
): Promise<Uint8Array | MissingBody> {
  const text = textOf(holder.text)
  const sidecar = textOf(holder._file ?? holder._sha1)
  if (text === '') return sidecar ? readSidecar(file, sidecar) : 'not captured'
  const bytes = Buffer.from(text, holder.encoding === 'base64' ? 'base64' : 'utf8')
  if (bytes.length > MAX_BODY_BYTES) return 'too large'
  // The header stays though most programs decode the body, so the bytes decide.
  const isGzipped = headers['content-encoding'] !== undefined && bytes[0] === 0x1f && bytes[1] === 0x8b
  return isGzipped ? decompress(bytes, 'gzip') : bytes
}

/** Browsers keep only the start of a large body. Sizes can be wrong, so JSON that parses is whole whatever they say. */
function isCutShort(body: Uint8Array | MissingBody, headers: Record<string, string>, size: unknown): boolean {
  if (typeof body === 'string' || !(Number(size) > body.length)) return false
  const mediaType = mediaTypeOf(headers['content-type'])
  if (mediaType === JSON_TYPE) return parseJson(new TextDecoder().decode(body)) === undefined
  return mediaType === EVENT_STREAM || mediaType === FORM
}

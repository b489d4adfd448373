import { readFile, realpath, stat } from 'node:fs/promises'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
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

type Fields = Record<string, unknown>

const asRecord = (value: unknown): Fields => (isRecord(value) ? value : {})
const asText = (value: unknown): string => (typeof value === 'string' || typeof value === 'number' ? String(value) : '')
const asRecords = (value: unknown): Fields[] => (Array.isArray(value) ? value.filter(isRecord) : [])

const NO_BYTES = new Uint8Array()

/** An entry's request without its body, which is enough to tell its service. Undefined if it has no URL. */
export function readHead(entry: unknown): Omit<RecordedRequest, 'body'> | undefined {
  const { method, url, headers, postData } = asRecord(asRecord(entry).request)
  if (typeof url !== 'string' || !URL.canParse(url)) return undefined
  return { method: asText(method).toUpperCase(), url, headers: readHeaders(headers, asRecord(postData)) }
}

export async function readEntry(entry: unknown, head: Omit<RecordedRequest, 'body'>, file: string): Promise<Recording> {
  const { request, response } = asRecord(entry)
  const body = await readRequestBody(head, asRecord(request), file)
  return { request: { ...head, body }, reply: await readReply(asRecord(response), file) }
}

function readHeaders(list: unknown, { mimeType }: Fields): Record<string, string> {
  const headers = toHeaderRecord(asRecords(list).map(({ name, value }) => [asText(name), asText(value)]))
  const stated = toHeaderRecord(asText(mimeType).includes('/') ? [['content-type', asText(mimeType)]] : [])
  return { ...stated, ...headers }
}

async function readRequestBody(
  { method, headers }: Omit<RecordedRequest, 'body'>,
  { postData, bodySize }: Fields,
  file: string,
): Promise<RecordedRequest['body']> {
  const data = asRecord(postData)
  const bytes = await readBytes(data, headers, file)
  if (bytes !== 'not captured')
    return isCutShort(bytes, headers, headers['content-length'] ?? bodySize) ? 'not captured' : bytes
  if (method === 'GET' || headers['content-length'] === '0') return NO_BYTES
  const params = asRecords(data.params)
  if (params.length === 0) return bytes

  // Some programs leave a form's values percent-encoded, and others do not.
  const isEncoded = mediaTypeOf(headers['content-type']) === FORM
  const decode = (text: string): string =>
    isEncoded && /%[\da-f]{2}/i.test(text)
      ? (new URLSearchParams(`v=${text.replaceAll('&', '%26')}`).get('v') ?? text)
      : text
  const form = new FormData()
  for (const { name, value, fileName } of params) {
    form.append(decode(asText(name)), fileName ? new File([], asText(fileName)) : decode(asText(value)))
  }
  return form
}

async function readReply(response: Fields, file: string): Promise<RecordedReply | undefined> {
  const status = Number(response.status)
  // Recorders write 0 or -1 if no reply came.
  if (!Number.isInteger(status) || status < 200) return undefined
  const content = asRecord(response.content)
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
  const text = asText(holder.text)
  const bodyFile = asText(holder._file ?? holder._sha1)
  if (text === '') return bodyFile ? readBodyFile(file, bodyFile) : 'not captured'
  const bytes = Buffer.from(text, holder.encoding === 'base64' ? 'base64' : 'utf8')
  if (bytes.length > MAX_BODY_BYTES) return 'too large'
  // Most recorders decompress the body but keep the header, so gzip's magic number decides.
  const isGzipped = headers['content-encoding'] !== undefined && bytes[0] === 0x1f && bytes[1] === 0x8b
  return isGzipped ? decompress(bytes, 'gzip') : bytes
}

/** Browsers keep only the start of a large body. A recorded size can be wrong, so JSON that parses counts as whole. */
function isCutShort(body: Uint8Array | MissingBody, headers: Record<string, string>, size: unknown): boolean {
  if (typeof body === 'string' || !(Number(size) > body.length)) return false
  const mediaType = mediaTypeOf(headers['content-type'])
  if (mediaType === JSON_TYPE) return parseJson(new TextDecoder().decode(body)) === undefined
  return mediaType === EVENT_STREAM || mediaType === FORM
}

/** Reads a body that has a file of its own. A HAR file may come from anyone, so only its own folder is read. */
async function readBodyFile(harFile: string, name: string): Promise<Uint8Array | MissingBody> {
  try {
    const folder = await realpath(dirname(harFile))
    const file = await realpath(resolve(folder, name))
    const within = relative(folder, file)
    const found = await stat(file)
    if (within.split(sep)[0] === '..' || isAbsolute(within) || !found.isFile()) return 'not captured'
    return found.size > MAX_BODY_BYTES ? 'too large' : await readFile(file)
  } catch {
    return 'not captured'
  }
}

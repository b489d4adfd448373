import { toJson } from '../contract/exact-json.js'
import { FORM, JSON_TYPE, MULTIPART } from '../contract/media-type.js'
import type { Operation } from '../contract/operation.js'
import { UsageError } from '../errors.js'
import { concatBytes, copyBytes, isArrayBuffer } from '../util/bytes.js'
import { isPlainObject, kindOf, randomUuid } from '../util/runtime.js'
import { checkScalar } from './url.js'

export interface EncodedBody {
  content: string | ArrayBuffer
  contentType: string
}

/** Encodes a body once, so that every attempt sends the same bytes, a multipart boundary included. */
export function encodeBody(operation: Operation, body: unknown): EncodedBody | Promise<EncodedBody> | undefined {
  const { id: operationId } = operation
  if (body === undefined) {
    if (operation.body?.required) throw new UsageError(`${operationId} needs a body.`, { operationId })
    return undefined
  }
  const mediaType = operation.body?.mediaTypes[0]
  if (mediaType === FORM) {
    const fields = toFormEntries(body, operationId).map(([name, value]): [string, string] => [
      name,
      toFieldText(name, value, operationId),
    ])
    return { content: new URLSearchParams(fields).toString(), contentType: FORM }
  }
  if (mediaType !== MULTIPART) return { content: bodyToJson(body, operationId), contentType: JSON_TYPE }

  const encoded = encodeMultipart(
    toFormEntries(body, operationId).map((field) => toPart(operation, ...field)),
    operationId,
  )
  // A call that is aborted before it is sent never awaits this promise, which must not reject unhandled.
  encoded.catch(() => {})
  return encoded
}

export function bodyToJson(body: unknown, operationId: string): string {
  return toJson(body, `The body of ${operationId}`, operationId)
}

function toPart({ id: operationId, body }: Operation, name: string, value: unknown): FormPart {
  const file = body?.files?.[name]
  if (!file) return { name, value: toFieldText(name, value, operationId) }
  if (isUpload(value)) return { name, value, mediaType: file.mediaType }
  throw new UsageError(`${name} must be a Blob, a File or bytes, not of the type ${kindOf(value)}.`, { operationId })
}

// A form cannot express null, so such a field is left out.
function toFormEntries(body: unknown, operationId: string): [string, unknown][] {
  if (!isPlainObject(body) || Symbol.iterator in body) {
    throw new UsageError(`The body of ${operationId} must be a plain object of fields.`, { operationId })
  }
  return Object.entries(body).filter(([, value]) => value !== undefined && value !== null)
}

function toFieldText(name: string, value: unknown, operationId: string): string {
  if (typeof value === 'string') return checkScalar(name, value, operationId)
  const json = toJson(value, `The field ${name}`, operationId)
  // A Date or a URL becomes a JSON string, and a form field holds it without the quotes.
  return json.startsWith('"') ? (JSON.parse(json) as string) : json
}

type Upload = Blob | ArrayBuffer | ArrayBufferView

interface FormPart {
  name: string
  value: string | Upload
  /** Used if the upload has no media type of its own. */
  mediaType?: string | undefined
}

function isUpload(value: unknown): value is Upload {
  return ArrayBuffer.isView(value) || /^(ArrayBuffer|Blob|File)$/.test(kindOf(value))
}

/**
 * Encodes a multipart form without `FormData`, which rewrites the line breaks in text fields. It also works only if it,
 * `Blob` and `Response` come from one implementation, and under jsdom they do not.
 */
export async function encodeMultipart(parts: readonly FormPart[], operationId: string): Promise<EncodedBody> {
  const boundary = randomUuid()
  const encoder = new TextEncoder()
  const encoded = parts.map(async ({ name, value, mediaType = 'application/octet-stream' }) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}`
    if (typeof value === 'string') return [encoder.encode(`${head}\r\n\r\n${value}\r\n`)]
    const file = value as Partial<File>
    const fileHead = `${head}; filename=${quote(file.name || name)}\r\nContent-Type: ${file.type || mediaType}\r\n\r\n`
    const bytes = await readUpload(value).catch((cause: unknown) => {
      throw new UsageError(`The file in ${name} could not be read.`, { operationId, cause })
    })
    return [encoder.encode(fileHead), bytes, encoder.encode('\r\n')]
  })
  const { buffer } = concatBytes([...(await Promise.all(encoded)).flat(), encoder.encode(`--${boundary}--\r\n`)])
  return { content: buffer, contentType: `${MULTIPART}; boundary=${boundary}` }
}

function quote(text: string): string {
  return `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`
}

interface FileReader {
  result: ArrayBuffer
  onload: () => void
  onerror: (event: unknown) => void
  readAsArrayBuffer(blob: Blob): void
}
declare const FileReader: new () => FileReader

async function readUpload(upload: Upload): Promise<Uint8Array> {
  if (ArrayBuffer.isView(upload) || isArrayBuffer(upload)) return copyBytes(upload)
  if (typeof upload.arrayBuffer === 'function') return new Uint8Array(await upload.arrayBuffer())
  // jsdom's Blob has no arrayBuffer method.
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(new Uint8Array(reader.result))
    reader.onerror = reject
    reader.readAsArrayBuffer(upload)
  })
}

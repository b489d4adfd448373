import { MULTIPART } from '../contract/media-type.js'
import { UsageError } from '../errors.js'
import { concatBytes, copyBytes, isArrayBuffer } from '../util/bytes.js'
import { kindOf, randomUuid } from '../util/runtime.js'
import type { EncodedBody } from './body.js'

export type Upload = Blob | ArrayBuffer | ArrayBufferView

export interface Part {
  name: string
  value: string | Upload
  /** For an upload that does not know its own. */
  mediaType?: string | undefined
}

export function isUpload(value: unknown): value is Upload {
  return ArrayBuffer.isView(value) || /^(ArrayBuffer|Blob|File)$/.test(kindOf(value))
}

/**
 * FormData would do this only where it, Blob and Response all come from one implementation, which under jsdom they do
 * not. It also rewrites the line breaks of each text.
 */
export async function encodeMultipart(parts: readonly Part[], operationId: string): Promise<EncodedBody> {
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
  // jsdom's Blob can be read in no other way.
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(new Uint8Array(reader.result))
    reader.onerror = reject
    reader.readAsArrayBuffer(upload)
  })
}

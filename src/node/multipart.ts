// Node's own, because under jsdom the global one cannot be read.
import { File } from 'node:buffer'
import type { Bytes } from '../contract/bytes.js'

// Each part costs far more memory than the few bytes that it takes to send an empty one.
export const MAX_PARTS = 1000

export type Field = [name: string, value: string | File]

/**
 * Reads multipart/form-data. `Response.formData()` takes only what browsers write, and refuses valid forms such as
 * .NET's, with names in no quotes and `filename*`.
 */
export async function parseMultipart(
  bytes: Bytes,
  contentType: string,
  takesFile: (name: string) => boolean,
): Promise<Field[] | 'malformed' | 'too many parts'> {
  const { Busboy } = await import('@fastify/busboy')
  const fields: Field[] = []
  return new Promise((resolve) => {
    const refuse = (): void => resolve('malformed')
    try {
      Busboy({
        headers: { 'content-type': contentType },
        limits: { parts: MAX_PARTS, fieldSize: Infinity },
        // RFC 7578 lets a file go without a file name.
        isPartAFile: (name = '', type, fileName) =>
          fileName !== undefined || (takesFile(name) && type !== 'text/plain'),
      })
        .on('field', (name, text) => void fields.push([name, text]))
        .on('file', (name, stream, fileName = '', _encoding, type) => {
          const chunks: Bytes[] = []
          stream
            .on('data', (chunk: Bytes) => chunks.push(chunk))
            .on('end', () => fields.push([name, new File(chunks, fileName, { type })]))
            .on('error', refuse)
        })
        .on('partsLimit', () => resolve('too many parts'))
        .on('error', refuse)
        .on('finish', () => resolve(fields))
        .end(bytes)
    } catch {
      // The Content-Type has no boundary.
      refuse()
    }
  })
}

import * as zlib from 'node:zlib'
import { own } from '../../util/json.js'
import { MAX_BODY_BYTES, type MissingBody } from './recording.js'

// With Z_SYNC_FLUSH, a body that was cut short decompresses as far as it goes, instead of throwing.
const options = { maxOutputLength: MAX_BODY_BYTES, finishFlush: zlib.constants.Z_SYNC_FLUSH }

type Decoder = (bytes: Uint8Array, options?: object) => Uint8Array

const DECODERS: Record<string, Decoder> = {
  identity: (bytes) => bytes,
  gzip: (bytes) => zlib.gunzipSync(bytes, options),
  'x-gzip': (bytes) => zlib.gunzipSync(bytes, options),
  // Some servers send deflate with zlib's header and some without, so the first byte decides.
  deflate: (bytes) => (((bytes[0] ?? 0) & 0x0f) === 8 ? zlib.inflateSync : zlib.inflateRawSync)(bytes, options),
  br: (bytes) => zlib.brotliDecompressSync(bytes, { ...options, finishFlush: zlib.constants.BROTLI_OPERATION_FLUSH }),
}

// Node has zstd from 22.15 on.
const { zstdDecompressSync } = zlib as { zstdDecompressSync?: Decoder }
if (zstdDecompressSync) DECODERS.zstd = (bytes) => zstdDecompressSync(bytes, { maxOutputLength: MAX_BODY_BYTES })

/** Undoes a Content-Encoding. */
export function decompress(body: Uint8Array | MissingBody, encoding: string | undefined): Uint8Array | MissingBody {
  if (typeof body === 'string' || body.length === 0 || !encoding) return body
  let bytes = body
  for (const name of encoding.toLowerCase().split(',').reverse()) {
    const decoder = own(DECODERS, name.trim())
    if (!decoder) return 'unreadable'
    try {
      bytes = decoder(bytes)
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? 'too large' : 'unreadable'
    }
  }
  return bytes
}

import { UsageError } from '../errors.js'
import { type Bytes, copyBytes, isArrayBuffer } from '../util/bytes.js'

export type RawBody = string | ArrayBuffer | ArrayBufferView

/** A `Headers`, or a plain object with names in any letter case, such as node:http gives. */
export type WebhookHeaders = Pick<Headers, 'get'> | Readonly<Record<string, string | readonly string[] | undefined>>

/** Several secrets are accepted at once while one replaces another. */
export type WebhookSecrets = string | readonly string[]

export function isRawBody(body: unknown): body is RawBody {
  return typeof body === 'string' || ArrayBuffer.isView(body) || isArrayBuffer(body)
}

export function toBytes(body: unknown): Bytes {
  if (typeof body === 'string') return new TextEncoder().encode(body)
  // Copied, so that what is parsed is what was verified even if the caller reuses the buffer.
  if (ArrayBuffer.isView(body) || isArrayBuffer(body)) return copyBytes(body)
  throw new UsageError(
    'A webhook is verified on its raw bytes, and this body is not a string or bytes. If it was parsed already, ' +
      'keep the raw body: await request.text(); express.raw({ type: "*/*" }) in place of express.json(); ' +
      'rawBody: true in NestJS; a parser with parseAs: "buffer" in Fastify.',
  )
}

export function toSecrets(secret: WebhookSecrets): [string, ...string[]] {
  const [first, ...rest] = [secret].flat().map((each: unknown) => (typeof each === 'string' ? each.trim() : ''))
  // Anyone can compute an HMAC under an empty key, so an unset variable would let every forgery in.
  if (!first || rest.includes('')) throw new UsageError('The webhook secret is missing or empty.')
  return [first, ...rest]
}

export function readHeader(headers: WebhookHeaders | undefined, name: string): string | undefined {
  if (!headers) throw new UsageError("verifyWebhook needs the request's headers.")
  const value =
    typeof headers.get === 'function'
      ? headers.get(name)
      : Object.entries(headers as Record<string, unknown>).find(
          ([key]) => key.toLowerCase() === name.toLowerCase(),
        )?.[1]
  return [value].flat().join(', ').trim() || undefined
}

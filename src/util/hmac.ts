import { type Bytes, toHex } from './bytes.js'
import { requireGlobals } from './runtime.js'

function importKey(secret: string, usage: 'sign' | 'verify'): ReturnType<typeof crypto.subtle.importKey> {
  requireGlobals('crypto.subtle')
  return crypto.subtle.importKey('raw', new TextEncoder().encode(secret), { name: 'HMAC', hash: 'SHA-256' }, false, [
    usage,
  ])
}

/** The HMAC-SHA256 of a message, in lower-case hex. */
export async function hmacHex(secret: string, message: Bytes | string): Promise<string> {
  const key = await importKey(secret, 'sign')
  const bytes = typeof message === 'string' ? new TextEncoder().encode(message) : message
  return toHex(await crypto.subtle.sign('HMAC', key, bytes))
}

/** WebCrypto compares in constant time. */
export async function hmacMatches(secret: string, message: Bytes, hex: string): Promise<boolean> {
  const signature = Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16))
  const key = await importKey(secret, 'verify')
  return crypto.subtle.verify('HMAC', key, signature, message)
}

import { type Bytes, toHex } from './bytes.js'

const encoder = new TextEncoder()

function importKey(secret: string, usage: 'sign' | 'verify'): ReturnType<typeof crypto.subtle.importKey> {
  return crypto.subtle.importKey('raw', encoder.encode(secret), { name: 'HMAC', hash: 'SHA-256' }, false, [usage])
}

/** The HMAC-SHA256 of a message, in lower-case hex. */
export async function hmacHex(secret: string, message: Bytes | string): Promise<string> {
  const bytes = typeof message === 'string' ? encoder.encode(message) : message
  return toHex(await crypto.subtle.sign('HMAC', await importKey(secret, 'sign'), bytes))
}

/** WebCrypto compares in constant time. */
export async function hmacMatches(secret: string, message: Bytes, hex: string): Promise<boolean> {
  const signature = Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16))
  return crypto.subtle.verify('HMAC', await importKey(secret, 'verify'), signature, message)
}

import { kindOf } from './runtime.js'

export type Bytes = Uint8Array<ArrayBuffer>

/** Unlike `instanceof`, it knows a buffer from another realm, as test runners and edge emulators hand out. */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return kindOf(value) === 'ArrayBuffer'
}

/** A copy, so that the caller may reuse their buffer at once. */
export function copyBytes(source: ArrayBuffer | ArrayBufferView): Bytes {
  if (!ArrayBuffer.isView(source)) return new Uint8Array(source.slice(0))
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice()
}

export function concatBytes(parts: readonly Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  let offset = 0
  for (const part of parts) {
    whole.set(part, offset)
    offset += part.length
  }
  return whole
}

export function toHex(bytes: ArrayBuffer): string {
  return Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, '0')).join('')
}

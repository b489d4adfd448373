export type Bytes = Uint8Array<ArrayBuffer>

/** Unlike `instanceof`, it knows a buffer from another realm, as test runners and edge emulators hand out. */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === '[object ArrayBuffer]'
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

/** Reads a body up to a limit. If there is more, `complete` is false and the rest is cancelled. */
export async function readAtMost(
  body: ReadableStream<Uint8Array> | null,
  limit: number,
): Promise<{ bytes: Bytes; complete: boolean }> {
  const chunks: Uint8Array[] = []
  const reader = body?.getReader()
  let length = 0
  while (reader) {
    const { done, value } = await reader.read()
    if (done) break
    chunks.push(value)
    length += value.length
    if (length > limit) {
      reader.cancel().catch(() => {})
      return { bytes: concatBytes(chunks).subarray(0, limit), complete: false }
    }
  }
  return { bytes: concatBytes(chunks), complete: true }
}

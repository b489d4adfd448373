/** Joins the parts of a file. A string stands for its ASCII bytes. */
export function bytes(...parts: (Uint8Array | readonly number[] | string)[]): Buffer {
  return Buffer.concat(parts.map((part) => Buffer.from(part)))
}

export function bigEndian(value: number, length: number): Buffer {
  const field = Buffer.alloc(length)
  field.writeUIntBE(value, 0, length)
  return field
}

export function littleEndian(value: number, length: number): Buffer {
  return bigEndian(value, length).reverse()
}

/** A chunk of a WAV or WebP file, which is padded to an even length. */
export function riffChunk(name: string, data: Buffer): Buffer {
  return bytes(name, littleEndian(data.length, 4), data, Buffer.alloc(data.length % 2))
}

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

export function repeat(count: number, part: (index: number) => Buffer): Buffer {
  return Buffer.concat(Array.from({ length: count }, (_, index) => part(index)))
}

/** A chunk of a WAV or WebP file, which is padded to an even length. */
export function riffChunk(name: string, data: Buffer): Buffer {
  return bytes(name, littleEndian(data.length, 4), data, Buffer.alloc(data.length % 2))
}

/** A checksum as FLAC and Ogg compute it: from zero, with the highest bit first. */
export function crc(data: Buffer, width: 8 | 16 | 32, polynomial: number): number {
  const unused = 32 - width
  let sum = 0
  for (const byte of data) {
    sum ^= byte << 24
    for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ (sum < 0 ? polynomial << unused : 0)
  }
  return sum >>> unused
}

import { crc32, deflateSync } from 'node:zlib'
import { bigEndian, bytes, littleEndian, riffChunk } from './binary.js'
import { placeholderText } from './text.js'

// Every image is flat grey, which each format can hold without a real encoder.

export interface Size {
  width: number
  height: number
}

export const MAX_SIDE = 4096

const GREY = 128
const NOTE = placeholderText('image')
const ENCODERS = { png, jpeg, webp }

export type ImageFormat = keyof typeof ENCODERS

export function isImageFormat(name: string): name is ImageFormat {
  return Object.hasOwn(ENCODERS, name)
}

/** Reads a size such as `800x600`. */
export function parseSize(text: string): Size | undefined {
  const [width = 0, height = 0] = /^(\d+)x(\d+)$/.exec(text)?.slice(1).map(Number) ?? []
  return [width, height].every((side) => side >= 1 && side <= MAX_SIDE) ? { width, height } : undefined
}

export function placeholderImage(format: ImageFormat, size: Size): Buffer {
  return ENCODERS[format](size)
}

/** `marginAt` gives the number of clear pixels at either end of a row. Without it, the image is opaque. */
export function png({ width, height }: Size, marginAt?: (row: number) => number): Buffer {
  // Each row is a filter byte of 0, then a palette index for each pixel: 0 for grey, 1 for clear.
  const rows = Buffer.alloc((width + 1) * height)
  for (let row = 0; marginAt && row < height; row++) {
    const [start, margin] = [row * (width + 1) + 1, marginAt(row)]
    rows.fill(1, start, start + margin).fill(1, start + width - margin, start + width)
  }
  const chunk = (name: string, data: Buffer): Buffer =>
    bytes(bigEndian(data.length, 4), name, data, bigEndian(crc32(bytes(name, data)), 4))
  return bytes(
    [0x89],
    'PNG\r\n\x1a\n',
    chunk('IHDR', bytes(bigEndian(width, 4), bigEndian(height, 4), [8, 3, 0, 0, 0])),
    chunk('tEXt', bytes(`Comment\0${NOTE}`)),
    chunk('PLTE', Buffer.alloc(6, GREY)),
    marginAt ? chunk('tRNS', bytes([0xff, 0])) : [],
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', bytes()),
  )
}

function jpeg({ width, height }: Size): Buffer {
  const segment = (marker: number, data: Buffer): Buffer => bytes([0xff, marker], bigEndian(data.length + 2, 2), data)
  // One code, a single 0 bit, which means "no change" in the DC table and "end of block" in the AC table.
  const huffmanTable = (id: number): Buffer => segment(0xc4, bytes([id, 1], Buffer.alloc(16)))
  const blocks = Math.ceil(width / 8) * Math.ceil(height / 8)
  return bytes(
    [0xff, 0xd8],
    segment(0xe0, bytes('JFIF\0', [1, 1, 0, 0, 1, 0, 1, 0, 0])),
    segment(0xfe, bytes(NOTE)),
    segment(0xdb, bytes([0], Buffer.alloc(64, 1))), // quantization
    segment(0xc0, bytes([8], bigEndian(height, 2), bigEndian(width, 2), [1, 1, 0x11, 0])), // a frame of one channel
    huffmanTable(0x00),
    huffmanTable(0x10),
    segment(0xda, bytes([1, 1, 0, 0, 63, 0])), // the scan, of two bits a block
    Buffer.alloc(Math.ceil(blocks / 4)),
    [0xff, 0xd9],
  )
}

function webp({ width, height }: Size): Buffer {
  // After three clear flags come the codes for green, red, blue, alpha and distance, of 11 bits each.
  // Each has one symbol, so the pixels themselves take no bits.
  const codes = Buffer.alloc(8)
  const packed = [GREY, GREY, GREY, 0xff, 0].reduceRight(
    (rest, symbol) => (rest << 11n) | BigInt((symbol << 3) | 0b101),
    0n,
  )
  codes.writeBigUInt64LE(packed << 3n)
  const lossless = bytes([0x2f], littleEndian((width - 1) | ((height - 1) << 14), 4), codes)
  return riffChunk('RIFF', bytes('WEBP', riffChunk('VP8L', lossless)))
}

import { bigEndian, bytes, crc, littleEndian, repeat, riffChunk } from './binary.js'

// Every recording is silence in one channel, which each format can hold without a real encoder.

/** That of OpenAI's `pcm` format, which has no header to say so. */
export const SAMPLE_RATE = 24_000
export const AUDIO_SECONDS = 1

const SAMPLES = SAMPLE_RATE * AUDIO_SECONDS
const ENCODERS = { mp3, opus, aac, flac, wav, pcm }

export type AudioFormat = keyof typeof ENCODERS

export function placeholderAudio(format: AudioFormat): Buffer {
  return ENCODERS[format]()
}

export function audioMediaType(format: AudioFormat): string {
  return format === 'mp3' ? 'audio/mpeg' : `audio/${format}`
}

function pcm(): Buffer {
  return Buffer.alloc(SAMPLES * 2)
}

function wav(): Buffer {
  // Plain PCM, one channel, the rate in samples and in bytes, and 2 bytes or 16 bits to a sample.
  const format = bytes([1, 0, 1, 0], littleEndian(SAMPLE_RATE, 4), littleEndian(SAMPLE_RATE * 2, 4), [2, 0, 16, 0])
  return riffChunk('RIFF', bytes('WAVE', riffChunk('fmt ', format), riffChunk('data', pcm())))
}

function mp3(): Buffer {
  // MPEG-2 layer III at 32 kbit/s: 576 samples in 96 bytes.
  const frame = bytes([0xff, 0xf3, 0x44, 0xc0], Buffer.alloc(92))
  return repeat(Math.ceil(SAMPLES / 576), () => frame)
}

function aac(): Buffer {
  // An ADTS header for AAC-LC, then a channel with no bands: 1,024 samples in 11 bytes.
  const frame = bytes([0xff, 0xf1, 0x58, 0x40, 0x01, 0x7f, 0xfc], [0x00, 0xc8, 0x00, 0x07])
  return repeat(Math.ceil(SAMPLES / 1024), () => frame)
}

function flac(): Buffer {
  const blockSize = 2400
  const layout = Buffer.alloc(8)
  layout.writeBigUInt64BE((BigInt(SAMPLE_RATE) << 44n) | (15n << 36n) | BigInt(SAMPLES))
  // The frame sizes and the MD5 may be left at zero, for "unknown".
  const info = bytes(bigEndian(blockSize, 2), bigEndian(blockSize, 2), Buffer.alloc(6), layout, Buffer.alloc(16))
  const frames = repeat(SAMPLES / blockSize, (number) => {
    const header = bytes([0xff, 0xf8, 0x77, 0x08, number], bigEndian(blockSize - 1, 2))
    const constantZero = [0, 0, 0]
    const frame = bytes(header, [crc(header, 8, 0x07)], constantZero)
    return bytes(frame, bigEndian(crc(frame, 16, 0x8005), 2))
  })
  return bytes('fLaC', [0x80], bigEndian(info.length, 3), info, frames)
}

function opus(): Buffer {
  const [first, last] = [2, 4]
  const silenceOf20Ms = bytes([0xf8, 0xff, 0xfe])
  const packets = Array.from({ length: AUDIO_SECONDS * 50 }, () => silenceOf20Ms)
  return bytes(
    oggPage(0, first, 0, [bytes('OpusHead', [1, 1, 0, 0], littleEndian(SAMPLE_RATE, 4), [0, 0, 0])]),
    oggPage(1, 0, 0, [bytes('OpusTags', Buffer.alloc(8))]),
    // Opus counts its position at 48 kHz, whatever the rate of the source.
    oggPage(2, last, AUDIO_SECONDS * 48_000, packets),
  )
}

function oggPage(number: number, flags: number, position: number, packets: Buffer[]): Buffer {
  const [serial, checksum] = [littleEndian(1, 4), Buffer.alloc(4)]
  const head = bytes('OggS', [0, flags], littleEndian(position, 6), [0, 0], serial, littleEndian(number, 4))
  const page = bytes(head, checksum, [packets.length, ...packets.map(({ length }) => length)], ...packets)
  page.writeUInt32LE(crc(page, 32, 0x04c11db7), head.length)
  return page
}

import { bytes, littleEndian, riffChunk } from './binary.js'

// Every recording is a second of silence in one channel. The two formats that need checksums are stored ready-made.

/** The rate of OpenAI's `pcm` format, which has no header to say so. */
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
  return Buffer.alloc(Math.ceil(SAMPLES / 576) * frame.length, frame)
}

function aac(): Buffer {
  // An ADTS header for AAC-LC, then a channel with no bands: 1,024 samples in 11 bytes.
  const frame = bytes([0xff, 0xf1, 0x58, 0x40, 0x01, 0x7f, 0xfc], [0x00, 0xc8, 0x00, 0x07])
  return Buffer.alloc(Math.ceil(SAMPLES / 1024) * frame.length, frame)
}

/** Ten frames of 2,400 samples, each a constant zero. */
function flac(): Buffer {
  return Buffer.from(
    'ZkxhQ4AAACIJYAlgAAAAAAAABdwA8AAAXcAAAAAAAAAAAAAAAAAAAAAA//h3CAAJXxQAAABSf//4dwgBCV9/AAAAz37/+HcIAglfwgAAAOh4//' +
      'h3CAMJX6kAAAB1ef/4dwgECV+/AAAAygz/+HcIBQlf1AAAAFcN//h3CAYJX2kAAABwC//4dwgHCV8CAAAA7Qr/+HcICAlfRQAAAI7k//h3CAkJ' +
      'Xy4AAAAT5Q==',
    'base64',
  )
}

/** Fifty silent packets of 20 ms, in an Ogg stream. */
function opus(): Buffer {
  return Buffer.from(
    'T2dnUwACAAAAAAAAAAABAAAAAAAAAMUarfcBE09wdXNIZWFkAQEAAMBdAAAAAABPZ2dTAAAAAAAAAAAAAAEAAAABAAAAh1hgGgEQT3B1c1RhZ3' +
      'MAAAAAAAAAAE9nZ1MABIC7AAAAAAAAAQAAAAIAAADpVDPGMgMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMD' +
      'AwMD+P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P' +
      '/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/++P/+',
    'base64',
  )
}

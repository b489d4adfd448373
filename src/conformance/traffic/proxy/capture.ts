import { MAX_BODY_BYTES, type MissingBody } from '../recording.js'

/** A copy of a body as it passes, which is let go once it is too large to judge. */
export class Capture {
  #chunks: Buffer[] | undefined = []
  #length = 0

  add(chunk: Buffer): void {
    this.#length += chunk.length
    if (this.#length > MAX_BODY_BYTES) this.#chunks = undefined
    this.#chunks?.push(chunk)
  }

  take(): Uint8Array | MissingBody {
    return this.#chunks ? Buffer.concat(this.#chunks) : 'too large'
  }
}

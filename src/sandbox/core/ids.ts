import { createHash } from 'node:crypto'
import type { Store } from './store.js'

/** Ids and keys that look random, and are the same in every run with the same seed and the same calls. */
export class Ids {
  readonly #seed: string
  readonly #state: { drawn: number }

  constructor(seed: string | number, store: Store) {
    this.#state = store.record('ids', { drawn: 0 })
    this.#seed = String(seed)
  }

  hex(length: number): string {
    return createHash('shake256', { outputLength: Math.ceil(length / 2) })
      .update(`${this.#seed}:${this.#state.drawn++}`)
      .digest('hex')
      .slice(0, length)
  }

  uuid(): string {
    return this.hex(30).replace(/(.{8})(.{4})(.{3})(.{3})(.{12})/, '$1-$2-4$3-8$4-$5')
  }
}

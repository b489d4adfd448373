const KEPT = 1000

/** Keeps the latest entries only, so a long run does not grow. */
export class BoundedLog<Entry> {
  readonly #ring: Entry[] = []
  #added = 0

  add(entry: Entry): void {
    this.#ring[this.#added++ % KEPT] = entry
  }

  /** Oldest first. */
  list(): Entry[] {
    const oldest = this.#added > KEPT ? this.#added % KEPT : 0
    return [...this.#ring.slice(oldest), ...this.#ring.slice(0, oldest)]
  }
}

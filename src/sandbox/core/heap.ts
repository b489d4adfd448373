/** A binary min-heap. */
export class Heap<Item> {
  readonly #items: Item[] = []
  readonly #compare: (a: Item, b: Item) => number

  constructor(compare: (a: Item, b: Item) => number) {
    this.#compare = compare
  }

  peek(): Item | undefined {
    return this.#items[0]
  }

  push(item: Item): void {
    let at = this.#items.push(item) - 1
    while (at > 0 && this.#swapIfLess(at, (at - 1) >> 1)) at = (at - 1) >> 1
  }

  pop(): Item | undefined {
    const items = this.#items
    const top = items[0]
    const last = items.pop()
    if (items.length === 0) return top
    items[0] = last as Item
    for (let at = 0, child = 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && this.#isLess(child + 1, child)) child++
      if (!this.#swapIfLess(child, at)) break
    }
    return top
  }

  #isLess(a: number, b: number): boolean {
    return this.#compare(this.#items[a] as Item, this.#items[b] as Item) < 0
  }

  #swapIfLess(a: number, b: number): boolean {
    if (!this.#isLess(a, b)) return false
    const items = this.#items
    ;[items[a], items[b]] = [items[b] as Item, items[a] as Item]
    return true
  }
}

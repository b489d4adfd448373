import { empty } from './components.js'
import { type Child, fill, h, markCurrent } from './dom.js'

export interface Item {
  key: string
  /** The text that the filter searches. The item is redrawn when it changes. */
  text: string
  draw(): Child[]
}

/** The left pane: links that can be filtered. It changes in place, so that focus and scrolling stay where they are. */
export class List {
  readonly element: HTMLElement
  readonly filter: HTMLInputElement
  readonly #view: string
  readonly #whenEmpty: Node
  readonly #items = h('div', { class: 'items' })
  readonly #note = h('div')
  readonly #rows = new Map<string, { link: HTMLAnchorElement; text: string }>()
  #chosen: string | undefined

  constructor(view: string, placeholder: string, whenEmpty: Node) {
    this.#view = view
    this.#whenEmpty = whenEmpty
    this.filter = h('input', {
      type: 'search',
      placeholder,
      'aria-label': `Filter the ${view}`,
      spellcheck: 'false',
      input: () => this.#applyFilter(),
    })
    const search = h('div', { class: 'filter' }, this.filter, h('kbd', { 'aria-hidden': 'true' }, '/'))
    this.element = h('nav', { class: 'list', 'aria-label': `List of ${view}` }, search, this.#note, this.#items)
  }

  show(items: readonly Item[]): void {
    const keys = new Set(items.map(({ key }) => key))
    for (const [key, { link }] of this.#rows) if (!keys.has(key) && this.#rows.delete(key)) link.remove()

    let next = this.#items.firstElementChild
    for (const item of items) {
      const row = this.#rows.get(item.key) ?? this.#addRow(item.key)
      if (row.text !== item.text) fill(row.link, ...item.draw())
      row.text = item.text
      if (row.link === next) next = next.nextElementSibling
      else this.#items.insertBefore(row.link, next)
    }
    this.#applyFilter()
  }

  choose(key: string | undefined): void {
    this.#chosen = key
    for (const [each, { link }] of this.#rows) this.#mark(link, each === key)
    this.#rows.get(key ?? '')?.link.scrollIntoView({ block: 'nearest' })
  }

  /** Chooses the next item that the filter lets through, or with -1 the one before. */
  step(by: 1 | -1): void {
    const links = [...this.#items.querySelectorAll<HTMLAnchorElement>('a:not([hidden])')]
    const current = links.findIndex((link) => link.ariaCurrent)
    const link = links[current < 0 ? 0 : current + by]
    if (!link) return
    link.focus()
    location.replace(link.href)
  }

  #addRow(key: string): { link: HTMLAnchorElement; text: string } {
    const row = { link: h('a', { class: 'item', href: `#/${this.#view}/${encodeURIComponent(key)}` }), text: '' }
    this.#mark(row.link, key === this.#chosen)
    this.#rows.set(key, row)
    return row
  }

  /** Tab passes from the filter to the chosen item and on to its detail. The arrow keys reach the other items. */
  #mark(link: HTMLAnchorElement, isChosen: boolean): void {
    markCurrent(link, isChosen)
    link.tabIndex = isChosen ? 0 : -1
  }

  #applyFilter(): void {
    const words = this.filter.value.toLowerCase().split(/\s+/)
    let shown = 0
    for (const { link, text } of this.#rows.values()) {
      link.hidden = !words.every((word) => text.toLowerCase().includes(word))
      if (!link.hidden) shown++
    }
    const noMatch = shown === 0 && empty('Nothing matches', 'An item must have every word of the filter.')
    fill(this.#note, this.#rows.size === 0 ? this.#whenEmpty : noMatch)
  }
}

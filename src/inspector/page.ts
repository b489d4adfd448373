import type { Activity, Overview } from '../sandbox/core/inspector/types.js'
import { clockPanel } from './clock-panel.js'
import { empty } from './components.js'
import { fill, h, markCurrent } from './dom.js'
import type { ViewContext, Detail, View } from './view.js'
import { controlsView } from './views/controls.js'
import { deliveriesView } from './views/deliveries.js'
import { recordsView } from './views/records.js'
import { requestsView } from './views/requests.js'

/** The whole page, until the sandbox is reset or restarted. The URL's hash says what is open: `#/requests/12`. */
export class InspectorPage {
  readonly elements: Node[]
  readonly #tabs: { view: View; link: HTMLElement; badge: HTMLElement }[]
  readonly #clock: ReturnType<typeof clockPanel>
  readonly #main = h('main')
  readonly #pane = h('div', { class: 'detail' })
  #view: View
  #detail: Detail | undefined

  constructor(context: ViewContext, alerts: Element) {
    this.#view = requestsView(context)
    this.#clock = clockPanel(context, alerts)
    this.#tabs = [this.#view, deliveriesView(context), recordsView(), controlsView(context)].map((view) => {
      const [badge, title] = [h('span'), view.name.replace(/^./, (first) => first.toUpperCase())]
      return { view, badge, link: h('a', { href: `#/${view.name}` }, title, badge) }
    })
    this.elements = [
      h('header', { class: 'bar' }, h('h1', {}, 'Inspector'), sandboxLinks(context.overview), this.#clock.element),
      h(
        'nav',
        { class: 'tabs', 'aria-label': 'Views' },
        ...this.#tabs.map(({ link }) => link),
        h('code', {}, context.overview.baseUrl),
      ),
      alerts,
      this.#main,
    ]
  }

  /** Shows the view and the item that the URL's hash names. */
  route(): void {
    const [, name, encodedKey] = location.hash.split('/')
    const key = encodedKey ? (new URLSearchParams(`key=${encodedKey}`).get('key') ?? '') : undefined
    const view = (this.#view = this.#tabs.find((tab) => tab.view.name === name)?.view ?? this.#view)
    for (const tab of this.#tabs) markCurrent(tab.link, tab.view === view)
    if (!this.#main.contains(view.list.element)) fill(this.#main, view.list.element, this.#pane)
    this.#main.className = key === undefined ? view.name : `${view.name} chosen`
    view.list.choose(key)
    this.#detail = key === undefined ? undefined : view.open(key)
    this.#fillPane(this.#detail?.element ?? h('div', { class: 'empty' }, h('p', {}, view.hint), keyHints()))
    this.#pane.scrollTop = 0
    void this.#refreshDetail()
  }

  async update(activity: Activity): Promise<void> {
    this.#clock.show(activity.now)
    for (const { view, badge } of this.#tabs) fill(badge, view.update(activity))
    await this.#refreshDetail()
  }

  onKey(event: KeyboardEvent): void {
    const { list, name } = this.#view
    const { key, target, altKey, ctrlKey, metaKey } = event
    const within = (selector: string): boolean => target instanceof Element && target.closest(selector) !== null
    const isTyping = within('input, textarea, select')
    if (altKey || ctrlKey || metaKey || (isTyping && target !== list.filter)) return
    // In the detail pane, the arrow keys are left to scroll it.
    const arrow = within('.detail') ? undefined : key

    if (arrow === 'ArrowDown' || (isTyping ? key === 'Enter' : key === 'j')) list.step(1)
    else if (arrow === 'ArrowUp' || (!isTyping && key === 'k')) list.step(-1)
    else if (isTyping) return key === 'Escape' ? list.filter.blur() : undefined
    else if (key === '/') list.filter.select()
    else if (key === 'Escape') location.hash = `#/${name}`
    else if (/^[1-9]$/.test(key)) this.#tabs[Number(key) - 1]?.link.click()
    else return
    event.preventDefault()
  }

  #fillPane(content: Node): void {
    fill(this.#pane, h('a', { class: 'back', href: `#/${this.#view.name}` }, `All ${this.#view.name}`), content)
  }

  async #refreshDetail(): Promise<void> {
    const detail = this.#detail
    const failure = await detail?.refresh?.().catch((error: Error) => empty('Not here', error.message))
    if (!detail || detail !== this.#detail) return
    if (failure || !detail.element.isConnected) this.#fillPane(failure ?? detail.element)
  }
}

function sandboxLinks({ service, neighbours }: Overview): Node {
  const links = (neighbours.length > 0 ? neighbours : [{ service, port: location.port }]).map((each) => {
    // Keeps this page's host name, which may differ from the address that the sandbox binds.
    const url = new URL(location.pathname, location.href)
    url.port = each.port
    return h('a', { href: url.href, 'aria-current': each.service === service && 'true' }, each.service)
  })
  return h('nav', { 'aria-label': 'Sandboxes' }, ...links)
}

function keyHints(): Node {
  const hint = (keys: string[], does: string): Node => h('span', {}, ...keys.map((key) => h('kbd', {}, key)), does)
  return h(
    'p',
    { class: 'keys' },
    hint(['↑', '↓'], 'choose'),
    hint(['/'], 'filter'),
    hint(['1', '2', '3', '4'], 'views'),
  )
}

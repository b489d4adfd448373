import { html } from '../html.js'
import type { ManualPage } from '../manual.js'
import { markdownUrl, rootFrom } from '../urls.js'
import { type Page, withSidebars } from './layout.js'

export function manualPage(manual: ManualPage[], page: ManualPage): Page {
  const { url, title, description, content, sections } = page
  const neighbour = (step: number, rel: string, label: string) => {
    const other = manual[manual.indexOf(page) + step]
    return other && html`<a rel="${rel}" href="${rootFrom(url)}${other.url}"><small>${label}</small>${other.title}</a>`
  }
  const pager = html`<nav class="pager" aria-label="Neighbouring pages">
    ${neighbour(-1, 'prev', 'Previous')}${neighbour(1, 'next', 'Next')}
  </nav>`
  const headings = sections.filter(({ depth }) => depth === 2)
  const copy = html`<a class="markdown-copy" href="${rootFrom(url)}${markdownUrl(url)}">View as Markdown</a>`
  return { url, title, description, body: withSidebars(url, manual, headings, [content, copy, pager]) }
}

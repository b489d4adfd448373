import { SERVICES } from '../../../src/contract/names.js'
import { byChapter } from '../chapters.js'
import { type Content, type Html, html } from '../html.js'
import type { ManualPage } from '../manual.js'
import { HOME, INFERRED, LLMS, referenceUrl, rootFrom } from '../urls.js'

export interface Page {
  url: string
  title: string
  description: string
  head?: Html
  body: Html
}

interface Destination {
  url: string
  title: string
}

const REFERENCES = SERVICES.map((service) => ({ url: referenceUrl(service), title: service }))
const INFERENCES = { url: INFERRED, title: 'What is inferred' }

// Makes the browser refuse any request to another origin. Redoc's search needs blob workers and eval.
const POLICY = "default-src 'self' data: blob:; script-src 'self' blob: 'unsafe-eval'; style-src 'self' 'unsafe-inline'"

export function renderPage({ url, title, description, head, body }: Page, manual: ManualPage[]): string {
  const root = rootFrom(url)
  const manualStart = manual.slice(0, 1).map((first) => ({ url: first.url, title: 'Manual' }))
  return html`<!doctype html>
    <html lang="en" data-root="${root}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <title>${title} · api-quartet</title>
        <meta name="description" content="${description}" />
        <link rel="icon" href="${root}assets/logo.svg" />
        <link rel="stylesheet" href="${root}assets/frame.css" />
        <link rel="stylesheet" href="${root}assets/content.css" />
        <script defer src="${root}assets/search.js"></script>
        <script defer src="${root}assets/copy.js"></script>
        ${head}
      </head>
      <body>
        <header class="top">
          <a class="brand" href="${root}${HOME}"><img src="${root}assets/logo.svg" alt="" />api-quartet</a>
          <nav aria-label="Site">${linksTo([...manualStart, ...REFERENCES, INFERENCES], url)}</nav>
          <button id="open-search" aria-keyshortcuts="/ Control+K Meta+K">Search<kbd aria-hidden="true">/</kbd></button>
          <button id="open-menu" popovertarget="menu">Menu</button>
        </header>
        <nav id="menu" class="contents" aria-label="Menu" popover>${contents(manual, url)}</nav>
        ${body}
        <dialog id="search" aria-label="Search the docs">
          <input
            type="search"
            role="combobox"
            aria-controls="results"
            aria-expanded="true"
            aria-label="Search the docs"
            placeholder="Search the manual, the operations and their fields"
            autocomplete="off"
            spellcheck="false"
          />
          <div id="results" role="listbox" aria-label="Results"></div>
          <p role="status"></p>
        </dialog>
      </body>
    </html>`.toString()
}

/** An article, with the site's table of contents on one side and the page's own on the other. */
export function withSidebars(
  url: string,
  manual: ManualPage[],
  headings: { id: string; title: string }[],
  article: Content,
): Html {
  return html`<div class="columns">
    <nav class="contents" aria-label="Contents">${contents(manual, url)}</nav>
    <main class="prose">${article}</main>
    <nav class="outline" aria-label="On this page">
      ${headings.length > 0 && html`<h2>On this page</h2>`}
      ${headings.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}
    </nav>
  </div>`
}

function contents(manual: ManualPage[], from: string): Html {
  return html`${byChapter(manual).map(([chapter, pages]) => [html`<h2>${chapter}</h2>`, linksTo(pages, from)])}
    <h2>API reference</h2>
    ${linksTo([...REFERENCES, INFERENCES, { url: LLMS, title: LLMS }], from)}`
}

function linksTo(destinations: Destination[], from: string): Html[] {
  return destinations.map(
    ({ url, title }) =>
      html`<a href="${rootFrom(from)}${url}" aria-current="${url === from ? 'page' : 'false'}">${title}</a>`,
  )
}

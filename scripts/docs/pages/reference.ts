import type { LoadedApi } from '../../../src/conformance/judge/api.js'
import { html } from '../html.js'
import { referenceUrl, rootFrom, specUrl } from '../urls.js'
import type { Page } from './layout.js'

export function referencePage({ name, spec }: LoadedApi): Page {
  const { title, summary = title } = spec.document.info
  const url = referenceUrl(name)
  const root = rootFrom(url)
  const scripts = ['redoc.js', `${name}.spec.js`, 'reference.js']
  return {
    url,
    title,
    description: summary,
    head: html`<link rel="stylesheet" href="${root}assets/reference.css" />
      ${scripts.map((script) => html`<script defer src="${root}assets/${script}"></script>`)}`,
    body: html`<div id="reference" data-download="${root}${specUrl(name)}">
      <p class="loading">
        The reference is drawn by JavaScript. It shows <a href="${root}${specUrl(name)}">this OpenAPI document</a>.
      </p>
    </div>`,
  }
}

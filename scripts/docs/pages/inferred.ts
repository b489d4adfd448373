import type { LoadedApi } from '../../../src/conformance/judge/api.js'
import type { SpecOperation } from '../../../src/spec/operations.js'
import { html, type Html } from '../html.js'
import { findInferences, INFERENCE_KINDS, type Inference } from '../inferences.js'
import type { ManualPage } from '../manual.js'
import { renderMarkdown } from '../markdown.js'
import { INFERRED, operationUrl, slugOf } from '../urls.js'
import { withSidebars, type Page } from './layout.js'

const MOST_LINKS_SHOWN = 3

export function inferredPage(manual: ManualPage[], apis: LoadedApi[]): Page {
  const title = 'What is inferred'
  const description = 'Where a vendor does not say what its API takes or gives, the contract holds our best reading.'
  const headings = apis.map(({ name }) => ({ id: name, title: name }))
  const article = html`<h1>${title}</h1>
    <p>
      ${description} This page is generated from the specs, and lists every place that is marked
      <span class="tag tag-inferred">inferred</span>. They are the likeliest to differ on a live host.
    </p>
    ${apis.map(serviceSection)}`
  return { url: INFERRED, title, description, body: withSidebars(INFERRED, manual, headings, article) }
}

function serviceSection(api: LoadedApi): Html {
  const inferences = findInferences(api.spec)
  const groups = INFERENCE_KINDS.map((kind) => {
    const members = inferences.filter((inference) => inference.kind === kind)
    const id = slugOf(`${api.name} ${kind}`)
    return (
      members.length > 0 &&
      html`<h3 id="${id}"><a href="#${id}">${kind}</a> <small>${members.length}</small></h3>
        <dl class="inferences">${members.map((inference) => entry(api, inference))}</dl>`
    )
  })
  return html`<h2 id="${api.name}"><a href="#${api.name}">${api.name}</a> <small>${inferences.length}</small></h2>
    ${groups}`
}

function entry({ name: service, spec }: LoadedApi, { name, description, usedBy }: Inference): Html {
  const label = ({ id, path }: SpecOperation): string => (spec.webhooks.has(path) ? path : id)
  const links = usedBy.map((operation) => html`<a href="${operationUrl(service, operation)}">${label(operation)}</a> `)
  const places =
    links.length > MOST_LINKS_SHOWN
      ? html`<details class="places">
          <summary>In ${links.length} operations</summary>
          ${links}
        </details>`
      : html`<p class="places">${links}</p>`
  return html`<dt>${name}</dt>
    <dd>${renderMarkdown(description).content}${places}</dd>`
}

import type { LoadedApi } from '../../../src/conformance/judge/api.js'
import { EVIDENCE, EVIDENCE_LEVELS, evidenceOf } from '../glossary.js'
import { codeBlock } from '../highlight.js'
import { html, type Html } from '../html.js'
import { findInferences } from '../inferences.js'
import type { ManualPage } from '../manual.js'
import { typescriptSample } from '../samples/typescript.js'
import { HOME, INFERRED, manualUrl, referenceUrl, specUrl } from '../urls.js'
import type { Page } from './layout.js'

const TITLE = 'Test your integration before it costs money.'

const TOOLS = [
  ['clients', 'Typed clients', 'A method for each operation, with retries, paging, streams and validated replies.'],
  ['webhooks', 'Verified webhooks', 'Check the signature, then narrow the payload by the type of the event.'],
  ['sandbox', 'Stateful sandboxes', "Local servers on the vendors' own paths, with controls for what happens next."],
  ['sandbox-inspector', 'An inspector', 'A page that shows each request to a sandbox, and each webhook that it sent.'],
  ['mocks', 'Prism mocks', 'Stateless servers that check a request against the spec and answer from it.'],
  ['conformance', 'A conformance suite', 'Judges a host by its contract, and spends nothing unless you allow it.'],
  [
    'traffic',
    'Checks on your own traffic',
    "Finds where your app's calls, or the vendor's replies, break the contract.",
  ],
  ['call', 'Calls from the shell', 'Any operation as one command, with a flag for each parameter.'],
  [
    'breaking-changes',
    'A breaking-change gate',
    'Fails a pull request that would break a request, a method or a type.',
  ],
] as const

export function summaryOf(apis: LoadedApi[]): string {
  const names = new Intl.ListFormat('en-GB').format(apis.map(({ name }) => name))
  return `Typed clients, local sandboxes and checks for ${names}, made from unofficial OpenAPI 3.1 contracts.`
}

export async function landingPage(manual: ManualPage[], apis: LoadedApi[]): Promise<Page> {
  const description = summaryOf(apis)
  const body = html`<main class="landing">
    <section class="hero">
      <div>
        <p class="eyebrow">Unofficial · MIT licence</p>
        <h1>${TITLE}</h1>
        <p class="lead">${description}</p>
        ${codeBlock('npm ci && npm start', 'sh')}
        <p class="aside">
          Run that in a checkout: the package is not on the npm registry yet. It checks every service, with no keys.
        </p>
        <p class="actions">
          ${manual[0] && html`<a class="primary" href="${manual[0].url}">Get started</a>`}
          <a href="#services">Browse the APIs</a>
        </p>
      </div>
      ${await sampleCall(apis)}
    </section>
    ${totals(apis)}
    <section id="services">
      <h2>The APIs</h2>
      <div class="cards services">${apis.map(serviceCard)}</div>
      <ul class="legend">
        ${EVIDENCE_LEVELS.map((level) => html`<li><span class="tag tag-${level}">${level}</span> ${EVIDENCE[level]}</li>`)}
      </ul>
    </section>
    <section>
      <h2>What each contract gives you</h2>
      <div class="cards tools">${TOOLS.map((tool) => toolCard(manual, tool))}</div>
    </section>
    <section class="caveat">
      <h2>Before you rely on it</h2>
      <p>
        This project is unofficial: no vendor made it or endorses it. The contracts were written from the vendors'
        documentation and have not been run against the live hosts. Where a vendor is silent, the spec says so.
        <a href="${INFERRED}">See everything that is inferred.</a>
      </p>
    </section>
  </main>`
  return { url: HOME, title: TITLE, description, head: html`<link rel="stylesheet" href="assets/landing.css" />`, body }
}

/** The code sample of the first operation with a body. It is generated from the spec, so it cannot go stale. */
async function sampleCall([api]: LoadedApi[]): Promise<Html | undefined> {
  const operation = [...(api?.spec.operations.values() ?? [])].find(({ body }) => body)
  if (!api || !operation) return undefined
  const effect = operation.source['x-effect']
  const evidence = evidenceOf(operation)
  return html`<figure>
    <figcaption>
      <code>${operation.method} ${operation.path}</code>
      <span class="tag tag-${effect}">${effect}</span><span class="tag tag-${evidence}">${evidence}</span>
    </figcaption>
    ${codeBlock(await typescriptSample(api, operation), 'ts')}
  </figure>`
}

function totals(apis: LoadedApi[]): Html {
  const sum = (count: (api: LoadedApi) => number): number => apis.reduce((all, each) => all + count(each), 0)
  const figures = {
    services: apis.length,
    operations: sum(({ spec }) => spec.operations.size),
    'webhook events': sum(({ spec }) => spec.webhooks.size),
    'named types': sum(({ spec }) => Object.keys(spec.document.components.schemas).length),
  }
  return html`<ul class="totals">
    ${Object.entries(figures).map(([label, count]) => html`<li><b>${count}</b> ${label}</li>`)}
  </ul>`
}

function serviceCard({ name, spec }: LoadedApi): Html {
  const levels = [...spec.operations.values()].map(evidenceOf)
  const shares = EVIDENCE_LEVELS.map((level) => ({
    level,
    count: levels.filter((each) => each === level).length,
  })).filter(({ count }) => count > 0)
  return html`<article>
    <h3><a href="${referenceUrl(name)}">${spec.document.info.title}</a></h3>
    <p>${spec.document.info.summary}</p>
    <div class="shares" aria-hidden="true">
      ${shares.map(({ level, count }) => html`<i class="tag-${level}" style="flex: ${count}"></i>`)}
    </div>
    <p class="aside">
      ${levels.length} operations: ${shares.map(({ level, count }) => `${count} ${level}`).join(', ')}
    </p>
    <footer>
      <code>api-quartet/${name}</code>
      <a href="${manualUrl(name)}">Guide</a>
      <a href="${INFERRED}#${name}">${findInferences(spec).length} inferences</a>
      <a href="${specUrl(name)}" download>OpenAPI</a>
    </footer>
  </article>`
}

function toolCard(manual: ManualPage[], [topic, title, text]: (typeof TOOLS)[number]): Html {
  const page = manual.find(({ url }) => url === manualUrl(topic))
  return html`<article>
    <h3>${page ? html`<a href="${page.url}">${title}</a>` : title}</h3>
    <p>${text}</p>
  </article>`
}

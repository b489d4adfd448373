import { html, raw } from 'hono/html'
import { fails, type Finding } from '../judge/finding.js'
import type { OperationResult, Report, ServiceReport, Verdict } from '../report.js'
import {
  describeCounts,
  describeCoverage,
  describeHar,
  describeTraffic,
  failuresFirst,
  groupSkips,
  placeOf,
} from './describe.js'
import { STYLE } from './html-style.js'

type Markup = ReturnType<typeof html>

const TONES: Record<Verdict, OperationResult['outcome']> = {
  conforms: 'passed',
  'does not conform': 'failed',
  'could not check': 'drift',
}
// A sign beside each colour, for readers who cannot tell the colours apart.
const SIGNS: Record<OperationResult['outcome'], string> = { passed: '✓', drift: '~', failed: '✕', unchecked: '–' }

/** One page with no script and no outside resource. The `html` tag escapes every value, so a host's text stays text. */
export async function renderHtml(report: Report): Promise<string> {
  const page = await html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta
        http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"
      />
      <link rel="icon" href="data:," />
      <title>api-quartet: ${report.verdict}</title>
      <style>
        ${raw(STYLE)}
      </style>
      <header>
        <p class="muted">api-quartet conformance report${report.strict ? ', strict' : ''}</p>
        <h1 class="${TONES[report.verdict]}">${report.verdict}</h1>
        <p>${describeCoverage(report)}</p>
        ${describeHar(report).map((line) => html`<p class="muted">${line}</p>`)}
        <p class="legend">
          ${Object.entries(SIGNS).map(([outcome, sign]) => html`<span class="pill ${outcome}">${sign} ${outcome}</span>`)}
        </p>
      </header>
      <main>${report.services.map((service) => renderService(service, report.strict))}</main>
    </html>`
  return `${String(page)}\n`
}

function renderService(report: ServiceReport, strict: boolean): Markup {
  const { service, target, verdict, checks, problems, leftovers, notes = [], operations } = report
  const findings = failuresFirst(report.findings, strict)
  const anchorOf = (index: number): string => `${service}-finding-${index + 1}`

  function cell({ operationId, method, path, effect, outcome }: OperationResult): Markup {
    const first = findings.findIndex((finding) => finding.operationId === operationId)
    const name = first === -1 ? operationId : html`<a href="#${anchorOf(first)}">${operationId}</a>`
    return html`<li class="${outcome}" title="${method} ${path}: ${outcome}">
      <b>${SIGNS[outcome]} ${name}</b><small>${method} · ${effect}</small>
    </li>`
  }

  return html`<section>
    <h2>${service} <span class="pill ${TONES[verdict]}">${verdict}</span></h2>
    <p class="muted">${target} · ${describeCoverage({ services: [report] })} · checks: ${describeCounts(checks)}</p>
    ${describeTraffic(report).map((line) => html`<p class="muted">${line}</p>`)}
    ${problems.map((problem) => html`<p class="notice drift"><b>Problem:</b> ${problem}</p>`)}
    ${leftovers.map((leftover) => html`<p class="notice drift"><b>Left behind:</b> ${leftover}</p>`)}
    ${notes.map((note) => html`<p class="muted"><b>Note:</b> ${note}</p>`)}
    <ul class="grid">
      ${operations.map(cell)}
    </ul>
    ${findings.map((finding, index) => renderFinding(finding, anchorOf(index), fails(finding, strict)))}
    ${report.traffic?.mistakes.map((mistake, index) => renderFinding(mistake, `${service}-mistake-${index + 1}`, false, "app's mistake"))}
    ${groupSkips(checks).map(
      ([reason, group]) =>
        html`<details>
          <summary>${group.length} skipped: ${reason}</summary>
          <ul>
            ${group.map(({ stage, name }) => html`<li>${stage}: ${name}</li>`)}
          </ul>
        </details>`,
    )}
  </section>`
}

function renderFinding(finding: Finding, anchor: string, isFailure: boolean, label: string = finding.severity): Markup {
  const { check, evidence, expected, received, curl } = finding
  return html`<article id="${anchor}">
    <h3><span class="pill ${isFailure ? 'failed' : 'drift'}">${label}</span> <code>${placeOf(finding)}</code></h3>
    <dl>
      <dt>Expected</dt>
      <dd>${expected}</dd>
      <dt>Received</dt>
      <dd>${received}</dd>
      <dt>Check</dt>
      <dd>${check}${evidence ? ` (${evidence})` : ''}</dd>
    </dl>
    ${curl && html`<pre>${curl}</pre>`}
  </article>`
}

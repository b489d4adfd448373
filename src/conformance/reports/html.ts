import { html, raw } from 'hono/html'
import { pluralize } from '../../util/words.js'
import { isWrongGuess } from '../causes.js'
import { fails, type Finding } from '../judge/finding.js'
import type { Cause, OperationResult, Report, ServiceReport, Verdict } from '../report.js'
import {
  describeCounts,
  describeCoverage,
  describeHar,
  describeNeverSeen,
  describeTraffic,
  groupSkips,
  placeOf,
} from './describe.js'
import { STYLE } from './html-style.js'
import {
  describeNoLongerOccurring,
  describeOperations,
  describeScope,
  describeVerdict,
  describeWhatWasFine,
  findingsOf,
  labelOf,
  nextSteps,
} from './summary.js'

type Markup = ReturnType<typeof html>

const TONES: Record<Verdict, OperationResult['outcome']> = {
  conforms: 'passed',
  'does not conform': 'failed',
  'could not check': 'drift',
}
const OPERATIONS_NAMED = 5
// A sign beside each colour, for readers who cannot tell the colours apart.
const SIGNS: Record<OperationResult['outcome'], string> = { passed: '✓', drift: '~', failed: '✕', unchecked: '–' }

/** One page with no script and no outside resource. The `html` tag escapes every value, so a host's text stays text. */
export async function renderHtml(report: Report): Promise<string> {
  const hasWrongGuess = report.services.some(({ causes }) => causes?.some(isWrongGuess))
  const tone = report.verdict === 'conforms' && hasWrongGuess ? 'drift' : TONES[report.verdict]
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
        <h1 class="${tone}">${describeVerdict(report)}</h1>
        <p>${describeScope(report)}</p>
        ${describeHar(report).map((line) => html`<p class="muted">${line}</p>`)}
        ${nextSteps(report).map((step) => html`<p><b>Next:</b> ${step}</p>`)}
      </header>
      <main>${report.services.map((service) => renderService(service, report.strict))}</main>
    </html>`
  return `${String(page)}\n`
}

function renderService(report: ServiceReport, strict: boolean): Markup {
  const { service, target, verdict, checks, problems, leftovers, notes = [], operations, causes = [] } = report
  const anchorOf = (index: number): string => `${service}-cause-${index + 1}`
  const [fine, skips] = [describeWhatWasFine(report), groupSkips(checks)]

  function cell({ operationId, method, path, effect, outcome }: OperationResult): Markup {
    const first = causes.findIndex((cause) => cause.operations.includes(operationId))
    const name = first === -1 ? operationId : html`<a href="#${anchorOf(first)}">${operationId}</a>`
    return html`<li class="${outcome}" title="${method} ${path}: ${outcome}">
      <b>${SIGNS[outcome]} ${name}</b><small>${method} · ${effect}</small>
    </li>`
  }

  return html`<section>
    <h2>${service} <span class="pill ${TONES[verdict]}">${verdict}</span></h2>
    <p class="muted">${target} · ${describeCoverage({ services: [report] })} · checks: ${describeCounts(checks)}</p>
    ${problems.map((problem) => html`<p class="notice drift"><b>Problem:</b> ${problem}</p>`)}
    ${causes.map((cause, index) => renderCause(report, cause, anchorOf(index), strict))}
    ${report.traffic?.mistakes.map((mistake) => renderFinding(mistake, 'drift', "app's mistake"))}
    ${fine && html`<p class="notice passed"><b>Fine:</b> ${fine}</p>`}
    ${describeNoLongerOccurring(report).map((line) => html`<p class="notice passed"><b>Gone:</b> ${line}</p>`)}
    ${leftovers.map((leftover) => html`<p class="notice drift"><b>Left behind:</b> ${leftover}</p>`)}
    ${[...describeTraffic(report), ...describeNeverSeen(report)].map((line) => html`<p class="muted">${line}</p>`)}
    ${notes.map((note) => html`<p class="muted"><b>Note:</b> ${note}</p>`)}
    <p class="legend">
      ${Object.entries(SIGNS).map(([outcome, sign]) => html`<span class="pill ${outcome}">${sign} ${outcome}</span>`)}
    </p>
    <ul class="grid">
      ${operations.map(cell)}
    </ul>
    ${skips.length > 0 && renderSkips(skips)}
  </section>`
}

function renderCause(report: ServiceReport, cause: Cause, anchor: string, strict: boolean): Markup {
  const findings = findingsOf(report, cause)
  const toneOf = (each: Pick<Cause, 'severity' | 'accepted'>): string => {
    if (each.accepted) return 'unchecked'
    return fails(each, strict) || isWrongGuess(cause) ? 'failed' : 'drift'
  }
  // The anchor is inside, so that a link to it opens the cause.
  return html`<details class="cause">
    <summary>
      <span class="pill ${toneOf(cause)}">${labelOf(cause)}</span> ${cause.summary}
      <small class="muted"
        >${pluralize(findings.length, 'finding')} ${describeOperations(report, cause, OPERATIONS_NAMED)}</small
      >
    </summary>
    <p id="${anchor}" class="muted">In a baseline, this is <code>${cause.id}</code>.</p>
    ${findings.map((finding) => renderFinding(finding, toneOf(finding), labelOf({ ...finding, id: cause.id })))}
  </details>`
}

function renderFinding(finding: Finding, tone: string, label: string): Markup {
  const { check, evidence, expected, received, curl } = finding
  return html`<article>
    <h3><span class="pill ${tone}">${label}</span> <code>${placeOf(finding)}</code></h3>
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

function renderSkips(skips: ReturnType<typeof groupSkips>): Markup {
  return html`<details class="skips">
    <summary>${pluralize(skips.flatMap(([, group]) => group).length, 'skipped check')}</summary>
    ${skips.map(
      ([reason, group]) =>
        html`<details>
          <summary>${group.length} skipped: ${reason}</summary>
          <ul>
            ${group.map(({ stage, name }) => html`<li>${stage}: ${name}</li>`)}
          </ul>
        </details>`,
    )}
  </details>`
}

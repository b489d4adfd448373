import { fails, type Finding } from '../judge/finding.js'
import type { CheckResult, Report, ServiceReport, Verdict } from '../report.js'
import {
  describeCounts,
  describeCoverage,
  describeFinding,
  describeHar,
  describeTraffic,
  failuresFirst,
  groupSkips,
} from './describe.js'

export type Paint = (style: 'green' | 'red' | 'yellow' | 'dim' | 'bold', text: string) => string

const FINDINGS_SHOWN = 20
const SKIP_REASONS_SHOWN = 6
const COLOURS: Record<Verdict, Parameters<Paint>[0]> = {
  conforms: 'green',
  'does not conform': 'red',
  'could not check': 'yellow',
}

export function renderSummary(report: Report, paint: Paint): string {
  const verdict = `${report.verdict.charAt(0).toUpperCase()}${report.verdict.slice(1)}`
  const coverage = report.services.length > 0 ? describeCoverage(report) : 'nothing could be judged'
  const closing = [...describeHar(report), `${paint(COLOURS[report.verdict], verdict)}: ${coverage}.`].join('\n')
  return `${[...report.services.map((service) => renderService(service, report.strict, paint)), closing].join('\n\n')}\n`
}

function renderService(report: ServiceReport, strict: boolean, paint: Paint): string {
  const { service, target, verdict, checks, problems, leftovers, notes = [] } = report
  const findings = failuresFirst(report.findings, strict)
  const mistakes = report.traffic?.mistakes ?? []
  const skips = groupSkips(checks)
  const more = (count: number, what: string): string[] =>
    count > 0 ? [paint('dim', `and ${count} more ${what}; --json or --html has them all`)] : []

  const lines = [
    `${describeCoverage({ services: [report] })}; checks: ${describeCounts(checks)}`,
    ...describeTraffic(report),
    ...problems.map((problem) => `${paint('yellow', 'PROBLEM')} ${problem}`),
    ...findings.slice(0, FINDINGS_SHOWN).flatMap((finding) => renderFinding(finding, strict, paint)),
    ...more(findings.length - FINDINGS_SHOWN, 'findings'),
    ...mistakes.slice(0, FINDINGS_SHOWN).flatMap((mistake) => renderMistake(mistake, paint)),
    ...more(mistakes.length - FINDINGS_SHOWN, 'mistakes'),
    ...leftovers.map((leftover) => `${paint('yellow', 'LEFT BEHIND')} ${leftover}`),
    ...notes.map((note) => `${paint('dim', 'NOTE')} ${note}`),
    ...skips
      .slice(0, SKIP_REASONS_SHOWN)
      .map(([reason, group]) => paint('dim', `skipped ${nameOrCount(group)}: ${reason}`)),
    ...more(skips.length - SKIP_REASONS_SHOWN, 'reasons to skip'),
  ]
  return [
    `${paint('bold', service)} (${target}): ${paint(COLOURS[verdict], verdict)}`,
    ...lines.map((line) => `  ${line}`),
  ].join('\n')
}

export function renderFinding(finding: Finding, strict: boolean, paint: Paint): string[] {
  const label = finding.severity === 'failure' ? 'FAIL' : 'DRIFT'
  return labelled(paint(fails(finding, strict) ? 'red' : 'yellow', label), finding)
}

export function renderMistake(mistake: Finding, paint: Paint): string[] {
  return labelled(paint('yellow', "APP'S MISTAKE"), mistake)
}

function labelled(label: string, finding: Finding): string[] {
  const [place, ...details] = describeFinding(finding)
  return [`${label} ${place}`, ...details.map((line) => `  ${line}`)]
}

function nameOrCount([first, ...rest]: CheckResult[]): string {
  return first && rest.length === 0 ? `${first.stage} "${first.name}"` : `${rest.length + 1} checks`
}

function describeWait(seconds: number | undefined): string {
  if (seconds === undefined) return 'No rate limit applies.'
  if (seconds === 0) return 'They fit within the rate limit without waiting.'
  return `Under the rate limit they take about ${Math.round(seconds / 60) || 1} min.`
}

export function renderPlan(
  plans: readonly {
    service: string
    target: string
    checks: CheckResult[]
    requests: number
    waitSeconds: number | undefined
  }[],
  paint: Paint,
): string {
  const sections = plans.map(({ service, target, checks, requests, waitSeconds }) => {
    const planned = checks.filter(({ outcome }) => outcome === 'planned')
    return [
      `${paint('bold', service)} (${target}): ${planned.length} checks would run`,
      ...planned.map(
        ({ stage, name, operations }) =>
          `  ${stage.padEnd(8)} ${name}${stage === 'scenario' ? `: ${operations.join(', ')}` : ''}`,
      ),
      ...groupSkips(checks).map(([reason, group]) => paint('dim', `  would skip ${nameOrCount(group)}: ${reason}`)),
      `  About ${requests} requests, fewer if the account holds little. ${describeWait(waitSeconds)}`,
    ].join('\n')
  })
  return `${[...sections, 'This was a dry run: nothing was sent, and nothing was checked.'].join('\n\n')}\n`
}

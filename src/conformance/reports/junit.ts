import { fails } from '../judge/finding.js'
import type { CheckResult, Report, ServiceReport } from '../report.js'
import { countOutcomes, describeFinding } from './describe.js'

const escape = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

function element(name: string, attributes: Record<string, string | number>, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(String(value))}"`)
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`
}

function secondsOf(checks: readonly CheckResult[]): string {
  return (checks.reduce((sum, { durationMs = 0 }) => sum + durationMs, 0) / 1000).toFixed(3)
}

export function renderJunit({ services, strict }: Report): string {
  const suites = services.length > 0 ? services.map((service) => renderSuite(service, strict)) : [emptySuite()]
  const time = secondsOf(services.flatMap(({ checks }) => checks))
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', { name: 'api-quartet', time }, `\n${suites.join('\n')}\n`)}\n`
}

// CI shows a file without tests as a pass, so a run that judged nothing gets a test with an error.
function emptySuite(): string {
  const error = element('error', { message: 'nothing could be judged' })
  const totals = { name: 'traffic', tests: 1, failures: 0, errors: 1, skipped: 0, time: secondsOf([]) }
  return element(
    'testsuite',
    totals,
    element('testcase', { classname: 'traffic', name: 'the run is whole', time: secondsOf([]) }, error),
  )
}

function renderSuite({ service, checks, problems, leftovers, traffic }: ServiceReport, strict: boolean): string {
  // Each problem becomes a test with an error. Otherwise a run that checked nothing would be all skips, and pass in CI.
  const unreported = problems.filter(
    (problem) => !checks.some(({ outcome, reason }) => outcome === 'error' && reason === problem),
  )
  const cases = [
    ...checks.map((check) =>
      element(
        'testcase',
        { classname: `${service}.${check.stage}`, name: check.name, time: secondsOf([check]) },
        renderOutcome(check, strict),
      ),
    ),
    ...unreported.map((message) =>
      element(
        'testcase',
        { classname: `${service}.run`, name: 'the run is whole', time: secondsOf([]) },
        element('error', { message }),
      ),
    ),
  ]
  const { failed, skipped, error } = countOutcomes(checks)
  const lines = [
    ...leftovers.map((each) => `Left behind: ${each}`),
    ...(traffic?.mistakes ?? []).map((each) => `The app's mistake: ${describeFinding(each).join(', ')}`),
  ]
  const notes = lines.length > 0 ? [element('system-err', {}, escape(lines.join('\n')))] : []
  const totals = {
    name: service,
    tests: cases.length,
    failures: failed,
    errors: error + unreported.length,
    skipped,
    time: secondsOf(checks),
  }
  return element('testsuite', totals, `\n${[...cases, ...notes].join('\n')}\n`)
}

function renderOutcome({ outcome, reason = '', findings }: CheckResult, strict: boolean): string {
  const details = escape(findings.map((finding) => describeFinding(finding).join('\n  ')).join('\n'))
  const first = findings.find((finding) => fails(finding, strict))
  if (first)
    return element('failure', { type: first.check, message: describeFinding(first).slice(0, 3).join(', ') }, details)
  const ending = outcome === 'passed' ? '' : element(outcome === 'error' ? 'error' : 'skipped', { message: reason })
  return ending + (details && element('system-out', {}, details))
}

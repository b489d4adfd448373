import type { Report, ServiceReport } from '../report.js'
import { describeCounts, describeCoverage, describeHar, describeTraffic } from './describe.js'
import {
  describeNoLongerOccurring,
  describeOperations,
  describeScope,
  describeSkips,
  describeVerdict,
  describeWhatWasFine,
  labelOf,
  nextSteps,
} from './summary.js'

const OPERATIONS_NAMED = 5

/** Keeps text from being read as markup or HTML, or as one of GitHub's links, mentions, emoji or formulas. */
function escape(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|~&$#!@]|:(?=\S)|(?<=www)\./g, '\\$&')
}

/** The summary for a CI page, in GitHub's Markdown. */
export function renderMarkdown(report: Report): string {
  const blocks = [
    `## api-quartet: ${escape(describeVerdict(report))}`,
    escape([`${describeScope(report)}.`, ...describeHar(report)].join(' ')),
    toList(nextSteps(report).map((step) => ['Next', step])),
    ...report.services.flatMap(renderService),
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}

function renderService(report: ServiceReport): string[] {
  const { service, verdict, checks, problems, leftovers, causes = [] } = report
  const rows = causes.map((cause) => [
    labelOf(cause),
    cause.summary,
    describeOperations(report, cause, OPERATIONS_NAMED),
  ])
  const table = [['Kind', 'Cause', 'Where'], ['---', '---', '---'], ...rows].map(
    (row) => `| ${row.map(escape).join(' | ')} |`,
  )
  const labelled = (label: string, lines: (string | undefined)[]): [string, string][] =>
    lines.flatMap((line) => (line ? [[label, line] as [string, string]] : []))
  return [
    `### ${service}: ${verdict}`,
    `${describeCoverage({ services: [report] })}; checks: ${describeCounts(checks)}.`,
    toList(labelled('Problem', problems)),
    rows.length > 0 ? table.join('\n') : '',
    toList([
      ...labelled('Fine', [describeWhatWasFine(report)]),
      ...labelled('Gone', describeNoLongerOccurring(report)),
      ...labelled('Left behind', leftovers),
      ...labelled('Traffic', describeTraffic(report)),
      ...labelled('Skipped', [describeSkips(report)]),
    ]),
  ]
}

function toList(items: [label: string, text: string][]): string {
  return items.map(([label, text]) => `- **${label}:** ${escape(text)}`).join('\n')
}

import { listSome, pluralize } from '../../util/words.js'
import { kindOf } from '../causes.js'
import { fails, type Finding } from '../judge/finding.js'
import type { Cause, Report, ServiceReport, Verdict } from '../report.js'
import {
  describeCounts,
  describeCoverage,
  describeFinding,
  describeHar,
  describeNeverSeen,
  describeTraffic,
  placeOf,
} from './describe.js'
import {
  describeNoLongerOccurring,
  describeOperations,
  describeScope,
  describeSkips,
  describeVerdict,
  describeWhatWasFine,
  findingsOf,
  type Label,
  labelOf,
  nextSteps,
} from './summary.js'

export type Paint = (style: 'green' | 'red' | 'yellow' | 'dim' | 'bold', text: string) => string

// So that a report fits on a screen. Wrong guesses and failures are never left out.
const SHOWN = { drift: 12, curlLines: 5, operations: 3, newFields: 10, mistakes: 5, notes: 3, neverSeen: 5, fields: 4 }
const LABELS: Record<Label, string> = { 'wrong guess': 'WRONG GUESS', failure: 'FAIL', drift: 'DRIFT', known: 'KNOWN' }
const COLOURS: Record<Verdict, Parameters<Paint>[0]> = {
  conforms: 'green',
  'does not conform': 'red',
  'could not check': 'yellow',
}

export function renderSummary(report: Report, paint: Paint): string {
  const closing = [
    ...describeHar(report),
    ...nextSteps(report).map((step) => `${paint('bold', 'Next:')} ${step}`),
    `${paint(COLOURS[report.verdict], describeVerdict(report))}: ${describeScope(report)}.`,
  ]
  return `${[...report.services.map((service) => renderService(service, report.strict, paint)), closing.join('\n')].join('\n\n')}\n`
}

function renderService(report: ServiceReport, strict: boolean, paint: Paint): string {
  const { service, target, verdict, checks, problems, leftovers, notes = [] } = report
  const [fine, skips] = [describeWhatWasFine(report), describeSkips(report)]
  const unseen = describeNeverSeen(report, SHOWN.fields).map((line) => `${paint('dim', 'UNSEEN')} ${line}`)
  const mistakes = (report.traffic?.mistakes ?? []).map((mistake) => renderMistake(mistake, paint))

  const lines = [
    `${describeCoverage({ services: [report] })}; checks: ${describeCounts(checks)}`,
    ...problems.map((problem) => `${paint('yellow', 'PROBLEM')} ${problem}`),
    ...renderCauses(report, strict, paint),
    ...firstOf(mistakes, SHOWN.mistakes, 'mistakes', paint),
    ...describeNoLongerOccurring(report).map((line) => `${paint('green', 'GONE')} ${line}`),
    ...(fine ? [`${paint('green', 'FINE')} ${fine}`] : []),
    ...groupLeftovers(leftovers).map((leftover) => `${paint('yellow', 'LEFT BEHIND')} ${leftover}`),
    ...describeTraffic(report),
    ...firstOf(unseen, SHOWN.neverSeen, 'with guessed fields that never came', paint),
    ...firstOf(
      notes.map((note) => `${paint('dim', 'NOTE')} ${note}`),
      SHOWN.notes,
      'notes',
      paint,
    ),
    ...(skips ? [paint('dim', `SKIPPED ${skips}`)] : []),
  ]
  return [
    `${paint('bold', service)} (${target}): ${paint(COLOURS[verdict], verdict)}`,
    ...lines.map((line) => `  ${line}`),
  ].join('\n')
}

/** One line for all that stays for the same reason. Nothing is left out, since the user may have to remove it. */
function groupLeftovers(leftovers: readonly string[]): string[] {
  const byReason = new Map<string, string[]>()
  for (const leftover of leftovers) {
    const [what = '', ...reason] = leftover.split(': ')
    byReason.set(reason.join(': '), [...(byReason.get(reason.join(': ')) ?? []), what])
  }
  return [...byReason].map(([reason, things]) => `${things.join('; ')}: ${reason}`)
}

function firstOf(entries: (string | string[])[], most: number, what: string, paint: Paint): string[] {
  if (entries.length <= most + 1) return entries.flat()
  return [
    ...entries.slice(0, most).flat(),
    paint('dim', `and ${entries.length - most} more ${what}; --json or --html has them all`),
  ]
}

function renderCauses(report: ServiceReport, strict: boolean, paint: Paint): string[] {
  const { causes = [] } = report
  const withLabel = (...labels: Label[]): Cause[] => causes.filter((cause) => labels.includes(labelOf(cause)))
  const known = withLabel('known')
  const newFields = withLabel('drift').filter((cause) => kindOf(cause) === 'new_field')
  const drift = withLabel('drift').filter((cause) => !newFields.includes(cause))
  const curled = withLabel('failure').slice(0, SHOWN.curlLines)

  const serious = withLabel('wrong guess', 'failure').flatMap((cause) => {
    const [first] = findingsOf(report, cause)
    const where = describeOperations(report, cause, SHOWN.operations)
    const details = [
      cause.operations.length === 1 && first ? `in ${placeOf(first)}` : where,
      curled.includes(cause) && first?.curl,
    ]
    return [headingOf(cause, strict, paint), ...details.flatMap((line) => (line ? `  ${line}` : []))]
  })
  const oneLine = (cause: Cause): string =>
    `${headingOf(cause, strict, paint)} ${paint('dim', `(${describeOperations(report, cause, SHOWN.operations)})`)}`
  const fields = listSome(
    newFields.map(({ id }) => id.slice('new_field:'.length)),
    SHOWN.newFields,
  )
  const allFields = newFields
    .slice(0, 1)
    .map((cause) => ({ ...cause, summary: `The host has fields that the contract lacks: ${fields}.` }))
  return [
    ...serious,
    ...firstOf(drift.map(oneLine), SHOWN.drift, 'causes of drift', paint),
    ...(newFields.length > 1 ? allFields.map((cause) => headingOf(cause, strict, paint)) : newFields.map(oneLine)),
    ...(known.length > 0 ? [paint('dim', `KNOWN ${pluralize(known.length, 'cause')} that the baseline accepts.`)] : []),
  ]
}

function headingOf(cause: Cause, strict: boolean, paint: Paint): string {
  const label = labelOf(cause)
  return `${paint(label === 'wrong guess' || fails(cause, strict) ? 'red' : 'yellow', LABELS[label])} ${cause.summary}`
}

/** What the reads of a long run have found, so that nobody has to wait for the probes to learn of it. */
export function renderEarlyCauses(service: string, causes: readonly Cause[], paint: Paint): string {
  const open = causes.filter(({ accepted }) => !accepted)
  const lines = open.map(
    (cause) => `${headingOf(cause, false, paint)} (in ${listSome(cause.operations, SHOWN.operations)})`,
  )
  const found = lines.length > 0 ? 'So far:' : 'They found nothing new.'
  const shown =
    lines.length > SHOWN.drift ? [...lines.slice(0, SHOWN.drift), `and ${lines.length - SHOWN.drift} more`] : lines
  return [`${service}: the first reads are done, and the rest must wait for the rate limit. ${found}`, ...shown].join(
    '\n  ',
  )
}

export function renderFinding(finding: Finding, strict: boolean, paint: Paint): string[] {
  const label = LABELS[labelOf({ ...finding, id: finding.cause ?? '' })]
  return labelled(paint(fails(finding, strict) ? 'red' : 'yellow', label), finding)
}

export function renderMistake(mistake: Finding, paint: Paint): string[] {
  return labelled(paint('yellow', "APP'S MISTAKE"), mistake)
}

function labelled(label: string, finding: Finding): string[] {
  const [place, ...details] = describeFinding(finding)
  return [`${label} ${place}`, ...details.map((line) => `  ${line}`)]
}

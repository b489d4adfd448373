// What a reader needs first: the verdict, what was fine, and what to do next.

import { listSome, pluralize } from '../../util/words.js'
import { isWrongGuess, kindOf, worstFirst } from '../causes.js'
import { type CheckName, fails, type Finding, isFrom } from '../judge/finding.js'
import type { Cause, Report, ServiceReport } from '../report.js'
import { countOutcomes, describeCoverage } from './describe.js'

export type Label = 'wrong guess' | 'failure' | 'drift' | 'known'

export function labelOf(cause: Pick<Cause, 'id' | 'severity' | 'accepted'>): Label {
  if (cause.accepted) return 'known'
  return isWrongGuess(cause) ? 'wrong guess' : cause.severity
}

/** The worst first. */
export function findingsOf({ findings }: ServiceReport, { id }: Cause): Finding[] {
  return worstFirst(findings.filter(({ cause }) => cause === id))
}

/** The operations of a cause. If the baseline has some of them, only those that it has spread to. */
export function describeOperations(report: ServiceReport, cause: Cause, most = Infinity): string {
  const findings = findingsOf(report, cause)
  if (cause.accepted || !findings.some(({ accepted }) => accepted)) return `in ${listSome(cause.operations, most)}`
  const fresh = new Set(findings.filter(({ accepted }) => !accepted).map(({ operationId }) => operationId))
  return `new in ${listSome([...fresh].sort(), most)}`
}

/** Such as "Conforms, but the contract is wrong in 2 operations". */
export function describeVerdict({ verdict, services }: Report): string {
  const causes = services.flatMap(({ service, causes = [] }) => causes.map((cause) => ({ ...cause, service })))
  const wrong = new Set(
    causes.filter(isWrongGuess).flatMap(({ service, operations }) => operations.map((id) => `${service} ${id}`)),
  )
  const known = causes.filter(({ accepted }) => accepted).length
  return [
    verdict.charAt(0).toUpperCase() + verdict.slice(1),
    verdict === 'conforms' && known > 0 && ` apart from ${pluralize(known, 'known cause')}`,
    wrong.size > 0 &&
      `, ${verdict === 'conforms' ? 'but' : 'and'} the contract is wrong in ${pluralize(wrong.size, 'operation')}`,
  ]
    .filter(Boolean)
    .join('')
}

export function describeScope(report: Report): string {
  return report.services.length > 0 ? describeCoverage(report) : 'nothing could be judged'
}

const OF_SHAPE: CheckName[] = [
  'wrong_guess',
  'response_schema_conformance',
  'content_type_conformance',
  'status_code_conformance',
  'response_headers_conformance',
  'stream_conformance',
]

/** Undefined if there is nothing good to say. */
export function describeWhatWasFine({ findings, operations, checks }: ServiceReport): string | undefined {
  const ofSuccesses = findings.filter(({ status = 500 }) => status < 400)
  const checked = operations.filter((each) => each.checked).map(({ operationId }) => operationId)
  const matching = checked.filter(
    (id) => !ofSuccesses.some((each) => each.operationId === id && isFrom(each, ...OF_SHAPE)),
  )
  const apart = ofSuccesses.some((each) => isFrom(each, 'undocumented_field')) ? ', apart from new fields' : ''
  const hasProbed = checks.some(({ stage, outcome }) => stage === 'probe' && outcome === 'passed')
  const probesFoundNo = (...names: CheckName[]): boolean =>
    hasProbed && !findings.some((each) => isFrom(each, ...names))

  const fine = [
    matching.length > 0 &&
      (matching.length === checked.length
        ? `every successful reply matched${apart}`
        : `the successful replies of ${matching.length} of ${checked.length} operations matched${apart}`),
    probesFoundNo('ignored_auth') && 'no bad credential got in',
    probesFoundNo('negative_data_rejection', 'missing_required_header') && 'no invalid request was accepted',
  ].filter(Boolean)
  return fine.length > 0 ? `${fine.join('; ')}.` : undefined
}

const HINTS_SHOWN = 5
// The parts of a skip's reason that the user can act on.
const HINT = /--allow \w+|--id [\w.]+=…|set [A-Z_]{4,}/g

/** The skipped checks in one line, with what would let the most of them run. */
export function describeSkips({ checks, traffic }: Pick<ServiceReport, 'checks' | 'traffic'>): string | undefined {
  const { skipped } = countOutcomes(checks)
  if (skipped === 0 || traffic) return undefined
  const counts = new Map<string, number>()
  const reasons = checks.flatMap(({ outcome, reason = '' }) => (outcome === 'skipped' ? reason : []))
  for (const hint of reasons.flatMap((reason) => reason.match(HINT) ?? []))
    counts.set(hint, (counts.get(hint) ?? 0) + 1)
  const hints = [...counts].sort(([, a], [, b]) => b - a).map(([hint, count]) => `${hint} (${count})`)
  const advice = hints.length > 0 ? ` To run more: ${hints.slice(0, HINTS_SHOWN).join(', ')}.` : ''
  const missingTool = reasons.find((reason) => reason.includes('npm install'))
  return `${pluralize(skipped, 'check')}; --html or --json says why.${advice}${missingTool ? ` ${missingTool}` : ''}`
}

export function describeNoLongerOccurring({ noLongerOccurring = [] }: ServiceReport): string[] {
  return noLongerOccurring.map(({ id, operations }) => `${id} no longer occurs in ${operations.join(', ')}.`)
}

const LEARNABLE = [
  'new_field',
  'null_list',
  'wrong_value',
  'missing_field',
  'status',
  'error_code',
  'media_type',
  'request_conformance',
]

/** What the user can do about a report, the most urgent first. */
export function nextSteps({ services, strict }: Report): string[] {
  const open = services.flatMap(({ causes = [] }) => causes).filter(({ accepted }) => !accepted)
  const isLearnable = (cause: Cause): boolean => cause.severity === 'drift' && LEARNABLE.includes(kindOf(cause))
  const hasWrongGuess = open.some(isWrongGuess)
  return [
    hasWrongGuess && 'Code that reads a wrongly guessed value gets undefined. Repair the contract with --learn FILE.',
    open.some(({ severity }) => severity === 'failure') &&
      "A failure breaks the vendor's own reference. Allow for it in your code, and tell the vendor.",
    !hasWrongGuess && open.some(isLearnable) && 'Add the drift in shapes to the contract with --learn FILE.',
    open.some((cause) => fails(cause, strict)) &&
      'To fail only on new causes from now on, accept these with --baseline FILE --update-baseline.',
    services.some(({ noLongerOccurring }) => noLongerOccurring?.length) &&
      'With --update-baseline, what no longer occurs is dropped from the baseline.',
  ].filter((step) => step !== false)
}

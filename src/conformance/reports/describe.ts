// The sentences and counts that the reports share.

import { listSome, pluralize } from '../../util/words.js'
import { isFrom, type Finding } from '../judge/finding.js'
import type { CheckResult, Report, ServiceReport } from '../report.js'

export function countOutcomes(checks: readonly CheckResult[]): Record<CheckResult['outcome'], number> {
  const counts = { passed: 0, failed: 0, skipped: 0, error: 0, planned: 0 }
  for (const { outcome } of checks) counts[outcome]++
  return counts
}

export function describeCounts(checks: readonly CheckResult[]): string {
  const { passed, failed, skipped, error } = countOutcomes(checks)
  return `${passed} passed, ${failed} failed, ${skipped} skipped${error > 0 ? `, ${error} unfinished` : ''}`
}

export function describeCoverage({ services }: Pick<Report, 'services'>): string {
  const sum = (part: 'checked' | 'specified'): number =>
    services.reduce((total, { coverage }) => total + coverage[part], 0)
  return `${sum('checked')} of ${sum('specified')} operations checked`
}

/** Where a finding is: the operation, the status of its reply, and the pointer; and how often it came. */
export function placeOf(finding: Finding): string {
  const { operationId, status, pointer, count = 1 } = finding
  const whole = isFrom(finding, 'request_conformance', 'undocumented_path') ? '(request)' : status && '(whole reply)'
  return [operationId, status, pointer || whole, count > 1 && `(${count} times)`].filter(Boolean).join(' ')
}

export function describeFinding(finding: Finding): string[] {
  const { expected, received, curl, check, evidence } = finding
  return [
    `${placeOf(finding)} [${[check, evidence].filter(Boolean).join(', ')}]`,
    `expected ${expected}`,
    `received ${received}`,
    ...(curl ? [curl] : []),
  ]
}

/** The reasons for skipping, the commonest first. Reasons that differ only in the operation's name count as one. */
export function groupSkips(checks: readonly CheckResult[]): [reason: string, checks: CheckResult[]][] {
  const groups = new Map<string, CheckResult[]>()
  for (const check of checks.filter(({ outcome }) => outcome === 'skipped')) {
    const reason = generalReasonOf(check)
    groups.set(reason, [...(groups.get(reason) ?? []), check])
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length)
}

/** A skip's reason, with "it" for its subject if that is one of the check's own operations. */
function generalReasonOf({ reason = '', operations }: CheckResult): string {
  const subject = operations.find((id) => reason.startsWith(`${id} `))
  return subject ? reason.replace(subject, 'it') : reason
}

/** What a service's traffic covered, a line for each aspect. Empty for a run of our own requests. */
export function describeTraffic({ operations, traffic }: ServiceReport): string[] {
  if (!traffic) return []
  const { exchanges, events, verifiedSignatures, inferred, notJudged } = traffic
  const operationCounts = operations.map(({ operationId, seen }) => [operationId, seen] as const)
  const eventCounts = events.map(({ type, seen }) => [type, seen] as const)
  const { borneOut, contradicted = 0, seen, specified } = inferred
  const reasons = Object.entries(notJudged).map(([reason, count]) => `${reason} (${count})`)
  return [
    `${pluralize(exchanges, 'exchange')}${reasons.length > 0 ? `; not judged whole: ${reasons.join(', ')}` : ''}`,
    describeSeen('operations', operationCounts),
    ...(events.length > 0 ? [describeSeen('events', eventCounts)] : []),
    ...(events.some(({ seen }) => seen)
      ? [`${pluralize(verifiedSignatures, 'signature')} verified with a secret`]
      : []),
    ...(specified > 0
      ? [
          `${borneOut} of ${specified} inferred shapes borne out, ${seen - borneOut - contradicted} seen only in part, and ${contradicted} contradicted`,
        ]
      : []),
  ]
}

/** A line for each reply or event. Those with a new field come first, since that may be a guessed one's true name. */
export function describeNeverSeen({ neverSeen = {}, findings }: ServiceReport, mostFields = Infinity): string[] {
  const hasNewField = (name: string): boolean =>
    findings.some((finding) => finding.operationId === name && isFrom(finding, 'undocumented_field'))
  return Object.entries(neverSeen)
    .sort(([a], [b]) => Number(hasNewField(b)) - Number(hasNewField(a)))
    .map(([name, fields]) => `${name} never had the guessed ${listSome(fields, mostFields)}`)
}

function describeSeen(what: string, counts: (readonly [name: string, count: number | undefined])[]): string {
  const seen = counts.flatMap(([name, count]) => (count ? `${name} (${count})` : []))
  return `${seen.length} of ${counts.length} ${what} seen${seen.length > 0 ? `: ${seen.join(', ')}` : ''}`
}

/** How many entries the HAR files had, and how many were ignored. Empty for a run without HAR files. */
export function describeHar({ har, services }: Report): string[] {
  if (!har) return []
  const lines = [
    `${pluralize(har.entries, 'entry', 'entries')} read, of which ${har.ignored} ignored as other traffic.`,
  ]
  if (har.absent.length > 0) lines.push(`There is no traffic of ${har.absent.join(', ')}.`)
  if (services.length === 0)
    lines.push("If the app did not call the vendor's own host, name the service and give --base-url.")
  return lines
}

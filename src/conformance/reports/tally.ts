import type { Finding } from '../judge/finding.js'
import type { CheckResult, Report } from '../report.js'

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
export function placeOf({ check, operationId, status, pointer, count = 1 }: Finding): string {
  const whole =
    check === 'request_conformance' || check === 'undocumented_path' ? '(request)' : status && '(whole reply)'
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
    const [first = '', ...rest] = (check.reason ?? '').split(' ')
    const reason = [check.operations.includes(first) ? 'it' : first, ...rest].join(' ')
    groups.set(reason, [...(groups.get(reason) ?? []), check])
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length)
}

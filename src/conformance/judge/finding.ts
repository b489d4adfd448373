import type { Evidence } from '../../contract/operation.js'
import type { SpecFix } from './spec-fixes.js'

/** One way in which a host departs from its contract. */
export interface Finding {
  /** Schemathesis's name for the check, where it has one. */
  check: string
  /** Drift fails a run only under `strict`. */
  severity: 'failure' | 'drift'
  /** An operationId, the name of a webhook event, or the method and path of a call that the spec lacks. */
  operationId: string
  /**
   * Into the body (the request's, for `request_conformance`), or into the list of a stream's events.
   * Empty for the whole. `*` stands for a key that is data.
   */
  pointer: string
  expected: string
  received: string
  status?: number | undefined
  /** How the shape that was missed is known. */
  evidence?: Evidence | undefined
  /** Repeats the request, with variables in place of secrets and of the account's own values. */
  curl?: string | undefined
  /** In traffic, how many exchanges showed it. */
  count?: number | undefined
}

export function fails(finding: Finding, strict: boolean): boolean {
  return strict || finding.severity === 'failure'
}

/** The same for findings that differ only in an index or a value. */
export function identityOf({ check, severity, operationId, status, pointer, expected }: Finding): string {
  return JSON.stringify([check, severity, operationId, status, pointer.replace(/\/\d+(?=\/|$)/g, '/*'), expected])
}

/** Keeps the first of each identity. */
export function distinct(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>()
  return findings.filter((finding) => seen.size < seen.add(identityOf(finding)).size)
}

/** What a check must say. Without a severity, a miss of an inferred shape is drift and any other is a failure. */
export type NewFinding = Pick<Finding, 'check' | 'expected' | 'received'> &
  Partial<Pick<Finding, 'pointer' | 'severity' | 'evidence'>>

/** Collects the findings on one exchange or one webhook, and what `--learn` can do about its drift. */
export class Judgement {
  readonly findings: Finding[] = []
  readonly specFixes: SpecFix[] = []
  readonly #operationId: string
  readonly #status: number | undefined

  constructor(operationId: string, status?: number) {
    this.#operationId = operationId
    this.#status = status
  }

  add(finding: NewFinding, ...specFixes: SpecFix[]): void {
    const { check, evidence, severity = evidence === 'inferred' ? 'drift' : 'failure' } = finding
    const { pointer = '', expected, received } = finding
    const [operationId, status] = [this.#operationId, this.#status]
    this.findings.push({ check, severity, operationId, pointer, expected, received, status, evidence })
    if (severity === 'drift') this.specFixes.push(...specFixes)
  }
}

import type { Evidence } from '../../contract/operation.js'
import type { SpecFix } from './spec-fixes.js'

/** The checks that only a scenario can make. Here and below, a name is Schemathesis's where it has one. */
export type ScenarioCheckName =
  | 'ensure_resource_availability'
  | 'idempotent_replay'
  | 'ignored_auth'
  | 'limit_enforced'
  | 'negative_data_rejection'
  | 'stale_instructions_refused'
  | 'state_transition'
  | 'tenant_isolation'
  | 'totals_add_up'
  | 'use_after_free'

export type CheckName =
  | ScenarioCheckName
  | `${'status_code' | 'content_type' | 'response_headers' | 'response_schema' | 'stream' | 'error_code'}_conformance`
  | `${'request' | 'webhook' | 'filter' | 'order' | 'page_size'}_conformance`
  | 'dredd_validation'
  | 'duplicate_item'
  | 'missing_required_header'
  | 'not_a_server_error'
  | 'paging_consistency'
  | 'positive_data_acceptance'
  | 'reply_agreement'
  | 'requested_record'
  | 'undocumented_field'
  | 'undocumented_path'
  | 'unknown_id_rejection'
  | 'webhook_delivery'
  | 'webhook_signature'
  | 'written_value'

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
  /** How we know the part of the spec that the host departs from. */
  evidence?: Evidence | undefined
  /** Repeats the request, with variables in place of secrets and of the account's own values. */
  curl?: string | undefined
  /** In traffic, how many exchanges showed it. */
  count?: number | undefined
}

/** A typed test of `Finding.check`, which stays a string for users because a later release may add checks. */
export function isFrom({ check }: Finding, ...names: CheckName[]): boolean {
  return names.includes(check as CheckName)
}

export function fails(finding: Finding, strict: boolean): boolean {
  return strict || finding.severity === 'failure'
}

/** A key that is the same for findings that differ only in a list index or in the value received. */
export function identityOf({ check, severity, operationId, status, pointer, expected }: Finding): string {
  return JSON.stringify([check, severity, operationId, status, pointer.replace(/\/\d+(?=\/|$)/g, '/*'), expected])
}

/** Keeps the first of each identity. */
export function distinct(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>()
  return findings.filter((finding) => seen.size < seen.add(identityOf(finding)).size)
}

/** A finding as a check gives it. By default it is drift if its evidence is `inferred`, and otherwise a failure. */
export type NewFinding = { check: CheckName } & Pick<Finding, 'expected' | 'received'> &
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

  /** Turns the failures so far into drift. They yield no spec fixes: the spec was right, but the request was unusual. */
  downgradeToDrift(): void {
    for (const finding of this.findings) finding.severity = 'drift'
  }
}

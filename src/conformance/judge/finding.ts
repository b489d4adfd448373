import type { Evidence } from '../../contract/operation.js'
import { anyItemIn } from '../../util/json.js'
import type { SpecChange, SpecFix } from './spec-fixes.js'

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
  | 'missing_route'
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
  | 'wrong_guess'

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
  /** The `id` of its cause. */
  cause?: string | undefined
  /** The baseline accepts it, so it does not fail the run. */
  accepted?: boolean | undefined
}

/** The causes that findings of several operations can share. Any other finding's cause is named after its check. */
export type SharedCause =
  | 'accepts_invalid'
  | 'error_code'
  | 'header'
  | 'ignored_auth'
  | 'media_type'
  | 'misplaced'
  | 'missing_field'
  | 'missing_route'
  | 'new_field'
  | 'null_list'
  | 'other_shape'
  | 'server_error'
  | 'status'
  | 'wrapped'
  | 'wrong_guess'
  | 'wrong_value'

/** The checks whose findings always name a shared cause. */
export type AlwaysShared =
  `${'content_type' | 'error_code' | 'response_headers'}_conformance` | 'not_a_server_error' | 'undocumented_field'

/** Users keep these in their baselines. So an id holds no wording that may change, and no value from an account. */
export type CauseId = SharedCause | `${SharedCause}:${string}`

/** A typed test of `Finding.check`, which stays a string for users because a later release may add checks. */
export function isFrom({ check }: Finding, ...names: CheckName[]): boolean {
  return names.includes(check as CheckName)
}

export function fails(finding: Pick<Finding, 'severity' | 'accepted'>, strict: boolean): boolean {
  return !finding.accepted && (strict || finding.severity === 'failure')
}

/** Tells whether the user's baseline accepts a finding. */
export type Acceptance = (service: string, finding: Finding) => boolean

export function withAcceptance(findings: Finding[], service: string, isAccepted: Acceptance | undefined): Finding[] {
  return findings.map((finding) => (isAccepted?.(service, finding) ? { ...finding, accepted: true } : finding))
}

/** A key that is the same for findings that differ only in a list index or in the value received. */
export function identityOf({ check, severity, operationId, status, pointer, expected, cause }: Finding): string {
  return JSON.stringify([check, severity, operationId, status, anyItemIn(pointer), expected, cause])
}

/** Keeps the first of each identity. */
export function distinct(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>()
  return findings.filter((finding) => seen.size < seen.add(identityOf(finding)).size)
}

/** A finding as a check gives it. By default it is drift if its evidence is `inferred`, and otherwise a failure. */
export interface NewFinding
  extends Pick<Finding, 'expected' | 'received'>, Partial<Pick<Finding, 'pointer' | 'severity' | 'evidence'>> {
  check: CheckName
  /** By default, the cause is this check at this place in this operation. */
  cause?: CauseId | undefined
  /** Tells such causes apart where the place does not, such as the parameter that a filter ignores. */
  detail?: string | undefined
}

/** Collects the findings on one exchange or one webhook, and what `--learn` can do about them. */
export class Judgement {
  readonly findings: Finding[] = []
  specFixes: SpecFix[] = []
  readonly #operationId: string
  readonly #status: number | undefined

  constructor(operationId: string, status?: number) {
    this.#operationId = operationId
    this.#status = status
  }

  add(finding: NewFinding, ...changes: SpecChange[]): Finding {
    const { check, evidence, severity = evidence === 'inferred' ? 'drift' : 'failure' } = finding
    const { pointer = '', expected, received, detail } = finding
    const [operationId, status] = [this.#operationId, this.#status]
    const cause = finding.cause ?? [check, operationId + anyItemIn(pointer), detail].filter(Boolean).join(':')
    const added = { check, severity, operationId, pointer, expected, received, status, evidence, cause }
    this.findings.push(added)
    this.propose(added, ...changes)
    return added
  }

  /** Notes changes to the spec that go with a finding. */
  propose({ check, cause, severity }: Pick<Finding, 'check' | 'cause' | 'severity'>, ...changes: SpecChange[]): void {
    const source = {
      operationId: this.#operationId,
      cause,
      isFailure: severity === 'failure',
      isOfRequest: check === 'request_conformance',
    }
    this.specFixes.push(...changes.map((change) => ({ ...change, ...source })))
  }

  withdraw(finding: Finding): void {
    this.findings.splice(this.findings.indexOf(finding), 1)
  }

  /** The findings. If a check says why the status is wrong, the judge's own finding on that status has the same cause. */
  conclude(): Finding[] {
    const isAboutStatus = (finding: Finding): boolean => finding.received.startsWith(`status ${this.#status}`)
    const { cause } = this.findings.findLast(isAboutStatus) ?? {}
    return this.findings.map((finding) => (isAboutStatus(finding) ? { ...finding, cause } : finding))
  }

  /** Turns the failures so far into drift. Only a new status may be learned of them: a changed shape would excuse other replies too. */
  downgradeToDrift(): void {
    for (const finding of this.findings) finding.severity = 'drift'
    for (const fix of this.specFixes) fix.isFailure &&= fix.kind !== 'add-status'
  }
}

import { describeMismatch } from '../../contract/mismatch.js'
import type { Evidence, Operation } from '../../contract/operation.js'
import { UsageError } from '../../errors.js'
import type { LoadedApi } from '../judge/api.js'
import { accountNeedOf, type Exchange, type SentRequest } from '../judge/exchange.js'
import type { Judgement, NewFinding } from '../judge/finding.js'
import { describeValue, isImpersonal, preview } from '../judge/privacy.js'
import type { Secrets } from '../judge/secrets.js'
import type { Stage } from '../report.js'
import type { Gate, JudgedExchange, Passage } from './gate/gate.js'
import { KnownIds } from './known-ids.js'
import { buildRequest } from './requests.js'
import { Failed, Skipped, Unfinished } from './stops.js'
import type { RunOptions, Target } from './target.js'

/** What all checks of one service share. */
export interface Run {
  api: LoadedApi
  target: Target
  options: RunOptions
  gate: Gate
  secrets: Secrets
  knownIds: KnownIds
  /** The latest success of each operation. */
  successes: Map<string, Exchange>
}

/** The state of the check that is running. */
export interface Trial extends Passage {
  /** Those that belong to no exchange, such as a webhook's. */
  judgements: Judgement[]
  /** Put-backs that the check has promised, to be run last first. */
  undos: { what: string; undo: () => Promise<unknown> }[]
}

export interface Check {
  stage: Stage
  name: string
  /** Every operation that it may send. The dry run prints these, and the gate holds the check to them. */
  uses: readonly string[]
  /** About how many requests it sends, for the dry run. By default, one for each operation. */
  requests?: number
  /** Its requests have no valid credentials, so a vendor may count them apart. */
  isAnonymous?: boolean
  /** A reason not to run it that is known beforehand. */
  skip?: string | undefined
  run(run: Run, trial: Trial): Promise<void>
}

/** Records a finding on an exchange, and ends the check. */
export function fail({ judgement }: JudgedExchange, finding: NewFinding): never {
  judgement.add(finding)
  const index = judgement.findings.length - 1
  throw new Failed(describeMismatch({ pointer: '', ...finding }), () => judgement.findings.splice(index, 1))
}

/** A value for a finding. Of a foreign host's, it gives only the type unless the value cannot be personal. */
export function show({ target }: Run, value: unknown, field: string): string {
  return target.kind === 'foreign' ? describeValue(value, field) : preview(value)
}

/** Whether a host may differ from this part of the spec. A sandbox is built on the guesses, so it is held to them. */
export function isGuess({ target }: Run, part: { 'x-evidence'?: Evidence | undefined } | undefined): boolean {
  return target.kind === 'foreign' && part?.['x-evidence'] === 'inferred'
}

export function isGuessedStatus(run: Run, { operation }: Exchange, status: number): boolean {
  return isGuess(run, run.api.spec.operations.get(operation.id)?.responses[status])
}

/** The status of a refusal, with the vendor's code for it. A host's message is left out: it could quote anything. */
export function describeRefusal({ api }: Run, { status, json }: Exchange): string {
  const { code } = api.service.readError(json)
  return typeof code === 'string' && isImpersonal(code, 'code') ? `status ${status} "${code}"` : `status ${status}`
}

/** Skips the check if a foreign host's refusal speaks of the account's state, and says what the account needs. */
export function skipIfAccountLacks(run: Run, exchange: Exchange): void {
  const lack = run.target.kind === 'foreign' && accountNeedOf(run.api, exchange)
  if (lack) throw new Skipped(`the account needs ${lack} (${describeRefusal(run, exchange)})`)
}

/** Ends the check unless a request that should have worked did. `excuse` explains a 4xx that is not the host's fault. */
export function requireSuccess(run: Run, exchange: JudgedExchange, excuse?: string): void {
  const { operation, status, succeeded } = exchange
  if (succeeded) return
  const refusal = describeRefusal(run, exchange)
  const expected = `status ${Object.keys(operation.successes).join(' or ')}`
  if (status >= 500) fail(exchange, { check: 'not_a_server_error', expected, received: refusal })

  if (run.target.kind === 'foreign') {
    if (status === 401)
      throw new Unfinished(`the host refused the credentials: ${operation.id} got ${refusal}`, run.successes.size === 0)
    skipIfAccountLacks(run, exchange)
    if (status === 402 || status === 403) throw new Skipped(`this account may not call ${operation.id} (${refusal})`)
  }
  const isDeclared = status in (run.api.spec.operations.get(operation.id)?.responses ?? {})
  if (excuse && isDeclared && status >= 400) throw new Skipped(`${excuse} (${refusal})`)
  fail(exchange, { check: 'positive_data_acceptance', expected, received: refusal })
}

/** An operation's example request, with the ids that the run knows. The check is skipped if it lacks a credential. */
export async function exampleRequest(
  run: Run,
  operationId: string,
  overrides: Readonly<Record<string, unknown>> = {},
): Promise<SentRequest> {
  const params = { ...run.knownIds.paramsFor(operationId), ...overrides }
  try {
    const request = await buildRequest(run.api, run.target, operationId, params)
    run.knownIds.requireComplete(operationId, request)
    return request
  } catch (error) {
    throw error instanceof UsageError ? new Skipped(error.message.replace(/\.$/, '')) : error
  }
}

/** Skips a read whose id is unknown, and explains a refusal of one that had to do without some other value. */
export function excuseFor({ knownIds, target }: Run, { id, parameters }: Operation): string | undefined {
  if (target.kind === 'mock') return undefined
  const known = knownIds.paramsFor(id)
  const unknown = parameters.filter(
    (each) => each.in !== 'header' && (each.required || each.requiredWith) && !known[each.name],
  )
  const hint = unknown.map(({ name }) => `--id ${name}=…`).join(' ')
  if (unknown.some((each) => each.in === 'path')) throw new Skipped(`no list showed an id for it; give ${hint}`)
  return hint ? `it needs a value from this account; give ${hint}` : undefined
}

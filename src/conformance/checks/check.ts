import { UsageError } from '../../contract/errors.js'
import { describeMismatch } from '../../contract/mismatch.js'
import type { Evidence } from '../../contract/operation.js'
import type { Exchange, Observation, SentRequest } from '../exchange.js'
import type { Gate, Passage } from '../gate/gate.js'
import type { Stage } from '../report.js'
import { buildRequest } from '../requests.js'
import { preview, type Secrets } from '../secrets.js'
import { Failed, Skipped, Unfinished } from '../stops.js'
import type { Subject } from '../subject.js'
import type { RunOptions, Target } from '../target.js'
import type { KnownIds } from './known-ids.js'

/** What all checks of one service share. */
export interface Run {
  subject: Subject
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
  /** Findings that belong to no single exchange. */
  observations: Observation[]
  /** Put-backs that the check has promised, to be run last first. */
  undos: { what: string; undo: () => Promise<unknown> }[]
}

export interface Check {
  stage: Stage
  name: string
  /** Every operation that it may send. The dry run prints these, and the gate holds the check to them. */
  uses: readonly string[]
  /** A reason not to run it that is known beforehand. */
  skip?: string | undefined
  run(run: Run, trial: Trial): Promise<void>
}

export type Remark = Pick<Observation, 'check' | 'expected' | 'received'> &
  Partial<Pick<Observation, 'pointer' | 'severity'>>

/** Records a finding on an exchange, and ends the check. */
export function fail(exchange: Exchange, remark: Remark): never {
  const { operation, status } = exchange
  exchange.observations.push({ severity: 'failure', pointer: '', ...remark, operationId: operation.id, status })
  throw new Failed(describeMismatch({ pointer: '', ...remark }))
}

/** Whether a host may differ from this part of the spec. A sandbox is built on the guesses, so it is held to them. */
export function isGuess({ target }: Run, part: { 'x-evidence'?: Evidence } | undefined): boolean {
  return target.kind === 'foreign' && part?.['x-evidence'] === 'inferred'
}

export function isGuessedStatus(run: Run, { operation }: Exchange, status: number): boolean {
  return isGuess(run, run.subject.spec.operations.get(operation.id)?.responses[status])
}

/** The status of a refusal, with the vendor's code for it. A host's message is left out: it could quote anything. */
export function describeRefusal({ subject }: Run, { status, json }: Exchange): string {
  const { code } = subject.service.readError(json)
  return typeof code === 'string' ? `status ${status} ${preview(code)}` : `status ${status}`
}

/** Ends the check unless a request that should have worked did. `excuse` explains a 4xx that is not the host's fault. */
export function requireSuccess(run: Run, exchange: Exchange, excuse?: string): void {
  const { operation, status, succeeded } = exchange
  if (succeeded) return
  const refusal = describeRefusal(run, exchange)
  const expected = `status ${Object.keys(operation.successes).join(' or ')}`
  if (status >= 500) fail(exchange, { check: 'not_a_server_error', expected, received: refusal })

  if (run.target.kind === 'foreign') {
    if (status === 401)
      throw new Unfinished(`the host refused the credentials: ${operation.id} got ${refusal}`, run.successes.size === 0)
    if (status === 402 || status === 403) throw new Skipped(`this account may not call ${operation.id} (${refusal})`)
  }
  const isDeclared = status in (run.subject.spec.operations.get(operation.id)?.responses ?? {})
  if (excuse && isDeclared && status >= 400) throw new Skipped(`${excuse} (${refusal})`)
  fail(exchange, { check: 'positive_data_acceptance', expected, received: refusal })
}

/** An operation's example request, with the ids that the run knows. The check is skipped if it lacks a credential. */
export async function exampleRequest(
  run: Run,
  operationId: string,
  overrides: Readonly<Record<string, unknown>> = {},
): Promise<SentRequest> {
  try {
    return await buildRequest(run.subject, run.target, operationId, {
      ...run.knownIds.paramsFor(operationId),
      ...overrides,
    })
  } catch (error) {
    throw error instanceof UsageError ? new Skipped(error.message.replace(/\.$/, '')) : error
  }
}

import { describeMismatch } from '../../contract/mismatch.js'
import type { Evidence, Operation } from '../../contract/operation.js'
import { UsageError } from '../../errors.js'
import { specOf, type LoadedApi } from '../judge/api.js'
import { accountNeedOf, type Exchange, type SentRequest } from '../judge/exchange.js'
import type { Judgement, NewFinding } from '../judge/finding.js'
import { describeOther, isImpersonal, preview } from '../judge/privacy.js'
import type { Secrets } from '../judge/secrets.js'
import type { UnseenFields } from '../judge/unseen-fields.js'
import type { Stage } from '../report.js'
import type { CheckState, Gate, JudgedExchange } from './gate/gate.js'
import { KnownIds } from './known-ids.js'
import { buildRequest } from './requests.js'
import { Failed, Skipped, Unfinished } from './stops.js'
import type { Capabilities, RunOptions, Target } from './target.js'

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
  unseenFields: UnseenFields
  /** The writes of which the host has accepted a probe that it should have refused. */
  acceptedBadWrites: Set<string>
}

/** What one check works with while it runs. */
export interface CheckContext extends Run, CheckState {
  /** Sends a request through the gate. `isAnonymous` says that its credentials are absent or wrong on purpose. */
  send(request: SentRequest, options?: { isAnonymous: boolean }): Promise<JudgedExchange>
  /** Findings that belong to no exchange, such as those on a webhook. */
  judgements: Judgement[]
  /** The reads under way will be sent again if they fail, in case the host lags. */
  willAskAgain: boolean
  /** Steps to run when the check ends, the last one first. */
  cleanUpSteps: { what: string; undo: () => Promise<unknown> }[]
}

/** What is known when checks are planned. No host has been started yet. */
export interface PlanContext {
  api: LoadedApi
  target: Capabilities
  options: RunOptions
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
  run(ctx: CheckContext): Promise<void>
}

/** A check of one operation, before `planProbes` names it. By default it sends only that operation. */
export type Probe = Omit<Check, 'stage' | 'uses'> & Partial<Pick<Check, 'uses'>>

export const EXAMPLE_DOES_NOT_FIT = 'the example does not fit what this host holds'

/** Records a finding on an exchange, and ends the check. */
export function fail({ judgement }: JudgedExchange, finding: NewFinding): never {
  const added = judgement.add(finding)
  throw new Failed(describeMismatch(added), { judgement, finding: added })
}

/** A wrong value, for a finding. On a real account, one that could be personal is only compared with the right one. */
export function showOther({ target }: Run, right: unknown, value: unknown, field: string): string {
  return target.hasRealAccount ? describeOther(right, value, field) : preview(value)
}

/** Whether this part of the spec is a guess that the host is free to differ from. */
export function isGuess({ target }: Run, part: { 'x-evidence'?: Evidence | undefined } | undefined): boolean {
  return !target.isBuiltFromSpec && part?.['x-evidence'] === 'inferred'
}

export function isGuessedStatus(ctx: CheckContext, { operation }: Exchange, status: number): boolean {
  return isGuess(ctx, specOf(ctx.api, operation.id).responses[status])
}

/** The status of a refusal, with the vendor's code for it. The message is left out, since it could quote user data. */
export function describeRefusal({ api }: Run, { status, json }: Exchange): string {
  const { code } = api.service.readError(json)
  return typeof code === 'string' && isImpersonal(code, 'code') ? `status ${status} "${code}"` : `status ${status}`
}

/** Ends the check unless the request succeeded. With a `skipReason`, a 4xx that the spec declares is a skip. */
export function requireSuccess(ctx: CheckContext, exchange: JudgedExchange, skipReason?: string): void {
  const { operation, status, succeeded } = exchange
  if (succeeded) return
  const refusal = describeRefusal(ctx, exchange)
  const expected = `status ${Object.keys(operation.successes).join(' or ')}`
  if (status >= 500) fail(exchange, serverError(ctx, exchange, expected))

  if (ctx.target.hasRealAccount) {
    if (status === 401)
      throw new Unfinished(`the host refused the credentials: ${operation.id} got ${refusal}`, ctx.successes.size === 0)
    const need = accountNeedOf(ctx.api, exchange)
    if (need) throw new Skipped(`the account needs ${need} (${refusal})`)
    if (status === 402 || status === 403) throw new Skipped(`this account may not call ${operation.id} (${refusal})`)
  }
  const { responses, body } = specOf(ctx.api, operation.id)
  const isDeclared = status in responses
  if (skipReason && isDeclared && status >= 400) throw new Skipped(`${skipReason} (${refusal})`)
  const mayBeOurGuess = [400, 415, 422].includes(status) && isGuess(ctx, body)
  const severity = mayBeOurGuess ? 'drift' : 'failure'
  fail(exchange, { check: 'positive_data_acceptance', severity, expected, received: refusal })
}

/** The finding for a 5xx. `rule` is the one that the request broke or only just kept, if any. */
export function serverError(run: Run, exchange: Exchange, expected: string, rule?: string): NewFinding {
  const cause = rule ? (`server_error:${rule}` as const) : 'server_error'
  return { check: 'not_a_server_error', expected, received: describeRefusal(run, exchange), cause }
}

/** An operation's example request, with the ids that the run knows. The check is skipped if it lacks a credential. */
export async function exampleRequest(
  ctx: CheckContext,
  operationId: string,
  overrides: Readonly<Record<string, unknown>> = {},
): Promise<SentRequest> {
  const params = { ...ctx.knownIds.paramsFor(operationId), ...overrides }
  try {
    const request = await buildRequest(ctx.api, ctx.target, operationId, params)
    ctx.knownIds.requireComplete(operationId, request)
    return request
  } catch (error) {
    throw error instanceof UsageError ? new Skipped(error.message.replace(/\.$/, '')) : error
  }
}

/**
 * The reason to give if a read is refused because the run knows no real value for one of its parameters. If the
 * missing value is part of the path, the check is skipped at once.
 */
export function missingIdReason({ knownIds, target }: Run, { id, parameters }: Operation): string | undefined {
  if (!target.keepsState) return undefined
  const known = knownIds.paramsFor(id)
  const unknown = parameters.filter(
    (each) => each.in !== 'header' && (each.required || each.requiredWith) && !known[each.name],
  )
  const hint = unknown.map(({ name }) => `--id ${name}=…`).join(' ')
  if (unknown.some((each) => each.in === 'path')) throw new Skipped(`no list showed an id for it; give ${hint}`)
  return hint ? `it needs a value from this account; give ${hint}` : undefined
}

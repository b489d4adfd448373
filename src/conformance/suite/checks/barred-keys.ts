import { acceptedMethods, allowsAnonymous, authHeaders } from '../../../client/auth.js'
import type { AuthMethod, Service } from '../../../client/service.js'
import type { Operation } from '../../../contract/operation.js'
import { falseCredentials } from '../../../spec/false-credentials.js'
import { specOf } from '../../judge/api.js'
import type { Exchange, SentRequest } from '../../judge/exchange.js'
import type { NewFinding } from '../../judge/finding.js'
import { schemesShownBy } from '../../judge/parameters.js'
import { describeRefusal, isGuessedStatus, serverError, type CheckContext, type Run } from '../check.js'
import { buildRequest, credentialHeaders, withoutHeaders } from '../requests.js'

/** A real credential, ready to be sent. */
export interface Key {
  headers: Record<string, string>
  /** The security schemes that it satisfies. */
  schemes: readonly string[]
  /** If this is absent, it has every scope. */
  scopes?: readonly string[] | undefined
}

export async function keyOf(
  service: Service,
  method: AuthMethod,
  credentials: Readonly<Record<string, string>>,
): Promise<Key> {
  const headers = await authHeaders(
    service.contract,
    { method, schemes: method.schemes },
    { get: (option) => credentials[option] },
  )
  const shown = schemesShownBy(service.contract, { headers }).filter((scheme) => method.schemes.includes(scheme))
  // A key without a known prefix could belong to any of its method's schemes.
  return { headers, schemes: shown.length > 0 ? shown : method.schemes }
}

/** Whether a key meets none of an operation's security requirements. */
export function isBarred(operation: Operation, { schemes, scopes }: Omit<Key, 'headers'>): boolean {
  const meets = ([scheme, asked]: [string, readonly string[]]): boolean =>
    schemes.includes(scheme) && asked.every((scope) => scopes?.includes(scope) ?? true)
  return (
    !allowsAnonymous(operation) && !operation.security.some((requirement) => Object.entries(requirement).every(meets))
  )
}

/** An operation's example, as `method` would send it, with this key in place of that method's credentials. */
export async function requestWith(
  ctx: CheckContext,
  operation: Operation,
  { headers }: Key,
  method?: string,
): Promise<SentRequest> {
  const { api, target, knownIds } = ctx
  const standIn = { ...target, credentials: falseCredentials(api.service, target.credentials) }
  const auth = method ?? [...acceptedMethods(api.service, operation).keys()][0]
  const request = await buildRequest(api, standIn, operation.id, knownIds.paramsFor(operation.id), auth)
  return { ...request, headers: { ...withoutHeaders(request, credentialHeaders(api.service)).headers, ...headers } }
}

/** A vendor's host may validate the request before it looks at the key, so any 4xx from it counts as a refusal. */
export function refusesKey({ target }: Run, { status }: Exchange): boolean {
  return target.isBuiltFromSpec ? status === 401 || status === 403 : status >= 400 && status < 500
}

/** Sends an operation with a key that is barred from it, and records a finding unless the host refuses the key. */
export async function expectRefusal(ctx: CheckContext, operation: Operation, key: Key): Promise<void> {
  const exchange = await ctx.send(await requestWith(ctx, operation, key))
  const { succeeded, judgement } = exchange
  if (refusesKey(ctx, exchange)) return
  const lacksScope = !isBarred(operation, { schemes: key.schemes })
  // A vendor that does not document its 401 may also accept more kinds of key than it lists.
  const mayTakeMore = !lacksScope && isGuessedStatus(ctx, exchange, 401)
  const isGuessedSecurity = !ctx.target.isBuiltFromSpec && specOf(ctx.api, operation.id).source['x-guessed-security']
  const isGuess = succeeded && (mayTakeMore || isGuessedSecurity)
  const finding = lacksScope
    ? notRefused(ctx, exchange, 'a refusal of a key that lacks the scope', 'missing_scope')
    : notRefused(ctx, exchange, 'a refusal of a key of the wrong kind', 'wrong_kind')
  judgement.add({ ...finding, severity: isGuess ? 'drift' : 'failure' })
}

/** The finding for bad credentials that were not refused as such. Only a success shows that they were ignored. */
export function notRefused(run: Run, exchange: Exchange, expected: string, fault: string): NewFinding {
  const { status } = exchange
  if (status >= 500) return serverError(run, exchange, expected, fault)
  const received = describeRefusal(run, exchange)
  if (status >= 400) return { check: 'status_code_conformance', expected, received, cause: `status:${status}` }
  return { check: 'ignored_auth', expected, received, cause: `ignored_auth:${fault}` }
}

/** See `ScenarioTools.expectBarred`. */
export async function expectBarred(
  ctx: CheckContext,
  credentials: Readonly<Record<string, string>>,
  scopes: readonly string[],
  only: string | undefined,
): Promise<void> {
  const { service } = ctx.api
  const method = Object.values(service.authMethods).find(({ needs }) => needs.every((each) => credentials[each]))
  if (!method) throw new Error('These credentials make no key.')
  for (const [option, value] of Object.entries(credentials))
    if (!service.credentials[option]?.public) ctx.secrets.add(value, option)
  const key = { ...(await keyOf(service, method, credentials)), scopes }

  for (const operation of ctx.uses.flatMap((id) => service.contract.operations[id] ?? [])) {
    const isWanted =
      only === undefined || operation.security.some((requirement) => Object.values(requirement).flat().includes(only))
    const isHarmless = !ctx.target.hasRealAccount || operation.effect === 'read'
    if (isWanted && isHarmless && isBarred(operation, key)) await expectRefusal(ctx, operation, key)
  }
}

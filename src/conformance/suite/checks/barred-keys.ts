import { acceptedMethods, allowsAnonymous, authHeaders } from '../../../client/auth.js'
import type { AuthMethod, Service } from '../../../client/service.js'
import type { Operation } from '../../../contract/operation.js'
import { falseCredentials } from '../../../spec/example-request.js'
import type { Exchange, SentRequest } from '../../judge/exchange.js'
import { schemesShownBy } from '../../judge/parameters.js'
import { describeRefusal, isGuessedStatus, type Run, type Trial } from '../check.js'
import { buildRequest, credentialHeaders, withoutHeaders } from '../requests.js'

/** A real credential, ready to be sent. */
export interface Key {
  headers: Record<string, string>
  /** The security schemes that it satisfies. */
  schemes: readonly string[]
  /** All of them, if this is absent. */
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
  // A key of an unknown form could be of any kind that its method covers.
  return { headers, schemes: shown.length > 0 ? shown : method.schemes }
}

/** Whether the spec lets a key call an operation in none of its ways. */
export function isBarred(operation: Operation, { schemes, scopes }: Omit<Key, 'headers'>): boolean {
  const meets = ([scheme, asked]: [string, readonly string[]]): boolean =>
    schemes.includes(scheme) && asked.every((scope) => scopes?.includes(scope) ?? true)
  return !allowsAnonymous(operation) && !operation.security.some((way) => Object.entries(way).every(meets))
}

/** An operation's example, as `method` would send it, with this key in place of that method's credentials. */
export async function requestWith(
  run: Run,
  operation: Operation,
  { headers }: Key,
  method?: string,
): Promise<SentRequest> {
  const { api, target, knownIds } = run
  const standIn = { ...target, credentials: falseCredentials(api.service, target.credentials) }
  const auth = method ?? [...acceptedMethods(api.service, operation).keys()][0]
  const request = await buildRequest(api, standIn, operation.id, knownIds.paramsFor(operation.id), auth)
  return { ...request, headers: { ...withoutHeaders(request, credentialHeaders(api.service)).headers, ...headers } }
}

/** A foreign host may find fault with a request before it looks at the key, so any 4xx of its will do. */
export function refusesKey({ target }: Run, { status }: Exchange): boolean {
  return target.kind === 'foreign' ? status >= 400 && status < 500 : status === 401 || status === 403
}

/** Sends an operation with a key that is barred from it, and records a finding unless the host refuses the key. */
export async function expectRefusal(run: Run, trial: Trial, operation: Operation, key: Key): Promise<void> {
  const exchange = await run.gate.send(trial, await requestWith(run, operation, key))
  const { succeeded, judgement } = exchange
  if (refusesKey(run, exchange)) return
  const lacksScope = !isBarred(operation, { schemes: key.schemes })
  // A vendor that does not say how it refuses a key may not have listed every kind that it takes.
  const isGuess = !lacksScope && succeeded && isGuessedStatus(run, exchange, 401)
  judgement.add({
    check: 'ignored_auth',
    severity: isGuess ? 'drift' : 'failure',
    expected: `a refusal of a key ${lacksScope ? 'that lacks the scope' : 'of the wrong kind'}`,
    received: describeRefusal(run, exchange),
  })
}

/** See `Script.expectBarred`. */
export async function expectBarred(
  run: Run,
  trial: Trial,
  credentials: Readonly<Record<string, string>>,
  scopes: readonly string[],
  only: string | undefined,
): Promise<void> {
  const { service } = run.api
  const method = Object.values(service.authMethods).find(({ needs }) => needs.every((each) => credentials[each]))
  if (!method) throw new Error('These credentials make no key.')
  for (const [option, value] of Object.entries(credentials))
    if (!service.credentials[option]?.public) run.secrets.add(value, option)
  const key = { ...(await keyOf(service, method, credentials)), scopes }

  for (const operation of trial.uses.flatMap((id) => service.contract.operations[id] ?? [])) {
    const isWanted = only === undefined || operation.security.some((way) => Object.values(way).flat().includes(only))
    const isHarmless = run.target.kind !== 'foreign' || operation.effect === 'read'
    if (isWanted && isHarmless && isBarred(operation, key)) await expectRefusal(run, trial, operation, key)
  }
}

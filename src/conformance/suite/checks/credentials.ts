import { acceptedMethods, allowsAnonymous } from '../../../client/auth.js'
import type { AuthMethod } from '../../../client/service.js'
import type { Operation } from '../../../contract/operation.js'
import { falseCredentials } from '../../../spec/false-credentials.js'
import type { SentRequest } from '../../judge/exchange.js'
import {
  describeRefusal,
  fail,
  type Check,
  type CheckContext,
  type PlanContext,
  type Probe,
  type Run,
} from '../check.js'
import { buildRequest, credentialHeaders, withoutHeaders } from '../requests.js'
import type { LoadedSuite } from '../scenario/define.js'
import { Skipped } from '../stops.js'
import type { Capabilities, Target } from '../target.js'
import { expectRefusal, isBarred, keyOf, notRefused, refusesKey, requestWith } from './barred-keys.js'

const MOCK_TAKES_ANY = 'a mock takes any credential'

/** Sends an operation without credentials, and with false ones of each kind. */
export function falseCredentialProbes(
  { api, target: { checksCredentials } }: PlanContext,
  operation: Operation,
): Probe[] {
  if (allowsAnonymous(operation)) return []
  const methods = [...acceptedMethods(api.service, operation).keys()]

  const probe =
    (fault: string, method: string | undefined, change: (request: SentRequest) => SentRequest) =>
    async (ctx: CheckContext) => {
      const target = { ...ctx.target, credentials: falseCredentials(api.service, ctx.target.credentials) }
      const request = await buildRequest(api, target, operation.id, ctx.knownIds.paramsFor(operation.id), method)
      const exchange = await ctx.send(change(request), { isAnonymous: true })
      if (exchange.status === 401 || exchange.status === 403) return
      const received = describeRefusal(ctx, exchange)
      // It is a refusal, but nothing shows that the credentials were its reason.
      if (refusesKey(ctx, exchange)) throw new Skipped(`it was refused, perhaps for another reason (${received})`)
      fail(exchange, notRefused(ctx, exchange, 'status 401', fault))
    }

  return [
    {
      name: 'without credentials',
      isAnonymous: true,
      run: probe('no_credentials', methods[0], (request) => withoutHeaders(request, credentialHeaders(api.service))),
    },
    ...methods.map((method) => ({
      name: `with a wrong ${method}`,
      isAnonymous: true,
      skip: checksCredentials ? undefined : MOCK_TAKES_ANY,
      run: probe('false_credentials', method, (request) => request),
    })),
  ]
}

type KeyCheck = Pick<Check, 'name' | 'uses' | 'run' | 'requests' | 'isAnonymous'>

/** Sends the run's real credentials where they must not work: to operations that need another kind, and expired. */
export function planRealKeyChecks(api: LoadedSuite, target: Capabilities): Check[] {
  // A real account gets only reads, since a vendor that accepts the key after all would carry out a write.
  const operations = Object.values(api.service.contract.operations).filter(
    (operation) => !allowsAnonymous(operation) && (!target.hasRealAccount || operation.effect === 'read'),
  )
  const skip = target.checksCredentials ? undefined : MOCK_TAKES_ANY
  return [...wrongKinds(api, operations), ...wrongTimes(api, operations)]
    .filter(({ uses }) => uses.length > 0)
    .map((check) => ({ ...check, stage: 'probe', skip }))
}

function wrongKinds({ service }: LoadedSuite, operations: Operation[]): KeyCheck[] {
  return Object.entries(service.authMethods).map(([name, method]) => {
    // If one method takes several kinds of key, told apart by prefix, the plan cannot know which kind the user has.
    const hasKinds = method.schemes.every((scheme) => service.contract.securitySchemes[scheme]?.keyPrefixes)
    const kinds = hasKinds ? method.schemes.map((scheme) => [scheme]) : [method.schemes]
    const barredFor = (schemes: readonly string[]): Operation[] =>
      operations.filter((each) => isBarred(each, { schemes }))
    return {
      name: `a real ${name} is refused where another kind is needed`,
      uses: [...new Set(kinds.flatMap(barredFor))].map(({ id }) => id),
      requests: barredFor(kinds[0] ?? []).length,
      async run(ctx) {
        const credentials = requireCredentials(ctx, method)
        const key = await keyOf(service, method, credentials)
        // A user may have put one key in the variables of two kinds.
        const sameKey = Object.values(service.authMethods).filter(
          (other) =>
            other !== method &&
            other.needs.every((option) => method.needs.some((own) => credentials[own] === credentials[option])),
        )
        const barred = barredFor([...key.schemes, ...sameKey.flatMap(({ schemes }) => schemes)])
        if (barred.length === 0) throw new Skipped('each operation that may be sent takes this kind of key')
        for (const operation of barred) await expectRefusal(ctx, operation, key)
      },
    }
  })
}

function wrongTimes({ service, signing }: LoadedSuite, operations: Operation[]): KeyCheck[] {
  const method = signing && service.authMethods[signing.method]
  if (!method) return []
  const signed = operations.filter((operation) => acceptedMethods(service, operation).has(signing.method))
  // Even if this machine's clock is off by a whole window, the signature is outside of it.
  const offset = 2 * signing.windowSeconds + 1

  return Object.entries({ 'a stale signature': -offset, 'a signature from the future': offset }).map(
    ([what, seconds]) => ({
      name: `${what} is refused`,
      uses: signed.map(({ id }) => id),
      isAnonymous: true,
      async run(ctx) {
        const sign = (...credentials: string[]) =>
          signing.signAt(Math.floor(Date.now() / 1000) + seconds, ...credentials)
        for (const operation of signed) {
          const key = await keyOf(service, { ...method, sign }, requireCredentials(ctx, method))
          const exchange = await ctx.send(await requestWith(ctx, operation, key, signing.method), { isAnonymous: true })
          if (refusesKey(ctx, exchange)) continue
          exchange.judgement.add(notRefused(ctx, exchange, `a refusal of ${what}`, 'signature_time'))
        }
      },
    }),
  )
}

function requireCredentials({ api, target: { credentials } }: Run, { needs }: AuthMethod): Target['credentials'] {
  const lacking = needs.filter((option) => !credentials[option])
  const variables = lacking.map((option) => api.service.credentials[option]?.variable)
  if (lacking.length > 0) throw new Skipped(`it needs a credential: set ${variables.join(' and ')}`)
  return credentials
}

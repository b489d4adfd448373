import { acceptedMethods, allowsAnonymous } from '../../../client/auth.js'
import type { AuthMethod } from '../../../client/service.js'
import type { Operation } from '../../../contract/operation.js'
import { describeRefusal, type Check, type Run } from '../check.js'
import type { LoadedSuite } from '../scenario/define.js'
import { Skipped } from '../stops.js'
import type { Target } from '../target.js'
import { expectRefusal, isBarred, keyOf, refusesKey, requestWith } from './barred-keys.js'

type KeyCheck = Pick<Check, 'name' | 'uses' | 'run' | 'requests' | 'isAnonymous'>

/** The run's own credentials where they must not work: on operations of another kind, and signed for another time. */
export function planRealKeys(api: LoadedSuite, { kind }: Pick<Target, 'kind'>): Check[] {
  // A vendor may take more kinds of key than it lists, and would then carry out a write.
  const operations = Object.values(api.service.contract.operations).filter(
    (operation) => !allowsAnonymous(operation) && (kind !== 'foreign' || operation.effect === 'read'),
  )
  const skip = kind === 'mock' ? 'a mock takes any credential' : undefined
  return [...wrongKinds(api, operations), ...wrongTimes(api, operations)]
    .filter(({ uses }) => uses.length > 0)
    .map((check) => ({ ...check, stage: 'probe', skip }))
}

function wrongKinds({ service }: LoadedSuite, operations: Operation[]): KeyCheck[] {
  return Object.entries(service.authMethods).map(([name, method]) => {
    // Where prefixes tell a method's keys apart, only the key itself says which kind it is.
    const hasKinds = method.schemes.every((scheme) => service.contract.securitySchemes[scheme]?.keyPrefixes)
    const kinds = hasKinds ? method.schemes.map((scheme) => [scheme]) : [method.schemes]
    const barredFor = (schemes: readonly string[]): Operation[] =>
      operations.filter((each) => isBarred(each, { schemes }))
    return {
      name: `a real ${name} is refused where another kind is needed`,
      uses: [...new Set(kinds.flatMap(barredFor))].map(({ id }) => id),
      requests: barredFor(kinds[0] ?? []).length,
      async run(run, trial) {
        const credentials = requireHeld(run, method)
        const key = await keyOf(service, method, credentials)
        // A user may have put one key in the variables of two kinds.
        const twins = Object.values(service.authMethods).filter(
          (other) =>
            other !== method &&
            other.needs.every((option) => method.needs.some((own) => credentials[own] === credentials[option])),
        )
        const barred = barredFor([...key.schemes, ...twins.flatMap(({ schemes }) => schemes)])
        if (barred.length === 0) throw new Skipped('each operation that may be sent takes this kind of key')
        for (const operation of barred) await expectRefusal(run, trial, operation, key)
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
      async run(run, trial) {
        const sign = (...credentials: string[]) =>
          signing.signAt(Math.floor(Date.now() / 1000) + seconds, ...credentials)
        for (const operation of signed) {
          const key = await keyOf(service, { ...method, sign }, requireHeld(run, method))
          const exchange = await run.gate.send(trial, await requestWith(run, operation, key, signing.method), false)
          if (refusesKey(run, exchange)) continue
          exchange.judgement.add({
            check: 'ignored_auth',
            expected: `a refusal of ${what}`,
            received: describeRefusal(run, exchange),
          })
        }
      },
    }),
  )
}

function requireHeld({ api, target: { credentials } }: Run, { needs }: AuthMethod): Target['credentials'] {
  const lacking = needs.filter((option) => !credentials[option])
  const variables = lacking.map((option) => api.service.credentials[option]?.variable)
  if (lacking.length > 0) throw new Skipped(`it needs a credential: set ${variables.join(' and ')}`)
  return credentials
}

import { acceptedMethods, allowsAnonymous } from '../../../client/auth.js'
import type { Operation } from '../../../contract/operation.js'
import { falseCredentials } from '../../../spec/example-request.js'
import type { LoadedApi } from '../../judge/api.js'
import type { SentRequest } from '../../judge/exchange.js'
import { describeRefusal, fail, isGuessedStatus, type Run, type Trial } from '../check.js'
import { buildRequest, credentialHeaders, withoutHeaders } from '../requests.js'
import { Skipped } from '../stops.js'
import type { Target } from '../target.js'
import type { Probe } from './probe.js'

/** An operation without credentials, and with false ones. */
export function falseCredentialProbes(api: LoadedApi, operation: Operation, kind: Target['kind']): Probe[] {
  if (allowsAnonymous(operation)) return []
  const methods = [...acceptedMethods(api.service, operation).keys()]

  const probe =
    (method: string | undefined, change: (request: SentRequest) => SentRequest) => async (run: Run, trial: Trial) => {
      const target = { ...run.target, credentials: falseCredentials(api.service, run.target.credentials) }
      const request = await buildRequest(api, target, operation.id, run.knownIds.paramsFor(operation.id), method)
      const exchange = await run.gate.send(trial, change(request), false)
      if (exchange.status === 401 || exchange.status === 403) return
      const received = describeRefusal(run, exchange)
      // It is a refusal, but nothing shows that the credentials were its reason.
      if (exchange.status >= 400 && exchange.status < 500 && isGuessedStatus(run, exchange, 401))
        throw new Skipped(`it was refused, perhaps for another reason (${received})`)
      fail(exchange, { check: 'ignored_auth', expected: 'status 401', received })
    }

  return [
    {
      name: 'without credentials',
      isAnonymous: true,
      run: probe(methods[0], (request) => withoutHeaders(request, credentialHeaders(api.service))),
    },
    ...methods.map((method) => ({
      name: `with a wrong ${method}`,
      isAnonymous: true,
      skip: kind === 'mock' ? 'a mock takes any credential' : undefined,
      run: probe(method, (request) => request),
    })),
  ]
}

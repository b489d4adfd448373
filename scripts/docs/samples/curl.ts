import type { LoadedApi } from '../../../src/conformance/judge/api.js'
import type { SentRequest } from '../../../src/conformance/judge/exchange.js'
import { Secrets } from '../../../src/conformance/judge/secrets.js'
import { curlFor } from '../../../src/conformance/suite/curl.js'
import { buildRequest } from '../../../src/conformance/suite/requests.js'
import { JSON_TYPE } from '../../../src/contract/media-type.js'
import type { Operation } from '../../../src/contract/operation.js'
import type { SpecOperation } from '../../../src/spec/operations.js'
import { parseJson, valueAt } from '../../../src/util/json.js'
import { exampleCall } from './example-call.js'

const KEY_VARIABLE = 'IDEMPOTENCY_KEY'

/** A curl command for the request that our client would send for an operation's example. Nothing is sent. */
export async function curlSample(
  api: LoadedApi,
  source: SpecOperation,
  baseUrl = api.service.contract.serverUrl,
): Promise<string> {
  const { operation, params, credentials, download } = exampleCall(api, source)
  const request = await buildRequest(api, { baseUrl, credentials }, operation.id, params)
  const json = typeof request.body === 'string' ? parseJson(request.body) : undefined

  const variables = new Secrets()
  for (const [option, { variable }] of Object.entries(api.service.credentials)) {
    variables.add(credentials[option], variable)
  }
  // With a fixed idempotency key, someone who edits the sample and runs it again would get the first reply back.
  const key = idempotencyKeyOf(operation, request, json)
  variables.add(key, KEY_VARIABLE)

  const body = json === undefined ? request.body : JSON.stringify(json, undefined, 2).replaceAll('\n', '\n  ')
  const { setup, command } = await curlFor(api, { ...request, body }, variables)
  const flags = [
    redirectsUnlessAskedForJson(operation) && `-H 'Accept: ${JSON_TYPE}'`,
    operation.stream && '--no-buffer',
    download && `--output ${download}`,
  ]
  const keySetup = key === undefined ? [] : [`${KEY_VARIABLE}=$(openssl rand -hex 16)`]
  const [start, ...rest] = command
  return [...keySetup, ...setup, [start, ...flags, ...rest].filter(Boolean).join(' \\\n  ')].join('\n')
}

function idempotencyKeyOf({ idempotency }: Operation, { headers }: SentRequest, json: unknown): unknown {
  if (!idempotency) return undefined
  return idempotency.in === 'header' ? headers[idempotency.name.toLowerCase()] : valueAt(json, `/${idempotency.name}`)
}

function redirectsUnlessAskedForJson({ successes }: Operation): boolean {
  return (
    Object.keys(successes).some((status) => status.startsWith('3')) &&
    Object.values(successes).flat().includes(JSON_TYPE)
  )
}

import { createServiceClient, prepareRequest } from '../../client/create-client.js'
import type { ClientOptions } from '../../client/options.js'
import type { Service } from '../../client/service.js'
import { mediaTypeOf, MULTIPART } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import { exampleHeaders, exampleParams } from '../../spec/examples.js'
import { isRecord } from '../../util/json.js'
import { specOf, type LoadedApi } from '../judge/api.js'
import type { SentRequest } from '../judge/exchange.js'
import { newRunName } from './run-name.js'
import type { Target } from './target.js'

/** A client whose replies are the judge's business alone, and whose limits are the gate's. */
export function clientFor<Client>(
  service: Service,
  target: Pick<Target, 'baseUrl' | 'credentials'>,
  options: ClientOptions,
): Client {
  const settings = { baseUrl: target.baseUrl, validate: 'off', maxRetries: 0, timeoutMs: Infinity } as const
  return createServiceClient<Client, object>(service, { ...target.credentials, ...settings, ...options })
}

/** An operation's example as a client's argument. For a foreign host it has the spec's trial values, with a new name. */
export function exampleFor(
  { spec }: Pick<LoadedApi, 'spec'>,
  { kind }: Partial<Pick<Target, 'kind'>>,
  operationId: string,
): Record<string, unknown> {
  const source = specOf({ spec }, operationId)
  const params = exampleParams(spec.document, source)
  const values = kind === 'foreign' && source.body?.['x-trial-values']
  if (!values) return params
  return {
    ...params,
    body: mergePatch(params.body, JSON.parse(JSON.stringify(values).replaceAll('{name}', newRunName()))),
  }
}

/** RFC 7396. */
function mergePatch(value: unknown, patch: unknown): unknown {
  if (!isRecord(patch)) return patch
  const base = isRecord(value) ? value : {}
  const patched = Object.entries(patch).map(([key, each]) => [key, mergePatch(base[key], each)] as const)
  return Object.fromEntries(
    Object.entries({ ...base, ...Object.fromEntries(patched) }).filter(([key]) => patch[key] !== null),
  )
}

/** The request that the typed client makes of an operation's example. Nothing is sent. Throws its `UsageError`s. */
export async function buildRequest(
  { service, spec }: Pick<LoadedApi, 'service' | 'spec'>,
  target: Pick<Target, 'baseUrl' | 'credentials'> & Partial<Pick<Target, 'kind'>>,
  operationId: string,
  overrides: Readonly<Record<string, unknown>> = {},
  auth?: string,
): Promise<SentRequest> {
  const source = specOf({ spec }, operationId)
  // A header that a credential fills must have the user's value, not the example's.
  const headers = Object.entries(exampleHeaders(source)).filter(
    ([name]) => typeof service.headerParameters?.[name] !== 'string',
  )
  const params = { ...exampleFor({ spec }, target, operationId), ...overrides }
  const operation = service.contract.operations[operationId] as Operation
  const clientOptions = { ...target.credentials, baseUrl: target.baseUrl }
  return await prepareRequest(service, clientOptions, operation, params, { headers: Object.fromEntries(headers), auth })
}

/** A request's body as text or, if it is multipart, as fields. */
export async function readableBody({ body, headers }: SentRequest): Promise<string | FormData | undefined> {
  if (body === undefined || typeof body === 'string') return body
  const response = new Response(body, { headers })
  return mediaTypeOf(headers['content-type']) === MULTIPART ? response.formData() : response.text()
}

/** The headers that carry credentials, in lower case. */
export function credentialHeaders({ contract }: Service): string[] {
  const names = Object.values(contract.securitySchemes).map(({ in: place, name = '' }) =>
    place === 'header' ? name.toLowerCase() : place === 'bearer' ? 'authorization' : 'cookie',
  )
  return [...new Set(names)]
}

export function withoutHeaders(request: SentRequest, names: readonly string[]): SentRequest {
  return {
    ...request,
    headers: Object.fromEntries(Object.entries(request.headers).filter(([name]) => !names.includes(name))),
  }
}

import { randomBytes } from 'node:crypto'
import { prepareRequest } from '../../client/create-client.js'
import type { Service } from '../../client/service.js'
import type { Operation } from '../../contract/operation.js'
import { headerOf } from '../../contract/service.js'
import { parseBody, type ParsedBody } from '../../node/parse-body.js'
import { exampleHeaders, exampleParams } from '../../spec/examples.js'
import { isRecord, mapValues } from '../../util/json.js'
import { type LoadedApi, specOf } from '../judge/api.js'
import type { SentRequest } from '../judge/exchange.js'
import type { Target } from './target.js'

/** Starts the name of everything that a run creates, so that the user and the clean-up can find it. */
export const NAME_PREFIX = 'api-quartet-'
const RUN_NAME = new RegExp(`${NAME_PREFIX}[\\da-f]{8}`)

/** A name that the account cannot have already, in lower-case letters, digits and hyphens. */
export function newRunName(): string {
  return NAME_PREFIX + randomBytes(4).toString('hex')
}

export function hasRunName(value: unknown): boolean {
  return typeof value === 'string' && RUN_NAME.test(value)
}

/** The first run name in a request's URL or body. */
export function runNameIn({ url, body = '' }: SentRequest): string | undefined {
  return RUN_NAME.exec(`${url} ${typeof body === 'string' ? body : new TextDecoder().decode(body)}`)?.[0]
}

/** An operation's example, with the values that `x-trial-values` gives for a real account, and a new run name. */
export function safeExample(api: Pick<LoadedApi, 'spec'>, operationId: string): Record<string, unknown> {
  const source = specOf(api, operationId)
  const params = exampleParams(api.spec.document, source)
  const values = source.body?.['x-trial-values']
  if (!values) return params
  const patch: unknown = JSON.parse(JSON.stringify(values).replaceAll('{name}', newRunName()))
  return { ...params, body: mergePatch(params.body, patch) }
}

/** A JSON merge patch (RFC 7396), in which null removes a field. */
function mergePatch(value: unknown, patch: unknown): unknown {
  if (!isRecord(patch)) return patch
  const base = isRecord(value) ? value : {}
  const merged = { ...base, ...mapValues(patch, (each, key) => mergePatch(base[key], each)) }
  return Object.fromEntries(Object.entries(merged).filter(([key]) => patch[key] !== null))
}

/** The request that the typed client would send for an operation's example. Throws the client's `UsageError`s. */
export async function buildRequest(
  { service, spec }: Pick<LoadedApi, 'service' | 'spec'>,
  { baseUrl, credentials, hasRealAccount }: Pick<Target, 'baseUrl' | 'credentials'> & Partial<Target>,
  operationId: string,
  overrides: Readonly<Record<string, unknown>> = {},
  auth?: string,
): Promise<SentRequest> {
  const source = specOf({ spec }, operationId)
  // A header that a credential fills must have the user's value, not the example's.
  const headers = Object.entries(exampleHeaders(source)).filter(
    ([name]) => typeof service.headerParameters?.[name] !== 'string',
  )
  const example = hasRealAccount ? safeExample({ spec }, operationId) : exampleParams(spec.document, source)
  const operation = service.contract.operations[operationId] as Operation
  const options = { headers: Object.fromEntries(headers), auth }
  return await prepareRequest(service, { ...credentials, baseUrl }, operation, { ...example, ...overrides }, options)
}

/** A request's body as its host will read it. Undefined if there is none, or if it is malformed. */
export async function parseRequestBody(
  { body, headers }: SentRequest,
  operation?: Operation,
): Promise<ParsedBody | undefined> {
  if (body === undefined) return undefined
  const bytes = typeof body === 'string' ? Buffer.from(body) : new Uint8Array(body)
  const parsed = await parseBody(bytes, headers['content-type'], operation?.body)
  return 'error' in parsed ? undefined : parsed
}

/** The headers that carry credentials, in lower case. */
export function credentialHeaders({ contract }: Service): string[] {
  return Object.values(contract.securitySchemes).map(headerOf)
}

export function withoutHeaders(request: SentRequest, names: readonly string[]): SentRequest {
  const kept = Object.entries(request.headers).filter(([name]) => !names.includes(name))
  return { ...request, headers: Object.fromEntries(kept) }
}

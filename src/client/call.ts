import type { DriftHandler } from '../contract/drift.js'
import { UsageError } from '../contract/errors.js'
import { addHeaders } from '../contract/headers.js'
import { isRecord } from '../contract/json.js'
import { EVENT_STREAM } from '../contract/media-type.js'
import type { Operation } from '../contract/operation.js'
import { type Authentication, createAuthChooser } from './auth.js'
import { encodeBody, type EncodedBody } from './body.js'
import type { Credentials } from './credentials.js'
import { chooseIdempotencyKey } from './idempotency.js'
import { type CallOptions, checkLimits, type ClientOptions, defaults, type Fetch } from './options.js'
import type { Service } from './service.js'
import { buildUrl } from './url.js'

/** A client's settings. It stays in closures, out of reach of `console.log(client)`. */
export interface ClientState {
  service: Service
  options: ClientOptions
  credentials: Credentials
  baseUrl: string
  fetch: Fetch
  onMismatch: DriftHandler | undefined
}

/** What all attempts of one call share. */
export interface Call {
  client: ClientState
  operation: Operation
  url: string
  authentication: Authentication | undefined
  headers: Record<string, string>
  body: EncodedBody | Promise<EncodedBody> | undefined
  idempotencyKey: string | undefined
  /** Secrets that travel in the body, which errors must hide as they hide the credentials. */
  secrets?: readonly string[]
  streams: boolean
  /** The successes that can answer this request. */
  successes: Operation['successes']
  signal: AbortSignal | undefined
  timeoutMs: number
  maxRetries: number
  /** Whether any attempt so far could have reached the server. */
  mayHaveArrived: boolean
}

export type Params = Readonly<Record<string, unknown>>

/** Makes the function that turns one operation's arguments into a call, or throws a `UsageError`. */
export function createCallBuilder(
  client: ClientState,
  operation: Operation,
): (params: Params, options: CallOptions & { auth?: string }) => Call {
  const { id: operationId, idempotency, stream, timeoutSeconds } = operation
  const chooseAuth = createAuthChooser(client.service, operation, client.credentials)
  const mediaTypes = new Set(Object.values(operation.successes).flat())
  const accept = [...mediaTypes].filter((each) => each !== EVENT_STREAM).join(', ') || '*/*'

  return (params, options) => {
    if (!isRecord(params)) throw new UsageError(`${operationId} takes an object of parameters.`, { operationId })
    checkLimits(options)
    const url = buildUrl(client.baseUrl, operation, params)
    const authentication = chooseAuth(params, options.auth)

    let { body } = params
    const streams = !!stream && (!stream.requestField || (isRecord(body) && body[stream.requestField] === true))
    const headers: Record<string, string> = { accept: streams ? EVENT_STREAM : accept }
    addHeaders(headers, options.headers, operationId)
    addServiceHeaders(headers, client, operation, authentication, options)

    const idempotencyKey = chooseIdempotencyKey(operation, options.idempotencyKey, headers, body)
    if (idempotency?.in === 'header') addHeaders(headers, { [idempotency.name]: idempotencyKey }, operationId)
    else if (idempotency && isRecord(body)) body = { ...body, [idempotency.name]: idempotencyKey }

    return {
      client,
      operation,
      url,
      authentication,
      headers,
      body: encodeBody(operation, body),
      idempotencyKey,
      streams,
      successes: successesFor(operation, body),
      signal: options.signal,
      timeoutMs:
        options.timeoutMs ?? client.options.timeoutMs ?? (timeoutSeconds ? timeoutSeconds * 1000 : defaults.timeoutMs),
      maxRetries: options.maxRetries ?? client.options.maxRetries ?? defaults.maxRetries,
      mayHaveArrived: false,
    }
  }
}

function successesFor({ successes, requestedReply }: Operation, body: unknown): Operation['successes'] {
  if (!requestedReply) return successes
  const isRequested = isRecord(body) && body[requestedReply.field] === true
  return Object.fromEntries(
    Object.entries(successes).filter(([status]) => (status === requestedReply.status) === isRequested),
  )
}

/** Fills in the header parameters that the service knows a value for and the caller has not set. */
export function addServiceHeaders(
  headers: Record<string, string>,
  { service, credentials, options: clientOptions }: ClientState,
  operation: Operation,
  authentication: Authentication | undefined,
  options: CallOptions,
): void {
  if (!service.headerParameters) return
  for (const { name, in: place, requiredWith } of operation.parameters) {
    const source = place === 'header' && !(name.toLowerCase() in headers) && service.headerParameters[name]
    if (!source) continue
    let value: string | undefined
    if (typeof source === 'function') value = source(options, clientOptions)
    else if (requiredWith?.some((each) => authentication?.schemes.includes(each)))
      value = credentials.require(source, operation.id)
    else value = credentials.get(source)
    addHeaders(headers, { [name]: value }, operation.id)
  }
}

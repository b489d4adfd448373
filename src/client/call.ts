import type { DriftHandler } from '../contract/drift.js'
import { EVENT_STREAM } from '../contract/media-type.js'
import type { Operation } from '../contract/operation.js'
import { ApiQuartetError, UsageError } from '../errors.js'
import { addHeaders } from '../util/headers.js'
import { isRecord } from '../util/json.js'
import { checkOptions } from '../util/options.js'
import { isPlainObject, requireGlobals } from '../util/runtime.js'
import { type Authentication, createAuthChooser } from './auth.js'
import { bodyToJson, encodeBody, type EncodedBody } from './body.js'
import type { Credentials } from './credentials.js'
import { chooseIdempotencyKey } from './idempotency.js'
import { CALL_OPTIONS, type CallOptions, checkLimits, type ClientOptions, defaults, type Fetch } from './options.js'
import type { Service } from './service.js'
import { buildUrl, paramNamesOf } from './url.js'

/** A client's settings. It stays in closures, out of reach of `console.log(client)`. */
export interface ClientState {
  service: Service
  options: ClientOptions
  /** Every key that `options` could have had. */
  optionNames: object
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
  maxReplyBytes: number | undefined
  /** Holds the stack of the code that made the call, which is gone by the time that the call fails. */
  origin: Error
  /** Whether any attempt so far could have reached the server. */
  mayHaveArrived: boolean
}

export type Params = Readonly<Record<string, unknown>>

/** Makes the function that turns one operation's arguments into a call, or throws a `UsageError`. */
export function createCallBuilder(
  client: ClientState,
  operation: Operation,
): (params: Params, options: CallOptions & { auth?: string }) => Call {
  const { id: operationId, idempotency, timeoutSeconds } = operation
  const chooseAuth = createAuthChooser(client.service, operation, client.credentials)
  const mediaTypes = new Set(Object.values(operation.successes).flat())
  const accept = [...mediaTypes].filter((each) => each !== EVENT_STREAM).join(', ') || '*/*'
  const optionNames = { ...CALL_OPTIONS, ...client.service.options }
  const elsewhere = [
    { place: 'in the first argument', names: Object.fromEntries(paramNamesOf(operation).map((name) => [name, true])) },
    { place: 'in createClient', names: client.optionNames, given: client.options },
  ]
  requireGlobals('TextEncoder', 'TextDecoder')

  return (params, options) => {
    if (!isPlainObject(params))
      throw new UsageError(`${operationId} takes a plain object of parameters.`, { operationId })
    checkOptions(operationId, options, optionNames, ...elsewhere)
    checkLimits(options)
    const url = buildUrl(client.baseUrl, operation, params, optionNames)
    const authentication = chooseAuth(params, options.auth)

    let { body } = params
    const streams = asksForStream(operation, params)
    const headers: Record<string, string> = { accept: streams ? EVENT_STREAM : accept }
    addHeaders(headers, options.headers, operationId)
    addServiceHeaders(headers, client, operation, authentication, options)

    const idempotencyKey = chooseIdempotencyKey(operation, options.idempotencyKey, headers, body)
    if (idempotency?.in === 'header') addHeaders(headers, { [idempotency.name]: idempotencyKey }, operationId)
    else if (idempotency && isRecord(body)) {
      // Spreading the body itself would lose its toJSON, and hide that it is a Map or a Promise.
      body = { ...(JSON.parse(bodyToJson(body, operationId)) as object), [idempotency.name]: idempotencyKey }
    }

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
      maxReplyBytes: options.maxReplyBytes ?? client.options.maxReplyBytes,
      origin: new Error(),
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

export function asksForStream({ stream }: Operation, params: Params): boolean {
  // A caller without types can pass anything, and is told so when the call is built.
  const body = (params as Params | null)?.body
  return !!stream && (!stream.requestField || (isRecord(body) && body[stream.requestField] === true))
}

/** Gives one of our errors the stack of the code that made the call, in the place of that of a timer or a socket. */
export function pointAtCaller(error: unknown, { origin }: Call): unknown {
  if (error instanceof ApiQuartetError) error.stack = `${String(error)}\n${origin.stack?.replace(/^Error:? ?\n/, '')}`
  return error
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

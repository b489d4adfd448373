import type { DriftHandler } from '../contract/drift.js'
import { EVENT_STREAM } from '../contract/media-type.js'
import type { Operation } from '../contract/operation.js'
import { ApiQuartetError, UsageError } from '../errors.js'
import { addHeaders } from '../util/headers.js'
import { isRecord } from '../util/json.js'
import { checkOptions, toNames } from '../util/options.js'
import { isPlainObject, requireGlobals } from '../util/runtime.js'
import { type Authentication, chooseAuth } from './auth.js'
import { bodyToJson, encodeBody, type EncodedBody } from './body.js'
import type { Credentials } from './credentials.js'
import { chooseIdempotencyKey } from './idempotency.js'
import { CALL_OPTIONS, type CallOptions, checkLimits, type ClientOptions, defaults, type Fetch } from './options.js'
import type { Service } from './service.js'
import { buildUrl, paramNamesOf } from './url.js'

/** A client's settings. Only closures hold them, so that `console.log(client)` prints no credential. */
export interface ClientState {
  service: Service
  options: ClientOptions
  /** The names of all options that this client takes. */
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
  isStream: boolean
  /** The operation's successes, narrowed to the one that the request asks for, as a dry run does. */
  successes: Operation['successes']
  signal: AbortSignal | undefined
  timeoutMs: number
  maxRetries: number
  maxReplyBytes: number | undefined
  /** Holds the stack of the code that made the call. By the time the call fails, the current stack no longer has it. */
  callSite: Error
  /** Whether any attempt so far could have reached the server. */
  mayHaveArrived: boolean
}

export type Params = Readonly<Record<string, unknown>>

/** Turns a method's arguments into a call, or throws a `UsageError`. */
export function buildCall(
  client: ClientState,
  operation: Operation,
  params: Params,
  options: CallOptions & { auth?: string },
): Call {
  const { id: operationId, idempotency, timeoutSeconds } = operation
  requireGlobals('TextEncoder', 'TextDecoder')
  if (!isPlainObject(params))
    throw new UsageError(`${operationId} takes a plain object of parameters.`, { operationId })
  const optionNames = { ...CALL_OPTIONS, ...client.service.options }
  checkOptions(
    operationId,
    options,
    optionNames,
    { place: 'in the first argument', names: toNames(paramNamesOf(operation)) },
    { place: 'in createClient', names: client.optionNames, given: client.options },
  )
  checkLimits(options)
  const url = buildUrl(client.baseUrl, operation, params, optionNames)
  const authentication = chooseAuth(client, operation, params, options.auth)

  let { body } = params
  const isStream = asksForStream(operation, params)
  const headers: Record<string, string> = { accept: isStream ? EVENT_STREAM : acceptHeaderOf(operation) }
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
    isStream,
    successes: successesFor(operation, body),
    signal: options.signal,
    timeoutMs:
      options.timeoutMs ?? client.options.timeoutMs ?? (timeoutSeconds ? timeoutSeconds * 1000 : defaults.timeoutMs),
    maxRetries: options.maxRetries ?? client.options.maxRetries ?? defaults.maxRetries,
    maxReplyBytes: options.maxReplyBytes ?? client.options.maxReplyBytes,
    callSite: new Error(),
    mayHaveArrived: false,
  }
}

function acceptHeaderOf({ successes }: Operation): string {
  const mediaTypes = new Set(Object.values(successes).flat())
  mediaTypes.delete(EVENT_STREAM)
  return [...mediaTypes].join(', ') || '*/*'
}

function successesFor({ successes, requestedReply }: Operation, body: unknown): Operation['successes'] {
  if (!requestedReply) return successes
  const isRequested = isRecord(body) && body[requestedReply.field] === true
  return Object.fromEntries(
    Object.entries(successes).filter(([status]) => (status === requestedReply.status) === isRequested),
  )
}

export function asksForStream({ stream }: Operation, params: Params): boolean {
  // A JavaScript caller may pass null. `buildCall` refuses that, so it must not throw here.
  const body = (params as Params | null)?.body
  return !!stream && (!stream.requestField || (isRecord(body) && body[stream.requestField] === true))
}

/** Replaces an error's stack, which shows only a timer or a socket, with that of the code that made the call. */
export function withCallerStack(error: unknown, { callSite }: Call): unknown {
  if (error instanceof ApiQuartetError) error.stack = `${String(error)}\n${callSite.stack?.replace(/^Error:? ?\n/, '')}`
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

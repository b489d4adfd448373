import type { Client as OpenApiFetchClient } from 'openapi-fetch'
import { createDriftHandler } from '../contract/drift.js'
import { baseUrlVariable } from '../contract/names.js'
import type { Operation } from '../contract/operation.js'
import { UsageError } from '../errors.js'
import { checkOptions } from '../util/options.js'
import { readVariable, requireGlobals } from '../util/runtime.js'
import { asksForStream, buildCall, type ClientState, type Params } from './call.js'
import { Credentials } from './credentials.js'
import {
  CALL_OPTIONS,
  type CallOptions,
  checkBaseUrl,
  checkLimits,
  CLIENT_OPTIONS,
  type ClientOptions,
  defaults,
} from './options.js'
import { paginate } from './paging.js'
import { createRawClient } from './raw.js'
import { type ApiPromise, toResult, type WithResponse } from './results.js'
import { type PreparedRequest, send, toRequest } from './send.js'
import type { Service } from './service.js'

export type ServiceClient<Methods, Paths extends object> = Methods & {
  /** The openapi-fetch client with credentials applied. It neither retries nor validates. */
  readonly raw: OpenApiFetchClient<Paths>
}

// Options such as timeoutMs are left out: a helper that lacks them may still be given a client's options object.
const CALL_ONLY = Object.fromEntries(Object.entries(CALL_OPTIONS).filter(([name]) => !(name in CLIENT_OPTIONS)))

/** `caller` names the public function in error messages. `names` are the options that it takes besides credentials. */
export function createClientState(
  service: Service,
  options: ClientOptions,
  caller: string,
  names: object,
): ClientState {
  const optionNames = { ...service.credentials, ...service.options, ...names }
  checkOptions(caller, options, optionNames, { place: 'in the second argument of a call', names: CALL_ONLY })
  checkLimits(options)
  if (typeof (options.fetch ?? globalFetch) !== 'function') throw new UsageError('The fetch option must be a function.')
  return {
    service,
    options: { ...options },
    optionNames,
    credentials: new Credentials(service.credentials, options),
    baseUrl: chooseBaseUrl(service, options),
    fetch: options.fetch ?? globalFetch,
    onMismatch: createDriftHandler(options),
  }
}

function chooseBaseUrl({ contract }: Service, { baseUrl }: ClientOptions): string {
  if (baseUrl !== undefined && baseUrl !== null) return checkBaseUrl(baseUrl)
  const variable = baseUrlVariable(contract.service)
  return checkBaseUrl(readVariable(variable)?.trim() || contract.serverUrl, variable)
}

// Looked up on each call, so that a fetch that is patched later, as test tools do, is the one used.
function globalFetch(url: string, init: RequestInit): Promise<Response> {
  requireGlobals('fetch')
  return fetch(url, init)
}

/** Builds a method for each row of the service's operation table. */
export function createServiceClient<Methods, Paths extends object>(
  service: Service,
  options: ClientOptions,
): ServiceClient<Methods, Paths> {
  const state = createClientState(service, options, 'createClient', CLIENT_OPTIONS)
  const methods = Object.values(service.contract.operations).map((each) => [each.id, createMethod(state, each)])
  return { ...Object.fromEntries(methods), raw: createRawClient(state) } as ServiceClient<Methods, Paths>
}

/** Builds the request of a call without sending it. Bad arguments throw the same `UsageError` as in a client. */
export async function prepareRequest(
  service: Service,
  clientOptions: ClientOptions,
  operation: Operation,
  params: Params,
  options: CallOptions & { auth?: string } = {},
): Promise<PreparedRequest> {
  const state = createClientState(service, clientOptions, 'createClient', CLIENT_OPTIONS)
  return await toRequest(buildCall(state, operation, params, options))
}

function createMethod(
  client: ClientState,
  operation: Operation,
): (params?: Params, options?: CallOptions) => ApiPromise<unknown> {
  // It is async so that a usage error rejects, like any other failure, instead of throwing.
  async function perform(params: Params, options: CallOptions): Promise<WithResponse<unknown>> {
    return await send(buildCall(client, operation, params, options))
  }

  const { paging } = operation
  return (params = {}, options = {}) => {
    const outcome = perform(params, options)
    if (asksForStream(operation, params)) return toResult(outcome, (events) => events as AsyncIterable<unknown>)
    if (!paging) return toResult(outcome)
    const source = {
      operation,
      paging,
      params: { ...params },
      maxPages: (options as CallOptions | null)?.maxPages ?? defaults.maxPages,
      fetchPage: async (next: Params) => (await perform(next, options)).data,
    }
    return toResult(outcome, (firstPage) => paginate(source, firstPage))
  }
}

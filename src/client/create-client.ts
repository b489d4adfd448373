import type { Client as OpenApiFetchClient } from 'openapi-fetch'
import { createDriftHandler } from '../contract/drift.js'
import type { Operation } from '../contract/operation.js'
import { type ClientState, createCallBuilder, type Params } from './call.js'
import { Credentials } from './credentials.js'
import { type CallOptions, checkBaseUrl, checkLimits, type ClientOptions, defaults } from './options.js'
import { paginate } from './paging.js'
import { createRawClient } from './raw.js'
import { type ApiPromise, toResult, type WithResponse } from './results.js'
import { send } from './send.js'
import type { Service } from './service.js'

export type ServiceClient<Methods, Paths extends object> = Methods & {
  /** The openapi-fetch client with credentials applied. It neither retries nor validates. */
  readonly raw: OpenApiFetchClient<Paths>
}

export function createClientState(service: Service, options: ClientOptions): ClientState {
  checkLimits(options)
  return {
    service,
    options: { ...options },
    credentials: new Credentials(service.credentials, options),
    baseUrl: checkBaseUrl(options.baseUrl ?? service.contract.serverUrl),
    // Looked up on each call, so that a fetch that is patched later, as test tools do, is the one used.
    fetch: options.fetch ?? ((url, init) => fetch(url, init)),
    onMismatch: createDriftHandler(options),
  }
}

/** Builds a method for each row of the service's operation table. */
export function createServiceClient<Methods, Paths extends object>(
  service: Service,
  options: ClientOptions,
): ServiceClient<Methods, Paths> {
  const state = createClientState(service, options)
  const methods = Object.values(service.contract.operations).map((each) => [each.id, createMethod(state, each)])
  return { ...Object.fromEntries(methods), raw: createRawClient(state) } as ServiceClient<Methods, Paths>
}

function createMethod(
  client: ClientState,
  operation: Operation,
): (params?: Params, options?: CallOptions) => ApiPromise<unknown> {
  let buildCall: ReturnType<typeof createCallBuilder> | undefined
  // Being async, it turns a usage error into a rejection like any other failure.
  async function perform(params: Params, options: CallOptions): Promise<WithResponse<unknown>> {
    buildCall ??= createCallBuilder(client, operation)
    return await send(buildCall(params, options))
  }

  const { paging, stream } = operation
  return (params = {}, options = {}) => {
    const outcome = perform(params, options)
    if (stream) return toResult(outcome, (events) => events as AsyncIterable<unknown>)
    if (!paging) return toResult(outcome)
    const source = {
      operation,
      paging,
      params: { ...params },
      maxPages: options.maxPages ?? defaults.maxPages,
      fetchPage: async (next: Params) => (await perform(next, options)).data,
    }
    return toResult(outcome, (firstPage) => paginate(source, firstPage))
  }
}

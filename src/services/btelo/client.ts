import type { Methods } from '../../../generated/btelo/methods.js'
import type { paths } from '../../../generated/btelo/types.js'
import { createServiceClient, type ServiceClient } from '../../client/create-client.js'
import type { BteloCallOptions, BteloOptions } from './options.js'
import { service } from './service.js'
import { createSigningFetchFor, type SigningFetch, type SigningFetchOptions } from './signing-fetch.js'

export type { BteloCallOptions, BteloOptions, SigningFetchOptions }

export type BteloClient = ServiceClient<Methods<BteloCallOptions>, paths>

/**
 * Makes a client of the btelo API. Where several credentials fit, a call about the user in `user_id` is signed, since
 * btelo ignores that parameter beside a token. Any other call takes the user token first.
 */
export function createClient(options: BteloOptions = {}): BteloClient {
  return createServiceClient(service, options)
}

/**
 * Makes a `fetch` that signs each request, for the `fetch` option of the openai and @anthropic-ai/sdk packages.
 * It drops the API key that they insist on, and refuses any origin but that of `baseUrl`, btelo's by default.
 */
export function createSigningFetch(options: SigningFetchOptions = {}): SigningFetch {
  return createSigningFetchFor(service, options)
}

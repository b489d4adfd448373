// What a client from `api-quartet generate` imports. Nothing that it reaches may import generated/.

import { createServiceClient, type ServiceClient } from '../../client/create-client.js'
import type { Generated } from '../generated.js'
import { defineService } from './define-service.js'
import type { BteloOptions } from './options.js'
import { createSigningFetchFor, type SigningFetch, type SigningFetchOptions } from './signing-fetch.js'

export * from '../../client/public.js'
export type * from './options.js'
export type { ServiceClient as ClientV1, SigningFetchOptions }

export function createClientV1<Methods, Paths extends object>(
  generated: Generated,
  options: BteloOptions = {},
): ServiceClient<Methods, Paths> {
  return createServiceClient(defineService(generated), options)
}

export function createSigningFetchV1(generated: Generated, options: SigningFetchOptions = {}): SigningFetch {
  return createSigningFetchFor(defineService(generated), options)
}

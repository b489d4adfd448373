// What a client from `api-quartet generate` imports. Nothing that it reaches may import generated/.

import { createServiceClient, type ServiceClient } from '../../client/create-client.js'
import type { Generated } from '../generated.js'
import { defineService } from './define-service.js'
import type { MandateOptions } from './options.js'

export * from '../../client/public.js'
export * from '../../webhooks/public.js'
export * from '../webhooks-v1.js'
export type * from './options.js'
export type { ServiceClient as ClientV1 }

export function createClientV1<Methods, Paths extends object>(
  generated: Generated,
  options: MandateOptions = {},
): ServiceClient<Methods, Paths> {
  return createServiceClient(defineService(generated), options)
}

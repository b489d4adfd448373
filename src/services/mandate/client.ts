import type { Methods } from '../../../generated/mandate/methods.js'
import type { paths } from '../../../generated/mandate/types.js'
import { createServiceClient, type ServiceClient } from '../../client/create-client.js'
import type { MandateCallOptions, MandateOptions } from './options.js'
import { service } from './service.js'

export type { MandateCallOptions, MandateOptions }

export type MandateClient = ServiceClient<Methods<MandateCallOptions>, paths>

/** Makes a client of the Mandate Labs API. Each call takes the key of its operation's plane. */
export function createClient(options: MandateOptions = {}): MandateClient {
  return createServiceClient(service, options)
}

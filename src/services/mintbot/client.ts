import type { Methods } from '../../../generated/mintbot/methods.js'
import type { paths } from '../../../generated/mintbot/types.js'
import { createServiceClient, type ServiceClient } from '../../client/create-client.js'
import type { CallOptions } from '../../client/options.js'
import type { MintbotOptions } from './options.js'
import { service } from './service.js'

export type { MintbotOptions }

export type MintbotClient = ServiceClient<Methods<CallOptions>, paths>

/** Makes a client of the mintbot Brand Partner API. */
export function createClient(options: MintbotOptions = {}): MintbotClient {
  return createServiceClient(service, options)
}

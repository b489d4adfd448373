import type { Methods } from '../../../generated/mintbot/methods.js'
import type { paths } from '../../../generated/mintbot/types.js'
import { createServiceClient, type ServiceClient } from '../../client/create-client.js'
import type { CallOptions, ClientOptions } from '../../client/options.js'
import { service } from './service.js'

export interface MintbotOptions extends ClientOptions {
  /** The partner key. By default, `MINTBOT_API_KEY`. */
  apiKey?: string | undefined
}

export type MintbotClient = ServiceClient<Methods<CallOptions>, paths>

/** Makes a client of the mintbot Brand Partner API. */
export function createClient(options: MintbotOptions = {}): MintbotClient {
  return createServiceClient(service, options)
}

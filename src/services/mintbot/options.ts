import type { ClientOptions } from '../../client/options.js'

export interface MintbotOptions extends ClientOptions {
  /** The partner key. By default, `MINTBOT_API_KEY`. */
  apiKey?: string | undefined
}

import type { CallOptions, ClientOptions } from '../../client/options.js'

export interface MandateOptions extends ClientOptions {
  /** For the onboarding plane. By default, `MANDATE_CLIENT_KEY`. */
  clientKey?: string | undefined
  /** For the runtime plane. By default, `MANDATE_PRINCIPAL_KEY`. */
  principalKey?: string | undefined
  /** An OAuth bearer token, used where the plane's own key is absent. By default, `MANDATE_ACCESS_TOKEN`. */
  accessToken?: string | undefined
}

export interface MandateCallOptions extends CallOptions {
  /** The credential to use, in place of the key of the operation's plane. */
  auth?: 'clientKey' | 'principalKey' | 'accessToken' | undefined
}

import type { CallOptions, ClientOptions } from '../../client/options.js'

export interface BteloOptions extends ClientOptions {
  /** With `secret`, signs server-to-server calls. By default, `BTELO_INTEGRATION_ID`. */
  integrationId?: string | undefined
  /** The integration's whole secret, `bti_` included. By default, `BTELO_SECRET`. */
  secret?: string | undefined
  /** A user's access token. By default, `BTELO_USER_TOKEN`. */
  userToken?: string | undefined
  /** The value of a user's session cookie. By default, `BTELO_SESSION_TOKEN`. */
  sessionToken?: string | undefined
  /** The product slug that AI calls with a user token are booked to. By default, `BTELO_PRODUCT`. */
  product?: string | undefined
}

export interface BteloCallOptions extends CallOptions {
  /** The credential to use, in place of the usual choice. `'none'` is for operations that allow anonymous calls. */
  auth?: 'userToken' | 'hmac' | 'session' | 'none' | undefined
}

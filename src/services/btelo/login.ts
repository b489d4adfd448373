import { base64url } from 'jose'
import { contract } from '../../../generated/btelo/contract.js'
import type { Token, TokenRequest } from '../../../generated/btelo/schemas.js'
import { buildCall } from '../../client/call.js'
import { createClientState } from '../../client/create-client.js'
import { type CallOptions, CLIENT_OPTIONS, type ClientOptions } from '../../client/options.js'
import { unreadable } from '../../client/reply.js'
import { send } from '../../client/send.js'
import { buildUrl } from '../../client/url.js'
import { ApiQuartetError, brand, UsageError } from '../../errors.js'
import { valueAt } from '../../util/json.js'
import { checkOptions, type OptionNames } from '../../util/options.js'
import { parseUrl } from '../../util/runtime.js'
import { service } from './service.js'

export interface OAuthClientOptions extends ClientOptions {
  /** The OAuth client id. By default, `BTELO_INTEGRATION_ID`. */
  integrationId?: string | undefined
  /** For a server. An app on a user's device goes without. By default, `BTELO_SECRET`. */
  secret?: string | undefined
  /** Where btelo sends the browser back to. */
  redirectUri: string
}

/** What ties a callback to the browser that began the login. Keep it in that user's session, and use it once. */
export interface PendingLogin {
  state: string
  codeVerifier: string
}

type TokenCallOptions = Pick<CallOptions, 'signal' | 'timeoutMs'>

export interface OAuthClient {
  /** Gives the address to send the browser to, and what `finishLogin` will need. It makes no request. */
  startLogin(options?: { scope?: string | undefined }): Promise<{ url: string; pending: PendingLogin }>
  /**
   * Checks the callback, given as a whole URL or as a path with its query, and trades its code for tokens.
   * `pending` may be undefined, as when the session has expired: that is a `state_mismatch`.
   */
  finishLogin(callbackUrl: string | URL, pending: PendingLogin | undefined, options?: TokenCallOptions): Promise<Token>
  /** Gets a new access token. Store the `refresh_token` of the result, which may be a new one. */
  refresh(refreshToken: string, options?: TokenCallOptions): Promise<Token>
}

export type LoginFailure = 'state_mismatch' | 'refused' | 'malformed_callback'

/** A callback that does not lead to a login. Nothing was sent to btelo. */
export class LoginError extends ApiQuartetError {
  static {
    brand(this, 'LoginError')
  }

  override readonly name = 'LoginError'
  readonly reason: LoginFailure
  /** With `refused`, OAuth's name for the cause, such as `access_denied`. */
  readonly code: string | undefined

  constructor(reason: LoginFailure, message: string, code?: string) {
    super(message)
    this.reason = reason
    this.code = code
  }
}

const { authorizeUser, createToken } = contract.operations
const OAUTH_OPTIONS: OptionNames<OAuthClientOptions> = {
  ...CLIENT_OPTIONS,
  integrationId: true,
  secret: true,
  redirectUri: true,
}
const LOGIN_OPTIONS: OptionNames<NonNullable<Parameters<OAuthClient['startLogin']>[0]>> = { scope: true }

/** Makes a client for btelo's authorization code flow. Every login uses PKCE, with or without a secret. */
export function createOAuthClient(options: OAuthClientOptions): OAuthClient {
  const client = createClientState(service, options, 'createOAuthClient', OAUTH_OPTIONS)
  const clientId = client.credentials.require('integrationId', 'createOAuthClient')
  const identity = { client_id: clientId, client_secret: client.credentials.get('secret') }
  const { redirectUri } = options
  if (!parseUrl(redirectUri)) throw new UsageError('redirectUri must be an absolute URL.')

  async function requestToken(grant: Partial<TokenRequest>, secrets: string[], limits: TokenCallOptions = {}) {
    const call = { ...buildCall(client, createToken, { body: { ...grant, ...identity } }, limits), secrets }
    const { data, response } = await send(call)
    // Under validate: 'warn', a reply without a token would otherwise count as a successful login.
    if (!isText(valueAt(data, '/access_token'))) throw unreadable(call, response, 'an access_token', 'none', data)
    return data as Token
  }

  return {
    async startLogin(login = {}) {
      checkOptions('startLogin', login, LOGIN_OPTIONS, {
        place: 'in createOAuthClient',
        names: OAUTH_OPTIONS,
        given: options,
      })
      const pending = { state: randomText(), codeVerifier: randomText() }
      const challenge = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(pending.codeVerifier))
      const url = buildUrl(client.baseUrl, authorizeUser, {
        client_id: clientId,
        redirect_uri: redirectUri,
        response_type: 'code',
        scope: login.scope,
        state: pending.state,
        code_challenge: base64url.encode(new Uint8Array(challenge)),
        code_challenge_method: 'S256',
      })
      return { url, pending }
    },

    async finishLogin(callbackUrl, pending, limits) {
      const code = readCode(String(callbackUrl), pending?.state)
      const verifier = pending?.codeVerifier
      if (!isText(verifier)) throw new UsageError('finishLogin needs the codeVerifier that startLogin gave.')
      return await requestToken(
        { grant_type: 'authorization_code', code, redirect_uri: redirectUri, code_verifier: verifier },
        [code, verifier],
        limits,
      )
    },

    async refresh(refreshToken, limits) {
      if (!isText(refreshToken)) throw new UsageError('refresh needs a refresh token.')
      const token = await requestToken(
        { grant_type: 'refresh_token', refresh_token: refreshToken },
        [refreshToken],
        limits,
      )
      // RFC 6749 lets a server leave out a refresh token that stays valid.
      return { ...token, refresh_token: token.refresh_token || refreshToken }
    },
  }
}

function readCode(callbackUrl: string, expectedState: string | undefined): string {
  const query = new URLSearchParams(/\?([^#]*)/.exec(callbackUrl)?.[1])
  const single = (name: string): string | undefined => (query.getAll(name).length === 1 && query.get(name)) || undefined

  // Checked first, since anyone can make up the rest of a callback that has the wrong state.
  if (!expectedState || single('state') !== expectedState) {
    throw new LoginError('state_mismatch', 'The callback does not belong to a login that this session began.')
  }
  if (query.has('error')) {
    const code = /^[a-z_]{1,64}$/.exec(single('error') ?? '')?.[0]
    throw new LoginError('refused', `btelo refused the login (${code ?? 'no known reason'}).`, code)
  }
  const code = single('code')
  if (!code) throw new LoginError('malformed_callback', 'The callback must have exactly one code.')
  return code
}

/** 256 random bits, in the 43 characters that RFC 7636 recommends for a verifier. */
function randomText(): string {
  return base64url.encode(crypto.getRandomValues(new Uint8Array(32)))
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== ''
}

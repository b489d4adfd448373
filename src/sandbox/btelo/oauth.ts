import { createHash } from 'node:crypto'
import { figures } from '../../../generated/btelo/contract.js'
import type { TokenRequest } from '../../../generated/btelo/stock/schemas.js'
import { requests } from '../../../generated/btelo/validators/requests.js'
import { findMismatches } from '../../contract/mismatch.js'
import { DAY } from '../core/clock.js'
import { Refusal } from '../core/refusal.js'
import { redirect, Reply } from '../core/reply.js'
import type { Table } from '../core/table.js'
import { invalid } from './errors.js'
import { callbackUrl, grantCode, startLogin } from './login.js'
import { PUBLIC_KEY } from './signing-key.js'
import {
  type Authorization,
  type Expiring,
  type Grant,
  type Handlers,
  type State,
  type StoredIntegration,
  unexpired,
} from './state.js'
import { FULL_SCOPE, issueAccessToken, SCOPES } from './tokens.js'
import { userOf } from './users.js'

const ACCESS_TOKEN_SECONDS = 3600
const REFRESH_TOKEN_LIFETIME = 30 * DAY

type RedeemedGrant = Grant & { needsSecret: boolean }

export const oauthHandlers = (state: State) =>
  ({
    authorizeUser({ params, caller }) {
      const client = state.integrations.get(params.client_id)
      if (!client) throw invalid('No integration has this client_id.')
      if (client.disabled) throw invalidClient('This integration is disabled.')
      if (!mayReturnTo(client, params.redirect_uri))
        throw invalid('This redirect_uri is not registered for the client.')

      const scopes = [...new Set(params.scope?.match(/\S+/g))]
      const request: Authorization = {
        clientId: client.id,
        scope: scopes.join(' ') || FULL_SCOPE,
        redirectUri: params.redirect_uri,
        clientState: params.state,
        codeChallenge: params.code_challenge,
      }
      const error = oauthErrorOf(params, scopes)
      if (error) return redirect(callbackUrl(request, { error }))
      return redirect(caller?.userId ? grantCode(state, request, caller.userId) : startLogin(state, request))
    },

    async createToken({ body }) {
      const client = state.integrations.get(body.client_id)
      if (!client || client.disabled) throw invalidClient('This integration is unknown or disabled.')
      if (body.client_secret && body.client_secret !== client.secret) throw invalidClient('The secret does not match.')

      // Redeemed before anything is awaited, so that two requests at once cannot both use it.
      const grant = body.grant_type === 'refresh_token' ? redeemRefreshToken(state, body) : redeemCode(state, body)
      const refreshToken = state.ids.hex(48)
      state.refreshTokens.insert({ id: refreshToken, ...grant, expiresAt: state.clock.now() + REFRESH_TOKEN_LIFETIME })
      return new Reply(
        {
          access_token: await issueAccessToken(state, grant, ACCESS_TOKEN_SECONDS),
          token_type: 'Bearer' as const,
          expires_in: ACCESS_TOKEN_SECONDS,
          refresh_token: refreshToken,
          scope: grant.scope,
        },
        { headers: { 'cache-control': 'no-store' } },
      )
    },

    getUserInfo({ caller }) {
      const { id, email, name, avatarUrl } = userOf(state, caller)
      return { sub: id, email, name, picture: avatarUrl }
    },

    getJwks: () => ({ keys: [PUBLIC_KEY] }),
  }) satisfies Partial<Handlers>

function mayReturnTo({ redirectUris }: StoredIntegration, uri: string): boolean {
  if (!URL.canParse(uri)) return false
  const { protocol, hostname } = new URL(uri)
  return (
    redirectUris.includes(uri) || (protocol === 'https:' && hostname.endsWith(`.${figures.autoAllowedRedirectDomain}`))
  )
}

/** RFC 6749's name for what is wrong with an authorization request, if anything is. */
function oauthErrorOf(params: object, scopes: readonly string[]): string | undefined {
  const validator = requests.authorizeUser.parameters
  const [mismatch] = validator ? findMismatches(validator, params) : []
  if (mismatch) return mismatch.pointer === '/response_type' ? 'unsupported_response_type' : 'invalid_request'
  return scopes.every((scope) => SCOPES.includes(scope)) ? undefined : 'invalid_scope'
}

function redeemCode(state: State, body: TokenRequest): RedeemedGrant {
  const { code = '', code_verifier: verifier, redirect_uri: uri } = body
  const { userId, clientId, scope, redirectUri, codeChallenge } = findGrant(state, state.codes, code, body)
  const needsSecret = codeChallenge === undefined
  if (needsSecret) requireSecret(body)
  if (uri !== undefined && uri !== redirectUri) throw invalidGrant('The login used another redirect_uri.')
  // A verifier without a challenge is refused too, or stripping the challenge would switch PKCE off.
  if ((verifier && createHash('sha256').update(verifier).digest('base64url')) !== codeChallenge) {
    throw invalidGrant('The code_verifier does not match the code_challenge.')
  }
  state.codes.delete({ id: code })
  return { userId, clientId, scope, needsSecret }
}

function redeemRefreshToken(state: State, body: TokenRequest): RedeemedGrant {
  const { refresh_token: token = '' } = body
  const { userId, clientId, scope, needsSecret } = findGrant(state, state.refreshTokens, token, body)
  if (needsSecret) requireSecret(body)
  state.refreshTokens.delete({ id: token })
  return { userId, clientId, scope, needsSecret }
}

function findGrant<Found extends Expiring<Grant>>(
  state: State,
  grants: Table<Found>,
  id: Found['id'],
  { client_id: clientId }: TokenRequest,
): Readonly<Found> {
  const grant = unexpired(state, grants, id)
  if (grant?.clientId === clientId && state.users.get(grant.userId)) return grant
  throw invalidGrant("The grant is unknown, used, expired or another client's.")
}

function requireSecret({ client_secret: secret }: TokenRequest): void {
  if (!secret) throw invalidClient('A login without PKCE needs the client_secret.')
}

const invalidClient = (message: string): Refusal => new Refusal(401, message, { code: 'invalid_client' })
const invalidGrant = (message: string): Refusal => new Refusal(400, message, { code: 'invalid_grant' })

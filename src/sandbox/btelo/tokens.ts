import { SECOND } from '../core/clock.js'
import { PRIVATE_KEY } from './signing-key.js'
import { type Grant, newId, type State } from './state.js'
import { unixSeconds } from './time.js'

export const SCOPES: readonly string[] = ['openid', 'profile', 'email']
export const FULL_SCOPE = SCOPES.join(' ')

const ISSUER = 'api-quartet-sandbox'

export async function signJwt(claims: Record<string, unknown>): Promise<string> {
  // Loaded on demand, since most runs never sign a token.
  const { importJWK, SignJWT } = await import('jose')
  const { alg, kid } = PRIVATE_KEY
  return new SignJWT(claims).setProtectedHeader({ alg, typ: 'JWT', kid }).sign(await importJWK(PRIVATE_KEY))
}

export async function issueAccessToken(state: State, grant: Grant, lifetimeSeconds: number): Promise<string> {
  const { userId: sub, clientId: aud, scope } = grant
  // The claims are in real time, for verifiers whose clock has not been put forward.
  const iat = unixSeconds(Date.now())
  const token = await signJwt({ iss: ISSUER, sub, aud, scope, iat, exp: iat + lifetimeSeconds, jti: newId(state) })
  state.accessTokens.insert({
    id: token,
    userId: sub,
    clientId: aud,
    scope,
    expiresAt: state.clock.now() + lifetimeSeconds * SECOND,
  })
  return token
}

import { createRemoteJWKSet, customFetch, errors, type JWTPayload, jwtVerify, type JWTVerifyOptions } from 'jose'
import { contract } from '../../../generated/btelo/contract.js'
import { buildCall } from '../../client/call.js'
import { createClientState } from '../../client/create-client.js'
import { CLIENT_OPTIONS, type ClientOptions } from '../../client/options.js'
import { send } from '../../client/send.js'
import { ContractError } from '../../contract/drift.js'
import { ApiQuartetError, brand, UsageError } from '../../errors.js'
import type { OptionNames } from '../../util/options.js'
import { service } from './service.js'

export interface TokenVerifierOptions extends ClientOptions {
  /** The `aud` that a token must have. Without it, a token that btelo issued to another app passes too. */
  audience?: string | undefined
  /** The `iss` that a token must have. */
  issuer?: string | undefined
}

export interface AccessTokenClaims {
  /** The user's btelo id. */
  sub: string
  /** In Unix seconds. */
  exp: number
  [claim: string]: unknown
}

export type TokenRejection = 'malformed' | 'wrong_signature' | 'expired' | 'wrong_claim'

/** An access token that must not be trusted. Answer it with a 401. */
export class TokenVerificationError extends ApiQuartetError {
  static {
    brand(this, 'TokenVerificationError')
  }

  override readonly name = 'TokenVerificationError'
  readonly reason: TokenRejection

  constructor(reason: TokenRejection, message: string) {
    super(message)
    this.reason = reason
  }
}

const { getJwks } = contract.operations
const VERIFIER_OPTIONS: OptionNames<TokenVerifierOptions> = { ...CLIENT_OPTIONS, audience: true, issuer: true }
const KEY_CACHE = { cacheMaxAge: 600_000, cooldownDuration: 30_000 }
const CLOCK_TOLERANCE_SECONDS = 5

/**
 * Makes a function that checks an access token against btelo's keys, which it caches: make one and keep it.
 * A failure to fetch the keys throws as any call does, and never as a `TokenVerificationError`.
 */
export function createTokenVerifier(options: TokenVerifierOptions = {}): (token: string) => Promise<AccessTokenClaims> {
  const client = createClientState(service, options, 'createTokenVerifier', VERIFIER_OPTIONS)
  const { audience, issuer } = options
  if (audience === '' || issuer === '') throw new UsageError('audience and issuer must not be empty.')
  const keys = createRemoteJWKSet(new URL(client.baseUrl + getJwks.path), {
    ...KEY_CACHE,
    // The keys are fetched by our client, to get its retries, timeout and error classes.
    [customFetch]: async () => Response.json((await send(buildCall(client, getJwks, {}, {}))).data),
  })
  const checks = { algorithms: ['RS256'], requiredClaims: ['exp'], clockTolerance: CLOCK_TOLERANCE_SECONDS }

  return async (token) => {
    const claims = await verify(token, keys, { ...checks, audience, issuer }).catch((error: unknown) => {
      throw translate(error)
    })
    if (typeof claims.sub !== 'string' || claims.sub === '') throw wrongClaim('sub')
    return claims as AccessTokenClaims
  }
}

async function verify(
  token: string,
  keys: ReturnType<typeof createRemoteJWKSet>,
  checks: JWTVerifyOptions,
): Promise<JWTPayload> {
  try {
    return (await jwtVerify(token, keys, checks)).payload
  } catch (error) {
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error
    // A token without a key id matches every key, and during a key rotation there are several.
    for await (const key of error) {
      try {
        return (await jwtVerify(token, key, checks)).payload
      } catch (failure) {
        if (!(failure instanceof errors.JWSSignatureVerificationFailed)) throw failure
      }
    }
    throw new errors.JWSSignatureVerificationFailed()
  }
}

// jose's errors are never kept as the cause, because they hold the token's claims.
function translate(error: unknown): ApiQuartetError {
  if (error instanceof ApiQuartetError) return error
  // jose wraps any error named TimeoutError, ours included.
  if (error instanceof errors.JWKSTimeout && error.cause instanceof ApiQuartetError) return error.cause
  if (error instanceof errors.JWTExpired) return new TokenVerificationError('expired', 'The token has expired.')
  if (error instanceof errors.JWTClaimValidationFailed) return wrongClaim(error.claim)
  if (error instanceof errors.JWSSignatureVerificationFailed || error instanceof errors.JWKSNoMatchingKey) {
    return new TokenVerificationError('wrong_signature', "None of btelo's keys signed the token.")
  }
  if (error instanceof errors.JOSEError && !(error instanceof errors.JWKSInvalid)) {
    return new TokenVerificationError('malformed', 'The token is not a JWT signed with RS256.')
  }
  const mismatches = [{ pointer: '/keys', expected: 'RSA public keys of 2048 bits or more', received: 'other data' }]
  return new ContractError(`The reply to ${getJwks.id}`, { operationId: getJwks.id, mismatches })
}

function wrongClaim(claim: string): TokenVerificationError {
  return new TokenVerificationError('wrong_claim', `The token's ${claim} claim is missing or not acceptable.`)
}

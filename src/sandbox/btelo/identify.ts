import { createHmac } from 'node:crypto'
import { figures } from '../../../generated/btelo/contract.js'
import { Problem } from '../core/refusal.js'
import { type BteloCaller, type State, unexpired } from './state.js'
import { unixSeconds } from './time.js'
import type { User } from './users.js'

const TOKEN_SCHEMES = ['userToken', 'oauth2']
const SIGNATURE_SCHEMES = ['hmacKeyId', 'hmacTimestamp', 'hmacSignature']

/** If a request has several credentials, the token wins, then the signature, then the cookie. */
export function identify(state: State, presented: Readonly<Record<string, string>>): BteloCaller | undefined {
  const { userToken, hmacKeyId, hmacTimestamp, hmacSignature, session } = presented
  if (userToken) return byToken(state, userToken)
  if (hmacKeyId || hmacTimestamp || hmacSignature) return bySignature(state, hmacKeyId, hmacTimestamp, hmacSignature)
  // A stale cookie is no error: its browser is logged out, and may start a login.
  const user = state.users.get(state.sessions.get(session ?? '')?.userId ?? '')
  return user && asCaller(user, ['session'])
}

// Looked up and not verified, since anyone can sign with the sandbox's key, and expiry follows the sandbox's clock.
function byToken(state: State, token: string): BteloCaller {
  const user = state.users.get(unexpired(state, state.accessTokens, token)?.userId ?? '')
  if (!user) throw rejected('The access token is unknown or has expired.')
  return asCaller(user, TOKEN_SCHEMES)
}

function bySignature({ integrations }: State, id = '', time = '', signature = ''): BteloCaller {
  if (!id || !time || !signature) throw rejected('A signed request needs Btelo-Key-Id, Btelo-Ts and Btelo-Sign.')
  // Uses the real time, since putting the sandbox's clock forward does not move the client's.
  if (!/^\d+$/.test(time) || Math.abs(Number(time) - unixSeconds(Date.now())) > figures.signatureWindowSeconds) {
    throw rejected(`Btelo-Ts must be the Unix time in seconds, give or take ${figures.signatureWindowSeconds}.`)
  }
  const integration = integrations.get(id)
  if (!integration) throw rejected('No integration has this Btelo-Key-Id.')
  const digest = createHmac('sha256', integration.secret).update(`${id}:${time}`).digest('hex')
  if (signature !== digest.slice(0, figures.signatureLength)) throw rejected('The signature does not match.')
  if (integration.disabled) throw rejected('This integration is disabled.')
  return { id, schemes: SIGNATURE_SCHEMES, scopes: integration.isAdmin ? 'all' : [] }
}

function asCaller({ id, isAdmin }: User, schemes: readonly string[]): BteloCaller {
  return { id: `user ${id}`, userId: id, schemes, scopes: isAdmin ? 'all' : [] }
}

function rejected(message: string): Problem {
  return new Problem('unauthenticated', message)
}

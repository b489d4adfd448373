import { contract } from '../../../generated/mandate/contract.js'
import type { Caller } from '../core/service.js'
import type { StoredClient, StoredPrincipal } from './entities.js'
import { unauthorized } from './errors.js'
import type { ClientCaller, PrincipalCaller, State } from './state.js'
import { find } from './tenancy.js'

const [LIVE_PREFIX, TEST_PREFIX] = contract.securitySchemes.clientKey.keyPrefixes

export function identify(state: State, presented: Readonly<Record<string, string>>): Caller | undefined {
  // Both schemes read one header. The core refuses a key whose own scheme is not the operation's.
  const key = presented.clientKey ?? presented.principalKey
  const [credential, known] = key === undefined ? [presented.accessToken, state.tokens] : [key, state.keys]
  if (credential === undefined) return undefined
  const caller = known.get(credential)
  if (!caller) throw unauthorized('This credential does not exist, or was revoked.')
  return caller
}

export function issueClientKey(state: State, client: StoredClient, key = newKey(state, client)): string {
  const caller: ClientCaller = { id: client.id, schemes: ['clientKey'], scopes: 'all', client }
  state.keys.set(key, caller)
  return key
}

export function issuePrincipalKey(
  state: State,
  principal: StoredPrincipal,
  key = newKey(state, find(state.clients, principal.clientId)),
): string {
  const caller: PrincipalCaller = { id: principal.id, schemes: ['principalKey'], scopes: 'all', principal }
  state.keys.set(key, caller)
  return key
}

/** A token is the Client's on the onboarding plane, and acts for one of its Principals on the runtime plane. */
export function issueAccessToken(state: State, principal: StoredPrincipal, token = state.ids.hex(48)): string {
  const client = find(state.clients, principal.clientId)
  const caller: ClientCaller & PrincipalCaller = {
    // The Principal's, so that a payment retried with its key is still replayed.
    id: principal.id,
    schemes: ['accessToken'],
    scopes: 'all',
    client,
    principal,
  }
  state.tokens.set(token, caller)
  return token
}

function newKey({ ids }: State, { live }: StoredClient): string {
  return (live ? LIVE_PREFIX : TEST_PREFIX) + ids.hex(32)
}

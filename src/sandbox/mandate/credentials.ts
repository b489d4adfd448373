import { contract } from '../../../generated/mandate/contract.js'
import type { Operation } from '../../contract/operation.js'
import type { Caller } from '../core/service.js'
import type { StoredClient, StoredPrincipal } from './entities.js'
import { unauthorized } from './errors.js'
import type { ClientCaller, PrincipalCaller, State } from './state.js'
import { find } from './tenancy.js'

const [LIVE_PREFIX, TEST_PREFIX] = contract.securitySchemes.clientKey.keyPrefixes

export function identify(
  { credentials, clients, principals }: State,
  presented: Readonly<Record<string, string>>,
  { security }: Operation,
): (Caller & Partial<ClientCaller & PrincipalCaller>) | undefined {
  // Client keys and Principal keys share a header. The core refuses the wrong kind for the operation.
  const key = presented.clientKey ?? presented.principalKey
  const given = key ?? presented.accessToken
  if (given === undefined) return undefined
  const credential = credentials.get(given)
  if (!credential || (credential.scheme === 'accessToken') !== (key === undefined)) {
    throw unauthorized('This credential does not exist, or was revoked.')
  }
  const { scheme, clientId, principalId } = credential
  const isOnboarding = security.some((requirement) => 'clientKey' in requirement)
  return {
    // A token gets the caller id of the API key that it stands for, so that the two share idempotency keys.
    id: (isOnboarding ? clientId : principalId) ?? '',
    schemes: [scheme],
    scopes: 'all',
    client: clientId === null ? undefined : clients.at(clientId),
    principal: principalId === null ? undefined : principals.at(principalId),
  }
}

export function issueClientKey(state: State, client: StoredClient, key = newKey(state, client)): string {
  return state.credentials.insert({ id: key, scheme: 'clientKey', clientId: client.id, principalId: null }).id
}

export function issuePrincipalKey(
  state: State,
  principal: StoredPrincipal,
  key = newKey(state, find(state.clients, principal.clientId)),
): string {
  return state.credentials.insert({ id: key, scheme: 'principalKey', clientId: null, principalId: principal.id }).id
}

/** A token acts as the Client in onboarding operations, and as one of its Principals in runtime operations. */
export function issueAccessToken(state: State, principal: StoredPrincipal, token = state.ids.hex(48)): string {
  const { id: principalId, clientId } = principal
  return state.credentials.insert({ id: token, scheme: 'accessToken', clientId, principalId }).id
}

function newKey({ ids }: State, { live }: StoredClient): string {
  return (live ? LIVE_PREFIX : TEST_PREFIX) + ids.hex(32)
}

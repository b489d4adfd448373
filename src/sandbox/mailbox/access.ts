import { contract } from '../../../generated/mailbox/contract.js'
import type { AuthErrorResponse, KeyStatus } from '../../../generated/mailbox/stock/schemas.js'
import { Refusal } from '../core/refusal.js'
import type { Agent, Key, Member, Owned, Package, Reach } from './entities.js'
import { found } from './errors.js'
import type { KeyHolder, State } from './state.js'

const KEY_PREFIXES = Object.values(contract.securitySchemes).flatMap(({ keyPrefixes }) => keyPrefixes)
const REACH_FIELDS = ['memberId', 'agentId', 'facilityId', 'isTest'] as const

export function identify(state: State, token: string | undefined, authorization: string | undefined): KeyHolder {
  if (!authorization) throw unauthorized('token_missing', 'Send a key in the Authorization header.')
  if (!token) throw unauthorized('token_malformed', 'Write the Authorization header as "Bearer <key>".')
  if (!KEY_PREFIXES.some((prefix) => token.startsWith(prefix)))
    throw unauthorized('token_prefix_unknown', `Every key starts with one of ${KEY_PREFIXES.join(', ')}.`)

  const [key] = state.keys.where({ secret: token }).oldest(1)
  if (!key) throw unauthorized('key_not_found', 'This key does not exist.')
  const status = statusOfKey(state, key)
  if (status === 'revoked') throw unauthorized('key_revoked', 'This key was revoked.')
  if (status === 'expired') throw unauthorized('key_expired', 'This key is past its expiry date.')

  const { id, scheme, scopes, memberId, agentId, facilityId } = key
  if (memberId && state.members.get(memberId)?.isSuspended)
    throw unauthorized('member_suspended', 'This account is suspended until its balance is paid.')
  if (facilityId && !state.facilities.get(facilityId)?.isActive)
    throw unauthorized('facility_inactive', "This key's facility is out of service.")
  return { id, schemes: [scheme], scopes, reach: { memberId, agentId, facilityId }, isTest: key.environment === 'test' }
}

export function statusOfKey({ clock }: State, { isRevoked, expiresAt }: Readonly<Key>): KeyStatus {
  if (isRevoked) return 'revoked'
  return expiresAt !== null && expiresAt <= clock.now() ? 'expired' : 'active'
}

function unauthorized(reason: AuthErrorResponse['reason'], message: string): Refusal {
  return new Refusal(401, message, { code: reason })
}

export function requireScope({ scopes }: KeyHolder, scope: string): void {
  if (scopes !== 'all' && !scopes.includes(scope)) throw new Refusal(403, `This key lacks the scope ${scope}.`)
}

/** A row out of the key's reach is refused exactly like one that does not exist. */
export function visible<Row extends Reach>(reach: Reach, row: Row | undefined, what: string): Row {
  const matches = (field: keyof Reach): boolean => reach[field] === undefined || reach[field] === row?.[field]
  return found(REACH_FIELDS.every(matches) ? row : undefined, what)
}

/** Narrows a key's reach to the agent that a request names. An agent key always gets its own agent. */
export function narrowed({ reach }: KeyHolder, agentId: string | undefined): Reach {
  return { ...reach, agentId: reach.agentId ?? agentId }
}

/** Adds the test or live filter to a key's reach. Live member and facility keys see both kinds of record. */
export function recordsOf(caller: KeyHolder, agentId?: string): Reach {
  return { ...narrowed(caller, agentId), isTest: caller.isTest || (caller.reach.agentId ? false : undefined) }
}

export function findMember({ members }: State, id: string | undefined): Readonly<Member> {
  return found(id === undefined ? undefined : members.get(id), 'member')
}

/** An agent key gets its own agent, whatever the id. */
export function findAgent({ agents }: State, { reach }: KeyHolder, id = ''): Readonly<Agent> {
  return visible({ memberId: reach.memberId }, agents.get(reach.agentId ?? id), 'agent')
}

export function findPackage({ packages }: State, caller: KeyHolder, id: string): Readonly<Package> {
  return visible(recordsOf(caller), packages.get(id), 'package')
}

export function agentOf({ agents }: State, { agentId }: Pick<Owned, 'agentId'>): Readonly<Agent> {
  return agents.at(agentId)
}

/** The common fields of a new row that belongs to an agent. */
export function ownedBy({ ids, clock }: State, agent: Readonly<Agent>): Owned {
  return { id: ids.uuid(), memberId: agent.memberId, agentId: agent.id, createdAt: clock.now() }
}

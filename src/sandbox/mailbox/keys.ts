import { contract } from '../../../generated/mailbox/contract.js'
import type { KeyStatus } from '../../../generated/mailbox/stock/schemas.js'
import { DAY } from '../core/clock.js'
import type { Filter } from '../core/table.js'
import { statusOfKey } from './access.js'
import type { Key } from './entities.js'
import { invalid } from './errors.js'
import { provideSample } from './inbound/intake.js'
import type { State } from './state.js'

// What member, agent and facility keys have in common.

export const SHOWN_ONCE = 'Save the key now, as no later reply has it.'

const LONGEST_LIFE_DAYS = 36_500

export function issueKey(state: State, terms: Pick<Key, 'scheme'> & Partial<Key>): Readonly<Key> {
  const { scheme, environment = 'prod' } = terms
  const [livePrefix, testPrefix = livePrefix] = contract.securitySchemes[scheme].keyPrefixes as readonly string[]
  const { memberId, agentId } = terms
  if (environment === 'test' && memberId) provideSample(state, { memberId, agentId })
  return state.keys.insert({
    secret: `${environment === 'test' ? testPrefix : livePrefix}${state.ids.hex(32)}`,
    id: state.ids.uuid(),
    name: 'default',
    scopes: 'all',
    forcesApproval: false,
    maxDailyPieces: null,
    isRevoked: false,
    expiresAt: null,
    createdAt: state.clock.now(),
    ...terms,
    environment,
  })
}

export function revokeKey({ keys }: State, key: Readonly<Key>): { success: true; id: string; status: KeyStatus } {
  keys.update(key, { isRevoked: true })
  return { success: true, id: key.id, status: 'revoked' }
}

export function expiryIn({ clock }: State, days: number | undefined): number | null {
  if (days === undefined) return null
  if (days < 1 || days > LONGEST_LIFE_DAYS) throw invalid(`expires_in_days must be from 1 to ${LONGEST_LIFE_DAYS}.`)
  return clock.now() + days * DAY
}

export function requireRoomForKey(state: State, owner: Filter<Key>, limit: number): void {
  const unrevoked = state.keys.where({ ...owner, isRevoked: false }).oldest()
  if (unrevoked.filter((key) => statusOfKey(state, key) === 'active').length >= limit)
    throw invalid(`There are ${limit} active keys already. Revoke one first.`)
}

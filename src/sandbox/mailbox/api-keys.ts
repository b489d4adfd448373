import { figures } from '../../../generated/mailbox/contract.js'
import type { ApiKey } from '../../../generated/mailbox/stock/schemas.js'
import { statusOfKey, visible } from './access.js'
import type { Key } from './entities.js'
import { invalid } from './errors.js'
import { expiryIn, issueKey, requireRoomForKey, revokeKey, SHOWN_ONCE } from './keys.js'
import { timestamp } from './serializers.js'
import type { Handlers, KeyHolder, State } from './state.js'

const scheme = 'memberKey'

export const apiKeyHandlers = (state: State) =>
  ({
    createApiKey({ caller: { reach }, body: { name, environment, expires_in_days } }) {
      const owner = { scheme, memberId: reach.memberId } as const
      const expiresAt = expiryIn(state, expires_in_days)
      requireRoomForKey(state, owner, figures.maxActiveApiKeys)
      const key = issueKey(state, { ...owner, name, environment, expiresAt })
      return { api_key: { ...toApiKey(state, key), key: key.secret }, warning: SHOWN_ONCE }
    },

    listApiKeys({ caller }) {
      const keys = state.keys.where({ scheme, memberId: caller.reach.memberId }).newest()
      return { api_keys: keys.map((key) => toApiKey(state, key)) }
    },

    getApiKey: ({ caller, params }) => ({ api_key: toApiKey(state, findApiKey(state, caller, params.id)) }),

    revokeApiKey({ caller, params }) {
      const key = findApiKey(state, caller, params.id)
      if (key.id === caller.id) throw invalid('A key cannot revoke itself. Use another key.')
      return revokeKey(state, key)
    },

    rotateApiKey({ caller, params }) {
      const old = findApiKey(state, caller, params.id)
      const status = statusOfKey(state, old)
      if (status !== 'active') throw invalid(`This key is ${status}, so it cannot be rotated.`)
      revokeKey(state, old)
      const { memberId, name, environment, expiresAt } = old
      const key = issueKey(state, { scheme, memberId, name, environment, expiresAt })
      return {
        api_key: { ...toApiKey(state, key), key: key.secret },
        rotated_from: { id: old.id },
        warning: SHOWN_ONCE,
      }
    },
  }) satisfies Partial<Handlers>

function findApiKey({ keys }: State, { reach }: KeyHolder, id: string): Readonly<Key> {
  const key = keys.get(id)
  return visible(reach, key?.scheme === scheme ? key : undefined, 'key')
}

function toApiKey(state: State, key: Readonly<Key>): ApiKey {
  return {
    id: key.id,
    key_prefix: key.secret.slice(0, figures.apiKeyPrefixLength),
    name: key.name,
    environment: key.environment,
    status: statusOfKey(state, key),
    expires_at: timestamp(key.expiresAt),
    created_at: timestamp(key.createdAt),
  }
}

import { figures } from '../../../generated/mailbox/contract.js'
import type { Credential, Scope } from '../../../generated/mailbox/stock/schemas.js'
import { findAgent, statusOfKey, visible } from './access.js'
import type { Agent, Key } from './entities.js'
import { invalid } from './errors.js'
import { expiryIn, issueKey, requireRoomForKey, revokeKey, SHOWN_ONCE } from './keys.js'
import { timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

// Written as a record, so that a scope added to the spec fails to compile until it is added here.
const ALL_SCOPES = Object.keys({
  'agent.inbox.propose': true,
  'agent.inbox.read': true,
  'agent.read': true,
  'agent.write': true,
  'billing.read': true,
  'document.read': true,
  'forward.create': true,
  'inbound.item.action': true,
  'inbound.item.read': true,
  'mail.send': true,
  'mailbox.read': true,
  'mailbox.write': true,
  'message.send': true,
  'package.read': true,
  'package.write': true,
  'scan.create': true,
  'webhook.manage': true,
  'webhook.read': true,
} satisfies Record<Scope, true>) as Scope[]

export const credentialHandlers = (state: State) =>
  ({
    createAgentCredential({ caller, params, body }) {
      const agent = findAgent(state, caller, params.agent_id)
      if (agent.status !== 'active') throw invalid('An inactive agent cannot get a key.')
      const expiresAt = expiryIn(state, body.expires_in_days)
      requireRoomForKey(state, { agentId: agent.id }, figures.maxActiveCredentialsPerAgent)
      const key = issueKey(state, {
        scheme: 'agentKey',
        memberId: agent.memberId,
        agentId: agent.id,
        scopes: [...new Set(body.scopes)],
        environment: body.environment,
        forcesApproval: body.force_approval ?? false,
        maxDailyPieces: body.max_daily_pieces ?? null,
        expiresAt,
      })
      return { credential: { ...toCredential(state, key), key: key.secret }, ...naming(agent), warning: SHOWN_ONCE }
    },

    listAgentCredentials({ caller, params }) {
      const agent = findAgent(state, caller, params.agent_id)
      const keys = state.keys.where({ agentId: agent.id }).newest()
      return { ...naming(agent), credentials: keys.map((key) => toCredential(state, key)) }
    },

    getAgentCredential({ caller, params }) {
      const agent = findAgent(state, caller, params.agent_id)
      return { credential: toCredential(state, findCredential(state, agent, params.credential_id)), ...naming(agent) }
    },

    revokeAgentCredential: ({ caller, params }) =>
      revokeKey(state, findCredential(state, findAgent(state, caller, params.agent_id), params.credential_id)),
  }) satisfies Partial<Handlers>

function findCredential({ keys }: State, agent: Readonly<Agent>, id: string): Readonly<Key> {
  return visible({ agentId: agent.id }, keys.get(id), 'credential')
}

function naming({ id, name }: Readonly<Agent>): { agent_id: string; agent_name: string } {
  return { agent_id: id, agent_name: name }
}

function toCredential(state: State, key: Readonly<Key>): Credential {
  return {
    id: key.id,
    key_prefix: key.secret.slice(0, figures.credentialPrefixLength),
    credential_type: 'api_key',
    scopes: key.scopes === 'all' ? ALL_SCOPES : key.scopes,
    environment: key.environment,
    force_approval: key.forcesApproval,
    max_daily_pieces: key.maxDailyPieces,
    status: statusOfKey(state, key),
    expires_at: timestamp(key.expiresAt),
    created_at: timestamp(key.createdAt),
  }
}

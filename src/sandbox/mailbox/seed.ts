import { figures } from '../../../generated/mailbox/contract.js'
import { onboard, register } from './account.js'
import { registerAgent } from './agents.js'
import { fileAddress } from './inbound/addresses.js'
import { issueKey } from './keys.js'
import { openMailbox } from './mailboxes.js'
import type { State } from './state.js'

/** The agent, the mailbox and the facility have the ids that the spec's examples name. */
export const SEED = {
  memberId: '5b0d7f21-84c6-4a39-9e52-c1f6a8d3b704',
  agentId: '7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36',
  mailboxId: 'MB-4Q8D6T2W',
  facilityId: '3e70a6d9-52c1-4b8f-a043-96d2f5b8c17e',
  memberKey: 'sk_live_sandbox-member',
  agentKey: 'sk_agent_sandbox-agent',
  facilityKey: 'sk_facility_sandbox-facility',
  webhookSecret: `${figures.signingKeyPrefix}sandbox-signing-key`,
}

export function seed(state: State): void {
  const { memberId, agentId, facilityId } = SEED
  const facility = state.facilities.insert({
    id: facilityId,
    name: 'Reno Depot',
    address: { line1: '600 Quarry Road', city: 'Reno', state: 'NV', zip: '89502' },
    isActive: true,
  })
  const member = register(state, 'member@example.com', memberId)
  const agent = registerAgent(
    state,
    member,
    { name: 'records-clerk', display_name: 'Records Clerk', webhook_url: 'https://hooks.example.com/mailbox' },
    { id: agentId, secret: SEED.webhookSecret },
  )
  openMailbox(state, agent, facility, SEED.mailboxId)

  onboard(state, member.email, { secret: SEED.memberKey })
  issueKey(state, { scheme: 'agentKey', secret: SEED.agentKey, memberId, agentId })
  issueKey(state, { scheme: 'facilityKey', secret: SEED.facilityKey, facilityId, scopes: ['package.read'] })
  fileAddress(state, memberId, {
    name: 'Example Annex',
    line1: '17 Juniper Lane',
    city: 'Tacoma',
    state: 'WA',
    postal_code: '98403',
  })
}

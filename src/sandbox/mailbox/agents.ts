import { figures } from '../../../generated/mailbox/contract.js'
import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { findAgent, findMember, recordsOf } from './access.js'
import type { Agent, Member } from './entities.js'
import { conflict, invalid } from './errors.js'
import { writeInstructions } from './instructions.js'
import { revokeKey } from './keys.js'
import { addressOf, chooseFacility, openMailbox, requireRoomForMailboxes, toMailbox } from './mailboxes.js'
import { toPackageSummary } from './packages.js'
import { toRule } from './rules.js'
import { timestamp } from './serializers.js'
import type { Handlers, KeyHolder, State } from './state.js'

// How much of each list an agent's details show. The lists' own operations give the rest.
const SHOWN = { mailboxes: 20, rules: 20, packages: 10 }

export const agentHandlers = (state: State) =>
  ({
    createAgent({ caller, body }) {
      const member = findMember(state, caller.reach.memberId)
      // The slug is a host name, so it must be unique across members.
      if (state.agents.where({ slug: body.name.toLowerCase() }).size > 0) throw conflict('Another agent has this name.')
      const facility = chooseFacility(state)
      requireRoomForMailboxes(state, member, 1)

      const agent = registerAgent(state, member, body)
      const mailbox = openMailbox(state, agent, facility)
      return {
        ...identityOf(agent),
        endpoint: endpointOf(agent),
        mailbox: {
          id: mailbox.id,
          reference_code: mailbox.referenceCode,
          facility_id: facility.id,
          facility_address: addressOf(state, mailbox),
        },
        webhook_signing_key: agent.signingKey.secret,
      }
    },

    listAgents({ caller, params: { status, limit, offset } }) {
      const { reach } = caller
      const rows = state.agents.where({ memberId: reach.memberId, id: reach.agentId, status })
      const agents = rows
        .oldest(limit, offset)
        .map((agent) => ({ ...identityOf(agent), ...countsOf(state, caller, agent) }))
      return { agents, total: rows.size, limit, offset }
    },

    getAgent: ({ caller, params }) => toAgent(state, caller, findAgent(state, caller, params.agent_id)),

    updateAgent({ caller, params, body }) {
      const agent = findAgent(state, caller, params.agent_id)
      if (body.status === 'active' && agent.status === 'inactive') {
        if (agent.isRetired) throw invalid('Only support can bring this agent back: use the reactivateAgent control.')
        requireRoomForMailboxes(
          state,
          findMember(state, agent.memberId),
          state.mailboxes.where({ agentId: agent.id }).size,
        )
      }
      if (body.status) setAgentStatus(state, agent, body.status)
      state.agents.update(agent, {
        displayName: body.display_name,
        description: body.description,
        capabilities: body.capabilities,
        isPublic: body.public,
        webhook: { ...agent.webhook, url: body.webhook_url ?? agent.webhook.url },
      })
      return toAgent(state, caller, agent)
    },

    deactivateAgent({ caller, params }) {
      const agent = findAgent(state, caller, params.agent_id)
      setAgentStatus(state, agent, 'inactive')
      state.agents.update(agent, { isRetired: true })
      for (const key of state.keys.where({ agentId: agent.id, isRevoked: false }).newest()) revokeKey(state, key)
      return { success: true, id: agent.id, status: agent.status }
    },
  }) satisfies Partial<Handlers>

export function registerAgent(
  state: State,
  member: Readonly<Member>,
  request: Api.AgentRequest,
  { id, secret } = { id: state.ids.uuid(), secret: figures.signingKeyPrefix + state.ids.hex(32) },
): Readonly<Agent> {
  return state.agents.insert({
    id,
    memberId: member.id,
    name: request.name,
    slug: request.name.toLowerCase(),
    displayName: request.display_name ?? null,
    description: request.description ?? null,
    capabilities: request.capabilities ?? null,
    isPublic: request.public ?? false,
    status: 'active',
    isRetired: false,
    instructions: writeInstructions(state),
    signingKey: { id: state.ids.uuid(), secret },
    webhook: {
      url: request.webhook_url ?? null,
      isEnabled: true,
      eventTypes: ['*'],
      carriers: null,
      minWeightOz: null,
      authType: 'hmac',
    },
    createdAt: state.clock.now(),
  })
}

/** An agent's mailboxes are in service exactly while it is. */
export function setAgentStatus({ agents, mailboxes }: State, agent: Readonly<Agent>, status: Api.ActivityStatus): void {
  agents.update(agent, { status, isRetired: status === 'inactive' && agent.isRetired })
  for (const mailbox of mailboxes.where({ agentId: agent.id }).newest()) mailboxes.update(mailbox, { status })
}

function identityOf({ id, name, slug, status, createdAt }: Readonly<Agent>) {
  return { id, name, slug, status, created_at: timestamp(createdAt) }
}

function endpointOf({ slug }: Readonly<Agent>): string {
  return `${slug}.${figures.agentEndpointDomain}`
}

function countsOf({ mailboxes, packages }: State, caller: KeyHolder, { id: agentId }: Readonly<Agent>) {
  return {
    mailbox_count: mailboxes.where({ agentId }).size,
    package_count: packages.where(recordsOf(caller, agentId)).size,
  }
}

function toAgent(state: State, caller: KeyHolder, agent: Readonly<Agent>): Api.Agent {
  const its = { agentId: agent.id }
  const itsRecords = recordsOf(caller, agent.id)
  const eventsThatAre = (status: Api.DeliveryStatus): number => state.events.where({ ...itsRecords, status }).size
  const recentPackages = state.packages.where(itsRecords).newest(SHOWN.packages)
  return {
    ...identityOf(agent),
    endpoint: endpointOf(agent),
    display_name: agent.displayName,
    description: agent.description,
    webhook_url: agent.webhook.url,
    capabilities: agent.capabilities,
    public: agent.isPublic,
    endpoints: [{ host: endpointOf(agent), status: agent.status }],
    protocols: { mcp: { version: figures.mcpProtocolVersion }, a2a: { version: figures.a2aProtocolVersion } },
    mailboxes: state.mailboxes
      .where(its)
      .oldest(SHOWN.mailboxes)
      .map((mailbox) => toMailbox(state, mailbox)),
    recent_packages: recentPackages.map((parcel) => toPackageSummary(state, parcel)),
    rules: state.rules.where(itsRecords).oldest(SHOWN.rules).map(toRule),
    webhook_health: {
      delivered: eventsThatAre('delivered'),
      failed: eventsThatAre('failed'),
      pending: eventsThatAre('pending'),
    },
    stats: countsOf(state, caller, agent),
  }
}

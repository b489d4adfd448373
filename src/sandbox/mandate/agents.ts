import { contract } from '../../../generated/mandate/contract.js'
import { AGENT_STATUSES, type StoredAgent, type StoredPrincipal } from './entities.js'
import { conflict, invalid } from './errors.js'
import { DEFAULT_PAGE_SIZE } from './paging.js'
import { toAgent, toPrincipalAgent, toTrackRecord } from './serializers.js'
import { type ClientCaller, type Handlers, newStamp, type State } from './state.js'
import { findForClient, findForPrincipal, requireSelf } from './tenancy.js'
import { thresholdsOf } from './thresholds.js'
import { nextPromotion } from './trust.js'

const BASE_58 = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'
const ED25519_MULTICODEC = 'ed01'

export const agentHandlers = (state: State) =>
  ({
    addPrincipalAgent({ params, body: { name, capabilities, program_id }, caller }) {
      const principal = findForClient(caller, state.principals, params.principal_id)
      const programId = chooseProgram(state, caller, new Set(principal.programIds), program_id)
      return toPrincipalAgent(addAgent(state, principal, { name, capabilities, programId }))
    },

    listPrincipalAgents({ params, caller }) {
      const { id } = findForClient(caller, state.principals, params.principal_id)
      const agents = state.agents.where({ principalId: id }).oldest()
      return { principal_id: id, agents: agents.map(toPrincipalAgent), count: agents.length }
    },

    createAgent({ body: { display_name: name, capabilities, did, principal_id }, caller }) {
      if (principal_id !== undefined) requireSelf(caller, principal_id)
      if (did !== undefined && state.agents.where({ did }).size > 0) throw conflict('Another agent has this DID.')
      // This request has no field for the Program, and a Principal is always in at least one.
      const [programId = ''] = caller.principal.programIds
      return toAgent(addAgent(state, caller.principal, { name, capabilities, did, programId }))
    },

    listAgents({ params: { status, trust_level, page = 1, page_size = DEFAULT_PAGE_SIZE }, caller }) {
      const filter = { status, trustLevel: trust_level } as Partial<Pick<StoredAgent, 'status' | 'trustLevel'>>
      const rows = state.agents.where({ principalId: caller.principal.id, ...filter })
      return { agents: rows.oldest(page_size, (page - 1) * page_size).map(toAgent), total: rows.size, page, page_size }
    },

    getAgent: ({ params, caller }) => toAgent(findForPrincipal(caller, state.agents, params.agent_id)),

    getAgentMetrics({ params, caller }) {
      const agent = findForPrincipal(caller, state.agents, params.agent_id)
      const promotion = nextPromotion(agent, thresholdsOf(caller.principal))
      return {
        agent_id: agent.id,
        trust_level: agent.trustLevel,
        ...toTrackRecord(agent),
        successful_transactions: agent.verdicts.APPROVE,
        declined_transactions: agent.verdicts.DECLINE,
        dispute_deflection_rate: null,
        trust_promotion_eligible: promotion?.criterion.met ?? false,
        next_trust_level: promotion?.level ?? null,
        promotion_criteria: promotion ? { min_successful_txns: promotion.criterion } : null,
      }
    },

    updateAgentStatus({ params, body, caller }) {
      const agent = findForPrincipal(caller, state.agents, params.agent_id)
      const status = AGENT_STATUSES.find((each) => each === body.status)
      if (!status) throw invalid(`status must be one of ${AGENT_STATUSES.join(', ')}.`)
      if (status !== 'REVOKED') requireNotRevoked(agent)
      return toAgent(state.agents.update(agent, { status }))
    },
  }) satisfies Partial<Handlers>

export function addAgent(
  state: State,
  principal: StoredPrincipal,
  fields: Pick<StoredAgent, 'name' | 'programId'> & Partial<Pick<StoredAgent, 'capabilities' | 'did'>>,
  stamp = newStamp(state, 'agt'),
): Readonly<StoredAgent> {
  return state.agents.insert({
    ...stamp,
    ...fields,
    principalId: principal.id,
    clientId: principal.clientId,
    did: fields.did ?? newDid(state),
    capabilities: fields.capabilities ?? [...contract.operations.addPrincipalAgent.body.defaults.capabilities],
    status: 'ACTIVE',
    trustLevel: 'REGISTERED',
    scores: { kya: null, risk: 0, anomaly: 0 },
    verdicts: { APPROVE: 0, DECLINE: 0, STEP_UP: 0 },
  })
}

/** Chooses a new agent's Program from among its Principal's. */
export function chooseProgram(
  state: State,
  caller: ClientCaller,
  enrolled: ReadonlySet<string>,
  wanted: string | undefined,
): string {
  const [id] = wanted === undefined ? (enrolled.size === 1 ? enrolled : []) : [wanted]
  if (id === undefined) throw invalid('The Principal is in several Programs, so the agent needs a program_id.')
  findForClient(caller, state.programs, id)
  if (!enrolled.has(id)) throw invalid(`The Principal is not enrolled in ${id}.`)
  return id
}

export function requireNotRevoked({ id, status }: StoredAgent): void {
  if (status === 'REVOKED') throw conflict(`${id} was revoked, which is final.`)
}

/** Has the form of an Ed25519 `did:key`, though nobody holds a key for it. */
function newDid({ ids }: State): string {
  let encoded = ''
  for (let rest = BigInt(`0x${ED25519_MULTICODEC}${ids.hex(64)}`); rest > 0n; rest /= 58n) {
    encoded = BASE_58.charAt(Number(rest % 58n)) + encoded
  }
  return `did:key:z${encoded}`
}

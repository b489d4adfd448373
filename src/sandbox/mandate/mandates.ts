import { createHash } from 'node:crypto'
import type { TaskHandlers } from '../core/clock.js'
import { requireNotRevoked } from './agents.js'
import type { StoredAgent, StoredMandate, Terms } from './entities.js'
import { formatMoney } from './money.js'
import { toGrant, toMandate } from './serializers.js'
import { type Handlers, newStamp, type State, type Tasks } from './state.js'
import { findForClient, findForPrincipal } from './tenancy.js'
import { readGrant, readMandate } from './terms.js'

export const mandateHandlers = (state: State) =>
  ({
    grantMandate({ params, body, caller }) {
      const agent = findForClient(caller, state.agents, params.agent_id)
      requireNotRevoked(agent)
      return toGrant(addMandate(state, agent, readGrant(body, state.clock.now())))
    },

    createMandate({ body, caller }) {
      const agent = findForPrincipal(caller, state.agents, body.agent_id)
      requireNotRevoked(agent)
      return toMandate(addMandate(state, agent, readMandate(body, state.clock.now())))
    },

    getMandate: ({ params, caller }) => toMandate(findForPrincipal(caller, state.mandates, params.mandate_id)),

    listAgentMandates({ params, caller }) {
      const { id: agentId } = findForPrincipal(caller, state.agents, params.agent_id)
      const rows = state.mandates.where({ agentId, status: params.status as StoredMandate['status'] | undefined })
      return { mandates: rows.oldest().map(toMandate), total: rows.size }
    },
  }) satisfies Partial<Handlers>

export const mandateTasks = ({ mandates }: State): TaskHandlers<Tasks> => ({
  expireMandate({ mandateId }) {
    const mandate = mandates.at(mandateId)
    if (mandate.status === 'ACTIVE') mandates.update(mandate, { status: 'EXPIRED' })
  },
})

export function addMandate<Given extends Terms>(
  state: State,
  { id: agentId, principalId, programId }: StoredAgent,
  terms: Given,
  stamp = newStamp(state, 'mnd'),
): Readonly<StoredMandate & Given> {
  const hash = fingerprint({ id: stamp.id, agentId, ...terms })
  const fields: Omit<StoredMandate, keyof Terms> = {
    ...stamp,
    agentId,
    principalId,
    programId,
    status: 'ACTIVE',
    hash,
    spent: {},
  }
  const mandate = { ...fields, ...terms }
  state.mandates.insert(mandate)
  state.schedule(mandate.validUntil, 'expireMandate', { mandateId: mandate.id })
  return mandate
}

function fingerprint(content: object): string {
  const text = JSON.stringify(content, (_, value: unknown) => (typeof value === 'bigint' ? formatMoney(value) : value))
  return `sha256:${createHash('sha256').update(text).digest('hex')}`
}

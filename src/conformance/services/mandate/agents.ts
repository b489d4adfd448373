import { sandboxScenario, scenario } from './define.js'
import { AGENT_STEPS, expectAmount, hoursAhead, newAgent } from './steps.js'

export const agentScenarios = [
  scenario(
    'an agent and its mandate read back, and the agent can be suspended',
    [...AGENT_STEPS, 'getAgent', 'createMandate', 'getMandate', 'listAgentMandates'],
    async (t) => {
      const { agent_id, display_name } = await newAgent(t)
      const agent = { id: agent_id, display_name, status: 'ACTIVE', capabilities: ['PURCHASE'], total_transactions: 0 }
      await t.eventually(async () => {
        t.expect('ensure_resource_availability', await t.client.getAgent({ agent_id }), agent)
      })

      const terms = { agent_id, valid_until: hoursAhead(1), max_amount_per_transaction: '0.01', currency: 'USD' }
      const { id } = await t.client.createMandate({ body: terms })
      const expected = { id, status: 'ACTIVE', currency: terms.currency }
      await t.eventually(async () => {
        const mandate = await t.client.getMandate({ mandate_id: id })
        t.expect('ensure_resource_availability', mandate, { ...expected, agent_id })
        expectAmount(t, mandate.max_amount_per_transaction, 0.01, '/max_amount_per_transaction')
        const { mandates, total } = await t.client.listAgentMandates({ agent_id })
        t.expectListed('ensure_resource_availability', mandates, expected, '/mandates')
        t.expect('totals_add_up', total, 1, '/total', "the number of the agent's mandates")
      })

      await t.client.updateAgentStatus({ agent_id, body: { status: 'SUSPENDED', reason: 'A conformance check.' } })
      await t.eventually(async () => {
        t.expect('state_transition', await t.client.getAgent({ agent_id }), { status: 'SUSPENDED' })
      })
    },
  ),

  // Not for a real account, which would keep the agents for good.
  sandboxScenario('agents page, and are filtered by status', [...AGENT_STEPS, 'listAgents'], async (t) => {
    const { total: earlier } = await t.client.listAgents()
    for (let count = 0; count < 4; count++) await newAgent(t)
    const { agent_id, display_name } = await newAgent(t)
    t.expect('totals_add_up', await t.client.listAgents(), { total: earlier + 5 })
    await t.expectPaging('listAgents')

    const status = 'SUSPENDED'
    await t.client.updateAgentStatus({ agent_id, body: { status, reason: 'A conformance check.' } })
    const { agents } = await t.client.listAgents({ status })
    t.expectListed('ensure_resource_availability', agents, { id: agent_id, display_name }, '/agents')
    for (const [index, agent] of agents.entries()) t.expect('state_transition', agent, { status }, `/agents/${index}`)
  }),
]

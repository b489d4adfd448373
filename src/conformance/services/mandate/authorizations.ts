import { sandboxScenario, scenario } from './define.js'
import { expectAmount, newSpender, SPENDER_STEPS } from './steps.js'

export const authorizationScenarios = [
  // Every payment here is above the cap, so that a host which conforms approves nothing.
  scenario(
    'a payment above the cap is declined, logged and counted once for each key',
    [...SPENDER_STEPS, 'getAuthorization', 'listAgentAuthorizations', 'getAgentMetrics'],
    async (t) => {
      const { agent_id, payment, pay } = await newSpender(t)
      const { decision } = await pay('0.02')
      t.ensure(
        'limit_enforced',
        decision !== 'APPROVE',
        "no approval of a payment above the mandate's cap",
        '/decision',
      )
      await pay('0.02')

      const options = { idempotencyKey: crypto.randomUUID() }
      const payWithKey = (amount: string) => t.client.authorizeTransaction({ body: payment(amount) }, options)
      const first = await payWithKey('0.02')
      const { authorization_id } = first
      // The vendor says that the key prevents a second authorization, and not how the host answers then.
      const again = await t.guessing(() => payWithKey('0.02'))
      if (again) t.expect('idempotent_replay', again, { authorization_id, decision: first.decision })
      await t.guessing(() => t.refused('idempotent_replay', payWithKey('0.03'), 422, 'idempotency_key_reuse'))

      const expected = { id: authorization_id, decision: first.decision, currency: 'USD' } as const
      await t.eventually(async () => {
        const entry = await t.client.getAuthorization({ authorization_id })
        t.expect('ensure_resource_availability', entry, { ...expected, agent_id })
        expectAmount(t, entry.amount, 0.02, '/amount')
        const { items } = await t.client.listAgentAuthorizations({ agent_id })
        t.expectListed('ensure_resource_availability', items, expected, '/items')
        t.expect('totals_add_up', items.length, 3, '/items', 'one entry for each of the three payments')
      })
      // Such a payment may also be held for a step-up, and metrics may be worked out later.
      const declined = { total_transactions: 3, successful_transactions: 0, declined_transactions: 3, decline_rate: 1 }
      await t.guessing(() =>
        t.eventually(async () => {
          const metrics = await t.client.getAgentMetrics({ agent_id })
          t.expect('totals_add_up', metrics, declined, '', 'the figure for three declined payments')
        }),
      )
      await t.expectPaging('listAgentAuthorizations', { agent_id })
    },
  ),

  sandboxScenario(
    'payments add up exactly to the daily limit, which declines the next',
    [...SPENDER_STEPS, 'getAgentMetrics'],
    async (t) => {
      // The run must not straddle midnight, when the day's total starts again.
      const secondsToMidnight = 86_400 - ((Date.parse(await t.control.getTime()) / 1000) % 86_400)
      if (secondsToMidnight < 60) await t.control.advanceClock(60)

      const { agent_id, mandate_id, pay } = await newSpender(t, {
        max_amount_per_transaction: '0.20',
        max_daily_amount: '0.30',
      })
      t.expect('state_transition', await pay('0.10'), { decision: 'APPROVE', mandate_id })
      t.expect('totals_add_up', await pay('0.20'), { decision: 'APPROVE', daily_amount_used: 0.3, daily_count_used: 2 })
      const declined = await pay('0.01')
      t.expect('limit_enforced', declined, { decision: 'DECLINE', daily_amount_used: 0.3 })
      const { authorization_id } = declined
      t.expect('state_transition', await t.expectWebhook('authorization.decline'), { data: { authorization_id } })

      t.expect('totals_add_up', await t.client.getAgentMetrics({ agent_id }), {
        total_transactions: 3,
        successful_transactions: 2,
        declined_transactions: 1,
      })
    },
  ),

  sandboxScenario("an agent's rise and fall in trust are announced", [...SPENDER_STEPS, 'getAgent'], async (t) => {
    const { agent_id, pay } = await newSpender(t)
    const aboutTheAgent = { data: { agent_id } }
    await t.control.promoteAgent(agent_id)
    t.expect('state_transition', await t.client.getAgent({ agent_id }), { trust_level: 'VERIFIED' })
    t.expect('state_transition', await t.expectWebhook('trust.promotion'), aboutTheAgent)

    await t.control.setScores(agent_id, { anomaly: 0.9 })
    t.expect('state_transition', await pay('0.01'), { decision: 'STEP_UP', intent_anomaly_triggered: true })
    await t.control.setScores(agent_id, { kya: 0.3 })
    await t.control.setScores(agent_id, { kya: 0.1 })
    for (const type of [
      'gate.fired',
      'step_up.created',
      'kya.zone.red',
      'kya.zone.critical',
      'session.terminate',
    ] as const) {
      t.expect('state_transition', await t.expectWebhook(type), aboutTheAgent)
    }
    t.expect('state_transition', await pay('0.01'), { decision: 'DECLINE', kya_score: 0.1 })
  }),
]

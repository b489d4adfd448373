import { figures } from '../../../../generated/mailbox/contract.js'
import { sandboxScenario } from './define.js'
import { NEW_AGENT, newAgent, newLetter } from './steps.js'

export const testModeScenarios = [
  sandboxScenario(
    'a test letter is free, and advances a step at a time',
    [...NEW_AGENT, 'createTestMail', 'advanceTestMail'],
    async (t) => {
      const { client, secret } = await newAgent(t, ['mail.send'], { environment: 'test' })
      const metadata = { run: t.uniqueName() }
      const { outbound_mail: letter } = await client.createTestMail({ body: { mail_class: 'certified', metadata } })
      const free = { cost_cents: 0, estimated_live_cost_cents: figures.mailClassPriceCents.certified }
      t.expect('totals_add_up', letter, { ...free, test_mode: true }, '/outbound_mail')

      const { id } = letter
      const expected = { outbound_mail_id: id, test_mode: true, metadata }
      t.expect('state_transition', await t.expectWebhook('mail.submitted', secret), expected)
      for (const status of ['ready', 'mailed', 'delivered'] as const) {
        t.expect('state_transition', await client.advanceTestMail({ id }), { outbound_mail: { status } })
        t.expect('state_transition', await t.expectWebhook(`mail.${status}`, secret), expected)
      }
      await t.refused('state_transition', client.advanceTestMail({ id }), 409)
    },
  ),

  sandboxScenario(
    'a test key cannot reach a live letter',
    [...NEW_AGENT, 'sendMail', 'listMail', 'getMail', 'cancelMail', 'advanceTestMail'],
    async (t) => {
      const agent = await newAgent(t, ['mail.send'])
      const { id } = (await agent.client.sendMail({ body: newLetter(t) })).outbound_mail
      const { credential } = await t.client.createAgentCredential({
        agent_id: agent.id,
        body: { scopes: ['mail.send'], environment: 'test' },
      })
      const tester = t.clientWith({ apiKey: credential.key })

      t.expect('tenant_isolation', await tester.listMail(), { outbound_mail: [] })
      await t.refused('tenant_isolation', tester.getMail({ id }), 404)
      await t.refused('tenant_isolation', tester.cancelMail({ id }), 404)
      await t.refused('tenant_isolation', tester.advanceTestMail({ id }), 404)
      await agent.client.cancelMail({ id })
    },
  ),
]

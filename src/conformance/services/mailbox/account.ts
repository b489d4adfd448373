import type { Usage } from '../../../../generated/mailbox/stock/schemas.js'
import { type MailboxTools, sandboxScenario, scenario } from './define.js'
import { NEW_AGENT, newAgent } from './steps.js'

export const accountScenarios = [
  sandboxScenario('an address signs up once, and can join the waitlist', ['signUp', 'joinWaitlist'], async (t) => {
    const email = `${t.uniqueName()}@example.com`
    t.expect('state_transition', await t.client.joinWaitlist({ body: { email } }), { success: true })
    const body = { email, password: crypto.randomUUID(), full_name: 'Example Operator' }
    t.expect('state_transition', await t.client.signUp({ body }), { success: true })
    await t.refused('negative_data_rejection', t.client.signUp({ body }), 409)
  }),

  sandboxScenario(
    'a message reads back with its answers, and conversations page',
    ['sendMessage', 'getMessage', 'listMessages'],
    async (t) => {
      const question = { category: 'support', body: `Where is ${t.uniqueName()}?` } as const
      for (let count = 0; count < 2; count++) await t.client.sendMessage({ body: question })
      const { id } = (await t.client.sendMessage({ body: question })).message
      await t.control.answerMessage(id, 'On the shelf.')

      const thread = { id, ...question, admin_response: 'On the shelf.' }
      t.expect('ensure_resource_availability', await t.client.getMessage({ id }), { message: thread })
      await t.control.resolveMessage(id)
      const { messages } = await t.client.listMessages({ status: 'resolved' })
      t.expectListed('state_transition', messages, { id, status: 'resolved' }, '/messages')
      await t.expectPaging('listMessages')
    },
  ),

  sandboxScenario(
    'usage is the sum of what was ordered, and pages',
    [...NEW_AGENT, 'requestAction', 'getUsage'],
    async (t) => {
      const { id: agent_id, mailboxId, client } = await newAgent(t, ['package.read', 'package.write'])
      const { package_id } = await t.control.deliverPackage({ mailboxId })
      const order = async (action: string) =>
        (await client.requestAction({ package_id, body: { action } })).action_request.cost_cents

      const billed_cents = await order('scan')
      await t.control.invoiceUsage()
      const unbilled_cents = (await order('scan')) + (await order('photograph'))
      const usage = await t.client.getUsage({ agent_id })
      t.expect('totals_add_up', usage, { summary: { total_events: 3, billed_cents, unbilled_cents } })
      expectConsistent(t, usage)
      await t.expectPaging('getUsage', { agent_id })
    },
  ),

  // Only the vendor's example shows that it does.
  scenario("the month's usage adds up", ['getUsage'], async (t) => {
    const usage = await t.client.getUsage()
    await t.guessing(() => expectConsistent(t, usage))
  }),
]

function expectConsistent(t: MailboxTools, { summary, pagination }: Usage): void {
  const total_cents = summary.billed_cents + summary.unbilled_cents
  t.expect('totals_add_up', summary, { total_cents }, '/summary', 'the sum of the billed and the unbilled cents')
  t.expect('totals_add_up', summary, { total_events: pagination.total }, '/summary', 'the total of all pages')

  const byType = { total_cents: 0, total_events: 0 }
  for (const each of Object.values(summary.by_type)) {
    byType.total_cents += each.total_cents
    byType.total_events += each.count
  }
  t.expect('totals_add_up', summary, byType, '/summary', 'the sum over by_type')
}

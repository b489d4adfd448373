import { figures } from '../../../../generated/mailbox/contract.js'
import { sandboxScenario } from './define.js'
import { NEW_AGENT, newAgent, seededAgent } from './steps.js'

// Only the post can bring an item, and an action on one cannot be undone, so none of these may run on a real account.

export const inboundScenarios = [
  sandboxScenario(
    "an agent's scan waits for the owner, and its text can then be searched",
    [...NEW_AGENT, 'getInboundItem', 'requestInboundAction', 'listInboundItems', 'listInboundItemPages'],
    async (t) => {
      const { id: agentId, mailboxId, client, secret } = await newAgent(t, ['inbound.item.read', 'inbound.item.action'])
      const word = t.uniqueName()
      await t.control.addKeywordRule({ name: 'Wanted', terms: [word] }, agentId)
      const { id } = await t.control.deliverInboundItem({ mailboxId, pages: ['Dear renter,', `about ${word}`] })
      const { version, quotes } = await client.getInboundItem({ id })
      t.expect('state_transition', await t.expectWebhook('inbound.received', secret), { item: { id } })

      const { cost_cents, billable } = t.need(quotes.scan, 'the price of a scan')
      const body = { type: 'scan', expected_version: version, expected_quote: { cost_cents, billable } } as const
      const outcome = await client.requestInboundAction({ id, body })
      t.expect('state_transition', outcome, { awaiting_member_approval: true, action: { state: 'proposed' } })
      const action = { id: outcome.action.id }
      t.expect('state_transition', await t.expectWebhook('inbound.action.requested', secret), { action })
      t.expect('state_transition', await client.listInboundItems({ q: word }), { items: [] })

      await t.control.approveInboundAction(action.id)
      await t.control.completeInboundAction(action.id)
      const { items } = await client.listInboundItems({ q: word.toUpperCase() })
      t.expectListed('ensure_resource_availability', items, { id, status: 'scanned' }, '/items')
      await t.expectPaging('listInboundItemPages', { id })
      const pages = await client.listInboundItemPages({ id, kind: 'interior' })
      t.expect('totals_add_up', pages, { pagination: { total: 2 } })
      t.expect('state_transition', await t.expectWebhook('inbound.action.completed', secret), { action })
      t.expect('totals_add_up', await t.expectWebhook('inbound.pages_ready', secret), {
        item: { pages: { contents: 2 } },
      })
      const { keywords } = await t.expectWebhook('inbound.keywords_matched', secret)
      t.expect('state_transition', keywords?.[0], { matched_terms: [word], page_numbers: [2] }, '/keywords/0')
    },
  ),

  sandboxScenario(
    'a letter is forwarded at the price of its quote, and at no other',
    ['getInboundItem', 'getInboundForwardQuote', 'requestInboundAction'],
    async (t) => {
      const { id } = await t.control.deliverInboundItem()
      const { version, forward_defaults } = await t.client.getInboundItem({ id })
      const destination = t.need(forward_defaults?.destination, 'an address to forward to')
      const { quotes } = await t.client.getInboundForwardQuote({ id, postal_code: destination.postal_code })
      const cost_cents = figures.mailClassPriceCents.certified + figures.inbound.forwardHandlingCents
      const index = quotes.findIndex(({ mail_class }) => mail_class === 'certified')
      t.expect('totals_add_up', quotes[index], { cost_cents }, `/quotes/${index}`)

      const request = { type: 'forward', expected_version: version, destination, mail_class: 'certified' } as const
      const forwardFor = (cents: number) =>
        t.client.requestInboundAction({
          id,
          body: { ...request, expected_quote: { cost_cents: cents, billable: true } },
        })
      await t.refused('limit_enforced', forwardFor(cost_cents - 1), 409, 'INBOUND_QUOTE_CHANGED')
      await t.control.completeInboundAction((await forwardFor(cost_cents)).action.id)
      t.expect('state_transition', await t.client.getInboundItem({ id }), { status: 'forwarded', open_action: null })
    },
  ),

  sandboxScenario(
    'an action is taken once for each key, and only on the current version of its item',
    ['requestInboundAction', 'listInboundActivity'],
    async (t) => {
      const agent = await seededAgent(t)
      const { id, version } = await t.control.deliverInboundItem()
      const body = { type: 'discard', confirmed: true, expected_version: version } as const
      const idempotencyKey = crypto.randomUUID()
      const { action } = await agent.requestInboundAction({ id, body }, { idempotencyKey })
      const again = await agent.requestInboundAction({ id, body }, { idempotencyKey })
      t.expect('idempotent_replay', again, { replayed: true, action: { id: action.id } })

      await t.control.rejectInboundAction(action.id)
      await t.refused('state_transition', agent.requestInboundAction({ id, body }), 409, 'INBOUND_VERSION_CONFLICT')
      const { activity } = await agent.listInboundActivity({ item_id: id })
      t.expect('ensure_resource_availability', activity[0], { action_id: action.id, actor: 'member' }, '/activity/0')
    },
  ),

  sandboxScenario(
    'a test key sees the sample letter and no live item',
    [...NEW_AGENT, 'listInboundItems', 'getInboundItem'],
    async (t) => {
      const { mailboxId, client } = await newAgent(t, ['inbound.item.read'], { environment: 'test' })
      const { id } = await t.control.deliverInboundItem({ mailboxId })
      const { items, pagination } = await client.listInboundItems()
      t.expect('tenant_isolation', pagination, { total: 1 }, '/pagination')
      t.expect('tenant_isolation', items[0], { sample: true, environment: 'test' }, '/items/0')
      await t.refused('tenant_isolation', client.getInboundItem({ id }), 404)
    },
  ),

  sandboxScenario('items page, and a trial delivery is about no item', ['listInboundItems'], async (t) => {
    for (let count = 0; count < 3; count++) await t.control.deliverInboundItem()
    await t.expectPaging('listInboundItems')
    await t.control.sendTestWebhook()
    t.expect('state_transition', await t.expectWebhook('webhook.test'), { item: null })
  }),
]

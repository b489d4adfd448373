import type { Sandbox, ServiceName } from '../../src/sandbox/index.js'
import * as btelo from '../../src/services/btelo/index.js'
import * as mailbox from '../../src/services/mailbox/index.js'
import * as mandate from '../../src/services/mandate/index.js'
import * as mintbot from '../../src/services/mintbot/index.js'

const MINUTE = 60

const optionsOf = <Name extends ServiceName>({ baseUrl, fetch, credentials }: Sandbox<Name>) => ({
  baseUrl,
  fetch,
  ...credentials,
})

/** A list must have several items, of several kinds and ages, before a fault in its filter or its order can show. */
const ADDITIONS: { [Name in ServiceName]: (sandbox: Sandbox<Name>) => Promise<void> } = {
  async mintbot(sandbox) {
    const client = mintbot.createClient(optionsOf(sandbox))
    const urls = { success_url: 'https://example.com/paid', cancel_url: 'https://example.com/back' }
    for (const subdomain of ['www', 'shop']) {
      await client.upsertDnsRecord({ body: { subdomain, ip: '192.0.2.7' } })
      const { id } = await client.createOrder({ body: { tier: 'pro', duration_months: 3, ...urls } })
      if (subdomain === 'shop') await sandbox.control.payOut()
      await sandbox.control.payOrder(id)
      await sandbox.control.advanceClock(MINUTE)
    }
  },

  async btelo(sandbox) {
    const client = btelo.createClient(optionsOf(sandbox))
    const { sub: user_id } = await client.getUserInfo()
    for (const sku of ['maps', 'routes']) {
      await client.putMeta({ kind: sku, body: { seen: true } })
      await client.redeemEntitlement({ user_id, body: { sku, price_cents: 1 } })
      await client.sendEmail({ body: { user_id, subject: sku, html: '<p>Hi</p>', send_at: '2099-01-01T00:00:00Z' } })
    }
    await client.createChatCompletion({ body: { messages: [{ role: 'user', content: 'Hello' }] } })
    await sandbox.control.publishAnnouncement({ apps: ['trailnotes'], titles: { en: 'News' }, bodies: { en: 'None.' } })
    const { feedback } = await client.createFeedback({ body: { content: 'It is slow.' } })
    await sandbox.control.advanceClock(MINUTE)
    await sandbox.control.replyToFeedback(String(feedback?.id), 'We are on it.')
  },

  async mailbox(sandbox) {
    const client = mailbox.createClient(optionsOf(sandbox))
    const { agentId: agent_id, mailboxId: mailbox_id } = await sandbox.control.getSeed()
    for (const enabled of [true, false]) {
      await client.createRule({
        agent_id,
        body: { name: 'Hold', conditions: { carrier: 'gso' }, action_type: 'hold', enabled },
      })
      await client.createExpectedShipment({ agent_id, body: { mailbox_id } })
    }
  },

  async mandate(sandbox) {
    const client = mandate.createClient(optionsOf(sandbox))
    const { agentId: agent_id } = await sandbox.control.getSeed()
    for (const amount of ['1.00', '2.50', '3.00']) {
      await client.authorizeTransaction({
        body: { agent_id, amount, intent_context: { intent_type: 'PURCHASE', task_reference: 'supplies' } },
      })
      await client.createWebhook({ body: { url: 'https://example.com/hooks', event_types: ['trust.promotion'] } })
      await sandbox.control.advanceClock(MINUTE)
    }
  },
}

/** Adds records to a sandbox's account, as a user's would have. */
export function fillAccount(name: ServiceName, sandbox: Sandbox<ServiceName>): Promise<void> {
  return (ADDITIONS[name] as (sandbox: unknown) => Promise<void>)(sandbox)
}

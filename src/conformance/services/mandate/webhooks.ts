import type { WebhookRequest } from '../../../../generated/mandate/stock/schemas.js'
import { type MandateTools, sandboxScenario, scenario } from './define.js'

/** It subscribes to a rare event, since on a real account the webhook is live until the scenario ends. */
function subscription(t: MandateTools): WebhookRequest {
  return { url: `https://example.com/hooks/${t.uniqueName()}`, event_types: ['trust.promotion'] }
}

export const webhookScenarios = [
  scenario(
    'a webhook reads back, is changed, and is gone once deleted',
    ['createWebhook', 'getWebhook', 'updateWebhook', 'deleteWebhook', 'listWebhooks'],
    async (t) => {
      const body = subscription(t)
      const { id: webhook_id } = (await t.client.createWebhook({ body })).webhook
      await t.eventually(async () => {
        t.expect('ensure_resource_availability', await t.client.getWebhook({ webhook_id }), { ...body, active: true })
      })

      const changes = { ...subscription(t), active: false }
      await t.client.updateWebhook({ webhook_id, body: changes })
      await t.eventually(async () => {
        t.expect('state_transition', await t.client.getWebhook({ webhook_id }), changes)
      })

      await t.client.deleteWebhook({ webhook_id })
      await t.eventually(async () => {
        await t.refused('use_after_free', t.client.getWebhook({ webhook_id }), 404)
        const { items } = await t.client.listWebhooks()
        const isGone = items.every(({ id }) => id !== webhook_id)
        t.ensure('use_after_free', isGone, 'a list without the deleted webhook', '/items')
      })
    },
  ),

  // The list's paging parameters are our guess, so a real host may well ignore them.
  sandboxScenario('webhooks are listed, and page', ['createWebhook', 'listWebhooks'], async (t) => {
    for (let count = 0; count < 3; count++) {
      const body = subscription(t)
      const { id } = (await t.client.createWebhook({ body })).webhook
      t.expectListed(
        'ensure_resource_availability',
        (await t.client.listWebhooks()).items,
        { id, url: body.url, active: true },
        '/items',
      )
    }
    await t.expectPaging('listWebhooks')
  }),

  sandboxScenario(
    "a sample of every event arrives, signed with the webhook's own secret",
    ['listEventTypes', 'createWebhook', 'sendTestEvent', 'getWebhook'],
    async (t) => {
      const { webhook, signing_secret } = await t.client.createWebhook({ body: subscription(t) })
      const { id: webhook_id } = webhook
      for (const { type: event_type } of (await t.client.listEventTypes()).event_types) {
        t.expect('state_transition', await t.client.sendTestEvent({ webhook_id, event_type }), { event_type })
        t.expect('state_transition', await t.expectWebhook(event_type, signing_secret), { test: true })
      }
      const { last_status_code } = await t.client.getWebhook({ webhook_id })
      const wasNoted = typeof last_status_code === 'number'
      t.ensure('state_transition', wasNoted, "a webhook with its receiver's status", '/last_status_code')
    },
  ),
]

import type { Events } from '../../../generated/mandate/stock/methods.js'
import type { DeliveryHooks } from '../core/dispatcher.js'
import type { StoredWebhook } from './entities.js'
import type { State } from './state.js'

/** Sends an event to each of the Principal's active webhooks that takes it. */
export function emit<Type extends keyof Events>(
  state: State,
  principalId: string,
  type: Type,
  data: Events[Type]['data'],
): void {
  for (const webhook of state.subscriptions.where({ principalId, active: true }).oldest()) {
    if (webhook.eventTypes.some((filter) => filter === type || filter === '*')) deliver(state, webhook, type, { data })
  }
}

export function deliver(
  state: State,
  webhook: StoredWebhook,
  type: keyof Events,
  content: { data: object; test?: true },
): void {
  const id = `evt_${state.ids.hex(32)}`
  // The vendor's events have microseconds and an offset, unlike its replies.
  const timestamp = new Date(state.clock.now()).toISOString().replace('Z', '000+00:00')
  state.webhooks.send({
    id,
    type,
    url: webhook.url,
    secret: webhook.secret,
    payload: { id, event: type, timestamp, ...content },
    subject: webhook.id,
  })
}

export const deliveryHooks = ({ subscriptions, clock }: State): DeliveryHooks => ({
  onAttempt(webhookId, { attempts, state: outcome }) {
    const webhook = subscriptions.get(webhookId)
    if (!webhook) return
    subscriptions.update(webhook, {
      lastAttempt: { at: clock.now(), status: attempts.at(-1)?.status ?? null },
      consecutiveFailures: outcome === 'delivered' ? 0 : webhook.consecutiveFailures + 1,
    })
  },
})

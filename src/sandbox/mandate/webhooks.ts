import type { EventType, WebhookRequest } from '../../../generated/mandate/stock/schemas.js'
import type { StoredWebhook } from './entities.js'
import { conflict, emptyUpdate } from './errors.js'
import { EVENT_CATALOG } from './event-catalog.js'
import { deliver } from './events.js'
import { cursorPage } from './paging.js'
import { requirePublicUrl } from './public-url.js'
import { toWebhook } from './serializers.js'
import { type Handlers, newStamp, type State } from './state.js'
import { findForPrincipal } from './tenancy.js'

export const webhookHandlers = (state: State) =>
  ({
    createWebhook({ body, caller }) {
      requirePublicUrl(body.url)
      const secret = `whsec_${state.ids.hex(32)}`
      return { webhook: toWebhook(addWebhook(state, caller.principal.id, body, secret)), signing_secret: secret }
    },

    listWebhooks: ({ params, caller }) =>
      cursorPage(state.subscriptions.where({ principalId: caller.principal.id }), params, toWebhook),

    getWebhook: ({ params, caller }) => toWebhook(findForPrincipal(caller, state.subscriptions, params.webhook_id)),

    updateWebhook({ params, body: { url, event_types: eventTypes, active, description }, caller }) {
      const webhook = findForPrincipal(caller, state.subscriptions, params.webhook_id)
      const changes = { url, eventTypes, active, description }
      if (Object.values(changes).every((value) => value === undefined)) throw emptyUpdate()
      if (url !== undefined) requirePublicUrl(url)
      if (active === false) state.webhooks.cancel(webhook.id)
      return toWebhook(state.subscriptions.update(webhook, { ...changes, ...(active && { consecutiveFailures: 0 }) }))
    },

    deleteWebhook({ params, caller }) {
      state.subscriptions.delete(findForPrincipal(caller, state.subscriptions, params.webhook_id))
      state.webhooks.cancel(params.webhook_id)
    },

    sendTestEvent({ params: { webhook_id, event_type }, caller }) {
      const webhook = findForPrincipal(caller, state.subscriptions, webhook_id)
      if (!webhook.active) throw conflict('Switch the webhook on first.')
      // The vendor does not say whether the flag is inside `data` or beside it, so it is in both places.
      deliver(state, webhook, event_type, { test: true, data: { ...EVENT_CATALOG[event_type].sample, test: true } })
      return { status: 'sent', event_type, message: `A sample is on its way to ${webhook.url}.` }
    },

    listEventTypes: () => ({
      event_types: Object.entries(EVENT_CATALOG).map(([type, { description, sample }]) => ({
        type: type as EventType,
        description,
        sample_payload: sample,
      })),
      wildcard: 'Subscribe to * for every event.',
    }),
  }) satisfies Partial<Handlers>

export function addWebhook(
  state: State,
  principalId: string,
  request: WebhookRequest,
  secret: string,
  stamp = newStamp(state, 'wh'),
): Readonly<StoredWebhook> {
  return state.subscriptions.insert({
    ...stamp,
    principalId,
    url: request.url,
    eventTypes: request.event_types,
    description: request.description ?? null,
    secret,
    active: true,
    consecutiveFailures: 0,
    lastAttempt: null,
  })
}

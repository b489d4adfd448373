import { figures } from '../../../generated/mailbox/contract.js'
import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { findAgent, recordsOf, visible } from './access.js'
import type { Agent, Event, WebhookSettings } from './entities.js'
import { invalid } from './errors.js'
import { dropUnwanted } from './events.js'
import { pagination, timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

// It has to fit in a header.
const USABLE_TOKEN = /^[!-~]{1,4096}$/

export const webhookDeliveryHandlers = (state: State) =>
  ({
    getWebhookSettings: ({ caller, params }) => toSettings(findAgent(state, caller, params.agent_id)),

    updateWebhookSettings({ caller, body }) {
      if (!caller.reach.agentId && !body.agent_id) throw invalid('With a member key, the body needs agent_id.')
      const agent = findAgent(state, caller, body.agent_id)
      const webhook = changed(agent.webhook, body)
      const needsToken = webhook.authType !== 'hmac' || body.auth_token !== undefined
      if (needsToken && !USABLE_TOKEN.test(webhook.authToken ?? ''))
        throw invalid('auth_token must be 1 to 4096 visible ASCII characters.')
      dropUnwanted(state, state.agents.update(agent, { webhook }))
      return toSettings(agent)
    },

    listWebhookEvents({ caller, params }) {
      const { id: agentId } = findAgent(state, caller, params.agent_id)
      const rows = state.events.where({ ...recordsOf(caller, agentId), status: params.status, type: params.event_type })
      return {
        events: rows.newest(params.limit, params.offset).map(toEventRecord),
        pagination: pagination(rows.size, params),
      }
    },

    getWebhookEvent({ caller, params }) {
      const event = visible(recordsOf(caller), state.events.get(params.event_id), 'event')
      return {
        event: { ...toEventRecord(event), payload: event.payload },
        delivery_attempts: event.attempts.map(({ at, status, error, durationMs }, index) => ({
          attempt_number: index + 1,
          http_status_code: status,
          response_time_ms: durationMs,
          success: error === null,
          error_message: error,
          attempted_at: at,
        })),
      }
    },
  }) satisfies Partial<Handlers>

/** Defaults apply to a field that is left out, and not to null, which clears it. */
function changed(current: WebhookSettings, update: Api.WebhookSettingsUpdate): WebhookSettings {
  const {
    webhook_url: url = current.url,
    enabled: isEnabled = current.isEnabled,
    event_types: eventTypes = current.eventTypes,
    carrier_filter: carriers = current.carriers,
    min_weight_oz: minWeightOz = current.minWeightOz,
    auth_type: authType = current.authType,
    auth_token: authToken = current.authToken,
    payload_format: payloadFormat = current.payloadFormat,
  } = update
  return { url, isEnabled, eventTypes, carriers, minWeightOz, authType, authToken, payloadFormat }
}

function toSettings({ webhook, signingKey, createdAt }: Readonly<Agent>): Api.WebhookSettings {
  return {
    webhook_url: webhook.url,
    enabled: webhook.isEnabled,
    event_types: webhook.eventTypes,
    carrier_filter: webhook.carriers,
    min_weight_oz: webhook.minWeightOz,
    auth_type: webhook.authType,
    payload_format: webhook.payloadFormat,
    signing_keys: [
      {
        id: signingKey.id,
        key_prefix: signingKey.secret.slice(0, figures.signingKeyPrefixLength),
        status: 'active',
        primary_key: true,
        created_at: timestamp(createdAt),
        expires_at: null,
      },
    ],
  }
}

function toEventRecord(event: Readonly<Event>): Api.EventRecord {
  return {
    id: event.id,
    agent_id: event.agentId,
    package_id: event.packageId,
    mailbox_id: event.mailboxId,
    event_type: event.type,
    status: event.status,
    created_at: timestamp(event.createdAt),
    delivered_at: event.attempts.find(({ error }) => error === null)?.at ?? null,
  }
}

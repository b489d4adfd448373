import type { Events } from '../../../generated/mailbox/stock/methods.js'
import type { DeliveryStatus, FreeForm } from '../../../generated/mailbox/stock/schemas.js'
import type { DeliveryHooks } from '../core/dispatcher.js'
import type { Delivery } from '../core/log-types.js'
import { agentOf, ownedBy } from './access.js'
import type { Agent, Event, Package, WebhookSettings } from './entities.js'
import type { State } from './state.js'

const STATUSES: Record<Delivery['state'], DeliveryStatus> = {
  recorded: 'pending',
  pending: 'pending',
  delivered: 'delivered',
  exhausted: 'failed',
  cancelled: 'failed',
}

/** The records that an event is about. */
type Subject = Pick<Event, 'agentId' | 'mailboxId' | 'packageId' | 'isTest'>

/** Sends an event and adds it to the history. Gives false if the agent's settings leave it out. */
export function deliver(
  state: State,
  { agentId, mailboxId, packageId, isTest }: Subject,
  type: keyof Events,
  payloadOf: (eventId: string) => FreeForm,
): boolean {
  const agent = agentOf(state, { agentId })
  const { webhook, signingKey } = agent
  if (!wants(webhook, type)) return false

  const owned = ownedBy(state, agent)
  const { id } = owned
  const payload = structuredClone(payloadOf(id))
  state.events.insert({ ...owned, type, mailboxId, packageId, isTest, status: 'pending', payload, attempts: [] })
  const headers = tokenHeaders(webhook)
  state.webhooks.send({ id, type, url: webhook.url, secret: signingKey.secret, headers, payload, subject: id })
  return true
}

/** Cancels the retries of the events that the agent's settings now leave out. */
export function dropUnwanted({ events, webhooks }: State, { id: agentId, webhook }: Readonly<Agent>): void {
  for (const event of events.where({ agentId, status: 'pending' }).oldest()) {
    if (event.attempts.length === 0 || wants(webhook, event.type)) continue
    webhooks.cancel(event.id)
    events.update(event, { status: STATUSES.cancelled })
  }
}

function wants({ isEnabled, url, eventTypes }: WebhookSettings, type: string): boolean {
  return isEnabled && url !== null && (eventTypes.includes('*') || eventTypes.includes(type))
}

/** Sends one of the events that carry the agent's MAILBOX.md. */
export function announce<Type extends keyof Events>(
  state: State,
  subject: Subject,
  type: Type,
  fields: Partial<Events[Type]>,
): void {
  const { instructions } = agentOf(state, subject)
  deliver(state, subject, type, () => ({
    // The vendor's samples disagree on the field's name, so both are sent.
    event: type,
    event_type: type,
    ...fields,
    mailbox_md: instructions.markdown,
    mailbox_md_version: instructions.version,
    mailbox_md_hash: instructions.hash,
  }))
}

export const deliveryHooks = ({ events }: State): DeliveryHooks => ({
  onAttempt: (eventId, { state, attempts }) =>
    void events.update(events.at(eventId), { status: STATUSES[state], attempts: [...attempts] }),
})

/** Events about a package must pass the carrier and weight filters as well. */
export function announceAbout<Type extends Extract<keyof Events, `${'package' | 'action'}.${string}`>>(
  state: State,
  { id: packageId, agentId, mailboxId, carrier, weightOz, isTest }: Readonly<Package>,
  type: Type,
  fields: Partial<Events[Type]>,
): void {
  const { carriers, minWeightOz } = agentOf(state, { agentId }).webhook
  if ((carriers && !carriers.includes(carrier)) || weightOz < (minWeightOz ?? 0)) return
  announce(state, { agentId, mailboxId, packageId, isTest }, type, {
    package_id: packageId,
    mailbox_id: mailboxId,
    ...fields,
  })
}

function tokenHeaders({ authType, authToken = '' }: WebhookSettings): Record<string, string> {
  if (authType === 'bearer') return { authorization: `Bearer ${authToken}` }
  return authType === 'header' ? { 'x-mailbox-token': authToken } : {}
}

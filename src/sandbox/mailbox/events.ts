import type { Events } from '../../../generated/mailbox/methods.js'
import type { DeliveryStatus } from '../../../generated/mailbox/schemas.js'
import type { Delivery, DeliveryHooks } from '../core/dispatcher.js'
import { agentOf, ownedBy } from './access.js'
import type { Package, WebhookSettings } from './entities.js'
import type { State } from './state.js'

const STATUSES: Record<Delivery['state'], DeliveryStatus> = {
  recorded: 'pending',
  pending: 'pending',
  delivered: 'delivered',
  exhausted: 'failed',
  cancelled: 'failed',
}

/** What an event concerns. */
interface Subject {
  agentId: string
  mailboxId: string
  packageId: string | null
}

/** Sends an event with the agent's MAILBOX.md and adds it to the history, unless the agent's settings leave it out. */
export function announce<Type extends keyof Events>(
  state: State,
  { agentId, mailboxId, packageId }: Subject,
  type: Type,
  fields: Partial<Events[Type]>,
): void {
  const agent = agentOf(state, { agentId })
  const { webhook, instructions, signingKey } = agent
  if (!webhook.isEnabled || webhook.url === null) return
  if (!webhook.eventTypes.includes('*') && !webhook.eventTypes.includes(type)) return

  const owned = ownedBy(state, agent)
  const payload = {
    // The vendor's samples disagree on the field, so a receiver finds whichever it reads.
    event: type,
    event_type: type,
    ...structuredClone(fields),
    mailbox_md: instructions.markdown,
    mailbox_md_version: instructions.version,
    mailbox_md_hash: instructions.hash,
  }
  const { id } = state.events.insert({ ...owned, type, mailboxId, packageId, status: 'pending', payload, attempts: [] })
  const headers = tokenHeaders(webhook)
  state.webhooks.send({ id, type, url: webhook.url, secret: signingKey.secret, headers, payload, subject: id })
}

export const deliveryHooks = ({ events }: State): DeliveryHooks => ({
  onAttempt: (eventId, { state, attempts }) =>
    void events.update(events.at(eventId), { status: STATUSES[state], attempts: [...attempts] }),
})

/** Events about a package must pass the carrier and weight filters as well. */
export function announceAbout<Type extends Exclude<keyof Events, `mail.${string}`>>(
  state: State,
  { id: packageId, agentId, mailboxId, carrier, weightOz }: Readonly<Package>,
  type: Type,
  fields: Partial<Events[Type]>,
): void {
  const { carriers, minWeightOz } = agentOf(state, { agentId }).webhook
  if ((carriers && !carriers.includes(carrier)) || weightOz < (minWeightOz ?? 0)) return
  announce(state, { agentId, mailboxId, packageId }, type, { package_id: packageId, mailbox_id: mailboxId, ...fields })
}

function tokenHeaders({ authType, authToken = '' }: WebhookSettings): Record<string, string> {
  if (authType === 'bearer') return { authorization: `Bearer ${authToken}` }
  return authType === 'header' ? { 'x-mailbox-token': authToken } : {}
}

import type { InboundItemKind, InboundPageKind } from '../../../../generated/mailbox/stock/schemas.js'
import { agentOf, ownedBy } from '../access.js'
import type { Mailbox } from '../entities.js'
import { requireInService } from '../mailboxes.js'
import type { State } from '../state.js'
import type { Item, ItemPage } from './entities.js'
import { announceItem, announceKeywords, recordActivity } from './events.js'
import { pagesOf } from './serializers.js'

/** A letter or a package as the post brings it. */
export interface InboundArrival {
  /** By default the seeded mailbox. The item is assigned to that mailbox's agent. */
  mailboxId?: string
  kind?: InboundItemKind
  /** Null if the envelope does not show it. */
  sender?: string | null
  /** What can be read on the outside. By default the sender. */
  envelope?: string
  /** The text of each page inside, which no one sees before a scan. */
  pages?: string[]
  weightOz?: number
}

const SAMPLE = {
  sender: 'Example Utilities',
  pages: ['This is a sample letter. Your invoice 1042 for $58.20 is due on the first of next month.'],
}

export function receiveItem(state: State, mailbox: Readonly<Mailbox>, arrival: InboundArrival): Readonly<Item> {
  requireInService(state, mailbox)
  const item = checkIn(state, mailbox, arrival, false)
  announceItem(state, item, 'inbound.received')
  announceKeywords(state, item, 'envelope')
  return item
}

/** Gives an agent, or for a member's key the account, the scanned letter that its test keys see. */
export function provideSample(state: State, owner: { memberId: string; agentId?: string }): void {
  const [mailbox] = state.mailboxes.where(owner).oldest(1)
  if (!mailbox || state.items.where({ ...owner, isTest: true }).size > 0) return
  const item = checkIn(state, mailbox, SAMPLE, true)
  scanContents(state, item)
  state.items.update(item, { status: 'scanned' })
}

function checkIn(state: State, mailbox: Readonly<Mailbox>, arrival: InboundArrival, isTest: boolean): Readonly<Item> {
  const { sender = 'Example Bank' } = arrival
  const item = state.items.insert({
    ...ownedBy(state, agentOf(state, mailbox)),
    mailboxId: mailbox.id,
    reference: `IN-${String(state.items.size + 1).padStart(6, '0')}`,
    kind: arrival.kind ?? 'letter',
    status: 'received',
    isTest,
    sender,
    weightOz: arrival.weightOz ?? 1,
    contents: [...(arrival.pages ?? ['Placeholder text from the sandbox.'])],
    version: 1,
    scannedAt: null,
  })
  addPage(state, item, 'exterior', arrival.envelope ?? sender ?? '')
  recordActivity(state, item, 'item.received', 'staff')
  return item
}

/** The pages of a second scan take the place of the first one's. */
export function scanContents(state: State, item: Readonly<Item>): void {
  for (const page of pagesOf(state, item, 'interior')) state.itemPages.delete(page)
  for (const text of item.contents) addPage(state, item, 'interior', text)
  state.items.update(item, { scannedAt: state.clock.now() })
}

export function addPage(
  { itemPages, ids }: State,
  { id: itemId }: Readonly<Item>,
  kind: InboundPageKind,
  text: string | null,
): Readonly<ItemPage> {
  return itemPages.insert({ id: ids.uuid(), itemId, kind, number: itemPages.where({ itemId, kind }).size + 1, text })
}

import type { contract } from '../../../generated/mailbox/contract.js'
import type { Signatures } from '../../../generated/mailbox/stock/methods.js'
import type { Caller, HandlersOf, Runtime } from '../core/service.js'
import type { Table } from '../core/table.js'
import type * as Stored from './entities.js'
import type * as Inbound from './inbound/entities.js'

export interface KeyHolder extends Caller {
  reach: Stored.Reach
  isTest: boolean
}

export type Handlers = HandlersOf<Signatures, typeof contract.operations, KeyHolder>

export type Tasks = {
  answerAutomatically: { conversationId: string }
}

export interface State extends Runtime<Tasks> {
  members: Table<Stored.Member>
  /** By email address. */
  waitlist: Table<{ id: string; needs: string | null }>
  facilities: Table<Stored.Facility>
  keys: Table<Stored.Key>
  agents: Table<Stored.Agent>
  mailboxes: Table<Stored.Mailbox>
  packages: Table<Stored.Package>
  photos: Table<Stored.Photo>
  tags: Table<Stored.Tag>
  notes: Table<Stored.Note>
  actions: Table<Stored.Action>
  shipments: Table<Stored.Shipment>
  rules: Table<Stored.Rule>
  letters: Table<Stored.Letter>
  items: Table<Inbound.Item>
  itemPages: Table<Inbound.ItemPage>
  itemActions: Table<Inbound.ItemAction>
  itemActivity: Table<Inbound.Activity>
  includedScans: Table<Inbound.IncludedScan>
  filedAddresses: Table<Inbound.FiledAddress>
  keywordRules: Table<Inbound.KeywordRule>
  conversations: Table<Stored.Conversation>
  events: Table<Stored.Event>
  charges: Table<Stored.Charge>
  /** Signs the links to letters' PDFs and to scanned pages. */
  fileStore: { linkSecret: string }
}

export function createState(runtime: Runtime): State {
  const { store } = runtime
  return {
    ...runtime,
    members: store.table('members'),
    waitlist: store.table('waitlist'),
    facilities: store.table('facilities'),
    keys: store.table('keys'),
    agents: store.table('agents'),
    mailboxes: store.table('mailboxes'),
    packages: store.table('packages'),
    photos: store.table('photos'),
    tags: store.table('tags'),
    notes: store.table('notes'),
    actions: store.table('actions'),
    shipments: store.table('shipments'),
    rules: store.table('rules'),
    letters: store.table('letters'),
    items: store.table('items'),
    itemPages: store.table('itemPages'),
    itemActions: store.table('itemActions'),
    itemActivity: store.table('itemActivity'),
    includedScans: store.table('includedScans'),
    filedAddresses: store.table('filedAddresses'),
    keywordRules: store.table('keywordRules'),
    conversations: store.table('conversations'),
    events: store.table('events', { links: ['payload'] }),
    charges: store.table('charges'),
    fileStore: store.record('fileStore', { linkSecret: runtime.ids.hex(32) }),
  }
}

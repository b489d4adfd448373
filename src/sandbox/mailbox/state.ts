import type { contract } from '../../../generated/mailbox/contract.js'
import type { Signatures } from '../../../generated/mailbox/methods.js'
import type { Caller, HandlersOf, Runtime } from '../core/service.js'
import { Table } from '../core/table.js'
import type * as Stored from './entities.js'

export interface KeyHolder extends Caller {
  reach: Stored.Reach
  isTest: boolean
}

export type Handlers = HandlersOf<Signatures, typeof contract.operations, KeyHolder>

export interface State extends Runtime {
  members: Table<Stored.Member>
  /** What each address needs an account for. */
  waitlist: Map<string, string | null>
  facilities: Table<Stored.Facility>
  keys: Table<Stored.Key>
  keysBySecret: Map<string, Readonly<Stored.Key>>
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
  conversations: Table<Stored.Conversation>
  events: Table<Stored.Event>
  charges: Table<Stored.Charge>
  /** Signs the links to letters' PDFs. */
  linkSecret: string
}

export function createState(runtime: Runtime): State {
  return {
    ...runtime,
    members: new Table(),
    waitlist: new Map(),
    facilities: new Table(),
    keys: new Table(),
    keysBySecret: new Map(),
    agents: new Table(),
    mailboxes: new Table(),
    packages: new Table(),
    photos: new Table(),
    tags: new Table(),
    notes: new Table(),
    actions: new Table(),
    shipments: new Table(),
    rules: new Table(),
    letters: new Table(),
    conversations: new Table(),
    events: new Table(),
    charges: new Table(),
    linkSecret: runtime.ids.hex(32),
  }
}

import type * as Api from '../../../../generated/mailbox/stock/schemas.js'
import type { Owned } from '../entities.js'

// What the sandbox stores of received mail.

export interface Item extends Owned {
  mailboxId: string
  reference: string
  kind: Api.InboundItemKind
  status: Api.InboundItemStatus
  /** The sample letter, which test keys see in place of the live items. */
  isTest: boolean
  sender: string | null
  weightOz: number
  /** The text of each page that a scan finds inside. */
  contents: string[]
  version: number
  scannedAt: number | null
}

export interface ItemPage {
  id: string
  itemId: string
  kind: Api.InboundPageKind
  number: number
  text: string | null
}

export interface ItemAction extends Owned {
  itemId: string
  isTest: boolean
  type: Api.InboundActionType
  state: Api.InboundActionState
  requestedBy: Api.InboundActor
  /** What the item goes back to if the action is rejected. */
  statusBefore: Api.InboundItemStatus
  priceCents: number
  destination: Api.InboundAddress | null
  mailClass: Api.InboundMailClass | null
  trackingNumber: string | null
  failureReason: Api.InboundAction['failure_reason']
  evidencePageIds: string[]
  version: number
  approvedAt: number | null
  startedAt: number | null
  completedAt: number | null
}

/** One of the scans that a member's plan covers in a month. It has the id of the action that took it. */
export interface IncludedScan {
  id: string
  memberId: string
  createdAt: number
}

export interface Activity extends Owned {
  itemId: string
  isTest: boolean
  actionId: string | null
  type: string
  actor: Api.InboundActor
}

/** An address on a member's postal form. */
export interface FiledAddress {
  id: string
  memberId: string
  address: Api.InboundAddress
}

export interface KeywordRule extends Owned {
  name: string
  source: 'envelope' | 'letter' | 'any'
  match: 'any' | 'all'
  terms: string[]
  excludeTerms: string[]
}

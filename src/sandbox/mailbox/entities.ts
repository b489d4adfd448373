import type { contract } from '../../../generated/mailbox/contract.js'
import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import type { DeliveryAttempt } from '../core/log-types.js'

// What the sandbox stores. Times are in Unix milliseconds. One row names another by its id.

/** What a key can see: the rows that have these values. It doubles as a query's filter. */
export interface Reach {
  memberId?: string
  agentId?: string
  facilityId?: string
  /** Only for the records that are either test or live: letters, items, packages, rules, shipments and events. */
  isTest?: boolean
}

export interface Owned {
  id: string
  memberId: string
  agentId: string
  createdAt: number
}

export interface Member {
  id: string
  email: string
  isOnboarded: boolean
  isSuspended: boolean
  /** Null for no limit. */
  creditCents: number | null
  /** Null for no limit. */
  mailboxLimit: number | null
  /** The `sequence` of the last charge that has been invoiced. */
  invoicedThrough: number
}

export interface Facility {
  id: string
  name: string
  address: Omit<Api.Address, 'line2'>
  isActive: boolean
}

export interface Key extends Omit<Reach, 'isTest'> {
  id: string
  scheme: keyof typeof contract.securitySchemes
  secret: string
  name: string
  scopes: Api.Scope[] | 'all'
  environment: Api.KeyEnvironment
  forcesApproval: boolean
  /** Null for no limit. */
  maxDailyPieces: number | null
  isRevoked: boolean
  expiresAt: number | null
  createdAt: number
}

export interface Agent {
  id: string
  memberId: string
  name: string
  slug: string
  displayName: string | null
  description: string | null
  capabilities: Api.NullableFreeForm
  isPublic: boolean
  status: Api.ActivityStatus
  /** Switched off by `deactivateAgent`, which only the vendor can reverse. */
  isRetired: boolean
  instructions: { markdown: string; version: number; hash: string; updatedAt: number }
  signingKey: { id: string; secret: string }
  webhook: WebhookSettings
  createdAt: number
}

export interface WebhookSettings {
  url: string | null
  isEnabled: boolean
  eventTypes: Api.EventFilter
  carriers: Api.CarrierFilter
  minWeightOz: number | null
  authType: Api.WebhookAuthType
  authToken?: string
  payloadFormat?: Api.PayloadFormat
}

export interface Mailbox extends Owned {
  facilityId: string
  referenceCode: string
  status: Api.ActivityStatus
}

export interface Package extends Owned {
  isTest: boolean
  facilityId: string
  mailboxId: string
  carrier: string
  trackingNumber: string
  weightOz: number
  dimensions: Api.Dimensions
  sender: string
  /** What a scan finds inside. */
  text: string
  facts: Record<string, string>
  status: Api.PackageStatus
  timeline: { event: string; at: number }[]
}

export interface Photo {
  id: string
  packageId: string
  type: Api.PhotoType
  text: string | null
  createdAt: number
}

export interface Tag {
  id: string
  packageId: string
  text: string
  createdAt: number
}

export interface Note extends Owned {
  packageId: string
  text: string
  metadata: Api.NullableFreeForm
}

/** Scans and forwardings are actions too, which their own operations show in another shape. */
export interface Action extends Owned {
  packageId: string
  type: Api.ActionType
  status: Api.ActionStatus
  priority: Api.ActionPriority
  parameters: Api.FreeForm
  costCents: number
  triggeredBy: Api.Action['triggered_by']
  /** Until it is approved, it is neither charged nor carried out. */
  awaitsApproval: boolean
  /** Set once a forwarding has shipped. */
  trackingNumber: string | null
  error: string | null
  completedAt: number | null
}

export interface Shipment extends Owned {
  isTest: boolean
  mailboxId: string
  trackingNumber: string | null
  carrier: string | null
  description: string | null
  expectedBy: string | null
  action: Api.ActionType | null
  actionParameters: Api.NullableFreeForm
  status: 'expected' | 'matched' | 'cancelled'
  packageId: string | null
}

export interface Rule extends Owned {
  isTest: boolean
  name: string
  description: string | null
  conditions: Api.RuleConditions
  action: Api.ActionType
  actionParameters: Api.NullableFreeForm
  requiresApproval: boolean
  priority: number
  isEnabled: boolean
}

export interface PostalAddress {
  name: string | null
  company: string | null
  line1: string
  line2: string | null
  city: string
  state: string
  zip: string
}

export interface Letter extends Owned {
  /** The key that sent it. */
  keyId: string
  mailboxId: string
  packageId: string | null
  recipient: PostalAddress & { country: string }
  sender: PostalAddress
  mailClass: Api.MailClass
  isColor: boolean
  isDuplex: boolean
  signature: string
  /** Null for a document in another format, which is not kept. */
  pdf: Uint8Array | null
  pageCount: number
  metadata: Api.NullableFreeForm
  /** 0 for a test letter. */
  costCents: number
  liveCostCents: number
  breakdown: Api.CostBreakdown
  isTest: boolean
  /** Equal for letters that duplicate each other. */
  fingerprint: string
  status: Api.MailStatus
  carrier: string | null
  trackingNumber: string | null
  error: string | null
  mailedAt: number | null
  deliveredAt: number | null
}

export interface Message {
  id: string
  role: 'member' | 'auto_responder' | 'admin'
  text: string
  createdAt: number
}

export interface Conversation {
  id: string
  memberId: string
  /** Undefined when a member key opened it. */
  agentId: string | undefined
  category: Api.MessageCategory
  opening: Message
  answers: Message[]
  status: 'active' | 'resolved'
  resolvedAt: number | null
}

export interface Event extends Owned {
  isTest: boolean
  type: string
  packageId: string | null
  mailboxId: string | null
  status: Api.DeliveryStatus
  payload: Api.FreeForm
  attempts: DeliveryAttempt[]
}

export type ChargeType =
  | `package.${Exclude<Api.ActionType, 'forward'> | 'forwarded'}`
  | `inbound.${'scan' | 'forward'}`
  | 'mail.sent'
  | 'refund'

export interface Charge extends Owned {
  /** Counts up from 1. */
  sequence: number
  type: ChargeType
  packageId: string | null
  cents: number
  /** The sum of the member's, and of the agent's, charges of this type up to and including this one. */
  runningCents: { member: number; agent: number }
}

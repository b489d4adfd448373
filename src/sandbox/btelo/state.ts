import type { contract } from '../../../generated/btelo/contract.js'
import type { Signatures } from '../../../generated/btelo/stock/methods.js'
import type { Caller, HandlersOf, Runtime } from '../core/service.js'
import type { Table } from '../core/table.js'
import type { CreditPack, Plan } from './catalog.js'

export interface BteloCaller extends Caller {
  /** Absent for a signed call, whose `id` is the integration's. */
  userId?: string
}

export type Handlers = HandlersOf<Signatures, typeof contract.operations, BteloCaller>

export interface StoredIntegration {
  id: string
  name: string
  secret: string
  redirectUris: readonly string[]
  isAdmin: boolean
  disabled: boolean
  createdAt: number
}

export interface StoredUser {
  id: string
  email: string
  name: string
  avatarUrl: string | null
  bio: string | null
  isAdmin: boolean
  ownedApps: readonly string[]
  inviteCode: string
  isAffiliate: boolean
  inviterId: string | null
  /** In the order in which they began. Apple's can overlap with each other and with Stripe's. */
  subscriptions: readonly StoredSubscription[]
  walletCredits: number
  /** What was spent of the allowance in the latest month that saw an AI call. */
  allowanceUse: { month: string; credits: number } | null
}

/** Stripe renews by itself. Apple's lasts as long as the purchase behind it, which notifications extend or end. */
export type StoredSubscription = { tier: string; plan: Plan } & (
  { source: 'stripe'; startedAt: number } | { source: 'apple'; transactionId: string }
)

/** What a user lets an integration do. */
export interface Grant {
  userId: string
  clientId: string
  scope: string
}

/** An authorization request that has passed its checks. */
export interface Authorization extends Omit<Grant, 'userId'> {
  redirectUri: string
  clientState: string | undefined
  codeChallenge: string | undefined
}

/** Its id is the code, the token or the page's id. */
export type Expiring<Value> = Value & { id: string; expiresAt: number }

export interface StoredEmail {
  id: string
  integrationId: string
  userId: string
  to: string
  subject: string
  html: string
  status: 'waiting' | 'sent' | 'canceled'
  sendAt: number
}

export interface StoredCheckout {
  userId: string
  pack: CreditPack
  successUrl: string | undefined
  cancelUrl: string | undefined
  status: 'open' | 'paid' | 'cancelled'
}

export interface StoredEntitlement {
  id: string
  userId: string
  product: string
  sku: string
  name: string
  priceCents: number
  createdAt: number
}

export interface StoredApp {
  id: string
  name: string
  bundleId: string | undefined
  disabled: boolean
}

export type Goods =
  | { kind: 'subscription'; tier: string; plan: Plan }
  | { kind: 'wallet_credits'; credits: number; packSlug: string | null }

export interface StoredProduct {
  id: string
  appId: string
  platform: 'apple' | 'stripe'
  storeProductId: string
  goods: Goods
  cents: number | null
}

/** A purchase as Apple knows it, and what btelo has recorded of it. */
export interface ApplePurchase {
  /** Apple's transaction id. */
  id: string
  bundleId: string
  productId: string
  /** The user that `appAccountToken` names. */
  buyerId: string | undefined
  /** When it was bought, or resumed after a lapse. */
  startedAt: number
  periodsPaid: number
  /** When it was refunded, or ran out ahead of its time. */
  end: { at: number; isRefund: boolean } | null
  claim: { userId: string; goods: Goods } | undefined
}

export type AppleNotificationType = 'SUBSCRIBED' | 'ONE_TIME_CHARGE' | 'DID_RENEW' | 'EXPIRED' | 'REFUND'

export interface StoredUsage {
  id: string
  userId: string
  month: string
  product: string | null
  endpoint: string
  model: string | null
  tokens: { input: number; output: number } | undefined
  credits: number
  createdAt: number
}

/** What a model writes in one turn. */
export interface AiOutput {
  thinking: string
  text: string
  /** With the arguments as JSON text. */
  toolCalls: { name: string; arguments: string }[]
}

/** How a reply is streamed. A chunk is one server-sent event. */
export interface AiStreaming {
  /** The real time between one chunk and the next. */
  chunkDelayMs?: number
  /** Drops the connection after this many chunks. */
  cutAfterChunks?: number
  /** Sends the format's error event after this many chunks. */
  errorAfterChunks?: number
}

export interface StoredAiReply {
  id: string
  /** Null for the placeholder that the request would get anyway. */
  output: AiOutput | null
  streaming: AiStreaming
}

export interface AddedModel {
  id: string
  /** The built-in model whose rows of the price list it copies. */
  like: string
  inputPer1k: number | null
  outputPer1k: number | null
}

export interface StoredMeta {
  id: string
  userId: string
  kind: string
  /** As it was sent. Parsing would round long numbers and reorder keys. */
  json: string
  updatedAt: number
}

export interface StoredAnnouncement {
  id: string
  apps: string[]
  audience: 'all' | 'paid'
  titles: Record<string, string> & { en: string }
  bodies: Record<string, string> & { en: string }
  enabled: boolean
  lastDay: string | undefined
}

export interface StoredThread {
  id: string
  product: string
  /** The product's own id for the user, who may have no btelo account. */
  userId: string
  userName: string | null
  systemInfo: unknown
  messages: { id: string; author: 'user' | 'admin'; content: string; createdAt: number }[]
  createdAt: number
}

export type Tasks = {
  sendEmail: { emailId: string }
}

export interface State extends Runtime<Tasks> {
  integrations: Table<StoredIntegration>
  users: Table<StoredUser>
  /** By cookie value. */
  sessions: Table<{ id: string; userId: string }>
  logins: Table<Expiring<Authorization>>
  codes: Table<Expiring<Authorization & Grant>>
  accessTokens: Table<Expiring<Grant>>
  refreshTokens: Table<Expiring<Grant & { needsSecret: boolean }>>
  emails: Table<StoredEmail>
  checkouts: Table<Expiring<StoredCheckout>>
  entitlements: Table<StoredEntitlement>
  apps: Table<StoredApp>
  products: Table<StoredProduct>
  applePurchases: Table<ApplePurchase>
  /** By signed payload. */
  appleNotifications: Table<{ id: string; type: AppleNotificationType; transactionId: string; applied: boolean }>
  disabledModels: Table<{ id: string }>
  addedModels: Table<AddedModel>
  /** The queue, next first. */
  aiReplies: Table<StoredAiReply>
  usage: Table<StoredUsage>
  meta: Table<StoredMeta>
  announcements: Table<StoredAnnouncement>
  threads: Table<StoredThread>
}

export function createState(runtime: Runtime): State {
  const { store } = runtime
  return {
    ...runtime,
    integrations: store.table('integrations'),
    users: store.table('users'),
    sessions: store.table('sessions'),
    logins: store.table('logins'),
    codes: store.table('codes'),
    accessTokens: store.table('accessTokens'),
    refreshTokens: store.table('refreshTokens'),
    emails: store.table('emails'),
    checkouts: store.table('checkouts'),
    entitlements: store.table('entitlements'),
    apps: store.table('apps'),
    products: store.table('products'),
    applePurchases: store.table('applePurchases'),
    appleNotifications: store.table('appleNotifications'),
    disabledModels: store.table('disabledModels'),
    addedModels: store.table('addedModels'),
    aiReplies: store.table('aiReplies'),
    usage: store.table('usage'),
    meta: store.table('meta'),
    announcements: store.table('announcements'),
    threads: store.table('threads'),
  }
}

export function newId({ ids }: State): string {
  return ids.hex(16)
}

/** Finds a row by id, unless it has expired by the sandbox's clock. */
export function unexpired<Entry extends Expiring<object>>(
  { clock }: State,
  entries: Table<Entry>,
  id: Entry['id'],
): Readonly<Entry> | undefined {
  const entry = entries.get(id)
  return entry && entry.expiresAt > clock.now() ? entry : undefined
}

import { type contract, figures } from '../../../generated/mintbot/contract.js'
import type { Signatures } from '../../../generated/mintbot/stock/methods.js'
import type { DurationMonths, Settings, Tier } from '../../../generated/mintbot/stock/schemas.js'
import { Refusal } from '../core/refusal.js'
import type { Caller, HandlersOf, Runtime } from '../core/service.js'
import type { Table } from '../core/table.js'

export type Handlers = HandlersOf<Signatures, typeof contract.operations, Caller>

export const SEED = {
  apiKey: 'mo_live_sandbox0000000000000000000000000',
  webhookSecret: 'whsec_mintbot_sandbox_000000000000000000',
  apex: 'example.com',
  email: 'partner@example.com',
  webhookUrl: 'https://example.com/hooks/mintbot',
  currency: 'usd',
}

export type OrderStatus = 'awaiting_payment' | 'completed' | 'deployed' | 'deploy_failed' | 'expired'

export interface StoredOrder {
  id: number
  tier: Tier
  months: DurationMonths
  creditUsd: number
  amountCents: number
  partnerCutCents: number
  status: OrderStatus
  /** The last part of the checkout page's URL. */
  checkoutId: string
  successUrl: string
  cancelUrl: string
  webhookUrl: string | null
  language: string | null
  externalId: string | null
  productName: string | null
  /** Set once the order has an agent, which a renewal has from the start. */
  agentId: number | null
  /** A subscription that will be charged again. */
  recurs: boolean
  deploymentStarted: boolean
  createdAt: number
  paidAt: number | null
}

export interface StoredAgent {
  id: number
  expiresAt: number
}

export interface LedgerEntry {
  id: number
  orderId: number
  grossCents: number
  partnerCutCents: number
  createdAt: number
  paidOut: boolean
  payout: { id: number; at: number } | null
}

export interface Price {
  priceCents: number
  partnerCutCents: number
}

export type DnsState = 'working' | 'not_configured' | 'unsupported' | 'failing'

export type DomainMode = Settings['domain']['mode']

export type Tasks = {
  expireCheckout: { orderId: number }
  startDeployment: { orderId: number }
  finishDeployment: { orderId: number }
  /** Expires the agent, unless a later order has extended it. */
  endTerm: { agentId: number; orderId: number; expiresAt: number }
}

export interface State extends Runtime<Tasks> {
  partner: {
    status: Settings['status']
    apiKey: string
    keyCreatedAt: number
    createdAt: number
    deployQuota: number
    domainMode: DomainMode
    dns: DnsState
    dnsBlocker: string | null
    gatewayWorks: boolean
  }
  prices: Table<Price & { id: Tier; updatedAt: number | null }>
  orders: Table<StoredOrder>
  agents: Table<StoredAgent>
  ledger: Table<LedgerEntry>
  totals: { grossCents: number; partnerCutCents: number; unpaidCents: number }
  dnsRecords: Table<{ id: string; name: string; destination: string }>
  counters: { deploysUsed: number; payouts: number; dnsRecords: number }
}

// A partner sets its own prices, so these are only the seeded partner's.
const MONTHLY_CENTS: Record<Tier, number> = { trial: 0, s1: 1200, s2: 2400, s4: 4800, starter: 1500, pro: 3900 }

export const TIERS = Object.keys(MONTHLY_CENTS) as Tier[]

export function createState(runtime: Runtime): State {
  const { store, clock } = runtime
  const now = clock.now()
  const prices: State['prices'] = store.table('prices')
  for (const id of TIERS) {
    prices.insert({ id, priceCents: MONTHLY_CENTS[id], partnerCutCents: MONTHLY_CENTS[id] / 6, updatedAt: null })
  }
  return {
    ...runtime,
    partner: store.record('partner', {
      status: 'live',
      apiKey: SEED.apiKey,
      keyCreatedAt: now,
      createdAt: now,
      deployQuota: figures.defaultDeployQuota,
      domainMode: 'byo',
      dns: 'working',
      dnsBlocker: null,
      gatewayWorks: true,
    }),
    prices,
    orders: store.table('orders'),
    agents: store.table('agents'),
    ledger: store.table('ledger'),
    totals: store.record('totals', { grossCents: 0, partnerCutCents: 0, unpaidCents: 0 }),
    dnsRecords: store.table('dnsRecords'),
    counters: store.record('counters', { deploysUsed: 0, payouts: 0, dnsRecords: 0 }),
  }
}

export function findOrder({ orders }: State, id: number): Readonly<StoredOrder> {
  const order = orders.get(id)
  if (!order) throw new Refusal(404, `There is no order ${id}.`, { code: 'not_found' })
  return order
}

export function requireOnboarded({ partner }: State): void {
  if (partner.status === 'onboarding')
    throw new Refusal(403, 'Finish onboarding first.', { code: 'partner_onboarding' })
}

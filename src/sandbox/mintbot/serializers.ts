import type { Order } from '../../../generated/mintbot/stock/schemas.js'
import { pageUrl } from '../core/pages.js'
import { SEED, type State, type StoredOrder } from './state.js'

export function timestamp(ms: number): string
export function timestamp(ms: number | null | undefined): string | null
export function timestamp(ms: number | null | undefined): string | null {
  return ms === null || ms === undefined ? null : new Date(ms).toISOString().slice(0, 19).replace('T', ' ')
}

export function panelUrl(agentId: number): string {
  return `https://agent${agentId}.${SEED.apex}/`
}

export function checkoutUrl({ origin }: State, { checkoutId }: StoredOrder): string {
  return pageUrl(origin, 'checkout', checkoutId)
}

export function toOrder(state: State, order: StoredOrder): Order {
  const wasDeployed = order.status === 'deployed' || (order.status === 'expired' && order.paidAt !== null)
  const agent = wasDeployed && order.agentId !== null ? state.agents.get(order.agentId) : undefined
  return {
    id: order.id,
    tier: order.tier,
    duration_months: order.months,
    credit_usd: order.creditUsd,
    amount_cents: order.amountCents,
    currency: SEED.currency,
    status: order.status,
    checkout_url: checkoutUrl(state, order),
    panel_url: agent ? panelUrl(agent.id) : null,
    expires_at: timestamp(agent?.expiresAt),
    language: order.language,
    external_id: order.externalId,
    created_at: timestamp(order.createdAt),
    paid_at: timestamp(order.paidAt),
  }
}

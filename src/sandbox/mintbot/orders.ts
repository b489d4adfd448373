import { Refusal } from '../core/refusal.js'
import { open } from './life-cycle.js'
import { checkoutUrl, toOrder } from './serializers.js'
import { findOrder, type Handlers, requireOnboarded, SEED, type State, type StoredOrder } from './state.js'

const PAGE_SIZE = 50

interface Checkout {
  success_url: string
  cancel_url: string
  language?: string
  external_id?: string
  product_name?: string
  webhook_url?: string
  credit_usd?: number
}

export const orderHandlers = (state: State) =>
  ({
    createOrder: ({ body }) => toOrder(state, place(state, body, { tier: body.tier, months: body.duration_months })),

    getOrder: ({ params }) => toOrder(state, findOrder(state, params.id)),

    listOrders({ params: { status, cursor } }) {
      const after = cursor ? state.orders.get(Number(cursor)) : undefined
      if (cursor && !after) throw invalid('The cursor is not one that this list gave out.')
      const rows = state.orders.where({ status }).before(after?.id)
      const page = rows.newest(PAGE_SIZE)
      return {
        items: page.map((order) => toOrder(state, order)),
        next_cursor: rows.size > PAGE_SIZE ? String(page.at(-1)?.id) : null,
      }
    },

    renewOrder({ params, body }) {
      const { tier, agentId, language, webhookUrl, paidAt } = findOrder(state, params.id)
      if (agentId === null || paidAt === null) throw invalid(`Order ${params.id} has no agent to renew.`)
      const { success_url, cancel_url, external_id } = body
      const checkout = {
        success_url,
        cancel_url,
        external_id,
        language: language ?? undefined,
        webhook_url: webhookUrl ?? undefined,
      }
      return toOrder(state, place(state, checkout, { tier, months: body.duration_months, agentId }))
    },

    createSubscription({ body }) {
      if (body.currency.toLowerCase() !== SEED.currency) throw invalid(`This partner's prices are in ${SEED.currency}.`)
      const { success_url, cancel_url, external_id, language, product_name } = body
      const order = place(
        state,
        { success_url, cancel_url, external_id, language, product_name },
        { tier: body.tier, months: 1, recurs: true },
      )
      const { id, status, amountCents } = order
      return { id, status, checkout_url: checkoutUrl(state, order), amount_cents: amountCents, currency: SEED.currency }
    },
  }) satisfies Partial<Handlers>

function place(
  state: State,
  checkout: Checkout,
  terms: Pick<StoredOrder, 'tier' | 'months'> & Partial<StoredOrder>,
): Readonly<StoredOrder> {
  const { partner, counters } = state
  const { credit_usd: creditUsd = 0 } = checkout
  requireOnboarded(state)
  requireWebUrl('success_url', checkout.success_url)
  requireWebUrl('cancel_url', checkout.cancel_url)
  const price = state.prices.get(terms.tier)
  if (!price) throw new Refusal(409, `You have set no price for ${terms.tier}.`, { code: 'unpriced_tier' })
  if (counters.deploysUsed >= partner.deployQuota) {
    const fields = { deploys_used: counters.deploysUsed, deploy_quota: partner.deployQuota }
    throw new Refusal(403, 'All deploy slots are taken. The setDeployQuota control adds more.', {
      code: 'quota_exceeded',
      fields,
    })
  }
  if (!partner.gatewayWorks)
    throw new Refusal(502, 'The checkout could not be opened.', { code: 'payment_gateway_error' })

  const id = state.orders.size + 1
  return open(state, {
    id,
    creditUsd,
    // As in the vendor's sample, where an order with credit costs its tier's price and no more.
    amountCents: price.priceCents * terms.months,
    partnerCutCents: price.partnerCutCents * terms.months,
    status: 'awaiting_payment',
    checkoutId: `${id}-${state.ids.hex(16)}`,
    successUrl: checkout.success_url,
    cancelUrl: checkout.cancel_url,
    webhookUrl: checkout.webhook_url ?? null,
    language: checkout.language ?? null,
    externalId: checkout.external_id ?? null,
    productName: checkout.product_name ?? null,
    agentId: null,
    recurs: false,
    deploymentStarted: false,
    createdAt: state.clock.now(),
    paidAt: null,
    ...terms,
  })
}

// The checkout page redirects the browser to this URL.
function requireWebUrl(field: string, url: string): void {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url.replaceAll('{ORDER_ID}', '1'))) {
    throw invalid(`${field} must be an http:// or https:// URL.`)
  }
}

function invalid(message: string): Refusal {
  return new Refusal(422, message, { code: 'validation_error' })
}

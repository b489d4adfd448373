import type { Entitlement } from '../../../generated/btelo/stock/schemas.js'
import { timestamp } from '../core/clock.js'
import { Refusal } from '../core/refusal.js'
import { CREDITS_PER_CENT, requireAmount } from './catalog.js'
import { newId, type Handlers, type State, type StoredEntitlement } from './state.js'
import { adjustWallet, userOf } from './users.js'

const KIND = 'lifetime'

export const entitlementHandlers = (state: State) =>
  ({
    quoteEntitlement: ({ body: { price_cents: cents } }) => ({ price_cents: cents, cost_credits: costOf(cents) }),

    listEntitlements({ caller, params: { user_id: userId, product, sku } }) {
      const { id } = userOf(state, caller, userId)
      const held = state.entitlements.where({ userId: id, product: product || undefined, sku: sku || undefined })
      const answer = product && sku ? { active: held.size > 0 } : {}
      return { user_id: id, entitlements: held.oldest().map(toEntitlement), ...answer }
    },

    redeemEntitlement({ caller, params, body }) {
      const product = caller.id
      if (body.product && body.product !== product) throw new Refusal(403, 'An integration sells only its own product.')
      const cost = costOf(body.price_cents)
      const user = userOf(state, caller, params.user_id || params['X-User-ID'])
      const right = { userId: user.id, product, sku: body.sku || KIND }

      const [held] = state.entitlements.where(right).oldest()
      if (!held && user.walletCredits < cost) {
        throw new Refusal(402, `This costs ${cost} credits, and the wallet holds ${user.walletCredits}.`)
      }
      const terms = { name: body.name ?? right.sku, priceCents: body.price_cents, createdAt: state.clock.now() }
      const entitlement = held ?? state.entitlements.insert({ id: newId(state), ...right, ...terms })
      const charged = held ? 0 : cost
      adjustWallet(state, user, -charged)
      return {
        entitlement: toEntitlement(entitlement),
        already_owned: held !== undefined,
        cost_credits: charged,
        wallet_balance: user.walletCredits,
      }
    },
  }) satisfies Partial<Handlers>

function costOf(priceCents: number): number {
  return requireAmount('price_cents', priceCents) * CREDITS_PER_CENT
}

function toEntitlement({ id, userId, product, sku, name, priceCents, createdAt }: StoredEntitlement): Entitlement {
  return {
    id,
    user_id: userId,
    product,
    sku,
    name,
    kind: KIND,
    price_cents: priceCents,
    cost_credits: costOf(priceCents),
    created_at: timestamp(createdAt),
  }
}

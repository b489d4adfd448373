import type { BillingProduct, BillingProductRequest } from '../../../generated/btelo/stock/schemas.js'
import { Refusal } from '../core/refusal.js'
import { CREDIT_PACKS, findTier, requireAmount } from './catalog.js'
import { invalid, requireText } from './errors.js'
import { type Goods, type Handlers, newId, type State, type StoredApp, type StoredProduct } from './state.js'

export const billingHandlers = (state: State) =>
  ({
    upsertBillingApp({ body: { id, name, ios_bundle_id: bundleId, disabled = false } }) {
      state.apps.put({ id: requireText('id', id), name: requireText('name', name), bundleId, disabled })
      return { id, name, ios_bundle_id: bundleId, disabled }
    },

    upsertBillingProduct({ body }) {
      const { products } = state
      const storeProductId = requireText('store_product_id', body.store_product_id)
      const cents = body.cents === undefined ? null : requireAmount('cents', body.cents, 0)
      const terms = { goods: goodsOf(body), cents }
      const key = { appId: findApp(state, body.app_id).id, platform: body.platform, storeProductId }
      const [mapped] = products.where(key).oldest()
      return toProduct(
        mapped ? products.update(mapped, terms) : products.insert({ id: newId(state), ...key, ...terms }),
      )
    },

    getBillingConfig({ params: { app_id: appId, platform } }) {
      const products = state.products.where({ appId: findApp(state, appId).id, platform })
      return { app_id: appId, platform, products: products.oldest().map(toProduct) }
    },
  }) satisfies Partial<Handlers>

export function findApp({ apps }: State, id: string): Readonly<StoredApp> {
  const app = apps.get(id)
  if (!app || app.disabled) throw new Refusal(404, 'This billing app is unknown or disabled.')
  return app
}

function goodsOf({ kind, tier, plan = 'month', credit_slug: slug, credits }: BillingProductRequest): Goods {
  if (kind !== 'wallet_credits') return { kind: 'subscription', tier: findTier(tier).slug, plan }
  const amount = credits ?? CREDIT_PACKS.find((pack) => pack.slug === slug)?.credits
  if (amount === undefined) throw invalid('credit_slug names no known pack, so credits is required.')
  return { kind, credits: requireAmount('credits', amount), packSlug: slug ?? null }
}

function toProduct({ appId, platform, storeProductId, goods, cents }: StoredProduct): BillingProduct {
  const terms =
    goods.kind === 'subscription'
      ? { tier: goods.tier, plan: goods.plan, credit_slug: null, credits: null }
      : { tier: null, plan: null, credit_slug: goods.packSlug, credits: goods.credits }
  return { app_id: appId, platform, store_product_id: storeProductId, kind: goods.kind, ...terms, cents }
}

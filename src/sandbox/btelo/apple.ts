import { parseJson, valueAt } from '../../util/json.js'
import { Refusal } from '../core/refusal.js'
import { findApp } from './billing.js'
import { invalid } from './errors.js'
import type { AppleNotificationType, ApplePurchase, Goods, Handlers, State, StoredApp } from './state.js'
import { paidUntil, toSubscription } from './subscriptions.js'
import { signJwt } from './tokens.js'
import { adjustWallet, type User, userOf } from './users.js'

const FIRST_TRANSACTION_ID = 2_000_000_774_310_586

export const appleHandlers = (state: State) =>
  ({
    syncAppleTransaction({ caller, body }) {
      const user = userOf(state, caller)
      const app = findApp(state, body.app_id)
      const purchase = findPurchase(state, body.transaction_id)
      const mapped = goodsFor(state, app, purchase)
      if (!mapped) throw invalid("The purchase's bundle and product match no mapping of this app.")
      if (purchase.end?.isRefund) throw invalid('Apple has refunded this purchase.')
      if ((purchase.claim?.userId ?? purchase.buyerId ?? user.id) !== user.id) {
        throw new Refusal(409, 'This purchase belongs to another user.')
      }

      const goods = purchase.claim?.goods ?? fulfil(state, purchase, user, mapped)
      const gain =
        goods.kind === 'subscription'
          ? { subscription: toSubscription(state, user) }
          : { credits: goods.credits, wallet_balance: user.walletCredits }
      const { id: transactionId, productId } = purchase
      return { ok: true, transaction_id: transactionId, store_product_id: productId, kind: goods.kind, ...gain }
    },

    deliverAppleNotification({ body: { signedPayload } }) {
      const notification = state.appleNotifications.get(signedPayload)
      if (!notification) {
        if (isTest(signedPayload)) return 'ignored'
        throw invalid('The sandbox takes a TEST notification, or one from its signAppleNotification control.')
      }
      const { type, transactionId, applied } = notification
      const purchase = state.applePurchases.at(transactionId)
      const { claim, buyerId, end } = purchase
      const [mapped] = [...state.apps].flatMap((app) => goodsFor(state, app, purchase) ?? [])
      // Apple repeats a notification until it is answered, so a second copy must do nothing.
      if (applied || !mapped || end?.isRefund) return 'ignored'
      state.appleNotifications.update(notification, { applied: true })
      const goods = claim?.goods ?? mapped
      record(state, type, purchase, goods)

      const user = state.users.get(claim?.userId ?? buyerId ?? '')
      if (!user) return 'ignored'
      if (type !== 'EXPIRED' && type !== 'REFUND') fulfil(state, purchase, user, goods)
      if (type === 'REFUND' && claim && goods.kind === 'wallet_credits') adjustWallet(state, user, -goods.credits)
      return 'ok'
    },
  }) satisfies Partial<Handlers>

/** Simulates a purchase in the App Store. btelo learns of the purchase only from a sync or a notification. */
export function buyFromApple(
  { applePurchases, clock }: State,
  order: Pick<ApplePurchase, 'bundleId' | 'productId' | 'buyerId'>,
): string {
  const transactionId = String(FIRST_TRANSACTION_ID + applePurchases.size)
  const progress = { startedAt: clock.now(), periodsPaid: 1, end: null, claim: undefined }
  applePurchases.insert({ id: transactionId, ...order, ...progress })
  return transactionId
}

export async function signNotification(state: State, id: string, type: AppleNotificationType): Promise<string> {
  const purchase = findPurchase(state, id)
  const { bundleId, productId } = purchase
  const signedTransactionInfo = await signJwt({ transactionId: id, originalTransactionId: id, bundleId, productId })
  const data = { bundleId, environment: 'Sandbox', signedTransactionInfo }
  const payload = await signJwt({ notificationType: type, notificationUUID: state.ids.uuid(), version: '2.0', data })
  state.appleNotifications.insert({ id: payload, type, transactionId: id, applied: false })
  return payload
}

/** Updates Apple's own record of a purchase, which a later sync sees even if the notification found no user. */
function record(state: State, type: AppleNotificationType, purchase: ApplePurchase, goods: Goods): void {
  const now = state.clock.now()
  if (type === 'EXPIRED' || type === 'REFUND') {
    state.applePurchases.update(purchase, { end: { at: purchase.end?.at ?? now, isRefund: type === 'REFUND' } })
  } else if (goods.kind === 'subscription' && type !== 'ONE_TIME_CHARGE') {
    // After a lapse, the new period starts now, so that the gap is not paid for.
    if (paidUntil(purchase, goods.plan) <= now)
      state.applePurchases.update(purchase, { startedAt: now, periodsPaid: 1, end: null })
    else if (type === 'DID_RENEW') state.applePurchases.update(purchase, { periodsPaid: purchase.periodsPaid + 1 })
  }
}

function fulfil(state: State, purchase: ApplePurchase, user: User, goods: Goods): Goods {
  if (goods.kind === 'subscription') {
    const others = user.subscriptions.filter((each) => each.source !== 'apple' || each.transactionId !== purchase.id)
    const own = { tier: goods.tier, plan: goods.plan, source: 'apple', transactionId: purchase.id } as const
    state.users.update(user, { subscriptions: [...others, own] })
  } else if (!purchase.claim) {
    adjustWallet(state, user, goods.credits)
  }
  state.applePurchases.update(purchase, { claim: { userId: user.id, goods } })
  return goods
}

function goodsFor({ products }: State, app: StoredApp, { bundleId, productId }: ApplePurchase): Goods | undefined {
  if (app.disabled || app.bundleId !== bundleId) return undefined
  return products.where({ appId: app.id, platform: 'apple', storeProductId: productId }).oldest()[0]?.goods
}

function findPurchase({ applePurchases }: State, transactionId: string): ApplePurchase {
  const purchase = applePurchases.get(transactionId)
  if (!purchase) throw invalid('Apple knows no such transaction. The buyFromApple control makes one.')
  return purchase
}

function isTest(signedPayload: string): boolean {
  const [, claims = ''] = signedPayload.split('.')
  return valueAt(parseJson(Buffer.from(claims, 'base64url').toString()), '/notificationType') === 'TEST'
}

import { parseJson, valueAt } from '../../contract/json.js'
import { Refusal } from '../core/refusal.js'
import { findApp } from './billing.js'
import { invalid } from './errors.js'
import type { AppleNotificationType, ApplePurchase, Goods, Handlers, State, StoredApp } from './state.js'
import { toSubscription } from './subscriptions.js'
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
      // Apple repeats a notification until it is answered, so a second copy must do nothing.
      if (notification.applied) return 'ignored'
      const applied = apply(state, notification.type, state.applePurchases.at(notification.transactionId))
      state.appleNotifications.update(notification, { applied })
      return applied ? 'ok' : 'ignored'
    },
  }) satisfies Partial<Handlers>

/** Plays the App Store. btelo learns of the purchase only from a sync or a notification. */
export function buyFromApple(
  { applePurchases, clock }: State,
  order: Pick<ApplePurchase, 'bundleId' | 'productId' | 'buyerId'>,
): string {
  const transactionId = String(FIRST_TRANSACTION_ID + applePurchases.size)
  const progress = { purchasedAt: clock.now(), periodsPaid: 1, end: undefined, claim: undefined }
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

/** Gives false for a notification that btelo cannot tie to a user and a mapped product, or that comes after a refund. */
function apply(state: State, type: AppleNotificationType, purchase: ApplePurchase): boolean {
  const user = state.users.get(purchase.claim?.userId ?? purchase.buyerId ?? '')
  const [mapped] = [...state.apps].flatMap((app) => goodsFor(state, app, purchase) ?? [])
  if (!user || !mapped || purchase.end?.isRefund) return false

  const { claim } = purchase
  if (type === 'EXPIRED' || type === 'REFUND') {
    purchase.end = { at: state.clock.now(), isRefund: type === 'REFUND' }
    if (type === 'REFUND' && claim?.goods.kind === 'wallet_credits') adjustWallet(state, user, -claim.goods.credits)
    return true
  }
  if (!claim) fulfil(state, purchase, user, mapped)
  if (type === 'DID_RENEW') {
    purchase.periodsPaid++
    purchase.end = undefined
  }
  return true
}

function fulfil(state: State, purchase: ApplePurchase, user: User, goods: Goods): Goods {
  purchase.claim = { userId: user.id, goods }
  if (goods.kind === 'wallet_credits') adjustWallet(state, user, goods.credits)
  else
    state.users.update(user, {
      subscription: { tier: goods.tier, plan: goods.plan, source: 'apple', transactionId: purchase.id },
    })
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

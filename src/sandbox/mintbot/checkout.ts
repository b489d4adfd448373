import { html, type Page, renderPage } from '../core/pages.js'
import { Refusal } from '../core/refusal.js'
import { redirect } from '../core/reply.js'
import { cancel, pay } from './life-cycle.js'
import type { State, StoredOrder } from './state.js'

const dollars = (cents: number): string => `$${(cents / 100).toFixed(2)}`

/** Stands in for Stripe Checkout. */
export function checkoutPage(state: State): Page {
  function find(id: string): Readonly<StoredOrder> {
    const order = state.orders.get(parseInt(id))
    if (order?.checkoutId !== id) throw new Refusal(404, 'There is no such checkout.')
    return order
  }

  return {
    get(id) {
      const order = find(id)
      const choice =
        order.status === 'awaiting_payment'
          ? html`<form method="post">
              <button name="choice" value="pay">Pay</button>
              <button name="choice" value="cancel">Cancel</button>
            </form>`
          : html`<p>This checkout is closed: the order is ${order.status}.</p>`
      return renderPage(
        order.productName ?? `mintbot ${order.tier}`,
        html`<dl>
            <dt>Order</dt>
            <dd>${order.id}</dd>
            <dt>Your reference</dt>
            <dd>${order.externalId ?? 'none'}</dd>
            <dt>Term</dt>
            <dd>${order.recurs ? 'monthly' : order.months === 1 ? '1 month' : `${order.months} months`}</dd>
            <dt>Total</dt>
            <dd>${dollars(order.amountCents)}</dd>
          </dl>
          ${choice}`,
      )
    },

    post(id, form) {
      const order = find(id)
      const choice = form.get('choice')
      if (choice !== 'pay' && choice !== 'cancel') throw new Refusal(400, 'Choose Pay or Cancel.')
      // A second click on the same button leads to the same place, and changes nothing.
      if (choice === 'pay' && order.paidAt === null) pay(state, order)
      if (choice === 'cancel' && (order.status !== 'expired' || order.paidAt !== null)) cancel(state, order)
      const target = choice === 'pay' ? order.successUrl : order.cancelUrl
      return redirect(target.replaceAll('{ORDER_ID}', String(order.id)), 303)
    },
  }
}

import { DAY } from '../core/clock.js'
import { html, type Page, type PageReply, pageUrl, renderPage } from '../core/pages.js'
import { Refusal } from '../core/refusal.js'
import { redirect } from '../core/reply.js'
import { CREDIT_PACKS, CREDITS_PER_CENT } from './catalog.js'
import { invalid } from './errors.js'
import { type Expiring, type Handlers, newId, type State, type StoredCheckout, unexpired } from './state.js'
import { adjustWallet, findUser, userOf } from './users.js'

const CHECKOUT_LIFETIME = DAY

export const checkoutHandlers = (state: State) =>
  ({
    createCreditCheckout({ caller, body }) {
      const successUrl = returnUrl('success_url', body.success_url)
      const cancelUrl = returnUrl('cancel_url', body.cancel_url)
      const pack = CREDIT_PACKS.find(({ slug }) => slug === body.slug)
      if (!pack) throw new Refusal(404, `The credit packs are ${CREDIT_PACKS.map(({ slug }) => slug).join(' and ')}.`)

      const [id, userId] = [newId(state), userOf(state, caller).id]
      const expiresAt = state.clock.now() + CHECKOUT_LIFETIME
      state.checkouts.insert({ id, userId, pack, successUrl, cancelUrl, status: 'open', expiresAt })
      return { url: pageUrl(state.origin, 'checkout', id), slug: pack.slug, credits: pack.credits }
    },
  }) satisfies Partial<Handlers>

/** Repeating the same choice, as by a second click, changes nothing. */
export function closeCheckout(state: State, id: string, outcome: 'paid' | 'cancelled'): Readonly<StoredCheckout> {
  const checkout = findCheckout(state, id)
  if (checkout.status === outcome) return checkout
  if (checkout.status !== 'open') throw new Refusal(409, `This checkout is ${checkout.status} already.`)
  if (outcome === 'paid') adjustWallet(state, findUser(state, checkout.userId), checkout.pack.credits)
  return state.checkouts.update(checkout, { status: outcome })
}

/** Stands in for the payment provider's page. */
export function checkoutPage(state: State): Page {
  function show({ userId, pack, status }: StoredCheckout): Promise<PageReply> {
    const buttons = html`<form method="post">
      <button name="choice" value="pay">Pay</button>
      <button name="choice" value="cancel">Cancel</button>
    </form>`
    return renderPage(
      `Buy ${pack.credits} credits`,
      html`<p>
          For the wallet of ${findUser(state, userId).name}: $${(pack.credits / CREDITS_PER_CENT / 100).toFixed(2)}.
        </p>
        ${status === 'open' ? buttons : html`<p>This checkout is ${status}.</p>`}`,
    )
  }

  return {
    get: (id) => show(findCheckout(state, id)),

    post(id, form) {
      const choice = form.get('choice')
      if (choice !== 'pay' && choice !== 'cancel') throw invalid('Choose Pay or Cancel.')
      const checkout = closeCheckout(state, id, choice === 'pay' ? 'paid' : 'cancelled')
      const target = choice === 'pay' ? checkout.successUrl : checkout.cancelUrl
      return target ? redirect(target, 303) : show(checkout)
    },
  }
}

function findCheckout(state: State, id: string): Readonly<Expiring<StoredCheckout>> {
  const checkout = unexpired(state, state.checkouts, id)
  if (!checkout) throw new Refusal(404, 'This checkout is unknown or has expired.')
  return checkout
}

function returnUrl(field: string, url: string | undefined): string | undefined {
  if (!url || (/^https?:\/\//i.test(url) && URL.canParse(url))) return url
  throw invalid(`${field} must be an http:// or https:// URL.`)
}

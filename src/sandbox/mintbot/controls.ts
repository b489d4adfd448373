import * as v from 'valibot'
import type { Order, Settings, Tier } from '../../../generated/mintbot/schemas.js'
import { UsageError } from '../../contract/errors.js'
import { control } from '../core/controls.js'
import { cancel, finishDeployment, pay } from './life-cycle.js'
import { payOut } from './revenue.js'
import { type DnsState, findOrder, type Price, type State, type StoredOrder, TIERS } from './state.js'
import { toOrder } from './wire.js'

export type MintbotControls = {
  /** Pays as the customer. Deployment starts 2 s later and is done after 10 s, unless a control ends it first. */
  payOrder: (orderId: number) => Order
  /** Leaves the checkout without paying. */
  cancelOrder: (orderId: number) => Order
  /** Finishes a paid order's deployment now. */
  completeDeployment: (orderId: number) => Order
  /** Makes a paid order's deployment fail now, at the named step. */
  failDeployment: (orderId: number, step?: string) => Order
  /** Stops a subscription from being charged again. Its agent runs to the end of the paid month. */
  cancelSubscription: (orderId: number) => Order
  /** Pays out the partner's unpaid balance. */
  payOut: () => { payoutId: number; amountCents: number }
  /** Sets a tier's monthly price, or removes it with null. */
  setPrice: (tier: Tier, price: Price | null) => void
  setDeployQuota: (slots: number) => void
  setPartnerStatus: (status: Settings['status']) => void
  setDnsProvider: (state: DnsState) => void
  /** With false, no checkout can be opened. */
  setPaymentGateway: (works: boolean) => void
  /** Ends the current key at once, and gives the new one. */
  rotateApiKey: () => { apiKey: string }
}

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0))

export function createControls(state: State): MintbotControls {
  const { partner } = state
  function change(orderId: number, act: (order: Readonly<StoredOrder>) => void): Order {
    const order = findOrder(state, orderId)
    act(order)
    return toOrder(state, order)
  }

  return {
    payOrder: control([whole], (id: number) => change(id, (order) => pay(state, order))),
    cancelOrder: control([whole], (id: number) => change(id, (order) => cancel(state, order))),
    completeDeployment: control([whole], (id: number) => change(id, (order) => finishDeployment(state, order))),
    failDeployment: control([whole, v.optional(v.string())], (id: number, step?: string) =>
      change(id, (order) => finishDeployment(state, order, step ?? 'create_server')),
    ),
    cancelSubscription: control([whole], (id: number) =>
      change(id, (order) => {
        if (!order.recurs) throw new UsageError(`Order ${id} is not a running subscription.`)
        state.orders.update(order, { recurs: false })
      }),
    ),
    payOut: control([], () => payOut(state)),
    setPrice: control(
      [v.picklist(TIERS), v.nullable(v.strictObject({ priceCents: whole, partnerCutCents: whole }))],
      (tier: Tier, price: Price | null) => {
        if (price && price.partnerCutCents > price.priceCents)
          throw new UsageError('The cut cannot be above the price.')
        if (price) state.prices.set(tier, { ...price, updatedAt: state.clock.now() })
        else state.prices.delete(tier)
      },
    ),
    setDeployQuota: control([whole], (slots: number) => void (partner.deployQuota = slots)),
    setPartnerStatus: control(
      [v.picklist(['onboarding', 'live', 'paused'])],
      (status: Settings['status']) => void (partner.status = status),
    ),
    setDnsProvider: control(
      [v.picklist(['working', 'not_configured', 'unsupported', 'failing'])],
      (dns: DnsState) => void (partner.dns = dns),
    ),
    setPaymentGateway: control([v.boolean()], (works: boolean) => void (partner.gatewayWorks = works)),
    rotateApiKey: control([], () => {
      partner.apiKey = `mo_live_${state.ids.hex(32)}`
      partner.keyCreatedAt = state.clock.now()
      return { apiKey: partner.apiKey }
    }),
  }
}

import * as v from 'valibot'
import type { Order, Settings, Tier } from '../../../generated/mintbot/stock/schemas.js'
import { UsageError } from '../../errors.js'
import { control, type Declared } from '../core/controls.js'
import { cancel, finishDeployment, pay } from './life-cycle.js'
import { payOut } from './revenue.js'
import { toOrder } from './serializers.js'
import {
  type DnsState,
  type DomainMode,
  findOrder,
  type Price,
  SEED,
  type State,
  type StoredOrder,
  TIERS,
} from './state.js'

export type MintbotControls = {
  /** Gives the keys and settings that the sandbox starts with. */
  getSeed: () => typeof SEED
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
  /** Sets how many agents the partner may have deployed. */
  setDeployQuota: (slots: number) => void
  /** Sets the partner's status. */
  setPartnerStatus: (status: Settings['status']) => void
  /** Sets how the DNS provider behaves. */
  setDnsProvider: (state: DnsState) => void
  /** Fails the verification of the partner's own domain for this reason. With null, it passes again. */
  setDnsBlocker: (reason: string | null) => void
  /** With `hosted`, mintbot provides the domain, and the partner has no zone for the DNS operations. */
  setDomainMode: (mode: DomainMode) => void
  /** Turns the payment gateway on or off. While it is off, no checkout can be opened. */
  setPaymentGateway: (works: boolean) => void
  /** Revokes the current key at once, and gives the new one. */
  rotateApiKey: () => { apiKey: string }
}

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0))

export function createControls(state: State): Declared<MintbotControls> {
  const { partner } = state
  function change(orderId: number, act: (order: Readonly<StoredOrder>) => void): Order {
    const order = findOrder(state, orderId)
    act(order)
    return toOrder(state, order)
  }

  return {
    getSeed: control([], () => SEED),
    payOrder: control([{ orderId: whole }], (id) => change(id, (order) => pay(state, order))),
    cancelOrder: control([{ orderId: whole }], (id) => change(id, (order) => cancel(state, order))),
    completeDeployment: control([{ orderId: whole }], (id) => change(id, (order) => finishDeployment(state, order))),
    failDeployment: control([{ orderId: whole }, { step: v.optional(v.string()) }], (id, step) =>
      change(id, (order) => finishDeployment(state, order, step ?? 'create_server')),
    ),
    cancelSubscription: control([{ orderId: whole }], (id) =>
      change(id, (order) => {
        if (!order.recurs) throw new UsageError(`Order ${id} is not a running subscription.`)
        state.orders.update(order, { recurs: false })
      }),
    ),
    payOut: control([], () => payOut(state)),
    setPrice: control(
      [
        { tier: v.picklist(TIERS) },
        { price: v.nullable(v.strictObject({ priceCents: whole, partnerCutCents: whole })) },
      ],
      (tier, price) => {
        if (price && price.partnerCutCents > price.priceCents)
          throw new UsageError('The cut cannot be above the price.')
        if (price) state.prices.put({ id: tier, ...price, updatedAt: state.clock.now() })
        else state.prices.delete({ id: tier })
      },
    ),
    setDeployQuota: control([{ slots: whole }], (slots) => void (partner.deployQuota = slots)),
    setPartnerStatus: control(
      [{ status: v.picklist(['onboarding', 'live', 'paused']) }],
      (status) => void (partner.status = status),
    ),
    setDnsProvider: control(
      [{ state: v.picklist(['working', 'not_configured', 'unsupported', 'failing']) }],
      (dns) => void (partner.dns = dns),
    ),
    setDnsBlocker: control(
      [{ reason: v.nullable(v.pipe(v.string(), v.nonEmpty())) }],
      (reason) => void (partner.dnsBlocker = reason),
    ),
    setDomainMode: control([{ mode: v.picklist(['byo', 'hosted']) }], (mode) => void (partner.domainMode = mode)),
    setPaymentGateway: control([{ works: v.boolean() }], (works) => void (partner.gatewayWorks = works)),
    rotateApiKey: control([], () => {
      partner.apiKey = `mo_live_${state.ids.hex(32)}`
      partner.keyCreatedAt = state.clock.now()
      return { apiKey: partner.apiKey }
    }),
  }
}

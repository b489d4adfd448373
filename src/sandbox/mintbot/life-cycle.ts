import type { Events } from '../../../generated/mintbot/stock/methods.js'
import { DAY, SECOND, type TaskHandlers } from '../core/clock.js'
import { Refusal } from '../core/refusal.js'
import { bookPayment } from './revenue.js'
import { checkoutUrl, panelUrl, timestamp } from './serializers.js'
import { SEED, type State, type StoredAgent, type StoredOrder, type Tasks } from './state.js'

// The vendor publishes none of these durations.
const CHECKOUT_LIFETIME = DAY
const DEPLOY_STARTS_AFTER = 2 * SECOND
const DEPLOY_TAKES = 8 * SECOND

type Order = Readonly<StoredOrder>

export const lifeCycleTasks = (state: State): TaskHandlers<Tasks> => ({
  expireCheckout({ orderId }) {
    const order = state.orders.at(orderId)
    if (order.status === 'awaiting_payment') cancel(state, order)
  },
  startDeployment: ({ orderId }) => startDeployment(state, state.orders.at(orderId)),
  finishDeployment({ orderId }) {
    const order = state.orders.at(orderId)
    if (order.status === 'completed') finishDeployment(state, order)
  },
  endTerm({ agentId, orderId, expiresAt }) {
    const agent = state.agents.at(agentId)
    if (agent.expiresAt === expiresAt) runOut(state, agent, state.orders.at(orderId))
  },
})

export function open(state: State, draft: StoredOrder): Order {
  const order = state.orders.insert(draft)
  // An open checkout holds a slot. Otherwise, more orders could be paid for than can be deployed.
  state.counters.deploysUsed++
  emit(state, order, 'order.created', { checkout_url: checkoutUrl(state, order) })
  state.schedule(order.createdAt + CHECKOUT_LIFETIME, 'expireCheckout', { orderId: order.id })
  return order
}

export function cancel(state: State, order: Order): void {
  requireStatus(order, 'awaiting_payment')
  state.orders.update(order, { status: 'expired', recurs: false })
  state.counters.deploysUsed--
  emit(state, order, 'order.cancelled', {})
}

export function pay(state: State, order: Order): void {
  requireStatus(order, 'awaiting_payment')
  state.orders.update(order, { status: 'completed' })
  charge(state, order)

  const startsAt = state.clock.now() + DEPLOY_STARTS_AFTER
  state.schedule(startsAt, 'startDeployment', { orderId: order.id })
  state.schedule(startsAt + DEPLOY_TAKES, 'finishDeployment', { orderId: order.id })
}

/** Ends a deployment now. With `failingStep`, it fails there. */
export function finishDeployment(state: State, order: Order, failingStep?: string): void {
  requireStatus(order, 'completed')
  startDeployment(state, order)
  if (failingStep !== undefined) {
    state.orders.update(order, { status: 'deploy_failed', recurs: false })
    state.counters.deploysUsed--
    emit(state, order, 'agent.failed', {
      error: failingStep,
      step: failingStep,
      reason: 'The sandbox was told to fail it.',
    })
    return
  }

  const { agents } = state
  const agent = agents.get(order.agentId ?? 0) ?? agents.insert({ id: agents.size + 1, expiresAt: 0 })
  state.orders.update(order, { status: 'deployed', agentId: agent.id })
  // An agent's paid orders share its expiry date, so a renewal revives the ones that expired with it.
  for (const earlier of state.orders.where({ agentId: agent.id, status: 'expired' }).oldest()) {
    if (earlier.paidAt !== null) state.orders.update(earlier, { status: 'deployed' })
  }
  extend(state, agent, order)
  emit(state, order, 'agent.ready', {
    agent_id: agent.id,
    panel_url: panelUrl(agent.id),
    expires_at: timestamp(agent.expiresAt),
  })
}

function startDeployment(state: State, order: Order): void {
  if (order.deploymentStarted) return
  state.orders.update(order, { deploymentStarted: true })
  emit(state, order, 'agent.provisioning_started', {})
}

function charge(state: State, order: Order): void {
  const now = state.clock.now()
  state.orders.update(order, { paidAt: now })
  bookPayment(state, order)
  emit(state, order, 'order.paid', {
    id: order.id,
    credit_usd: order.creditUsd,
    amount_cents: order.amountCents,
    gross_cents: order.amountCents,
    partner_cut_cents: order.partnerCutCents,
    currency: SEED.currency,
    paid_at: timestamp(now),
  })
}

function extend(state: State, agent: Readonly<StoredAgent>, order: Order): void {
  const expiresAt = addMonths(Math.max(agent.expiresAt, state.clock.now()), order.months)
  state.agents.update(agent, { expiresAt })
  state.schedule(expiresAt, 'endTerm', { agentId: agent.id, orderId: order.id, expiresAt })
}

function runOut(state: State, agent: Readonly<StoredAgent>, latest: Order): void {
  const orders = state.orders.where({ agentId: agent.id, status: 'deployed' }).oldest()
  const subscription = orders.find((order) => order.recurs)
  if (subscription) {
    charge(state, subscription)
    return extend(state, agent, subscription)
  }
  for (const order of orders) state.orders.update(order, { status: 'expired' })
  emit(state, latest, 'agent.expired', {})
}

/** A month that starts on 31 January ends on the last day of February, not in March. */
function addMonths(ms: number, months: number): number {
  const date = new Date(ms)
  const day = date.getUTCDate()
  date.setUTCMonth(date.getUTCMonth() + months)
  if (date.getUTCDate() < day) date.setUTCDate(0)
  return date.getTime()
}

function requireStatus(order: Order, status: Order['status']): void {
  if (order.status !== status) throw new Refusal(409, `Order ${order.id} is ${order.status}, not ${status}.`)
}

function emit<Type extends keyof Events>(state: State, order: Order, type: Type, fields: Events[Type]): void {
  const { id, tier, months, status, externalId } = order
  state.webhooks.send({
    id: `evt_${id}_${type}_${state.clock.now()}`,
    type,
    url: order.webhookUrl ?? SEED.webhookUrl,
    secret: SEED.webhookSecret,
    payload: { id, tier, duration_months: months, status, external_id: externalId, ...fields },
  })
}

import type { Subscription } from '../../../generated/btelo/stock/schemas.js'
import { timestamp } from '../core/clock.js'
import { findTier, FREE, PLAN_LENGTHS, TIERS, type Plan, type Tier } from './catalog.js'
import type { ApplePurchase, Handlers, State, StoredSubscription } from './state.js'
import { userOf, type User } from './users.js'

export const subscriptionHandlers = (state: State) =>
  ({
    listTiers: () => ({
      tiers: TIERS.map(({ slug, name, level, monthlyCredits, cents }) => ({
        slug,
        name,
        level,
        monthly_credits: monthlyCredits,
        monthly_cents: cents.month,
        yearly_cents: cents.year,
      })),
    }),

    getSubscription({ caller, params }) {
      const user = userOf(state, caller, params.user_id)
      const access = params.tier ? { has_access: tierOf(state, user).level >= findTier(params.tier).level } : {}
      return { ...toSubscription(state, user), ...access }
    },

    getOwnership({ caller, params: { user_id: userId, app } }) {
      const { id, ownedApps } = userOf(state, caller, userId)
      return { user_id: id, owner_apps: [...ownedApps], ...(app && { app, is_owner: ownedApps.includes(app) }) }
    },
  }) satisfies Partial<Handlers>

export function tierOf(state: State, user: User): Tier {
  const subscription = subscriptionOf(state, user)
  return subscription && isRunning(state, subscription) ? findTier(subscription.tier) : FREE
}

export function toSubscription(state: State, user: User): Subscription {
  const subscription = subscriptionOf(state, user)
  const holder = { user_id: user.id, tier: tierOf(state, user).slug }
  if (!subscription) return { ...holder, status: 'none', plan: null, source: null, current_period_end: null }
  return {
    ...holder,
    status: isRunning(state, subscription) ? 'active' : 'expired',
    plan: subscription.plan,
    source: subscription.source,
    current_period_end: timestamp(periodEnd(state, subscription)),
  }
}

/** The running subscription with the highest tier, the newest in a tie. If none is running, the last to end. */
function subscriptionOf(state: State, { subscriptions }: User): StoredSubscription | undefined {
  const running = subscriptions.filter((each) => isRunning(state, each))
  if (running.length > 0) return running.sort((a, b) => findTier(a.tier).level - findTier(b.tier).level).at(-1)
  return subscriptions.toSorted((a, b) => periodEnd(state, a) - periodEnd(state, b)).at(-1)
}

function isRunning(state: State, subscription: StoredSubscription): boolean {
  return subscription.source === 'stripe' || periodEnd(state, subscription) > state.clock.now()
}

function periodEnd({ clock, applePurchases }: State, subscription: StoredSubscription): number {
  if (subscription.source === 'stripe') {
    const [now, length] = [clock.now(), PLAN_LENGTHS[subscription.plan]]
    return now - ((now - subscription.startedAt) % length) + length
  }
  return paidUntil(applePurchases.at(subscription.transactionId), subscription.plan)
}

export function paidUntil({ startedAt, periodsPaid, end }: ApplePurchase, plan: Plan): number {
  return Math.min(startedAt + periodsPaid * PLAN_LENGTHS[plan], end?.at ?? Infinity)
}

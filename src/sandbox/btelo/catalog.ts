import { DAY } from '../core/clock.js'
import { invalid } from './errors.js'

// btelo publishes none of these figures, so they are the sandbox's own.

export interface Tier {
  slug: string
  name: string
  level: number
  monthlyCredits: number
  cents: Record<Plan, number>
}

export interface CreditPack {
  slug: string
  credits: number
}

export type Plan = 'month' | 'year'

export const PLAN_LENGTHS: Record<Plan, number> = { month: 30 * DAY, year: 365 * DAY }

export const FREE: Tier = { slug: 'free', name: 'Free', level: 0, monthlyCredits: 200, cents: { month: 0, year: 0 } }
export const PRO: Tier = { slug: 'pro', name: 'Pro', level: 1, monthlyCredits: 4000, cents: { month: 900, year: 9000 } }
export const TIERS: readonly Tier[] = [
  FREE,
  PRO,
  { slug: 'max', name: 'Max', level: 2, monthlyCredits: 20_000, cents: { month: 3900, year: 39_000 } },
]

export const CREDIT_PACKS: readonly CreditPack[] = [
  { slug: 'credits-500', credits: 500 },
  { slug: 'credits-5000', credits: 5000 },
]

/** The price curve, which is a straight line here. */
export const CREDITS_PER_CENT = 1

/** The largest price or number of credits, low enough for sums of them to stay exact. */
export const MAX_AMOUNT = 1_000_000_000

export function findTier(slug: string | undefined): Tier {
  const tier = TIERS.find((each) => each.slug === slug)
  if (!tier) throw invalid(`The tier must be one of ${TIERS.map((each) => each.slug).join(', ')}.`)
  return tier
}

export function requireAmount(field: string, amount: number, least = 1): number {
  if (amount < least || amount > MAX_AMOUNT) throw invalid(`${field} must be from ${least} to ${MAX_AMOUNT}.`)
  return amount
}

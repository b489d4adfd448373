import { figures } from '../../../generated/mandate/contract.js'
import type { MandateGrantRequest, MandateRequest } from '../../../generated/mandate/stock/schemas.js'
import { DAY, SECOND } from '../core/clock.js'
import { requireCountries } from './countries.js'
import type { Terms } from './entities.js'
import { invalid } from './errors.js'
import { type Money, parseMoney } from './money.js'

// The onboarding and runtime operations describe a mandate differently. These functions convert both to `Terms`.

const YEAR_10000 = Date.UTC(10_000, 0)

export function readGrant(request: MandateGrantRequest, now: number): Terms & { perDay: Money } {
  const { rails, limits, crypto } = request
  requireCountries(request.allowed_countries)
  return {
    card: rails.includes('card'),
    crypto: rails.includes('crypto'),
    currency: limits.currency,
    perTransaction: parseMoney('max_amount_per_transaction', limits.max_amount_per_transaction),
    perDay: parseMoney('max_daily_amount', limits.max_daily_amount),
    perMonth: null,
    perTransfer: parseMoney('max_transfer', crypto?.max_transfer),
    lists: {
      mcc: { allowed: request.allowed_mccs },
      country: { allowed: request.allowed_countries },
      chain: { allowed: crypto?.chains },
      asset: { allowed: crypto?.assets },
    },
    validUntil: readExpiry(request.valid_until, now),
  }
}

export function readMandate(request: MandateRequest & { currency: string }, now: number): Terms {
  const { allowed_chains: chains, allowed_assets: assets, allowed_counterparties: counterparties } = request
  requireCountries(request.allowed_countries)
  requireCountries(request.blocked_countries)
  return {
    // This request has no field for rails, so a mandate covers crypto only if it sets a crypto rule.
    card: true,
    crypto: [chains, assets, counterparties].some((list) => list?.length),
    currency: request.currency,
    perTransaction: parseMoney('max_amount_per_transaction', request.max_amount_per_transaction),
    perDay: parseMoney('max_daily_amount', request.max_daily_amount),
    perMonth: parseMoney('max_monthly_amount', request.max_monthly_amount),
    perTransfer: null,
    lists: {
      mcc: { allowed: request.allowed_mccs, blocked: request.blocked_mccs },
      country: { allowed: request.allowed_countries, blocked: request.blocked_countries },
      chain: { allowed: chains },
      asset: { allowed: assets },
      counterparty: { allowed: counterparties },
    },
    validUntil: readExpiry(request.valid_until, now),
  }
}

function readExpiry(text: string | undefined, now: number): number {
  const exact = text === undefined ? now + figures.defaultMandateLifetimeDays * DAY : Date.parse(text)
  // Replies show whole seconds, and a mandate must expire at exactly the time shown.
  const expiry = Math.floor(exact / SECOND) * SECOND
  if (expiry > now && expiry < YEAR_10000) return expiry
  throw invalid('valid_until must be a moment in the future, before the year 10000.')
}

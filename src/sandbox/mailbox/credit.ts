import type { Usage } from '../../../generated/mailbox/stock/schemas.js'
import { Refusal } from '../core/refusal.js'
import type { Letter } from './entities.js'
import { dollars } from './serializers.js'
import type { State } from './state.js'

// The balance that an account without a limit shows. It never falls.
const UNLIMITED_CENTS = 100_000_000

export function requireCredit(state: State, { memberId, costCents }: Readonly<Letter>): void {
  const { creditCents } = state.members.at(memberId)
  if (creditCents === null || costCents <= creditCents) return
  throw new Refusal(402, `The letter costs ${dollars(costCents)}, and the account has ${dollars(creditCents)}.`, {
    code: 'INSUFFICIENT_CREDITS',
    fields: { billing_url: billingUrl(state) },
  })
}

export function addCredit({ members }: State, memberId: string, cents: number): void {
  const member = members.at(memberId)
  if (member.creditCents !== null) members.update(member, { creditCents: member.creditCents + cents })
}

export function toCredits(state: State, memberId: string): NonNullable<Usage['credits']> {
  const cents = state.members.at(memberId).creditCents ?? UNLIMITED_CENTS
  return { balance_cents: cents, balance_display: dollars(cents), currency: 'usd', billing_url: billingUrl(state) }
}

function billingUrl({ origin }: State): string {
  return `${origin}/__sandbox/setCredit`
}

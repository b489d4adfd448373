import type { StoredMandate, Tally } from './entities.js'
import type { Money } from './money.js'

/** The length of the ISO date prefix that identifies each period, in UTC. */
const PERIOD_LENGTH = { day: 'YYYY-MM-DD'.length, month: 'YYYY-MM'.length }

/** What a mandate has spent in the day or month that `at` lies in. */
export function spentIn(span: 'day' | 'month', { spent }: StoredMandate, at: number): Tally {
  const period = new Date(at).toISOString().slice(0, PERIOD_LENGTH[span])
  return spent[span]?.period === period ? spent[span] : { period, amount: 0n, count: 0 }
}

export function book(mandate: StoredMandate, payment: Money, at: number): void {
  for (const span of ['day', 'month'] as const) {
    const { period, amount, count } = spentIn(span, mandate, at)
    mandate.spent[span] = { period, amount: amount + payment, count: count + 1 }
  }
}

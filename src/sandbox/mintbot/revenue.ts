import { figures } from '../../../generated/mintbot/contract.js'
import { timestamp } from './serializers.js'
import { type Handlers, SEED, type State, type StoredOrder } from './state.js'

export const revenueHandlers = ({ totals, ledger }: State) =>
  ({
    getRevenue: ({ params }) => ({
      currency: SEED.currency,
      gross_cents: totals.grossCents,
      partner_cut_cents: totals.partnerCutCents,
      mintbot_cut_cents: totals.grossCents - totals.partnerCutCents,
      unpaid_cents: totals.unpaidCents,
      events: ledger
        .where({ paidOut: params.include_paid ? undefined : false })
        .newest(figures.revenueEventsShown)
        .map((entry) => ({
          id: entry.id,
          order_id: entry.orderId,
          kind: 'order_paid',
          gross_cents: entry.grossCents,
          partner_cut_cents: entry.partnerCutCents,
          mintbot_cut_cents: entry.grossCents - entry.partnerCutCents,
          currency: SEED.currency,
          created_at: timestamp(entry.createdAt),
          payout_id: entry.payout?.id ?? null,
          payout_at: timestamp(entry.payout?.at),
        })),
    }),
  }) satisfies Partial<Handlers>

export function bookPayment({ ledger, totals, clock }: State, { id, amountCents, partnerCutCents }: StoredOrder): void {
  const entry = { orderId: id, grossCents: amountCents, partnerCutCents, createdAt: clock.now() }
  ledger.insert({ id: ledger.size + 1, ...entry, paidOut: false, payout: null })
  totals.grossCents += amountCents
  totals.partnerCutCents += partnerCutCents
  totals.unpaidCents += partnerCutCents
}

export function payOut({ ledger, totals, counters, clock }: State): { payoutId: number; amountCents: number } {
  const payout = { id: ++counters.payouts, at: clock.now() }
  const amountCents = totals.unpaidCents
  for (const entry of ledger.where({ paidOut: false }).newest()) ledger.update(entry, { paidOut: true, payout })
  totals.unpaidCents = 0
  return { payoutId: payout.id, amountCents }
}

Revenue:
  description: What a partner's orders have earned.
  type: object
  required: [currency, gross_cents, partner_cut_cents, mintbot_cut_cents, unpaid_cents, events]
  properties:
    currency: { $ref: 'common.yaml#/Currency' }
    gross_cents: { type: integer, description: 'All that customers paid, in cents.' }
    partner_cut_cents: { type: integer, description: 'Your share of the gross, in cents.' }
    mintbot_cut_cents: { type: integer, description: "The vendor's share of the gross, in cents." }
    unpaid_cents: { type: integer, description: 'The part of your share that has not been paid out, in cents.' }
    events:
      description: The most recent ledger entries.
      type: array
      maxItems: 200
      x-order: { by: /created_at, direction: descending, evidence: inferred }
      items: { $ref: '#/RevenueEvent' }

RevenueEvent:
  description: One ledger entry.
  type: object
  required:
    [id, order_id, kind, gross_cents, partner_cut_cents, mintbot_cut_cents, currency, created_at, payout_id, payout_at]
  properties:
    id: { type: integer, description: The entry's number. }
    order_id: { type: integer, description: The order that earned it. }
    kind: { type: string, x-known-values: [order_paid], description: What caused the entry. }
    gross_cents: { type: integer, description: 'What the customer paid, in cents.' }
    partner_cut_cents: { type: integer, description: 'Your share, in cents.' }
    mintbot_cut_cents: { type: integer, description: "The vendor's share, in cents." }
    currency: { $ref: 'common.yaml#/Currency' }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was booked. }
    payout_id:
      description: The payout that settled it. The vendor shows only null, so the type of a real id is a guess.
      type: [integer, string, 'null']
      x-evidence: inferred
    payout_at: { $ref: 'common.yaml#/NullableTimestamp', description: When it was paid out. }

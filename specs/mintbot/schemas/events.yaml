OrderEvent:
  description: What any event may say of its order. The vendor shows a body only for `order.paid`.
  type: object
  properties:
    id: { type: integer, description: The order's number. }
    tier: { $ref: 'common.yaml#/Tier' }
    duration_months: { $ref: 'common.yaml#/DurationMonths' }
    status: { $ref: 'orders.yaml#/OrderStatus' }
    external_id:
      { type: [string, 'null'], x-evidence: documented, description: 'Your own reference, if the order has one.' }

OrderCreatedEvent:
  description: The body of `order.created`.
  allOf:
    - $ref: '#/OrderEvent'

OrderPaidEvent:
  description: The body of `order.paid`.
  type: object
  required: [id, tier, duration_months, credit_usd, amount_cents, currency, status, external_id, paid_at]
  allOf:
    - $ref: '#/OrderEvent'
  properties:
    credit_usd: { type: [number, 'null'], description: Dollars of chat credit that came with the order. }
    amount_cents: { type: integer, description: 'What the customer paid, in cents.' }
    currency: { $ref: 'common.yaml#/Currency' }
    paid_at: { $ref: 'common.yaml#/Timestamp', description: When the payment was confirmed. }

AgentReadyEvent:
  description: The body of `agent.ready`.
  type: object
  required: [panel_url, expires_at]
  allOf:
    - $ref: '#/OrderEvent'
  properties:
    panel_url: { type: string, format: uri, x-evidence: documented, description: The agent's control panel. }
    expires_at: { $ref: 'common.yaml#/Timestamp', x-evidence: documented, description: When the paid time ends. }

AgentFailedEvent:
  description: The body of `agent.failed`.
  type: object
  allOf:
    - $ref: '#/OrderEvent'
  properties:
    error: { type: string, x-evidence: documented, description: The deployment step that failed. }

OrderRequest:
  description: A new order.
  type: object
  required: [tier, duration_months, success_url, cancel_url]
  properties:
    tier: { $ref: 'common.yaml#/Tier' }
    duration_months: { $ref: 'common.yaml#/DurationMonths' }
    credit_usd:
      { type: number, minimum: 0, x-enforced: false, description: Dollars of chat credit that the agent starts with. }
    language: { type: string, description: The language of the checkout page and of the welcome email. }
    external_id: { type: string, description: 'Your own reference, repeated in the order and in its webhooks.' }
    success_url: { $ref: 'common.yaml#/ReturnUrl', description: Where the customer lands after paying. }
    cancel_url: { $ref: 'common.yaml#/ReturnUrl', description: Where the customer lands after backing out. }
    webhook_url: { type: string, format: uri, description: Receives this order's events in place of your usual URL. }

RenewalRequest:
  description: An extension of an agent's lifetime.
  type: object
  required: [duration_months, success_url, cancel_url]
  x-guessed-required: [duration_months, success_url, cancel_url]
  properties:
    duration_months: { $ref: 'common.yaml#/DurationMonths', x-enforced: false }
    external_id: { type: string, description: Your own reference for the renewal. }
    success_url: { $ref: 'common.yaml#/ReturnUrl', description: Where the customer lands after paying. }
    cancel_url: { $ref: 'common.yaml#/ReturnUrl', description: Where the customer lands after backing out. }

OrderStatus:
  description: How far an order has come. `completed` means paid, and not yet deployed.
  type: string
  x-known-values: [awaiting_payment, completed, deployed, deploy_failed, expired]

Order:
  description: A purchase of one agent.
  type: object
  required:
    - id
    - tier
    - duration_months
    - credit_usd
    - amount_cents
    - currency
    - status
    - checkout_url
    - panel_url
    - expires_at
    - language
    - external_id
    - created_at
    - paid_at
  properties: &orderFields
    id: { type: integer, description: The order's number. }
    tier: { $ref: 'common.yaml#/Tier' }
    duration_months: { $ref: 'common.yaml#/DurationMonths' }
    credit_usd: { type: [number, 'null'], description: Dollars of chat credit that came with the order. }
    amount_cents: { type: integer, description: 'What the customer pays, in cents.' }
    currency: { $ref: 'common.yaml#/Currency' }
    status: { $ref: '#/OrderStatus' }
    checkout_url: { type: [string, 'null'], format: uri, description: The page on which the customer pays. }
    panel_url:
      { type: [string, 'null'], format: uri, description: The agent's control panel; null until it is deployed. }
    expires_at: { $ref: 'common.yaml#/NullableTimestamp', description: When the agent's paid time ends. }
    language: { type: [string, 'null'], description: The language that the order asked for. }
    external_id: { type: [string, 'null'], description: 'Your own reference, if you sent one.' }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When the order was opened. }
    paid_at: { $ref: 'common.yaml#/NullableTimestamp', description: When the payment was confirmed. }

Renewal:
  description: The order that a renewal opens. Beyond its id and checkout URL, its fields are a guess.
  type: object
  required: [id, checkout_url]
  properties: *orderFields

OrderPage:
  description: One page of orders, newest first.
  type: object
  required: [items, next_cursor]
  properties:
    items:
      description: The orders on this page.
      type: array
      x-order: { by: /created_at, direction: descending, evidence: documented }
      items: { $ref: '#/Order' }
    next_cursor: { type: [string, 'null'], description: Fetches the next page; null on the last one. }

CreditCheckoutRequest:
  description: A purchase of wallet credits. The fields are those of the vendor's sample; which are required is inferred.
  type: object
  required: [slug]
  x-guessed-required: [slug]
  properties:
    slug: { type: string, x-known-values: [credits-500, credits-5000], description: The pack of credits to buy. }
    success_url: { type: string, description: Where the user lands after paying. }
    cancel_url: { type: string, description: Where the user lands after backing out. }

CreditCheckout:
  description: A checkout that waits for payment.
  type: object
  properties:
    url: { type: string, description: The page on which the user pays. }
    slug: { type: string, description: The pack being bought. }
    credits: { type: integer, description: 'The credits that the wallet gains once it is paid.' }

QuoteRequest:
  description: A price to convert.
  type: object
  required: [price_cents]
  properties:
    price_cents: { type: integer, description: The price in cents of a dollar. }

Quote:
  description: A price in credits.
  type: object
  required: [cost_credits]
  properties:
    price_cents: { type: integer, description: 'The price that you sent, in cents.' }
    cost_credits:
      type: number
      x-evidence: documented
      description: The credits that redeeming at that price takes from a wallet.

RedemptionRequest:
  description: A purchase to be paid from a user's wallet.
  type: object
  required: [price_cents]
  properties:
    price_cents: { type: integer, description: 'Your price in cents, converted as in `quoteEntitlement`.' }
    product:
      { type: string, description: 'The id of the signing integration, which is the default. No other is allowed.' }
    sku: { type: string, default: lifetime, description: Your own name for what is sold. }
    name: { type: string, description: A label for audits and support staff. }
    kind: { type: string, enum: [lifetime], default: lifetime, description: How long the entitlement lasts. }
    idempotency_key:
      description: Names one intended purchase. Without it, btelo joins the user's id, product, SKU and kind with colons.
      type: string

Entitlement:
  description: A user's right to something that a product sells.
  type: object
  properties:
    id: { type: string, description: The entitlement's id. }
    user_id: { type: string, description: The holder's btelo id. }
    product: { type: string, description: The id of the integration that sold it. }
    sku: { type: string, description: That product's name for it. }
    name: { type: string, description: Its label. }
    kind: { type: string, x-known-values: [lifetime], description: How long it lasts. }
    price_cents: { type: integer, description: 'The price that the product set, in cents.' }
    cost_credits: { type: number, description: The credits that it cost. }
    created_at: { type: string, description: When it was granted. }

EntitlementList:
  description: A user's active entitlements.
  type: object
  properties:
    user_id: { type: string, description: The user's btelo id. }
    entitlements:
      description: Those that match the query.
      type: array
      items: { $ref: '#/Entitlement' }
    active:
      description: Whether the user holds the pair that you asked about. Present when you sent both `product` and `sku`.
      type: boolean
      x-evidence: documented

Redemption:
  description: The outcome of a purchase with credits.
  type: object
  x-wraps: entitlement
  properties:
    entitlement: { $ref: '#/Entitlement' }
    already_owned: { type: boolean, description: True when the user held it before and paid nothing now. }
    cost_credits: { type: number, description: The credits that this call took. }
    wallet_balance: { type: number, description: The credits left in the wallet. }

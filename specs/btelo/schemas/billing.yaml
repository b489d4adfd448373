BillingAppRequest:
  description: An app that sells through btelo.
  type: object
  required: [id, name]
  properties: &appFields
    id: { type: string, description: The slug by which products and purchases name the app. }
    name: { type: string, description: The name to show. }
    ios_bundle_id: { type: string, description: The bundle that an App Store purchase has to come from. }
    disabled: { type: boolean, description: True switches the app's billing off. }

BillingApp:
  description: A billing app as stored, presumably with the fields that were sent.
  type: object
  properties: *appFields

BillingProductRequest:
  description: |
    What a store's product buys. A subscription, which is the default kind, needs `tier` and `plan`. Wallet credits
    need `credits`, or a `credit_slug` that btelo knows.
  type: object
  required: [app_id, platform, store_product_id]
  properties:
    app_id: { type: string, description: The id of a billing app that exists. }
    platform: { $ref: 'common.yaml#/StorePlatform' }
    store_product_id: { type: string, description: The product's id at Apple or the price's id at Stripe. }
    kind:
      description: Whether it buys a tier or, once, some credits.
      type: string
      enum: [subscription, wallet_credits]
      default: subscription
    tier: { type: string, description: The slug of the tier that a subscription gives. }
    plan: { type: string, enum: [month, year], description: How often a subscription is billed. }
    credit_slug:
      { type: string, x-known-values: [credits-500, credits-5000], description: One of btelo's credit packs. }
    credits: { type: integer, description: How many credits one purchase adds. }
    cents: { type: integer, description: 'What the store charges, in cents. It is kept only for records and display.' }
  if:
    required: [kind]
    properties:
      kind: { const: wallet_credits }
  then:
    anyOf:
      - required: [credits]
      - required: [credit_slug]
  else:
    required: [tier, plan]

BillingProduct:
  description: A store's product and what it buys, presumably with the fields that were sent.
  type: object
  properties:
    app_id: { type: string, description: The app that sells it. }
    platform: { $ref: 'common.yaml#/StorePlatform' }
    store_product_id: { type: string, description: The product's id at Apple or the price's id at Stripe. }
    kind: { type: string, x-known-values: [subscription, wallet_credits], description: What it buys. }
    tier: { type: [string, 'null'], x-varies: true, description: The tier that a subscription gives. }
    plan:
      {
        type: [string, 'null'],
        x-known-values: [month, year],
        x-varies: true,
        description: How often a subscription is billed.,
      }
    credit_slug: { type: [string, 'null'], x-varies: true, description: The credit pack that it stands for. }
    credits: { type: [integer, 'null'], x-varies: true, description: How many credits one purchase adds. }
    cents: { type: [integer, 'null'], x-varies: true, description: 'What the store charges, in cents.' }

BillingConfig:
  description: What an app sells in one store.
  type: object
  properties:
    app_id: { type: string, description: The app's id. }
    platform: { $ref: 'common.yaml#/StorePlatform' }
    products:
      description: The products.
      type: array
      items: { $ref: '#/BillingProduct' }

AppleTransactionRequest:
  description: A StoreKit purchase. The fields are those of the vendor's sample; that `app_id` is required is inferred.
  type: object
  required: [app_id, transaction_id]
  x-guessed-required: [app_id]
  properties:
    app_id: { type: string, description: The billing app in which the purchase was made. }
    transaction_id: { type: string, description: The id that StoreKit gave the transaction. }

AppleTransaction:
  description: A purchase that btelo has confirmed and recorded.
  type: object
  properties:
    ok: { type: boolean, description: Marks the success. }
    transaction_id: { type: string, description: The transaction's id at Apple. }
    store_product_id: { type: string, description: The product that was bought. }
    kind: { type: string, x-known-values: [subscription, wallet_credits], description: What it bought. }
    subscription: { $ref: 'subscriptions.yaml#/Subscription', description: The user's subscription after buying one. }
    credits: { type: integer, description: The credits that a purchase of credits added. }
    wallet_balance: { type: number, description: The credits in the wallet afterwards. }

AppleNotification:
  description: An App Store server notification of version 2.
  type: object
  required: [signedPayload]
  properties:
    signedPayload: { type: string, x-secret: true, description: 'The notification, as a JWS that Apple signed.' }

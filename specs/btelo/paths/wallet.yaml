checkout:
  post:
    operationId: createCreditCheckout
    tags: [Wallet]
    summary: Open a checkout for credits
    description: |
      Gives the address of a page on which the user can buy a pack of wallet credits. The reference has nothing on this
      operation but one sample request, made with a bearer token.
    x-effect: spend
    security:
      - userToken: []
      - oauth2: []
    requestBody:
      description: The pack, and where the user goes afterwards.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/wallet.yaml#/CreditCheckoutRequest' }
          example:
            slug: credits-5000
            success_url: https://app.example.com/wallet/thanks
            cancel_url: https://app.example.com/wallet
    responses:
      '200':
        description: The checkout. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/wallet.yaml#/CreditCheckout' }
            example: { url: 'https://checkout.example.com/pay/cs_W7pL40sd', slug: credits-5000, credits: 5000 }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/CreditPackNotFound' }
      '502': { $ref: '../responses.yaml#/UpstreamFailed' }

entitlements:
  get:
    operationId: listEntitlements
    tags: [Wallet]
    summary: List a user's entitlements
    description: Lists what a user is entitled to now. With both `product` and `sku`, it also answers for that one pair.
    x-effect: read
    parameters:
      - $ref: '../parameters.yaml#/UserId'
      - name: product
        in: query
        description: The id of the integration that sold the entitlement.
        schema: { type: string }
        example: trailnotes
      - name: sku
        in: query
        description: That product's own name for what it sold.
        schema: { type: string }
        example: offline-maps
    responses:
      '200':
        description: The active entitlements. Of the fields the vendor names only `active`.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/wallet.yaml#/EntitlementList' }
            example:
              user_id: 7c1e4b9a02d84f6fa3b5c8d17e60f942
              active: true
              entitlements:
                - &entitlement
                  id: 92d7f0b4c61e48a5
                  user_id: 7c1e4b9a02d84f6fa3b5c8d17e60f942
                  product: trailnotes
                  sku: offline-maps
                  name: Offline maps
                  kind: lifetime
                  price_cents: 299
                  cost_credits: 299
                  created_at: '2026-09-21T14:03:27Z'
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/UserNotFound' }

quote:
  post:
    operationId: quoteEntitlement
    tags: [Wallet]
    summary: Convert a price to credits
    description: |
      Says how many credits a dollar price comes to, on the curve by which credits are sold. Nothing is charged, and
      nothing has to be set up at btelo first.
    x-effect: read
    x-repeatable: true
    requestBody:
      description: The price.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/wallet.yaml#/QuoteRequest' }
          example: { price_cents: 299 }
    responses:
      '200':
        description: The price in credits. Of the fields the vendor names only `cost_credits`.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/wallet.yaml#/Quote' }
            example: { price_cents: 299, cost_credits: 299 }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }

redemption:
  post:
    operationId: redeemEntitlement
    tags: [Wallet]
    summary: Buy an entitlement with credits
    description: |
      Takes credits from a user's wallet and grants lifetime access to something of yours. You set the SKU and the price
      in the request, which is why only a signed call is accepted. If the user already holds that SKU of your product,
      you get the entitlement back and nothing is charged.

      Name the user with `user_id` or with `X-User-ID`; one of the two is required.
    x-effect: spend
    x-idempotency: { in: body, name: idempotency_key }
    security:
      - { hmacKeyId: [], hmacTimestamp: [], hmacSignature: [] }
    parameters:
      - name: user_id
        in: query
        description: The btelo user who pays and is entitled. Required unless `X-User-ID` is sent.
        schema: { type: string }
        example: 7c1e4b9a02d84f6fa3b5c8d17e60f942
      - name: X-User-ID
        in: header
        description: The same user, in place of the `user_id` parameter.
        schema: { type: string }
    requestBody:
      description: What is bought, and for how much.
      required: true
      x-evidence: documented
      x-trial-values: { sku: '{name}', price_cents: 1 }
      content:
        application/json:
          schema: { $ref: '../schemas/wallet.yaml#/RedemptionRequest' }
          example: { sku: offline-maps, name: Offline maps, price_cents: 299 }
    responses:
      '200':
        description: The entitlement, new or held before. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/wallet.yaml#/Redemption' }
            example: { entitlement: *entitlement, already_owned: false, cost_credits: 299, wallet_balance: 4701 }
        links:
          listEntitlements:
            operationId: listEntitlements
            description: Check that the entitlement is active.
            parameters:
              user_id: '$response.body#/entitlement/user_id'
              product: '$response.body#/entitlement/product'
              sku: '$response.body#/entitlement/sku'
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/NotSigned' }
      '402': { $ref: '../responses.yaml#/InsufficientCredits' }
      '403': { $ref: '../responses.yaml#/ProductMismatch' }
      '404': { $ref: '../responses.yaml#/UserNotFound' }
      '409': { $ref: '../responses.yaml#/IdempotencyKeyReused' }

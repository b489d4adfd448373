apps:
  post:
    operationId: upsertBillingApp
    tags: [Billing]
    summary: Create or update a billing app
    description: Registers an app that sells through btelo, or overwrites the one with this id. For admin integrations.
    x-effect: destroy
    x-repeatable: true
    security: &admin
      - { hmacKeyId: [admin], hmacTimestamp: [], hmacSignature: [] }
    requestBody:
      description: The app as it should be.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/billing.yaml#/BillingAppRequest' }
          example: { id: trailnotes, name: Trailnotes, ios_bundle_id: com.example.trailnotes }
    responses:
      '200':
        description: The app as stored. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/billing.yaml#/BillingApp' }
            example: { id: trailnotes, name: Trailnotes, ios_bundle_id: com.example.trailnotes, disabled: false }
        links:
          getBillingConfig:
            operationId: getBillingConfig
            description: See what the app sells.
            parameters: { app_id: '$response.body#/id' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/NotAdmin' }

products:
  post:
    operationId: upsertBillingProduct
    tags: [Billing]
    summary: Create or update a store product
    description: |
      Tells btelo what a product at Apple or Stripe buys, be it a tier or wallet credits. An earlier mapping of that
      product is overwritten. For admin integrations.
    x-effect: destroy
    x-repeatable: true
    security: *admin
    requestBody:
      description: The mapping as it should be.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/billing.yaml#/BillingProductRequest' }
          example: &product
            app_id: trailnotes
            platform: apple
            store_product_id: com.example.trailnotes.pro.monthly
            kind: subscription
            tier: pro
            plan: month
            cents: 900
    responses:
      '200':
        description: The mapping as stored. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/billing.yaml#/BillingProduct' }
            example: *product
        links:
          getBillingConfig:
            operationId: getBillingConfig
            description: See the product among the app's others.
            parameters: { app_id: '$response.body#/app_id', platform: '$response.body#/platform' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/NotAdmin' }
      '404': { $ref: '../responses.yaml#/AppNotFound' }

config:
  get:
    operationId: getBillingConfig
    tags: [Billing]
    summary: Get an app's store products
    description: Lists what an app sells in one store, so that the app need not ship with its StoreKit ids built in.
    x-effect: read
    parameters:
      - name: app_id
        in: query
        required: true
        x-guessed-required: true
        description: The billing app's id. The vendor's sample sends it; that it is required is inferred.
        schema: { type: string }
        example: trailnotes
      - name: platform
        in: query
        description: The store. The vendor's sample sends it; whether it can be left out is not known.
        x-evidence: inferred
        schema: { $ref: '../schemas/common.yaml#/StorePlatform' }
        example: apple
    responses:
      '200':
        description: The products. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/billing.yaml#/BillingConfig' }
            example: { app_id: trailnotes, platform: apple, products: [*product] }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/AppNotFound' }

appleTransactions:
  post:
    operationId: syncAppleTransaction
    tags: [Billing]
    summary: Report an App Store purchase
    description: |
      Call this from the app after a StoreKit purchase. btelo confirms it with Apple, compares its bundle and product
      with the app's mappings, and gives the user the subscription or the credits. Set `appAccountToken` on the
      purchase if you can, since Apple's notification may reach btelo first and needs it to find the user.
    x-effect: write
    security:
      - userToken: []
      - oauth2: []
    requestBody:
      description: The purchase.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/billing.yaml#/AppleTransactionRequest' }
          example: { app_id: trailnotes, transaction_id: '2000000774310586' }
    responses:
      '200':
        description: What the purchase gave the user. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/billing.yaml#/AppleTransaction' }
            example:
              ok: true
              transaction_id: '2000000774310586'
              store_product_id: com.example.trailnotes.pro.monthly
              kind: subscription
              subscription:
                { tier: pro, status: active, plan: month, source: apple, current_period_end: '2026-10-21T14:05:02Z' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/AppNotFound' }
      '409': { $ref: '../responses.yaml#/TransactionClaimed' }
      '502': { $ref: '../responses.yaml#/UpstreamFailed' }

appleNotifications:
  post:
    operationId: deliverAppleNotification
    tags: [Billing]
    summary: Deliver an App Store notification
    description: |
      Apple calls this; your app does not. In App Store Connect, enter this address for version 2 server notifications,
      for production and for sandbox. All apps can share it: btelo finds the purchase by its `bundleId` and its
      `originalTransactionId` or `appAccountToken`, and checks the mapping before it changes a subscription or wallet.
    x-effect: destroy
    security: []
    requestBody:
      description: The notification.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/billing.yaml#/AppleNotification' }
          example: { signedPayload: eyJhbGciOiJFUzI1NiJ9.eyJub3RpZmljYXRpb25UeXBlIjoiVEVTVCJ9.c2FtcGxl }
    responses:
      '200':
        description: The notification was applied, or passed over on purpose.
        x-evidence: documented
        content:
          text/plain:
            schema: { type: string }
            example: ok
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '500': { $ref: '../responses.yaml#/NotificationNotApplied' }

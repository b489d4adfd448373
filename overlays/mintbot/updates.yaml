overlay: 1.1.0
info:
  title: Later updates to the mintbot API
  version: 1.0.0
x-source: github.com/mintbot-ai/partner-portal-example, the vendor's reference portal
actions:
  - target: $.components.schemas.Tier
    description: Two more tiers.
    update:
      description: The size of the agent's server. The vendor now calls `s1`, `s2` and `s4` retired.
      enum: [starter, pro]

  - target: $.paths['/orders'].post['requestBody','responses']..example
    description: The example that people copy should not order a retired tier.
    update: { tier: starter }

  - target: $.components.schemas.OrderRequest.properties
    description: Orders can be named, and can come without credit.
    update:
      product_name: { type: string, description: Your own name for what the customer is buying. }
      credit_usd: { description: Dollars of chat credit that the agent starts with; 0 for none. }

  - target: $.components.parameters.IdempotencyKey.schema.format
    description: A key need not be a UUID.
    remove: true

  - target: $.components.schemas.Settings.properties
    description: Settings say which credit amounts are on offer.
    update:
      allowed_credit_options:
        description: The `credit_usd` amounts that you offer customers.
        type: array
        items: { type: integer, enum: [5, 10, 20, 50] }

  - target: $.components.responses.Conflict
    description: A tier without a price is refused.
    update:
      description: This `Idempotency-Key` was first used with another body, or you have set no price for the tier.
      x-error-codes: [unpriced_tier]
      x-account-state: { needs: a price for the tier, codes: [unpriced_tier] }
  - target: $.components.schemas.ErrorDetail.properties.code
    description: The code of that refusal.
    update: { x-known-values: [unpriced_tier] }

  - target: $.components.schemas.ErrorDetail.required[?@ == 'request_id']
    description: An error may lack its request id.
    remove: true
  - target: $.components.schemas.ErrorResponse.required
    description: An error may come without the envelope.
    remove: true
  - target: $.components.schemas.ErrorResponse
    description: It then has `detail` instead.
    update:
      anyOf:
        - required: [error]
        - required: [detail]
      properties:
        detail:
          description: Takes the place of `error` on some failures, as a message or, on a 422, as a list of problems.
          oneOf:
            - type: string
            - type: array
              items: { $ref: '#/components/schemas/FieldProblem' }

  - target: $.components.schemas.OrderEvent.properties
    description: Events may name their order `order_id`.
    update:
      order_id:
        type: integer
        x-evidence: documented
        description: The order's number, in bodies that have no `id`.
  - target: $.components.schemas.OrderCreatedEvent
    description: More is known of `order.created`.
    update:
      type: object
      properties:
        tier: { $ref: '#/components/schemas/Tier', x-evidence: documented }
        duration_months: { $ref: '#/components/schemas/DurationMonths', x-evidence: documented }
        checkout_url:
          { type: string, format: uri, x-evidence: documented, description: The page on which the customer pays. }
  - target: $.components.schemas.OrderPaidEvent.required[?@ != 'currency' && @ != 'paid_at']
    description: A second form of `order.paid` shares only two fields with the first.
    remove: true
  - target: $.components.schemas.OrderPaidEvent
    description: The fields of that form.
    update:
      anyOf:
        - required: [id]
        - required: [order_id]
      properties:
        gross_cents: { type: integer, description: 'What the customer paid, in cents.' }
        partner_cut_cents: { type: integer, description: 'Your share of it, in cents.' }
  - target: $.components.schemas['AgentReadyEvent','AgentFailedEvent'].properties
    description: Deployment events name the agent.
    update:
      agent_id:
        description: The agent's id. The source does not show its type.
        type: [integer, string, 'null']
  - target: $.components.schemas.AgentFailedEvent.properties
    description: A failure says where and why.
    update:
      step: { type: string, x-evidence: documented, description: The deployment step that failed. }
      reason: { type: string, x-evidence: documented, description: Why it failed. }

  - target: $.tags
    description: A group for the catalog and subscriptions.
    update: { name: Catalog, description: 'What you can sell, once or by subscription.' }

  - target: $.paths
    description: The catalog and subscriptions.
    update:
      /catalog:
        get:
          operationId: getCatalog
          tags: [Catalog]
          summary: Get the catalog
          description: Lists the packages that you can sell, with your prices, ready for a plan picker.
          x-effect: read
          x-agrees-with:
            - field: /packages/*/durations/months=1/price_cents
              operationId: getSettings
              at: /pricing/tiers/{tier}/price_cents
              evidence: inferred
            - field: /currency
              operationId: getPartner
              at: /pricing_currency
              evidence: inferred
          responses:
            '200':
              description: The packages.
              x-evidence: documented
              headers:
                X-Request-Id: { $ref: '#/components/headers/RequestId' }
              content:
                application/json:
                  schema: { $ref: '#/components/schemas/Catalog' }
                  example:
                    currency: usd
                    packages:
                      - tier: starter
                        display_name: Starter
                        description: One agent on a small server.
                        featured: true
                        default_credit_usd: 10
                        durations:
                          - { months: 1, label: 1 month, price_cents: 1500 }
                          - { months: 12, label: 12 months, price_cents: 18000 }
                        subscription: { available: true, price_cents: 1500 }
            '401': { $ref: '#/components/responses/Unauthorized' }
            '429': { $ref: '#/components/responses/RateLimited' }
      /subscriptions:
        post:
          operationId: createSubscription
          tags: [Catalog]
          summary: Create a subscription
          description: Opens a checkout for an agent that is billed again and again, in place of a fixed term.
          x-effect: spend
          x-agrees-with:
            - field: /amount_cents
              operationId: getCatalog
              at: /packages/tier={tier}/subscription/price_cents
              evidence: inferred
          x-idempotency: { in: header, name: Idempotency-Key }
          parameters:
            - $ref: '#/components/parameters/IdempotencyKey'
          requestBody:
            description: What to subscribe to, and where the customer goes afterwards.
            required: true
            x-evidence: documented
            x-trial-values: { external_id: '{name}', customer_email: null }
            content:
              application/json:
                schema: { $ref: '#/components/schemas/SubscriptionRequest' }
                example:
                  tier: starter
                  currency: usd
                  language: en
                  customer_email: customer@example.org
                  success_url: https://shop.example.com/welcome?order={ORDER_ID}
                  cancel_url: https://shop.example.com/plans
          responses:
            2XX:
              description: The subscription, waiting for its first payment. Which 2xx status it has is not known.
              x-evidence: documented
              headers:
                X-Request-Id: { $ref: '#/components/headers/RequestId' }
                Idempotent-Replay: { $ref: '#/components/headers/IdempotentReplay' }
              content:
                application/json:
                  schema: { $ref: '#/components/schemas/Subscription' }
                  example:
                    id: 1203
                    status: awaiting_payment
                    checkout_url: https://checkout.example.com/pay/cs_R5nD20xk
                    amount_cents: 1500
                    currency: usd
            '400': { $ref: '#/components/responses/MissingIdempotencyKey' }
            '401': { $ref: '#/components/responses/Unauthorized' }
            '403': { $ref: '#/components/responses/Forbidden' }
            '409': { $ref: '#/components/responses/Conflict' }
            '422': { $ref: '#/components/responses/Invalid' }
            '429': { $ref: '#/components/responses/RateLimited' }
            '502': { $ref: '#/components/responses/PaymentGatewayFailed' }

  - target: $.paths['/orders','/orders/{id}/renew'].post
    description: An order costs what the catalog says. The vendor does not say whether its credit costs more.
    update:
      x-agrees-with:
        - field: /amount_cents
          operationId: getCatalog
          at: /packages/tier={tier}/durations/months={duration_months}/price_cents
          evidence: inferred

  - target: $.components.schemas
    description: The schemas that the updates above refer to.
    update:
      FieldProblem:
        description: One reason for a 422.
        type: object
        required: [type, loc, msg]
        properties:
          type: { type: string, description: The kind of problem. }
          loc:
            description: The way to the offending value, as names and indexes.
            type: array
            items: { type: [string, integer] }
          msg: { type: string, description: The problem in words. }
      Catalog:
        description: What a partner can sell.
        type: object
        required: [currency, packages]
        properties:
          currency: { $ref: '#/components/schemas/Currency' }
          packages:
            description: One package for each tier on sale.
            type: array
            items: { $ref: '#/components/schemas/CatalogPackage' }
      CatalogPackage:
        description: One tier as it is offered to customers.
        type: object
        required: [tier, display_name, description, featured, default_credit_usd, durations, subscription]
        properties:
          tier: { $ref: '#/components/schemas/Tier' }
          display_name: { type: string, description: The name to show. }
          description: { type: [string, 'null'], description: 'The text to show under the name, if any.' }
          featured: { type: boolean, description: Whether to highlight the package. }
          default_credit_usd: { type: number, description: 'The chat credit to preselect, in US dollars.' }
          durations:
            description: The terms that can be bought.
            type: array
            items: { $ref: '#/components/schemas/CatalogDuration' }
          subscription: { $ref: '#/components/schemas/CatalogSubscription' }
      CatalogDuration:
        description: One term of a package.
        type: object
        required: [months, label, price_cents]
        properties:
          months: { $ref: '#/components/schemas/DurationMonths', description: The term's length. }
          label: { type: string, description: The term's name to show. }
          price_cents: { type: integer, description: 'The price of the whole term, in cents.' }
      CatalogSubscription:
        description: A package's recurring offer.
        type: object
        required: [available, price_cents]
        properties:
          available: { type: boolean, description: Whether the package can be subscribed to. }
          price_cents:
            { type: [integer, 'null'], description: 'The recurring price in cents, or null if there is none.' }
      SubscriptionRequest:
        description: A new subscription.
        type: object
        required: [tier, currency, language, success_url, cancel_url]
        x-guessed-required: [tier, currency, language, success_url, cancel_url]
        properties:
          tier:
            description: The size of the agent's server. There is no subscription to `trial`.
            type: string
            enum: [s1, s2, s4, starter, pro]
          currency: { $ref: '#/components/schemas/Currency' }
          language: { type: string, description: The language of the checkout page. }
          success_url: { $ref: '#/components/schemas/ReturnUrl', description: Where the customer lands after paying. }
          cancel_url:
            { $ref: '#/components/schemas/ReturnUrl', description: Where the customer lands after backing out. }
          customer_email: { type: string, format: email, description: The customer's email address. }
          product_name: { type: string, description: Your own name for what the customer is buying. }
          external_id: { type: string, description: Your own reference. }
      Subscription:
        description: A recurring purchase of one agent.
        type: object
        required: [id, status, checkout_url, amount_cents, currency]
        properties:
          id:
            {
              type: integer,
              x-evidence: inferred,
              description: "The subscription's id, presumably a number like an order's.",
            }
          status: { type: string, x-known-values: [awaiting_payment], description: How far the subscription has come. }
          checkout_url: { type: string, format: uri, description: The page on which the customer pays. }
          amount_cents: { type: integer, description: 'The recurring price, in cents.' }
          currency: { $ref: '#/components/schemas/Currency' }

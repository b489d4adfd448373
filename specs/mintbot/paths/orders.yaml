orders:
  post:
    operationId: createOrder
    tags: [Orders]
    summary: Create an order
    description: |
      Opens an order and a Stripe Checkout session for it. Send the customer to `checkout_url`; when they have paid,
      mintbot deploys the agent and books your share. A partner whose status is `onboarding` cannot order.
    x-effect: spend
    x-idempotency: { in: header, name: Idempotency-Key }
    parameters:
      - $ref: '../parameters.yaml#/IdempotencyKey'
    requestBody:
      description: What to buy, and where the customer goes afterwards.
      required: true
      x-evidence: documented
      x-trial-values: { external_id: '{name}' }
      content:
        application/json:
          schema: { $ref: '../schemas/orders.yaml#/OrderRequest' }
          example:
            tier: s2
            duration_months: 3
            credit_usd: 20
            language: de
            external_id: cart-5521
            success_url: https://shop.example.com/welcome?order={ORDER_ID}
            cancel_url: https://shop.example.com/plans
    callbacks:
      orderEvents:
        '{$request.body#/webhook_url}': { $ref: '../webhooks.yaml#/anyOrderEvent' }
    responses:
      '201':
        description: The order, waiting for payment.
        x-evidence: documented
        headers:
          X-Request-Id: { $ref: '../headers.yaml#/RequestId' }
          Idempotent-Replay: { $ref: '../headers.yaml#/IdempotentReplay' }
        content:
          application/json:
            schema: { $ref: '../schemas/orders.yaml#/Order' }
            example:
              id: 1187
              tier: s2
              duration_months: 3
              credit_usd: 20
              amount_cents: 7200
              currency: usd
              status: awaiting_payment
              checkout_url: https://checkout.example.com/pay/cs_8Hq2LmW4
              panel_url: null
              expires_at: null
              language: de
              external_id: cart-5521
              created_at: '2026-09-21 14:03:27'
              paid_at: null
        links:
          getOrder:
            operationId: getOrder
            description: Follow the order's status.
            parameters: { id: '$response.body#/id' }
      '400': { $ref: '../responses.yaml#/MissingIdempotencyKey' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '422': { $ref: '../responses.yaml#/Invalid' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '502': { $ref: '../responses.yaml#/PaymentGatewayFailed' }
  get:
    operationId: listOrders
    tags: [Orders]
    summary: List orders
    description: Pages through your orders, starting with the most recent.
    x-effect: read
    x-paging: { style: cursor, items: /items, parameter: cursor, next: /next_cursor }
    parameters:
      - name: status
        in: query
        description: Keeps only the orders in this state.
        x-filter: { evidence: documented }
        schema:
          type: string
          enum: [awaiting_payment, completed, deployed, deploy_failed, expired]
      - name: cursor
        in: query
        description: The `next_cursor` of the page before.
        schema: { type: string }
    responses:
      '200':
        description: One page of orders.
        x-evidence: documented
        headers:
          X-Request-Id: { $ref: '../headers.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../schemas/orders.yaml#/OrderPage' }
            example:
              items:
                - &deployedOrder
                  id: 1187
                  tier: s2
                  duration_months: 3
                  credit_usd: 20
                  amount_cents: 7200
                  currency: usd
                  status: deployed
                  checkout_url: https://checkout.example.com/pay/cs_8Hq2LmW4
                  panel_url: https://agent7.example.com/
                  expires_at: '2026-12-21 14:09:51'
                  language: de
                  external_id: cart-5521
                  created_at: '2026-09-21 14:03:27'
                  paid_at: '2026-09-21 14:05:02'
              next_cursor: null
        links:
          getOrder:
            operationId: getOrder
            description: Read a listed order.
            parameters: { id: '$response.body#/items/0/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '422': { $ref: '../responses.yaml#/Invalid' }
      '429': { $ref: '../responses.yaml#/RateLimited' }

order:
  get:
    operationId: getOrder
    tags: [Orders]
    summary: Get an order
    description: Reads one order. Poll it to follow a deployment if you receive no webhooks.
    x-effect: read
    parameters:
      - $ref: '../parameters.yaml#/OrderId'
    responses:
      '200':
        description: The order as it stands.
        x-evidence: documented
        headers:
          X-Request-Id: { $ref: '../headers.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../schemas/orders.yaml#/Order' }
            example: *deployedOrder
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '422': { $ref: '../responses.yaml#/Invalid' }
      '429': { $ref: '../responses.yaml#/RateLimited' }

renewal:
  post:
    operationId: renewOrder
    tags: [Orders]
    summary: Renew an order
    description: |
      Buys more server time for the agent of an earlier order. The renewal is an order of its own, with its own
      checkout, and comes without chat credit.
    x-effect: spend
    x-idempotency: { in: header, name: Idempotency-Key }
    parameters:
      - $ref: '../parameters.yaml#/OrderId'
      - $ref: '../parameters.yaml#/IdempotencyKey'
    requestBody:
      description: How long to extend, and where the customer goes afterwards.
      required: true
      x-evidence: documented
      x-trial-values: { external_id: '{name}' }
      content:
        application/json:
          schema: { $ref: '../schemas/orders.yaml#/RenewalRequest' }
          example:
            duration_months: 12
            external_id: renewal-5521
            success_url: https://shop.example.com/renewed?order={ORDER_ID}
            cancel_url: https://shop.example.com/billing
    responses:
      '201':
        description: The renewal order. The vendor promises a new id and a checkout URL, but shows no status or body.
        x-evidence: inferred
        headers:
          X-Request-Id: { $ref: '../headers.yaml#/RequestId' }
          Idempotent-Replay: { $ref: '../headers.yaml#/IdempotentReplay' }
        content:
          application/json:
            schema: { $ref: '../schemas/orders.yaml#/Renewal' }
            example:
              id: 1342
              tier: s2
              duration_months: 12
              credit_usd: 0
              amount_cents: 28800
              currency: usd
              status: awaiting_payment
              checkout_url: https://checkout.example.com/pay/cs_Zt61VbQ9
              external_id: renewal-5521
              created_at: '2026-12-14 08:40:12'
        links:
          getOrder:
            operationId: getOrder
            description: Follow the renewal's status.
            parameters: { id: '$response.body#/id' }
      '400': { $ref: '../responses.yaml#/MissingIdempotencyKey' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '422': { $ref: '../responses.yaml#/Invalid' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '502': { $ref: '../responses.yaml#/PaymentGatewayFailed' }

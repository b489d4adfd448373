orderCreated:
  parameters: &headers
    - $ref: 'parameters.yaml#/WebhookSignature'
    - $ref: 'parameters.yaml#/WebhookEventId'
    - $ref: 'parameters.yaml#/WebhookEventType'
  post:
    operationId: onOrderCreated
    tags: [Webhooks]
    summary: order.created
    description: An order has a checkout session and waits for its payment.
    security: []
    requestBody:
      description: The new order.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/OrderCreatedEvent' }
          example: { id: 1187, tier: s2, duration_months: 3, status: awaiting_payment, external_id: cart-5521 }
    responses: &acknowledged
      2XX: { $ref: 'responses.yaml#/Acknowledged' }

orderPaid:
  parameters: *headers
  post:
    operationId: onOrderPaid
    tags: [Webhooks]
    summary: order.paid
    description: The payment went through, and your share is in the ledger.
    security: []
    requestBody:
      description: The paid order.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/OrderPaidEvent' }
          example:
            id: 1187
            tier: s2
            duration_months: 3
            credit_usd: 20
            amount_cents: 7200
            currency: usd
            status: completed
            external_id: cart-5521
            paid_at: '2026-09-21 14:05:02'
    responses: *acknowledged

orderCancelled:
  parameters: *headers
  post:
    operationId: onOrderCancelled
    tags: [Webhooks]
    summary: order.cancelled
    description: The order was called off, or nobody paid in time.
    security: []
    requestBody:
      description: The order that ended.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/OrderEvent' }
          example: { id: 1190, tier: s1, duration_months: 1, status: expired, external_id: cart-5530 }
    responses: *acknowledged

agentProvisioningStarted:
  parameters: *headers
  post:
    operationId: onAgentProvisioningStarted
    tags: [Webhooks]
    summary: agent.provisioning_started
    description: mintbot has begun to deploy the order's agent.
    security: []
    requestBody:
      description: The order being deployed.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/OrderEvent' }
          example: { id: 1187, tier: s2, duration_months: 3, status: completed, external_id: cart-5521 }
    responses: *acknowledged

agentReady:
  parameters: *headers
  post:
    operationId: onAgentReady
    tags: [Webhooks]
    summary: agent.ready
    description: The agent is running. Give the customer `panel_url`.
    security: []
    requestBody:
      description: The deployed agent. The vendor names `panel_url` and `expires_at`, and shows no body.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/AgentReadyEvent' }
          example:
            id: 1187
            status: deployed
            external_id: cart-5521
            panel_url: https://agent7.example.com/
            expires_at: '2026-12-21 14:09:51'
    responses: *acknowledged

agentFailed:
  parameters: *headers
  post:
    operationId: onAgentFailed
    tags: [Webhooks]
    summary: agent.failed
    description: The deployment broke off.
    security: []
    requestBody:
      description: The failed deployment. The vendor names `error`, and shows no body.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/AgentFailedEvent' }
          example: { id: 1188, status: deploy_failed, external_id: cart-5524, error: create_server }
    responses: *acknowledged

agentExpired:
  parameters: *headers
  post:
    operationId: onAgentExpired
    tags: [Webhooks]
    summary: agent.expired
    description: The agent's paid time is over. `renewOrder` buys more.
    security: []
    requestBody:
      description: The order whose agent ran out.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/OrderEvent' }
          example: { id: 1187, tier: s2, duration_months: 3, status: expired, external_id: cart-5521 }
    responses: *acknowledged

anyOrderEvent:
  parameters: *headers
  post:
    operationId: onOrderEvent
    tags: [Webhooks]
    summary: An event of this order
    description: Each of the webhooks, for this order alone. `X-Mintbot-Event-Type` tells which one.
    security: []
    requestBody:
      description: The body of the named webhook.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/OrderEvent' }
          example: { id: 1187, tier: s2, duration_months: 3, status: completed, external_id: cart-5521 }
    responses: *acknowledged

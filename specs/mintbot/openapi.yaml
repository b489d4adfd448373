openapi: 3.1.0
info:
  title: mintbot Brand Partner API
  version: 1.0.0
  summary: Sell mintbot agents under your own brand.
  description: |
    An unofficial contract for mintbot's partner API. A partner creates an order, sends its customer to the order's
    checkout page, and follows the agent's deployment by polling or through signed webhooks.

    Timestamps have the form `YYYY-MM-DD HH:MM:SS`, which is not RFC 3339. Money is in integer cents.

    ## Errors

    Branch on `error.code`, which is stable; `error.message` may be reworded. Each operation lists its codes.

    ## Rate limits

    A partner gets 120 requests in any 60 seconds. Requests that fail to authenticate count against a separate
    allowance of 60 per IP address.
  license: { name: MIT, identifier: MIT }
servers:
  - url: https://mint.mintbot.ai/api/v1
    description: The live host. The vendor has no test host.
security:
  - partnerKey: []
tags:
  - { name: Orders, description: 'Buy, follow and renew agents.' }
  - { name: Partner, description: 'Your own profile, configuration and earnings.' }
  - { name: DNS, description: A records under the apex domain that you configured. }
  - { name: Webhooks, description: Signed notices about an order and its agent. }

x-rate-limit: { requests: 120, seconds: 60, anonymousRequests: 60 }
x-idempotent-replay: { hours: 24, header: Idempotent-Replay }
x-request-id-header: X-Request-Id
x-webhook-delivery:
  signatureHeader: X-Mintbot-Signature
  signatureForms:
    - { value: 't={timestamp},v1={signature}', signed: '{timestamp}.{body}' }
  eventType: { header: X-Mintbot-Event-Type }
  eventId: { header: X-Mintbot-Event-Id }
  userAgent: mintbot-webhook/1.0
  attemptDelaysSeconds: [0, 30, 120, 600, 3600, 21600, 86400]
  timeoutSeconds: 10
x-figures:
  defaultDeployQuota: 10
  revenueEventsShown: 200
  webhookSecretPrefixLength: 8

paths:
  /orders: { $ref: 'paths/orders.yaml#/orders' }
  /orders/{id}: { $ref: 'paths/orders.yaml#/order' }
  /orders/{id}/renew: { $ref: 'paths/orders.yaml#/renewal' }
  /revenue: { $ref: 'paths/partner.yaml#/revenue' }
  /partner: { $ref: 'paths/partner.yaml#/profile' }
  /settings: { $ref: 'paths/partner.yaml#/settings' }
  /dns/records: { $ref: 'paths/dns.yaml#/records' }
  /dns/records/{record_id}: { $ref: 'paths/dns.yaml#/record' }

webhooks:
  order.created: { $ref: 'webhooks.yaml#/orderCreated' }
  order.paid: { $ref: 'webhooks.yaml#/orderPaid' }
  order.cancelled: { $ref: 'webhooks.yaml#/orderCancelled' }
  agent.provisioning_started: { $ref: 'webhooks.yaml#/agentProvisioningStarted' }
  agent.ready: { $ref: 'webhooks.yaml#/agentReady' }
  agent.failed: { $ref: 'webhooks.yaml#/agentFailed' }
  agent.expired: { $ref: 'webhooks.yaml#/agentExpired' }

components:
  securitySchemes:
    partnerKey:
      type: http
      scheme: bearer
      description: The partner key from the dashboard. Rotating it ends the old key at once, with no overlap.
      x-key-prefixes: [mo_live_]

overlay: 1.0.0
info:
  title: Later updates to mailbox.bot, for webhook delivery
  version: 1.0.0
x-source: The vendor's mailbox-bot-skill, mailbox-bot-print-and-mail and mailbox-mcp, under github.com/arbengine
actions:
  - target: $['x-webhook-delivery'].signatureForms
    description: A second form of signature, which covers the time of sending.
    update: { value: '{keyPrefix}:t={timestamp},v1={signature}', signed: '{timestamp}.{body}' }
  - target: $.components.parameters.WebhookSignature
    description: The header takes either form.
    update:
      description: |
        An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
        `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
      schema: { pattern: '^(sha256|[^:]+:t=\d+,v1)=[0-9a-f]{64}$' }
  - target: $.components.schemas
    description: Deliveries can authenticate in other ways, and come in other formats.
    update:
      WebhookAuthType:
        description: How a delivery proves its origin, by a signature, a bearer token or a token in a header.
        type: string
        enum: [hmac, bearer, header]
      PayloadFormat:
        description: How event bodies are laid out. The webhooks here describe what is sent when none is chosen.
        type: string
        x-known-values: [openclaw]
  - target: $.components.schemas.WebhookSettingsUpdate.properties
    description: The settings that choose them.
    update:
      auth_type: { $ref: '#/components/schemas/WebhookAuthType', x-conditional: [bearer, header] }
      auth_token: { type: string, x-secret: true, description: The token that `bearer` and `header` deliveries carry. }
      payload_format: { $ref: '#/components/schemas/PayloadFormat' }
  - target: $.components.schemas['WebhookSettings','UpdatedWebhookSettings'].properties
    description: Presumably they can be read back, apart from the token.
    update:
      auth_type: { $ref: '#/components/schemas/WebhookAuthType', x-evidence: inferred }
      payload_format: { $ref: '#/components/schemas/PayloadFormat', x-evidence: inferred }
  - target: $.components.schemas.EventName.enum
    description: The list of event names is open.
    remove: true
  - target: $.components.schemas.EventName
    description: The names that are known.
    update:
      x-known-values:
        - package.received
        - package.status_changed
        - package.forwarding_requested
        - action.requested
        - action.completed
        - action.failed
        - mail.pending_approval
        - mail.submitted
        - mail.printing
        - mail.ready
        - mail.mailed
        - mail.delivered
        - mail.failed
        - mail.cancelled
        - inbound.scan_available
        - batch.submitted
        - batch.completed

  - target: $['x-webhook-delivery']
    description: A receiver has ten seconds to answer.
    update: { timeoutSeconds: 10 }
  - target: $.components.responses.Acknowledged
    description: The same, for readers.
    update:
      description: |
        Presumably any 2xx within ten seconds ends the delivery. The vendor's delivery history shows a second attempt
        after a 500, but no schedule is stated.
  - target: $.components.schemas.EventFilter
    description: An empty list turns all events off.
    update:
      description: The events to deliver. A lone `*` selects all of them, and an empty list none.

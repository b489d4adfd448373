EventType:
  description: The name of an event.
  type: string
  enum:
    - gate.fired
    - kya.zone.red
    - kya.zone.critical
    - session.terminate
    - authorization.decline
    - trust.promotion
    - step_up.created

EventFilter:
  description: The name of an event, or `*` for every event.
  type: string
  enum:
    - gate.fired
    - kya.zone.red
    - kya.zone.critical
    - session.terminate
    - authorization.decline
    - trust.promotion
    - step_up.created
    - '*'

WebhookUrl:
  description: Where events are posted. It has to use HTTPS and be reachable from the internet.
  type: string
  format: uri
  pattern: '^https://'
  maxLength: 2048

WebhookRequest:
  description: A new webhook.
  type: object
  required: [url, event_types]
  properties:
    url: { $ref: '#/WebhookUrl' }
    event_types:
      description: The events to receive.
      type: array
      minItems: 1
      items: { $ref: '#/EventFilter' }
    description: { type: string, maxLength: 255, description: A note for yourself. }

WebhookUpdateRequest:
  description: Changes to a webhook. What you leave out stays as it is; leaving out everything gets a 400.
  type: object
  properties:
    url: { $ref: '#/WebhookUrl', x-enforced: false }
    event_types:
      description: The events to receive from now on, in place of the earlier list.
      type: array
      minItems: 1
      x-enforced: false
      items: { $ref: '#/EventFilter', x-enforced: false }
    active: { type: boolean, description: Switches delivery on or off. Switching it on zeroes `consecutive_failures`. }
    description: { type: string, maxLength: 255, x-enforced: false, description: A note for yourself. }

Webhook:
  description: A URL that receives events.
  type: object
  required: [id, url, event_types, active, consecutive_failures]
  properties: &webhookFields
    id: { $ref: 'common.yaml#/WebhookId' }
    url: { $ref: '#/WebhookUrl' }
    event_types:
      description: The events that it receives.
      type: array
      items: { $ref: '#/EventFilter' }
    description: { type: [string, 'null'], x-evidence: inferred, description: 'Your note, if you left one.' }
    active: { type: boolean, description: Whether events are delivered. }
    consecutive_failures: { type: integer, minimum: 0, description: How many deliveries in a row have failed. }
    last_delivery_at:
      { type: [string, 'null'], format: date-time, description: 'When an event was last sent, if ever.' }
    last_status_code: { type: [integer, 'null'], description: 'The HTTP status of your latest answer, if any.' }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was registered. }

WebhookSummary:
  description: A webhook in a list, where fewer fields are certain.
  type: object
  required: [id, url, active, last_status_code]
  properties: *webhookFields

WebhookRegistration:
  description: A new webhook and its secret.
  type: object
  required: [webhook, signing_secret]
  properties:
    webhook: { $ref: '#/Webhook' }
    signing_secret:
      description: The key of `X-Mandate-Signature`. Store it now, since no later reply has it.
      type: string
      pattern: '^whsec_'
      x-secret: true

WebhookPage:
  description: One page of webhooks.
  type: object
  required: [items, next_cursor]
  properties:
    items:
      description: The webhooks on this page.
      type: array
      items: { $ref: '#/WebhookSummary' }
    next_cursor: { $ref: 'common.yaml#/NextCursor' }

TestEventReceipt:
  description: Confirms that a test event went out.
  type: object
  required: [status, event_type, message]
  properties:
    status: { type: string, x-known-values: [sent], description: What became of the event. }
    event_type: { $ref: '#/EventType' }
    message: { type: string, description: The same in words. }

EventTypeList:
  description: The events that a webhook can receive.
  type: object
  required: [event_types, wildcard]
  properties:
    event_types:
      description: One entry for each event.
      type: array
      items: { $ref: '#/EventTypeInfo' }
    wildcard: { type: string, description: A note on subscribing with `*`. }

EventTypeInfo:
  description: One event, explained.
  type: object
  required: [type, description, sample_payload]
  properties:
    type: { $ref: '#/EventType' }
    description: { type: string, description: When it is sent. }
    sample_payload:
      description: Made-up details of such an event, without the envelope of a delivery.
      type: object
      additionalProperties: true

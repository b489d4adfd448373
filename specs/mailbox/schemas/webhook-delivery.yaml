EventFilter:
  description: The events to deliver. A lone `*` selects all of them.
  type: array
  items:
    anyOf:
      - $ref: 'events.yaml#/EventName'
      - { type: string, const: '*' }

CarrierFilter:
  description: Only packages from these carriers cause events. Null lets all through.
  type: [array, 'null']
  items: { $ref: 'common.yaml#/Carrier' }

WebhookSettingsUpdate:
  description: New webhook settings for an agent. Presumably those left out stay as they are.
  type: object
  properties:
    agent_id: { type: string, description: The agent in question. A member key must name it; an agent key implies it. }
    webhook_url:
      description: The HTTPS URL to post events to. Null stops the deliveries.
      type: [string, 'null']
      format: uri
      pattern: '^https://'
    enabled: &enabled { type: boolean, description: Whether events are delivered at all. }
    event_types: { $ref: '#/EventFilter' }
    carrier_filter: { $ref: '#/CarrierFilter' }
    min_weight_oz: &minWeight
      description: Packages lighter than this many ounces cause no events. Null lets all through.
      type: [number, 'null']

WebhookSettings:
  description: How an agent's events are delivered.
  type: object
  required: [webhook_url, enabled, event_types, carrier_filter, min_weight_oz, signing_keys]
  properties: &settings
    webhook_url: { type: [string, 'null'], format: uri, description: Where events are posted; null for nowhere. }
    enabled: *enabled
    event_types: { $ref: '#/EventFilter' }
    carrier_filter: { $ref: '#/CarrierFilter' }
    min_weight_oz: *minWeight
    signing_keys:
      description: The agent's signing keys.
      type: array
      items: { $ref: '#/SigningKey' }

UpdatedWebhookSettings:
  description: The settings after a change. They probably have the fields of a read, but none is certain.
  type: object
  properties: *settings

SigningKey:
  description: A webhook signing key, without its secret.
  type: object
  required: [id, key_prefix, status, primary_key, created_at, expires_at]
  properties:
    id: { type: string, description: The key's id. }
    key_prefix: { type: string, description: 'Its first characters, enough to recognize it.' }
    status: { $ref: 'common.yaml#/KeyStatus' }
    primary_key: { type: boolean, description: Whether it is the agent's main key. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was made. }
    expires_at: { $ref: 'common.yaml#/NullableTimestamp', description: When it stops being used; null for never. }

DeliveryStatus:
  description: How the delivery of an event stands.
  type: string
  enum: [pending, delivered, failed]

EventRecord:
  description: An event in the delivery history.
  type: object
  required: [id, agent_id, package_id, mailbox_id, event_type, status, created_at, delivered_at]
  properties:
    id: { type: string, description: The record's id. The delivered body does not carry it. }
    agent_id: { type: string, description: The agent that it was for. }
    package_id: { type: [string, 'null'], description: 'The package that it concerns, if any.' }
    mailbox_id: { type: [string, 'null'], description: 'The mailbox that it concerns, if any.' }
    event_type: { $ref: 'events.yaml#/EventName' }
    status: { $ref: '#/DeliveryStatus' }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it happened. }
    delivered_at: { $ref: 'common.yaml#/NullableTimestamp', description: When the receiver accepted it. }

EventRecordWithPayload:
  description: An event in the delivery history, with the body that was sent.
  type: object
  required: [payload]
  allOf:
    - $ref: '#/EventRecord'
  properties:
    payload:
      description: The body of the webhook that `event_type` names.
      type: object
      additionalProperties: true
      properties:
        pdf_url: { $ref: 'mail.yaml#/PdfUrl', description: 'In mail events, the signed link that was sent.' }

DeliveryAttempt:
  description: One try at delivering an event.
  type: object
  required: [attempt_number, http_status_code, response_time_ms, success, error_message, attempted_at]
  properties:
    attempt_number: { type: integer, description: 'Which try it was, counting from 1.' }
    http_status_code: { type: [integer, 'null'], description: "The receiver's status, if it answered." }
    response_time_ms: { type: [integer, 'null'], description: How long the receiver took. }
    success: { type: boolean, description: Whether the receiver accepted the event. }
    error_message: { type: [string, 'null'], description: What went wrong; null on success. }
    attempted_at: { $ref: 'common.yaml#/Timestamp', description: When the try was made. }

EventDelivery:
  description: An event and each try at delivering it.
  type: object
  required: [event, delivery_attempts]
  properties:
    event: { $ref: '#/EventRecordWithPayload' }
    delivery_attempts:
      description: The tries.
      type: array
      items: { $ref: '#/DeliveryAttempt' }

EventRecordPage:
  description: One page of the delivery history.
  type: object
  required: [events, pagination]
  properties:
    events:
      description: The events on this page.
      type: array
      items: { $ref: '#/EventRecord' }
    pagination: { $ref: 'common.yaml#/Pagination' }

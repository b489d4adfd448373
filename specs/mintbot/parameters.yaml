OrderId:
  name: id
  in: path
  required: true
  description: The number that mintbot gave the order.
  schema: { type: integer }
  example: 1187

IdempotencyKey:
  name: Idempotency-Key
  in: header
  required: true
  description: Names one intended request. Sent again within 24 hours, it gets the first reply and has no second effect.
  schema: { type: string, format: uuid, minLength: 1 }
  example: 6f1d2c0e-8a47-4b53-9c1e-2d7b5a90e314

WebhookSignature:
  name: X-Mintbot-Signature
  in: header
  required: true
  description: The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
  schema: { type: string, pattern: '^t=\d+,v1=[0-9a-f]{64}$' }
  example: t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7

WebhookEventId:
  name: X-Mintbot-Event-Id
  in: header
  required: true
  description: Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
  schema: { type: string }
  example: evt_1187_order.paid_1790000000412

WebhookEventType:
  name: X-Mintbot-Event-Type
  in: header
  required: true
  description: The event's name. The signature does not cover it.
  schema: { type: string }
  example: order.paid

PrincipalId:
  name: principal_id
  in: path
  required: true
  description: The Principal's id, which starts with `prn_`.
  schema: { type: string, minLength: 1 }
  example: prn_4b8e21c7d05a

AgentId:
  name: agent_id
  in: path
  required: true
  description: The agent's id, which starts with `agt_`.
  schema: { type: string, minLength: 1 }
  example: agt_93d6f0a2c418

MandateId:
  name: mandate_id
  in: path
  required: true
  description: The mandate's id, which starts with `mnd_`.
  schema: { type: string, minLength: 1 }
  example: mnd_61c0be47f3d9

AuthorizationId:
  name: authorization_id
  in: path
  required: true
  description: The decision's id, which starts with `auth_`.
  schema: { type: string, minLength: 1 }
  example: auth_d27a5c19e8b4

WebhookId:
  name: webhook_id
  in: path
  required: true
  description: The webhook's id, which starts with `wh_`.
  schema: { type: string, minLength: 1 }
  example: wh_08f5a3d7b26c

IdempotencyKey:
  name: Idempotency-Key
  in: header
  description: Names one intended request, so that sending it again creates nothing more. Another body needs another key.
  schema: { type: string, minLength: 1 }
  example: 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38

WebhookSignature:
  name: X-Mandate-Signature
  in: header
  required: true
  description: |
    The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
    by the body's `id`.
  schema: { type: string, pattern: '^sha256=[0-9a-f]{64}$' }
  example: sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d

WebhookEventType:
  name: X-Mandate-Event
  in: header
  required: true
  description: The event's name. The signature does not cover it, so trust the body's `event` instead.
  schema: { type: string }
  example: authorization.decline

WebhookAttempt:
  name: X-Mandate-Delivery-Attempt
  in: header
  required: true
  description: Which try this is, counted from 1.
  schema: { type: integer, minimum: 1 }
  example: 1

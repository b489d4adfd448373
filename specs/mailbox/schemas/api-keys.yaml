KeyEnvironment:
  description: Whether a key is meant for production or for testing.
  type: string
  enum: [prod, test]

ApiKeyRequest:
  description: A new member key.
  type: object
  required: [name]
  properties:
    name: { type: string, minLength: 1, maxLength: 64, description: A label to tell the key by. }
    environment: { $ref: '#/KeyEnvironment', default: prod }
    expires_in_days: { type: integer, description: How many days the key should work for. }

ApiKey:
  description: A member key, without its secret.
  type: object
  required: [id, key_prefix, name, environment, status, created_at]
  properties:
    id: { type: string, description: The key's id. }
    key_prefix: { type: string, description: 'Its first characters, enough to recognize it.' }
    name: { type: string, description: Its label. }
    environment: { $ref: '#/KeyEnvironment' }
    status: { $ref: 'common.yaml#/KeyStatus' }
    expires_at: { $ref: 'common.yaml#/NullableTimestamp', description: When it stops working. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was made. }

IssuedApiKey:
  description: A member key with its secret, which no later reply repeats.
  type: object
  required: [key]
  allOf:
    - $ref: '#/ApiKey'
  properties:
    key: { type: string, pattern: '^sk_', x-secret: true, description: The bearer token. The vendor keeps only a hash. }

ApiKeyCreation:
  description: The outcome of making a member key.
  type: object
  required: [api_key, warning]
  properties:
    api_key: { $ref: '#/IssuedApiKey' }
    warning: { type: string, description: A reminder to save the key now. }

ApiKeyRotation:
  description: The outcome of replacing a member key.
  type: object
  required: [api_key, rotated_from, warning]
  properties:
    api_key: { $ref: '#/IssuedApiKey' }
    rotated_from:
      description: The key that was replaced.
      type: object
      required: [id]
      properties:
        id: { type: string, description: The old key's id. }
    warning: { type: string, description: A reminder to save the new key now. }

ApiKeyReply:
  description: One member key. The wrapper is inferred from the other replies.
  type: object
  properties:
    api_key: { $ref: '#/ApiKey' }

ApiKeyList:
  description: A member's keys.
  type: object
  required: [api_keys]
  properties:
    api_keys:
      description: The keys.
      type: array
      items: { $ref: '#/ApiKey' }

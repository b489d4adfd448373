RequestId:
  description: Identifies this exchange to mintbot's support.
  schema: { type: string }
  example: 3c9a71d2-55be-4f0a-b6d8-91e07c24aa63

IdempotentReplay:
  description: Present when the reply is the stored answer to an earlier request with this key.
  schema: { type: boolean }
  example: true

RetryAfter:
  description: Seconds to wait before the next request.
  required: true
  schema: { type: integer, minimum: 0 }
  example: 17

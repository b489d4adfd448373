RetryAfter:
  description: Seconds to wait before the next request. The vendor does not mention this header.
  x-evidence: inferred
  schema: { type: integer, minimum: 0 }
  example: 23

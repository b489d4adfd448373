ErrorResponse:
  description: The body of a failed request.
  type: object
  required: [error]
  properties:
    error: { $ref: '#/ErrorDetail', description: What went wrong. }

ErrorDetail:
  description: One failure.
  type: object
  required: [code, message, request_id]
  properties:
    code:
      description: The stable name of the failure.
      type: string
      x-known-values:
        - unauthenticated
        - invalid_api_key
        - rate_limited
        - missing_idempotency_key
        - idempotency_key_mismatch
        - validation_error
        - not_found
        - payment_gateway_error
        - dns_not_configured
        - dns_provider_unsupported
        - dns_provider_error
        - quota_exceeded
    message: { type: string, description: A hint for people; its wording may change. }
    request_id: { type: string, description: The same value as the `X-Request-Id` header. }
    deploys_used: { type: integer, x-evidence: inferred, description: 'With `quota_exceeded`, the slots taken.' }
    deploy_quota: { type: integer, x-evidence: inferred, description: 'With `quota_exceeded`, the slots allowed.' }

Unauthorized:
  description: The `Authorization` header is absent or malformed, or its key is unknown or was rotated away.
  x-evidence: documented
  x-error-codes: [unauthenticated, invalid_api_key]
  headers: &requestId
    X-Request-Id: { $ref: 'headers.yaml#/RequestId' }
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error: { code: invalid_api_key, message: No such key., request_id: 3c9a71d2-55be-4f0a-b6d8-91e07c24aa63 }

RateLimited:
  description: The allowance for the current 60 seconds is used up.
  x-evidence: documented
  x-error-codes: [rate_limited]
  headers:
    X-Request-Id: { $ref: 'headers.yaml#/RequestId' }
    Retry-After: { $ref: 'headers.yaml#/RetryAfter' }
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error: { code: rate_limited, message: Too many requests., request_id: 3c9a71d2-55be }

Invalid:
  description: A parameter or the body does not fit its schema.
  x-evidence: inferred
  x-error-codes: [validation_error]
  x-enforced: true
  headers: *requestId
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error: { code: validation_error, message: tier is required., request_id: 3c9a71d2-55be }

NotFound:
  description: There is no such order, or it is another partner's. The vendor names the code but not the status.
  x-evidence: inferred
  x-error-codes: [not_found]
  headers: *requestId
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error: { code: not_found, message: No such order., request_id: 3c9a71d2-55be }

MissingIdempotencyKey:
  description: The request has no `Idempotency-Key`. The vendor names the code but not the status.
  x-evidence: inferred
  x-error-codes: [missing_idempotency_key]
  headers: *requestId
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error: { code: missing_idempotency_key, message: Send an Idempotency-Key., request_id: 3c9a71d2-55be }

Conflict:
  description: This `Idempotency-Key` was first used with another body.
  x-evidence: documented
  x-error-codes: [idempotency_key_mismatch]
  headers: *requestId
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error:
          { code: idempotency_key_mismatch, message: The key belongs to another request., request_id: 3c9a71d2-55be }

Forbidden:
  description: |
    All of the partner's deploy slots are taken (mintbot's support can add more), or the partner is still onboarding.
    The vendor names the first code and its two counters, but no status, and no place in the body for the counters.
  x-evidence: inferred
  x-other-error-codes: true
  x-account-state:
    needs: a free deploy slot, and a finished onboarding
  x-error-codes: [quota_exceeded]
  headers: *requestId
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error:
          {
            code: quota_exceeded,
            message: No deploy slot is free.,
            request_id: 3c9a71d2-55be,
            deploys_used: 10,
            deploy_quota: 10,
          }

StillOnboarding:
  description: A partner that is still onboarding cannot write. The vendor names neither status nor code.
  x-evidence: inferred
  x-account-state:
    needs: a finished onboarding
  headers: *requestId
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error: { code: partner_onboarding, message: Finish onboarding first., request_id: 3c9a71d2-55be }

PaymentGatewayFailed:
  description: Stripe would not open a checkout session. The vendor names the code but not the status.
  x-evidence: inferred
  x-error-codes: [payment_gateway_error]
  headers: *requestId
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error: { code: payment_gateway_error, message: The checkout could not be opened., request_id: 3c9a71d2-55be }

DnsRefused:
  description: The name or address is not valid, the partner has no working DNS setup, or its provider is not supported.
  x-evidence: documented
  x-enforced: true
  x-account-state:
    needs: a domain with a supported DNS provider, set up in mintbot's dashboard
    codes: [dns_not_configured, dns_provider_unsupported]
  x-error-codes: [validation_error, dns_not_configured, dns_provider_unsupported]
  headers: *requestId
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error: { code: validation_error, message: ip is not an IPv4 address., request_id: 3c9a71d2-55be }

DnsProviderFailed:
  description: The DNS provider failed or was unreachable; the message quotes it with secrets removed. Try again.
  x-evidence: documented
  x-account-state:
    needs: a DNS provider that answers, and accepts the stored credentials
    codes: [dns_provider_error]
  x-error-codes: [dns_provider_error]
  headers: *requestId
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example:
        error: { code: dns_provider_error, message: The provider answered 503., request_id: 3c9a71d2-55be }

Acknowledged:
  description: Any 2xx within 10 seconds ends the delivery. Otherwise mintbot tries again, seven attempts in all.
  x-evidence: documented

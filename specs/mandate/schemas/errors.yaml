ErrorResponse:
  description: The body of a failed request.
  type: object
  required: [error, message, status, request_id]
  properties:
    error:
      description: The name of the failure. The vendor publishes only some of them.
      type: string
      x-known-values: [validation_error, idempotency_key_reuse, sandbox_only]
    message: { type: string, description: The failure in words. }
    status: { type: integer, description: The reply's HTTP status once more. }
    request_id: { type: string, description: Identifies this exchange to the vendor's support. }

EmptyUpdate:
  description: The body names nothing to change. The vendor states the status but not the code.
  x-evidence: documented
  content:
    application/json:
      schema: &envelope { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example: { error: bad_request, message: Name a field to change., status: 400, request_id: req_5e90c3b1a7f2 }

Unauthorized:
  description: The credential is absent or not valid. The vendor states the status but not the code.
  x-evidence: documented
  content:
    application/json:
      schema: *envelope
      example: { error: unauthorized, message: No such key., status: 401, request_id: req_5e90c3b1a7f2 }

Forbidden:
  description: The request names something of another Client or Principal. The vendor states the status but not the code.
  x-evidence: documented
  content:
    application/json:
      schema: *envelope
      example: { error: forbidden, message: This belongs to another tenant., status: 403, request_id: req_5e90c3b1a7f2 }

SandboxOnly:
  description: The credential is a live one (`sandbox_only`), or the Principal is another Client's (code not published).
  x-evidence: documented
  x-other-error-codes: true
  x-account-state:
    needs: a test Client key
    codes: [sandbox_only]
  x-error-codes: [sandbox_only]
  content:
    application/json:
      schema: *envelope
      example: { error: sandbox_only, message: Use a test key., status: 403, request_id: req_5e90c3b1a7f2 }

NotFound:
  description: An id in the path or the body names nothing.
  x-evidence: inferred
  x-error-codes: [not_found]
  content:
    application/json:
      schema: *envelope
      example: { error: not_found, message: Nothing has this id., status: 404, request_id: req_5e90c3b1a7f2 }

CustomerRefTaken:
  description: Another of your Principals has this `client_customer_ref`. The vendor states the rule but not the reply.
  x-evidence: inferred
  x-error-codes: [conflict]
  content:
    application/json:
      schema: *envelope
      example: { error: conflict, message: This reference is in use., status: 409, request_id: req_5e90c3b1a7f2 }

DidTaken:
  description: Another agent has this DID.
  x-evidence: inferred
  x-error-codes: [conflict]
  content:
    application/json:
      schema: *envelope
      example: { error: conflict, message: This DID is in use., status: 409, request_id: req_5e90c3b1a7f2 }

AgentRevoked:
  description: The agent was revoked, which we take to be final.
  x-evidence: inferred
  x-error-codes: [conflict]
  content:
    application/json:
      schema: *envelope
      example: { error: conflict, message: The agent was revoked., status: 409, request_id: req_5e90c3b1a7f2 }

WebhookInactive:
  description: The webhook is switched off. The vendor states the rule but not the reply.
  x-evidence: inferred
  x-error-codes: [conflict]
  content:
    application/json:
      schema: *envelope
      example: { error: conflict, message: Switch the webhook on first., status: 409, request_id: req_5e90c3b1a7f2 }

Invalid:
  description: A parameter or the body breaks a rule.
  x-evidence: documented
  x-error-codes: [validation_error]
  x-enforced: true
  content: &invalid
    application/json:
      schema: *envelope
      example: { error: validation_error, message: A field is not valid., status: 422, request_id: req_5e90c3b1a7f2 }

InvalidOrKeyReused:
  description: The request breaks a rule, or its idempotency key was first used with another body.
  x-evidence: documented
  x-error-codes: [validation_error, idempotency_key_reuse]
  x-enforced: true
  content: *invalid

Acknowledged:
  description: We take any 2xx to end the delivery. The vendor retries failures, on a schedule that it does not publish.
  x-evidence: inferred

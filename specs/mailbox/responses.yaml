Invalid:
  description: A parameter or the body is not acceptable.
  x-evidence: documented
  content: &envelope
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example: { error: The request was refused. }

InvalidOrOverLimit:
  description: |
    The body is not acceptable, or a precondition that the operation describes is not met, such as a cap. The vendor
    states the preconditions but not their status.
  x-evidence: inferred
  x-account-state:
    needs: room under its plan's limits, for one more mailbox or key
  content: *envelope

InvalidOrUnversioned:
  description: The request is not acceptable, or it lacks `X-Mailbox-MD-Version`, in which case `error` is the code.
  x-evidence: documented
  x-error-codes: [MAILBOX_MD_VERSION_REQUIRED]
  x-other-error-codes: true
  content: *envelope

KeyInUse:
  description: This is the key that authenticates the request. The vendor states the rule but not the status.
  x-evidence: inferred
  content: *envelope

KeyNotActive:
  description: The key is already revoked or has expired. The vendor states the rule but not the status.
  x-evidence: inferred
  content: *envelope

Unauthorized:
  description: The key is absent, malformed, unknown, revoked or expired, or its member or facility is out of service.
  x-evidence: documented
  x-error-codes:
    - token_missing
    - token_malformed
    - token_prefix_unknown
    - key_not_found
    - key_revoked
    - key_expired
    - member_suspended
    - facility_inactive
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/AuthErrorResponse' }
      example: { error: This key is past its expiry date., reason: key_expired }

Forbidden:
  description: The key lacks a scope that the operation needs. A key of the wrong type presumably gets the same reply.
  x-evidence: documented
  x-account-state:
    needs: a key of the right type, with the scope for this
  x-error-codes: [insufficient_scope]
  content:
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/AuthErrorResponse' }
      example: { error: This key may not do that., reason: insufficient_scope }

NotFound:
  description: Something that the request names does not exist, or is out of this key's sight.
  x-evidence: documented
  content: *envelope

NoActiveMailbox:
  description: The agent has no active mailbox to send from.
  x-evidence: documented
  x-account-state:
    needs: an agent with an active mailbox
  content: *envelope

EmailTaken:
  description: An account already uses this email address.
  x-evidence: documented
  content: *envelope

AgentNameTaken:
  description: Another agent has this name. The vendor shows the error, and gives 409 to duplicates in general.
  x-evidence: inferred
  content: *envelope

PackageGone:
  description: The package has left the facility or was destroyed.
  x-evidence: inferred
  content: *envelope

ShipmentSettled:
  description: The shipment has already been matched or cancelled.
  x-evidence: inferred
  content: *envelope

NotCancellable:
  description: The letter is past the point at which it can be withdrawn.
  x-evidence: documented
  content: *envelope

ActionConflict:
  description: |
    `X-Mailbox-MD-Version` is not the current version. It is inferred that a package or action whose state rules out
    the request gets a 409 too, with the plain error body.
  x-evidence: documented
  x-error-codes: [MAILBOX_MD_VERSION_MISMATCH]
  x-other-error-codes: true
  content: &conflict
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ConflictResponse' }
      example:
        error: MAILBOX_MD_VERSION_MISMATCH
        message: The instructions changed after you read them.
        your_version: 1
        current_version: 4
        updated_at: '2026-10-02T07:45:19Z'

MailConflict:
  description: |
    `X-Mailbox-MD-Version` is not the current version. It is inferred that an `Idempotency-Key` reused for another
    letter gets a 409 too, with the plain error body.
  x-evidence: documented
  x-error-codes: [MAILBOX_MD_VERSION_MISMATCH]
  x-other-error-codes: true
  content: *conflict

RateLimited:
  description: The allowance for the current minute is used up.
  x-evidence: documented
  headers:
    Retry-After: { $ref: 'headers.yaml#/RetryAfter' }
  content: *envelope

ServerError:
  description: The fault is on the vendor's side.
  x-evidence: documented
  content: *envelope

Acknowledged:
  description: |
    Presumably any 2xx ends the delivery. The vendor's delivery history shows a second attempt after a 500, but no
    schedule or timeout is stated.
  x-evidence: inferred

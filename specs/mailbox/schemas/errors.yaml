ErrorResponse:
  description: The body of a failed request.
  type: object
  required: [error]
  properties:
    error:
      description: What went wrong, as a sentence or as an upper-case code.
      type: string
      x-known-values: [MAILBOX_MD_VERSION_REQUIRED]
    message: { type: string, description: 'The explanation, when `error` is a code.' }

AuthErrorResponse:
  description: The body of a 401 or a 403.
  type: object
  required: [error, reason]
  properties:
    error: { type: string, description: What went wrong in words. }
    reason:
      description: |
        The stable name of the failure. `member_suspended` means an unpaid balance, and `token_malformed` a header that
        does not use the `Bearer` scheme.
      type: string
      x-known-values:
        - token_missing
        - token_malformed
        - token_prefix_unknown
        - key_not_found
        - key_revoked
        - key_expired
        - member_suspended
        - facility_inactive
        - insufficient_scope

InstructionsVersionMismatch:
  description: The body of the 409 that refuses a request made under an outdated MAILBOX.md.
  type: object
  required: [error, message, your_version, current_version, updated_at]
  properties:
    error: { type: string, const: MAILBOX_MD_VERSION_MISMATCH, description: The code of this failure. }
    message: { type: string, description: The failure in words. }
    your_version: { type: integer, description: The version that the request named. }
    current_version: { type: integer, description: The version now in force. }
    updated_at:
      { $ref: 'common.yaml#/Timestamp', x-guessed-non-null: true, description: When the instructions were last edited. }

ConflictResponse:
  description: The body of a 409 from an operation that checks the MAILBOX.md version.
  anyOf:
    - $ref: '#/InstructionsVersionMismatch'
    - description: Any other conflict.
      x-evidence: inferred
      allOf:
        - $ref: '#/ErrorResponse'
      not:
        type: object
        additionalProperties: true
        properties:
          error: { const: MAILBOX_MD_VERSION_MISMATCH }

BadRequest:
  description: A parameter or the body is missing or not valid.
  x-evidence: inferred
  content: &error
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/ErrorResponse' }
      example: { error: The request was refused. }
    text/plain: &text
      schema: { $ref: 'schemas/errors.yaml#/ErrorText' }
      example: The request was refused.

Unauthorized:
  description: The credentials are absent, wrong, expired or of a kind not accepted here, or the integration is disabled.
  x-evidence: inferred
  content: *error

InsufficientCredits:
  description: The user has too few credits left.
  x-evidence: inferred
  x-account-state:
    needs: more credits
  content: *error

NotAdmin:
  description: The caller is known, but is no admin.
  x-evidence: inferred
  x-account-state:
    needs: an admin integration or session
  content: *error

UserNotFound:
  description: No btelo user has this `user_id`.
  x-evidence: inferred
  content: *error

AppNotFound:
  description: No billing app has this `app_id`, or it is disabled.
  x-evidence: inferred
  content: *error

IntegrationNotFound:
  description: No integration has this id.
  x-evidence: inferred
  content: *error

TooLarge:
  description: The body, or the image in it, is larger than btelo accepts.
  x-evidence: inferred
  content: *error

Throttled:
  description: btelo or the provider behind it is limiting requests.
  x-evidence: inferred
  content: *error

UpstreamFailed:
  description: The provider behind btelo failed or could not be reached.
  x-evidence: inferred
  content: *error

NotLoggedIn:
  description: There is no valid session cookie.
  x-evidence: documented
  content: *error

NotSigned:
  description: The signature headers are absent or wrong. A bearer token does not count here.
  x-evidence: documented
  content: *error

ConfirmationMismatch:
  description: '`user_id_confirm` is absent, or differs from the id of the logged-in user.'
  x-evidence: documented
  content: *error

InviteRefused:
  description: The code is malformed, belongs to nobody, or is the user's own.
  x-evidence: documented
  content: *error

InviterAlreadyBound:
  description: An inviter was bound before, and that is final.
  x-evidence: documented
  content: *error

EmailNotPending:
  description: There is no such email, or it has gone out.
  x-evidence: documented
  content: *error

MetaNotFound:
  description: Nothing is stored under this kind.
  x-evidence: documented
  content: *error

IntegrationInvalid:
  description: The body is not valid, as when an update has an empty name.
  x-evidence: documented
  x-enforced: true
  content: *error

IntegrationExists:
  description: Another integration has this id.
  x-evidence: documented
  content: *error

IntegrationToUpdateNotFound:
  description: No integration has this id.
  x-evidence: documented
  content: *error

NotificationNotApplied:
  description: The update failed in a way that another attempt may get past.
  x-evidence: documented
  content:
    text/plain: *text

ProductMismatch:
  description: '`product` is not the id of the signing integration. The vendor states the rule but not the status.'
  x-evidence: inferred
  content: *error

IdempotencyKeyReused:
  description: This `idempotency_key` was first used for another purchase. The vendor does not say what happens then.
  x-evidence: inferred
  content: *error

CreditPackNotFound:
  description: No credit pack has this slug.
  x-evidence: inferred
  content: *error

TransactionClaimed:
  description: The purchase is already recorded for another user.
  x-evidence: inferred
  content: *error

NotThreadOwner:
  description: The thread belongs to another product or user. The vendor states the rule but not the status.
  x-evidence: inferred
  content: *error

ThreadNotFound:
  description: No thread has this id.
  x-evidence: inferred
  content: *error

VideoTimedOut:
  description: The video was not ready after five minutes. The vendor promises a refund but names no status.
  x-evidence: inferred
  content: *error

AuthorizationRefused:
  description: The client is unknown or `redirect_uri` is not one of its own, so the browser cannot be sent back.
  x-evidence: inferred
  content: &oauthOrText
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/OAuthErrorResponse' }
      example: { error: invalid_request, error_description: The client is not known. }
    text/plain: *text

ClientDisabled:
  description: The integration is disabled. The vendor gives this status for OAuth as a whole, not for this step.
  x-evidence: inferred
  content: *oauthOrText

GrantRefused:
  description: The request is malformed, or its code, verifier, redirect URI or refresh token does not hold.
  x-evidence: protocol
  x-error-codes:
    [invalid_request, invalid_client, invalid_grant, unauthorized_client, unsupported_grant_type, invalid_scope]
  content: &oauth
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/OAuthErrorResponse' }
      example: { error: invalid_client, error_description: The client is not known. }

ClientRefused:
  description: The integration is unknown or disabled, or its secret is wrong.
  x-evidence: protocol
  x-error-codes: [invalid_client]
  content: *oauth

TokenRefused:
  description: The access token is absent, expired or not btelo's.
  x-evidence: protocol
  x-error-codes: [invalid_token]
  x-other-error-codes: true
  headers:
    WWW-Authenticate:
      description: The bearer challenge of RFC 6750.
      schema: { type: string }
      example: Bearer error="invalid_token"
  content: *error

OpenAiBadRequest:
  description: The body is not valid, the model is not enabled, or `Btelo-Product` is missing or unregistered.
  x-evidence: inferred
  content: &openAi
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/OpenAiErrorResponse' }
      example: { error: { type: invalid_request_error, message: The request was refused. } }
    text/plain: *text

OpenAiUnauthorized:
  description: The credentials are absent, wrong or expired, or the integration is disabled.
  x-evidence: inferred
  content: *openAi

OpenAiInsufficientCredits:
  description: The user's monthly allowance and wallet do not cover the call.
  x-evidence: inferred
  x-account-state:
    needs: more credits
  content: *openAi

OpenAiThrottled:
  description: btelo or the provider behind it is limiting requests.
  x-evidence: inferred
  content: *openAi

OpenAiUpstreamFailed:
  description: The model's provider failed or could not be reached.
  x-evidence: inferred
  content: *openAi

AnthropicBadRequest:
  description: The body is not valid, the model is not enabled, or `Btelo-Product` is missing or unregistered.
  x-evidence: inferred
  content: &anthropic
    application/json:
      schema: { $ref: 'schemas/errors.yaml#/AnthropicErrorResponse' }
      example: { type: error, error: { type: invalid_request_error, message: The request was refused. } }
    text/plain: *text

AnthropicUnauthorized:
  description: The credentials are absent, wrong or expired, or the integration is disabled.
  x-evidence: inferred
  content: *anthropic

AnthropicInsufficientCredits:
  description: The user's monthly allowance and wallet do not cover the call.
  x-evidence: inferred
  x-account-state:
    needs: more credits
  content: *anthropic

AnthropicThrottled:
  description: btelo or the provider behind it is limiting requests.
  x-evidence: inferred
  content: *anthropic

AnthropicUpstreamFailed:
  description: The model's provider failed or could not be reached.
  x-evidence: inferred
  content: *anthropic

ErrorResponse:
  description: The body of a failed request. The vendor publishes no format, so any field may be absent.
  type: object
  x-evidence: inferred
  additionalProperties: true
  properties:
    error: { type: string, description: What went wrong. }

ErrorText:
  description: A failure in plain words.
  type: string
  x-evidence: inferred

OAuthErrorResponse:
  description: A failure in the form of RFC 6749.
  type: object
  required: [error]
  properties:
    error:
      description: The name of the failure.
      type: string
      x-known-values:
        - invalid_request
        - invalid_client
        - invalid_grant
        - unauthorized_client
        - unsupported_grant_type
        - invalid_scope
    error_description: { type: string, description: A hint for the developer. }
    error_uri: { type: string, description: A page about the failure. }

OpenAiErrorResponse:
  description: A failure on a route in OpenAI's format. btelo's gateway may answer in a form of its own.
  type: object
  additionalProperties: true
  properties:
    error:
      description: OpenAI's error object, or the gateway's message.
      oneOf:
        - $ref: '#/OpenAiErrorDetail'
        - type: string

OpenAiErrorDetail:
  description: One failure, as OpenAI reports it.
  type: object
  properties:
    message: { type: string, description: The failure in words. }
    type:
      description: The class of the failure.
      type: string
      x-known-values: [invalid_request_error, authentication_error, insufficient_quota, rate_limit_error, server_error]
    code: { type: [string, 'null'], description: A more exact name for it. }
    param: { type: [string, 'null'], description: The field at fault. }

AnthropicErrorResponse:
  description: A failure on the route in Anthropic's format. btelo's gateway may answer in a form of its own.
  type: object
  additionalProperties: true
  properties:
    type: { type: string, x-known-values: [error], description: Marks the body as a failure. }
    error:
      description: Anthropic's error object, or the gateway's message.
      oneOf:
        - $ref: '#/AnthropicErrorDetail'
        - type: string
    request_id: { type: [string, 'null'], description: Identifies the exchange. }

AnthropicErrorDetail:
  description: One failure, as Anthropic reports it.
  type: object
  properties:
    type:
      description: The class of the failure.
      type: string
      x-known-values:
        [invalid_request_error, authentication_error, billing_error, rate_limit_error, api_error, overloaded_error]
    message: { type: string, description: The failure in words. }
    details: { $ref: 'common.yaml#/JsonObject', description: 'More for a program to read, such as an `error_code`.' }

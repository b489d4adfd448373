telemetry: off
plugins:
  - scripts/lint-rules/plugin.js
extends:
  - recommended-strict

rules:
  no-invalid-media-type-examples: { severity: error, allowAdditionalProperties: false }
  no-invalid-parameter-examples: error
  no-invalid-schema-examples: error
  operation-description: error
  operation-operationId: error
  operation-singular-tag: error
  operation-tag-defined: error
  parameter-description: error
  tag-description: error
  no-unused-components: error

  house/operation-id-is-verb-noun: error
  house/operation-has-effect: error
  house/operation-declares-refusals: error
  house/extensions-name-real-things: error
  house/list-pointers-name-real-fields: error
  house/agreements-name-real-fields: error
  house/evidence-is-stated: error
  house/schemas-are-described: error
  house/amounts-have-units: error
  house/bodies-are-named-and-shown: error
  house/responses-stay-open: error
  house/supported-keywords-only: error
  house/account-state-is-a-refusal: error
  house/requirements-are-consistent: error
  house/trials-can-be-traced: error

  # Exceptions, each with its reason.
  # The vendors chose the paths; /webhooks/events does sit beside /webhooks/{webhook_id}. A literal segment wins.
  no-ambiguous-paths: off
  # Public discovery documents have no 4xx. house/operation-declares-refusals asks for the ones that must exist.
  operation-4xx-response: off
  # OAuth's authorize endpoint succeeds with a 302. house/operation-declares-refusals asks for a 2xx or a 3xx.
  operation-2xx-response: off
  # From inside then and else, it does not see the parent's fields. A misspelt name still fails the schema's example.
  no-required-schema-properties-undefined: off

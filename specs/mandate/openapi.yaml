openapi: 3.1.0
info:
  title: Mandate Labs API
  version: 1.0.0
  summary: Give AI agents bounded authority to spend, and get a decision on each payment they attempt.
  description: |
    An unofficial contract for the Mandate Labs API. Your organization is a Client, which runs Programs. A Principal
    is a person or merchant enrolled in those Programs. It owns agents, an agent holds mandates that limit its
    spending, and each payment that it attempts leaves an authorization in the log.

    ## Two planes

    Onboarding takes the Client's key. The runtime operations take a Principal's key and see only what that Principal
    owns. Both keys travel in `X-API-Key` and look alike: `mdt_live_` starts a live key, and `mdt_test_` one for the
    vendor's sandbox, which moves no money. Agents and mandates can be made on either plane, with different field names.

    ## Values

    Amounts are in a currency's main unit, as a string or a number: `"18.50"` in USD is $18.50. Countries
    have two letters in profiles and mandates, and three in authorizations.

    ## Errors

    Branch on `error`. The vendor publishes only some of its codes, so expect others. A declined payment is no error:
    read the reply's `decision`. Where a POST's success is given as `2XX`, the vendor shows the body but not the status.
  license: { name: MIT, identifier: MIT }
servers:
  - url: https://api.mandatelabs.ai/api/v1
    description: The host of both environments. The key's prefix chooses between them.
security:
  - principalKey: []
  - accessToken: []
tags:
  - { name: Onboarding, description: 'Set up Principals, with their agents and mandates, as the Client.' }
  - { name: Authorizations, description: 'Decisions on payments, and their log.' }
  - { name: Agents, description: A Principal's agents and their track record. }
  - { name: Mandates, description: What an agent may spend. }
  - { name: Webhooks, description: Subscriptions to events. }
  - { name: Thresholds, description: The cut-offs behind decisions and promotions. }
  - { name: Events, description: Signed notices that go to a Principal's webhooks. }

x-webhook-delivery:
  signatureHeader: X-Mandate-Signature
  signatureForms:
    - { value: 'sha256={signature}', signed: '{body}' }
  eventType: { fields: [event] }
  eventId: { fields: [id] }
  typeHeader: X-Mandate-Event
  attemptHeader: X-Mandate-Delivery-Attempt
x-figures:
  defaultMandateLifetimeDays: 365
  defaultThresholds:
    authorize_step_up_threshold: 0.5
    cts_green_threshold: 0.8
    risk_score_hard_decline: 0.85
  promotionCriteria:
    TRUSTED: { min_successful_txns: 200 }

paths:
  /onboard: { $ref: 'paths/onboarding.yaml#/onboarding' }
  /principals: { $ref: 'paths/onboarding.yaml#/principals' }
  /principals/{principal_id}: { $ref: 'paths/onboarding.yaml#/principal' }
  /principals/{principal_id}/programs: { $ref: 'paths/onboarding.yaml#/programs' }
  /principals/{principal_id}/agents: { $ref: 'paths/onboarding.yaml#/principalAgents' }
  /principals/{principal_id}/sandbox-key: { $ref: 'paths/onboarding.yaml#/sandboxKey' }
  /agents/{agent_id}/mandates: { $ref: 'paths/onboarding.yaml#/grants' }
  /authorize: { $ref: 'paths/authorizations.yaml#/authorize' }
  /authorize/log/{authorization_id}: { $ref: 'paths/authorizations.yaml#/authorization' }
  /authorize/log/agent/{agent_id}: { $ref: 'paths/authorizations.yaml#/agentAuthorizations' }
  /agents: { $ref: 'paths/agents.yaml#/agents' }
  /agents/{agent_id}: { $ref: 'paths/agents.yaml#/agent' }
  /agents/{agent_id}/metrics: { $ref: 'paths/agents.yaml#/metrics' }
  /agents/{agent_id}/status: { $ref: 'paths/agents.yaml#/status' }
  /mandates: { $ref: 'paths/mandates.yaml#/mandates' }
  /mandates/{mandate_id}: { $ref: 'paths/mandates.yaml#/mandate' }
  /mandates/agent/{agent_id}: { $ref: 'paths/mandates.yaml#/agentMandates' }
  /webhooks: { $ref: 'paths/webhooks.yaml#/webhooks' }
  /webhooks/events: { $ref: 'paths/webhooks.yaml#/eventTypes' }
  /webhooks/{webhook_id}: { $ref: 'paths/webhooks.yaml#/webhook' }
  /webhooks/{webhook_id}/test: { $ref: 'paths/webhooks.yaml#/test' }
  /thresholds: { $ref: 'paths/thresholds.yaml#/thresholds' }

webhooks:
  gate.fired: { $ref: 'webhooks.yaml#/gateFired' }
  kya.zone.red: { $ref: 'webhooks.yaml#/kyaZoneRed' }
  kya.zone.critical: { $ref: 'webhooks.yaml#/kyaZoneCritical' }
  session.terminate: { $ref: 'webhooks.yaml#/sessionTerminate' }
  authorization.decline: { $ref: 'webhooks.yaml#/authorizationDecline' }
  trust.promotion: { $ref: 'webhooks.yaml#/trustPromotion' }
  step_up.created: { $ref: 'webhooks.yaml#/stepUpCreated' }

components:
  securitySchemes:
    clientKey:
      type: apiKey
      in: header
      name: X-API-Key
      description: Your organization's key, for onboarding. Mandate Labs hands it out; no public operation makes one.
      x-key-prefixes: [mdt_live_, mdt_test_]
    principalKey:
      type: apiKey
      in: header
      name: X-API-Key
      description: One Principal's key, which reaches only that Principal's data. `createSandboxKey` makes a test one.
      x-key-prefixes: [mdt_live_, mdt_test_]
    accessToken:
      type: http
      scheme: bearer
      description: |
        A token from the OAuth 2 client-credentials grant, sent in place of a key. The token URL is not published. The
        vendor describes it as a Client's credential; that the runtime operations take it too is our reading.

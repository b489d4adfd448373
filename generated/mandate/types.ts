// Generated from specs/mandate/ by `npm run generate`. Do not edit.

import type * as Schemas from './schemas.js'

export interface paths {
  '/onboard': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Onboard a Principal with an agent and a mandate
     * Does the work of `createPrincipal`, `addPrincipalAgent` and `grantMandate` in one step: all three are made, or
     *     none is. Each call makes a new Principal, so use `addPrincipalAgent` for a customer's further agents.
     */
    post: operations['onboardPrincipal']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/principals': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Create a Principal
     * Opens an account for one of your customers, in each Program that you name. A customer needs only one, however
     *     many agents they have. `verification.mode` decides between 201 and 202.
     */
    post: operations['createPrincipal']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/principals/{principal_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a Principal
     * Lets a Principal look itself up. Unlike its neighbours, this takes the Principal's key, and any id but the
     *     caller's own gets a 403.
     */
    get: operations['getPrincipal']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/principals/{principal_id}/programs': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Enroll a Principal in a Program
     * Puts a Principal in one more of your Programs. Nothing changes if it is in that one already.
     */
    post: operations['enrollPrincipal']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/principals/{principal_id}/agents': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List a Principal's agents
     * Shows the Client all the agents of one Principal, in one reply.
     */
    get: operations['listPrincipalAgents']
    put?: never
    /**
     * Add an agent to a Principal
     * Gives one of your Principals a further agent. A Principal with a single Program passes it on to the agent; with
     *     none or several, `program_id` is needed. `createAgent` does the like with a Principal's key.
     */
    post: operations['addPrincipalAgent']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/principals/{principal_id}/sandbox-key': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Create a sandbox key for a Principal
     * Makes a test key with which a Principal can call the runtime operations. Only a Client's test credential may
     *     ask for one. The vendor does not say whether the Principal's earlier keys go on working.
     */
    post: operations['createSandboxKey']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/agents/{agent_id}/mandates': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Grant an agent a mandate
     * Lets an agent of one of your Principals pay by card, in crypto or both, within limits. `createMandate` does the
     *     like with a Principal's key, and offers monthly caps and block lists besides.
     */
    post: operations['grantMandate']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/authorize': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Authorize a transaction
     * Decides at once whether an agent may make a payment, from its mandate, its recent spending and its trust score.
     *     Every verdict is logged for good. A successful call is not yet a yes: pay only when `decision` is `APPROVE`.
     */
    post: operations['authorizeTransaction']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/authorize/log/{authorization_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get an authorization
     * Reads one logged verdict on a payment by one of your agents.
     */
    get: operations['getAuthorization']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/authorize/log/agent/{agent_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List an agent's authorizations
     * Pages through the verdicts on one agent's payments, starting with the most recent.
     */
    get: operations['listAgentAuthorizations']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/agents': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List agents
     * Pages through the calling Principal's agents.
     */
    get: operations['listAgents']
    put?: never
    /**
     * Create an agent
     * Gives the calling Principal a further agent. It takes no idempotency key, so sending it twice may make two.
     *     `addPrincipalAgent` does the like with the Client's key.
     */
    post: operations['createAgent']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/agents/{agent_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get an agent
     * Reads one of the calling Principal's agents.
     */
    get: operations['getAgent']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/agents/{agent_id}/metrics': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get an agent's metrics
     * Counts how an agent's payments went, and tells what it still lacks for the next trust level.
     */
    get: operations['getAgentMetrics']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/agents/{agent_id}/status': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    /**
     * Change an agent's status
     * Pauses an agent, lets a paused one work again, or revokes it.
     */
    patch: operations['updateAgentStatus']
    trace?: never
  }
  '/mandates': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Create a mandate
     * Lets one of the calling Principal's agents spend within limits, in a form that the vendor calls compatible with
     *     AP2. It takes no idempotency key, and no operation changes or withdraws a mandate afterwards.
     */
    post: operations['createMandate']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/mandates/{mandate_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a mandate
     * Reads a mandate that one of the calling Principal's agents holds.
     */
    get: operations['getMandate']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/mandates/agent/{agent_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List an agent's mandates
     * Shows the mandates of one agent, all in one reply.
     */
    get: operations['listAgentMandates']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/webhooks': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List webhooks
     * Pages through the calling Principal's webhooks. The vendor names no parameters; these are the log's.
     */
    get: operations['listWebhooks']
    put?: never
    /**
     * Create a webhook
     * Subscribes a URL to the calling Principal's events. Keep `signing_secret`, which no later reply repeats.
     */
    post: operations['createWebhook']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/webhooks/events': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List the event types
     * Explains each event that a webhook can receive, with a sample. Anyone may call it, without a key.
     */
    get: operations['listEventTypes']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/webhooks/{webhook_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a webhook
     * Reads one webhook and how its latest delivery went. The secret is not included.
     */
    get: operations['getWebhook']
    put?: never
    post?: never
    /**
     * Delete a webhook
     * Removes a webhook for good. To pause one, set `active` to false instead.
     */
    delete: operations['deleteWebhook']
    options?: never
    head?: never
    /**
     * Update a webhook
     * Overwrites the fields that you send. Switching a webhook back on also clears its count of failures.
     */
    patch: operations['updateWebhook']
    trace?: never
  }
  '/webhooks/{webhook_id}/test': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Send a test event
     * Posts a made-up event, with `test` set to true, to the URL of an active webhook.
     */
    post: operations['sendTestEvent']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/thresholds': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get the thresholds
     * Shows the thresholds that apply to the calling Principal, beside its own values and the platform's.
     */
    get: operations['getThresholds']
    /**
     * Update thresholds
     * Overrides the thresholds that you name and, though it is a PUT, leaves the others alone. The outcome has to be
     *     consistent: green's boundary lies above amber's, and amber's above red's.
     */
    put: operations['updateThresholds']
    post?: never
    /**
     * Reset the thresholds
     * Drops every value that you set, so that the platform's apply again.
     */
    delete: operations['resetThresholds']
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
}
export interface webhooks {
  'gate.fired': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * gate.fired
     * An agent began to act unlike itself, which tripped the intent anomaly gate.
     */
    post: operations['onGateFired']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'kya.zone.red': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * kya.zone.red
     * Going by the name, an agent's trust score fell into the red zone.
     */
    post: operations['onKyaZoneRed']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'kya.zone.critical': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * kya.zone.critical
     * Going by the name, an agent's trust score fell past the red zone into the critical one.
     */
    post: operations['onKyaZoneCritical']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'session.terminate': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * session.terminate
     * Going by the name, an agent's session was ended, or ought to be.
     */
    post: operations['onSessionTerminate']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'authorization.decline': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * authorization.decline
     * A payment got the verdict `DECLINE`.
     */
    post: operations['onAuthorizationDecline']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'trust.promotion': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * trust.promotion
     * An agent rose to a higher trust level.
     */
    post: operations['onTrustPromotion']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'step_up.created': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * step_up.created
     * Going by the name, a payment got the verdict `STEP_UP` and waits for confirmation.
     */
    post: operations['onStepUpCreated']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
}
export interface components {
  schemas: {
    PrincipalKind: Schemas.PrincipalKind
    ProgramId: Schemas.ProgramId
    CountryAlpha2: Schemas.CountryAlpha2
    PrincipalProfile: Schemas.PrincipalProfile
    VerificationMode: Schemas.VerificationMode
    Attestation: Schemas.Attestation
    Verification: Schemas.Verification
    StepUpContact: Schemas.StepUpContact
    Metadata: Schemas.Metadata
    PrincipalRequest: Schemas.PrincipalRequest
    DeclaredCapability: Schemas.DeclaredCapability
    PrincipalAgentRequest: Schemas.PrincipalAgentRequest
    MandateRail: Schemas.MandateRail
    Amount: Schemas.Amount
    Currency: Schemas.Currency
    MandateLimitsRequest: Schemas.MandateLimitsRequest
    MerchantCategoryCode: Schemas.MerchantCategoryCode
    CryptoLimits: Schemas.CryptoLimits
    Timestamp: Schemas.Timestamp
    MandateGrantRequest: Schemas.MandateGrantRequest
    OnboardingRequest: Schemas.OnboardingRequest
    PrincipalId: Schemas.PrincipalId
    ClientId: Schemas.ClientId
    VerificationSession: Schemas.VerificationSession
    RegisteredPrincipal: Schemas.RegisteredPrincipal
    AgentId: Schemas.AgentId
    Did: Schemas.Did
    AgentStatus: Schemas.AgentStatus
    TrustLevel: Schemas.TrustLevel
    KyaScore: Schemas.KyaScore
    PrincipalAgent: Schemas.PrincipalAgent
    MandateId: Schemas.MandateId
    MandateStatus: Schemas.MandateStatus
    ReportedAmount: Schemas.ReportedAmount
    MandateLimits: Schemas.MandateLimits
    MandateHash: Schemas.MandateHash
    MandateGrant: Schemas.MandateGrant
    Onboarding: Schemas.Onboarding
    ErrorResponse: Schemas.ErrorResponse
    Principal: Schemas.Principal
    EnrollmentRequest: Schemas.EnrollmentRequest
    Enrollment: Schemas.Enrollment
    PrincipalAgentSummary: Schemas.PrincipalAgentSummary
    PrincipalAgentList: Schemas.PrincipalAgentList
    SandboxKey: Schemas.SandboxKey
    CountryAlpha3: Schemas.CountryAlpha3
    IntentContext: Schemas.IntentContext
    CryptoTransfer: Schemas.CryptoTransfer
    AuthorizationRequest: Schemas.AuthorizationRequest
    AuthorizationId: Schemas.AuthorizationId
    Decision: Schemas.Decision
    ReasonCodes: Schemas.ReasonCodes
    RiskAssessment: Schemas.RiskAssessment
    AuthorizationResult: Schemas.AuthorizationResult
    Authorization: Schemas.Authorization
    AuthorizationSummary: Schemas.AuthorizationSummary
    NextCursor: Schemas.NextCursor
    AuthorizationPage: Schemas.AuthorizationPage
    AgentSummary: Schemas.AgentSummary
    AgentPage: Schemas.AgentPage
    Capability: Schemas.Capability
    PublicKeyJwk: Schemas.PublicKeyJwk
    AgentRequest: Schemas.AgentRequest
    Agent: Schemas.Agent
    PromotionCriterion: Schemas.PromotionCriterion
    AgentMetrics: Schemas.AgentMetrics
    AgentStatusRequest: Schemas.AgentStatusRequest
    TwoDecimalAmount: Schemas.TwoDecimalAmount
    MandateRequest: Schemas.MandateRequest
    NullableAmount: Schemas.NullableAmount
    Mandate: Schemas.Mandate
    MandateSummary: Schemas.MandateSummary
    MandateList: Schemas.MandateList
    WebhookId: Schemas.WebhookId
    WebhookUrl: Schemas.WebhookUrl
    EventFilter: Schemas.EventFilter
    WebhookSummary: Schemas.WebhookSummary
    WebhookPage: Schemas.WebhookPage
    WebhookRequest: Schemas.WebhookRequest
    Webhook: Schemas.Webhook
    WebhookRegistration: Schemas.WebhookRegistration
    EventId: Schemas.EventId
    EventTimestamp: Schemas.EventTimestamp
    TestFlag: Schemas.TestFlag
    EventAgentId: Schemas.EventAgentId
    GateFiredData: Schemas.GateFiredData
    GateFiredEvent: Schemas.GateFiredEvent
    KyaZoneData: Schemas.KyaZoneData
    KyaZoneRedEvent: Schemas.KyaZoneRedEvent
    KyaZoneCriticalEvent: Schemas.KyaZoneCriticalEvent
    SessionTerminateData: Schemas.SessionTerminateData
    SessionTerminateEvent: Schemas.SessionTerminateEvent
    AuthorizationDeclineData: Schemas.AuthorizationDeclineData
    AuthorizationDeclineEvent: Schemas.AuthorizationDeclineEvent
    TrustPromotionData: Schemas.TrustPromotionData
    TrustPromotionEvent: Schemas.TrustPromotionEvent
    StepUpCreatedData: Schemas.StepUpCreatedData
    StepUpCreatedEvent: Schemas.StepUpCreatedEvent
    AnyEvent: Schemas.AnyEvent
    EventType: Schemas.EventType
    EventTypeInfo: Schemas.EventTypeInfo
    EventTypeList: Schemas.EventTypeList
    WebhookUpdateRequest: Schemas.WebhookUpdateRequest
    TestEventReceipt: Schemas.TestEventReceipt
    Thresholds: Schemas.Thresholds
    ThresholdSettings: Schemas.ThresholdSettings
    ThresholdsRequest: Schemas.ThresholdsRequest
    ThresholdsUpdate: Schemas.ThresholdsUpdate
    ThresholdsReset: Schemas.ThresholdsReset
  }
  responses: {
    /** The credential is absent or not valid. The vendor states the status but not the code. */
    Unauthorized: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "unauthorized",
         *       "message": "No such key.",
         *       "status": 401,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
    /** The request names something of another Client or Principal. The vendor states the status but not the code. */
    Forbidden: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "forbidden",
         *       "message": "This belongs to another tenant.",
         *       "status": 403,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
    /** An id in the path or the body names nothing. */
    NotFound: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "not_found",
         *       "message": "Nothing has this id.",
         *       "status": 404,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
    /** Another of your Principals has this `client_customer_ref`. The vendor states the rule but not the reply. */
    CustomerRefTaken: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "conflict",
         *       "message": "This reference is in use.",
         *       "status": 409,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
    /** The request breaks a rule, or its idempotency key was first used with another body. */
    InvalidOrKeyReused: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "validation_error",
         *       "message": "A field is not valid.",
         *       "status": 422,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
    /** A parameter or the body breaks a rule. */
    Invalid: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "validation_error",
         *       "message": "A field is not valid.",
         *       "status": 422,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
    /** The credential is a live one (`sandbox_only`), or the Principal is another Client's (code not published). */
    SandboxOnly: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "sandbox_only",
         *       "message": "Use a test key.",
         *       "status": 403,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
    /** The agent was revoked, which we take to be final. */
    AgentRevoked: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "conflict",
         *       "message": "The agent was revoked.",
         *       "status": 409,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
    /** Another agent has this DID. */
    DidTaken: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "conflict",
         *       "message": "This DID is in use.",
         *       "status": 409,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
    /** We take any 2xx to end the delivery. The vendor retries failures, on a schedule that it does not publish. */
    Acknowledged: {
      headers: {
        [name: string]: unknown
      }
      content?: never
    }
    /** The body names nothing to change. The vendor states the status but not the code. */
    EmptyUpdate: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "bad_request",
         *       "message": "Name a field to change.",
         *       "status": 400,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
    /** The webhook is switched off. The vendor states the rule but not the reply. */
    WebhookInactive: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "conflict",
         *       "message": "Switch the webhook on first.",
         *       "status": 409,
         *       "request_id": "req_5e90c3b1a7f2"
         *     }
         */
        'application/json': Schemas.ErrorResponse
      }
    }
  }
  parameters: {
    /**
     * Names one intended request, so that sending it again creates nothing more. Another body needs another key.
     * @example 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38
     */
    IdempotencyKey: string
    /**
     * The Principal's id, which starts with `prn_`.
     * @example prn_4b8e21c7d05a
     */
    PrincipalId: string
    /**
     * The agent's id, which starts with `agt_`.
     * @example agt_93d6f0a2c418
     */
    AgentId: string
    /**
     * The decision's id, which starts with `auth_`.
     * @example auth_d27a5c19e8b4
     */
    AuthorizationId: string
    /**
     * The mandate's id, which starts with `mnd_`.
     * @example mnd_61c0be47f3d9
     */
    MandateId: string
    /**
     * The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
     *     by the body's `id`.
     * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
     */
    WebhookSignature: string
    /**
     * The event's name. The signature does not cover it, so trust the body's `event` instead.
     * @example authorization.decline
     */
    WebhookEventType: string
    /**
     * Which try this is, counted from 1.
     * @example 1
     */
    WebhookAttempt: number
    /**
     * The webhook's id, which starts with `wh_`.
     * @example wh_08f5a3d7b26c
     */
    WebhookId: string
  }
  requestBodies: never
  headers: never
  pathItems: never
}
export type $defs = Record<string, never>
export interface operations {
  onboardPrincipal: {
    parameters: {
      query?: never
      header?: {
        /**
         * Names one intended request, so that sending it again creates nothing more. Another body needs another key.
         * @example 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38
         */
        'Idempotency-Key'?: components['parameters']['IdempotencyKey']
      }
      path?: never
      cookie?: never
    }
    /** The Principal, its agent, and what that agent may spend. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "principal": {
         *         "principal_kind": "merchant",
         *         "program_ids": [
         *           "prg_7a15e9c03b62"
         *         ],
         *         "profile": {
         *           "display_name": "Larkspur Studio",
         *           "email": "accounts@example.com",
         *           "country": "CA"
         *         },
         *         "verification": {
         *           "type": "KYB",
         *           "mode": "client_attested",
         *           "attestation": {
         *             "attested_by": "reviews@example.org",
         *             "scope": "Company register and owners",
         *             "statement": "We matched the company and its owners against the register.",
         *             "evidence_ref": "review-8841"
         *           }
         *         },
         *         "step_up": {
         *           "method": "email"
         *         }
         *       },
         *       "agent": {
         *         "name": "Supplies Buyer",
         *         "capabilities": [
         *           "PURCHASE"
         *         ]
         *       },
         *       "mandate": {
         *         "rails": [
         *           "card",
         *           "crypto"
         *         ],
         *         "crypto": {
         *           "chains": [
         *             "base"
         *           ],
         *           "assets": [
         *             "USDC"
         *           ],
         *           "max_transfer": "100.00"
         *         },
         *         "limits": {
         *           "max_amount_per_transaction": "250.00",
         *           "max_daily_amount": "900.00",
         *           "currency": "USD"
         *         },
         *         "valid_until": "2036-03-31T00:00:00Z"
         *       }
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      /** All three exist, and the Principal is verified. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "principal": {
           *         "id": "prn_4b8e21c7d05a",
           *         "client_id": "cli_e03f6b92a7d1",
           *         "principal_kind": "merchant",
           *         "client_customer_ref": null,
           *         "verification_status": "VERIFIED",
           *         "verification_mode": "client_attested",
           *         "risk_tier": "LOW",
           *         "programs": [
           *           "prg_7a15e9c03b62"
           *         ],
           *         "agents": [],
           *         "verification_session": null,
           *         "created_at": "2026-09-14T08:30:12Z"
           *       },
           *       "agent": {
           *         "id": "agt_93d6f0a2c418",
           *         "principal_id": "prn_4b8e21c7d05a",
           *         "client_id": "cli_e03f6b92a7d1",
           *         "program_id": "prg_7a15e9c03b62",
           *         "did": "did:key:z6MkrW3xNq8Tb5vYd2HcJ7uFa9LpE4sGm6ZoK1iRt8XwB3nD",
           *         "name": "Supplies Buyer",
           *         "status": "ACTIVE",
           *         "trust_level": "REGISTERED",
           *         "kya_score": null,
           *         "created_at": "2026-09-14T08:30:12Z"
           *       },
           *       "mandate": {
           *         "id": "mnd_61c0be47f3d9",
           *         "agent_id": "agt_93d6f0a2c418",
           *         "program_id": "prg_7a15e9c03b62",
           *         "status": "ACTIVE",
           *         "rails": [
           *           "card",
           *           "crypto"
           *         ],
           *         "limits": {
           *           "max_amount_per_transaction": 250,
           *           "max_daily_amount": 900,
           *           "currency": "USD"
           *         },
           *         "mandate_hash": "sha256:4c1e8a07d95b36f2e0a7c48d1b92f65308de7a14c6b09f53e2d81a7640cb95fe",
           *         "valid_until": "2036-03-31T00:00:00Z",
           *         "created_at": "2026-09-14T08:30:12Z"
           *       }
           *     }
           */
          'application/json': Schemas.Onboarding
        }
      }
      /**
       * Accepted, but the vendor's provider has yet to verify the Principal. The vendor states this status, and shows
       *     one body for the operation; that it fits this status too is inferred.
       */
      202: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "principal": {
           *         "id": "prn_4b8e21c7d05a",
           *         "client_id": "cli_e03f6b92a7d1",
           *         "principal_kind": "merchant",
           *         "client_customer_ref": null,
           *         "verification_status": "PENDING",
           *         "verification_mode": "platform_provider",
           *         "risk_tier": "LOW",
           *         "programs": [
           *           "prg_7a15e9c03b62"
           *         ],
           *         "agents": [],
           *         "verification_session": {
           *           "id": "vs_b62d08f4c9e7",
           *           "url": "https://verify.example.com/vs_b62d08f4c9e7"
           *         },
           *         "created_at": "2026-09-14T08:30:12Z"
           *       },
           *       "agent": {
           *         "id": "agt_93d6f0a2c418",
           *         "principal_id": "prn_4b8e21c7d05a",
           *         "client_id": "cli_e03f6b92a7d1",
           *         "program_id": "prg_7a15e9c03b62",
           *         "did": "did:key:z6MkrW3xNq8Tb5vYd2HcJ7uFa9LpE4sGm6ZoK1iRt8XwB3nD",
           *         "name": "Supplies Buyer",
           *         "status": "ACTIVE",
           *         "trust_level": "REGISTERED",
           *         "kya_score": null,
           *         "created_at": "2026-09-14T08:30:12Z"
           *       },
           *       "mandate": {
           *         "id": "mnd_61c0be47f3d9",
           *         "agent_id": "agt_93d6f0a2c418",
           *         "program_id": "prg_7a15e9c03b62",
           *         "status": "ACTIVE",
           *         "rails": [
           *           "card",
           *           "crypto"
           *         ],
           *         "limits": {
           *           "max_amount_per_transaction": 250,
           *           "max_daily_amount": 900,
           *           "currency": "USD"
           *         },
           *         "mandate_hash": "sha256:4c1e8a07d95b36f2e0a7c48d1b92f65308de7a14c6b09f53e2d81a7640cb95fe",
           *         "valid_until": "2036-03-31T00:00:00Z",
           *         "created_at": "2026-09-14T08:30:12Z"
           *       }
           *     }
           */
          'application/json': Schemas.Onboarding
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['CustomerRefTaken']
      422: components['responses']['InvalidOrKeyReused']
    }
  }
  createPrincipal: {
    parameters: {
      query?: never
      header?: {
        /**
         * Names one intended request, so that sending it again creates nothing more. Another body needs another key.
         * @example 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38
         */
        'Idempotency-Key'?: components['parameters']['IdempotencyKey']
      }
      path?: never
      cookie?: never
    }
    /** Who the customer is, and how that was or will be checked. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "principal_kind": "merchant",
         *       "program_ids": [
         *         "prg_7a15e9c03b62"
         *       ],
         *       "profile": {
         *         "display_name": "Larkspur Studio",
         *         "email": "accounts@example.com",
         *         "country": "CA"
         *       },
         *       "verification": {
         *         "type": "KYB",
         *         "mode": "client_attested",
         *         "attestation": {
         *           "attested_by": "reviews@example.org",
         *           "scope": "Company register and owners",
         *           "statement": "We matched the company and its owners against the register.",
         *           "evidence_ref": "review-8841"
         *         }
         *       },
         *       "step_up": {
         *         "method": "email"
         *       }
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      /** With `client_attested`, the Principal, already verified. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "prn_4b8e21c7d05a",
           *       "client_id": "cli_e03f6b92a7d1",
           *       "principal_kind": "merchant",
           *       "client_customer_ref": null,
           *       "verification_status": "VERIFIED",
           *       "verification_mode": "client_attested",
           *       "risk_tier": "LOW",
           *       "programs": [
           *         "prg_7a15e9c03b62"
           *       ],
           *       "agents": [],
           *       "verification_session": null,
           *       "created_at": "2026-09-14T08:30:12Z"
           *     }
           */
          'application/json': Schemas.RegisteredPrincipal
        }
      }
      /** With `platform_provider`, the Principal and the `verification_session` that it waits for. */
      202: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "prn_4b8e21c7d05a",
           *       "client_id": "cli_e03f6b92a7d1",
           *       "principal_kind": "merchant",
           *       "client_customer_ref": null,
           *       "verification_status": "PENDING",
           *       "verification_mode": "platform_provider",
           *       "risk_tier": "LOW",
           *       "programs": [
           *         "prg_7a15e9c03b62"
           *       ],
           *       "agents": [],
           *       "verification_session": {
           *         "id": "vs_b62d08f4c9e7",
           *         "url": "https://verify.example.com/vs_b62d08f4c9e7"
           *       },
           *       "created_at": "2026-09-14T08:30:12Z"
           *     }
           */
          'application/json': Schemas.RegisteredPrincipal
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['CustomerRefTaken']
      422: components['responses']['InvalidOrKeyReused']
    }
  }
  getPrincipal: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The Principal's id, which starts with `prn_`.
         * @example prn_4b8e21c7d05a
         */
        principal_id: components['parameters']['PrincipalId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The caller's record. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "prn_4b8e21c7d05a",
           *       "principal_kind": "merchant",
           *       "verification_status": "VERIFIED",
           *       "risk_tier": "LOW",
           *       "client_customer_ref": "customer-3307"
           *     }
           */
          'application/json': Schemas.Principal
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
    }
  }
  enrollPrincipal: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The Principal's id, which starts with `prn_`.
         * @example prn_4b8e21c7d05a
         */
        principal_id: components['parameters']['PrincipalId']
      }
      cookie?: never
    }
    /** The Program to join. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "program_id": "prg_c58d2f71e4a0"
         *     }
         */
        'application/json': Schemas.EnrollmentRequest
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      422: components['responses']['Invalid']
      /** Every Program that the Principal is in now. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "principal_id": "prn_4b8e21c7d05a",
           *       "programs": [
           *         "prg_7a15e9c03b62",
           *         "prg_c58d2f71e4a0"
           *       ]
           *     }
           */
          'application/json': Schemas.Enrollment
        }
      }
    }
  }
  listPrincipalAgents: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The Principal's id, which starts with `prn_`.
         * @example prn_4b8e21c7d05a
         */
        principal_id: components['parameters']['PrincipalId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The agents. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "principal_id": "prn_4b8e21c7d05a",
           *       "agents": [
           *         {
           *           "id": "agt_93d6f0a2c418",
           *           "name": "Supplies Buyer",
           *           "status": "ACTIVE",
           *           "trust_level": "VERIFIED",
           *           "kya_score": 0.84
           *         }
           *       ],
           *       "count": 1
           *     }
           */
          'application/json': Schemas.PrincipalAgentList
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
    }
  }
  addPrincipalAgent: {
    parameters: {
      query?: never
      header?: {
        /**
         * Names one intended request, so that sending it again creates nothing more. Another body needs another key.
         * @example 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38
         */
        'Idempotency-Key'?: components['parameters']['IdempotencyKey']
      }
      path: {
        /**
         * The Principal's id, which starts with `prn_`.
         * @example prn_4b8e21c7d05a
         */
        principal_id: components['parameters']['PrincipalId']
      }
      cookie?: never
    }
    /** The agent to add. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "name": "Supplies Buyer",
         *       "program_id": "prg_7a15e9c03b62",
         *       "capabilities": [
         *         "PURCHASE"
         *       ],
         *       "external_agent_ref": "buyer-12",
         *       "metadata": {
         *         "team": "workshop"
         *       }
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      422: components['responses']['InvalidOrKeyReused']
      /** The agent, which has no mandate yet. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "agt_93d6f0a2c418",
           *       "principal_id": "prn_4b8e21c7d05a",
           *       "client_id": "cli_e03f6b92a7d1",
           *       "program_id": "prg_7a15e9c03b62",
           *       "did": "did:key:z6MkrW3xNq8Tb5vYd2HcJ7uFa9LpE4sGm6ZoK1iRt8XwB3nD",
           *       "name": "Supplies Buyer",
           *       "status": "ACTIVE",
           *       "trust_level": "REGISTERED",
           *       "kya_score": null,
           *       "created_at": "2026-09-14T08:30:12Z"
           *     }
           */
          'application/json': Schemas.PrincipalAgent
        }
      }
    }
  }
  createSandboxKey: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The Principal's id, which starts with `prn_`.
         * @example prn_4b8e21c7d05a
         */
        principal_id: components['parameters']['PrincipalId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['SandboxOnly']
      404: components['responses']['NotFound']
      /** The key, for the only time. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "principal_id": "prn_4b8e21c7d05a",
           *       "api_key": "mdt_test_example_principal_key",
           *       "env": "sandbox",
           *       "message": "Store this key now; it cannot be read again."
           *     }
           */
          'application/json': Schemas.SandboxKey
        }
      }
    }
  }
  grantMandate: {
    parameters: {
      query?: never
      header?: {
        /**
         * Names one intended request, so that sending it again creates nothing more. Another body needs another key.
         * @example 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38
         */
        'Idempotency-Key'?: components['parameters']['IdempotencyKey']
      }
      path: {
        /**
         * The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    /** The rails and the limits. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "rails": [
         *         "card",
         *         "crypto"
         *       ],
         *       "crypto": {
         *         "chains": [
         *           "base"
         *         ],
         *         "assets": [
         *           "USDC"
         *         ],
         *         "max_transfer": "100.00"
         *       },
         *       "limits": {
         *         "max_amount_per_transaction": "250.00",
         *         "max_daily_amount": "900.00",
         *         "currency": "USD"
         *       },
         *       "allowed_mccs": [
         *         "5943",
         *         "5970"
         *       ],
         *       "allowed_countries": [
         *         "CA",
         *         "US"
         *       ],
         *       "valid_until": "2036-03-31T00:00:00Z"
         *     }
         */
        'application/json': Schemas.MandateGrantRequest
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['AgentRevoked']
      422: components['responses']['InvalidOrKeyReused']
      /** The mandate. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "mnd_61c0be47f3d9",
           *       "agent_id": "agt_93d6f0a2c418",
           *       "program_id": "prg_7a15e9c03b62",
           *       "status": "ACTIVE",
           *       "rails": [
           *         "card",
           *         "crypto"
           *       ],
           *       "limits": {
           *         "max_amount_per_transaction": 250,
           *         "max_daily_amount": 900,
           *         "currency": "USD"
           *       },
           *       "mandate_hash": "sha256:4c1e8a07d95b36f2e0a7c48d1b92f65308de7a14c6b09f53e2d81a7640cb95fe",
           *       "valid_until": "2036-03-31T00:00:00Z",
           *       "created_at": "2026-09-14T08:30:12Z"
           *     }
           */
          'application/json': Schemas.MandateGrant
        }
      }
    }
  }
  authorizeTransaction: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The payment, and why the agent wants to make it. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "agent_id": "agt_93d6f0a2c418",
         *       "amount": "64.25",
         *       "currency": "USD",
         *       "mcc": "5943",
         *       "merchant_name": "Harbour Stationers",
         *       "merchant_id": "harbour-014",
         *       "country": "CAN",
         *       "intent_context": {
         *         "intent_type": "PURCHASE",
         *         "task_reference": "restock-printer-paper",
         *         "reasoning_summary": "Paper runs out on Friday, and this shop is the cheapest that delivers by then.",
         *         "confidence": 0.88,
         *         "alternatives_considered": 4
         *       }
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      422: components['responses']['InvalidOrKeyReused']
      /** The verdict, whichever way it went. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "authorization_id": "auth_d27a5c19e8b4",
           *       "decision": "APPROVE",
           *       "reason_codes": [],
           *       "reason_detail": "",
           *       "agent_id": "agt_93d6f0a2c418",
           *       "mandate_id": "mnd_61c0be47f3d9",
           *       "kya_score": 0.84,
           *       "trust_level": "VERIFIED",
           *       "risk_score": 0.09,
           *       "risk_assessment": {
           *         "score": 0.09,
           *         "reason_codes": [],
           *         "condition_code": "00",
           *         "velocity_indicator": false,
           *         "highest_severity": "NONE"
           *       },
           *       "daily_amount_used": 101.75,
           *       "daily_count_used": 2,
           *       "intent_context_provided": true,
           *       "intent_anomaly_score": 0.02,
           *       "intent_anomaly_triggered": false,
           *       "cognitive_limit_active": false,
           *       "cognitive_limit_multiplier": 1,
           *       "processing_time_ms": 11.6
           *     }
           */
          'application/json': Schemas.AuthorizationResult
        }
      }
    }
  }
  getAuthorization: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The decision's id, which starts with `auth_`.
         * @example auth_d27a5c19e8b4
         */
        authorization_id: components['parameters']['AuthorizationId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The log entry. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "auth_d27a5c19e8b4",
           *       "agent_id": "agt_93d6f0a2c418",
           *       "mandate_id": "mnd_61c0be47f3d9",
           *       "amount": 64.25,
           *       "currency": "USD",
           *       "mcc": "5943",
           *       "merchant_id": "harbour-014",
           *       "country": "CAN",
           *       "decision": "APPROVE",
           *       "reason_codes": [],
           *       "kya_score": 0.84,
           *       "trust_level": "VERIFIED",
           *       "processing_time_ms": 11.6,
           *       "created_at": "2026-10-05T17:02:49Z"
           *     }
           */
          'application/json': Schemas.Authorization
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
    }
  }
  listAgentAuthorizations: {
    parameters: {
      query?: {
        /** The most entries that a page may hold. The vendor states no default and no maximum. */
        limit?: number
        /** The `next_cursor` of the page before. */
        cursor?: string
      }
      header?: never
      path: {
        /**
         * The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** One page of the log. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "items": [
           *         {
           *           "id": "auth_d27a5c19e8b4",
           *           "decision": "APPROVE",
           *           "amount": 64.25,
           *           "currency": "USD",
           *           "created_at": "2026-10-05T17:02:49Z"
           *         },
           *         {
           *           "id": "auth_7f41b09d3ec6",
           *           "decision": "DECLINE",
           *           "amount": 640,
           *           "currency": "USD",
           *           "created_at": "2026-10-05T16:48:30Z"
           *         }
           *       ],
           *       "next_cursor": null
           *     }
           */
          'application/json': Schemas.AuthorizationPage
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      422: components['responses']['Invalid']
    }
  }
  listAgents: {
    parameters: {
      query?: {
        /** Keeps only the agents in this state. */
        status?: Schemas.AgentStatus
        /** Keeps only the agents at this level. */
        trust_level?: Schemas.TrustLevel
        /** Which page to read, counted from 1. */
        page?: number
        /** The most agents that a page may hold. The vendor states no default. */
        page_size?: number
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** One page of agents. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "agents": [
           *         {
           *           "id": "agt_93d6f0a2c418",
           *           "did": "did:key:z6MkrW3xNq8Tb5vYd2HcJ7uFa9LpE4sGm6ZoK1iRt8XwB3nD",
           *           "did_method": "key",
           *           "display_name": "Supplies Buyer",
           *           "principal_id": "prn_4b8e21c7d05a",
           *           "status": "ACTIVE",
           *           "trust_level": "VERIFIED",
           *           "capabilities": [
           *             "PURCHASE",
           *             "REFUND_REQUEST"
           *           ],
           *           "total_transactions": 80,
           *           "decline_rate": 0.05,
           *           "created_at": "2026-09-14T08:30:12Z"
           *         }
           *       ],
           *       "total": 1,
           *       "page": 1,
           *       "page_size": 20
           *     }
           */
          'application/json': Schemas.AgentPage
        }
      }
      401: components['responses']['Unauthorized']
      422: components['responses']['Invalid']
    }
  }
  createAgent: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The agent's name and capabilities, and optionally its own identity. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "display_name": "Supplies Buyer",
         *       "capabilities": [
         *         "PURCHASE",
         *         "REFUND_REQUEST"
         *       ]
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      409: components['responses']['DidTaken']
      422: components['responses']['Invalid']
      /** The agent, which has no mandate yet. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "agt_93d6f0a2c418",
           *       "did": "did:key:z6MkrW3xNq8Tb5vYd2HcJ7uFa9LpE4sGm6ZoK1iRt8XwB3nD",
           *       "did_method": "key",
           *       "display_name": "Supplies Buyer",
           *       "principal_id": "prn_4b8e21c7d05a",
           *       "status": "ACTIVE",
           *       "trust_level": "REGISTERED",
           *       "capabilities": [
           *         "PURCHASE",
           *         "REFUND_REQUEST"
           *       ],
           *       "total_transactions": 0,
           *       "decline_rate": 0,
           *       "created_at": "2026-09-14T08:30:12Z"
           *     }
           */
          'application/json': Schemas.Agent
        }
      }
    }
  }
  getAgent: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The agent as it stands. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "agt_93d6f0a2c418",
           *       "did": "did:key:z6MkrW3xNq8Tb5vYd2HcJ7uFa9LpE4sGm6ZoK1iRt8XwB3nD",
           *       "did_method": "key",
           *       "display_name": "Supplies Buyer",
           *       "principal_id": "prn_4b8e21c7d05a",
           *       "status": "ACTIVE",
           *       "trust_level": "VERIFIED",
           *       "capabilities": [
           *         "PURCHASE",
           *         "REFUND_REQUEST"
           *       ],
           *       "total_transactions": 80,
           *       "decline_rate": 0.05,
           *       "created_at": "2026-09-14T08:30:12Z"
           *     }
           */
          'application/json': Schemas.Agent
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
    }
  }
  getAgentMetrics: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The track record. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "agent_id": "agt_93d6f0a2c418",
           *       "trust_level": "VERIFIED",
           *       "total_transactions": 80,
           *       "successful_transactions": 76,
           *       "declined_transactions": 4,
           *       "decline_rate": 0.05,
           *       "dispute_deflection_rate": 1,
           *       "trust_promotion_eligible": false,
           *       "next_trust_level": "TRUSTED",
           *       "promotion_criteria": {
           *         "min_successful_txns": {
           *           "required": 200,
           *           "actual": 76,
           *           "met": false
           *         }
           *       }
           *     }
           */
          'application/json': Schemas.AgentMetrics
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
    }
  }
  updateAgentStatus: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    /** The new status, and the reason for it. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "status": "SUSPENDED",
         *       "reason": "The studio is closed for the holidays."
         *     }
         */
        'application/json': Schemas.AgentStatusRequest
      }
    }
    responses: {
      /** The agent with its new status. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "agt_93d6f0a2c418",
           *       "display_name": "Supplies Buyer",
           *       "status": "SUSPENDED",
           *       "trust_level": "VERIFIED"
           *     }
           */
          'application/json': Schemas.AgentSummary
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['AgentRevoked']
      422: components['responses']['Invalid']
    }
  }
  createMandate: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The agent, the expiry and the limits. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "agent_id": "agt_93d6f0a2c418",
         *       "valid_until": "2036-03-31T00:00:00Z",
         *       "max_amount_per_transaction": "250.00",
         *       "max_daily_amount": "900.00",
         *       "max_monthly_amount": "6000.00",
         *       "currency": "USD",
         *       "allowed_mccs": [
         *         "5943",
         *         "5970"
         *       ],
         *       "allowed_countries": [
         *         "CA",
         *         "US"
         *       ]
         *     }
         */
        'application/json': Schemas.MandateRequest
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['AgentRevoked']
      422: components['responses']['Invalid']
      /** The mandate. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "mnd_61c0be47f3d9",
           *       "agent_id": "agt_93d6f0a2c418",
           *       "principal_id": "prn_4b8e21c7d05a",
           *       "status": "ACTIVE",
           *       "valid_from": "2026-09-14T08:30:12Z",
           *       "valid_until": "2036-03-31T00:00:00Z",
           *       "max_amount_per_transaction": 250,
           *       "max_daily_amount": 900,
           *       "max_monthly_amount": 6000,
           *       "currency": "USD",
           *       "allowed_mccs": [
           *         "5943",
           *         "5970"
           *       ],
           *       "allowed_countries": [
           *         "CA",
           *         "US"
           *       ],
           *       "mandate_hash": "sha256:4c1e8a07d95b36f2e0a7c48d1b92f65308de7a14c6b09f53e2d81a7640cb95fe",
           *       "created_at": "2026-09-14T08:30:12Z"
           *     }
           */
          'application/json': Schemas.Mandate
        }
      }
    }
  }
  getMandate: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The mandate's id, which starts with `mnd_`.
         * @example mnd_61c0be47f3d9
         */
        mandate_id: components['parameters']['MandateId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The mandate as it stands. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "mnd_61c0be47f3d9",
           *       "agent_id": "agt_93d6f0a2c418",
           *       "principal_id": "prn_4b8e21c7d05a",
           *       "status": "ACTIVE",
           *       "valid_from": "2026-09-14T08:30:12Z",
           *       "valid_until": "2036-03-31T00:00:00Z",
           *       "max_amount_per_transaction": 250,
           *       "max_daily_amount": 900,
           *       "max_monthly_amount": 6000,
           *       "currency": "USD",
           *       "allowed_mccs": [
           *         "5943",
           *         "5970"
           *       ],
           *       "allowed_countries": [
           *         "CA",
           *         "US"
           *       ],
           *       "mandate_hash": "sha256:4c1e8a07d95b36f2e0a7c48d1b92f65308de7a14c6b09f53e2d81a7640cb95fe",
           *       "created_at": "2026-09-14T08:30:12Z"
           *     }
           */
          'application/json': Schemas.Mandate
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
    }
  }
  listAgentMandates: {
    parameters: {
      query?: {
        /** Keeps only the mandates in this state. */
        status?: Schemas.MandateStatus
      }
      header?: never
      path: {
        /**
         * The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The mandates. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "mandates": [
           *         {
           *           "id": "mnd_61c0be47f3d9",
           *           "agent_id": "agt_93d6f0a2c418",
           *           "principal_id": "prn_4b8e21c7d05a",
           *           "status": "ACTIVE",
           *           "valid_from": "2026-09-14T08:30:12Z",
           *           "valid_until": "2036-03-31T00:00:00Z",
           *           "max_amount_per_transaction": 250,
           *           "max_daily_amount": 900,
           *           "max_monthly_amount": 6000,
           *           "currency": "USD",
           *           "allowed_mccs": [
           *             "5943",
           *             "5970"
           *           ],
           *           "allowed_countries": [
           *             "CA",
           *             "US"
           *           ],
           *           "mandate_hash": "sha256:4c1e8a07d95b36f2e0a7c48d1b92f65308de7a14c6b09f53e2d81a7640cb95fe",
           *           "created_at": "2026-09-14T08:30:12Z"
           *         }
           *       ],
           *       "total": 1
           *     }
           */
          'application/json': Schemas.MandateList
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      422: components['responses']['Invalid']
    }
  }
  listWebhooks: {
    parameters: {
      query?: {
        /** The most webhooks that a page may hold. */
        limit?: number
        /** The `next_cursor` of the page before. */
        cursor?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** One page of webhooks. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "items": [
           *         {
           *           "id": "wh_08f5a3d7b26c",
           *           "url": "https://studio.example.com/hooks/mandate",
           *           "event_types": [
           *             "authorization.decline",
           *             "step_up.created"
           *           ],
           *           "active": true,
           *           "consecutive_failures": 0,
           *           "last_delivery_at": "2026-10-05T16:48:31Z",
           *           "last_status_code": 204
           *         }
           *       ],
           *       "next_cursor": null
           *     }
           */
          'application/json': Schemas.WebhookPage
        }
      }
      401: components['responses']['Unauthorized']
      422: components['responses']['Invalid']
    }
  }
  createWebhook: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** Which events to send, and where. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "url": "https://studio.example.com/hooks/mandate",
         *       "event_types": [
         *         "authorization.decline",
         *         "step_up.created"
         *       ],
         *       "description": "Tells the bookkeeper about stopped payments."
         *     }
         */
        'application/json': Schemas.WebhookRequest
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      422: components['responses']['Invalid']
      /** The webhook and its secret. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "webhook": {
           *         "id": "wh_08f5a3d7b26c",
           *         "url": "https://studio.example.com/hooks/mandate",
           *         "event_types": [
           *           "authorization.decline",
           *           "step_up.created"
           *         ],
           *         "active": true,
           *         "consecutive_failures": 0,
           *         "created_at": "2026-09-14T08:41:56Z"
           *       },
           *       "signing_secret": "whsec_example_signing_secret"
           *     }
           */
          'application/json': Schemas.WebhookRegistration
        }
      }
    }
  }
  listEventTypes: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The event types. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "event_types": [
           *         {
           *           "type": "gate.fired",
           *           "description": "An agent began to act unlike itself.",
           *           "sample_payload": {
           *             "agent_id": "agt_93d6f0a2c418",
           *             "decision": "STEP_UP",
           *             "anomaly_score": 0.71
           *           }
           *         }
           *       ],
           *       "wildcard": "Subscribe to * for every event."
           *     }
           */
          'application/json': Schemas.EventTypeList
        }
      }
    }
  }
  getWebhook: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The webhook's id, which starts with `wh_`.
         * @example wh_08f5a3d7b26c
         */
        webhook_id: components['parameters']['WebhookId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The webhook as it stands. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "wh_08f5a3d7b26c",
           *       "url": "https://studio.example.com/hooks/mandate",
           *       "event_types": [
           *         "authorization.decline",
           *         "step_up.created"
           *       ],
           *       "active": true,
           *       "consecutive_failures": 0,
           *       "last_delivery_at": "2026-10-05T16:48:31Z",
           *       "last_status_code": 204
           *     }
           */
          'application/json': Schemas.Webhook
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
    }
  }
  deleteWebhook: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The webhook's id, which starts with `wh_`.
         * @example wh_08f5a3d7b26c
         */
        webhook_id: components['parameters']['WebhookId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The webhook is gone. */
      204: {
        headers: {
          [name: string]: unknown
        }
        content?: never
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
    }
  }
  updateWebhook: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The webhook's id, which starts with `wh_`.
         * @example wh_08f5a3d7b26c
         */
        webhook_id: components['parameters']['WebhookId']
      }
      cookie?: never
    }
    /** At least one field to change. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event_types": [
         *         "authorization.decline",
         *         "step_up.created",
         *         "kya.zone.red"
         *       ]
         *     }
         */
        'application/json': Schemas.WebhookUpdateRequest
      }
    }
    responses: {
      /** The webhook after the change. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "wh_08f5a3d7b26c",
           *       "url": "https://studio.example.com/hooks/mandate",
           *       "event_types": [
           *         "authorization.decline",
           *         "step_up.created",
           *         "kya.zone.red"
           *       ],
           *       "active": true,
           *       "consecutive_failures": 0
           *     }
           */
          'application/json': Schemas.Webhook
        }
      }
      400: components['responses']['EmptyUpdate']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      422: components['responses']['Invalid']
    }
  }
  sendTestEvent: {
    parameters: {
      query?: {
        /**
         * The event to imitate.
         * @example step_up.created
         */
        event_type?: Schemas.EventType
      }
      header?: never
      path: {
        /**
         * The webhook's id, which starts with `wh_`.
         * @example wh_08f5a3d7b26c
         */
        webhook_id: components['parameters']['WebhookId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['WebhookInactive']
      422: components['responses']['Invalid']
      /** The event went out. The reply does not tell how your server answered. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "status": "sent",
           *       "event_type": "step_up.created",
           *       "message": "A sample is on its way to your URL."
           *     }
           */
          'application/json': Schemas.TestEventReceipt
        }
      }
    }
  }
  getThresholds: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The thresholds. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "thresholds": {
           *         "authorize_step_up_threshold": 0.45,
           *         "cts_green_threshold": 0.8,
           *         "risk_score_hard_decline": 0.75
           *       },
           *       "overrides": {
           *         "authorize_step_up_threshold": 0.45,
           *         "risk_score_hard_decline": 0.75
           *       },
           *       "platform_defaults": {
           *         "authorize_step_up_threshold": 0.5,
           *         "cts_green_threshold": 0.8,
           *         "risk_score_hard_decline": 0.85
           *       }
           *     }
           */
          'application/json': Schemas.ThresholdSettings
        }
      }
      401: components['responses']['Unauthorized']
    }
  }
  updateThresholds: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** At least one threshold, with its new value or null. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "authorize_step_up_threshold": 0.45,
         *       "risk_score_hard_decline": 0.75
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      /** What changed, and what applies now. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "status": "updated",
           *       "fields_changed": [
           *         "authorize_step_up_threshold",
           *         "risk_score_hard_decline"
           *       ],
           *       "effective_thresholds": {
           *         "authorize_step_up_threshold": 0.45,
           *         "cts_green_threshold": 0.8,
           *         "risk_score_hard_decline": 0.75
           *       }
           *     }
           */
          'application/json': Schemas.ThresholdsUpdate
        }
      }
      400: components['responses']['EmptyUpdate']
      401: components['responses']['Unauthorized']
      422: components['responses']['Invalid']
    }
  }
  resetThresholds: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** No override is left. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "status": "reset",
           *       "message": "Your overrides are gone."
           *     }
           */
          'application/json': Schemas.ThresholdsReset
        }
      }
      401: components['responses']['Unauthorized']
    }
  }
  onGateFired: {
    parameters: {
      query?: never
      header: {
        /**
         * The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** The anomaly. The vendor documents the envelope, and shows a sample of `data`. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": "evt_3f6a09c1d84b47e2a5c70b9e16d2f843",
         *       "event": "gate.fired",
         *       "timestamp": "2026-10-06T09:12:44.318204+00:00",
         *       "data": {
         *         "agent_id": "agt_93d6f0a2c418",
         *         "decision": "STEP_UP",
         *         "anomaly_score": 0.71
         *       }
         *     }
         */
        'application/json': Schemas.GateFiredEvent
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onKyaZoneRed: {
    parameters: {
      query?: never
      header: {
        /**
         * The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** The agent's score. The envelope is documented; `data` is inferred. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": "evt_81be5d20f7a94c36b0d1e8427c5a9f63",
         *       "event": "kya.zone.red",
         *       "timestamp": "2026-10-06T09:20:03.540917+00:00",
         *       "data": {
         *         "agent_id": "agt_93d6f0a2c418",
         *         "kya_score": 0.38,
         *         "zone": "RED",
         *         "previous_zone": "AMBER"
         *       }
         *     }
         */
        'application/json': Schemas.KyaZoneRedEvent
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onKyaZoneCritical: {
    parameters: {
      query?: never
      header: {
        /**
         * The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** The agent's score. The envelope is documented; `data` is inferred. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": "evt_c4097e3b62d14f58a9b3d06f85e1c72a",
         *       "event": "kya.zone.critical",
         *       "timestamp": "2026-10-06T09:26:51.007362+00:00",
         *       "data": {
         *         "agent_id": "agt_93d6f0a2c418",
         *         "kya_score": 0.14,
         *         "zone": "CRITICAL",
         *         "previous_zone": "RED"
         *       }
         *     }
         */
        'application/json': Schemas.KyaZoneCriticalEvent
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onSessionTerminate: {
    parameters: {
      query?: never
      header: {
        /**
         * The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** The session. The envelope is documented; `data` is inferred. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": "evt_5d72a8f0139c4be6874f2c0ad93b61e5",
         *       "event": "session.terminate",
         *       "timestamp": "2026-10-06T09:26:51.119845+00:00",
         *       "data": {
         *         "agent_id": "agt_93d6f0a2c418",
         *         "session_id": "ses_2c7f94e0b5a1",
         *         "reason": "The trust score is critical."
         *       }
         *     }
         */
        'application/json': Schemas.SessionTerminateEvent
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onAuthorizationDecline: {
    parameters: {
      query?: never
      header: {
        /**
         * The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** The payment. The envelope is documented; `data` is inferred. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": "evt_e9310b6c47f24a8d9c55a7e2b08d4f16",
         *       "event": "authorization.decline",
         *       "timestamp": "2026-10-05T16:48:30.662051+00:00",
         *       "data": {
         *         "authorization_id": "auth_7f41b09d3ec6",
         *         "agent_id": "agt_93d6f0a2c418",
         *         "mandate_id": "mnd_61c0be47f3d9",
         *         "amount": 640,
         *         "currency": "USD",
         *         "decision": "DECLINE",
         *         "reason_detail": "The amount is above the cap for one payment."
         *       }
         *     }
         */
        'application/json': Schemas.AuthorizationDeclineEvent
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onTrustPromotion: {
    parameters: {
      query?: never
      header: {
        /**
         * The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** The promotion. The envelope is documented; `data` is inferred. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": "evt_26c8f4d1a07e49b3be6903d5f71a8c42",
         *       "event": "trust.promotion",
         *       "timestamp": "2026-09-28T11:05:17.284730+00:00",
         *       "data": {
         *         "agent_id": "agt_93d6f0a2c418",
         *         "previous_trust_level": "REGISTERED",
         *         "trust_level": "VERIFIED"
         *       }
         *     }
         */
        'application/json': Schemas.TrustPromotionEvent
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onStepUpCreated: {
    parameters: {
      query?: never
      header: {
        /**
         * The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** The payment. The envelope is documented; `data` is inferred. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": "evt_b05e7a93c2684d1f8e47d1b6a3f09c58",
         *       "event": "step_up.created",
         *       "timestamp": "2026-10-06T09:12:44.402688+00:00",
         *       "data": {
         *         "authorization_id": "auth_35e8c6a1f972",
         *         "agent_id": "agt_93d6f0a2c418",
         *         "amount": 238.5,
         *         "currency": "USD",
         *         "method": "email"
         *       }
         *     }
         */
        'application/json': Schemas.StepUpCreatedEvent
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
}

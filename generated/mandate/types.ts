// Generated from specs/mandate/ by `npm run generate`. Do not edit.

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
     * @description Does the work of `createPrincipal`, `addPrincipalAgent` and `grantMandate` in one step: all three are made, or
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
     * @description Opens an account for one of your customers, in each Program that you name. A customer needs only one, however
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
     * @description Lets a Principal look itself up. Unlike its neighbours, this takes the Principal's key, and any id but the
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
     * @description Puts a Principal in one more of your Programs. Nothing changes if it is in that one already.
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
     * @description Shows the Client all the agents of one Principal, in one reply.
     */
    get: operations['listPrincipalAgents']
    put?: never
    /**
     * Add an agent to a Principal
     * @description Gives one of your Principals a further agent. A Principal with a single Program passes it on to the agent; with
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
     * @description Makes a test key with which a Principal can call the runtime operations. Only a Client's test credential may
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
     * @description Lets an agent of one of your Principals pay by card, in crypto or both, within limits. `createMandate` does the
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
     * @description Decides at once whether an agent may make a payment, from its mandate, its recent spending and its trust score.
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
     * @description Reads one logged verdict on a payment by one of your agents.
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
     * @description Pages through the verdicts on one agent's payments, starting with the most recent.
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
     * @description Pages through the calling Principal's agents.
     */
    get: operations['listAgents']
    put?: never
    /**
     * Create an agent
     * @description Gives the calling Principal a further agent. It takes no idempotency key, so sending it twice may make two.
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
     * @description Reads one of the calling Principal's agents.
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
     * @description Counts how an agent's payments went, and tells what it still lacks for the next trust level.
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
     * @description Pauses an agent, lets a paused one work again, or revokes it.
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
     * @description Lets one of the calling Principal's agents spend within limits, in a form that the vendor calls compatible with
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
     * @description Reads a mandate that one of the calling Principal's agents holds.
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
     * @description Shows the mandates of one agent, all in one reply.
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
     * @description Pages through the calling Principal's webhooks. The vendor names no parameters; these are the log's.
     */
    get: operations['listWebhooks']
    put?: never
    /**
     * Create a webhook
     * @description Subscribes a URL to the calling Principal's events. Keep `signing_secret`, which no later reply repeats.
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
     * @description Explains each event that a webhook can receive, with a sample. Anyone may call it, without a key.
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
     * @description Reads one webhook and how its latest delivery went. The secret is not included.
     */
    get: operations['getWebhook']
    put?: never
    post?: never
    /**
     * Delete a webhook
     * @description Removes a webhook for good. To pause one, set `active` to false instead.
     */
    delete: operations['deleteWebhook']
    options?: never
    head?: never
    /**
     * Update a webhook
     * @description Overwrites the fields that you send. Switching a webhook back on also clears its count of failures.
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
     * @description Posts a made-up event, with `test` set to true, to the URL of an active webhook.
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
     * @description Shows the thresholds that apply to the calling Principal, beside its own values and the platform's.
     */
    get: operations['getThresholds']
    /**
     * Update thresholds
     * @description Overrides the thresholds that you name and, though it is a PUT, leaves the others alone. The outcome has to be
     *     consistent: green's boundary lies above amber's, and amber's above red's.
     */
    put: operations['updateThresholds']
    post?: never
    /**
     * Reset the thresholds
     * @description Drops every value that you set, so that the platform's apply again.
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
     * @description An agent began to act unlike itself, which tripped the intent anomaly gate.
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
     * @description Going by the name, an agent's trust score fell into the red zone.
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
     * @description Going by the name, an agent's trust score fell past the red zone into the critical one.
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
     * @description Going by the name, an agent's session was ended, or ought to be.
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
     * @description A payment got the verdict `DECLINE`.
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
     * @description An agent rose to a higher trust level.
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
     * @description Going by the name, a payment got the verdict `STEP_UP` and waits for confirmation.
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
    /**
     * @description Whether the Principal is a person or a business.
     * @enum {string}
     */
    PrincipalKind: 'personal' | 'merchant'
    /** @description The id of a Program. Mandate Labs sets Programs up for you. */
    ProgramId: string
    /** @description A two-letter ISO 3166-1 country code. */
    CountryAlpha2: string
    /** @description Who the Principal is. */
    PrincipalProfile: {
      /** @description The person's or the business's name. */
      display_name: string
      /**
       * Format: email
       * @description The Principal's email address.
       */
      email: string
      /** @description The Principal's phone number, in E.164 form. */
      phone?: string
      /** @description Where the Principal is based. */
      country?: components['schemas']['CountryAlpha2']
    }
    /**
     * @description Who checks the identity. With `client_attested` you did, and the Principal counts as verified at once. With
     *     `platform_provider` the vendor's provider does, afterwards.
     * @enum {string}
     */
    VerificationMode: 'client_attested' | 'platform_provider'
    /** @description Your word that you checked the identity. The vendor shows these fields, but not which it insists on. */
    Attestation: {
      /** @description Who vouches for the check, such as an email address. */
      attested_by?: string
      /** @description How far the check went. */
      scope?: string
      /** @description What you declare to have done. */
      statement?: string
      /** @description Where your own records hold the proof. */
      evidence_ref?: string
    }
    /** @description How the Principal's identity is established. `client_attested` needs an `attestation`. */
    Verification: {
      /**
       * @description `KYC` checks a person, `KYB` a business.
       * @enum {string}
       */
      type: 'KYC' | 'KYB'
      mode: components['schemas']['VerificationMode']
      attestation?: components['schemas']['Attestation']
    }
    /** @description How to reach the Principal when a payment needs their confirmation. */
    StepUpContact: {
      /**
       * @description The channel to use.
       * @enum {string}
       */
      method: 'sms' | 'email'
      /** @description The number that text messages go to. */
      phone?: string
    }
    /** @description Keys and values of your own choosing. */
    Metadata: {
      [key: string]: unknown
    }
    /** @description A new Principal. */
    PrincipalRequest: {
      principal_kind: components['schemas']['PrincipalKind']
      /** @description Those of your Programs that the Principal joins. */
      program_ids: components['schemas']['ProgramId'][]
      profile: components['schemas']['PrincipalProfile']
      verification: components['schemas']['Verification']
      /** @description Your name for this customer. No two Principals can share one. */
      client_customer_ref?: string
      step_up?: components['schemas']['StepUpContact']
      metadata?: components['schemas']['Metadata']
    }
    /** @description Something that an agent is meant to do. Onboarding takes any text, so any text can come back. */
    DeclaredCapability: 'PURCHASE' | 'SUBSCRIPTION' | 'REFUND_REQUEST' | 'BALANCE_INQUIRY' | 'TRANSFER' | (string & {})
    /** @description A new agent, as the Client describes it. */
    PrincipalAgentRequest: {
      /** @description What people see the agent called. */
      name: string
      /** @description The agent's Program. It can be left out only if the Principal has a single one. */
      program_id?: components['schemas']['ProgramId']
      /**
       * @description What the agent is meant to do. Any text is allowed here, unlike in `createAgent`.
       * @default [
       *       "PURCHASE"
       *     ]
       */
      capabilities?: components['schemas']['DeclaredCapability'][]
      /** @description The agent's id in your own system. */
      external_agent_ref?: string
      metadata?: components['schemas']['Metadata']
    }
    /**
     * @description A way to pay. Mandates spell it in lower case, authorizations in upper case.
     * @enum {string}
     */
    MandateRail: 'card' | 'crypto'
    /** @description A sum above zero in whole currency units. A decimal string keeps its exact digits; a number is fine too. */
    Amount: string | number
    /** @description An ISO 4217 currency code. */
    Currency: string
    /** @description The caps to put on an agent's spending. */
    MandateLimitsRequest: {
      /** @description The most for one payment. */
      max_amount_per_transaction: components['schemas']['Amount']
      /** @description The most for all payments of a day. */
      max_daily_amount: components['schemas']['Amount']
      /** @description The currency of both caps. */
      currency: components['schemas']['Currency']
    }
    /** @description The four digits (MCC) by which card networks class a merchant's trade. */
    MerchantCategoryCode: string
    /** @description What an agent may do on the crypto rail. The vendor names these fields; their types are our reading. */
    CryptoLimits: {
      /** @description The networks that it may use. */
      chains: string[]
      /** @description The tokens that it may send. */
      assets: string[]
      /** @description The most for one transfer. */
      max_transfer?: components['schemas']['Amount']
    }
    /**
     * Format: date-time
     * @description An RFC 3339 date and time.
     */
    Timestamp: string
    /** @description Authority that the Client gives an agent. It has a `crypto` block exactly when `rails` has `crypto`. */
    MandateGrantRequest: {
      /** @description The ways in which the agent may pay. */
      rails: components['schemas']['MandateRail'][]
      limits: components['schemas']['MandateLimitsRequest']
      /** @description The only kinds of merchant that it may pay. */
      allowed_mccs?: components['schemas']['MerchantCategoryCode'][]
      /** @description The only countries in which it may pay. */
      allowed_countries?: components['schemas']['CountryAlpha2'][]
      crypto?: components['schemas']['CryptoLimits']
      /** @description When the authority ends; if left out, in about a year. */
      valid_until?: components['schemas']['Timestamp']
    }
    /** @description A new Principal, with one agent and that agent's mandate. */
    OnboardingRequest: {
      principal: components['schemas']['PrincipalRequest']
      agent: components['schemas']['PrincipalAgentRequest']
      mandate: components['schemas']['MandateGrantRequest']
    }
    /** @description The id of a Principal. */
    PrincipalId: string
    /** @description The id of a Client, the vendor's customer. */
    ClientId: string
    /** @description The open check of a `platform_provider` Principal, else null. The vendor does not show its fields. */
    VerificationSession:
      | ({
          /** @description The check's id. */
          id?: string
          /** @description The page on which the Principal proves who they are. */
          url?: string
          /** @description How far the check has come. */
          status?: string
          /** @description When the check lapses. */
          expires_at?: components['schemas']['Timestamp']
        } & {
          [key: string]: unknown
        })
      | null
    /** @description A Principal as its registration returns it, with every field. */
    RegisteredPrincipal: {
      id: components['schemas']['PrincipalId']
      /** @description The Client that registered it. */
      client_id: components['schemas']['ClientId']
      principal_kind: components['schemas']['PrincipalKind']
      /** @description Your name for this customer, if you sent one. */
      client_customer_ref: string | null
      /** @description How far the identity check has come. The vendor shows `VERIFIED`; the spelling `PENDING` is a guess. */
      verification_status: 'VERIFIED' | 'PENDING' | (string & {})
      verification_mode: components['schemas']['VerificationMode']
      /** @description The vendor's risk class for the Principal, or null before it has one. */
      risk_tier: 'LOW' | (string & {}) | null
      /** @description The Programs that it is enrolled in. */
      programs: components['schemas']['ProgramId'][]
      /** @description Its agents. The vendor shows only an empty list; `listPrincipalAgents` has a known shape. */
      agents: (
        | string
        | {
            [key: string]: unknown
          }
      )[]
      verification_session: components['schemas']['VerificationSession']
      /** @description When it was registered. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description The id of an agent. */
    AgentId: string
    /** @description A W3C decentralized identifier, as `did:<method>:<id>`. */
    Did: string
    /** @description Whether an agent may act. The vendor says that agents can be revoked; the spelling `REVOKED` is a guess. */
    AgentStatus: 'ACTIVE' | 'SUSPENDED' | 'REVOKED' | (string & {})
    /** @description The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
    TrustLevel: 'REGISTERED' | 'VERIFIED' | 'TRUSTED' | (string & {})
    /** @description The agent's Know Your Agent trust score, or null before it has one. The formula is not published. */
    KyaScore: number | null
    /** @description An agent as the Client sees it. The runtime operations call its `name` `display_name`. */
    PrincipalAgent: {
      id: components['schemas']['AgentId']
      /** @description The Principal that it acts for. */
      principal_id: components['schemas']['PrincipalId']
      /** @description The Client of that Principal. */
      client_id?: components['schemas']['ClientId']
      /** @description The Program that it works in. */
      program_id: components['schemas']['ProgramId']
      did: components['schemas']['Did']
      /** @description What people see the agent called. */
      name: string
      status: components['schemas']['AgentStatus']
      trust_level: components['schemas']['TrustLevel']
      kya_score: components['schemas']['KyaScore']
      /** @description When it was registered. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description The id of a mandate. */
    MandateId: string
    /** @description Whether a mandate is in force. The vendor shows `ACTIVE`; `EXPIRED` and `REVOKED` are guesses. */
    MandateStatus: 'ACTIVE' | 'EXPIRED' | 'REVOKED' | (string & {})
    /** @description A sum in a reply, in whole currency units. The vendor shows numbers, and allows decimal strings. */
    ReportedAmount: number | string
    /** @description The caps on an agent's spending. */
    MandateLimits: {
      /** @description The most for one payment. */
      max_amount_per_transaction: components['schemas']['ReportedAmount']
      /** @description The most for all payments of a day. */
      max_daily_amount: components['schemas']['ReportedAmount']
      /** @description The currency of both caps. */
      currency: components['schemas']['Currency']
    }
    /** @description A SHA-256 fingerprint of the mandate. What exactly is hashed is not published. */
    MandateHash: string
    /** @description A mandate as the Client sees it. The runtime operations show the same limits as top-level fields. */
    MandateGrant: {
      id: components['schemas']['MandateId']
      /** @description The agent that holds it. */
      agent_id: components['schemas']['AgentId']
      /** @description That agent's Program. */
      program_id: components['schemas']['ProgramId']
      status: components['schemas']['MandateStatus']
      /** @description The ways in which the agent may pay. */
      rails: components['schemas']['MandateRail'][]
      limits: components['schemas']['MandateLimits']
      mandate_hash: components['schemas']['MandateHash']
      /** @description When the authority ends. */
      valid_until: components['schemas']['Timestamp']
      /** @description When it was granted. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description The three things that onboarding made. */
    Onboarding: {
      principal: components['schemas']['RegisteredPrincipal']
      agent: components['schemas']['PrincipalAgent']
      mandate: components['schemas']['MandateGrant']
    }
    /** @description The body of a failed request. */
    ErrorResponse: {
      /** @description The name of the failure. The vendor publishes only some of them. */
      error: 'validation_error' | 'idempotency_key_reuse' | 'sandbox_only' | (string & {})
      /** @description The failure in words. */
      message: string
      /** @description The reply's HTTP status once more. */
      status: number
      /** @description Identifies this exchange to the vendor's support. */
      request_id: string
    }
    /** @description A person or merchant on whose behalf agents spend. */
    Principal: {
      id: components['schemas']['PrincipalId']
      /** @description The Client that registered it. */
      client_id?: components['schemas']['ClientId']
      principal_kind: components['schemas']['PrincipalKind']
      /** @description Your name for this customer, if you sent one. */
      client_customer_ref: string | null
      /** @description How far the identity check has come. The vendor shows `VERIFIED`; the spelling `PENDING` is a guess. */
      verification_status: 'VERIFIED' | 'PENDING' | (string & {})
      verification_mode?: components['schemas']['VerificationMode']
      /** @description The vendor's risk class for the Principal, or null before it has one. */
      risk_tier: 'LOW' | (string & {}) | null
      /** @description The Programs that it is enrolled in. */
      programs?: components['schemas']['ProgramId'][]
      /** @description Its agents. The vendor shows only an empty list; `listPrincipalAgents` has a known shape. */
      agents?: (
        | string
        | {
            [key: string]: unknown
          }
      )[]
      verification_session?: components['schemas']['VerificationSession']
      /** @description When it was registered. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description A Program for a Principal to join. */
    EnrollmentRequest: {
      /** @description One of your Programs. */
      program_id: components['schemas']['ProgramId']
    }
    /** @description Where a Principal is enrolled. */
    Enrollment: {
      principal_id: components['schemas']['PrincipalId']
      /** @description All its Programs, the earlier ones included. */
      programs: components['schemas']['ProgramId'][]
    }
    /** @description An agent in the Client's list, where fewer fields are certain. */
    PrincipalAgentSummary: {
      id: components['schemas']['AgentId']
      /** @description The Principal that it acts for. */
      principal_id?: components['schemas']['PrincipalId']
      /** @description The Client of that Principal. */
      client_id?: components['schemas']['ClientId']
      /** @description The Program that it works in. */
      program_id?: components['schemas']['ProgramId']
      did?: components['schemas']['Did']
      /** @description What people see the agent called. */
      name: string
      status: components['schemas']['AgentStatus']
      trust_level: components['schemas']['TrustLevel']
      kya_score: components['schemas']['KyaScore']
      /** @description When it was registered. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description All the agents of one Principal. */
    PrincipalAgentList: {
      principal_id: components['schemas']['PrincipalId']
      /** @description The agents. */
      agents: components['schemas']['PrincipalAgentSummary'][]
      /** @description How many there are. */
      count: number
    }
    /** @description A Principal's key to the vendor's sandbox. */
    SandboxKey: {
      principal_id: components['schemas']['PrincipalId']
      /** @description The Principal key. Store it now, since no later reply has it. */
      api_key: string
      /** @description The environment in which the key works. */
      env: 'sandbox' | (string & {})
      /** @description A note on how to use the key. */
      message: string
    }
    /** @description A three-letter ISO 3166-1 country code. */
    CountryAlpha3: string
    /** @description The agent's own account of why it is paying. */
    IntentContext: {
      /** @description The kind of action. */
      intent_type: 'PURCHASE' | (string & {})
      /** @description Names the task that the payment serves. */
      task_reference: string
      /** @description How the agent came to this choice, in brief. */
      reasoning_summary?: string
      /** @description How sure the agent is. The vendor shows a fraction, and states no range. */
      confidence?: number
      /** @description How many other options it weighed. */
      alternatives_considered?: number
    }
    /** @description The details of a crypto payment. The vendor names no field; these mirror a mandate's crypto lists. */
    CryptoTransfer: {
      /** @description The network to send on. */
      chain?: string
      /** @description The token to send. */
      asset?: string
      /** @description The receiving address. */
      counterparty?: string
    } & {
      [key: string]: unknown
    }
    /**
     * @description A payment that an agent wants to make. Name the agent by `agent_id`, `agent_did` or both. The `CRYPTO` rail needs
     *     a `crypto` block.
     */
    AuthorizationRequest: {
      /** @description The paying agent, by its id. */
      agent_id?: components['schemas']['AgentId']
      /** @description The paying agent, by its DID. */
      agent_did?: components['schemas']['Did']
      /** @description The sum to pay. */
      amount: components['schemas']['Amount']
      /**
       * @description The currency of `amount`.
       * @default USD
       */
      currency?: components['schemas']['Currency']
      mcc?: components['schemas']['MerchantCategoryCode']
      /** @description What the merchant is called. */
      merchant_name?: string
      /** @description An id for the merchant. */
      merchant_id?: string
      /** @description Where the payment is made. It has three letters here, though a mandate's lists have two. */
      country?: components['schemas']['CountryAlpha3']
      intent_context: components['schemas']['IntentContext']
      /**
       * @description The way to pay.
       * @default CARD
       * @enum {string}
       */
      rail?: 'CARD' | 'CRYPTO'
      crypto?: components['schemas']['CryptoTransfer']
      /** @description Names one intended payment, so that sending it again authorizes nothing more. */
      idempotency_key?: string
    } & (
      | {
          /** @description The paying agent, by its id. */
          agent_id: components['schemas']['AgentId']
        }
      | {
          /** @description The paying agent, by its DID. */
          agent_did: components['schemas']['Did']
        }
    )
    /** @description The id of a decision in the log. */
    AuthorizationId: string
    /**
     * @description The verdict on a payment. `STEP_UP` asks for further confirmation before it may go ahead.
     * @enum {string}
     */
    Decision: 'APPROVE' | 'DECLINE' | 'STEP_UP'
    /** @description The grounds for a verdict; empty when nothing stood out. The vendor publishes no list of them. */
    ReasonCodes: string[]
    /** @description What the risk checks found. */
    RiskAssessment: {
      /** @description How risky the payment looks; higher is worse. */
      score: number
      reason_codes: components['schemas']['ReasonCodes']
      /** @description A short code for the outcome. The vendor shows `00` on an approval. */
      condition_code: '00' | (string & {})
      /** @description Whether the pace of spending stood out. */
      velocity_indicator: boolean
      /** @description How grave the worst finding is. */
      highest_severity: 'NONE' | (string & {})
    }
    /** @description The verdict on a payment, with the figures behind it. */
    AuthorizationResult: {
      authorization_id: components['schemas']['AuthorizationId']
      decision: components['schemas']['Decision']
      reason_codes: components['schemas']['ReasonCodes']
      /** @description The grounds in words; empty if there are none. */
      reason_detail: string
      /** @description The agent that asked. */
      agent_id: components['schemas']['AgentId']
      /** @description The mandate that the payment was held to, or null if none applied. */
      mandate_id: string | null
      kya_score: components['schemas']['KyaScore']
      trust_level: components['schemas']['TrustLevel']
      /** @description How risky the payment looks; higher is worse. */
      risk_score: number
      risk_assessment: components['schemas']['RiskAssessment']
      /** @description The sum spent so far today. */
      daily_amount_used: components['schemas']['ReportedAmount']
      /** @description The number of payments so far today. */
      daily_count_used: number
      /** @description Whether the request explained its intent. */
      intent_context_provided: boolean
      /** @description How far the intent departs from the agent's usual behaviour. */
      intent_anomaly_score: number
      /** @description Whether that departure tripped the anomaly gate. */
      intent_anomaly_triggered: boolean
      /** @description Whether a cognitive limit applies. The vendor does not define it; we read it as a tightening of caps. */
      cognitive_limit_active: boolean
      /** @description The factor of that limit; 1 while it is off. */
      cognitive_limit_multiplier: number
      /** @description The milliseconds that deciding took. */
      processing_time_ms: number
    }
    /** @description A verdict as the log keeps it. It never changes. */
    Authorization: {
      id: components['schemas']['AuthorizationId']
      /** @description The agent that asked. */
      agent_id: components['schemas']['AgentId']
      /** @description The mandate that the payment was held to, or null if none applied. */
      mandate_id: string | null
      /** @description The sum that it asked for. */
      amount: components['schemas']['ReportedAmount']
      /** @description The currency of `amount`. */
      currency: components['schemas']['Currency']
      /** @description The merchant's category code, if known. */
      mcc: string | null
      /** @description The merchant's id, if known. */
      merchant_id: string | null
      /** @description The three-letter country code, if known. */
      country: string | null
      decision: components['schemas']['Decision']
      reason_codes: components['schemas']['ReasonCodes']
      kya_score: components['schemas']['KyaScore']
      trust_level: components['schemas']['TrustLevel']
      /** @description The milliseconds that deciding took. */
      processing_time_ms: number
      /** @description When it was decided. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description A logged verdict in a list, where fewer fields are certain. */
    AuthorizationSummary: {
      id: components['schemas']['AuthorizationId']
      /** @description The agent that asked. */
      agent_id?: components['schemas']['AgentId']
      /** @description The mandate that the payment was held to, or null if none applied. */
      mandate_id?: string | null
      /** @description The sum that it asked for. */
      amount: components['schemas']['ReportedAmount']
      /** @description The currency of `amount`. */
      currency: components['schemas']['Currency']
      /** @description The merchant's category code, if known. */
      mcc?: string | null
      /** @description The merchant's id, if known. */
      merchant_id?: string | null
      /** @description The three-letter country code, if known. */
      country?: string | null
      decision: components['schemas']['Decision']
      reason_codes?: components['schemas']['ReasonCodes']
      kya_score?: components['schemas']['KyaScore']
      trust_level?: components['schemas']['TrustLevel']
      /** @description The milliseconds that deciding took. */
      processing_time_ms?: number
      /** @description When it was decided. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description Fetches the next page; null on the last one. */
    NextCursor: string | null
    /** @description One page of an agent's log, starting with the most recent. */
    AuthorizationPage: {
      /** @description The verdicts on this page. */
      items: components['schemas']['AuthorizationSummary'][]
      next_cursor: components['schemas']['NextCursor']
    }
    /** @description An agent in a list or after a change of status, where fewer fields are certain. */
    AgentSummary: {
      id: components['schemas']['AgentId']
      did?: components['schemas']['Did']
      /** @description The part of `did` between its first two colons. */
      did_method?: 'key' | (string & {})
      /** @description What people see the agent called. */
      display_name: string
      /** @description The Principal that it acts for. */
      principal_id?: components['schemas']['PrincipalId']
      status: components['schemas']['AgentStatus']
      trust_level: components['schemas']['TrustLevel']
      /** @description What the agent is meant to do. */
      capabilities?: components['schemas']['DeclaredCapability'][]
      /** @description How many payments it has attempted. */
      total_transactions?: number
      /** @description The share of those that were declined, as a fraction. */
      decline_rate?: number
      /** @description When it was registered. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description One page of agents. */
    AgentPage: {
      /** @description The agents on this page. */
      agents: components['schemas']['AgentSummary'][]
      /** @description How many agents match, over all pages. */
      total: number
      /** @description This page's number. */
      page: number
      /** @description The most agents that a page holds. */
      page_size: number
    }
    /**
     * @description A kind of action that an agent can be registered for at runtime.
     * @enum {string}
     */
    Capability: 'PURCHASE' | 'SUBSCRIPTION' | 'REFUND_REQUEST' | 'BALANCE_INQUIRY' | 'TRANSFER'
    /** @description The agent's public key as a JSON Web Key (RFC 7517). The vendor's Verifiable Intent feature needs one. */
    PublicKeyJwk: {
      /** @description The family of the key. */
      kty: 'EC' | 'OKP' | 'RSA' | (string & {})
      /** @description A name for the key. */
      kid?: string
      /** @description The algorithm that the key is meant for. */
      alg?: string
      /** @description The curve of an `EC` or `OKP` key. */
      crv?: string
      /** @description The x coordinate of an `EC` key or the whole `OKP` key, in base64url. */
      x?: string
      /** @description The y coordinate of an `EC` key, in base64url. */
      y?: string
      /** @description The modulus of an `RSA` key, in base64url. */
      n?: string
      /** @description The exponent of an `RSA` key, in base64url. */
      e?: string
    } & {
      [key: string]: unknown
    }
    /** @description A new agent, as its Principal describes it. `public_key_jwk` and `registration_proof` come as a pair. */
    AgentRequest: {
      /** @description What people see the agent called. */
      display_name: string
      /** @description What the agent is meant to do. */
      capabilities: components['schemas']['Capability'][]
      /** @description If sent, it has to be the caller. */
      principal_id?: components['schemas']['PrincipalId']
      /** @description The DID of the agent. Without one, the vendor makes a `did:key`. */
      did?: components['schemas']['Did']
      public_key_jwk?: components['schemas']['PublicKeyJwk']
      /** @description Shows that the agent holds the private half of `public_key_jwk`. Its format is not published. */
      registration_proof?: string
    }
    /** @description Software that spends on a Principal's behalf. */
    Agent: {
      id: components['schemas']['AgentId']
      did?: components['schemas']['Did']
      /** @description The part of `did` between its first two colons. */
      did_method?: 'key' | (string & {})
      /** @description What people see the agent called. */
      display_name: string
      /** @description The Principal that it acts for. */
      principal_id?: components['schemas']['PrincipalId']
      status: components['schemas']['AgentStatus']
      trust_level: components['schemas']['TrustLevel']
      /** @description What the agent is meant to do. */
      capabilities: components['schemas']['DeclaredCapability'][]
      /** @description How many payments it has attempted. */
      total_transactions: number
      /** @description The share of those that were declined, as a fraction. */
      decline_rate: number
      /** @description When it was registered. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description One condition of a promotion. */
    PromotionCriterion: {
      /** @description The figure that the level asks for. */
      required: number
      /** @description The agent's own figure, or null before it has one. */
      actual: number | null
      /** @description Whether the condition holds. */
      met: boolean
    }
    /** @description An agent's track record, and how near it is to the next trust level. */
    AgentMetrics: {
      agent_id: components['schemas']['AgentId']
      trust_level: components['schemas']['TrustLevel']
      /** @description How many payments it has attempted. */
      total_transactions: number
      /** @description How many were approved. */
      successful_transactions: number
      /** @description How many were declined. */
      declined_transactions: number
      /** @description The declined share, as a fraction. */
      decline_rate: number
      /** @description The share of disputes that were headed off, or null with none to count. The vendor does not define it. */
      dispute_deflection_rate: number | null
      /** @description Whether it qualifies for the next level. */
      trust_promotion_eligible: boolean
      /** @description The level that it would rise to, or null at the top. */
      next_trust_level: 'REGISTERED' | 'VERIFIED' | 'TRUSTED' | (string & {}) | null
      /** @description The conditions of that level, keyed by name, such as `min_successful_txns`. */
      promotion_criteria: {
        [key: string]: components['schemas']['PromotionCriterion']
      } | null
    }
    /** @description A change of an agent's status. */
    AgentStatusRequest: {
      status: components['schemas']['AgentStatus']
      /** @description Why you are changing it. */
      reason: string
    }
    /** @description A sum above zero in whole currency units, with two decimal places at most, as a string or a number. */
    TwoDecimalAmount: string | number
    /** @description Authority that a Principal gives one of its agents. */
    MandateRequest: {
      /** @description One of the caller's agents. */
      agent_id: components['schemas']['AgentId']
      /** @description When the authority ends. */
      valid_until: components['schemas']['Timestamp']
      /** @description The most for one payment. */
      max_amount_per_transaction: components['schemas']['TwoDecimalAmount']
      /**
       * @description The currency of the caps.
       * @default USD
       */
      currency?: components['schemas']['Currency']
      /** @description The most for all payments of a day. */
      max_daily_amount?: components['schemas']['Amount']
      /** @description The most for all payments of a month. */
      max_monthly_amount?: components['schemas']['Amount']
      /** @description The only kinds of merchant that the agent may pay. */
      allowed_mccs?: components['schemas']['MerchantCategoryCode'][]
      /** @description Kinds of merchant that it may never pay. */
      blocked_mccs?: components['schemas']['MerchantCategoryCode'][]
      /** @description The only countries in which it may pay. */
      allowed_countries?: components['schemas']['CountryAlpha2'][]
      /** @description Countries in which it may never pay. */
      blocked_countries?: components['schemas']['CountryAlpha2'][]
      /** @description On the crypto rail, the networks that it may use. */
      allowed_chains?: string[]
      /** @description On the crypto rail, the tokens that it may send. */
      allowed_assets?: string[]
      /** @description On the crypto rail, whom it may send to. */
      allowed_counterparties?: string[]
    }
    /** @description A sum in a reply, in whole currency units, or null where none was set. */
    NullableAmount: number | string | null
    /** @description An agent's authority to spend, with its limits. */
    Mandate: {
      id: components['schemas']['MandateId']
      /** @description The agent that holds it. */
      agent_id: components['schemas']['AgentId']
      /** @description The Principal whose money it is. */
      principal_id?: components['schemas']['PrincipalId']
      status: components['schemas']['MandateStatus']
      /** @description When the authority begins. */
      valid_from?: components['schemas']['Timestamp']
      /** @description When it ends. */
      valid_until: components['schemas']['Timestamp']
      /** @description The most for one payment. */
      max_amount_per_transaction: components['schemas']['ReportedAmount']
      /** @description The currency of the caps. */
      currency: components['schemas']['Currency']
      /** @description The most for all payments of a day. */
      max_daily_amount?: components['schemas']['NullableAmount']
      /** @description The most for all payments of a month. */
      max_monthly_amount?: components['schemas']['NullableAmount']
      /** @description The only kinds of merchant that the agent may pay. */
      allowed_mccs?: components['schemas']['MerchantCategoryCode'][] | null
      /** @description Kinds of merchant that it may never pay. */
      blocked_mccs?: components['schemas']['MerchantCategoryCode'][] | null
      /** @description The only countries in which it may pay. */
      allowed_countries?: components['schemas']['CountryAlpha2'][] | null
      /** @description Countries in which it may never pay. */
      blocked_countries?: components['schemas']['CountryAlpha2'][] | null
      /** @description On the crypto rail, the networks that it may use. */
      allowed_chains?: string[] | null
      /** @description On the crypto rail, the tokens that it may send. */
      allowed_assets?: string[] | null
      /** @description On the crypto rail, whom it may send to. */
      allowed_counterparties?: string[] | null
      mandate_hash?: components['schemas']['MandateHash']
      /** @description When it was made. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description A mandate in a list, where fewer fields are certain. */
    MandateSummary: {
      id: components['schemas']['MandateId']
      /** @description The agent that holds it. */
      agent_id?: components['schemas']['AgentId']
      /** @description The Principal whose money it is. */
      principal_id?: components['schemas']['PrincipalId']
      status: components['schemas']['MandateStatus']
      /** @description When the authority begins. */
      valid_from?: components['schemas']['Timestamp']
      /** @description When it ends. */
      valid_until?: components['schemas']['Timestamp']
      /** @description The most for one payment. */
      max_amount_per_transaction: components['schemas']['ReportedAmount']
      /** @description The currency of the caps. */
      currency: components['schemas']['Currency']
      /** @description The most for all payments of a day. */
      max_daily_amount?: components['schemas']['NullableAmount']
      /** @description The most for all payments of a month. */
      max_monthly_amount?: components['schemas']['NullableAmount']
      /** @description The only kinds of merchant that the agent may pay. */
      allowed_mccs?: components['schemas']['MerchantCategoryCode'][] | null
      /** @description Kinds of merchant that it may never pay. */
      blocked_mccs?: components['schemas']['MerchantCategoryCode'][] | null
      /** @description The only countries in which it may pay. */
      allowed_countries?: components['schemas']['CountryAlpha2'][] | null
      /** @description Countries in which it may never pay. */
      blocked_countries?: components['schemas']['CountryAlpha2'][] | null
      /** @description On the crypto rail, the networks that it may use. */
      allowed_chains?: string[] | null
      /** @description On the crypto rail, the tokens that it may send. */
      allowed_assets?: string[] | null
      /** @description On the crypto rail, whom it may send to. */
      allowed_counterparties?: string[] | null
      mandate_hash?: components['schemas']['MandateHash']
      /** @description When it was made. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description The mandates of one agent. */
    MandateList: {
      /** @description The mandates. */
      mandates: components['schemas']['MandateSummary'][]
      /** @description How many there are. */
      total: number
    }
    /** @description The id of a webhook. */
    WebhookId: string
    /**
     * Format: uri
     * @description Where events are posted. It has to use HTTPS and be reachable from the internet.
     */
    WebhookUrl: string
    /**
     * @description The name of an event, or `*` for every event.
     * @enum {string}
     */
    EventFilter:
      | 'gate.fired'
      | 'kya.zone.red'
      | 'kya.zone.critical'
      | 'session.terminate'
      | 'authorization.decline'
      | 'trust.promotion'
      | 'step_up.created'
      | '*'
    /** @description A webhook in a list, where fewer fields are certain. */
    WebhookSummary: {
      id: components['schemas']['WebhookId']
      url: components['schemas']['WebhookUrl']
      /** @description The events that it receives. */
      event_types?: components['schemas']['EventFilter'][]
      /** @description Your note, if you left one. */
      description?: string | null
      /** @description Whether events are delivered. */
      active: boolean
      /** @description How many deliveries in a row have failed. */
      consecutive_failures?: number
      /**
       * Format: date-time
       * @description When an event was last sent, if ever.
       */
      last_delivery_at?: string | null
      /** @description The HTTP status of your latest answer, if any. */
      last_status_code: number | null
      /** @description When it was registered. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description One page of webhooks. */
    WebhookPage: {
      /** @description The webhooks on this page. */
      items: components['schemas']['WebhookSummary'][]
      next_cursor: components['schemas']['NextCursor']
    }
    /** @description A new webhook. */
    WebhookRequest: {
      url: components['schemas']['WebhookUrl']
      /** @description The events to receive. */
      event_types: components['schemas']['EventFilter'][]
      /** @description A note for yourself. */
      description?: string
    }
    /** @description A URL that receives events. */
    Webhook: {
      id: components['schemas']['WebhookId']
      url: components['schemas']['WebhookUrl']
      /** @description The events that it receives. */
      event_types: components['schemas']['EventFilter'][]
      /** @description Your note, if you left one. */
      description?: string | null
      /** @description Whether events are delivered. */
      active: boolean
      /** @description How many deliveries in a row have failed. */
      consecutive_failures: number
      /**
       * Format: date-time
       * @description When an event was last sent, if ever.
       */
      last_delivery_at?: string | null
      /** @description The HTTP status of your latest answer, if any. */
      last_status_code?: number | null
      /** @description When it was registered. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description A new webhook and its secret. */
    WebhookRegistration: {
      webhook: components['schemas']['Webhook']
      /** @description The key of `X-Mandate-Signature`. Store it now, since no later reply has it. */
      signing_secret: string
    }
    /** @description Identifies an event. A retry has the same id, so it serves to drop repeats. */
    EventId: string
    /**
     * Format: date-time
     * @description When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`.
     */
    EventTimestamp: string
    /** @description True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
    TestFlag: boolean
    /** @description The agent concerned. In a sample it is made up, and need not start with `agt_`. */
    EventAgentId: string
    /** @description What tripped the anomaly gate. The documented fields are those of the vendor's sample. */
    GateFiredData: {
      agent_id?: components['schemas']['EventAgentId']
      decision?: components['schemas']['Decision']
      /** @description How unusual the agent's behaviour was. */
      anomaly_score?: number
      /** @description The payment on which the gate fired. */
      authorization_id?: string
      test?: components['schemas']['TestFlag']
    } & {
      [key: string]: unknown
    }
    /** @description The body of `gate.fired`. */
    GateFiredEvent: {
      id: components['schemas']['EventId']
      /**
       * @description The event's name.
       * @constant
       */
      event: 'gate.fired'
      timestamp: components['schemas']['EventTimestamp']
      test?: components['schemas']['TestFlag']
      data: components['schemas']['GateFiredData']
    }
    /** @description The fall of an agent's trust score. The vendor shows no field of it. */
    KyaZoneData: {
      agent_id?: components['schemas']['EventAgentId']
      kya_score?: components['schemas']['KyaScore']
      /** @description The zone that the score is in now. */
      zone?: string
      /** @description The zone that it left, if it had a score. */
      previous_zone?: string | null
      test?: components['schemas']['TestFlag']
    } & {
      [key: string]: unknown
    }
    /** @description The body of `kya.zone.red`. */
    KyaZoneRedEvent: {
      id: components['schemas']['EventId']
      /**
       * @description The event's name.
       * @constant
       */
      event: 'kya.zone.red'
      timestamp: components['schemas']['EventTimestamp']
      test?: components['schemas']['TestFlag']
      data: components['schemas']['KyaZoneData']
    }
    /** @description The body of `kya.zone.critical`. */
    KyaZoneCriticalEvent: {
      id: components['schemas']['EventId']
      /**
       * @description The event's name.
       * @constant
       */
      event: 'kya.zone.critical'
      timestamp: components['schemas']['EventTimestamp']
      test?: components['schemas']['TestFlag']
      data: components['schemas']['KyaZoneData']
    }
    /** @description The end of an agent's session. The vendor shows no field of it. */
    SessionTerminateData: {
      agent_id?: components['schemas']['EventAgentId']
      /** @description The session concerned. */
      session_id?: string
      /** @description Why it has to end. */
      reason?: string
      test?: components['schemas']['TestFlag']
    } & {
      [key: string]: unknown
    }
    /** @description The body of `session.terminate`. */
    SessionTerminateEvent: {
      id: components['schemas']['EventId']
      /**
       * @description The event's name.
       * @constant
       */
      event: 'session.terminate'
      timestamp: components['schemas']['EventTimestamp']
      test?: components['schemas']['TestFlag']
      data: components['schemas']['SessionTerminateData']
    }
    /** @description A declined payment. The vendor shows no field of it. */
    AuthorizationDeclineData: {
      /** @description The verdict's id in the log. */
      authorization_id?: string
      agent_id?: components['schemas']['EventAgentId']
      /** @description The mandate that it was held to, if any. */
      mandate_id?: string | null
      /** @description The sum that was refused. */
      amount?: components['schemas']['ReportedAmount']
      currency?: components['schemas']['Currency']
      decision?: components['schemas']['Decision']
      reason_codes?: components['schemas']['ReasonCodes']
      /** @description The grounds in words. */
      reason_detail?: string
      test?: components['schemas']['TestFlag']
    } & {
      [key: string]: unknown
    }
    /** @description The body of `authorization.decline`. */
    AuthorizationDeclineEvent: {
      id: components['schemas']['EventId']
      /**
       * @description The event's name.
       * @constant
       */
      event: 'authorization.decline'
      timestamp: components['schemas']['EventTimestamp']
      test?: components['schemas']['TestFlag']
      data: components['schemas']['AuthorizationDeclineData']
    }
    /** @description An agent's rise in trust. The vendor shows no field of it. */
    TrustPromotionData: {
      agent_id?: components['schemas']['EventAgentId']
      /** @description The level that it had. */
      previous_trust_level?: components['schemas']['TrustLevel']
      /** @description The level that it has now. */
      trust_level?: components['schemas']['TrustLevel']
      test?: components['schemas']['TestFlag']
    } & {
      [key: string]: unknown
    }
    /** @description The body of `trust.promotion`. */
    TrustPromotionEvent: {
      id: components['schemas']['EventId']
      /**
       * @description The event's name.
       * @constant
       */
      event: 'trust.promotion'
      timestamp: components['schemas']['EventTimestamp']
      test?: components['schemas']['TestFlag']
      data: components['schemas']['TrustPromotionData']
    }
    /** @description A payment that waits for confirmation. The vendor shows no field of it. */
    StepUpCreatedData: {
      /** @description The verdict's id in the log. */
      authorization_id?: string
      agent_id?: components['schemas']['EventAgentId']
      /** @description The sum to confirm. */
      amount?: components['schemas']['ReportedAmount']
      currency?: components['schemas']['Currency']
      reason_codes?: components['schemas']['ReasonCodes']
      /** @description How the Principal is asked. */
      method?: 'sms' | 'email' | (string & {}) | null
      test?: components['schemas']['TestFlag']
    } & {
      [key: string]: unknown
    }
    /** @description The body of `step_up.created`. */
    StepUpCreatedEvent: {
      id: components['schemas']['EventId']
      /**
       * @description The event's name.
       * @constant
       */
      event: 'step_up.created'
      timestamp: components['schemas']['EventTimestamp']
      test?: components['schemas']['TestFlag']
      data: components['schemas']['StepUpCreatedData']
    }
    /** @description The body of any event. `event` tells which. */
    AnyEvent:
      | components['schemas']['GateFiredEvent']
      | components['schemas']['KyaZoneRedEvent']
      | components['schemas']['KyaZoneCriticalEvent']
      | components['schemas']['SessionTerminateEvent']
      | components['schemas']['AuthorizationDeclineEvent']
      | components['schemas']['TrustPromotionEvent']
      | components['schemas']['StepUpCreatedEvent']
    /**
     * @description The name of an event.
     * @enum {string}
     */
    EventType:
      | 'gate.fired'
      | 'kya.zone.red'
      | 'kya.zone.critical'
      | 'session.terminate'
      | 'authorization.decline'
      | 'trust.promotion'
      | 'step_up.created'
    /** @description One event, explained. */
    EventTypeInfo: {
      type: components['schemas']['EventType']
      /** @description When it is sent. */
      description: string
      /** @description Made-up details of such an event, without the envelope of a delivery. */
      sample_payload: {
        [key: string]: unknown
      }
    }
    /** @description The events that a webhook can receive. */
    EventTypeList: {
      /** @description One entry for each event. */
      event_types: components['schemas']['EventTypeInfo'][]
      /** @description A note on subscribing with `*`. */
      wildcard: string
    }
    /** @description Changes to a webhook. What you leave out stays as it is; leaving out everything gets a 400. */
    WebhookUpdateRequest: {
      url?: components['schemas']['WebhookUrl']
      /** @description The events to receive from now on, in place of the earlier list. */
      event_types?: components['schemas']['EventFilter'][]
      /** @description Switches delivery on or off. Switching it on zeroes `consecutive_failures`. */
      active?: boolean
      /** @description A note for yourself. */
      description?: string
    }
    /** @description Confirms that a test event went out. */
    TestEventReceipt: {
      /** @description What became of the event. */
      status: 'sent' | (string & {})
      event_type: components['schemas']['EventType']
      /** @description The same in words. */
      message: string
    }
    /** @description Thresholds by name. The vendor has more than it lists, and any of them may be absent. */
    Thresholds: {
      /** @description The score at which a payment gets `STEP_UP`. */
      authorize_step_up_threshold?: number
      /** @description The risk score at which a payment is declined outright. */
      risk_score_hard_decline?: number
      /** @description The trust score at which the green zone starts. */
      cts_green_threshold?: number
      /** @description The boundary of the amber zone. */
      cts_amber_threshold?: number
      /** @description The boundary of the red zone. */
      cts_red_threshold?: number
      /** @description The approved payments that `VERIFIED` asks for. */
      verified_min_successful_txns?: number
      /** @description The approved payments that `TRUSTED` asks for. */
      trusted_min_successful_txns?: number
    } & {
      [key: string]: unknown
    }
    /** @description The thresholds in force, and where they come from. */
    ThresholdSettings: {
      /** @description What applies: your value where you set one, else the platform's. */
      thresholds: components['schemas']['Thresholds']
      /** @description The values that you set. */
      overrides: components['schemas']['Thresholds']
      /** @description What would apply without them. */
      platform_defaults: components['schemas']['Thresholds']
    }
    /**
     * @description The thresholds to change. Null takes one back to the platform's value; an empty object gets a 400. The vendor
     *     names only some thresholds, so others are allowed, and it states no ranges.
     */
    ThresholdsRequest: {
      /** @description The score at which a payment gets `STEP_UP`. */
      authorize_step_up_threshold?: number | null
      /** @description The risk score at which a payment is declined outright. */
      risk_score_hard_decline?: number | null
      /** @description The trust score at which the green zone starts. It has to lie above amber's. */
      cts_green_threshold?: number | null
      /** @description The boundary of the amber zone, between green's and red's. The field's name is a guess. */
      cts_amber_threshold?: number | null
      /** @description The boundary of the red zone, below amber's. The field's name is a guess. */
      cts_red_threshold?: number | null
      /** @description The approved payments that `VERIFIED` asks for. */
      verified_min_successful_txns?: number | null
      /** @description The approved payments that `TRUSTED` asks for. The field's name is a guess. */
      trusted_min_successful_txns?: number | null
    } & {
      [key: string]: unknown
    }
    /** @description Confirms a change of thresholds. */
    ThresholdsUpdate: {
      /** @description What was done. */
      status: 'updated' | (string & {})
      /** @description The names of the thresholds that changed. */
      fields_changed: string[]
      /** @description What applies now. */
      effective_thresholds: components['schemas']['Thresholds']
    }
    /** @description Confirms that no override is left. */
    ThresholdsReset: {
      /** @description What was done. */
      status: 'reset' | (string & {})
      /** @description The same in words. */
      message: string
    }
  }
  responses: {
    /** @description The credential is absent or not valid. The vendor states the status but not the code. */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The request names something of another Client or Principal. The vendor states the status but not the code. */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description An id in the path or the body names nothing. */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description Another of your Principals has this `client_customer_ref`. The vendor states the rule but not the reply. */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The request breaks a rule, or its idempotency key was first used with another body. */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description A parameter or the body breaks a rule. */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The credential is a live one (`sandbox_only`), or the Principal is another Client's (code not published). */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The agent was revoked, which we take to be final. */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description Another agent has this DID. */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description We take any 2xx to end the delivery. The vendor retries failures, on a schedule that it does not publish. */
    Acknowledged: {
      headers: {
        [name: string]: unknown
      }
      content?: never
    }
    /** @description The body names nothing to change. The vendor states the status but not the code. */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The webhook is switched off. The vendor states the rule but not the reply. */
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
        'application/json': components['schemas']['ErrorResponse']
      }
    }
  }
  parameters: {
    /**
     * @description Names one intended request, so that sending it again creates nothing more. Another body needs another key.
     * @example 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38
     */
    IdempotencyKey: string
    /**
     * @description The Principal's id, which starts with `prn_`.
     * @example prn_4b8e21c7d05a
     */
    PrincipalId: string
    /**
     * @description The agent's id, which starts with `agt_`.
     * @example agt_93d6f0a2c418
     */
    AgentId: string
    /**
     * @description The decision's id, which starts with `auth_`.
     * @example auth_d27a5c19e8b4
     */
    AuthorizationId: string
    /**
     * @description The mandate's id, which starts with `mnd_`.
     * @example mnd_61c0be47f3d9
     */
    MandateId: string
    /**
     * @description The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
     *     by the body's `id`.
     * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
     */
    WebhookSignature: string
    /**
     * @description The event's name. The signature does not cover it, so trust the body's `event` instead.
     * @example authorization.decline
     */
    WebhookEventType: string
    /**
     * @description Which try this is, counted from 1.
     * @example 1
     */
    WebhookAttempt: number
    /**
     * @description The webhook's id, which starts with `wh_`.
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
         * @description Names one intended request, so that sending it again creates nothing more. Another body needs another key.
         * @example 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38
         */
        'Idempotency-Key'?: components['parameters']['IdempotencyKey']
      }
      path?: never
      cookie?: never
    }
    /** @description The Principal, its agent, and what that agent may spend. */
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
         *           "card"
         *         ],
         *         "limits": {
         *           "max_amount_per_transaction": "250.00",
         *           "max_daily_amount": "900.00",
         *           "currency": "USD"
         *         },
         *         "valid_until": "2036-03-31T00:00:00Z"
         *       }
         *     }
         */
        'application/json': components['schemas']['OnboardingRequest']
      }
    }
    responses: {
      /** @description All three exist, and the Principal is verified. */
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
           *           "card"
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
          'application/json': components['schemas']['Onboarding']
        }
      }
      /**
       * @description Accepted, but the vendor's provider has yet to verify the Principal. The vendor states this status, and shows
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
           *           "card"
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
          'application/json': components['schemas']['Onboarding']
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
         * @description Names one intended request, so that sending it again creates nothing more. Another body needs another key.
         * @example 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38
         */
        'Idempotency-Key'?: components['parameters']['IdempotencyKey']
      }
      path?: never
      cookie?: never
    }
    /** @description Who the customer is, and how that was or will be checked. */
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
        'application/json': components['schemas']['PrincipalRequest']
      }
    }
    responses: {
      /** @description With `client_attested`, the Principal, already verified. */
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
          'application/json': components['schemas']['RegisteredPrincipal']
        }
      }
      /** @description With `platform_provider`, the Principal and the `verification_session` that it waits for. */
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
          'application/json': components['schemas']['RegisteredPrincipal']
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
         * @description The Principal's id, which starts with `prn_`.
         * @example prn_4b8e21c7d05a
         */
        principal_id: components['parameters']['PrincipalId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The caller's record. */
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
          'application/json': components['schemas']['Principal']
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
         * @description The Principal's id, which starts with `prn_`.
         * @example prn_4b8e21c7d05a
         */
        principal_id: components['parameters']['PrincipalId']
      }
      cookie?: never
    }
    /** @description The Program to join. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "program_id": "prg_c58d2f71e4a0"
         *     }
         */
        'application/json': components['schemas']['EnrollmentRequest']
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      422: components['responses']['Invalid']
      /** @description Every Program that the Principal is in now. */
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
          'application/json': components['schemas']['Enrollment']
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
         * @description The Principal's id, which starts with `prn_`.
         * @example prn_4b8e21c7d05a
         */
        principal_id: components['parameters']['PrincipalId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The agents. */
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
          'application/json': components['schemas']['PrincipalAgentList']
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
         * @description Names one intended request, so that sending it again creates nothing more. Another body needs another key.
         * @example 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38
         */
        'Idempotency-Key'?: components['parameters']['IdempotencyKey']
      }
      path: {
        /**
         * @description The Principal's id, which starts with `prn_`.
         * @example prn_4b8e21c7d05a
         */
        principal_id: components['parameters']['PrincipalId']
      }
      cookie?: never
    }
    /** @description The agent to add. */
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
        'application/json': components['schemas']['PrincipalAgentRequest']
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      422: components['responses']['InvalidOrKeyReused']
      /** @description The agent, which has no mandate yet. */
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
          'application/json': components['schemas']['PrincipalAgent']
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
         * @description The Principal's id, which starts with `prn_`.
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
      /** @description The key, for the only time. */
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
          'application/json': components['schemas']['SandboxKey']
        }
      }
    }
  }
  grantMandate: {
    parameters: {
      query?: never
      header?: {
        /**
         * @description Names one intended request, so that sending it again creates nothing more. Another body needs another key.
         * @example 0d7c41f6-93ab-4e25-8b60-5f2a1c9e7d38
         */
        'Idempotency-Key'?: components['parameters']['IdempotencyKey']
      }
      path: {
        /**
         * @description The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    /** @description The rails and the limits. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "rails": [
         *         "card"
         *       ],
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
        'application/json': components['schemas']['MandateGrantRequest']
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['AgentRevoked']
      422: components['responses']['InvalidOrKeyReused']
      /** @description The mandate. */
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
           *         "card"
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
          'application/json': components['schemas']['MandateGrant']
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
    /** @description The payment, and why the agent wants to make it. */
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
        'application/json': components['schemas']['AuthorizationRequest']
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      422: components['responses']['InvalidOrKeyReused']
      /** @description The verdict, whichever way it went. */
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
          'application/json': components['schemas']['AuthorizationResult']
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
         * @description The decision's id, which starts with `auth_`.
         * @example auth_d27a5c19e8b4
         */
        authorization_id: components['parameters']['AuthorizationId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The log entry. */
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
          'application/json': components['schemas']['Authorization']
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
        /** @description The most entries that a page may hold. The vendor states no default and no maximum. */
        limit?: number
        /** @description The `next_cursor` of the page before. */
        cursor?: string
      }
      header?: never
      path: {
        /**
         * @description The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description One page of the log. */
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
          'application/json': components['schemas']['AuthorizationPage']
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
        /** @description Keeps only the agents in this state. */
        status?: components['schemas']['AgentStatus']
        /** @description Keeps only the agents at this level. */
        trust_level?: components['schemas']['TrustLevel']
        /** @description Which page to read, counted from 1. */
        page?: number
        /** @description The most agents that a page may hold. The vendor states no default. */
        page_size?: number
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description One page of agents. */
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
          'application/json': components['schemas']['AgentPage']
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
    /** @description The agent's name and capabilities, and optionally its own identity. */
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
        'application/json': components['schemas']['AgentRequest']
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      409: components['responses']['DidTaken']
      422: components['responses']['Invalid']
      /** @description The agent, which has no mandate yet. */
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
          'application/json': components['schemas']['Agent']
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
         * @description The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The agent as it stands. */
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
          'application/json': components['schemas']['Agent']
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
         * @description The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The track record. */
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
          'application/json': components['schemas']['AgentMetrics']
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
         * @description The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    /** @description The new status, and the reason for it. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "status": "SUSPENDED",
         *       "reason": "The studio is closed for the holidays."
         *     }
         */
        'application/json': components['schemas']['AgentStatusRequest']
      }
    }
    responses: {
      /** @description The agent with its new status. */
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
          'application/json': components['schemas']['AgentSummary']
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
    /** @description The agent, the expiry and the limits. */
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
        'application/json': components['schemas']['MandateRequest']
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['AgentRevoked']
      422: components['responses']['Invalid']
      /** @description The mandate. */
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
          'application/json': components['schemas']['Mandate']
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
         * @description The mandate's id, which starts with `mnd_`.
         * @example mnd_61c0be47f3d9
         */
        mandate_id: components['parameters']['MandateId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The mandate as it stands. */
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
          'application/json': components['schemas']['Mandate']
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
        /** @description Keeps only the mandates in this state. */
        status?: components['schemas']['MandateStatus']
      }
      header?: never
      path: {
        /**
         * @description The agent's id, which starts with `agt_`.
         * @example agt_93d6f0a2c418
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The mandates. */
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
          'application/json': components['schemas']['MandateList']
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
        /** @description The most webhooks that a page may hold. */
        limit?: number
        /** @description The `next_cursor` of the page before. */
        cursor?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description One page of webhooks. */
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
          'application/json': components['schemas']['WebhookPage']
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
    /** @description Which events to send, and where. */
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
        'application/json': components['schemas']['WebhookRequest']
      }
    }
    responses: {
      401: components['responses']['Unauthorized']
      422: components['responses']['Invalid']
      /** @description The webhook and its secret. */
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
          'application/json': components['schemas']['WebhookRegistration']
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
      /** @description The event types. */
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
          'application/json': components['schemas']['EventTypeList']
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
         * @description The webhook's id, which starts with `wh_`.
         * @example wh_08f5a3d7b26c
         */
        webhook_id: components['parameters']['WebhookId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The webhook as it stands. */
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
          'application/json': components['schemas']['Webhook']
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
         * @description The webhook's id, which starts with `wh_`.
         * @example wh_08f5a3d7b26c
         */
        webhook_id: components['parameters']['WebhookId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The webhook is gone. */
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
         * @description The webhook's id, which starts with `wh_`.
         * @example wh_08f5a3d7b26c
         */
        webhook_id: components['parameters']['WebhookId']
      }
      cookie?: never
    }
    /** @description At least one field to change. */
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
        'application/json': components['schemas']['WebhookUpdateRequest']
      }
    }
    responses: {
      /** @description The webhook after the change. */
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
          'application/json': components['schemas']['Webhook']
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
         * @description The event to imitate.
         * @example step_up.created
         */
        event_type?: components['schemas']['EventType']
      }
      header?: never
      path: {
        /**
         * @description The webhook's id, which starts with `wh_`.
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
      /** @description The event went out. The reply does not tell how your server answered. */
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
          'application/json': components['schemas']['TestEventReceipt']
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
      /** @description The thresholds. */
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
          'application/json': components['schemas']['ThresholdSettings']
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
    /** @description At least one threshold, with its new value or null. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "authorize_step_up_threshold": 0.45,
         *       "risk_score_hard_decline": 0.75
         *     }
         */
        'application/json': components['schemas']['ThresholdsRequest']
      }
    }
    responses: {
      /** @description What changed, and what applies now. */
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
          'application/json': components['schemas']['ThresholdsUpdate']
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
      /** @description No override is left. */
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
          'application/json': components['schemas']['ThresholdsReset']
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
         * @description The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * @description The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * @description Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** @description The anomaly. The vendor documents the envelope, and shows a sample of `data`. */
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
        'application/json': components['schemas']['GateFiredEvent']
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
         * @description The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * @description The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * @description Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** @description The agent's score. The envelope is documented; `data` is inferred. */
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
        'application/json': components['schemas']['KyaZoneRedEvent']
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
         * @description The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * @description The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * @description Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** @description The agent's score. The envelope is documented; `data` is inferred. */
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
        'application/json': components['schemas']['KyaZoneCriticalEvent']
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
         * @description The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * @description The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * @description Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** @description The session. The envelope is documented; `data` is inferred. */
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
        'application/json': components['schemas']['SessionTerminateEvent']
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
         * @description The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * @description The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * @description Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** @description The payment. The envelope is documented; `data` is inferred. */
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
        'application/json': components['schemas']['AuthorizationDeclineEvent']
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
         * @description The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * @description The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * @description Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** @description The promotion. The envelope is documented; `data` is inferred. */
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
        'application/json': components['schemas']['TrustPromotionEvent']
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
         * @description The hex HMAC-SHA256 of the raw body under the webhook's `signing_secret`. It holds no send time, so drop repeats
         *     by the body's `id`.
         * @example sha256=7e2b9d40c6a15f83b0e4d7a92c68f1350a9be47d2c81f6035d9a4e7b1c28f06d
         */
        'X-Mandate-Signature': components['parameters']['WebhookSignature']
        /**
         * @description The event's name. The signature does not cover it, so trust the body's `event` instead.
         * @example authorization.decline
         */
        'X-Mandate-Event': components['parameters']['WebhookEventType']
        /**
         * @description Which try this is, counted from 1.
         * @example 1
         */
        'X-Mandate-Delivery-Attempt': components['parameters']['WebhookAttempt']
      }
      path?: never
      cookie?: never
    }
    /** @description The payment. The envelope is documented; `data` is inferred. */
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
        'application/json': components['schemas']['StepUpCreatedEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
}

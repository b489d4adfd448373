onboarding:
  post:
    operationId: onboardPrincipal
    tags: [Onboarding]
    summary: Onboard a Principal with an agent and a mandate
    description: |
      Does the work of `createPrincipal`, `addPrincipalAgent` and `grantMandate` in one step: all three are made, or
      none is. Each call makes a new Principal, so use `addPrincipalAgent` for a customer's further agents.
    x-effect: spend
    x-idempotency: &idempotency { in: header, name: Idempotency-Key }
    security: &asClient
      - clientKey: []
      - accessToken: []
    parameters:
      - $ref: '../parameters.yaml#/IdempotencyKey'
    requestBody:
      description: The Principal, its agent, and what that agent may spend.
      required: true
      x-evidence: documented
      x-trial-values:
        principal: { profile: { display_name: '{name}', email: '{name}@example.com' } }
        agent: { name: '{name}' }
      content:
        application/json:
          schema: { $ref: '../schemas/onboarding.yaml#/OnboardingRequest' }
          example:
            principal: &principalRequest
              principal_kind: merchant
              program_ids: [prg_7a15e9c03b62]
              profile: { display_name: Larkspur Studio, email: accounts@example.com, country: CA }
              verification:
                type: KYB
                mode: client_attested
                attestation:
                  attested_by: reviews@example.org
                  scope: Company register and owners
                  statement: We matched the company and its owners against the register.
                  evidence_ref: review-8841
              step_up: { method: email }
            agent: { name: Supplies Buyer, capabilities: [PURCHASE] }
            mandate:
              rails: [card, crypto]
              crypto: { chains: [base], assets: [USDC], max_transfer: '100.00' }
              limits: { max_amount_per_transaction: '250.00', max_daily_amount: '900.00', currency: USD }
              valid_until: '2036-03-31T00:00:00Z'
    responses:
      '201':
        description: All three exist, and the Principal is verified.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/onboarding.yaml#/Onboarding' }
            example:
              principal: &verifiedPrincipal
                id: prn_4b8e21c7d05a
                client_id: cli_e03f6b92a7d1
                principal_kind: merchant
                client_customer_ref: null
                verification_status: VERIFIED
                verification_mode: client_attested
                risk_tier: LOW
                programs: [prg_7a15e9c03b62]
                agents: []
                verification_session: null
                created_at: '2026-09-14T08:30:12Z'
              agent: &newAgent
                id: agt_93d6f0a2c418
                principal_id: prn_4b8e21c7d05a
                client_id: cli_e03f6b92a7d1
                program_id: prg_7a15e9c03b62
                did: did:key:z6MkrW3xNq8Tb5vYd2HcJ7uFa9LpE4sGm6ZoK1iRt8XwB3nD
                name: Supplies Buyer
                status: ACTIVE
                trust_level: REGISTERED
                kya_score: null
                created_at: '2026-09-14T08:30:12Z'
              mandate: &newGrant
                id: mnd_61c0be47f3d9
                agent_id: agt_93d6f0a2c418
                program_id: prg_7a15e9c03b62
                status: ACTIVE
                rails: [card, crypto]
                limits: { max_amount_per_transaction: 250, max_daily_amount: 900, currency: USD }
                mandate_hash: sha256:4c1e8a07d95b36f2e0a7c48d1b92f65308de7a14c6b09f53e2d81a7640cb95fe
                valid_until: '2036-03-31T00:00:00Z'
                created_at: '2026-09-14T08:30:12Z'
        links: &onboardingLinks
          listPrincipalAgents:
            operationId: listPrincipalAgents
            description: List the new Principal's agents.
            parameters: { principal_id: '$response.body#/principal/id' }
          createSandboxKey:
            operationId: createSandboxKey
            description: Get a test key for the new Principal.
            parameters: { principal_id: '$response.body#/principal/id' }
          getPrincipal:
            operationId: getPrincipal
            description: Read the Principal, with its own key.
            parameters: { principal_id: '$response.body#/principal/id' }
          getAgent:
            operationId: getAgent
            description: Read the agent, with the new Principal's key.
            parameters: { agent_id: '$response.body#/agent/id' }
          getMandate:
            operationId: getMandate
            description: Read the mandate, with the new Principal's key.
            parameters: { mandate_id: '$response.body#/mandate/id' }
      '202':
        description: |
          Accepted, but the vendor's provider has yet to verify the Principal. The vendor states this status, and shows
          one body for the operation; that it fits this status too is inferred.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/onboarding.yaml#/Onboarding', x-evidence: inferred }
            example:
              principal: &pendingPrincipal
                id: prn_4b8e21c7d05a
                client_id: cli_e03f6b92a7d1
                principal_kind: merchant
                client_customer_ref: null
                verification_status: PENDING
                verification_mode: platform_provider
                risk_tier: LOW
                programs: [prg_7a15e9c03b62]
                agents: []
                verification_session: { id: vs_b62d08f4c9e7, url: 'https://verify.example.com/vs_b62d08f4c9e7' }
                created_at: '2026-09-14T08:30:12Z'
              agent: *newAgent
              mandate: *newGrant
        links: *onboardingLinks
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/CustomerRefTaken' }
      '422': { $ref: '../responses.yaml#/InvalidOrKeyReused' }

principals:
  post:
    operationId: createPrincipal
    tags: [Onboarding]
    summary: Create a Principal
    description: |
      Opens an account for one of your customers, in each Program that you name. A customer needs only one, however
      many agents they have. `verification.mode` decides between 201 and 202.
    x-effect: spend
    x-idempotency: *idempotency
    security: *asClient
    parameters:
      - $ref: '../parameters.yaml#/IdempotencyKey'
    requestBody:
      description: Who the customer is, and how that was or will be checked.
      required: true
      x-evidence: documented
      x-trial-values:
        { profile: { display_name: '{name}', email: '{name}@example.com' }, client_customer_ref: '{name}' }
      content:
        application/json:
          schema: { $ref: '../schemas/principals.yaml#/PrincipalRequest' }
          example: *principalRequest
    responses:
      '201':
        description: With `client_attested`, the Principal, already verified.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/principals.yaml#/RegisteredPrincipal' }
            example: *verifiedPrincipal
        links: &principalLinks
          listPrincipalAgents:
            operationId: listPrincipalAgents
            description: List its agents.
            parameters: { principal_id: '$response.body#/id' }
          addPrincipalAgent:
            operationId: addPrincipalAgent
            description: Give it an agent.
            parameters: { principal_id: '$response.body#/id' }
          enrollPrincipal:
            operationId: enrollPrincipal
            description: Put it in one more Program.
            parameters: { principal_id: '$response.body#/id' }
          createSandboxKey:
            operationId: createSandboxKey
            description: Get a test key for it.
            parameters: { principal_id: '$response.body#/id' }
          getPrincipal:
            operationId: getPrincipal
            description: Read it, with its own key.
            parameters: { principal_id: '$response.body#/id' }
      '202':
        description: With `platform_provider`, the Principal and the `verification_session` that it waits for.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/principals.yaml#/RegisteredPrincipal' }
            example: *pendingPrincipal
        links: *principalLinks
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/CustomerRefTaken' }
      '422': { $ref: '../responses.yaml#/InvalidOrKeyReused' }

principal:
  get:
    operationId: getPrincipal
    tags: [Onboarding]
    summary: Get a Principal
    description: |
      Lets a Principal look itself up. Unlike its neighbours, this takes the Principal's key, and any id but the
      caller's own gets a 403.
    x-effect: read
    parameters:
      - $ref: '../parameters.yaml#/PrincipalId'
    responses:
      '200':
        description: The caller's record.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/principals.yaml#/Principal' }
            example:
              id: prn_4b8e21c7d05a
              principal_kind: merchant
              verification_status: VERIFIED
              risk_tier: LOW
              client_customer_ref: customer-3307
        links:
          listPrincipalAgents:
            operationId: listPrincipalAgents
            description: List its agents, as the Client.
            parameters: { principal_id: '$response.body#/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }

programs:
  post:
    operationId: enrollPrincipal
    tags: [Onboarding]
    summary: Enroll a Principal in a Program
    description: Puts a Principal in one more of your Programs. Nothing changes if it is in that one already.
    x-effect: write
    x-repeatable: true
    security: *asClient
    parameters:
      - $ref: '../parameters.yaml#/PrincipalId'
    requestBody:
      description: The Program to join.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/principals.yaml#/EnrollmentRequest' }
          example: { program_id: prg_c58d2f71e4a0 }
    responses:
      2XX:
        description: Every Program that the Principal is in now.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/principals.yaml#/Enrollment' }
            example: { principal_id: prn_4b8e21c7d05a, programs: [prg_7a15e9c03b62, prg_c58d2f71e4a0] }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '422': { $ref: '../responses.yaml#/Invalid' }

principalAgents:
  post:
    operationId: addPrincipalAgent
    tags: [Onboarding]
    summary: Add an agent to a Principal
    description: |
      Gives one of your Principals a further agent. A Principal with a single Program passes it on to the agent; with
      none or several, `program_id` is needed. `createAgent` does the like with a Principal's key.
    x-effect: write
    x-idempotency: *idempotency
    security: *asClient
    parameters:
      - $ref: '../parameters.yaml#/PrincipalId'
      - $ref: '../parameters.yaml#/IdempotencyKey'
    requestBody:
      description: The agent to add.
      required: true
      x-evidence: documented
      x-trial-values: { name: '{name}', external_agent_ref: '{name}' }
      content:
        application/json:
          schema: { $ref: '../schemas/onboarding.yaml#/PrincipalAgentRequest' }
          example:
            name: Supplies Buyer
            program_id: prg_7a15e9c03b62
            capabilities: [PURCHASE]
            external_agent_ref: buyer-12
            metadata: { team: workshop }
    responses:
      2XX:
        description: The agent, which has no mandate yet.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/onboarding.yaml#/PrincipalAgent' }
            example: *newAgent
        links:
          grantMandate:
            operationId: grantMandate
            description: Let the agent spend.
            parameters: { agent_id: '$response.body#/id' }
          listPrincipalAgents:
            operationId: listPrincipalAgents
            description: Find it among the Principal's agents.
            parameters: { principal_id: '$response.body#/principal_id' }
          getAgent:
            operationId: getAgent
            description: Read it, with its Principal's key.
            parameters: { agent_id: '$response.body#/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '422': { $ref: '../responses.yaml#/InvalidOrKeyReused' }
  get:
    operationId: listPrincipalAgents
    tags: [Onboarding]
    summary: List a Principal's agents
    description: Shows the Client all the agents of one Principal, in one reply.
    x-effect: read
    security: *asClient
    parameters:
      - $ref: '../parameters.yaml#/PrincipalId'
    responses:
      '200':
        description: The agents.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/onboarding.yaml#/PrincipalAgentList' }
            example:
              principal_id: prn_4b8e21c7d05a
              agents:
                - { id: agt_93d6f0a2c418, name: Supplies Buyer, status: ACTIVE, trust_level: VERIFIED, kya_score: 0.84 }
              count: 1
        links:
          getAgent:
            operationId: getAgent
            description: Read a listed agent, with its Principal's key.
            parameters: { agent_id: '$response.body#/agents/0/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }

grants:
  post:
    operationId: grantMandate
    tags: [Onboarding]
    summary: Grant an agent a mandate
    description: |
      Lets an agent of one of your Principals pay by card, in crypto or both, within limits. `createMandate` does the
      like with a Principal's key, and offers monthly caps and block lists besides.
    x-effect: write
    x-idempotency: *idempotency
    security: *asClient
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
      - $ref: '../parameters.yaml#/IdempotencyKey'
    requestBody:
      description: The rails and the limits.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/onboarding.yaml#/MandateGrantRequest' }
          example:
            rails: [card, crypto]
            crypto: { chains: [base], assets: [USDC], max_transfer: '100.00' }
            limits: { max_amount_per_transaction: '250.00', max_daily_amount: '900.00', currency: USD }
            allowed_mccs: ['5943', '5970']
            allowed_countries: [CA, US]
            valid_until: '2036-03-31T00:00:00Z'
    responses:
      2XX:
        description: The mandate.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/onboarding.yaml#/MandateGrant' }
            example: *newGrant
        links:
          getMandate:
            operationId: getMandate
            description: Read it, with the key of the agent's Principal.
            parameters: { mandate_id: '$response.body#/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/AgentRevoked' }
      '422': { $ref: '../responses.yaml#/InvalidOrKeyReused' }

sandboxKey:
  post:
    operationId: createSandboxKey
    tags: [Onboarding]
    summary: Create a sandbox key for a Principal
    description: |
      Makes a test key with which a Principal can call the runtime operations. Only a Client's test credential may
      ask for one. The vendor does not say whether the Principal's earlier keys go on working.
    x-effect: write
    security: *asClient
    parameters:
      - $ref: '../parameters.yaml#/PrincipalId'
    responses:
      2XX:
        description: The key, for the only time.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/principals.yaml#/SandboxKey' }
            example:
              principal_id: prn_4b8e21c7d05a
              api_key: mdt_test_example_principal_key
              env: sandbox
              message: Store this key now; it cannot be read again.
        links:
          getPrincipal:
            operationId: getPrincipal
            description: Try the new key on the Principal's own record.
            parameters: { principal_id: '$response.body#/principal_id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/SandboxOnly' }
      '404': { $ref: '../responses.yaml#/NotFound' }

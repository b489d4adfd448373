authorize:
  post:
    operationId: authorizeTransaction
    tags: [Authorizations]
    summary: Authorize a transaction
    description: |
      Decides at once whether an agent may make a payment, from its mandate, its recent spending and its trust score.
      Every verdict is logged for good. A successful call is not yet a yes: pay only when `decision` is `APPROVE`.
    x-effect: spend
    x-idempotency: { in: body, name: idempotency_key }
    requestBody:
      description: The payment, and why the agent wants to make it.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/authorizations.yaml#/AuthorizationRequest' }
          example:
            agent_id: agt_93d6f0a2c418
            amount: '64.25'
            currency: USD
            mcc: '5943'
            merchant_name: Harbour Stationers
            merchant_id: harbour-014
            country: CAN
            intent_context:
              intent_type: PURCHASE
              task_reference: restock-printer-paper
              reasoning_summary: Paper runs out on Friday, and this shop is the cheapest that delivers by then.
              confidence: 0.88
              alternatives_considered: 4
    responses:
      2XX:
        description: The verdict, whichever way it went.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/authorizations.yaml#/AuthorizationResult' }
            example:
              authorization_id: auth_d27a5c19e8b4
              decision: APPROVE
              reason_codes: []
              reason_detail: ''
              agent_id: agt_93d6f0a2c418
              mandate_id: mnd_61c0be47f3d9
              kya_score: 0.84
              trust_level: VERIFIED
              risk_score: 0.09
              risk_assessment:
                {
                  score: 0.09,
                  reason_codes: [],
                  condition_code: '00',
                  velocity_indicator: false,
                  highest_severity: NONE,
                }
              daily_amount_used: 101.75
              daily_count_used: 2
              intent_context_provided: true
              intent_anomaly_score: 0.02
              intent_anomaly_triggered: false
              cognitive_limit_active: false
              cognitive_limit_multiplier: 1
              processing_time_ms: 11.6
        links:
          getAuthorization:
            operationId: getAuthorization
            description: Read the verdict from the log.
            parameters: { authorization_id: '$response.body#/authorization_id' }
          listAgentAuthorizations:
            operationId: listAgentAuthorizations
            description: Read the agent's whole log.
            parameters: { agent_id: '$response.body#/agent_id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '422': { $ref: '../responses.yaml#/InvalidOrKeyReused' }

authorization:
  get:
    operationId: getAuthorization
    tags: [Authorizations]
    summary: Get an authorization
    description: Reads one logged verdict on a payment by one of your agents.
    x-effect: read
    parameters:
      - $ref: '../parameters.yaml#/AuthorizationId'
    responses:
      '200':
        description: The log entry.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/authorizations.yaml#/Authorization' }
            example:
              id: auth_d27a5c19e8b4
              agent_id: agt_93d6f0a2c418
              mandate_id: mnd_61c0be47f3d9
              amount: 64.25
              currency: USD
              mcc: '5943'
              merchant_id: harbour-014
              country: CAN
              decision: APPROVE
              reason_codes: []
              kya_score: 0.84
              trust_level: VERIFIED
              processing_time_ms: 11.6
              created_at: '2026-10-05T17:02:49Z'
        links:
          getAgent:
            operationId: getAgent
            description: Read the agent that asked.
            parameters: { agent_id: '$response.body#/agent_id' }
          getMandate:
            operationId: getMandate
            description: Read the mandate that applied, if one did.
            parameters: { mandate_id: '$response.body#/mandate_id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }

agentAuthorizations:
  get:
    operationId: listAgentAuthorizations
    tags: [Authorizations]
    summary: List an agent's authorizations
    description: Pages through the verdicts on one agent's payments, starting with the most recent.
    x-effect: read
    x-paging: { style: cursor, items: /items, parameter: cursor, sizeParameter: limit, next: /next_cursor }
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
      - name: limit
        in: query
        description: The most entries that a page may hold. The vendor states no default and no maximum.
        schema: { type: integer, minimum: 1 }
      - name: cursor
        in: query
        description: The `next_cursor` of the page before.
        schema: { type: string }
    responses:
      '200':
        description: One page of the log.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/authorizations.yaml#/AuthorizationPage' }
            example:
              items:
                - id: auth_d27a5c19e8b4
                  decision: APPROVE
                  amount: 64.25
                  currency: USD
                  created_at: '2026-10-05T17:02:49Z'
                - id: auth_7f41b09d3ec6
                  decision: DECLINE
                  amount: 640
                  currency: USD
                  created_at: '2026-10-05T16:48:30Z'
              next_cursor: null
        links:
          getAuthorization:
            operationId: getAuthorization
            description: Read a listed verdict in full.
            parameters: { authorization_id: '$response.body#/items/0/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '422': { $ref: '../responses.yaml#/Invalid' }

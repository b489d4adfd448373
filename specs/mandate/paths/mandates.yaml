mandates:
  post:
    operationId: createMandate
    tags: [Mandates]
    summary: Create a mandate
    description: |
      Lets one of the calling Principal's agents spend within limits, in a form that the vendor calls compatible with
      AP2. It takes no idempotency key, and no operation changes or withdraws a mandate afterwards.
    x-effect: write
    requestBody:
      description: The agent, the expiry and the limits.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/mandates.yaml#/MandateRequest' }
          example:
            agent_id: agt_93d6f0a2c418
            valid_until: '2036-03-31T00:00:00Z'
            max_amount_per_transaction: '250.00'
            max_daily_amount: '900.00'
            max_monthly_amount: '6000.00'
            currency: USD
            allowed_mccs: ['5943', '5970']
            allowed_countries: [CA, US]
    responses:
      2XX:
        description: The mandate.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/mandates.yaml#/Mandate' }
            example: &mandate
              id: mnd_61c0be47f3d9
              agent_id: agt_93d6f0a2c418
              principal_id: prn_4b8e21c7d05a
              status: ACTIVE
              valid_from: '2026-09-14T08:30:12Z'
              valid_until: '2036-03-31T00:00:00Z'
              max_amount_per_transaction: 250
              max_daily_amount: 900
              max_monthly_amount: 6000
              currency: USD
              allowed_mccs: ['5943', '5970']
              allowed_countries: [CA, US]
              mandate_hash: sha256:4c1e8a07d95b36f2e0a7c48d1b92f65308de7a14c6b09f53e2d81a7640cb95fe
              created_at: '2026-09-14T08:30:12Z'
        links:
          getMandate:
            operationId: getMandate
            description: Read the mandate back.
            parameters: { mandate_id: '$response.body#/id' }
          listAgentMandates:
            operationId: listAgentMandates
            description: Find it among the agent's mandates.
            parameters: { agent_id: '$response.body#/agent_id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/AgentRevoked' }
      '422': { $ref: '../responses.yaml#/Invalid' }

mandate:
  get:
    operationId: getMandate
    tags: [Mandates]
    summary: Get a mandate
    description: Reads a mandate that one of the calling Principal's agents holds.
    x-effect: read
    parameters:
      - $ref: '../parameters.yaml#/MandateId'
    responses:
      '200':
        description: The mandate as it stands.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/mandates.yaml#/Mandate' }
            example: *mandate
        links:
          getAgent:
            operationId: getAgent
            description: Read the agent that holds it.
            parameters: { agent_id: '$response.body#/agent_id' }
          getPrincipal:
            operationId: getPrincipal
            description: Read its Principal, if the reply names it.
            parameters: { principal_id: '$response.body#/principal_id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }

agentMandates:
  get:
    operationId: listAgentMandates
    tags: [Mandates]
    summary: List an agent's mandates
    description: Shows the mandates of one agent, all in one reply.
    x-effect: read
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
      - name: status
        in: query
        description: Keeps only the mandates in this state.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/mandates.yaml#/MandateStatus' }
    responses:
      '200':
        description: The mandates.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/mandates.yaml#/MandateList' }
            example:
              mandates: [*mandate]
              total: 1
        links:
          getMandate:
            operationId: getMandate
            description: Read a listed mandate.
            parameters: { mandate_id: '$response.body#/mandates/0/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '422': { $ref: '../responses.yaml#/Invalid' }

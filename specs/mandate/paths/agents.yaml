agents:
  post:
    operationId: createAgent
    tags: [Agents]
    summary: Create an agent
    description: |
      Gives the calling Principal a further agent. It takes no idempotency key, so sending it twice may make two.
      `addPrincipalAgent` does the like with the Client's key.
    x-effect: write
    requestBody:
      description: The agent's name and capabilities, and optionally its own identity.
      required: true
      x-evidence: documented
      x-trial-values: { display_name: '{name}' }
      content:
        application/json:
          schema: { $ref: '../schemas/agents.yaml#/AgentRequest' }
          example: { display_name: Supplies Buyer, capabilities: [PURCHASE, REFUND_REQUEST] }
    responses:
      2XX:
        description: The agent, which has no mandate yet.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/agents.yaml#/Agent' }
            example:
              id: agt_93d6f0a2c418
              did: &did did:key:z6MkrW3xNq8Tb5vYd2HcJ7uFa9LpE4sGm6ZoK1iRt8XwB3nD
              did_method: key
              display_name: Supplies Buyer
              principal_id: prn_4b8e21c7d05a
              status: ACTIVE
              trust_level: REGISTERED
              capabilities: [PURCHASE, REFUND_REQUEST]
              total_transactions: 0
              decline_rate: 0
              created_at: '2026-09-14T08:30:12Z'
        links:
          getAgent:
            operationId: getAgent
            description: Read the agent back.
            parameters: { agent_id: '$response.body#/id' }
          getAgentMetrics:
            operationId: getAgentMetrics
            description: Follow its track record.
            parameters: { agent_id: '$response.body#/id' }
          updateAgentStatus:
            operationId: updateAgentStatus
            description: Revoke it. An agent cannot be deleted.
            parameters: { agent_id: '$response.body#/id' }
            requestBody: { status: REVOKED, reason: It is no longer needed. }
            x-retires: true
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/DidTaken' }
      '422': { $ref: '../responses.yaml#/Invalid' }
  get:
    operationId: listAgents
    tags: [Agents]
    summary: List agents
    description: Pages through the calling Principal's agents.
    x-effect: read
    x-paging: { style: page, items: /agents, parameter: page, sizeParameter: page_size, total: /total }
    parameters:
      - name: status
        in: query
        description: Keeps only the agents in this state.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/agents.yaml#/AgentStatus' }
      - name: trust_level
        in: query
        description: Keeps only the agents at this level.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/agents.yaml#/TrustLevel' }
      - name: page
        in: query
        description: Which page to read, counted from 1.
        schema: { type: integer, minimum: 1 }
      - name: page_size
        in: query
        description: The most agents that a page may hold. The vendor states no default.
        schema: { type: integer, minimum: 1, maximum: 100 }
    responses:
      '200':
        description: One page of agents.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/agents.yaml#/AgentPage' }
            example:
              agents:
                - &workingAgent
                  id: agt_93d6f0a2c418
                  did: *did
                  did_method: key
                  display_name: Supplies Buyer
                  principal_id: prn_4b8e21c7d05a
                  status: ACTIVE
                  trust_level: VERIFIED
                  capabilities: [PURCHASE, REFUND_REQUEST]
                  total_transactions: 80
                  decline_rate: 0.05
                  created_at: '2026-09-14T08:30:12Z'
              total: 1
              page: 1
              page_size: 20
        links:
          getAgent:
            operationId: getAgent
            description: Read a listed agent.
            parameters: { agent_id: '$response.body#/agents/0/id' }
          getAgentMetrics:
            operationId: getAgentMetrics
            description: Read its track record.
            parameters: { agent_id: '$response.body#/agents/0/id' }
          listAgentMandates:
            operationId: listAgentMandates
            description: List its mandates.
            parameters: { agent_id: '$response.body#/agents/0/id' }
          listAgentAuthorizations:
            operationId: listAgentAuthorizations
            description: Read its log.
            parameters: { agent_id: '$response.body#/agents/0/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '422': { $ref: '../responses.yaml#/Invalid' }

agent:
  get:
    operationId: getAgent
    tags: [Agents]
    summary: Get an agent
    description: Reads one of the calling Principal's agents.
    x-effect: read
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    responses:
      '200':
        description: The agent as it stands.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/agents.yaml#/Agent' }
            example: *workingAgent
        links:
          getPrincipal:
            operationId: getPrincipal
            description: Read its Principal, if the reply names it.
            parameters: { principal_id: '$response.body#/principal_id' }
          listPrincipalAgents:
            operationId: listPrincipalAgents
            description: List that Principal's agents, as the Client.
            parameters: { principal_id: '$response.body#/principal_id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }

metrics:
  get:
    operationId: getAgentMetrics
    tags: [Agents]
    summary: Get an agent's metrics
    description: Counts how an agent's payments went, and tells what it still lacks for the next trust level.
    x-effect: read
    x-agrees-with:
      - field: /total_transactions
        operationId: getAgent
        at: /total_transactions
        evidence: inferred
      - field: /trust_level
        operationId: getAgent
        at: /trust_level
        evidence: inferred
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    responses:
      '200':
        description: The track record.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/agents.yaml#/AgentMetrics' }
            example:
              agent_id: agt_93d6f0a2c418
              trust_level: VERIFIED
              total_transactions: 80
              successful_transactions: 76
              declined_transactions: 4
              decline_rate: 0.05
              dispute_deflection_rate: 1
              trust_promotion_eligible: false
              next_trust_level: TRUSTED
              promotion_criteria:
                min_successful_txns: { required: 200, actual: 76, met: false }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }

status:
  patch:
    operationId: updateAgentStatus
    tags: [Agents]
    summary: Change an agent's status
    description: Pauses an agent, lets a paused one work again, or revokes it.
    x-effect: destroy
    x-repeatable: true
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    requestBody:
      description: The new status, and the reason for it.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/agents.yaml#/AgentStatusRequest' }
          example: { status: SUSPENDED, reason: The studio is closed for the holidays. }
    responses:
      '200':
        description: The agent with its new status.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/agents.yaml#/AgentSummary' }
            example: { id: agt_93d6f0a2c418, display_name: Supplies Buyer, status: SUSPENDED, trust_level: VERIFIED }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/AgentRevoked' }
      '422': { $ref: '../responses.yaml#/Invalid' }

agents:
  post:
    operationId: createAgent
    tags: [Agents]
    summary: Register an agent
    description: |
      Makes an agent, opens its first mailbox at the default facility, and issues its webhook signing key. The vendor
      shows this with a member key, but does not reserve it for members.
    x-effect: spend
    security: &write [{ memberKey: [agent.write] }, { agentKey: [agent.write] }]
    requestBody:
      description: The agent's name and settings.
      required: true
      x-evidence: documented
      x-trial-values: { name: '{name}', display_name: '{name}', webhook_url: null }
      content:
        application/json:
          schema: { $ref: '../schemas/agents.yaml#/AgentRequest' }
          example:
            name: returns-desk
            display_name: Returns Desk
            description: Checks in what customers send back.
            webhook_url: https://hooks.example.com/mailbox
            public: false
    callbacks: &callbacks
      agentEvents: { $ref: '../webhooks.yaml#/AgentEvents' }
    responses:
      '201':
        description: The agent, its address and its signing key.
        x-evidence: documented
        x-also-creates: { mailbox: /mailbox/id }
        content:
          application/json:
            schema: { $ref: '../schemas/agents.yaml#/CreatedAgent' }
            example:
              id: c35d90f4-6a18-4e7b-92b6-0f4a7d1e83c9
              name: returns-desk
              slug: returns-desk
              endpoint: returns-desk.mailbox.bot
              status: active
              mailbox:
                id: MB-9H5N3X7C
                reference_code: 9H5N
                facility_id: 3e70a6d9-52c1-4b8f-a043-96d2f5b8c17e
                facility_address: { line1: 600 Quarry Road, line2: Ref 9H5N, city: Reno, state: NV, zip: '89502' }
              webhook_signing_key: whsk_p4Tz-example-only
              created_at: '2026-09-21T09:20:31Z'
        links:
          getAgent:
            operationId: getAgent
            description: Read the agent back.
            parameters: &newAgent { agent_id: '$response.body#/id' }
          updateAgent: { operationId: updateAgent, description: Change its settings., parameters: *newAgent }
          deactivateAgent: { operationId: deactivateAgent, description: Switch it off., parameters: *newAgent }
          getInstructions: { operationId: getInstructions, description: Read its MAILBOX.md., parameters: *newAgent }
          createAgentCredential:
            { operationId: createAgentCredential, description: Give it a key., parameters: *newAgent }
          createRule: { operationId: createRule, description: Give it a rule., parameters: *newAgent }
          createMailbox:
            operationId: createMailbox
            description: Give it another mailbox.
            requestBody: *newAgent
          updateWebhookSettings:
            operationId: updateWebhookSettings
            description: Configure its webhooks.
            requestBody: *newAgent
          createExpectedShipment:
            operationId: createExpectedShipment
            description: Announce a package for its first mailbox.
            parameters: *newAgent
            requestBody: { mailbox_id: '$response.body#/mailbox/id' }
      '400': { $ref: '../responses.yaml#/InvalidOrOverLimit' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/AgentNameTaken' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listAgents
    tags: [Agents]
    summary: List agents
    description: Pages through the account's agents. An agent key finds only its own.
    x-effect: read
    x-paging: { style: offset, items: /agents, parameter: offset, sizeParameter: limit, total: /total }
    security: &read [{ memberKey: [agent.read] }, { agentKey: [agent.read] }]
    parameters:
      - name: status
        in: query
        description: Keeps only the agents in this state.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/common.yaml#/ActivityStatus' }
      - $ref: '../parameters.yaml#/Limit'
      - $ref: '../parameters.yaml#/Offset'
    responses:
      '200':
        description: One page of agents.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/agents.yaml#/AgentPage' }
            example:
              agents:
                - id: &agentId 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
                  name: records-clerk
                  slug: records-clerk
                  status: active
                  mailbox_count: 1
                  package_count: 1
                  created_at: '2026-09-01T08:00:12Z'
              total: 1
              limit: 20
              offset: 0
        links:
          getAgent:
            operationId: getAgent
            description: Read a listed agent.
            parameters: &listed { agent_id: '$response.body#/agents/0/id' }
          getInstructions: { operationId: getInstructions, description: Read its MAILBOX.md., parameters: *listed }
          listAgentCredentials: { operationId: listAgentCredentials, description: List its keys., parameters: *listed }
          listExpectedShipments:
            operationId: listExpectedShipments
            description: List the packages that it awaits.
            parameters: *listed
          listRules: { operationId: listRules, description: List its rules., parameters: *listed }
          getWebhookSettings:
            operationId: getWebhookSettings
            description: Read its webhook settings.
            parameters: *listed
          listWebhookEvents: { operationId: listWebhookEvents, description: List its events., parameters: *listed }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

agent:
  get:
    operationId: getAgent
    tags: [Agents]
    summary: Get an agent
    description: Reads an agent's settings along with its mailboxes, rules, latest packages and delivery record.
    x-effect: read
    security: *read
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    responses:
      '200':
        description: The agent.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/agents.yaml#/Agent' }
            example:
              id: *agentId
              name: records-clerk
              slug: records-clerk
              endpoint: records-clerk.mailbox.bot
              status: active
              display_name: Records Clerk
              description: Files the company's post.
              webhook_url: https://hooks.example.com/mailbox
              public: false
              recent_packages:
                - { package_id: 2b9f6d14-c873-4e05-9a61-d7f0348be2c5, carrier: ups, status: stored }
              rules: []
              webhook_health: { delivered: 1, failed: 0, pending: 0 }
              stats: { mailbox_count: 1, package_count: 1 }
              created_at: '2026-09-01T08:00:12Z'
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  patch:
    operationId: updateAgent
    tags: [Agents]
    summary: Update an agent
    description: Overwrites the settings that the body names. The agent's `name` cannot change.
    x-effect: destroy
    x-repeatable: true
    security: *write
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    requestBody:
      description: The new values.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/agents.yaml#/AgentUpdate' }
          example: { display_name: Head Clerk, description: Files the post and answers it. }
    callbacks: *callbacks
    responses:
      '200':
        description: The agent after the change.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/agents.yaml#/Agent' }
            example:
              id: *agentId
              name: records-clerk
              slug: records-clerk
              status: active
              display_name: Head Clerk
              description: Files the post and answers it.
              created_at: '2026-09-01T08:00:12Z'
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: deactivateAgent
    tags: [Agents]
    summary: Deactivate an agent
    description: Switches off an agent with its mailboxes, and ends its keys. The vendor's support can bring it back.
    x-effect: destroy
    security: *write
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    responses:
      '200':
        description: The agent is inactive.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/common.yaml#/Confirmation' }
            example: { success: true, id: *agentId, status: inactive }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

instructions:
  get:
    operationId: getInstructions
    tags: [Instructions]
    summary: Get an agent's MAILBOX.md
    description: |
      Reads the renter's standing instructions, which only the dashboard can edit. An agent should follow them unless
      the renter tells it otherwise, and read them at start and after each version conflict. An agent key needs no
      scope here, and gets its own agent's instructions whatever the path says.
    x-effect: read
    security: [{ memberKey: [agent.read] }, { agentKey: [] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    responses:
      '200':
        description: The instructions and their version.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/agents.yaml#/Instructions' }
            example:
              mailbox_md: "# Default Handling\n\nKeep everything until I decide.\n"
              version: 1
              hash: de405ccbcf462a6ee0d900a3d02866bc6fa6d74e5b1a55b49e1f826e5dbe81fc
              updated_at: '2026-09-01T08:00:12Z'
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

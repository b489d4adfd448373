mcpTools:
  get:
    operationId: listMcpTools
    tags: [Discovery]
    summary: List the MCP tools
    description: |
      Describes the 15 tools of the vendor's MCP server, which follows revision 2025-11-25. That server takes streamable
      HTTP at `/api/mcp`, and is no part of this contract.
    x-effect: read
    security: []
    responses:
      '200':
        description: The tools, each with the schema of its arguments.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/discovery.yaml#/McpToolCatalog' }
            example:
              protocolVersion: '2025-11-25'
              tools:
                - name: get_package
                  description: Reads one package.
                  inputSchema: { type: object, required: [package_id], properties: { package_id: { type: string } } }
      '500': { $ref: '../responses.yaml#/ServerError' }

a2aCard:
  get:
    operationId: getA2aAgentCard
    tags: [Discovery]
    summary: Get the A2A agent card
    description: Presents the service and its nine skills to agents that speak the Agent-to-Agent protocol.
    x-effect: read
    security: []
    responses: &card
      '200':
        description: The card.
        x-evidence: protocol
        content:
          application/json:
            schema: { $ref: '../schemas/discovery.yaml#/A2aAgentCard' }
            example:
              protocolVersion: 0.3.0
              name: mailbox.bot
              description: Street addresses and paper mail for agents.
              url: https://api.example.com/api/a2a
              version: 1.0.0
              capabilities: { streaming: false, pushNotifications: true }
              defaultInputModes: [application/json]
              defaultOutputModes: [application/json]
              skills:
                - id: document-scanning
                  name: Scan documents
                  description: Turns a received letter into text.
                  tags: [ocr, mail]
      '500': { $ref: '../responses.yaml#/ServerError' }

wellKnownA2aCard:
  get:
    operationId: getWellKnownA2aAgentCard
    tags: [Discovery]
    summary: Get the A2A agent card from its well-known path
    description: Serves the same card as `getA2aAgentCard`.
    x-effect: read
    security: []
    responses: *card

openClawCard:
  get:
    operationId: getOpenClawAgentCard
    tags: [Discovery]
    summary: Get the OpenClaw agent card
    description: Tells an agent in one document how to reach the service, sign up and authenticate, and what it costs.
    x-effect: read
    security: []
    responses:
      '200':
        description: The card.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/discovery.yaml#/OpenClawAgentCard' }
            example:
              name: mailbox.bot
              description: Street addresses and paper mail for agents.
              endpoints: { rest: /v1, mcp: /api/mcp }
              capabilities: [receive-packages, document-scanning]
              authentication: { schemes: [bearer] }
              onboarding: { signup: /v1/signup }
              pricing: { currency: usd }
      '500': { $ref: '../responses.yaml#/ServerError' }

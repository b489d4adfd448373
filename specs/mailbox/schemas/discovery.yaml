McpToolCatalog:
  description: The tools of the vendor's MCP server. The wrapper is inferred from MCP's own `tools/list`.
  type: object
  properties:
    protocolVersion: { type: string, description: The revision of MCP that the server speaks. }
    tools:
      description: The tools.
      type: array
      items: { $ref: '#/McpTool' }

McpTool:
  description: A tool as the Model Context Protocol defines it.
  type: object
  x-evidence: protocol
  required: [name, inputSchema]
  properties:
    name:
      description: The name to call it by. The vendor names 13 of its 15.
      type: string
      x-known-values:
        - get_mailbox
        - list_packages
        - get_package
        - get_package_photos
        - request_action
        - request_scan
        - get_scan_results
        - add_tag
        - add_note
        - create_rule
        - register_expected
        - get_usage
        - update_webhook
    description: { type: string, description: What it does. }
    inputSchema: { $ref: 'common.yaml#/FreeForm', description: The JSON Schema of its arguments. }

A2aAgentCard:
  description: The service as an agent card of the Agent-to-Agent protocol, version 0.3.
  type: object
  required:
    [protocolVersion, name, description, url, version, capabilities, defaultInputModes, defaultOutputModes, skills]
  properties:
    protocolVersion: { type: string, description: The version of A2A that the card follows. }
    name: { type: string, description: The service's name. }
    description: { type: string, description: What it offers. }
    url: { type: string, format: uri, description: Where it takes A2A requests. }
    version: { type: string, description: Its own version. }
    capabilities: { $ref: 'common.yaml#/FreeForm', description: The optional parts of A2A that it supports. }
    securitySchemes: { $ref: 'common.yaml#/FreeForm', description: 'The ways to authenticate, by name.' }
    defaultInputModes: { type: array, items: { type: string }, description: The media types that it accepts. }
    defaultOutputModes: { type: array, items: { type: string }, description: The media types that it produces. }
    skills:
      description: What it can be asked to do.
      type: array
      items: { $ref: '#/A2aSkill' }

A2aSkill:
  description: One ability on an A2A agent card.
  type: object
  required: [id, name, description, tags]
  properties:
    id:
      description: The skill's id.
      type: string
      x-known-values:
        - provision-address
        - receive-packages
        - package-forwarding
        - document-scanning
        - package-actions
        - standing-instructions
        - expected-shipment-matching
        - agent-memory
        - webhook-notifications
    name: { type: string, description: Its name for people. }
    description: { type: string, description: What it does. }
    tags: { type: array, items: { type: string }, description: Keywords to find it by. }

OpenClawAgentCard:
  description: The service across all of its protocols. The vendor lists the topics, but no field names or types.
  type: object
  properties:
    name: { type: string, description: The service's name. }
    description: { type: string, description: What it offers. }
    endpoints: { description: Where each protocol is served. }
    capabilities: { description: What the service can do. }
    authentication: { description: The ways to authenticate. }
    onboarding: { description: How to get an account. }
    pricing: { description: What it costs. }

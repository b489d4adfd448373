overlay: 1.0.0
info:
  title: Later updates to mailbox.bot, for keys
  version: 1.0.0
x-source: The vendor's mailbox-bot-skill, mailbox-bot-print-and-mail and mailbox-mcp, under github.com/arbengine
actions:
  - target: $.components.parameters.InstructionsVersion
    description: A member key may leave out the MAILBOX.md version.
    update:
      description: |
        The `version` of the MAILBOX.md that the caller is acting on. Any but the current one gets a 409. An agent key
        must send it; a member key need not.
      required: false
      x-required-with: [agentKey]
  - target: $.components.schemas.CredentialRequest.properties
    description: An agent key can be a test key.
    update:
      environment:
        $ref: '#/components/schemas/KeyEnvironment'
        description: '`test` gives a key that starts with `sk_agent_test_`. `prod` is inferred from member keys.'
  - target: $.components.securitySchemes.agentKey
    description: The prefix of such a key.
    update: { x-key-prefixes: [sk_agent_test_] }

  - target: $.components.schemas.CredentialRequest.properties
    description: An agent key can be held to a policy.
    update:
      force_approval: { type: boolean, description: Holds every letter of this key as `pending_approval`. }
      max_daily_pieces: { type: integer, minimum: 1, description: The most letters that it may send in 24 hours. }
  - target: $.components.schemas.Credential.properties
    description: Presumably its environment and policy can be read back.
    update:
      environment: { $ref: '#/components/schemas/KeyEnvironment', x-evidence: inferred }
      force_approval: { type: boolean, x-evidence: inferred, description: Whether all its letters are held. }
      max_daily_pieces:
        description: The most letters that it may send in 24 hours; null for no limit.
        type: [integer, 'null']
        x-evidence: inferred

  - target: $.components.schemas.Scope
    description: Five more scopes. No operation here takes the last three.
    update:
      enum: &scopes [inbound.item.read, inbound.item.action, document.read, agent.inbox.read, agent.inbox.propose]
  - target: $.components.schemas.Credential.properties.scopes.items
    description: A key can come back with them.
    update: { x-known-values: *scopes }

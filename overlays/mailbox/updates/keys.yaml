overlay: 1.0.0
info:
  title: Later updates to mailbox.bot, for keys
  version: 1.0.0
x-source: github.com/arbengine/mailbox-bot-skill and github.com/arbengine/mailbox-bot-print-and-mail, both the vendor's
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

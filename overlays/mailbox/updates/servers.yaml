overlay: 1.0.0
info:
  title: Later updates to mailbox.bot, for servers
  version: 1.0.0
x-source: github.com/arbengine/mailbox-bot-skill and github.com/arbengine/mailbox-bot-print-and-mail, both the vendor's
actions:
  - target: $.servers
    description: A second server.
    update:
      url: https://mailbox.bot/api
      description: The only server that the vendor's later material names. The discovery documents are at its root.
  - target: $.paths['/api/mcp/tools','/api/a2a/agent-card','/.well-known/a2a-agent-card','/.well-known/agent.json'].get
    description: The discovery documents are at the root of either host.
    update:
      servers: [{ url: 'https://api.mailbox.bot' }, { url: 'https://mailbox.bot' }]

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
      description: Also serves the `/v1` paths. The discovery documents are not known to be under it.

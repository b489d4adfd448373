overlay: 1.0.0
info:
  title: What Prism needs changed in the mailbox.bot API
  version: 1.0.0
actions:
  - target: $.components.schemas.MailRequest.properties.metadata
    description: Prism does not parse a multipart part as JSON, and so would refuse any `metadata` for being text.
    remove: true
  - target: $.components.schemas.MailRequest.properties
    description: In its place, text that begins like a JSON object.
    update:
      metadata: { type: string, pattern: '^\s*\{' }

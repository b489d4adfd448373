openapi: 3.1.0
info:
  title: mailbox.bot API
  version: 1.0.0
  summary: Receive packages and send paper mail on behalf of software agents.
  description: |
    An unofficial contract for mailbox.bot. A member (the account) owns agents, an agent owns mailboxes (street
    addresses at a facility), and packages arrive in a mailbox. An agent can have them scanned, forwarded or destroyed,
    and can have a PDF printed and posted.

    Ids are opaque strings. Money is in integer US cents.

    ## Keys and scopes

    A member key holds every scope and reaches every agent. An agent key holds the scopes it was given and sees only
    its own agent. Each operation's security requirement lists the scopes that it needs.

    ## MAILBOX.md

    The person who rents a mailbox writes standing instructions for its agent, in a document called MAILBOX.md. The
    operations that act on physical mail take its version in `X-Mailbox-MD-Version`, and refuse an outdated one with a
    409. Read the instructions again before you repeat such a request.

    ## Errors

    `error` is usually a sentence, and sometimes an upper-case code with the sentence in `message`. A 401 or 403 also
    has a stable `reason`.

    ## Rate limits

    A key gets 100 requests a minute, unless an enterprise plan says otherwise. Signing up and joining the waitlist
    each allow an IP address 5 a minute.
  license: { name: MIT, identifier: MIT }
servers:
  - url: https://api.mailbox.bot
    description: The live host.
tags:
  - { name: Account, description: 'Ways in for someone who has no key yet.' }
  - { name: API keys, description: The member's own keys. }
  - { name: Agents, description: The identities that own mailboxes. }
  - { name: Credentials, description: Keys that are confined to one agent. }
  - { name: Instructions, description: 'MAILBOX.md, which tells an agent how to treat mail.' }
  - { name: Mailboxes, description: 'Street addresses at a facility, which the vendor also calls endpoints.' }
  - { name: Packages, description: 'What has arrived, with its photos.' }
  - { name: Actions, description: 'Work that the facility does on a package, forwarding and scanning included.' }
  - { name: Memory, description: Tags and notes that an agent keeps on a package. }
  - { name: Expected shipments, description: Packages announced before they arrive. }
  - { name: Rules, description: Actions that start by themselves when a matching package arrives. }
  - { name: Outbound mail, description: PDFs that the facility prints and posts. }
  - { name: Messages, description: Conversations with the vendor's support. }
  - { name: Webhook delivery, description: 'Where events go, and how their delivery went.' }
  - { name: Usage, description: What the account is charged for. }
  - { name: Discovery, description: Public documents that describe the service to other agents. }
  - { name: Webhooks, description: 'Signed notices about packages, actions and outbound mail.' }

x-rate-limit: { requests: 100, seconds: 60 }
x-webhook-delivery:
  signatureHeader: X-Mailbox-Signature
  signatureForms:
    - { value: 'sha256={signature}', signed: '{body}' }
  eventType: { fields: [event, event_type] }
x-figures:
  # List prices. The vendor says that a plan can change those of forwarding and of outbound mail.
  actionPriceCents:
    scan: 300
    open_and_scan: 500
    photograph: 150
    record_video: 500
    forward: 500
    shred: 200
    dispose: 100
    return_to_sender: 500
    hold: 0
  # Needed on top of package.read.
  actionScopes:
    scan: package.write
    open_and_scan: package.write
    photograph: package.write
    record_video: package.write
    forward: forward.create
    shred: package.write
    dispose: package.write
    return_to_sender: package.write
    hold: package.write
  forwardBaseCents: 500
  forwardPerPoundCents: 200
  mailClassPriceCents: { first_class: 150, priority: 350, certified: 600, certified_return_receipt: 800 }
  colorPerPageCents: 25
  duplexFlatCents: 50
  maxActiveApiKeys: 10
  maxActiveCredentialsPerAgent: 5
  signedUrlLifetimeSeconds: 3600
  # The three lengths, the signing key's prefix and the agent domain are read off the vendor's samples.
  apiKeyPrefixLength: 12
  credentialPrefixLength: 14
  signingKeyPrefixLength: 9
  signingKeyPrefix: whsk_
  agentEndpointDomain: mailbox.bot
  mcpProtocolVersion: '2025-11-25'
  mcpToolCount: 15
  a2aProtocolVersion: '0.3'
  a2aSkillCount: 9

paths:
  /v1/signup: { $ref: 'paths/account.yaml#/signup' }
  /v1/waitlist: { $ref: 'paths/account.yaml#/waitlist' }
  /v1/api-keys: { $ref: 'paths/api-keys.yaml#/apiKeys' }
  /v1/api-keys/{id}: { $ref: 'paths/api-keys.yaml#/apiKey' }
  /v1/api-keys/{id}/rotate: { $ref: 'paths/api-keys.yaml#/rotation' }
  /v1/agents: { $ref: 'paths/agents.yaml#/agents' }
  /v1/agents/{agent_id}: { $ref: 'paths/agents.yaml#/agent' }
  /v1/agents/{agent_id}/instructions: { $ref: 'paths/agents.yaml#/instructions' }
  /v1/agents/{agent_id}/credentials: { $ref: 'paths/credentials.yaml#/credentials' }
  /v1/agents/{agent_id}/credentials/{credential_id}: { $ref: 'paths/credentials.yaml#/credential' }
  /v1/agents/{agent_id}/expected-shipments: { $ref: 'paths/expected-shipments.yaml#/expectedShipments' }
  /v1/agents/{agent_id}/rules: { $ref: 'paths/rules.yaml#/rules' }
  /v1/mailboxes: { $ref: 'paths/mailboxes.yaml#/mailboxes' }
  /v1/packages: { $ref: 'paths/packages.yaml#/packages' }
  /v1/packages/{package_id}: { $ref: 'paths/packages.yaml#/package' }
  /v1/packages/{package_id}/photos: { $ref: 'paths/packages.yaml#/photos' }
  /v1/packages/{package_id}/actions: { $ref: 'paths/actions.yaml#/actions' }
  /v1/packages/{package_id}/actions/{action_id}: { $ref: 'paths/actions.yaml#/action' }
  /v1/packages/{package_id}/forward: { $ref: 'paths/forwarding.yaml#/forwarding' }
  /v1/packages/{package_id}/scan: { $ref: 'paths/scans.yaml#/scans' }
  /v1/packages/{package_id}/tags: { $ref: 'paths/memory.yaml#/tags' }
  /v1/packages/{package_id}/notes: { $ref: 'paths/memory.yaml#/notes' }
  /v1/mail: { $ref: 'paths/mail.yaml#/mail' }
  /v1/mail/{id}: { $ref: 'paths/mail.yaml#/letter' }
  /v1/messages: { $ref: 'paths/messages.yaml#/messages' }
  /v1/messages/{id}: { $ref: 'paths/messages.yaml#/message' }
  /v1/webhooks/settings: { $ref: 'paths/webhook-delivery.yaml#/settings' }
  /v1/webhooks/events: { $ref: 'paths/webhook-delivery.yaml#/events' }
  /v1/webhooks/events/{event_id}: { $ref: 'paths/webhook-delivery.yaml#/event' }
  /v1/usage: { $ref: 'paths/usage.yaml#/usage' }
  /api/mcp/tools: { $ref: 'paths/discovery.yaml#/mcpTools' }
  /api/a2a/agent-card: { $ref: 'paths/discovery.yaml#/a2aCard' }
  /.well-known/a2a-agent-card: { $ref: 'paths/discovery.yaml#/wellKnownA2aCard' }
  /.well-known/agent.json: { $ref: 'paths/discovery.yaml#/openClawCard' }

webhooks:
  package.received: { $ref: 'webhooks.yaml#/packageReceived' }
  package.status_changed: { $ref: 'webhooks.yaml#/packageStatusChanged' }
  package.forwarding_requested: { $ref: 'webhooks.yaml#/packageForwardingRequested' }
  action.requested: { $ref: 'webhooks.yaml#/actionRequested' }
  action.completed: { $ref: 'webhooks.yaml#/actionCompleted' }
  action.failed: { $ref: 'webhooks.yaml#/actionFailed' }
  mail.submitted: { $ref: 'webhooks.yaml#/mailSubmitted' }
  mail.printing: { $ref: 'webhooks.yaml#/mailPrinting' }
  mail.mailed: { $ref: 'webhooks.yaml#/mailMailed' }
  mail.delivered: { $ref: 'webhooks.yaml#/mailDelivered' }
  mail.failed: { $ref: 'webhooks.yaml#/mailFailed' }
  mail.cancelled: { $ref: 'webhooks.yaml#/mailCancelled' }

components:
  securitySchemes:
    memberKey:
      type: http
      scheme: bearer
      description: The account's key. It holds every scope and reaches all of the account's agents.
      x-key-prefixes: [sk_live_]
    agentKey:
      type: http
      scheme: bearer
      description: |
        The key to hand to an agent. It holds the scopes chosen when it was made, and every query is confined to that
        agent, whatever `agent_id` the query string names.
      x-key-prefixes: [sk_agent_]
    facilityKey:
      type: http
      scheme: bearer
      description: |
        The key of a facility's intake or scanner app. The vendor bars it from instructions, webhook events and
        member-level operations, and names no operation here that takes it. That it can read packages and their photos
        is inferred.
      x-key-prefixes: [sk_facility_]

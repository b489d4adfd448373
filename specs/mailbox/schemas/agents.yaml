AgentRequest:
  description: A new agent.
  type: object
  required: [name]
  properties:
    name:
      description: A name that no other agent has, of letters, digits and hyphens. The slug derives from it.
      type: string
      minLength: 2
      maxLength: 50
      pattern: '^[A-Za-z0-9-]+$'
    display_name: &displayName { type: string, description: The name to show to people. }
    description: &purpose { type: string, description: What the agent is for. }
    webhook_url: { $ref: 'common.yaml#/WebhookUrl' }
    capabilities:
      &capabilities { $ref: 'common.yaml#/FreeForm', description: 'What the agent can do, in your own terms.' }
    public: &public { type: boolean, description: Whether the agent is publicly visible. }

AgentUpdate:
  description: The settings of an agent to replace. Those left out stay as they are.
  type: object
  properties:
    display_name: *displayName
    description: *purpose
    webhook_url: { $ref: 'common.yaml#/WebhookUrl' }
    capabilities: *capabilities
    public: *public
    status: { $ref: 'common.yaml#/ActivityStatus' }

CreatedAgent:
  description: A new agent, with its first mailbox and its signing key.
  type: object
  required: [id, name, slug, endpoint, status, mailbox, webhook_signing_key, created_at]
  properties:
    id: &id { type: string, description: The agent's id. }
    name: &name { type: string, description: The name that it was registered under. }
    slug: &slug { type: string, description: The name as it appears in URLs. }
    endpoint: &endpoint { type: string, description: The agent's own host name under the vendor's domain. }
    status: { $ref: 'common.yaml#/ActivityStatus' }
    mailbox: { $ref: '#/FirstMailbox' }
    webhook_signing_key: { type: string, x-secret: true, description: Verifies this agent's webhooks. Save it now. }
    created_at: &createdAt { $ref: 'common.yaml#/Timestamp', description: When the agent was registered. }

FirstMailbox:
  description: The mailbox that comes with a new agent, at the default facility.
  type: object
  required: [id, reference_code, facility_id, facility_address]
  properties:
    id: { type: string, description: The mailbox's id. }
    reference_code: { type: string, description: The code by which the facility sorts packages into it. }
    facility_id: { type: string, description: The facility's id. }
    facility_address: { $ref: 'mailboxes.yaml#/Address' }

AgentSummary:
  description: An agent as the list shows it.
  type: object
  required: [id, name, slug, status, mailbox_count, package_count, created_at]
  properties:
    id: *id
    name: *name
    slug: *slug
    status: { $ref: 'common.yaml#/ActivityStatus' }
    mailbox_count: &mailboxCount { type: integer, description: How many mailboxes it has. }
    package_count: &packageCount { type: integer, description: How many packages it has received. }
    created_at: *createdAt

AgentPage:
  description: One page of agents. Unlike other pages, it has its counters at the top level.
  type: object
  required: [agents, total, limit, offset]
  properties:
    agents:
      description: The agents on this page.
      type: array
      items: { $ref: '#/AgentSummary' }
    total: { type: integer, description: 'How many agents match, on all pages.' }
    limit: { type: integer, description: The page size that was applied. }
    offset: { type: integer, description: How many agents come before this page. }

Agent:
  description: An agent in full. The vendor lists the topics that it covers, but no field names.
  type: object
  properties:
    id: *id
    name: *name
    slug: *slug
    endpoint: *endpoint
    status: { $ref: 'common.yaml#/ActivityStatus' }
    display_name: { type: [string, 'null'], description: The name to show to people. }
    description: { type: [string, 'null'], description: What the agent is for. }
    webhook_url: { type: [string, 'null'], description: Where its events are posted. }
    capabilities: { $ref: 'common.yaml#/NullableFreeForm', description: 'What it can do, in your own terms.' }
    public: *public
    endpoints:
      description: The network addresses at which it can be reached.
      type: array
      items: { $ref: 'common.yaml#/FreeForm' }
    protocols: { $ref: 'common.yaml#/FreeForm', description: Its configuration for each agent protocol. }
    mailboxes:
      description: Its mailboxes.
      type: array
      items: { $ref: 'mailboxes.yaml#/Mailbox' }
    recent_packages:
      description: The packages that it received last.
      type: array
      items: { $ref: 'packages.yaml#/PackageSummary' }
    rules:
      description: Its rules.
      type: array
      items: { $ref: 'rules.yaml#/Rule' }
    webhook_health:
      description: How the delivery of its events has gone.
      type: object
      properties:
        delivered: { type: integer, description: How many events arrived. }
        failed: { type: integer, description: How many were given up. }
        pending: { type: integer, description: How many are still being tried. }
    stats:
      description: Its totals.
      type: object
      properties:
        mailbox_count: *mailboxCount
        package_count: *packageCount
    created_at: *createdAt

Instructions:
  description: An agent's MAILBOX.md.
  type: object
  required: [mailbox_md, version, hash, updated_at]
  properties:
    mailbox_md:
      description: |
        The instructions in Markdown. Their usual sections cover default handling, forwarding, shredding, scanning,
        outbound mail, hard rules and how to reach the renter.
      type: string
    version: { type: integer, description: Goes up with each edit. Send it as `X-Mailbox-MD-Version`. }
    hash: { type: string, pattern: '^[0-9a-fA-F]{64}$', description: The hex SHA-256 of `mailbox_md`. }
    updated_at: { $ref: 'common.yaml#/NullableTimestamp', description: 'When they were last edited, if ever.' }

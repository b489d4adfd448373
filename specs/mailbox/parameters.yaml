AgentId:
  name: agent_id
  in: path
  required: true
  description: The agent's id. With an agent key, `me` stands for the key's own agent.
  x-ignored-with: [agentKey]
  schema: { type: string }
  example: &agentId 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36

AgentFilter:
  name: agent_id
  in: query
  description: Narrows a member key's results to one agent. An agent key always gets its own, and this is ignored.
  x-ignored-with: [agentKey]
  x-filter: { evidence: documented }
  schema: { type: string }

AgentSelector:
  name: agent_id
  in: query
  description: The agent in question. A member key must name it; an agent key implies it, and this is ignored.
  x-required-with: [memberKey]
  x-ignored-with: [agentKey]
  schema: { type: string }
  example: *agentId

ApiKeyId:
  name: id
  in: path
  required: true
  description: The key's id, which is not the key itself.
  schema: { type: string }
  example: d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8

CredentialId:
  name: credential_id
  in: path
  required: true
  description: The credential's id, which is not the key itself.
  schema: { type: string }
  example: 95e3c8a1-47f2-4d0b-a6c4-1b8d3f7e2a59

PackageId:
  name: package_id
  in: path
  required: true
  description: The package's id.
  schema: { type: string }
  example: 2b9f6d14-c873-4e05-9a61-d7f0348be2c5

RuleId:
  name: rule_id
  in: query
  required: true
  description: The rule's id.
  x-guessed-required: true
  schema: { type: string }
  example: 48c0f5b7-e219-4a36-bd84-7a3e91c6d025

MailId:
  name: id
  in: path
  required: true
  description: The letter's id.
  schema: { type: string }
  example: f63b2a08-71de-4c94-85a3-c9e4d1067b2f

Limit:
  name: limit
  in: query
  description: The most items that a page may hold.
  schema: { type: integer, minimum: 1, maximum: 100, default: 20 }

Offset:
  name: offset
  in: query
  description: How many items to skip.
  schema: { type: integer, minimum: 0, default: 0 }

InstructionsVersion:
  name: X-Mailbox-MD-Version
  in: header
  required: true
  description: The `version` of the MAILBOX.md that the caller is acting on. Any but the current one gets a 409.
  schema: { type: integer }
  example: 1

IdempotencyKey:
  name: Idempotency-Key
  in: header
  description: Names one intended letter, so that a retry does not post it twice. The vendor gives no lifetime for it.
  schema: { type: string, minLength: 1 }
  example: 0e8d5c37-b4a2-49f1-9376-5fa1c20d8e4b

WebhookSignature:
  name: X-Mailbox-Signature
  in: header
  required: true
  description: "`sha256=` and the HMAC-SHA256 of the raw body under the agent's signing key. That it is hex is inferred."
  schema: { type: string, pattern: '^sha256=[0-9a-f]{64}$' }
  example: sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647

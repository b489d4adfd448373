Scope:
  description: |
    A permission of an agent key. The vendor's lists disagree: operations need `agent.read`, `mailbox.write`,
    `mail.send` and `webhook.read`, which its list of grantable scopes omits. Every scope that it names is allowed here.
  type: string
  enum: &scopes
    - agent.read
    - agent.write
    - billing.read
    - forward.create
    - mail.send
    - mailbox.read
    - mailbox.write
    - message.send
    - package.read
    - package.write
    - scan.create
    - webhook.manage
    - webhook.read

CredentialRequest:
  description: A new agent key.
  type: object
  required: [scopes]
  properties:
    scopes:
      description: What the key may do.
      type: array
      minItems: 1
      items: { $ref: '#/Scope' }
    expires_in_days: { type: integer, description: How many days the key should work for. }

Credential:
  description: An agent key, without its secret.
  type: object
  required: [id, key_prefix, credential_type, scopes, status, expires_at, created_at]
  properties:
    id: { type: string, description: The credential's id. }
    key_prefix: { type: string, description: "The key's first characters, enough to recognize it." }
    credential_type: { type: string, x-known-values: [api_key], description: What kind of credential it is. }
    scopes:
      description: What the key may do. No list of the vendor's has every scope, so others can come back.
      type: array
      items: { type: string, x-known-values: *scopes }
    status: { $ref: 'common.yaml#/KeyStatus' }
    expires_at: { $ref: 'common.yaml#/NullableTimestamp', description: When it stops working; null for never. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was made. }

IssuedCredential:
  description: An agent key with its secret, which no later reply repeats.
  type: object
  required: [key]
  allOf:
    - $ref: '#/Credential'
  properties:
    key: { type: string, pattern: '^sk_agent_', x-secret: true, description: The bearer token. }

CredentialCreation:
  description: The outcome of making an agent key.
  type: object
  required: [credential, agent_id, agent_name, warning]
  properties:
    credential: { $ref: '#/IssuedCredential' }
    agent_id: &agentId { type: string, description: The agent's id. }
    agent_name: &agentName { type: string, description: The agent's name. }
    warning: { type: string, description: A reminder to save the key now. }

CredentialReply:
  description: One agent key. The wrapper is inferred from the other replies.
  type: object
  x-wraps: credential
  properties:
    credential: { $ref: '#/Credential' }
    agent_id: *agentId
    agent_name: *agentName

CredentialList:
  description: An agent's keys.
  type: object
  required: [agent_id, agent_name, credentials]
  properties:
    agent_id: *agentId
    agent_name: *agentName
    credentials:
      description: The keys.
      type: array
      items: { $ref: '#/Credential' }

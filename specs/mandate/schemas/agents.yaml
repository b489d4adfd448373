AgentStatus:
  description: Whether an agent may act. The vendor says that agents can be revoked; the spelling `REVOKED` is a guess.
  type: string
  x-known-values: [ACTIVE, SUSPENDED, REVOKED]

TrustLevel:
  description: The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`.
  type: string
  x-known-values: &trustLevels [REGISTERED, VERIFIED, TRUSTED]

KyaScore:
  description: The agent's Know Your Agent trust score, or null before it has one. The formula is not published.
  type: [number, 'null']

Capability:
  description: A kind of action that an agent can be registered for at runtime.
  type: string
  enum: &capabilities [PURCHASE, SUBSCRIPTION, REFUND_REQUEST, BALANCE_INQUIRY, TRANSFER]

DeclaredCapability:
  description: Something that an agent is meant to do. Onboarding takes any text, so any text can come back.
  type: string
  x-known-values: *capabilities

AgentRequest:
  description: A new agent, as its Principal describes it. `public_key_jwk` and `registration_proof` come as a pair.
  type: object
  required: [display_name, capabilities]
  properties:
    display_name: { type: string, description: What people see the agent called. }
    capabilities:
      description: What the agent is meant to do.
      type: array
      minItems: 1
      items: { $ref: '#/Capability' }
    principal_id: { $ref: 'common.yaml#/PrincipalId', description: 'If sent, it has to be the caller.' }
    did: { $ref: 'common.yaml#/Did', description: 'The DID of the agent. Without one, the vendor makes a `did:key`.' }
    public_key_jwk: { $ref: '#/PublicKeyJwk' }
    registration_proof:
      description: Shows that the agent holds the private half of `public_key_jwk`. Its format is not published.
      type: string
  if:
    required: [public_key_jwk]
  then:
    required: [registration_proof]
  else:
    not: { required: [registration_proof] }
  examples:
    - display_name: Supplies Buyer
      capabilities: [PURCHASE]
      did: did:web:agents.example.com
      public_key_jwk: { kty: OKP, crv: Ed25519, x: 3pN0cVb8Yq2sLr5TzK7mWd1HfA9uEg4XoJ6iCnB0aQw }
      registration_proof: c2lnbmVkLWJ5LXRoZS1hZ2VudA

PublicKeyJwk:
  description: The agent's public key as a JSON Web Key (RFC 7517). The vendor's Verifiable Intent feature needs one.
  type: object
  x-evidence: protocol
  required: [kty]
  additionalProperties: true
  x-guessed-required: [kty]
  properties:
    kty: { type: string, x-known-values: [EC, OKP, RSA], x-enforced: false, description: The family of the key. }
    kid: { type: string, x-enforced: false, description: A name for the key. }
    alg: { type: string, x-enforced: false, description: The algorithm that the key is meant for. }
    crv: { type: string, x-enforced: false, description: The curve of an `EC` or `OKP` key. }
    x:
      {
        type: string,
        x-enforced: false,
        description: 'The x coordinate of an `EC` key or the whole `OKP` key, in base64url.',
      }
    y: { type: string, x-enforced: false, description: 'The y coordinate of an `EC` key, in base64url.' }
    n: { type: string, x-enforced: false, description: 'The modulus of an `RSA` key, in base64url.' }
    e: { type: string, x-enforced: false, description: 'The exponent of an `RSA` key, in base64url.' }

Agent:
  description: Software that spends on a Principal's behalf.
  type: object
  required: [id, display_name, status, trust_level, capabilities, total_transactions, decline_rate]
  properties: &agentFields
    id: { $ref: 'common.yaml#/AgentId' }
    did: { $ref: 'common.yaml#/Did' }
    did_method: { type: string, x-known-values: [key], description: The part of `did` between its first two colons. }
    display_name: { type: string, description: What people see the agent called. }
    principal_id: { $ref: 'common.yaml#/PrincipalId', description: The Principal that it acts for. }
    status: { $ref: '#/AgentStatus' }
    trust_level: { $ref: '#/TrustLevel' }
    capabilities:
      description: What the agent is meant to do.
      type: array
      items: { $ref: '#/DeclaredCapability' }
    total_transactions: { type: integer, minimum: 0, description: How many payments it has attempted. }
    decline_rate:
      {
        type: number,
        minimum: 0,
        x-guessed-non-null: true,
        description: 'The share of those that were declined, as a fraction.',
      }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was registered. }

AgentSummary:
  description: An agent in a list or after a change of status, where fewer fields are certain.
  type: object
  required: [id, display_name, status, trust_level]
  properties: *agentFields

AgentPage:
  description: One page of agents.
  type: object
  required: [agents, total, page, page_size]
  properties:
    agents:
      description: The agents on this page.
      type: array
      items: { $ref: '#/AgentSummary' }
    total: { type: integer, minimum: 0, description: 'How many agents match, over all pages.' }
    page: { type: integer, minimum: 1, description: This page's number. }
    page_size: { type: integer, minimum: 1, maximum: 100, description: The most agents that a page holds. }

AgentStatusRequest:
  description: A change of an agent's status.
  type: object
  required: [status, reason]
  properties:
    status: { $ref: '#/AgentStatus' }
    reason: { type: string, minLength: 1, maxLength: 500, description: Why you are changing it. }

AgentMetrics:
  description: An agent's track record, and how near it is to the next trust level.
  type: object
  required:
    - agent_id
    - trust_level
    - total_transactions
    - successful_transactions
    - declined_transactions
    - decline_rate
    - dispute_deflection_rate
    - trust_promotion_eligible
    - next_trust_level
    - promotion_criteria
  properties:
    agent_id: { $ref: 'common.yaml#/AgentId' }
    trust_level: { $ref: '#/TrustLevel' }
    total_transactions: { type: integer, minimum: 0, description: How many payments it has attempted. }
    successful_transactions: { type: integer, minimum: 0, description: How many were approved. }
    declined_transactions: { type: integer, minimum: 0, description: How many were declined. }
    decline_rate:
      { type: number, minimum: 0, x-guessed-non-null: true, description: 'The declined share, as a fraction.' }
    dispute_deflection_rate:
      description: The share of disputes that were headed off, or null with none to count. The vendor does not define it.
      type: [number, 'null']
    trust_promotion_eligible: { type: boolean, description: Whether it qualifies for the next level. }
    next_trust_level:
      description: The level that it would rise to, or null at the top.
      type: [string, 'null']
      x-known-values: *trustLevels
    promotion_criteria:
      description: The conditions of that level, keyed by name, such as `min_successful_txns`.
      type: [object, 'null']
      additionalProperties: { $ref: '#/PromotionCriterion' }

PromotionCriterion:
  description: One condition of a promotion.
  type: object
  required: [required, actual, met]
  properties:
    required: { type: number, description: The figure that the level asks for. }
    actual: { type: [number, 'null'], description: "The agent's own figure, or null before it has one." }
    met: { type: boolean, description: Whether the condition holds. }

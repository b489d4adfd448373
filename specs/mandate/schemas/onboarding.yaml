OnboardingRequest:
  description: A new Principal, with one agent and that agent's mandate.
  type: object
  required: [principal, agent, mandate]
  properties:
    principal: { $ref: 'principals.yaml#/PrincipalRequest' }
    agent: { $ref: '#/PrincipalAgentRequest' }
    mandate: { $ref: '#/MandateGrantRequest' }

Onboarding:
  description: The three things that onboarding made.
  type: object
  required: [principal, agent, mandate]
  properties:
    principal: { $ref: 'principals.yaml#/RegisteredPrincipal' }
    agent: { $ref: '#/PrincipalAgent' }
    mandate: { $ref: '#/MandateGrant' }

PrincipalAgentRequest:
  description: A new agent, as the Client describes it.
  type: object
  required: [name]
  properties:
    name: { type: string, description: What people see the agent called. }
    program_id:
      $ref: 'common.yaml#/ProgramId'
      description: The agent's Program. It can be left out only if the Principal has a single one.
    capabilities:
      description: What the agent is meant to do. Any text is allowed here, unlike in `createAgent`.
      type: array
      default: [PURCHASE]
      items: { $ref: 'agents.yaml#/DeclaredCapability' }
    external_agent_ref: { type: string, description: The agent's id in your own system. }
    metadata: { $ref: 'common.yaml#/Metadata' }

PrincipalAgent:
  description: An agent as the Client sees it. The runtime operations call its `name` `display_name`.
  type: object
  required: [id, principal_id, program_id, did, name, status, trust_level, kya_score]
  properties: &agentFields
    id: { $ref: 'common.yaml#/AgentId' }
    principal_id: { $ref: 'common.yaml#/PrincipalId', description: The Principal that it acts for. }
    client_id: { $ref: 'common.yaml#/ClientId', description: The Client of that Principal. }
    program_id: { $ref: 'common.yaml#/ProgramId', description: The Program that it works in. }
    did: { $ref: 'common.yaml#/Did' }
    name: { type: string, description: What people see the agent called. }
    status: { $ref: 'agents.yaml#/AgentStatus' }
    trust_level: { $ref: 'agents.yaml#/TrustLevel' }
    kya_score: { $ref: 'agents.yaml#/KyaScore' }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was registered. }

PrincipalAgentSummary:
  description: An agent in the Client's list, where fewer fields are certain.
  type: object
  required: [id, name, status, trust_level, kya_score]
  properties: *agentFields

PrincipalAgentList:
  description: All the agents of one Principal.
  type: object
  required: [principal_id, agents, count]
  properties:
    principal_id: { $ref: 'common.yaml#/PrincipalId' }
    agents:
      description: The agents.
      type: array
      items: { $ref: '#/PrincipalAgentSummary' }
    count: { type: integer, minimum: 0, description: How many there are. }

MandateRail:
  description: A way to pay. Mandates spell it in lower case, authorizations in upper case.
  type: string
  enum: [card, crypto]

MandateGrantRequest:
  description: Authority that the Client gives an agent. It has a `crypto` block exactly when `rails` has `crypto`.
  type: object
  required: [rails, limits]
  properties:
    rails:
      description: The ways in which the agent may pay.
      type: array
      minItems: 1
      x-enforced: false
      items: { $ref: '#/MandateRail' }
    limits: { $ref: '#/MandateLimitsRequest' }
    allowed_mccs:
      description: The only kinds of merchant that it may pay.
      type: array
      items: { $ref: 'common.yaml#/MerchantCategoryCode' }
    allowed_countries:
      description: The only countries in which it may pay.
      type: array
      items: { $ref: 'common.yaml#/CountryAlpha2' }
    crypto: { $ref: '#/CryptoLimits' }
    valid_until:
      { $ref: 'common.yaml#/Timestamp', description: 'When the authority ends; if left out, in about a year.' }
  if:
    required: [rails]
    properties:
      rails: { type: array, contains: { const: crypto } }
  then:
    required: [crypto]
  else:
    not: { required: [crypto] }

MandateLimitsRequest:
  description: The caps to put on an agent's spending.
  type: object
  required: [max_amount_per_transaction, max_daily_amount, currency]
  x-guessed-required: [max_amount_per_transaction, max_daily_amount, currency]
  properties:
    max_amount_per_transaction:
      $ref: 'common.yaml#/Amount'
      description: The most for one payment, in the currency's main unit (dollars, not cents).
    max_daily_amount:
      $ref: 'common.yaml#/Amount'
      description: The most for all payments of a day, in the currency's main unit (dollars, not cents).
    currency: { $ref: 'common.yaml#/Currency', description: The currency of both caps. }

CryptoLimits:
  description: What an agent may do on the crypto rail. The vendor names these fields; their types are our reading.
  type: object
  required: [chains, assets]
  properties:
    chains:
      description: The networks that it may use.
      type: array
      items: { type: string }
      x-evidence: inferred
    assets:
      description: The tokens that it may send.
      type: array
      items: { type: string }
      x-evidence: inferred
    max_transfer:
      $ref: 'common.yaml#/Amount'
      x-evidence: inferred
      description: The most for one transfer, in the currency's main unit (dollars, not cents).

MandateGrant:
  description: A mandate as the Client sees it. The runtime operations show the same limits as top-level fields.
  type: object
  required: [id, agent_id, program_id, status, rails, limits, mandate_hash, valid_until]
  properties:
    id: { $ref: 'common.yaml#/MandateId' }
    agent_id: { $ref: 'common.yaml#/AgentId', description: The agent that holds it. }
    program_id: { $ref: 'common.yaml#/ProgramId', description: That agent's Program. }
    status: { $ref: 'mandates.yaml#/MandateStatus' }
    rails:
      description: The ways in which the agent may pay.
      type: array
      items: { $ref: '#/MandateRail' }
    limits: { $ref: '#/MandateLimits' }
    mandate_hash: { $ref: 'mandates.yaml#/MandateHash' }
    valid_until: { $ref: 'common.yaml#/Timestamp', description: When the authority ends. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was granted. }

MandateLimits:
  description: The caps on an agent's spending.
  type: object
  required: [max_amount_per_transaction, max_daily_amount, currency]
  properties:
    max_amount_per_transaction:
      $ref: 'common.yaml#/ReportedAmount'
      description: The most for one payment, in the currency's main unit (dollars, not cents).
    max_daily_amount:
      $ref: 'common.yaml#/ReportedAmount'
      description: The most for all payments of a day, in the currency's main unit (dollars, not cents).
    currency: { $ref: 'common.yaml#/Currency', description: The currency of both caps. }

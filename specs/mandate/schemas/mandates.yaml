MandateStatus:
  description: Whether a mandate is in force. The vendor shows `ACTIVE`; `EXPIRED` and `REVOKED` are guesses.
  type: string
  x-known-values: [ACTIVE, EXPIRED, REVOKED]

MandateHash:
  description: A SHA-256 fingerprint of the mandate. What exactly is hashed is not published.
  type: string
  pattern: '^sha256:'

MandateRequest:
  description: Authority that a Principal gives one of its agents.
  type: object
  required: [agent_id, valid_until, max_amount_per_transaction]
  properties:
    agent_id: { $ref: 'common.yaml#/AgentId', description: One of the caller's agents. }
    valid_until: { $ref: 'common.yaml#/Timestamp', description: When the authority ends. }
    max_amount_per_transaction:
      $ref: 'common.yaml#/TwoDecimalAmount'
      description: The most for one payment, in the currency's main unit (dollars, not cents).
    currency: { $ref: 'common.yaml#/Currency', default: USD, description: The currency of the caps. }
    max_daily_amount:
      $ref: 'common.yaml#/Amount'
      description: The most for all payments of a day, in the currency's main unit (dollars, not cents).
      x-enforced: false
    max_monthly_amount:
      $ref: 'common.yaml#/Amount'
      description: The most for all payments of a month, in the currency's main unit (dollars, not cents).
      x-enforced: false
    allowed_mccs:
      description: The only kinds of merchant that the agent may pay.
      type: array
      items: { $ref: 'common.yaml#/MerchantCategoryCode' }
    blocked_mccs:
      description: Kinds of merchant that it may never pay.
      type: array
      items: { $ref: 'common.yaml#/MerchantCategoryCode' }
    allowed_countries:
      description: The only countries in which it may pay.
      type: array
      items: { $ref: 'common.yaml#/CountryAlpha2' }
    blocked_countries:
      description: Countries in which it may never pay.
      type: array
      items: { $ref: 'common.yaml#/CountryAlpha2' }
    allowed_chains:
      description: On the crypto rail, the networks that it may use.
      type: array
      items: { type: string }
    allowed_assets:
      description: On the crypto rail, the tokens that it may send.
      type: array
      items: { type: string }
    allowed_counterparties:
      description: On the crypto rail, whom it may send to.
      type: array
      items: { type: string }

Mandate:
  description: An agent's authority to spend, with its limits.
  type: object
  required: [id, agent_id, status, max_amount_per_transaction, currency, valid_until]
  properties: &mandateFields
    id: { $ref: 'common.yaml#/MandateId' }
    agent_id: { $ref: 'common.yaml#/AgentId', description: The agent that holds it. }
    principal_id: { $ref: 'common.yaml#/PrincipalId', description: The Principal whose money it is. }
    status: { $ref: '#/MandateStatus' }
    valid_from: { $ref: 'common.yaml#/Timestamp', description: When the authority begins. }
    valid_until: { $ref: 'common.yaml#/Timestamp', description: When it ends. }
    max_amount_per_transaction:
      $ref: 'common.yaml#/ReportedAmount'
      description: The most for one payment, in the currency's main unit (dollars, not cents).
    currency: { $ref: 'common.yaml#/Currency', description: The currency of the caps. }
    max_daily_amount:
      $ref: 'common.yaml#/NullableAmount'
      description: The most for all payments of a day, in the currency's main unit (dollars, not cents).
    max_monthly_amount:
      $ref: 'common.yaml#/NullableAmount'
      description: The most for all payments of a month, in the currency's main unit (dollars, not cents).
      x-evidence: inferred
    allowed_mccs:
      description: The only kinds of merchant that the agent may pay.
      type: [array, 'null']
      items: { $ref: 'common.yaml#/MerchantCategoryCode' }
    blocked_mccs:
      description: Kinds of merchant that it may never pay.
      type: [array, 'null']
      items: { $ref: 'common.yaml#/MerchantCategoryCode' }
      x-evidence: inferred
    allowed_countries:
      description: The only countries in which it may pay.
      type: [array, 'null']
      items: { $ref: 'common.yaml#/CountryAlpha2' }
      x-evidence: inferred
    blocked_countries:
      description: Countries in which it may never pay.
      type: [array, 'null']
      items: { $ref: 'common.yaml#/CountryAlpha2' }
      x-evidence: inferred
    allowed_chains:
      description: On the crypto rail, the networks that it may use.
      type: [array, 'null']
      items: { type: string }
      x-evidence: inferred
    allowed_assets:
      description: On the crypto rail, the tokens that it may send.
      type: [array, 'null']
      items: { type: string }
      x-evidence: inferred
    allowed_counterparties:
      description: On the crypto rail, whom it may send to.
      type: [array, 'null']
      items: { type: string }
      x-evidence: inferred
    mandate_hash: { $ref: '#/MandateHash' }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was made. }

MandateSummary:
  description: A mandate in a list, where fewer fields are certain.
  type: object
  required: [id, status, max_amount_per_transaction, currency]
  properties: *mandateFields

MandateList:
  description: The mandates of one agent.
  type: object
  required: [mandates, total]
  properties:
    mandates:
      description: The mandates.
      type: array
      items: { $ref: '#/MandateSummary' }
    total: { type: integer, minimum: 0, description: How many there are. }

Decision:
  description: The verdict on a payment. `STEP_UP` asks for further confirmation before it may go ahead.
  type: string
  enum: [APPROVE, DECLINE, STEP_UP]

ReasonCodes:
  description: The grounds for a verdict; empty when nothing stood out. The vendor publishes no list of them.
  type: array
  items: { type: string }

AuthorizationRequest:
  description: |
    A payment that an agent wants to make. Name the agent by `agent_id`, `agent_did` or both. The `CRYPTO` rail needs
    a `crypto` block.
  type: object
  required: [amount, intent_context]
  properties:
    agent_id: { $ref: 'common.yaml#/AgentId', description: 'The paying agent, by its id.' }
    agent_did: { $ref: 'common.yaml#/Did', description: 'The paying agent, by its DID.' }
    amount:
      { $ref: 'common.yaml#/Amount', description: "The sum to pay, in the currency's main unit (dollars, not cents)." }
    currency: { $ref: 'common.yaml#/Currency', default: USD, description: The currency of `amount`. }
    mcc: { $ref: 'common.yaml#/MerchantCategoryCode' }
    merchant_name: { type: string, description: What the merchant is called. }
    merchant_id: { type: string, description: An id for the merchant. }
    country:
      $ref: 'common.yaml#/CountryAlpha3'
      description: Where the payment is made. It has three letters here, though a mandate's lists have two.
    intent_context: { $ref: '#/IntentContext' }
    rail:
      description: The way to pay.
      type: string
      enum: [CARD, CRYPTO]
      default: CARD
    crypto: { $ref: '#/CryptoTransfer' }
    idempotency_key:
      description: Names one intended payment, so that sending it again authorizes nothing more.
      type: string
      minLength: 8
      maxLength: 128
  anyOf:
    - required: [agent_id]
    - required: [agent_did]
  if:
    required: [rail]
    properties:
      rail: { const: CRYPTO }
  then:
    required: [crypto]

IntentContext:
  description: The agent's own account of why it is paying.
  type: object
  required: [intent_type, task_reference]
  properties:
    intent_type: { type: string, x-known-values: [PURCHASE], description: The kind of action. }
    task_reference: { type: string, description: Names the task that the payment serves. }
    reasoning_summary: { type: string, description: 'How the agent came to this choice, in brief.' }
    confidence:
      { type: number, description: 'How sure the agent is. The vendor shows a fraction, and states no range.' }
    alternatives_considered:
      { type: integer, minimum: 0, x-enforced: false, description: How many other options it weighed. }

CryptoTransfer:
  description: The details of a crypto payment. The vendor names no field; these mirror a mandate's crypto lists.
  type: object
  x-evidence: inferred
  additionalProperties: true
  properties:
    chain: { type: string, description: The network to send on. }
    asset: { type: string, description: The token to send. }
    counterparty: { type: string, description: The receiving address. }

AuthorizationResult:
  description: The verdict on a payment, with the figures behind it.
  type: object
  required:
    - authorization_id
    - decision
    - reason_codes
    - reason_detail
    - agent_id
    - mandate_id
    - kya_score
    - trust_level
    - risk_score
    - risk_assessment
    - daily_amount_used
    - daily_count_used
    - intent_context_provided
    - intent_anomaly_score
    - intent_anomaly_triggered
    - cognitive_limit_active
    - cognitive_limit_multiplier
    - processing_time_ms
  properties:
    authorization_id: { $ref: 'common.yaml#/AuthorizationId' }
    decision: { $ref: '#/Decision' }
    reason_codes: { $ref: '#/ReasonCodes' }
    reason_detail:
      { type: string, x-guessed-non-null: true, description: The grounds in words; empty if there are none. }
    agent_id: { $ref: 'common.yaml#/AgentId', description: The agent that asked. }
    mandate_id: &mandateId
      description: The mandate that the payment was held to, or null if none applied.
      type: [string, 'null']
      pattern: '^mnd_'
    kya_score: { $ref: 'agents.yaml#/KyaScore' }
    trust_level: { $ref: 'agents.yaml#/TrustLevel' }
    risk_score: { type: number, x-guessed-non-null: true, description: How risky the payment looks; higher is worse. }
    risk_assessment: { $ref: '#/RiskAssessment' }
    daily_amount_used:
      $ref: 'common.yaml#/ReportedAmount'
      description: The sum spent so far today, in the currency's main unit (dollars, not cents).
    daily_count_used: { type: integer, minimum: 0, description: The number of payments so far today. }
    intent_context_provided: { type: boolean, description: Whether the request explained its intent. }
    intent_anomaly_score:
      {
        type: number,
        x-guessed-non-null: true,
        description: How far the intent departs from the agent's usual behaviour.,
      }
    intent_anomaly_triggered: { type: boolean, description: Whether that departure tripped the anomaly gate. }
    cognitive_limit_active:
      description: Whether a cognitive limit applies. The vendor does not define it; we read it as a tightening of caps.
      type: boolean
    cognitive_limit_multiplier:
      { type: number, x-guessed-non-null: true, description: The factor of that limit; 1 while it is off. }
    processing_time_ms:
      { type: number, minimum: 0, x-guessed-non-null: true, description: The milliseconds that deciding took. }

RiskAssessment:
  description: What the risk checks found.
  type: object
  required: [score, reason_codes, condition_code, velocity_indicator, highest_severity]
  properties:
    score: { type: number, x-guessed-non-null: true, description: How risky the payment looks; higher is worse. }
    reason_codes: { $ref: '#/ReasonCodes' }
    condition_code:
      description: A short code for the outcome. The vendor shows `00` on an approval.
      type: string
      x-known-values: ['00']
      x-guessed-non-null: true
    velocity_indicator: { type: boolean, description: Whether the pace of spending stood out. }
    highest_severity:
      { type: string, x-known-values: [NONE], x-guessed-non-null: true, description: How grave the worst finding is. }

Authorization:
  description: A verdict as the log keeps it. It never changes.
  type: object
  required:
    - id
    - agent_id
    - mandate_id
    - amount
    - currency
    - mcc
    - merchant_id
    - country
    - decision
    - reason_codes
    - kya_score
    - trust_level
    - processing_time_ms
    - created_at
  properties: &authorizationFields
    id: { $ref: 'common.yaml#/AuthorizationId' }
    agent_id: { $ref: 'common.yaml#/AgentId', description: The agent that asked. }
    mandate_id: *mandateId
    amount:
      $ref: 'common.yaml#/ReportedAmount'
      description: The sum that it asked for, in the currency's main unit (dollars, not cents).
    currency: { $ref: 'common.yaml#/Currency', description: The currency of `amount`. }
    mcc: { type: [string, 'null'], pattern: '^\d{4}$', description: "The merchant's category code, if known." }
    merchant_id: { type: [string, 'null'], description: "The merchant's id, if known." }
    country: { type: [string, 'null'], pattern: '^[A-Z]{3}$', description: 'The three-letter country code, if known.' }
    decision: { $ref: '#/Decision' }
    reason_codes: { $ref: '#/ReasonCodes' }
    kya_score: { $ref: 'agents.yaml#/KyaScore' }
    trust_level: { $ref: 'agents.yaml#/TrustLevel' }
    processing_time_ms:
      { type: number, minimum: 0, x-guessed-non-null: true, description: The milliseconds that deciding took. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was decided. }

AuthorizationSummary:
  description: A logged verdict in a list, where fewer fields are certain.
  type: object
  required: [id, decision, amount, currency, created_at]
  properties: *authorizationFields

AuthorizationPage:
  description: One page of an agent's log, starting with the most recent.
  type: object
  required: [items, next_cursor]
  properties:
    items:
      description: The verdicts on this page.
      type: array
      x-order: { by: /created_at, direction: descending, evidence: documented }
      items: { $ref: '#/AuthorizationSummary' }
    next_cursor: { $ref: 'common.yaml#/NextCursor' }

EventId:
  description: Identifies an event. A retry has the same id, so it serves to drop repeats.
  type: string
  pattern: '^evt_[0-9a-f]{32}$'

EventTimestamp:
  description: When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`.
  type: string
  format: date-time

TestFlag:
  description: True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it.
  type: boolean
  x-evidence: inferred

EventAgentId:
  description: The agent concerned. In a sample it is made up, and need not start with `agt_`.
  type: string

GateFiredEvent:
  description: The body of `gate.fired`.
  type: object
  required: &envelope [id, event, timestamp, data]
  properties:
    id: { $ref: '#/EventId' }
    event: { type: string, const: gate.fired, description: The event's name. }
    timestamp: { $ref: '#/EventTimestamp' }
    test: { $ref: '#/TestFlag' }
    data: { $ref: '#/GateFiredData' }

GateFiredData:
  description: What tripped the anomaly gate. The documented fields are those of the vendor's sample.
  type: object
  x-evidence: inferred
  additionalProperties: true
  properties:
    agent_id: { $ref: '#/EventAgentId', x-evidence: documented }
    decision: { $ref: 'authorizations.yaml#/Decision', x-evidence: documented }
    anomaly_score:
      {
        type: number,
        x-evidence: documented,
        x-guessed-non-null: true,
        description: How unusual the agent's behaviour was.,
      }
    authorization_id: { type: string, description: The payment on which the gate fired. }
    test: { $ref: '#/TestFlag' }

KyaZoneRedEvent:
  description: The body of `kya.zone.red`.
  type: object
  required: *envelope
  properties:
    id: { $ref: '#/EventId' }
    event: { type: string, const: kya.zone.red, description: The event's name. }
    timestamp: { $ref: '#/EventTimestamp' }
    test: { $ref: '#/TestFlag' }
    data: { $ref: '#/KyaZoneData' }

KyaZoneCriticalEvent:
  description: The body of `kya.zone.critical`.
  type: object
  required: *envelope
  properties:
    id: { $ref: '#/EventId' }
    event: { type: string, const: kya.zone.critical, description: The event's name. }
    timestamp: { $ref: '#/EventTimestamp' }
    test: { $ref: '#/TestFlag' }
    data: { $ref: '#/KyaZoneData' }

KyaZoneData:
  description: The fall of an agent's trust score. The vendor shows no field of it.
  type: object
  x-evidence: inferred
  additionalProperties: true
  properties:
    agent_id: { $ref: '#/EventAgentId' }
    kya_score: { $ref: 'agents.yaml#/KyaScore' }
    zone: { type: string, description: The zone that the score is in now. }
    previous_zone: { type: [string, 'null'], description: 'The zone that it left, if it had a score.' }
    test: { $ref: '#/TestFlag' }

SessionTerminateEvent:
  description: The body of `session.terminate`.
  type: object
  required: *envelope
  properties:
    id: { $ref: '#/EventId' }
    event: { type: string, const: session.terminate, description: The event's name. }
    timestamp: { $ref: '#/EventTimestamp' }
    test: { $ref: '#/TestFlag' }
    data: { $ref: '#/SessionTerminateData' }

SessionTerminateData:
  description: The end of an agent's session. The vendor shows no field of it.
  type: object
  x-evidence: inferred
  additionalProperties: true
  properties:
    agent_id: { $ref: '#/EventAgentId' }
    session_id: { type: string, description: The session concerned. }
    reason: { type: string, description: Why it has to end. }
    test: { $ref: '#/TestFlag' }

AuthorizationDeclineEvent:
  description: The body of `authorization.decline`.
  type: object
  required: *envelope
  properties:
    id: { $ref: '#/EventId' }
    event: { type: string, const: authorization.decline, description: The event's name. }
    timestamp: { $ref: '#/EventTimestamp' }
    test: { $ref: '#/TestFlag' }
    data: { $ref: '#/AuthorizationDeclineData' }

AuthorizationDeclineData:
  description: A declined payment. The vendor shows no field of it.
  type: object
  x-evidence: inferred
  additionalProperties: true
  properties:
    authorization_id: { type: string, description: The verdict's id in the log. }
    agent_id: { $ref: '#/EventAgentId' }
    mandate_id: { type: [string, 'null'], description: 'The mandate that it was held to, if any.' }
    amount:
      $ref: 'common.yaml#/ReportedAmount'
      description: The sum that was refused, in the currency's main unit (dollars, not cents).
    currency: { $ref: 'common.yaml#/Currency' }
    decision: { $ref: 'authorizations.yaml#/Decision' }
    reason_codes: { $ref: 'authorizations.yaml#/ReasonCodes' }
    reason_detail: { type: string, description: The grounds in words. }
    test: { $ref: '#/TestFlag' }

TrustPromotionEvent:
  description: The body of `trust.promotion`.
  type: object
  required: *envelope
  properties:
    id: { $ref: '#/EventId' }
    event: { type: string, const: trust.promotion, description: The event's name. }
    timestamp: { $ref: '#/EventTimestamp' }
    test: { $ref: '#/TestFlag' }
    data: { $ref: '#/TrustPromotionData' }

TrustPromotionData:
  description: An agent's rise in trust. The vendor shows no field of it.
  type: object
  x-evidence: inferred
  additionalProperties: true
  properties:
    agent_id: { $ref: '#/EventAgentId' }
    previous_trust_level: { $ref: 'agents.yaml#/TrustLevel', description: The level that it had. }
    trust_level: { $ref: 'agents.yaml#/TrustLevel', description: The level that it has now. }
    test: { $ref: '#/TestFlag' }

StepUpCreatedEvent:
  description: The body of `step_up.created`.
  type: object
  required: *envelope
  properties:
    id: { $ref: '#/EventId' }
    event: { type: string, const: step_up.created, description: The event's name. }
    timestamp: { $ref: '#/EventTimestamp' }
    test: { $ref: '#/TestFlag' }
    data: { $ref: '#/StepUpCreatedData' }

StepUpCreatedData:
  description: A payment that waits for confirmation. The vendor shows no field of it.
  type: object
  x-evidence: inferred
  additionalProperties: true
  properties:
    authorization_id: { type: string, description: The verdict's id in the log. }
    agent_id: { $ref: '#/EventAgentId' }
    amount:
      $ref: 'common.yaml#/ReportedAmount'
      description: The sum to confirm, in the currency's main unit (dollars, not cents).
    currency: { $ref: 'common.yaml#/Currency' }
    reason_codes: { $ref: 'authorizations.yaml#/ReasonCodes' }
    method: { type: [string, 'null'], x-known-values: [sms, email], description: How the Principal is asked. }
    test: { $ref: '#/TestFlag' }

AnyEvent:
  description: The body of any event. `event` tells which.
  oneOf:
    - $ref: '#/GateFiredEvent'
    - $ref: '#/KyaZoneRedEvent'
    - $ref: '#/KyaZoneCriticalEvent'
    - $ref: '#/SessionTerminateEvent'
    - $ref: '#/AuthorizationDeclineEvent'
    - $ref: '#/TrustPromotionEvent'
    - $ref: '#/StepUpCreatedEvent'

gateFired:
  post:
    operationId: onGateFired
    tags: [Events]
    summary: gate.fired
    description: An agent began to act unlike itself, which tripped the intent anomaly gate.
    security: []
    parameters: &headers
      - $ref: 'parameters.yaml#/WebhookSignature'
      - $ref: 'parameters.yaml#/WebhookEventType'
      - $ref: 'parameters.yaml#/WebhookAttempt'
    requestBody:
      description: The anomaly. The vendor documents the envelope, and shows a sample of `data`.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/GateFiredEvent' }
          example:
            id: evt_3f6a09c1d84b47e2a5c70b9e16d2f843
            event: gate.fired
            timestamp: '2026-10-06T09:12:44.318204+00:00'
            data: { agent_id: agt_93d6f0a2c418, decision: STEP_UP, anomaly_score: 0.71 }
    responses: &acknowledged
      2XX: { $ref: 'responses.yaml#/Acknowledged' }

kyaZoneRed:
  post:
    operationId: onKyaZoneRed
    tags: [Events]
    summary: kya.zone.red
    description: Going by the name, an agent's trust score fell into the red zone.
    security: []
    parameters: *headers
    requestBody:
      description: The agent's score. The envelope is documented; `data` is inferred.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/KyaZoneRedEvent' }
          example:
            id: evt_81be5d20f7a94c36b0d1e8427c5a9f63
            event: kya.zone.red
            timestamp: '2026-10-06T09:20:03.540917+00:00'
            data: { agent_id: agt_93d6f0a2c418, kya_score: 0.38, zone: RED, previous_zone: AMBER }
    responses: *acknowledged

kyaZoneCritical:
  post:
    operationId: onKyaZoneCritical
    tags: [Events]
    summary: kya.zone.critical
    description: Going by the name, an agent's trust score fell past the red zone into the critical one.
    security: []
    parameters: *headers
    requestBody:
      description: The agent's score. The envelope is documented; `data` is inferred.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/KyaZoneCriticalEvent' }
          example:
            id: evt_c4097e3b62d14f58a9b3d06f85e1c72a
            event: kya.zone.critical
            timestamp: '2026-10-06T09:26:51.007362+00:00'
            data: { agent_id: agt_93d6f0a2c418, kya_score: 0.14, zone: CRITICAL, previous_zone: RED }
    responses: *acknowledged

sessionTerminate:
  post:
    operationId: onSessionTerminate
    tags: [Events]
    summary: session.terminate
    description: Going by the name, an agent's session was ended, or ought to be.
    security: []
    parameters: *headers
    requestBody:
      description: The session. The envelope is documented; `data` is inferred.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/SessionTerminateEvent' }
          example:
            id: evt_5d72a8f0139c4be6874f2c0ad93b61e5
            event: session.terminate
            timestamp: '2026-10-06T09:26:51.119845+00:00'
            data: { agent_id: agt_93d6f0a2c418, session_id: ses_2c7f94e0b5a1, reason: The trust score is critical. }
    responses: *acknowledged

authorizationDecline:
  post:
    operationId: onAuthorizationDecline
    tags: [Events]
    summary: authorization.decline
    description: A payment got the verdict `DECLINE`.
    security: []
    parameters: *headers
    requestBody:
      description: The payment. The envelope is documented; `data` is inferred.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/AuthorizationDeclineEvent' }
          example: &declined
            id: evt_e9310b6c47f24a8d9c55a7e2b08d4f16
            event: authorization.decline
            timestamp: '2026-10-05T16:48:30.662051+00:00'
            data:
              authorization_id: auth_7f41b09d3ec6
              agent_id: agt_93d6f0a2c418
              mandate_id: mnd_61c0be47f3d9
              amount: 640
              currency: USD
              decision: DECLINE
              reason_detail: The amount is above the cap for one payment.
    responses: *acknowledged

trustPromotion:
  post:
    operationId: onTrustPromotion
    tags: [Events]
    summary: trust.promotion
    description: An agent rose to a higher trust level.
    security: []
    parameters: *headers
    requestBody:
      description: The promotion. The envelope is documented; `data` is inferred.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/TrustPromotionEvent' }
          example:
            id: evt_26c8f4d1a07e49b3be6903d5f71a8c42
            event: trust.promotion
            timestamp: '2026-09-28T11:05:17.284730+00:00'
            data: { agent_id: agt_93d6f0a2c418, previous_trust_level: REGISTERED, trust_level: VERIFIED }
    responses: *acknowledged

stepUpCreated:
  post:
    operationId: onStepUpCreated
    tags: [Events]
    summary: step_up.created
    description: Going by the name, a payment got the verdict `STEP_UP` and waits for confirmation.
    security: []
    parameters: *headers
    requestBody:
      description: The payment. The envelope is documented; `data` is inferred.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/StepUpCreatedEvent' }
          example:
            id: evt_b05e7a93c2684d1f8e47d1b6a3f09c58
            event: step_up.created
            timestamp: '2026-10-06T09:12:44.402688+00:00'
            data:
              authorization_id: auth_35e8c6a1f972
              agent_id: agt_93d6f0a2c418
              amount: 238.5
              currency: USD
              method: email
    responses: *acknowledged

subscribedEvent:
  post:
    operationId: onSubscribedEvent
    tags: [Events]
    summary: An event for the new webhook
    description: Each event that the webhook's `event_types` take in, signed with its secret.
    security: []
    parameters: *headers
    requestBody: &anyEvent
      description: The body of the event that `event` names.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/AnyEvent' }
          example: *declined
    responses: *acknowledged

reroutedEvent:
  post:
    operationId: onReroutedEvent
    tags: [Events]
    summary: An event for the changed URL
    description: When an update sets `url`, the webhook's later events go there.
    security: []
    parameters: *headers
    requestBody: *anyEvent
    responses: *acknowledged

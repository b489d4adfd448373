settings:
  get:
    operationId: getWebhookSettings
    tags: [Webhook delivery]
    summary: Get webhook settings
    description: Reads where an agent's events go, which are filtered out, and the prefixes of its signing keys.
    x-effect: read
    security: &manage [{ memberKey: [webhook.manage] }, { agentKey: [webhook.manage] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentSelector'
    responses:
      '200':
        description: The settings.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/webhook-delivery.yaml#/WebhookSettings' }
            example: &settings
              webhook_url: https://hooks.example.com/mailbox
              enabled: true
              event_types: [package.received, mail.delivered, mail.failed]
              carrier_filter: null
              min_weight_oz: 0.5
              signing_keys:
                - id: 5a96d2e8-4c07-43bf-a1e5-7b80f3c9d264
                  key_prefix: whsk_e8Ln
                  status: active
                  primary_key: true
                  created_at: '2026-09-01T08:00:12Z'
                  expires_at: null
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  put:
    operationId: updateWebhookSettings
    tags: [Webhook delivery]
    summary: Update webhook settings
    description: Overwrites an agent's webhook URL and filters. With a member key, the body must have `agent_id`.
    x-effect: destroy
    security: *manage
    requestBody:
      description: The new values.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/webhook-delivery.yaml#/WebhookSettingsUpdate' }
          example:
            agent_id: &agentId 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
            webhook_url: https://hooks.example.com/mailbox
            enabled: true
            event_types: [package.received, mail.delivered, mail.failed]
            carrier_filter: null
            min_weight_oz: 0.5
    callbacks:
      agentEvents: { $ref: '../webhooks.yaml#/AgentEvents' }
    responses:
      '200':
        description: The settings after the change.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/webhook-delivery.yaml#/UpdatedWebhookSettings' }
            example: *settings
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

events:
  get:
    operationId: listWebhookEvents
    tags: [Webhook delivery]
    summary: List delivered and failed events
    description: Pages through an agent's events, each with the state of its delivery.
    x-effect: read
    x-paging:
      style: offset
      items: /events
      parameter: offset
      sizeParameter: limit
      total: /pagination/total
      hasMore: /pagination/has_more
    security: &read [{ memberKey: [webhook.read] }, { agentKey: [webhook.read] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentSelector'
      - name: status
        in: query
        description: Keeps only the events whose delivery is in this state.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/webhook-delivery.yaml#/DeliveryStatus' }
      - name: event_type
        in: query
        description: Keeps only the events with this name.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/events.yaml#/EventName' }
      - $ref: '../parameters.yaml#/Limit'
      - $ref: '../parameters.yaml#/Offset'
    responses:
      '200':
        description: One page of events, without their bodies.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/webhook-delivery.yaml#/EventRecordPage' }
            example:
              events:
                - id: &eventId 9b3e07d6-f581-42ca-b648-e2a5d7190c3f
                  agent_id: *agentId
                  package_id: &packageId 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
                  mailbox_id: MB-4Q8D6T2W
                  event_type: package.received
                  status: delivered
                  created_at: '2026-09-22T16:12:41Z'
                  delivered_at: '2026-09-22T16:17:43Z'
              pagination: { total: 1, limit: 20, offset: 0, has_more: false }
        links:
          getWebhookEvent:
            operationId: getWebhookEvent
            description: Read a listed event with its attempts.
            parameters: { event_id: '$response.body#/events/0/id' }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

event:
  get:
    operationId: getWebhookEvent
    tags: [Webhook delivery]
    summary: Get an event and its attempts
    description: Shows the body that was sent, and how the receiver answered each time.
    x-effect: read
    security: *read
    parameters:
      - name: event_id
        in: path
        required: true
        description: The id that the delivery history gives the event.
        schema: { type: string }
        example: *eventId
    responses:
      '200':
        description: The event and its attempts.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/webhook-delivery.yaml#/EventDelivery' }
            example:
              event:
                id: *eventId
                agent_id: *agentId
                package_id: *packageId
                mailbox_id: MB-4Q8D6T2W
                event_type: package.received
                payload: { event: package.received, package_id: *packageId, carrier: ups, weight_oz: 27.5 }
                status: delivered
                created_at: '2026-09-22T16:12:41Z'
                delivered_at: '2026-09-22T16:17:43Z'
              delivery_attempts:
                - attempt_number: 1
                  http_status_code: 503
                  response_time_ms: 812
                  success: false
                  error_message: The receiver answered 503.
                  attempted_at: '2026-09-22T16:12:42Z'
                - attempt_number: 2
                  http_status_code: 204
                  response_time_ms: 67
                  success: true
                  error_message: null
                  attempted_at: '2026-09-22T16:17:43Z'
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

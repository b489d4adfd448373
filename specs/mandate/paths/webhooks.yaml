webhooks:
  post:
    operationId: createWebhook
    tags: [Webhooks]
    summary: Create a webhook
    description: Subscribes a URL to the calling Principal's events. Keep `signing_secret`, which no later reply repeats.
    x-effect: write
    requestBody:
      description: Which events to send, and where.
      required: true
      x-evidence: documented
      x-trial-values: { url: 'https://example.com/hooks/{name}', event_types: [trust.promotion], description: '{name}' }
      content:
        application/json:
          schema: { $ref: '../schemas/webhooks.yaml#/WebhookRequest' }
          example:
            url: https://studio.example.com/hooks/mandate
            event_types: [authorization.decline, step_up.created]
            description: Tells the bookkeeper about stopped payments.
    callbacks:
      events:
        '{$request.body#/url}': { $ref: '../webhooks.yaml#/subscribedEvent' }
    responses:
      2XX:
        description: The webhook and its secret.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/webhooks.yaml#/WebhookRegistration' }
            example:
              webhook:
                id: wh_08f5a3d7b26c
                url: https://studio.example.com/hooks/mandate
                event_types: [authorization.decline, step_up.created]
                active: true
                consecutive_failures: 0
                created_at: '2026-09-14T08:41:56Z'
              signing_secret: whsec_example_signing_secret
        links:
          getWebhook:
            operationId: getWebhook
            description: Read the webhook back.
            parameters: { webhook_id: '$response.body#/webhook/id' }
          updateWebhook:
            operationId: updateWebhook
            description: Change it.
            parameters: { webhook_id: '$response.body#/webhook/id' }
          sendTestEvent:
            operationId: sendTestEvent
            description: Try it out.
            parameters: { webhook_id: '$response.body#/webhook/id' }
          deleteWebhook:
            operationId: deleteWebhook
            description: Remove it.
            parameters: { webhook_id: '$response.body#/webhook/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '422': { $ref: '../responses.yaml#/Invalid' }
  get:
    operationId: listWebhooks
    tags: [Webhooks]
    summary: List webhooks
    description: Pages through the calling Principal's webhooks. The vendor names no parameters; these are the log's.
    x-effect: read
    x-paging: { style: cursor, items: /items, parameter: cursor, sizeParameter: limit, next: /next_cursor }
    parameters:
      - name: limit
        in: query
        description: The most webhooks that a page may hold.
        x-evidence: inferred
        schema: { type: integer, minimum: 1 }
      - name: cursor
        in: query
        description: The `next_cursor` of the page before.
        x-evidence: inferred
        schema: { type: string }
    responses:
      '200':
        description: One page of webhooks.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/webhooks.yaml#/WebhookPage' }
            example:
              items:
                - &usedWebhook
                  id: wh_08f5a3d7b26c
                  url: https://studio.example.com/hooks/mandate
                  event_types: [authorization.decline, step_up.created]
                  active: true
                  consecutive_failures: 0
                  last_delivery_at: '2026-10-05T16:48:31Z'
                  last_status_code: 204
              next_cursor: null
        links:
          getWebhook:
            operationId: getWebhook
            description: Read a listed webhook.
            parameters: { webhook_id: '$response.body#/items/0/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '422': { $ref: '../responses.yaml#/Invalid' }

eventTypes:
  get:
    operationId: listEventTypes
    tags: [Webhooks]
    summary: List the event types
    description: Explains each event that a webhook can receive, with a sample. Anyone may call it, without a key.
    x-effect: read
    security: []
    responses:
      '200':
        description: The event types.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/webhooks.yaml#/EventTypeList' }
            example:
              event_types:
                - type: gate.fired
                  description: An agent began to act unlike itself.
                  sample_payload: { agent_id: agt_93d6f0a2c418, decision: STEP_UP, anomaly_score: 0.71 }
              wildcard: Subscribe to * for every event.

webhook:
  get:
    operationId: getWebhook
    tags: [Webhooks]
    summary: Get a webhook
    description: Reads one webhook and how its latest delivery went. The secret is not included.
    x-effect: read
    parameters:
      - $ref: '../parameters.yaml#/WebhookId'
    responses:
      '200':
        description: The webhook as it stands.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/webhooks.yaml#/Webhook' }
            example: *usedWebhook
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
  patch:
    operationId: updateWebhook
    tags: [Webhooks]
    summary: Update a webhook
    description: Overwrites the fields that you send. Switching a webhook back on also clears its count of failures.
    x-effect: destroy
    x-repeatable: true
    parameters:
      - $ref: '../parameters.yaml#/WebhookId'
    requestBody:
      description: At least one field to change.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/webhooks.yaml#/WebhookUpdateRequest' }
          example: { event_types: [authorization.decline, step_up.created, kya.zone.red] }
    callbacks:
      events:
        '{$request.body#/url}': { $ref: '../webhooks.yaml#/reroutedEvent' }
    responses:
      '200':
        description: The webhook after the change.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/webhooks.yaml#/Webhook' }
            example:
              id: wh_08f5a3d7b26c
              url: https://studio.example.com/hooks/mandate
              event_types: [authorization.decline, step_up.created, kya.zone.red]
              active: true
              consecutive_failures: 0
      '400': { $ref: '../responses.yaml#/EmptyUpdate' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '422': { $ref: '../responses.yaml#/Invalid' }
  delete:
    operationId: deleteWebhook
    tags: [Webhooks]
    summary: Delete a webhook
    description: Removes a webhook for good. To pause one, set `active` to false instead.
    x-effect: destroy
    parameters:
      - $ref: '../parameters.yaml#/WebhookId'
    responses:
      '204':
        description: The webhook is gone.
        x-evidence: documented
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }

test:
  post:
    operationId: sendTestEvent
    tags: [Webhooks]
    summary: Send a test event
    description: Posts a made-up event, with `test` set to true, to the URL of an active webhook.
    x-effect: spend
    parameters:
      - $ref: '../parameters.yaml#/WebhookId'
      - name: event_type
        in: query
        description: The event to imitate.
        schema: { $ref: '../schemas/webhooks.yaml#/EventType', default: gate.fired }
        example: step_up.created
    responses:
      2XX:
        description: The event went out. The reply does not tell how your server answered.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/webhooks.yaml#/TestEventReceipt' }
            example: { status: sent, event_type: step_up.created, message: A sample is on its way to your URL. }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/WebhookInactive' }
      '422': { $ref: '../responses.yaml#/Invalid' }

overlay: 1.0.0
info:
  title: Later updates to mailbox.bot, for the events about received mail
  version: 1.0.0
x-source: github.com/arbengine/mailbox-mcp (the tool catalogue), the vendor's
# These events go to the vendor's webhook endpoints, whose routes and signature are not published. So they declare no
# signature header.
actions:
  - target: $['x-webhook-delivery']
    description: Unlike the older events, these have an id.
    update:
      eventId:
        fields: [event_id]
        optional: true
  - target: $.components.schemas.EventName
    description: Their names.
    update:
      {
        x-known-values:
          &events [
            inbound.received,
            inbound.action.requested,
            inbound.action.completed,
            inbound.pages_ready,
            inbound.keywords_matched,
            webhook.test,
          ],
      }

  - target: $.components.schemas
    description: Their body.
    update:
      InboundEvent:
        description: |
          The body of the `inbound.*` events and of `webhook.test`. It holds neither the text of pages nor MAILBOX.md.
          How these deliveries are signed is not known.
        type: object
        required: [schema_version, event_id, event_type, created_at, environment, sample, item, keywords]
        properties:
          schema_version: { type: integer, const: 2, description: The version of this layout. }
          event_id: { type: string, description: "The event's id, which a replay keeps." }
          event_type: { type: string, enum: *events, description: The event's name. }
          created_at: { $ref: '#/components/schemas/Timestamp', description: When it happened. }
          environment: { $ref: '#/components/schemas/InboundEnvironment' }
          sample: { type: boolean, description: Whether it is about something made up for testing. }
          item:
            description: The item that it concerns, if any.
            type: [object, 'null']
            required: [id, reference, kind, sender, received_at, scanned_at, status, pages]
            properties:
              id: { type: string, description: The item's id. }
              reference: { type: string, description: The short name by which people refer to it. }
              kind: { $ref: '#/components/schemas/InboundItemKind' }
              sender: { type: [string, 'null'], description: 'Who sent it, if the outside tells.' }
              received_at: { $ref: '#/components/schemas/Timestamp', description: When it came. }
              scanned_at: { $ref: '#/components/schemas/NullableTimestamp', description: When it was scanned. }
              status: { $ref: '#/components/schemas/InboundItemStatus' }
              pages:
                description: How many images it has.
                type: object
                required: [envelope, contents]
                properties:
                  envelope: { type: integer, description: Of its outside. }
                  contents: { type: integer, description: Of what is inside. }
          keywords:
            description: The keyword rules that the item meets.
            type: [array, 'null']
            items: { $ref: '#/components/schemas/InboundKeywordMatch' }
          action:
            description: The action that it concerns.
            type: object
            required: [id, type, state]
            properties:
              id: { type: string, description: The action's id. }
              type: { $ref: '#/components/schemas/InboundActionType' }
              state: { $ref: '#/components/schemas/InboundActionState' }
          api_url: { type: string, description: Where the item can be read. }
          pages_url: { type: string, description: Where its pages can be read. }
      InboundKeywordMatch:
        description: Where an item meets a keyword rule.
        type: object
        required: [rule_id, rule, matched_terms, where, page_numbers]
        properties:
          rule_id: { type: string, description: The rule's id. }
          rule: { type: string, description: Its name. }
          matched_terms: { type: array, items: { type: string }, description: Those of its terms that occur. }
          where: { type: string, enum: [envelope, contents], description: The part that they occur in. }
          page_numbers: { type: array, items: { type: integer }, description: The pages that they occur on. }

  - target: $.webhooks
    description: The six events.
    update:
      inbound.received:
        post:
          operationId: onInboundReceived
          tags: [Webhooks]
          summary: inbound.received
          description: A letter or a package has come. How the delivery is signed is not known.
          security: []
          requestBody:
            description: &asCatalogued The body as the vendor's catalogue shows it among an endpoint's deliveries.
            required: true
            x-evidence: inferred
            content:
              application/json:
                schema: { $ref: '#/components/schemas/InboundEvent' }
                example:
                  schema_version: 2
                  event_id: e07b3d52-1f86-4c09-a4e3-90d5c6b8f270
                  event_type: inbound.received
                  created_at: '2026-11-09T17:20:31Z'
                  environment: live
                  sample: false
                  item:
                    id: 6d2e9b47-0a35-4c81-b7f2-58c3a1e4d906
                    reference: IN-000418
                    kind: letter
                    sender: Harlow Property Management
                    received_at: '2026-11-09T17:20:31Z'
                    scanned_at: null
                    status: received
                    pages: { envelope: 1, contents: 0 }
                  keywords: null
          responses: &acknowledged
            2XX: { $ref: '#/components/responses/Acknowledged' }
      inbound.action.requested:
        post:
          operationId: onInboundActionRequested
          tags: [Webhooks]
          summary: inbound.action.requested
          description: Someone has asked for work on an item. How the delivery is signed is not known.
          security: []
          requestBody:
            description: *asCatalogued
            required: true
            x-evidence: inferred
            content:
              application/json:
                schema: { $ref: '#/components/schemas/InboundEvent' }
                example:
                  schema_version: 2
                  event_id: e17b3d52-1f86-4c09-a4e3-90d5c6b8f271
                  event_type: inbound.action.requested
                  created_at: '2026-11-09T17:42:06Z'
                  environment: live
                  sample: false
                  item:
                    id: 6d2e9b47-0a35-4c81-b7f2-58c3a1e4d906
                    reference: IN-000418
                    kind: letter
                    sender: Harlow Property Management
                    received_at: '2026-11-09T17:20:31Z'
                    scanned_at: null
                    status: action_requested
                    pages: { envelope: 1, contents: 0 }
                  keywords: null
                  action: { id: 81b4e6f2-3c59-47da-90e7-a5f1c2d3b648, type: scan, state: proposed }
          responses: *acknowledged
      inbound.action.completed:
        post:
          operationId: onInboundActionCompleted
          tags: [Webhooks]
          summary: inbound.action.completed
          description: The facility has carried an action out. How the delivery is signed is not known.
          security: []
          requestBody:
            description: *asCatalogued
            required: true
            x-evidence: inferred
            content:
              application/json:
                schema: { $ref: '#/components/schemas/InboundEvent' }
                example:
                  schema_version: 2
                  event_id: e27b3d52-1f86-4c09-a4e3-90d5c6b8f272
                  event_type: inbound.action.completed
                  created_at: '2026-11-10T09:05:44Z'
                  environment: live
                  sample: false
                  item: &scanned
                    id: 6d2e9b47-0a35-4c81-b7f2-58c3a1e4d906
                    reference: IN-000418
                    kind: letter
                    sender: Harlow Property Management
                    received_at: '2026-11-09T17:20:31Z'
                    scanned_at: '2026-11-10T09:05:44Z'
                    status: scanned
                    pages: { envelope: 1, contents: 2 }
                  keywords: null
                  action: { id: 81b4e6f2-3c59-47da-90e7-a5f1c2d3b648, type: scan, state: done }
          responses: *acknowledged
      inbound.pages_ready:
        post:
          operationId: onInboundPagesReady
          tags: [Webhooks]
          summary: inbound.pages_ready
          description: The text of an item's pages can be read. How the delivery is signed is not known.
          security: []
          requestBody:
            description: *asCatalogued
            required: true
            x-evidence: inferred
            content:
              application/json:
                schema: { $ref: '#/components/schemas/InboundEvent' }
                example:
                  schema_version: 2
                  event_id: e37b3d52-1f86-4c09-a4e3-90d5c6b8f273
                  event_type: inbound.pages_ready
                  created_at: '2026-11-10T09:05:44Z'
                  environment: live
                  sample: false
                  item: *scanned
                  keywords: null
          responses: *acknowledged
      inbound.keywords_matched:
        post:
          operationId: onInboundKeywordsMatched
          tags: [Webhooks]
          summary: inbound.keywords_matched
          description: An item's text meets a keyword rule of the endpoint. How the delivery is signed is not known.
          security: []
          requestBody:
            description: *asCatalogued
            required: true
            x-evidence: inferred
            content:
              application/json:
                schema: { $ref: '#/components/schemas/InboundEvent' }
                example:
                  schema_version: 2
                  event_id: e47b3d52-1f86-4c09-a4e3-90d5c6b8f274
                  event_type: inbound.keywords_matched
                  created_at: '2026-11-10T09:05:44Z'
                  environment: live
                  sample: false
                  item: *scanned
                  keywords:
                    - rule_id: 59e1a3c7-d024-4b6f-8a95-1c7f3e0b62d4
                      rule: Deadlines
                      matched_terms: [overdue]
                      where: contents
                      page_numbers: [2]
          responses: *acknowledged
      webhook.test:
        post:
          operationId: onWebhookTest
          tags: [Webhooks]
          summary: webhook.test
          description: Someone has asked for a trial delivery. How the delivery is signed is not known.
          security: []
          requestBody:
            description: *asCatalogued
            required: true
            x-evidence: inferred
            content:
              application/json:
                schema: { $ref: '#/components/schemas/InboundEvent' }
                example:
                  schema_version: 2
                  event_id: e57b3d52-1f86-4c09-a4e3-90d5c6b8f275
                  event_type: webhook.test
                  created_at: '2026-11-10T09:05:44Z'
                  environment: test
                  sample: true
                  item: null
                  keywords: null
          responses: *acknowledged

messages:
  post:
    operationId: sendMessage
    tags: [Messages]
    summary: Write to support
    description: Opens a conversation with the vendor. An automatic answer follows a little later, and staff may add theirs.
    x-effect: spend
    security: &senders [{ memberKey: [message.send] }, { agentKey: [message.send] }]
    requestBody:
      description: The topic and the text.
      required: true
      x-evidence: documented
      x-trial-values: { body: 'The conformance run {name} sent this. It needs no answer.' }
      content:
        application/json:
          schema: { $ref: '../schemas/messages.yaml#/MessageRequest' }
          example: { category: billing, body: &question 'Could our invoices show the cost of each agent?' }
    responses:
      '201':
        description: The new conversation.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/messages.yaml#/MessageCreation' }
            example:
              message:
                id: &conversationId 73f8a1c4-2d59-4b06-8ea7-d15c90b3e682
                conversation_id: *conversationId
                category: billing
                body: *question
                status: active
                created_at: &openedAt '2026-09-28T08:52:13Z'
        links:
          getMessage:
            operationId: getMessage
            description: Read the answers.
            parameters: { id: '$response.body#/message/id' }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listMessages
    tags: [Messages]
    summary: List conversations
    description: Pages through the conversations with support. An agent key finds only those of its agent.
    x-effect: read
    x-paging:
      style: offset
      items: /messages
      parameter: offset
      sizeParameter: limit
      total: /pagination/total
      hasMore: /pagination/has_more
    security: *senders
    parameters:
      - name: status
        in: query
        description: Keeps only the open conversations, or only the closed ones.
        x-filter: { when: resolved, evidence: inferred }
        schema: { type: string, enum: [active, resolved] }
      - $ref: '../parameters.yaml#/Limit'
      - $ref: '../parameters.yaml#/Offset'
    responses:
      '200':
        description: One page of conversations, each with its latest message.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/messages.yaml#/MessagePage' }
            example:
              messages:
                - id: *conversationId
                  category: billing
                  body: &answer The usage report can be filtered by agent.
                  status: pending
                  created_at: *openedAt
                  resolved_at: null
              pagination: { total: 1, limit: 20, offset: 0, has_more: false }
        links:
          getMessage:
            operationId: getMessage
            description: Read a listed conversation.
            parameters: { id: '$response.body#/messages/0/id' }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

message:
  get:
    operationId: getMessage
    tags: [Messages]
    summary: Get a conversation
    description: Reads one conversation from its first message to its last.
    x-effect: read
    security: *senders
    parameters:
      - name: id
        in: path
        required: true
        description: The conversation's id.
        schema: { type: string }
        example: *conversationId
    responses:
      '200':
        description: The conversation and its messages.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/messages.yaml#/MessageReply' }
            example:
              message:
                id: *conversationId
                category: billing
                body: *question
                status: pending
                auto_response: *answer
                admin_response: null
                created_at: *openedAt
                resolved_at: null
                messages:
                  - id: 26b0e9f7-8a43-4c51-97d2-3f6e1a5c80b4
                    sender_role: member
                    body: *question
                    created_at: *openedAt
                  - id: cd49a725-b1e8-4f30-86a9-02d7c5f4e1b8
                    sender_role: auto_responder
                    body: *answer
                    created_at: '2026-09-28T08:52:21Z'
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

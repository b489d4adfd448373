threads:
  post:
    operationId: createFeedback
    tags: [Feedback]
    summary: Open a feedback thread
    description: |
      Sends a user's message to btelo's admins. No credentials are needed, and the user need not have a btelo account.

      The product has to be named, in the body or in `Btelo-Product`. So does the user: in the body, the query or a
      header, or else by a bearer token.
    x-effect: spend
    security: &anyone
      - userToken: []
      - oauth2: []
      - {}
    parameters:
      - $ref: '../parameters.yaml#/FeedbackProduct'
      - $ref: '../parameters.yaml#/FeedbackUserId'
      - $ref: '../parameters.yaml#/FeedbackUserIdHeader'
    requestBody:
      description: The first message, and what helps to diagnose it.
      required: true
      x-evidence: documented
      x-trial-values: { user_id: '{name}', content: 'A conformance run sent this. It needs no answer.' }
      content:
        application/json:
          schema: { $ref: '../schemas/feedback.yaml#/FeedbackRequest' }
          example:
            product_name: trailnotes
            user_id: member-4471
            user_name: Example User
            content: The elevation chart stops at ten kilometres.
            system_info:
              app: { version: 3.1.0, route: /routes/elevation }
              device: { platform: android, os: '15' }
    responses:
      2XX:
        description: The new thread. The vendor shows no status or body; this follows `addFeedbackMessage`.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/feedback.yaml#/CreatedFeedback' }
            example:
              feedback: &thread
                id: c58f21e7d90a4b63
                product_name: trailnotes
                user_id: member-4471
                user_name: Example User
                status: open
                created_at: '2026-09-21T14:03:27Z'
                updated_at: '2026-09-21T14:03:27Z'
                messages:
                  - &firstMessage
                    id: 1a6e93b0f47c4d25
                    author: user
                    content: The elevation chart stops at ten kilometres.
                    created_at: '2026-09-21T14:03:27Z'
        links:
          listFeedback:
            operationId: listFeedback
            description: Look for replies.
            parameters:
              product_name: '$response.body#/feedback/product_name'
              user_id: '$response.body#/feedback/user_id'
          addFeedbackMessage:
            operationId: addFeedbackMessage
            description: Follow up on the thread.
            parameters: { id: '$response.body#/feedback/id' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
  get:
    operationId: listFeedback
    tags: [Feedback]
    summary: List a user's feedback threads
    description: |
      Reads one user's threads about one product, with the admins' answers. Name the product with `product_name` or
      `Btelo-Product`, and the user with `user_id`, a header or a bearer token. As no credentials are needed, anyone who
      can guess a user's id can read their threads.
    x-effect: read
    security: *anyone
    parameters:
      - name: product_name
        in: query
        description: The product's name or slug. `Btelo-Product` can take its place.
        x-required-unless: [Btelo-Product]
        schema: { type: string }
        example: trailnotes
      - $ref: '../parameters.yaml#/FeedbackProduct'
      - name: user_id
        in: query
        description: The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used.
        x-required-unless: [X-User-ID, userToken, oauth2]
        schema: { type: string }
        example: member-4471
      - $ref: '../parameters.yaml#/FeedbackUserIdHeader'
    responses:
      '200':
        description: The threads.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/feedback.yaml#/FeedbackList' }
            example: { feedback: [*thread] }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }

messages:
  post:
    operationId: addFeedbackMessage
    tags: [Feedback]
    summary: Follow up on a thread
    description: |
      Adds a message from the user who opened the thread. Name that user in the body, the query or a header, or else by
      a bearer token. A product, if you name one, has to be the thread's too.
    x-effect: spend
    security: *anyone
    parameters:
      - name: id
        in: path
        required: true
        description: The thread's id.
        schema: { type: string }
        example: c58f21e7d90a4b63
      - $ref: '../parameters.yaml#/FeedbackProductName'
      - $ref: '../parameters.yaml#/FeedbackProduct'
      - $ref: '../parameters.yaml#/FeedbackUserId'
      - $ref: '../parameters.yaml#/FeedbackUserIdHeader'
    requestBody:
      description: The message.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/feedback.yaml#/FeedbackMessageRequest' }
          example: { product_name: trailnotes, user_id: member-4471, content: It happens only on imported routes. }
    responses:
      2XX:
        description: The thread with the new message. Which 2xx status it has is not known.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/feedback.yaml#/UpdatedFeedback' }
            example:
              feedback:
                id: c58f21e7d90a4b63
                product_name: trailnotes
                user_id: member-4471
                user_name: Example User
                status: open
                created_at: '2026-09-21T14:03:27Z'
                updated_at: '2026-09-21T14:20:11Z'
                messages:
                  - *firstMessage
                  - id: 7f02d4c8b5e1439a
                    author: user
                    content: It happens only on imported routes.
                    created_at: '2026-09-21T14:20:11Z'
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/NotThreadOwner' }
      '404': { $ref: '../responses.yaml#/ThreadNotFound' }

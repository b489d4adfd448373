tiers:
  get:
    operationId: listTiers
    tags: [Subscriptions]
    summary: List tiers
    description: Lists the levels at which a user can subscribe.
    x-effect: read
    responses:
      '200':
        description: The tiers. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/subscriptions.yaml#/TierList' }
            example:
              tiers:
                - { slug: free, name: Free, level: 0, monthly_credits: 200, monthly_cents: 0, yearly_cents: 0 }
                - { slug: pro, name: Pro, level: 1, monthly_credits: 4000, monthly_cents: 900, yearly_cents: 9000 }
      '401': { $ref: '../responses.yaml#/Unauthorized' }

subscription:
  get:
    operationId: getSubscription
    tags: [Subscriptions]
    summary: Get a user's subscription
    description: Says what a user is subscribed to now and, if you name a tier, whether that reaches it.
    x-effect: read
    parameters:
      - $ref: '../parameters.yaml#/UserId'
      - name: tier
        in: query
        description: The slug of a tier to test for. The reply then has `has_access`.
        schema: { type: string }
        example: pro
    responses:
      '200':
        description: The subscription. Of its fields the vendor names only `has_access`.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/subscriptions.yaml#/Subscription' }
            example:
              user_id: 7c1e4b9a02d84f6fa3b5c8d17e60f942
              tier: pro
              status: active
              plan: month
              source: stripe
              current_period_end: '2026-10-21T14:05:02Z'
              has_access: true
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/UserNotFound' }

ownership:
  get:
    operationId: getOwnership
    tags: [Subscriptions]
    summary: Check app ownership
    description: Lists the apps that a user owns, and can test for one of them. Only btelo's admins can grant ownership.
    x-effect: read
    parameters:
      - $ref: '../parameters.yaml#/UserId'
      - name: app
        in: query
        description: The slug of an app to test for. Without it you get just the list.
        schema: { type: string }
        example: trailnotes
    responses:
      '200':
        description: What the user owns. Of its fields the vendor names only `owner_apps`.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/subscriptions.yaml#/Ownership' }
            example:
              { user_id: 7c1e4b9a02d84f6fa3b5c8d17e60f942, owner_apps: [trailnotes], app: trailnotes, is_owner: true }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/UserNotFound' }

readme:
  get:
    operationId: getAiReadme
    tags: [AI account]
    summary: Get the AI proxy's documentation
    description: The vendor's own account of the AI routes, their credentials and their formats, as JSON.
    x-effect: read
    security: []
    responses:
      '200':
        description: The documentation. The vendor does not show its shape.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/ai-account.yaml#/AiReadme' }
            example:
              description: Models behind one metered gateway.
              endpoints:
                - { method: POST, path: /v1/messages, description: Talk to a model. }

pricing:
  get:
    operationId: getAiPricing
    tags: [AI account]
    summary: Get AI prices
    description: |
      Lists the enabled models with their prices in credits. Admins can change both, so fetch it each time your app
      starts instead of building prices in.
    x-effect: read
    security: []
    responses:
      '200':
        description: The prices. The vendor gives their units, but of the fields it names only `video` and `music`.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/ai-account.yaml#/AiPricing' }
            example:
              chat:
                - model: MiniMax-M2.7
                  input_per_1k: 0.5
                  output_per_1k: 2
                  cache_read_per_1k: 0.1
                  cache_write_per_1k: 0.6
              image:
                - { model: gpt-image-1, size: 1024x1024, quality: low, credits: 4 }
              tts:
                - { model: tts-1, credits_per_1k_chars: 3 }
              video:
                - { model: MiniMax-Hailuo-2.3, resolution: 768P, duration: 6, credits: 60 }
              music:
                - { model: music-2.5, credits: 30 }
                - { model: lyrics-gen, credits: 2 }

quota:
  get:
    operationId: getAiQuota
    tags: [AI account]
    summary: Get a user's AI allowance
    description: Says what is left of this month's credits and what the wallet holds. A signed request is not accepted.
    x-effect: read
    x-agrees-with:
      - field: /monthly_credits
        operationId: listTiers
        at: /tiers/slug={tier}/monthly_credits
        evidence: inferred
    security: &user
      - userToken: []
      - oauth2: []
    responses:
      '200':
        description: The user's credits. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/ai-account.yaml#/AiQuota' }
            example:
              tier: pro
              month: 2026-09
              monthly_credits: 4000
              monthly_used: 60
              monthly_remaining: 3940
              wallet_balance: 4701
      '401': { $ref: '../responses.yaml#/Unauthorized' }

usage:
  get:
    operationId: listAiUsage
    tags: [AI account]
    summary: List a user's AI usage
    description: Shows the latest metered calls of the token's user.
    x-effect: read
    security: *user
    parameters:
      - name: month
        in: query
        description: The month to show, as `YYYY-MM`.
        x-filter: { field: /created_at, match: prefix, evidence: inferred }
        schema: { type: string, pattern: '^\d{4}-(0[1-9]|1[0-2])$' }
    responses:
      '200':
        description: The calls. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/ai-account.yaml#/AiUsageList' }
            example:
              month: 2026-09
              usage:
                - id: 60b3e8a1f5d2470c
                  product: trailnotes
                  endpoint: /v1/minimax/video/generation
                  model: MiniMax-Hailuo-2.3
                  credits: 60
                  created_at: '2026-09-21T14:03:27Z'
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }

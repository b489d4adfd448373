revenue:
  get:
    operationId: getRevenue
    tags: [Partner]
    summary: Get revenue
    description: Sums up what your orders earned and lists the 200 most recent ledger entries.
    x-effect: read
    parameters:
      - name: include_paid
        in: query
        description: With `false`, entries that were already paid out to you are left off the list.
        x-filter: { field: /payout_at, match: 'null', when: false, evidence: documented }
        schema: { type: boolean, default: true }
    responses:
      '200':
        description: The totals and the ledger.
        x-evidence: documented
        headers:
          X-Request-Id: { $ref: '../headers.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../schemas/revenue.yaml#/Revenue' }
            example:
              currency: usd
              gross_cents: 7200
              partner_cut_cents: 1200
              mintbot_cut_cents: 6000
              unpaid_cents: 1200
              events:
                - id: 311
                  order_id: 1187
                  kind: order_paid
                  gross_cents: 7200
                  partner_cut_cents: 1200
                  mintbot_cut_cents: 6000
                  currency: usd
                  created_at: '2026-09-21 14:05:02'
                  payout_id: null
                  payout_at: null
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '422': { $ref: '../responses.yaml#/Invalid' }
      '429': { $ref: '../responses.yaml#/RateLimited' }

profile:
  get:
    operationId: getPartner
    tags: [Partner]
    summary: Get the partner profile
    description: Tells whose key this is and how much mintbot owes that partner.
    x-effect: read
    responses:
      '200':
        description: The profile.
        x-evidence: documented
        headers:
          X-Request-Id: { $ref: '../headers.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../schemas/partner.yaml#/Partner' }
            example:
              id: 64
              email: owner@example.com
              pricing_currency: usd
              balance_unpaid_cents: 1200
              webhook_url: https://shop.example.com/hooks/mintbot
              api_key_prefix: mo_live_7k3e
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '429': { $ref: '../responses.yaml#/RateLimited' }

settings:
  get:
    operationId: getSettings
    tags: [Partner]
    summary: Get the settings
    description: |
      Reads the whole partner setup, and what still keeps it from going live. Credentials never appear: each one shows
      as a `…_set` flag, or as a short prefix.
    x-effect: read
    x-agrees-with:
      - field: /balance_unpaid_cents
        operationId: getPartner
        at: /balance_unpaid_cents
        evidence: inferred
      - field: /pricing_currency
        operationId: getPartner
        at: /pricing_currency
        evidence: inferred
    responses:
      '200':
        description: The settings.
        x-evidence: documented
        headers:
          X-Request-Id: { $ref: '../headers.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../schemas/settings.yaml#/Settings' }
            example:
              id: 64
              email: owner@example.com
              status: live
              created_at: '2026-08-03 10:15:44'
              onboarded_at: '2026-08-03 11:02:09'
              activated_at: '2026-08-04 07:30:18'
              last_login_at: '2026-09-20 19:47:55'
              preferred_language: de
              pricing_currency: usd
              balance_unpaid_cents: 1200
              domain:
                mode: byo
                client_apex_domain: example.com
                dns_provider: zone.ee
                zone_ee_username: owner@example.com
                zone_ee_api_key_set: true
                subdomain_prefix: helper
                subdomain_numbering: natural
                subdomain_pad_width: 2
                subdomain_label_preview: helper1
              bot:
                { mode: own, provider: telegram, telegram_bot_username: example_shop_bot, telegram_bot_token_set: true }
              template: { mode: custom, repo_url: 'https://git.example.com/shop/agent-template' }
              api:
                key_prefix: mo_live_7k3e
                key_created_at: '2026-08-04 07:33:40'
                webhook_url: https://shop.example.com/hooks/mintbot
                webhook_secret_set: true
                webhook_secret_prefix: 9f04be71
              pricing:
                mode: default
                currency: usd
                tiers:
                  trial: { price_cents: 0, partner_cut_cents: 0, updated_at: null }
                  s2: { price_cents: 2400, partner_cut_cents: 400, updated_at: '2026-08-04 07:21:00' }
              readiness: { ready: true, missing_fields: [], dns_blocker: null, status: live }
              section_status:
                domain: { status: ready, mode: byo, issue: null, dns_blocker: null }
                bot: { status: ready, mode: own, issue: null, dns_blocker: null }
                template: { status: ready, mode: custom, issue: null, dns_blocker: null }
                api: { status: ready, mode: live, issue: null, dns_blocker: null }
                all_ready: true
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '429': { $ref: '../responses.yaml#/RateLimited' }

// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

export interface paths {
  '/orders': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List orders
     * @description Pages through your orders, starting with the most recent.
     */
    get: operations['listOrders']
    put?: never
    /**
     * Create an order
     * @description Opens an order and a Stripe Checkout session for it. Send the customer to `checkout_url`; when they have paid,
     *     mintbot deploys the agent and books your share. A partner whose status is `onboarding` cannot order.
     */
    post: operations['createOrder']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/orders/{id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get an order
     * @description Reads one order. Poll it to follow a deployment if you receive no webhooks.
     */
    get: operations['getOrder']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/orders/{id}/renew': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Renew an order
     * @description Buys more server time for the agent of an earlier order. The renewal is an order of its own, with its own
     *     checkout, and comes without chat credit.
     */
    post: operations['renewOrder']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/revenue': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get revenue
     * @description Sums up what your orders earned and lists the 200 most recent ledger entries.
     */
    get: operations['getRevenue']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/partner': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get the partner profile
     * @description Tells whose key this is and how much mintbot owes that partner.
     */
    get: operations['getPartner']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/settings': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get the settings
     * @description Reads the whole partner setup, and what still keeps it from going live. Credentials never appear: each one shows
     *     as a `…_set` flag, or as a short prefix.
     */
    get: operations['getSettings']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/dns/records': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List A records
     * @description Lists the A records of your apex domain, all in one reply.
     */
    get: operations['listDnsRecords']
    put?: never
    /**
     * Point a name at an address
     * @description Leaves exactly one A record for the name, removing any others it had. mintbot calls your DNS provider with the
     *     credentials you stored. Repeating the call changes nothing, so it takes no idempotency key.
     */
    post: operations['upsertDnsRecord']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/dns/records/{record_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    post?: never
    /**
     * Delete an A record
     * @description Removes one record. It also succeeds when the record is already gone.
     */
    delete: operations['deleteDnsRecord']
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/catalog': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get the catalog
     * @description Lists the packages that you can sell, with your prices, ready for a plan picker.
     */
    get: operations['getCatalog']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/subscriptions': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Create a subscription
     * @description Opens a checkout for an agent that is billed again and again, in place of a fixed term.
     */
    post: operations['createSubscription']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
}
export interface webhooks {
  'order.created': {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * order.created
     * @description An order has a checkout session and waits for its payment.
     */
    post: operations['onOrderCreated']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'order.paid': {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * order.paid
     * @description The payment went through, and your share is in the ledger.
     */
    post: operations['onOrderPaid']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'order.cancelled': {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * order.cancelled
     * @description The order was called off, or nobody paid in time.
     */
    post: operations['onOrderCancelled']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'agent.provisioning_started': {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * agent.provisioning_started
     * @description mintbot has begun to deploy the order's agent.
     */
    post: operations['onAgentProvisioningStarted']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'agent.ready': {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * agent.ready
     * @description The agent is running. Give the customer `panel_url`.
     */
    post: operations['onAgentReady']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'agent.failed': {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * agent.failed
     * @description The deployment broke off.
     */
    post: operations['onAgentFailed']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'agent.expired': {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * agent.expired
     * @description The agent's paid time is over. `renewOrder` buys more.
     */
    post: operations['onAgentExpired']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
}
export interface components {
  schemas: {
    /**
     * @description The size of the agent's server. The vendor now calls `s1`, `s2` and `s4` retired.
     * @enum {string}
     */
    Tier: 'trial' | 's1' | 's2' | 's4' | 'starter' | 'pro'
    /**
     * @description How many calendar months the server is paid for.
     * @enum {integer}
     */
    DurationMonths: 1 | 3 | 12
    /** @description A currency code in lower case. */
    Currency: 'usd' | (string & {})
    /** @description How far an order has come. `completed` means paid, and not yet deployed. */
    OrderStatus: 'awaiting_payment' | 'completed' | 'deployed' | 'deploy_failed' | 'expired' | (string & {})
    /** @description A date and time as `YYYY-MM-DD HH:MM:SS`, or null for something that has not happened. */
    NullableTimestamp: string | null
    /** @description A date and time as `YYYY-MM-DD HH:MM:SS`. The vendor does not name the zone. */
    Timestamp: string
    /** @description A purchase of one agent. */
    Order: {
      /** @description The order's number. */
      id: number
      tier: components['schemas']['Tier']
      duration_months: components['schemas']['DurationMonths']
      /** @description Dollars of chat credit that came with the order. */
      credit_usd: number | null
      /** @description What the customer pays. */
      amount_cents: number
      currency: components['schemas']['Currency']
      status: components['schemas']['OrderStatus']
      /**
       * Format: uri
       * @description The page on which the customer pays.
       */
      checkout_url: string | null
      /**
       * Format: uri
       * @description The agent's control panel; null until it is deployed.
       */
      panel_url: string | null
      /** @description When the agent's paid time ends. */
      expires_at: components['schemas']['NullableTimestamp']
      /** @description The language that the order asked for. */
      language: string | null
      /** @description Your own reference, if you sent one. */
      external_id: string | null
      /** @description When the order was opened. */
      created_at: components['schemas']['Timestamp']
      /** @description When the payment was confirmed. */
      paid_at: components['schemas']['NullableTimestamp']
    }
    /** @description One page of orders, newest first. */
    OrderPage: {
      /** @description The orders on this page. */
      items: components['schemas']['Order'][]
      /** @description Fetches the next page; null on the last one. */
      next_cursor: string | null
    }
    /** @description One failure. */
    ErrorDetail: {
      /** @description The stable name of the failure. */
      code:
        | 'unauthenticated'
        | 'invalid_api_key'
        | 'rate_limited'
        | 'missing_idempotency_key'
        | 'idempotency_key_mismatch'
        | 'validation_error'
        | 'not_found'
        | 'payment_gateway_error'
        | 'dns_not_configured'
        | 'dns_provider_unsupported'
        | 'dns_provider_error'
        | 'quota_exceeded'
        | 'unpriced_tier'
        | (string & {})
      /** @description A hint for people; its wording may change. */
      message: string
      /** @description The same value as the `X-Request-Id` header. */
      request_id?: string
      /** @description With `quota_exceeded`, the slots taken. */
      deploys_used?: number
      /** @description With `quota_exceeded`, the slots allowed. */
      deploy_quota?: number
    }
    /** @description The body of a failed request. */
    ErrorResponse: {
      /** @description What went wrong. */
      error?: components['schemas']['ErrorDetail']
      /** @description Takes the place of `error` on some failures, as a message or, on a 422, as a list of problems. */
      detail?: string | components['schemas']['FieldProblem'][]
    } & (
      | {
          /** @description What went wrong. */
          error: components['schemas']['ErrorDetail']
        }
      | {
          /** @description Takes the place of `error` on some failures, as a message or, on a 422, as a list of problems. */
          detail: string | components['schemas']['FieldProblem'][]
        }
    )
    /** @description Where checkout sends the customer. mintbot replaces `{ORDER_ID}`, whose braces keep this from being a strict URI. */
    ReturnUrl: string
    /** @description A new order. */
    OrderRequest: {
      tier: components['schemas']['Tier']
      duration_months: components['schemas']['DurationMonths']
      /** @description Dollars of chat credit that the agent starts with; 0 for none. */
      credit_usd?: number
      /** @description The language of the checkout page and of the welcome email. */
      language?: string
      /** @description Your own reference, repeated in the order and in its webhooks. */
      external_id?: string
      /** @description Where the customer lands after paying. */
      success_url: components['schemas']['ReturnUrl']
      /** @description Where the customer lands after backing out. */
      cancel_url: components['schemas']['ReturnUrl']
      /**
       * Format: uri
       * @description Receives this order's events in place of your usual URL.
       */
      webhook_url?: string
      /** @description Your own name for what the customer is buying. */
      product_name?: string
    }
    /** @description What any event may say of its order. The vendor shows a body only for `order.paid`. */
    OrderEvent: {
      /** @description The order's number. */
      id?: number
      tier?: components['schemas']['Tier']
      duration_months?: components['schemas']['DurationMonths']
      status?: components['schemas']['OrderStatus']
      /** @description Your own reference, if the order has one. */
      external_id?: string | null
      /** @description The order's number, in bodies that have no `id`. */
      order_id?: number
    }
    /** @description An extension of an agent's lifetime. */
    RenewalRequest: {
      duration_months: components['schemas']['DurationMonths']
      /** @description Your own reference for the renewal. */
      external_id?: string
      /** @description Where the customer lands after paying. */
      success_url: components['schemas']['ReturnUrl']
      /** @description Where the customer lands after backing out. */
      cancel_url: components['schemas']['ReturnUrl']
    }
    /** @description The order that a renewal opens. Beyond its id and checkout URL, its fields are a guess. */
    Renewal: {
      /** @description The order's number. */
      id: number
      tier?: components['schemas']['Tier']
      duration_months?: components['schemas']['DurationMonths']
      /** @description Dollars of chat credit that came with the order. */
      credit_usd?: number | null
      /** @description What the customer pays. */
      amount_cents?: number
      currency?: components['schemas']['Currency']
      status?: components['schemas']['OrderStatus']
      /**
       * Format: uri
       * @description The page on which the customer pays.
       */
      checkout_url: string | null
      /**
       * Format: uri
       * @description The agent's control panel; null until it is deployed.
       */
      panel_url?: string | null
      /** @description When the agent's paid time ends. */
      expires_at?: components['schemas']['NullableTimestamp']
      /** @description The language that the order asked for. */
      language?: string | null
      /** @description Your own reference, if you sent one. */
      external_id?: string | null
      /** @description When the order was opened. */
      created_at?: components['schemas']['Timestamp']
      /** @description When the payment was confirmed. */
      paid_at?: components['schemas']['NullableTimestamp']
    }
    /** @description One ledger entry. */
    RevenueEvent: {
      /** @description The entry's number. */
      id: number
      /** @description The order that earned it. */
      order_id: number
      /** @description What caused the entry. */
      kind: 'order_paid' | (string & {})
      /** @description What the customer paid. */
      gross_cents: number
      /** @description Your share. */
      partner_cut_cents: number
      /** @description The vendor's share. */
      mintbot_cut_cents: number
      currency: components['schemas']['Currency']
      /** @description When it was booked. */
      created_at: components['schemas']['Timestamp']
      /** @description The payout that settled it. The vendor shows only null, so the type of a real id is a guess. */
      payout_id: number | string | null
      /** @description When it was paid out. */
      payout_at: components['schemas']['NullableTimestamp']
    }
    /** @description What a partner's orders have earned. */
    Revenue: {
      currency: components['schemas']['Currency']
      /** @description All that customers paid. */
      gross_cents: number
      /** @description Your share of the gross. */
      partner_cut_cents: number
      /** @description The vendor's share of the gross. */
      mintbot_cut_cents: number
      /** @description The part of your share that has not been paid out. */
      unpaid_cents: number
      /** @description The most recent ledger entries. */
      events: components['schemas']['RevenueEvent'][]
    }
    /** @description The partner that a key belongs to. */
    Partner: {
      /** @description The partner's number. */
      id: number
      /**
       * Format: email
       * @description The account's email address.
       */
      email: string
      /** @description The currency that your prices are in. */
      pricing_currency: components['schemas']['Currency']
      /** @description Earnings that have not been paid out. */
      balance_unpaid_cents: number
      /** @description Where events go, if you set a URL. */
      webhook_url: string | null
      /** @description The start of the current key, to tell keys apart. */
      api_key_prefix: string
    }
    /** @description The domain under which customers' agents are served. In `hosted` mode the provider fields are empty. */
    DomainSettings: {
      /**
       * @description `byo` for your own apex domain, `hosted` for a name under mintbot.ai.
       * @enum {string}
       */
      mode: 'byo' | 'hosted'
      /** @description Your apex domain; the DNS operations work within it. */
      client_apex_domain: string | null
      /** @description Who hosts the zone. */
      dns_provider: 'zone.ee' | (string & {}) | null
      /** @description Your login at Zone.ee. */
      zone_ee_username: string | null
      /** @description Whether a Zone.ee key is stored. */
      zone_ee_api_key_set: boolean
      /** @description The text before the number in an agent's label. */
      subdomain_prefix: string | null
      /** @description How agents' labels are numbered. */
      subdomain_numbering: 'natural' | (string & {})
      /** @description The number of digits when numbers are padded. */
      subdomain_pad_width: number
      /** @description The label that your first customer's agent would get. */
      subdomain_label_preview: string
    }
    /** @description The chat bot through which customers reach their agents. */
    BotSettings: {
      /**
       * @description `own` for your Telegram bot, `borrow` for the vendor's while you test, `web` for the panel alone.
       * @enum {string}
       */
      mode: 'own' | 'borrow' | 'web'
      /** @description The chat network. */
      provider: 'telegram' | (string & {}) | null
      /** @description The bot's Telegram name. */
      telegram_bot_username: string | null
      /** @description Whether a bot token is stored. */
      telegram_bot_token_set: boolean
    }
    /** @description The repository that gives agents their persona, configuration and panel theme. */
    TemplateSettings: {
      /**
       * @description `default` for the vendor's template, `custom` for your fork.
       * @enum {string}
       */
      mode: 'default' | 'custom'
      /** @description Your fork, in `custom` mode. */
      repo_url: string | null
    }
    /** @description What is known of the key and the webhook secret. */
    ApiSettings: {
      /** @description The start of the current key. */
      key_prefix: string
      /** @description When the current key was made. */
      key_created_at: components['schemas']['Timestamp']
      /** @description Where events go, if you set a URL. */
      webhook_url: string | null
      /** @description Whether a signing secret exists. */
      webhook_secret_set: boolean
      /** @description The signing secret's first eight characters. Absent or null when there is no secret. */
      webhook_secret_prefix?: string | null
    }
    /** @description The price of one tier. */
    TierPrice: {
      /** @description What the customer pays. */
      price_cents: number
      /** @description Your share of it. */
      partner_cut_cents: number
      /** @description When the price was last changed. */
      updated_at: components['schemas']['NullableTimestamp']
    }
    /** @description What your customers pay, and what you keep. */
    PricingSettings: {
      /** @description Whose price list applies. */
      mode: 'default' | (string & {})
      currency: components['schemas']['Currency']
      /** @description The prices, keyed by tier. */
      tiers: {
        [key: string]: components['schemas']['TierPrice']
      }
    }
    /** @description Why the domain could not be verified, or null. */
    DnsBlocker: 'nameservers_not_pointing' | 'glue_record_missing' | (string & {}) | null
    /** @description Whether the setup is complete enough to go live. */
    Readiness: {
      /** @description True when nothing is missing. */
      ready: boolean
      /** @description The dashboard fields that still need a value. */
      missing_fields: string[]
      dns_blocker: components['schemas']['DnsBlocker']
      /** @description The overall state that the dashboard's banner shows. */
      status: 'live' | (string & {})
    }
    /** @description The readiness of one dashboard section. */
    SectionStatus: {
      /** @description The section's state. */
      status: 'ready' | (string & {})
      /** @description The mode chosen in the section. */
      mode: string | null
      /** @description What the operator has to fix, in words, or null. */
      issue: string | null
      dns_blocker: components['schemas']['DnsBlocker']
    }
    /** @description The readiness of each dashboard section. */
    SectionStatuses: {
      /** @description The domain section. */
      domain: components['schemas']['SectionStatus']
      /** @description The bot section. */
      bot: components['schemas']['SectionStatus']
      /** @description The template section. */
      template: components['schemas']['SectionStatus']
      /** @description The API access section. */
      api: components['schemas']['SectionStatus']
      /** @description True when no section holds up going live. */
      all_ready: boolean
    }
    /** @description A partner's setup, without its secrets. */
    Settings: {
      /** @description The partner's number. */
      id: number
      /**
       * Format: email
       * @description The account's email address.
       */
      email: string
      /**
       * @description The account's state. Writes are refused during `onboarding`.
       * @enum {string}
       */
      status: 'onboarding' | 'live' | 'paused'
      /** @description When the account was opened. */
      created_at: components['schemas']['Timestamp']
      /** @description When onboarding was finished. */
      onboarded_at: components['schemas']['NullableTimestamp']
      /** @description When the account went live. */
      activated_at: components['schemas']['NullableTimestamp']
      /** @description The latest dashboard login. */
      last_login_at: components['schemas']['NullableTimestamp']
      /** @description The partner's own language. */
      preferred_language: string
      /** @description The currency that your prices are in. */
      pricing_currency: components['schemas']['Currency']
      /** @description Earnings that have not been paid out. */
      balance_unpaid_cents: number
      domain: components['schemas']['DomainSettings']
      bot: components['schemas']['BotSettings']
      template: components['schemas']['TemplateSettings']
      api: components['schemas']['ApiSettings']
      pricing: components['schemas']['PricingSettings']
      readiness: components['schemas']['Readiness']
      section_status: components['schemas']['SectionStatuses']
      /** @description The `credit_usd` amounts that you offer customers. */
      allowed_credit_options?: (5 | 10 | 20 | 50)[]
    }
    /** @description Who hosts the zone. */
    DnsProvider: 'zone_ee' | (string & {})
    /** @description One A record. */
    DnsRecord: {
      /** @description The provider's id, always as a string. */
      id: string
      /** @description The fully qualified name. */
      name: string
      /**
       * Format: ipv4
       * @description The address that it resolves to.
       */
      destination: string
    }
    /** @description The A records of a zone. */
    DnsRecordList: {
      /** @description Your apex domain. */
      apex: string
      provider: components['schemas']['DnsProvider']
      /** @description The records. */
      items: components['schemas']['DnsRecord'][]
    }
    /** @description An A record to set. */
    DnsRecordRequest: {
      /**
       * @description One label, several joined by dots, or `""` or `@` for the apex. A label has 1 to 63 lower-case letters, digits,
       *     `_` or `-`, and neither starts nor ends with `-`.
       */
      subdomain: string
      /**
       * Format: ipv4
       * @description The IPv4 address that the name should resolve to.
       */
      ip: string
    }
    /** @description A name's records after it was set. */
    DnsUpsert: {
      /** @description Your apex domain. */
      apex: string
      provider: components['schemas']['DnsProvider']
      /** @description The fully qualified name that was set. */
      fqdn: string
      /** @description The records that the name has now. */
      records: components['schemas']['DnsRecord'][]
    }
    /** @description Confirms a deletion. */
    DnsDeletion: {
      /** @description True, even if the record was gone before. */
      deleted: boolean
      /** @description The id that was asked for. */
      id: string
    }
    /** @description The body of `order.created`. */
    OrderCreatedEvent: {
      tier?: components['schemas']['Tier']
      duration_months?: components['schemas']['DurationMonths']
      /**
       * Format: uri
       * @description The page on which the customer pays.
       */
      checkout_url?: string
    } & components['schemas']['OrderEvent']
    /** @description The body of `order.paid`. */
    OrderPaidEvent: {
      /** @description Dollars of chat credit that came with the order. */
      credit_usd?: number | null
      /** @description What the customer paid. */
      amount_cents?: number
      currency: components['schemas']['Currency']
      /** @description When the payment was confirmed. */
      paid_at: components['schemas']['Timestamp']
      /** @description What the customer paid. */
      gross_cents?: number
      /** @description Your share of it. */
      partner_cut_cents?: number
    } & (components['schemas']['OrderEvent'] &
      (
        | {
            /** @description The order's number. */
            id: number
          }
        | {
            /** @description The order's number, in bodies that have no `id`. */
            order_id: number
          }
      ))
    /** @description The body of `agent.ready`. */
    AgentReadyEvent: {
      /**
       * Format: uri
       * @description The agent's control panel.
       */
      panel_url: string
      /** @description When the paid time ends. */
      expires_at: components['schemas']['Timestamp']
      /** @description The agent's id. The source does not show its type. */
      agent_id?: number | string | null
    } & components['schemas']['OrderEvent']
    /** @description The body of `agent.failed`. */
    AgentFailedEvent: {
      /** @description The deployment step that failed. */
      error?: string
      /** @description The agent's id. The source does not show its type. */
      agent_id?: number | string | null
      /** @description The deployment step that failed. */
      step?: string
      /** @description Why it failed. */
      reason?: string
    } & components['schemas']['OrderEvent']
    /** @description One reason for a 422. */
    FieldProblem: {
      /** @description The kind of problem. */
      type: string
      /** @description The way to the offending value, as names and indexes. */
      loc: (string | number)[]
      /** @description The problem in words. */
      msg: string
    }
    /** @description What a partner can sell. */
    Catalog: {
      currency: components['schemas']['Currency']
      /** @description One package for each tier on sale. */
      packages: components['schemas']['CatalogPackage'][]
    }
    /** @description One tier as it is offered to customers. */
    CatalogPackage: {
      tier: components['schemas']['Tier']
      /** @description The name to show. */
      display_name: string
      /** @description The text to show under the name, if any. */
      description: string | null
      /** @description Whether to highlight the package. */
      featured: boolean
      /** @description The chat credit to preselect. */
      default_credit_usd: number
      /** @description The terms that can be bought. */
      durations: components['schemas']['CatalogDuration'][]
      subscription: components['schemas']['CatalogSubscription']
    }
    /** @description One term of a package. */
    CatalogDuration: {
      /** @description The term's length. */
      months: components['schemas']['DurationMonths']
      /** @description The term's name to show. */
      label: string
      /** @description The price of the whole term. */
      price_cents: number
    }
    /** @description A package's recurring offer. */
    CatalogSubscription: {
      /** @description Whether the package can be subscribed to. */
      available: boolean
      /** @description The recurring price, or null if there is none. */
      price_cents: number | null
    }
    /** @description A new subscription. */
    SubscriptionRequest: {
      /**
       * @description The size of the agent's server. There is no subscription to `trial`.
       * @enum {string}
       */
      tier: 's1' | 's2' | 's4' | 'starter' | 'pro'
      currency: components['schemas']['Currency']
      /** @description The language of the checkout page. */
      language: string
      /** @description Where the customer lands after paying. */
      success_url: components['schemas']['ReturnUrl']
      /** @description Where the customer lands after backing out. */
      cancel_url: components['schemas']['ReturnUrl']
      /**
       * Format: email
       * @description The customer's email address.
       */
      customer_email?: string
      /** @description Your own name for what the customer is buying. */
      product_name?: string
      /** @description Your own reference. */
      external_id?: string
    }
    /** @description A recurring purchase of one agent. */
    Subscription: {
      /** @description The subscription's id, presumably a number like an order's. */
      id: number
      /** @description How far the subscription has come. */
      status: 'awaiting_payment' | (string & {})
      /**
       * Format: uri
       * @description The page on which the customer pays.
       */
      checkout_url: string
      /** @description The recurring price. */
      amount_cents: number
      currency: components['schemas']['Currency']
    }
  }
  responses: {
    /** @description The `Authorization` header is absent or malformed, or its key is unknown or was rotated away. */
    Unauthorized: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "invalid_api_key",
         *         "message": "No such key.",
         *         "request_id": "3c9a71d2-55be-4f0a-b6d8-91e07c24aa63"
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description A parameter or the body does not fit its schema. */
    Invalid: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "validation_error",
         *         "message": "tier is required.",
         *         "request_id": "3c9a71d2-55be"
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The allowance for the current 60 seconds is used up. */
    RateLimited: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        'Retry-After': components['headers']['RetryAfter']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "rate_limited",
         *         "message": "Too many requests.",
         *         "request_id": "3c9a71d2-55be"
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The request has no `Idempotency-Key`. The vendor names the code but not the status. */
    MissingIdempotencyKey: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "missing_idempotency_key",
         *         "message": "Send an Idempotency-Key.",
         *         "request_id": "3c9a71d2-55be"
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /**
     * @description All of the partner's deploy slots are taken (mintbot's support can add more), or the partner is still onboarding.
     *     The vendor names the first code and its two counters, but no status, and no place in the body for the counters.
     */
    Forbidden: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "quota_exceeded",
         *         "message": "No deploy slot is free.",
         *         "request_id": "3c9a71d2-55be",
         *         "deploys_used": 10,
         *         "deploy_quota": 10
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description This `Idempotency-Key` was first used with another body, or you have set no price for the tier. */
    Conflict: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "idempotency_key_mismatch",
         *         "message": "The key belongs to another request.",
         *         "request_id": "3c9a71d2-55be"
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description Stripe would not open a checkout session. The vendor names the code but not the status. */
    PaymentGatewayFailed: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "payment_gateway_error",
         *         "message": "The checkout could not be opened.",
         *         "request_id": "3c9a71d2-55be"
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description Any 2xx within 10 seconds ends the delivery. Otherwise mintbot tries again, seven attempts in all. */
    Acknowledged: {
      headers: {
        [name: string]: unknown
      }
      content?: never
    }
    /** @description There is no such order, or it is another partner's. The vendor names the code but not the status. */
    NotFound: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "not_found",
         *         "message": "No such order.",
         *         "request_id": "3c9a71d2-55be"
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The name or address is not valid, the partner has no working DNS setup, or its provider is not supported. */
    DnsRefused: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "validation_error",
         *         "message": "ip is not an IPv4 address.",
         *         "request_id": "3c9a71d2-55be"
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The DNS provider failed or was unreachable; the message quotes it with secrets removed. Try again. */
    DnsProviderFailed: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "dns_provider_error",
         *         "message": "The provider answered 503.",
         *         "request_id": "3c9a71d2-55be"
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description A partner that is still onboarding cannot write. The vendor names neither status nor code. */
    StillOnboarding: {
      headers: {
        'X-Request-Id': components['headers']['RequestId']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "code": "partner_onboarding",
         *         "message": "Finish onboarding first.",
         *         "request_id": "3c9a71d2-55be"
         *       }
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
  }
  parameters: {
    /**
     * @description Names one intended request. Sent again within 24 hours, it gets the first reply and has no second effect.
     * @example 6f1d2c0e-8a47-4b53-9c1e-2d7b5a90e314
     */
    IdempotencyKey: string
    /**
     * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
     * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
     */
    WebhookSignature: string
    /**
     * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
     * @example evt_1187_order.paid_1790000000412
     */
    WebhookEventId: string
    /**
     * @description The event's name. The signature does not cover it.
     * @example order.paid
     */
    WebhookEventType: string
    /**
     * @description The number that mintbot gave the order.
     * @example 1187
     */
    OrderId: number
  }
  requestBodies: never
  headers: {
    /**
     * @description Identifies this exchange to mintbot's support.
     * @example 3c9a71d2-55be-4f0a-b6d8-91e07c24aa63
     */
    RequestId: string
    /**
     * @description Seconds to wait before the next request.
     * @example 17
     */
    RetryAfter: number
    /**
     * @description Present when the reply is the stored answer to an earlier request with this key.
     * @example true
     */
    IdempotentReplay: boolean
  }
  pathItems: never
}
export type $defs = Record<string, never>
export interface operations {
  listOrders: {
    parameters: {
      query?: {
        /** @description Keeps only the orders in this state. */
        status?: 'awaiting_payment' | 'completed' | 'deployed' | 'deploy_failed' | 'expired'
        /** @description The `next_cursor` of the page before. */
        cursor?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description One page of orders. */
      200: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "items": [
           *         {
           *           "id": 1187,
           *           "tier": "s2",
           *           "duration_months": 3,
           *           "credit_usd": 20,
           *           "amount_cents": 7200,
           *           "currency": "usd",
           *           "status": "deployed",
           *           "checkout_url": "https://checkout.example.com/pay/cs_8Hq2LmW4",
           *           "panel_url": "https://agent7.example.com/",
           *           "expires_at": "2026-12-21 14:09:51",
           *           "language": "de",
           *           "external_id": "cart-5521",
           *           "created_at": "2026-09-21 14:03:27",
           *           "paid_at": "2026-09-21 14:05:02"
           *         }
           *       ],
           *       "next_cursor": null
           *     }
           */
          'application/json': components['schemas']['OrderPage']
        }
      }
      401: components['responses']['Unauthorized']
      422: components['responses']['Invalid']
      429: components['responses']['RateLimited']
    }
  }
  createOrder: {
    parameters: {
      query?: never
      header: {
        /**
         * @description Names one intended request. Sent again within 24 hours, it gets the first reply and has no second effect.
         * @example 6f1d2c0e-8a47-4b53-9c1e-2d7b5a90e314
         */
        'Idempotency-Key': components['parameters']['IdempotencyKey']
      }
      path?: never
      cookie?: never
    }
    /** @description What to buy, and where the customer goes afterwards. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "tier": "starter",
         *       "duration_months": 3,
         *       "credit_usd": 20,
         *       "language": "de",
         *       "external_id": "cart-5521",
         *       "success_url": "https://shop.example.com/welcome?order={ORDER_ID}",
         *       "cancel_url": "https://shop.example.com/plans"
         *     }
         */
        'application/json': components['schemas']['OrderRequest']
      }
    }
    responses: {
      /** @description The order, waiting for payment. */
      201: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          'Idempotent-Replay': components['headers']['IdempotentReplay']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": 1187,
           *       "tier": "starter",
           *       "duration_months": 3,
           *       "credit_usd": 20,
           *       "amount_cents": 7200,
           *       "currency": "usd",
           *       "status": "awaiting_payment",
           *       "checkout_url": "https://checkout.example.com/pay/cs_8Hq2LmW4",
           *       "panel_url": null,
           *       "expires_at": null,
           *       "language": "de",
           *       "external_id": "cart-5521",
           *       "created_at": "2026-09-21 14:03:27",
           *       "paid_at": null
           *     }
           */
          'application/json': components['schemas']['Order']
        }
      }
      400: components['responses']['MissingIdempotencyKey']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      409: components['responses']['Conflict']
      422: components['responses']['Invalid']
      429: components['responses']['RateLimited']
      502: components['responses']['PaymentGatewayFailed']
    }
  }
  getOrder: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The number that mintbot gave the order.
         * @example 1187
         */
        id: components['parameters']['OrderId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The order as it stands. */
      200: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": 1187,
           *       "tier": "s2",
           *       "duration_months": 3,
           *       "credit_usd": 20,
           *       "amount_cents": 7200,
           *       "currency": "usd",
           *       "status": "deployed",
           *       "checkout_url": "https://checkout.example.com/pay/cs_8Hq2LmW4",
           *       "panel_url": "https://agent7.example.com/",
           *       "expires_at": "2026-12-21 14:09:51",
           *       "language": "de",
           *       "external_id": "cart-5521",
           *       "created_at": "2026-09-21 14:03:27",
           *       "paid_at": "2026-09-21 14:05:02"
           *     }
           */
          'application/json': components['schemas']['Order']
        }
      }
      401: components['responses']['Unauthorized']
      404: components['responses']['NotFound']
      422: components['responses']['Invalid']
      429: components['responses']['RateLimited']
    }
  }
  renewOrder: {
    parameters: {
      query?: never
      header: {
        /**
         * @description Names one intended request. Sent again within 24 hours, it gets the first reply and has no second effect.
         * @example 6f1d2c0e-8a47-4b53-9c1e-2d7b5a90e314
         */
        'Idempotency-Key': components['parameters']['IdempotencyKey']
      }
      path: {
        /**
         * @description The number that mintbot gave the order.
         * @example 1187
         */
        id: components['parameters']['OrderId']
      }
      cookie?: never
    }
    /** @description How long to extend, and where the customer goes afterwards. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "duration_months": 12,
         *       "external_id": "renewal-5521",
         *       "success_url": "https://shop.example.com/renewed?order={ORDER_ID}",
         *       "cancel_url": "https://shop.example.com/billing"
         *     }
         */
        'application/json': components['schemas']['RenewalRequest']
      }
    }
    responses: {
      /** @description The renewal order. The vendor promises a new id and a checkout URL, but shows no status or body. */
      201: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          'Idempotent-Replay': components['headers']['IdempotentReplay']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": 1342,
           *       "tier": "s2",
           *       "duration_months": 12,
           *       "credit_usd": 0,
           *       "amount_cents": 28800,
           *       "currency": "usd",
           *       "status": "awaiting_payment",
           *       "checkout_url": "https://checkout.example.com/pay/cs_Zt61VbQ9",
           *       "external_id": "renewal-5521",
           *       "created_at": "2026-12-14 08:40:12"
           *     }
           */
          'application/json': components['schemas']['Renewal']
        }
      }
      400: components['responses']['MissingIdempotencyKey']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['Conflict']
      422: components['responses']['Invalid']
      429: components['responses']['RateLimited']
      502: components['responses']['PaymentGatewayFailed']
    }
  }
  getRevenue: {
    parameters: {
      query?: {
        /** @description With `false`, entries that were already paid out to you are left off the list. */
        include_paid?: boolean
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The totals and the ledger. */
      200: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "currency": "usd",
           *       "gross_cents": 7200,
           *       "partner_cut_cents": 1200,
           *       "mintbot_cut_cents": 6000,
           *       "unpaid_cents": 1200,
           *       "events": [
           *         {
           *           "id": 311,
           *           "order_id": 1187,
           *           "kind": "order_paid",
           *           "gross_cents": 7200,
           *           "partner_cut_cents": 1200,
           *           "mintbot_cut_cents": 6000,
           *           "currency": "usd",
           *           "created_at": "2026-09-21 14:05:02",
           *           "payout_id": null,
           *           "payout_at": null
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['Revenue']
        }
      }
      401: components['responses']['Unauthorized']
      422: components['responses']['Invalid']
      429: components['responses']['RateLimited']
    }
  }
  getPartner: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The profile. */
      200: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": 64,
           *       "email": "owner@example.com",
           *       "pricing_currency": "usd",
           *       "balance_unpaid_cents": 1200,
           *       "webhook_url": "https://shop.example.com/hooks/mintbot",
           *       "api_key_prefix": "mo_live_7k3e"
           *     }
           */
          'application/json': components['schemas']['Partner']
        }
      }
      401: components['responses']['Unauthorized']
      429: components['responses']['RateLimited']
    }
  }
  getSettings: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The settings. */
      200: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": 64,
           *       "email": "owner@example.com",
           *       "status": "live",
           *       "created_at": "2026-08-03 10:15:44",
           *       "onboarded_at": "2026-08-03 11:02:09",
           *       "activated_at": "2026-08-04 07:30:18",
           *       "last_login_at": "2026-09-20 19:47:55",
           *       "preferred_language": "de",
           *       "pricing_currency": "usd",
           *       "balance_unpaid_cents": 1200,
           *       "domain": {
           *         "mode": "byo",
           *         "client_apex_domain": "example.com",
           *         "dns_provider": "zone.ee",
           *         "zone_ee_username": "owner@example.com",
           *         "zone_ee_api_key_set": true,
           *         "subdomain_prefix": "helper",
           *         "subdomain_numbering": "natural",
           *         "subdomain_pad_width": 2,
           *         "subdomain_label_preview": "helper1"
           *       },
           *       "bot": {
           *         "mode": "own",
           *         "provider": "telegram",
           *         "telegram_bot_username": "example_shop_bot",
           *         "telegram_bot_token_set": true
           *       },
           *       "template": {
           *         "mode": "custom",
           *         "repo_url": "https://git.example.com/shop/agent-template"
           *       },
           *       "api": {
           *         "key_prefix": "mo_live_7k3e",
           *         "key_created_at": "2026-08-04 07:33:40",
           *         "webhook_url": "https://shop.example.com/hooks/mintbot",
           *         "webhook_secret_set": true,
           *         "webhook_secret_prefix": "9f04be71"
           *       },
           *       "pricing": {
           *         "mode": "default",
           *         "currency": "usd",
           *         "tiers": {
           *           "trial": {
           *             "price_cents": 0,
           *             "partner_cut_cents": 0,
           *             "updated_at": null
           *           },
           *           "s2": {
           *             "price_cents": 2400,
           *             "partner_cut_cents": 400,
           *             "updated_at": "2026-08-04 07:21:00"
           *           }
           *         }
           *       },
           *       "readiness": {
           *         "ready": true,
           *         "missing_fields": [],
           *         "dns_blocker": null,
           *         "status": "live"
           *       },
           *       "section_status": {
           *         "domain": {
           *           "status": "ready",
           *           "mode": "byo",
           *           "issue": null,
           *           "dns_blocker": null
           *         },
           *         "bot": {
           *           "status": "ready",
           *           "mode": "own",
           *           "issue": null,
           *           "dns_blocker": null
           *         },
           *         "template": {
           *           "status": "ready",
           *           "mode": "custom",
           *           "issue": null,
           *           "dns_blocker": null
           *         },
           *         "api": {
           *           "status": "ready",
           *           "mode": "live",
           *           "issue": null,
           *           "dns_blocker": null
           *         },
           *         "all_ready": true
           *       }
           *     }
           */
          'application/json': components['schemas']['Settings']
        }
      }
      401: components['responses']['Unauthorized']
      429: components['responses']['RateLimited']
    }
  }
  listDnsRecords: {
    parameters: {
      query?: {
        /** @description Keeps the records of one name, given either relative to the apex (`status`, `api.us`) or in full. */
        name?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The records. */
      200: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "apex": "example.com",
           *       "provider": "zone_ee",
           *       "items": [
           *         {
           *           "id": "4406218",
           *           "name": "status.example.com",
           *           "destination": "198.51.100.24"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['DnsRecordList']
        }
      }
      401: components['responses']['Unauthorized']
      422: components['responses']['DnsRefused']
      429: components['responses']['RateLimited']
      502: components['responses']['DnsProviderFailed']
    }
  }
  upsertDnsRecord: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** @description The name and its address. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "subdomain": "status",
         *       "ip": "198.51.100.24"
         *     }
         */
        'application/json': components['schemas']['DnsRecordRequest']
      }
    }
    responses: {
      /** @description What the provider now holds for the name. A single record means that no stale one is left. */
      200: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "apex": "example.com",
           *       "provider": "zone_ee",
           *       "fqdn": "status.example.com",
           *       "records": [
           *         {
           *           "id": "4406218",
           *           "name": "status.example.com",
           *           "destination": "198.51.100.24"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['DnsUpsert']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['StillOnboarding']
      422: components['responses']['DnsRefused']
      429: components['responses']['RateLimited']
      502: components['responses']['DnsProviderFailed']
    }
  }
  deleteDnsRecord: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The provider's id of the record, as the list shows it.
         * @example 4406218
         */
        record_id: string
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The record does not exist any more. */
      200: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "deleted": true,
           *       "id": "4406218"
           *     }
           */
          'application/json': components['schemas']['DnsDeletion']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['StillOnboarding']
      422: components['responses']['DnsRefused']
      429: components['responses']['RateLimited']
      502: components['responses']['DnsProviderFailed']
    }
  }
  getCatalog: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The packages. */
      200: {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "currency": "usd",
           *       "packages": [
           *         {
           *           "tier": "starter",
           *           "display_name": "Starter",
           *           "description": "One agent on a small server.",
           *           "featured": true,
           *           "default_credit_usd": 10,
           *           "durations": [
           *             {
           *               "months": 1,
           *               "label": "1 month",
           *               "price_cents": 1500
           *             },
           *             {
           *               "months": 12,
           *               "label": "12 months",
           *               "price_cents": 18000
           *             }
           *           ],
           *           "subscription": {
           *             "available": true,
           *             "price_cents": 1500
           *           }
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['Catalog']
        }
      }
      401: components['responses']['Unauthorized']
      429: components['responses']['RateLimited']
    }
  }
  createSubscription: {
    parameters: {
      query?: never
      header: {
        /**
         * @description Names one intended request. Sent again within 24 hours, it gets the first reply and has no second effect.
         * @example 6f1d2c0e-8a47-4b53-9c1e-2d7b5a90e314
         */
        'Idempotency-Key': components['parameters']['IdempotencyKey']
      }
      path?: never
      cookie?: never
    }
    /** @description What to subscribe to, and where the customer goes afterwards. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "tier": "starter",
         *       "currency": "usd",
         *       "language": "en",
         *       "customer_email": "customer@example.org",
         *       "success_url": "https://shop.example.com/welcome?order={ORDER_ID}",
         *       "cancel_url": "https://shop.example.com/plans"
         *     }
         */
        'application/json': components['schemas']['SubscriptionRequest']
      }
    }
    responses: {
      400: components['responses']['MissingIdempotencyKey']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      409: components['responses']['Conflict']
      422: components['responses']['Invalid']
      429: components['responses']['RateLimited']
      502: components['responses']['PaymentGatewayFailed']
      /** @description The subscription, waiting for its first payment. Which 2xx status it has is not known. */
      '2XX': {
        headers: {
          'X-Request-Id': components['headers']['RequestId']
          'Idempotent-Replay': components['headers']['IdempotentReplay']
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": 1203,
           *       "status": "awaiting_payment",
           *       "checkout_url": "https://checkout.example.com/pay/cs_R5nD20xk",
           *       "amount_cents": 1500,
           *       "currency": "usd"
           *     }
           */
          'application/json': components['schemas']['Subscription']
        }
      }
    }
  }
  onOrderCreated: {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    /** @description The new order. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": 1187,
         *       "tier": "s2",
         *       "duration_months": 3,
         *       "status": "awaiting_payment",
         *       "external_id": "cart-5521"
         *     }
         */
        'application/json': components['schemas']['OrderCreatedEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onOrderPaid: {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    /** @description The paid order. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": 1187,
         *       "tier": "s2",
         *       "duration_months": 3,
         *       "credit_usd": 20,
         *       "amount_cents": 7200,
         *       "currency": "usd",
         *       "status": "completed",
         *       "external_id": "cart-5521",
         *       "paid_at": "2026-09-21 14:05:02"
         *     }
         */
        'application/json': components['schemas']['OrderPaidEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onOrderCancelled: {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    /** @description The order that ended. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": 1190,
         *       "tier": "s1",
         *       "duration_months": 1,
         *       "status": "expired",
         *       "external_id": "cart-5530"
         *     }
         */
        'application/json': components['schemas']['OrderEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onAgentProvisioningStarted: {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    /** @description The order being deployed. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": 1187,
         *       "tier": "s2",
         *       "duration_months": 3,
         *       "status": "completed",
         *       "external_id": "cart-5521"
         *     }
         */
        'application/json': components['schemas']['OrderEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onAgentReady: {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    /** @description The deployed agent. The vendor names `panel_url` and `expires_at`, and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": 1187,
         *       "status": "deployed",
         *       "external_id": "cart-5521",
         *       "panel_url": "https://agent7.example.com/",
         *       "expires_at": "2026-12-21 14:09:51"
         *     }
         */
        'application/json': components['schemas']['AgentReadyEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onAgentFailed: {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    /** @description The failed deployment. The vendor names `error`, and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": 1188,
         *       "status": "deploy_failed",
         *       "external_id": "cart-5524",
         *       "error": "create_server"
         *     }
         */
        'application/json': components['schemas']['AgentFailedEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onAgentExpired: {
    parameters: {
      query?: never
      header: {
        /**
         * @description The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        'X-Mintbot-Signature': components['parameters']['WebhookSignature']
        /**
         * @description Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        'X-Mintbot-Event-Id': components['parameters']['WebhookEventId']
        /**
         * @description The event's name. The signature does not cover it.
         * @example order.paid
         */
        'X-Mintbot-Event-Type': components['parameters']['WebhookEventType']
      }
      path?: never
      cookie?: never
    }
    /** @description The order whose agent ran out. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": 1187,
         *       "tier": "s2",
         *       "duration_months": 3,
         *       "status": "expired",
         *       "external_id": "cart-5521"
         *     }
         */
        'application/json': components['schemas']['OrderEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
}

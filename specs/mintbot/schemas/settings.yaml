Settings:
  description: A partner's setup, without its secrets.
  type: object
  required:
    - id
    - email
    - status
    - created_at
    - onboarded_at
    - activated_at
    - last_login_at
    - preferred_language
    - pricing_currency
    - balance_unpaid_cents
    - domain
    - bot
    - template
    - api
    - pricing
    - readiness
    - section_status
  properties:
    id: { type: integer, description: The partner's number. }
    email: { type: string, format: email, description: The account's email address. }
    status:
      description: The account's state. Writes are refused during `onboarding`.
      type: string
      enum: [onboarding, live, paused]
    created_at: { $ref: 'common.yaml#/Timestamp', description: When the account was opened. }
    onboarded_at: { $ref: 'common.yaml#/NullableTimestamp', description: When onboarding was finished. }
    activated_at: { $ref: 'common.yaml#/NullableTimestamp', description: When the account went live. }
    last_login_at: { $ref: 'common.yaml#/NullableTimestamp', description: The latest dashboard login. }
    preferred_language: { type: string, x-guessed-non-null: true, description: The partner's own language. }
    pricing_currency: { $ref: 'common.yaml#/Currency', description: The currency that your prices are in. }
    balance_unpaid_cents: { type: integer, description: 'Earnings that have not been paid out, in cents.' }
    domain: { $ref: '#/DomainSettings' }
    bot: { $ref: '#/BotSettings' }
    template: { $ref: '#/TemplateSettings' }
    api: { $ref: '#/ApiSettings' }
    pricing: { $ref: '#/PricingSettings' }
    readiness: { $ref: '#/Readiness' }
    section_status: { $ref: '#/SectionStatuses' }

DomainSettings:
  description: The domain under which customers' agents are served. In `hosted` mode the provider fields are empty.
  type: object
  required:
    - mode
    - client_apex_domain
    - dns_provider
    - zone_ee_username
    - zone_ee_api_key_set
    - subdomain_prefix
    - subdomain_numbering
    - subdomain_pad_width
    - subdomain_label_preview
  properties:
    mode:
      description: '`byo` for your own apex domain, `hosted` for a name under mintbot.ai.'
      type: string
      enum: [byo, hosted]
    client_apex_domain: { type: [string, 'null'], description: Your apex domain; the DNS operations work within it. }
    dns_provider: { type: [string, 'null'], x-known-values: [zone.ee], description: Who hosts the zone. }
    zone_ee_username: { type: [string, 'null'], description: Your login at Zone.ee. }
    zone_ee_api_key_set: { type: boolean, description: Whether a Zone.ee key is stored. }
    subdomain_prefix: { type: [string, 'null'], description: The text before the number in an agent's label. }
    subdomain_numbering:
      {
        type: string,
        x-known-values: [natural],
        x-guessed-non-null: true,
        description: How agents' labels are numbered.,
      }
    subdomain_pad_width:
      { type: integer, x-guessed-non-null: true, description: The number of digits when numbers are padded. }
    subdomain_label_preview:
      { type: string, x-guessed-non-null: true, description: The label that your first customer's agent would get. }

BotSettings:
  description: The chat bot through which customers reach their agents.
  type: object
  required: [mode, provider, telegram_bot_username, telegram_bot_token_set]
  properties:
    mode:
      description: "`own` for your Telegram bot, `borrow` for the vendor's while you test, `web` for the panel alone."
      type: string
      enum: [own, borrow, web]
    provider: { type: [string, 'null'], x-known-values: [telegram], description: The chat network. }
    telegram_bot_username: { type: [string, 'null'], description: The bot's Telegram name. }
    telegram_bot_token_set: { type: boolean, description: Whether a bot token is stored. }

TemplateSettings:
  description: The repository that gives agents their persona, configuration and panel theme.
  type: object
  required: [mode, repo_url]
  properties:
    mode:
      description: "`default` for the vendor's template, `custom` for your fork."
      type: string
      enum: [default, custom]
    repo_url: { type: [string, 'null'], description: 'Your fork, in `custom` mode.' }

ApiSettings:
  description: What is known of the key and the webhook secret.
  type: object
  required: [key_prefix, key_created_at, webhook_url, webhook_secret_set]
  properties:
    key_prefix: { type: string, description: The start of the current key. }
    key_created_at: { $ref: 'common.yaml#/Timestamp', description: When the current key was made. }
    webhook_url: { type: [string, 'null'], description: 'Where events go, if you set a URL.' }
    webhook_secret_set: { type: boolean, description: Whether a signing secret exists. }
    webhook_secret_prefix:
      description: The signing secret's first eight characters. Absent or null when there is no secret.
      type: [string, 'null']
      minLength: 8
      maxLength: 8

PricingSettings:
  description: What your customers pay, and what you keep.
  type: object
  required: [mode, currency, tiers]
  properties:
    mode: { type: string, x-known-values: [default], description: Whose price list applies. }
    currency: { $ref: 'common.yaml#/Currency' }
    tiers:
      description: The prices, keyed by tier.
      type: object
      additionalProperties: { $ref: '#/TierPrice' }

TierPrice:
  description: The price of one tier.
  type: object
  required: [price_cents, partner_cut_cents, updated_at]
  properties:
    price_cents: { type: integer, description: 'What the customer pays, in cents.' }
    partner_cut_cents: { type: integer, description: 'Your share of it, in cents.' }
    updated_at: { $ref: 'common.yaml#/NullableTimestamp', description: When the price was last changed. }

Readiness:
  description: Whether the setup is complete enough to go live.
  type: object
  required: [ready, missing_fields, dns_blocker, status]
  properties:
    ready: { type: boolean, description: True when nothing is missing. }
    missing_fields:
      description: The dashboard fields that still need a value.
      type: array
      x-guessed-non-null: false
      items: { type: string }
    dns_blocker: { $ref: '#/DnsBlocker' }
    status: { type: string, x-known-values: [live], description: The overall state that the dashboard's banner shows. }

DnsBlocker:
  description: Why the domain could not be verified, or null.
  type: [string, 'null']
  x-known-values: [nameservers_not_pointing, glue_record_missing]

SectionStatuses:
  description: The readiness of each dashboard section.
  type: object
  required: [domain, bot, template, api, all_ready]
  properties:
    domain: { $ref: '#/SectionStatus', description: The domain section. }
    bot: { $ref: '#/SectionStatus', description: The bot section. }
    template: { $ref: '#/SectionStatus', description: The template section. }
    api: { $ref: '#/SectionStatus', description: The API access section. }
    all_ready: { type: boolean, description: True when no section holds up going live. }

SectionStatus:
  description: The readiness of one dashboard section.
  type: object
  required: [status, mode, issue, dns_blocker]
  properties:
    status: { type: string, x-known-values: [ready], description: The section's state. }
    mode: { type: [string, 'null'], description: The mode chosen in the section. }
    issue: { type: [string, 'null'], description: 'What the operator has to fix, in words, or null.' }
    dns_blocker: { $ref: '#/DnsBlocker' }

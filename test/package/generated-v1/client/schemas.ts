// schemas.ts was written by `api-quartet generate`. Do not edit.
/* eslint-disable */
/** The size of the agent's server. The vendor now calls `s1`, `s2` and `s4` retired. */
export type Tier = "trial" | "s1" | "s2" | "s4" | "starter" | "pro";
/** How many calendar months the server is paid for. */
export type DurationMonths = 1 | 3 | 12;
/** A currency code in lower case. */
export type Currency = ("usd" | (string & {}));
/** How far an order has come. `completed` means paid, and not yet deployed. */
export type OrderStatus = ("awaiting_payment" | "completed" | "deployed" | "deploy_failed" | "expired" | (string & {}));
/** A date and time as `YYYY-MM-DD HH:MM:SS`, or null for something that has not happened. */
export type NullableTimestamp = string | null;
/** A date and time as `YYYY-MM-DD HH:MM:SS`. The vendor does not name the zone. */
export type Timestamp = string;
/** A purchase of one agent. */
export type Order = {
    /** The order's number. */
    id: number;
    /** The size of the agent's server. The vendor now calls `s1`, `s2` and `s4` retired. */
    tier: Tier;
    /** How many calendar months the server is paid for. */
    duration_months: DurationMonths;
    /** Dollars of chat credit that came with the order. */
    credit_usd: number | null;
    /** What the customer pays, in cents. */
    amount_cents: number;
    /** A currency code in lower case. */
    currency: Currency;
    /** How far an order has come. `completed` means paid, and not yet deployed. */
    status: OrderStatus;
    /**
     * The page on which the customer pays.
     * Format: uri
     */
    checkout_url: string | null;
    /**
     * The agent's control panel; null until it is deployed.
     * Format: uri
     */
    panel_url: string | null;
    /** When the agent's paid time ends. */
    expires_at: NullableTimestamp;
    /** The language that the order asked for. */
    language: string | null;
    /** Your own reference, if you sent one. */
    external_id: string | null;
    /** When the order was opened. */
    created_at: Timestamp;
    /** When the payment was confirmed. */
    paid_at: NullableTimestamp;
};
/** One page of orders, newest first. */
export type OrderPage = {
    /** The orders on this page. */
    items: Order[];
    /** Fetches the next page; null on the last one. */
    next_cursor: string | null;
};
/** One failure. */
export type ErrorDetail = {
    /** The stable name of the failure. */
    code: ("unauthenticated" | "invalid_api_key" | "rate_limited" | "missing_idempotency_key" | "idempotency_key_mismatch" | "validation_error" | "not_found" | "payment_gateway_error" | "dns_not_configured" | "dns_provider_unsupported" | "dns_provider_error" | "quota_exceeded" | "unpriced_tier" | (string & {}));
    /** A hint for people; its wording may change. */
    message: string;
    /** The same value as the `X-Request-Id` header. */
    request_id?: string;
    /** With `quota_exceeded`, the slots taken. */
    deploys_used?: number;
    /** With `quota_exceeded`, the slots allowed. */
    deploy_quota?: number;
};
/** The body of a failed request. */
export type ErrorResponse = {
    /** What went wrong. */
    error?: ErrorDetail;
    /** Takes the place of `error` on some failures, as a message or, on a 422, as a list of problems. */
    detail?: string | FieldProblem[];
} & ({
    /** What went wrong. */
    error: ErrorDetail;
} | {
    /** Takes the place of `error` on some failures, as a message or, on a 422, as a list of problems. */
    detail: string | FieldProblem[];
});
/** Where checkout sends the customer. mintbot replaces `{ORDER_ID}`, whose braces keep this from being a strict URI. */
export type ReturnUrl = string;
/** A new order. */
export type OrderRequest = {
    /** The size of the agent's server. The vendor now calls `s1`, `s2` and `s4` retired. */
    tier: Tier;
    /** How many calendar months the server is paid for. */
    duration_months: DurationMonths;
    /** Dollars of chat credit that the agent starts with; 0 for none. */
    credit_usd?: number;
    /** The language of the checkout page and of the welcome email. */
    language?: string;
    /** Your own reference, repeated in the order and in its webhooks. */
    external_id?: string;
    /** Where the customer lands after paying. */
    success_url: ReturnUrl;
    /** Where the customer lands after backing out. */
    cancel_url: ReturnUrl;
    /**
     * Receives this order's events in place of your usual URL.
     * Format: uri
     */
    webhook_url?: string;
    /** Your own name for what the customer is buying. */
    product_name?: string;
};
/** What any event may say of its order. The vendor shows a body only for `order.paid`. */
export type OrderEvent = {
    /** The order's number. */
    id?: number;
    /** The size of the agent's server. The vendor now calls `s1`, `s2` and `s4` retired. */
    tier?: Tier;
    /** How many calendar months the server is paid for. */
    duration_months?: DurationMonths;
    /** How far an order has come. `completed` means paid, and not yet deployed. */
    status?: OrderStatus;
    /** Your own reference, if the order has one. */
    external_id?: string | null;
    /** The order's number, in bodies that have no `id`. */
    order_id?: number;
};
/** An extension of an agent's lifetime. */
export type RenewalRequest = {
    /** How many calendar months the server is paid for. */
    duration_months: DurationMonths;
    /** Your own reference for the renewal. */
    external_id?: string;
    /** Where the customer lands after paying. */
    success_url: ReturnUrl;
    /** Where the customer lands after backing out. */
    cancel_url: ReturnUrl;
};
/** The order that a renewal opens. Beyond its id and checkout URL, its fields are a guess. */
export type Renewal = {
    /** The order's number. */
    id: number;
    /** The size of the agent's server. The vendor now calls `s1`, `s2` and `s4` retired. */
    tier?: Tier;
    /** How many calendar months the server is paid for. */
    duration_months?: DurationMonths;
    /** Dollars of chat credit that came with the order. */
    credit_usd?: number | null;
    /** What the customer pays, in cents. */
    amount_cents?: number;
    /** A currency code in lower case. */
    currency?: Currency;
    /** How far an order has come. `completed` means paid, and not yet deployed. */
    status?: OrderStatus;
    /**
     * The page on which the customer pays.
     * Format: uri
     */
    checkout_url: string | null;
    /**
     * The agent's control panel; null until it is deployed.
     * Format: uri
     */
    panel_url?: string | null;
    /** When the agent's paid time ends. */
    expires_at?: NullableTimestamp;
    /** The language that the order asked for. */
    language?: string | null;
    /** Your own reference, if you sent one. */
    external_id?: string | null;
    /** When the order was opened. */
    created_at?: Timestamp;
    /** When the payment was confirmed. */
    paid_at?: NullableTimestamp;
};
/** One ledger entry. */
export type RevenueEvent = {
    /** The entry's number. */
    id: number;
    /** The order that earned it. */
    order_id: number;
    /** What caused the entry. */
    kind: ("order_paid" | (string & {}));
    /** What the customer paid, in cents. */
    gross_cents: number;
    /** Your share, in cents. */
    partner_cut_cents: number;
    /** The vendor's share, in cents. */
    mintbot_cut_cents: number;
    /** A currency code in lower case. */
    currency: Currency;
    /** When it was booked. */
    created_at: Timestamp;
    /** The payout that settled it. The vendor shows only null, so the type of a real id is a guess. */
    payout_id: number | string | null;
    /** When it was paid out. */
    payout_at: NullableTimestamp;
};
/** What a partner's orders have earned. */
export type Revenue = {
    /** A currency code in lower case. */
    currency: Currency;
    /** All that customers paid, in cents. */
    gross_cents: number;
    /** Your share of the gross, in cents. */
    partner_cut_cents: number;
    /** The vendor's share of the gross, in cents. */
    mintbot_cut_cents: number;
    /** The part of your share that has not been paid out, in cents. */
    unpaid_cents: number;
    /** The most recent ledger entries. */
    events: RevenueEvent[];
};
/** The partner that a key belongs to. */
export type Partner = {
    /** The partner's number. */
    id: number;
    /**
     * The account's email address.
     * Format: email
     */
    email: string;
    /** The currency that your prices are in. */
    pricing_currency: Currency;
    /** Earnings that have not been paid out, in cents. */
    balance_unpaid_cents: number;
    /** Where events go, if you set a URL. */
    webhook_url: string | null;
    /** The start of the current key, to tell keys apart. */
    api_key_prefix: string;
};
/** The domain under which customers' agents are served. In `hosted` mode the provider fields are empty. */
export type DomainSettings = {
    /**
     * `byo` for your own apex domain, `hosted` for a name under mintbot.ai.
     * @enum {string}
     */
    mode: "byo" | "hosted";
    /** Your apex domain; the DNS operations work within it. */
    client_apex_domain: string | null;
    /** Who hosts the zone. */
    dns_provider: ("zone.ee" | (string & {}) | null);
    /** Your login at Zone.ee. */
    zone_ee_username: string | null;
    /** Whether a Zone.ee key is stored. */
    zone_ee_api_key_set: boolean;
    /** The text before the number in an agent's label. */
    subdomain_prefix: string | null;
    /** How agents' labels are numbered. */
    subdomain_numbering: ("natural" | (string & {}));
    /** The number of digits when numbers are padded. */
    subdomain_pad_width: number;
    /** The label that your first customer's agent would get. */
    subdomain_label_preview: string;
};
/** The chat bot through which customers reach their agents. */
export type BotSettings = {
    /**
     * `own` for your Telegram bot, `borrow` for the vendor's while you test, `web` for the panel alone.
     * @enum {string}
     */
    mode: "own" | "borrow" | "web";
    /** The chat network. */
    provider: ("telegram" | (string & {}) | null);
    /** The bot's Telegram name. */
    telegram_bot_username: string | null;
    /** Whether a bot token is stored. */
    telegram_bot_token_set: boolean;
};
/** The repository that gives agents their persona, configuration and panel theme. */
export type TemplateSettings = {
    /**
     * `default` for the vendor's template, `custom` for your fork.
     * @enum {string}
     */
    mode: "default" | "custom";
    /** Your fork, in `custom` mode. */
    repo_url: string | null;
};
/** What is known of the key and the webhook secret. */
export type ApiSettings = {
    /** The start of the current key. */
    key_prefix: string;
    /** When the current key was made. */
    key_created_at: Timestamp;
    /** Where events go, if you set a URL. */
    webhook_url: string | null;
    /** Whether a signing secret exists. */
    webhook_secret_set: boolean;
    /** The signing secret's first eight characters. Absent or null when there is no secret. */
    webhook_secret_prefix?: string | null;
};
/** The price of one tier. */
export type TierPrice = {
    /** What the customer pays, in cents. */
    price_cents: number;
    /** Your share of it, in cents. */
    partner_cut_cents: number;
    /** When the price was last changed. */
    updated_at: NullableTimestamp;
};
/** What your customers pay, and what you keep. */
export type PricingSettings = {
    /** Whose price list applies. */
    mode: ("default" | (string & {}));
    /** A currency code in lower case. */
    currency: Currency;
    /** The prices, keyed by tier. */
    tiers: {
        [key: string]: TierPrice;
    };
};
/** Why the domain could not be verified, or null. */
export type DnsBlocker = ("nameservers_not_pointing" | "glue_record_missing" | (string & {}) | null);
/** Whether the setup is complete enough to go live. */
export type Readiness = {
    /** True when nothing is missing. */
    ready: boolean;
    /** The dashboard fields that still need a value. */
    missing_fields: string[];
    /** Why the domain could not be verified, or null. */
    dns_blocker: DnsBlocker;
    /** The overall state that the dashboard's banner shows. */
    status: ("live" | (string & {}));
};
/** The readiness of one dashboard section. */
export type SectionStatus = {
    /** The section's state. */
    status: ("ready" | (string & {}));
    /** The mode chosen in the section. */
    mode: string | null;
    /** What the operator has to fix, in words, or null. */
    issue: string | null;
    /** Why the domain could not be verified, or null. */
    dns_blocker: DnsBlocker;
};
/** The readiness of each dashboard section. */
export type SectionStatuses = {
    /** The domain section. */
    domain: SectionStatus;
    /** The bot section. */
    bot: SectionStatus;
    /** The template section. */
    template: SectionStatus;
    /** The API access section. */
    api: SectionStatus;
    /** True when no section holds up going live. */
    all_ready: boolean;
};
/** A partner's setup, without its secrets. */
export type Settings = {
    /** The partner's number. */
    id: number;
    /**
     * The account's email address.
     * Format: email
     */
    email: string;
    /**
     * The account's state. Writes are refused during `onboarding`.
     * @enum {string}
     */
    status: "onboarding" | "live" | "paused";
    /** When the account was opened. */
    created_at: Timestamp;
    /** When onboarding was finished. */
    onboarded_at: NullableTimestamp;
    /** When the account went live. */
    activated_at: NullableTimestamp;
    /** The latest dashboard login. */
    last_login_at: NullableTimestamp;
    /** The partner's own language. */
    preferred_language: string;
    /** The currency that your prices are in. */
    pricing_currency: Currency;
    /** Earnings that have not been paid out, in cents. */
    balance_unpaid_cents: number;
    /** The domain under which customers' agents are served. In `hosted` mode the provider fields are empty. */
    domain: DomainSettings;
    /** The chat bot through which customers reach their agents. */
    bot: BotSettings;
    /** The repository that gives agents their persona, configuration and panel theme. */
    template: TemplateSettings;
    /** What is known of the key and the webhook secret. */
    api: ApiSettings;
    /** What your customers pay, and what you keep. */
    pricing: PricingSettings;
    /** Whether the setup is complete enough to go live. */
    readiness: Readiness;
    /** The readiness of each dashboard section. */
    section_status: SectionStatuses;
    /** The `credit_usd` amounts that you offer customers. */
    allowed_credit_options?: (5 | 10 | 20 | 50)[];
};
/** Who hosts the zone. */
export type DnsProvider = ("zone_ee" | (string & {}));
/** One A record. */
export type DnsRecord = {
    /** The provider's id, always as a string. */
    id: string;
    /** The fully qualified name. */
    name: string;
    /**
     * The address that it resolves to.
     * Format: ipv4
     */
    destination: string;
};
/** The A records of a zone. */
export type DnsRecordList = {
    /** Your apex domain. */
    apex: string;
    /** Who hosts the zone. */
    provider: DnsProvider;
    /** The records. */
    items: DnsRecord[];
};
/** An A record to set. */
export type DnsRecordRequest = {
    /**
     * One label, several joined by dots, or `""` or `@` for the apex. A label has 1 to 63 lower-case letters, digits,
     *     `_` or `-`, and neither starts nor ends with `-`.
     */
    subdomain: string;
    /**
     * The IPv4 address that the name should resolve to.
     * Format: ipv4
     */
    ip: string;
};
/** A name's records after it was set. */
export type DnsUpsert = {
    /** Your apex domain. */
    apex: string;
    /** Who hosts the zone. */
    provider: DnsProvider;
    /** The fully qualified name that was set. */
    fqdn: string;
    /** The records that the name has now. */
    records: DnsRecord[];
};
/** Confirms a deletion. */
export type DnsDeletion = {
    /** True, even if the record was gone before. */
    deleted: boolean;
    /** The id that was asked for. */
    id: string;
};
/** The body of `order.created`. */
export type OrderCreatedEvent = {
    /** The size of the agent's server. The vendor now calls `s1`, `s2` and `s4` retired. */
    tier?: Tier;
    /** How many calendar months the server is paid for. */
    duration_months?: DurationMonths;
    /**
     * The page on which the customer pays.
     * Format: uri
     */
    checkout_url?: string;
} & OrderEvent;
/** The body of `order.paid`. */
export type OrderPaidEvent = {
    /** Dollars of chat credit that came with the order. */
    credit_usd?: number | null;
    /** What the customer paid, in cents. */
    amount_cents?: number;
    /** A currency code in lower case. */
    currency: Currency;
    /** When the payment was confirmed. */
    paid_at: Timestamp;
    /** What the customer paid, in cents. */
    gross_cents?: number;
    /** Your share of it, in cents. */
    partner_cut_cents?: number;
} & (OrderEvent & ({
    /** The order's number. */
    id: number;
} | {
    /** The order's number, in bodies that have no `id`. */
    order_id: number;
}));
/** The body of `agent.ready`. */
export type AgentReadyEvent = {
    /**
     * The agent's control panel.
     * Format: uri
     */
    panel_url: string;
    /** When the paid time ends. */
    expires_at: Timestamp;
    /** The agent's id. The source does not show its type. */
    agent_id?: number | string | null;
} & OrderEvent;
/** The body of `agent.failed`. */
export type AgentFailedEvent = {
    /** The deployment step that failed. */
    error?: string;
    /** The agent's id. The source does not show its type. */
    agent_id?: number | string | null;
    /** The deployment step that failed. */
    step?: string;
    /** Why it failed. */
    reason?: string;
} & OrderEvent;
/** One reason for a 422. */
export type FieldProblem = {
    /** The kind of problem. */
    type: string;
    /** The way to the offending value, as names and indexes. */
    loc: (string | number)[];
    /** The problem in words. */
    msg: string;
};
/** What a partner can sell. */
export type Catalog = {
    /** A currency code in lower case. */
    currency: Currency;
    /** One package for each tier on sale. */
    packages: CatalogPackage[];
};
/** One tier as it is offered to customers. */
export type CatalogPackage = {
    /** The size of the agent's server. The vendor now calls `s1`, `s2` and `s4` retired. */
    tier: Tier;
    /** The name to show. */
    display_name: string;
    /** The text to show under the name, if any. */
    description: string | null;
    /** Whether to highlight the package. */
    featured: boolean;
    /** The chat credit to preselect, in US dollars. */
    default_credit_usd: number;
    /** The terms that can be bought. */
    durations: CatalogDuration[];
    /** A package's recurring offer. */
    subscription: CatalogSubscription;
};
/** One term of a package. */
export type CatalogDuration = {
    /** The term's length. */
    months: DurationMonths;
    /** The term's name to show. */
    label: string;
    /** The price of the whole term, in cents. */
    price_cents: number;
};
/** A package's recurring offer. */
export type CatalogSubscription = {
    /** Whether the package can be subscribed to. */
    available: boolean;
    /** The recurring price in cents, or null if there is none. */
    price_cents: number | null;
};
/** A new subscription. */
export type SubscriptionRequest = {
    /**
     * The size of the agent's server. There is no subscription to `trial`.
     * @enum {string}
     */
    tier: "s1" | "s2" | "s4" | "starter" | "pro";
    /** A currency code in lower case. */
    currency: Currency;
    /** The language of the checkout page. */
    language: string;
    /** Where the customer lands after paying. */
    success_url: ReturnUrl;
    /** Where the customer lands after backing out. */
    cancel_url: ReturnUrl;
    /**
     * The customer's email address.
     * Format: email
     */
    customer_email?: string;
    /** Your own name for what the customer is buying. */
    product_name?: string;
    /** Your own reference. */
    external_id?: string;
};
/** A recurring purchase of one agent. */
export type Subscription = {
    /** The subscription's id, presumably a number like an order's. */
    id: number;
    /** How far the subscription has come. */
    status: ("awaiting_payment" | (string & {}));
    /**
     * The page on which the customer pays.
     * Format: uri
     */
    checkout_url: string;
    /** The recurring price, in cents. */
    amount_cents: number;
    /** A currency code in lower case. */
    currency: Currency;
};
export {};

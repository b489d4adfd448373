// types.ts was written by `api-quartet generate`. Do not edit.
/* eslint-disable */
import type * as Schemas from "./schemas.js";
export interface paths {
    "/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List orders
         * Pages through your orders, starting with the most recent.
         */
        get: operations["listOrders"];
        put?: never;
        /**
         * Create an order
         * Opens an order and a Stripe Checkout session for it. Send the customer to `checkout_url`; when they have paid,
         *     mintbot deploys the agent and books your share. A partner whose status is `onboarding` cannot order.
         */
        post: operations["createOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an order
         * Reads one order. Poll it to follow a deployment if you receive no webhooks.
         */
        get: operations["getOrder"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/renew": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Renew an order
         * Buys more server time for the agent of an earlier order. The renewal is an order of its own, with its own
         *     checkout, and comes without chat credit.
         */
        post: operations["renewOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/revenue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get revenue
         * Sums up what your orders earned and lists the 200 most recent ledger entries.
         */
        get: operations["getRevenue"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/partner": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the partner profile
         * Tells whose key this is and how much mintbot owes that partner.
         */
        get: operations["getPartner"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the settings
         * Reads the whole partner setup, and what still keeps it from going live. Credentials never appear: each one shows
         *     as a `…_set` flag, or as a short prefix.
         */
        get: operations["getSettings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/dns/records": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List A records
         * Lists the A records of your apex domain, all in one reply.
         */
        get: operations["listDnsRecords"];
        put?: never;
        /**
         * Point a name at an address
         * Leaves exactly one A record for the name, removing any others it had. mintbot calls your DNS provider with the
         *     credentials you stored. Repeating the call changes nothing, so it takes no idempotency key.
         */
        post: operations["upsertDnsRecord"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/dns/records/{record_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete an A record
         * Removes one record. It also succeeds when the record is already gone.
         */
        delete: operations["deleteDnsRecord"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/subscriptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a subscription
         * Opens a checkout for an agent that is billed again and again, in place of a fixed term.
         */
        post: operations["createSubscription"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/catalog": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * readPrices
         * readPrices
         */
        get: operations["readPrices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface webhooks {
    "order.created": {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * order.created
         * An order has a checkout session and waits for its payment.
         */
        post: operations["onOrderCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "order.paid": {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * order.paid
         * The payment went through, and your share is in the ledger.
         */
        post: operations["onOrderPaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "order.cancelled": {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * order.cancelled
         * The order was called off, or nobody paid in time.
         */
        post: operations["onOrderCancelled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "agent.provisioning_started": {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * agent.provisioning_started
         * mintbot has begun to deploy the order's agent.
         */
        post: operations["onAgentProvisioningStarted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "agent.ready": {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * agent.ready
         * The agent is running. Give the customer `panel_url`.
         */
        post: operations["onAgentReady"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "agent.failed": {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * agent.failed
         * The deployment broke off.
         */
        post: operations["onAgentFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "agent.expired": {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * agent.expired
         * The agent's paid time is over. `renewOrder` buys more.
         */
        post: operations["onAgentExpired"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface components {
    schemas: {
        Tier: Schemas.Tier;
        DurationMonths: Schemas.DurationMonths;
        Currency: Schemas.Currency;
        OrderStatus: Schemas.OrderStatus;
        NullableTimestamp: Schemas.NullableTimestamp;
        Timestamp: Schemas.Timestamp;
        Order: Schemas.Order;
        OrderPage: Schemas.OrderPage;
        ErrorDetail: Schemas.ErrorDetail;
        ErrorResponse: Schemas.ErrorResponse;
        ReturnUrl: Schemas.ReturnUrl;
        OrderRequest: Schemas.OrderRequest;
        OrderEvent: Schemas.OrderEvent;
        RenewalRequest: Schemas.RenewalRequest;
        Renewal: Schemas.Renewal;
        RevenueEvent: Schemas.RevenueEvent;
        Revenue: Schemas.Revenue;
        Partner: Schemas.Partner;
        DomainSettings: Schemas.DomainSettings;
        BotSettings: Schemas.BotSettings;
        TemplateSettings: Schemas.TemplateSettings;
        ApiSettings: Schemas.ApiSettings;
        TierPrice: Schemas.TierPrice;
        PricingSettings: Schemas.PricingSettings;
        DnsBlocker: Schemas.DnsBlocker;
        Readiness: Schemas.Readiness;
        SectionStatus: Schemas.SectionStatus;
        SectionStatuses: Schemas.SectionStatuses;
        Settings: Schemas.Settings;
        DnsProvider: Schemas.DnsProvider;
        DnsRecord: Schemas.DnsRecord;
        DnsRecordList: Schemas.DnsRecordList;
        DnsRecordRequest: Schemas.DnsRecordRequest;
        DnsUpsert: Schemas.DnsUpsert;
        DnsDeletion: Schemas.DnsDeletion;
        OrderCreatedEvent: Schemas.OrderCreatedEvent;
        OrderPaidEvent: Schemas.OrderPaidEvent;
        AgentReadyEvent: Schemas.AgentReadyEvent;
        AgentFailedEvent: Schemas.AgentFailedEvent;
        FieldProblem: Schemas.FieldProblem;
        Catalog: Schemas.Catalog;
        CatalogPackage: Schemas.CatalogPackage;
        CatalogDuration: Schemas.CatalogDuration;
        CatalogSubscription: Schemas.CatalogSubscription;
        SubscriptionRequest: Schemas.SubscriptionRequest;
        Subscription: Schemas.Subscription;
    };
    responses: {
        /** The `Authorization` header is absent or malformed, or its key is unknown or was rotated away. */
        Unauthorized: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
        /** A parameter or the body does not fit its schema. */
        Invalid: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
        /** The allowance for the current 60 seconds is used up. */
        RateLimited: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "Retry-After": components["headers"]["RetryAfter"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
        /** The request has no `Idempotency-Key`. The vendor names the code but not the status. */
        MissingIdempotencyKey: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
        /**
         * All of the partner's deploy slots are taken (mintbot's support can add more), or the partner is still onboarding.
         *     The vendor names the first code and its two counters, but no status, and no place in the body for the counters.
         */
        Forbidden: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
        /** This `Idempotency-Key` was first used with another body, or you have set no price for the tier. */
        Conflict: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
        /** Stripe would not open a checkout session. The vendor names the code but not the status. */
        PaymentGatewayFailed: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
        /** Any 2xx within 10 seconds ends the delivery. Otherwise mintbot tries again, seven attempts in all. */
        Acknowledged: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
        /** There is no such order, or it is another partner's. The vendor names the code but not the status. */
        NotFound: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
        /** The name or address is not valid, the partner has no working DNS setup, or its provider is not supported. */
        DnsRefused: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
        /** The DNS provider failed or was unreachable; the message quotes it with secrets removed. Try again. */
        DnsProviderFailed: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
        /** A partner that is still onboarding cannot write. The vendor names neither status nor code. */
        StillOnboarding: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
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
                "application/json": Schemas.ErrorResponse;
            };
        };
    };
    parameters: {
        /**
         * Names one intended request. Sent again within 24 hours, it gets the first reply and has no second effect.
         * @example 6f1d2c0e-8a47-4b53-9c1e-2d7b5a90e314
         */
        IdempotencyKey: string;
        /**
         * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
         * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
         */
        WebhookSignature: string;
        /**
         * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
         * @example evt_1187_order.paid_1790000000412
         */
        WebhookEventId: string;
        /**
         * The event's name. The signature does not cover it.
         * @example order.paid
         */
        WebhookEventType: string;
        /**
         * The number that mintbot gave the order.
         * @example 1187
         */
        OrderId: number;
    };
    requestBodies: never;
    headers: {
        /**
         * Identifies this exchange to mintbot's support.
         * @example 3c9a71d2-55be-4f0a-b6d8-91e07c24aa63
         */
        RequestId: string;
        /**
         * Seconds to wait before the next request.
         * @example 17
         */
        RetryAfter: number;
        /**
         * Present when the reply is the stored answer to an earlier request with this key.
         * @example true
         */
        IdempotentReplay: boolean;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listOrders: {
        parameters: {
            query?: {
                /** Keeps only the orders in this state. */
                status?: "awaiting_payment" | "completed" | "deployed" | "deploy_failed" | "expired";
                /** The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** One page of orders. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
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
                    "application/json": Schemas.OrderPage;
                };
            };
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
        };
    };
    createOrder: {
        parameters: {
            query?: never;
            header: {
                /**
                 * Names one intended request. Sent again within 24 hours, it gets the first reply and has no second effect.
                 * @example 6f1d2c0e-8a47-4b53-9c1e-2d7b5a90e314
                 */
                "Idempotency-Key": components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        /** What to buy, and where the customer goes afterwards. */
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
                "application/json": Schemas.OrderRequest;
            };
        };
        responses: {
            /** The order, waiting for payment. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "Idempotent-Replay": components["headers"]["IdempotentReplay"];
                    [name: string]: unknown;
                };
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
                    "application/json": Schemas.Order;
                };
            };
            400: components["responses"]["MissingIdempotencyKey"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            502: components["responses"]["PaymentGatewayFailed"];
        };
    };
    getOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * The number that mintbot gave the order.
                 * @example 1187
                 */
                id: components["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** The order as it stands. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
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
                    "application/json": Schemas.Order;
                };
            };
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
        };
    };
    renewOrder: {
        parameters: {
            query?: never;
            header: {
                /**
                 * Names one intended request. Sent again within 24 hours, it gets the first reply and has no second effect.
                 * @example 6f1d2c0e-8a47-4b53-9c1e-2d7b5a90e314
                 */
                "Idempotency-Key": components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * The number that mintbot gave the order.
                 * @example 1187
                 */
                id: components["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        /** How long to extend, and where the customer goes afterwards. */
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
                "application/json": Schemas.RenewalRequest;
            };
        };
        responses: {
            /** The renewal order. The vendor promises a new id and a checkout URL, but shows no status or body. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "Idempotent-Replay": components["headers"]["IdempotentReplay"];
                    [name: string]: unknown;
                };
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
                    "application/json": Schemas.Renewal;
                };
            };
            400: components["responses"]["MissingIdempotencyKey"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            502: components["responses"]["PaymentGatewayFailed"];
        };
    };
    getRevenue: {
        parameters: {
            query?: {
                /** With `false`, entries that were already paid out to you are left off the list. */
                include_paid?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** The totals and the ledger. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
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
                    "application/json": Schemas.Revenue;
                };
            };
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
        };
    };
    getPartner: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** The profile. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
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
                    "application/json": Schemas.Partner;
                };
            };
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["RateLimited"];
        };
    };
    getSettings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** The settings. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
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
                    "application/json": Schemas.Settings;
                };
            };
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["RateLimited"];
        };
    };
    listDnsRecords: {
        parameters: {
            query?: {
                /** Keeps the records of one name, given either relative to the apex (`status`, `api.us`) or in full. */
                name?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** The records. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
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
                    "application/json": Schemas.DnsRecordList;
                };
            };
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["DnsRefused"];
            429: components["responses"]["RateLimited"];
            502: components["responses"]["DnsProviderFailed"];
        };
    };
    upsertDnsRecord: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The name and its address. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "subdomain": "status",
                 *       "ip": "198.51.100.24"
                 *     }
                 */
                "application/json": Schemas.DnsRecordRequest;
            };
        };
        responses: {
            /** What the provider now holds for the name. A single record means that no stale one is left. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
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
                    "application/json": Schemas.DnsUpsert;
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["StillOnboarding"];
            422: components["responses"]["DnsRefused"];
            429: components["responses"]["RateLimited"];
            502: components["responses"]["DnsProviderFailed"];
        };
    };
    deleteDnsRecord: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * The provider's id of the record, as the list shows it.
                 * @example 4406218
                 */
                record_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** The record does not exist any more. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "deleted": true,
                     *       "id": "4406218"
                     *     }
                     */
                    "application/json": Schemas.DnsDeletion;
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["StillOnboarding"];
            422: components["responses"]["DnsRefused"];
            429: components["responses"]["RateLimited"];
            502: components["responses"]["DnsProviderFailed"];
        };
    };
    createSubscription: {
        parameters: {
            query?: never;
            header: {
                /**
                 * Names one intended request. Sent again within 24 hours, it gets the first reply and has no second effect.
                 * @example 6f1d2c0e-8a47-4b53-9c1e-2d7b5a90e314
                 */
                "Idempotency-Key": components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        /** What to subscribe to, and where the customer goes afterwards. */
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
                "application/json": Schemas.SubscriptionRequest;
            };
        };
        responses: {
            400: components["responses"]["MissingIdempotencyKey"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            502: components["responses"]["PaymentGatewayFailed"];
            /** The subscription, waiting for its first payment. Which 2xx status it has is not known. */
            "2XX": {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "Idempotent-Replay": components["headers"]["IdempotentReplay"];
                    [name: string]: unknown;
                };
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
                    "application/json": Schemas.Subscription;
                };
            };
        };
    };
    readPrices: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** The prices. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        currency: string;
                        vat?: number;
                    };
                };
            };
        };
    };
    onOrderCreated: {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        /** The new order. */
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
                "application/json": Schemas.OrderCreatedEvent;
            };
        };
        responses: {
            "2XX": components["responses"]["Acknowledged"];
        };
    };
    onOrderPaid: {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        /** The paid order. */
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
                "application/json": Schemas.OrderPaidEvent;
            };
        };
        responses: {
            "2XX": components["responses"]["Acknowledged"];
        };
    };
    onOrderCancelled: {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        /** The order that ended. */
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
                "application/json": Schemas.OrderEvent;
            };
        };
        responses: {
            "2XX": components["responses"]["Acknowledged"];
        };
    };
    onAgentProvisioningStarted: {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        /** The order being deployed. */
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
                "application/json": Schemas.OrderEvent;
            };
        };
        responses: {
            "2XX": components["responses"]["Acknowledged"];
        };
    };
    onAgentReady: {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        /** The deployed agent. The vendor names `panel_url` and `expires_at`, and shows no body. */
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
                "application/json": Schemas.AgentReadyEvent;
            };
        };
        responses: {
            "2XX": components["responses"]["Acknowledged"];
        };
    };
    onAgentFailed: {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        /** The failed deployment. The vendor names `error`, and shows no body. */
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
                "application/json": Schemas.AgentFailedEvent;
            };
        };
        responses: {
            "2XX": components["responses"]["Acknowledged"];
        };
    };
    onAgentExpired: {
        parameters: {
            query?: never;
            header: {
                /**
                 * The send time in Unix seconds, and the hex HMAC-SHA256 of `<time>.<raw body>` under your signing secret.
                 * @example t=1790000000,v1=5b1f0c7a9e3d4f6281a0b7c5d9e2f4a6c8b0d1e3f5a7c9b2d4e6f8a0c1b3d5e7
                 */
                "X-Mintbot-Signature": components["parameters"]["WebhookSignature"];
                /**
                 * Stays the same across retries, so it serves to drop repeats. The signature does not cover it.
                 * @example evt_1187_order.paid_1790000000412
                 */
                "X-Mintbot-Event-Id": components["parameters"]["WebhookEventId"];
                /**
                 * The event's name. The signature does not cover it.
                 * @example order.paid
                 */
                "X-Mintbot-Event-Type": components["parameters"]["WebhookEventType"];
            };
            path?: never;
            cookie?: never;
        };
        /** The order whose agent ran out. */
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
                "application/json": Schemas.OrderEvent;
            };
        };
        responses: {
            "2XX": components["responses"]["Acknowledged"];
        };
    };
}
export {};

// methods.ts was written by `api-quartet generate`. Do not edit.
/* eslint-disable */
import type { ApiPromise, PagePromise } from "api-quartet/mintbot/runtime";
import type * as Schemas from "./schemas.js";
import type { operations } from "./types.js";
/** An item of the list at `Path`, in those replies that have one. */
type ItemOf<Value, Path> = Path extends [
    infer Key,
    ...infer Rest
] ? Value extends unknown ? ItemOf<Value[Key & keyof Value], Rest> : never : Value extends readonly (infer Item)[] ? Item : never;
export interface ListOrdersParams {
    /** Keeps only the orders in this state. */
    "status"?: NonNullable<operations["listOrders"]["parameters"]["query"]>["status"];
    /** The `next_cursor` of the page before. */
    "cursor"?: NonNullable<operations["listOrders"]["parameters"]["query"]>["cursor"];
}
export interface CreateOrderParams {
    /** What to buy, and where the customer goes afterwards. */
    body: Schemas.OrderRequest;
}
export interface GetOrderParams {
    /** The number that mintbot gave the order. */
    "id": NonNullable<operations["getOrder"]["parameters"]["path"]>["id"];
}
export interface RenewOrderParams {
    /** The number that mintbot gave the order. */
    "id": NonNullable<operations["renewOrder"]["parameters"]["path"]>["id"];
    /** How long to extend, and where the customer goes afterwards. */
    body: Schemas.RenewalRequest;
}
export interface GetRevenueParams {
    /** With `false`, entries that were already paid out to you are left off the list. */
    "include_paid"?: NonNullable<operations["getRevenue"]["parameters"]["query"]>["include_paid"];
}
export interface ListDnsRecordsParams {
    /** Keeps the records of one name, given either relative to the apex (`status`, `api.us`) or in full. */
    "name"?: NonNullable<operations["listDnsRecords"]["parameters"]["query"]>["name"];
}
export interface UpsertDnsRecordParams {
    /** The name and its address. */
    body: Schemas.DnsRecordRequest;
}
export interface DeleteDnsRecordParams {
    /** The provider's id of the record, as the list shows it. */
    "record_id": NonNullable<operations["deleteDnsRecord"]["parameters"]["path"]>["record_id"];
}
export interface CreateSubscriptionParams {
    /** What to subscribe to, and where the customer goes afterwards. */
    body: Schemas.SubscriptionRequest;
}
export interface Methods<Options> {
    /**
     * Pages through your orders, starting with the most recent.
     *
     * `GET /orders`. Effect: read. Evidence for the reply: documented.
     */
    listOrders(params?: ListOrdersParams, options?: Options): PagePromise<Schemas.OrderPage, ItemOf<Schemas.OrderPage, [
        "items"
    ]>>;
    /**
     * Opens an order and a Stripe Checkout session for it. Send the customer to `checkout_url`; when they have paid,
     * mintbot deploys the agent and books your share. A partner whose status is `onboarding` cannot order.
     *
     * `POST /orders`. Effect: spend. Evidence for the reply: documented.
     */
    createOrder(params: CreateOrderParams, options?: Options): ApiPromise<Schemas.Order>;
    /**
     * Reads one order. Poll it to follow a deployment if you receive no webhooks.
     *
     * `GET /orders/{id}`. Effect: read. Evidence for the reply: documented.
     */
    getOrder(params: GetOrderParams, options?: Options): ApiPromise<Schemas.Order>;
    /**
     * Buys more server time for the agent of an earlier order. The renewal is an order of its own, with its own
     * checkout, and comes without chat credit.
     *
     * `POST /orders/{id}/renew`. Effect: spend. Evidence for the reply: inferred.
     */
    renewOrder(params: RenewOrderParams, options?: Options): ApiPromise<Schemas.Renewal>;
    /**
     * Sums up what your orders earned and lists the 200 most recent ledger entries.
     *
     * `GET /revenue`. Effect: read. Evidence for the reply: documented.
     */
    getRevenue(params?: GetRevenueParams, options?: Options): ApiPromise<Schemas.Revenue>;
    /**
     * Tells whose key this is and how much mintbot owes that partner.
     *
     * `GET /partner`. Effect: read. Evidence for the reply: documented.
     */
    getPartner(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.Partner>;
    /**
     * Reads the whole partner setup, and what still keeps it from going live. Credentials never appear: each one shows
     * as a `…_set` flag, or as a short prefix.
     *
     * `GET /settings`. Effect: read. Evidence for the reply: documented.
     */
    getSettings(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.Settings>;
    /**
     * Lists the A records of your apex domain, all in one reply.
     *
     * `GET /dns/records`. Effect: read. Evidence for the reply: documented.
     */
    listDnsRecords(params?: ListDnsRecordsParams, options?: Options): ApiPromise<Schemas.DnsRecordList>;
    /**
     * Leaves exactly one A record for the name, removing any others it had. mintbot calls your DNS provider with the
     * credentials you stored. Repeating the call changes nothing, so it takes no idempotency key.
     *
     * `POST /dns/records`. Effect: destroy. Evidence for the reply: documented.
     */
    upsertDnsRecord(params: UpsertDnsRecordParams, options?: Options): ApiPromise<Schemas.DnsUpsert>;
    /**
     * Removes one record. It also succeeds when the record is already gone.
     *
     * `DELETE /dns/records/{record_id}`. Effect: destroy. Evidence for the reply: documented.
     */
    deleteDnsRecord(params: DeleteDnsRecordParams, options?: Options): ApiPromise<Schemas.DnsDeletion>;
    /**
     * Opens a checkout for an agent that is billed again and again, in place of a fixed term.
     *
     * `POST /subscriptions`. Effect: spend. Evidence for the reply: documented.
     */
    createSubscription(params: CreateSubscriptionParams, options?: Options): ApiPromise<Schemas.Subscription>;
    /**
     * readPrices
     *
     * `GET /catalog`. Effect: read. Evidence for the reply: inferred.
     */
    readPrices(params?: Record<string, never>, options?: Options): ApiPromise<operations["readPrices"]["responses"][200]["content"]["application/json"]>;
}
/** The parameters, body and result of each operation. */
export interface Signatures {
    listOrders: {
        parameters: {
            "status"?: NonNullable<operations["listOrders"]["parameters"]["query"]>["status"];
            "cursor"?: NonNullable<operations["listOrders"]["parameters"]["query"]>["cursor"];
        };
        body: undefined;
        result: Schemas.OrderPage;
    };
    createOrder: {
        parameters: {
            "Idempotency-Key": NonNullable<operations["createOrder"]["parameters"]["header"]>["Idempotency-Key"];
        };
        body: Schemas.OrderRequest;
        result: Schemas.Order;
    };
    getOrder: {
        parameters: {
            "id": NonNullable<operations["getOrder"]["parameters"]["path"]>["id"];
        };
        body: undefined;
        result: Schemas.Order;
    };
    renewOrder: {
        parameters: {
            "id": NonNullable<operations["renewOrder"]["parameters"]["path"]>["id"];
            "Idempotency-Key": NonNullable<operations["renewOrder"]["parameters"]["header"]>["Idempotency-Key"];
        };
        body: Schemas.RenewalRequest;
        result: Schemas.Renewal;
    };
    getRevenue: {
        parameters: {
            "include_paid"?: NonNullable<operations["getRevenue"]["parameters"]["query"]>["include_paid"];
        };
        body: undefined;
        result: Schemas.Revenue;
    };
    getPartner: {
        parameters: object;
        body: undefined;
        result: Schemas.Partner;
    };
    getSettings: {
        parameters: object;
        body: undefined;
        result: Schemas.Settings;
    };
    listDnsRecords: {
        parameters: {
            "name"?: NonNullable<operations["listDnsRecords"]["parameters"]["query"]>["name"];
        };
        body: undefined;
        result: Schemas.DnsRecordList;
    };
    upsertDnsRecord: {
        parameters: object;
        body: Schemas.DnsRecordRequest;
        result: Schemas.DnsUpsert;
    };
    deleteDnsRecord: {
        parameters: {
            "record_id": NonNullable<operations["deleteDnsRecord"]["parameters"]["path"]>["record_id"];
        };
        body: undefined;
        result: Schemas.DnsDeletion;
    };
    createSubscription: {
        parameters: {
            "Idempotency-Key": NonNullable<operations["createSubscription"]["parameters"]["header"]>["Idempotency-Key"];
        };
        body: Schemas.SubscriptionRequest;
        result: Schemas.Subscription;
    };
    readPrices: {
        parameters: object;
        body: undefined;
        result: operations["readPrices"]["responses"][200]["content"]["application/json"];
    };
}
/** The payload of each webhook event. */
export interface Events {
    /** An order has a checkout session and waits for its payment. */
    "order.created": Schemas.OrderCreatedEvent;
    /** The payment went through, and your share is in the ledger. */
    "order.paid": Schemas.OrderPaidEvent;
    /** The order was called off, or nobody paid in time. */
    "order.cancelled": Schemas.OrderEvent;
    /** mintbot has begun to deploy the order's agent. */
    "agent.provisioning_started": Schemas.OrderEvent;
    /** The agent is running. Give the customer `panel_url`. */
    "agent.ready": Schemas.AgentReadyEvent;
    /** The deployment broke off. */
    "agent.failed": Schemas.AgentFailedEvent;
    /** The agent's paid time is over. `renewOrder` buys more. */
    "agent.expired": Schemas.OrderEvent;
}
export {};

// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

import type { components } from './types.js'

/** The size of the agent's server. The vendor now calls `s1`, `s2` and `s4` retired. */
export type Tier = components['schemas']['Tier']

/** How many calendar months the server is paid for. */
export type DurationMonths = components['schemas']['DurationMonths']

/** A currency code in lower case. */
export type Currency = components['schemas']['Currency']

/** How far an order has come. `completed` means paid, and not yet deployed. */
export type OrderStatus = components['schemas']['OrderStatus']

/** A date and time as `YYYY-MM-DD HH:MM:SS`, or null for something that has not happened. */
export type NullableTimestamp = components['schemas']['NullableTimestamp']

/** A date and time as `YYYY-MM-DD HH:MM:SS`. The vendor does not name the zone. */
export type Timestamp = components['schemas']['Timestamp']

/** A purchase of one agent. */
export type Order = components['schemas']['Order']

/** One page of orders, newest first. */
export type OrderPage = components['schemas']['OrderPage']

/** One failure. */
export type ErrorDetail = components['schemas']['ErrorDetail']

/** The body of a failed request. */
export type ErrorResponse = components['schemas']['ErrorResponse']

/** Where checkout sends the customer. mintbot replaces `{ORDER_ID}`, whose braces keep this from being a strict URI. */
export type ReturnUrl = components['schemas']['ReturnUrl']

/** A new order. */
export type OrderRequest = components['schemas']['OrderRequest']

/** What any event may say of its order. The vendor shows a body only for `order.paid`. */
export type OrderEvent = components['schemas']['OrderEvent']

/** An extension of an agent's lifetime. */
export type RenewalRequest = components['schemas']['RenewalRequest']

/** The order that a renewal opens. Beyond its id and checkout URL, its fields are a guess. */
export type Renewal = components['schemas']['Renewal']

/** One ledger entry. */
export type RevenueEvent = components['schemas']['RevenueEvent']

/** What a partner's orders have earned. */
export type Revenue = components['schemas']['Revenue']

/** The partner that a key belongs to. */
export type Partner = components['schemas']['Partner']

/** The domain under which customers' agents are served. In `hosted` mode the provider fields are empty. */
export type DomainSettings = components['schemas']['DomainSettings']

/** The chat bot through which customers reach their agents. */
export type BotSettings = components['schemas']['BotSettings']

/** The repository that gives agents their persona, configuration and panel theme. */
export type TemplateSettings = components['schemas']['TemplateSettings']

/** What is known of the key and the webhook secret. */
export type ApiSettings = components['schemas']['ApiSettings']

/** The price of one tier. */
export type TierPrice = components['schemas']['TierPrice']

/** What your customers pay, and what you keep. */
export type PricingSettings = components['schemas']['PricingSettings']

/** Why the domain could not be verified, or null. */
export type DnsBlocker = components['schemas']['DnsBlocker']

/** Whether the setup is complete enough to go live. */
export type Readiness = components['schemas']['Readiness']

/** The readiness of one dashboard section. */
export type SectionStatus = components['schemas']['SectionStatus']

/** The readiness of each dashboard section. */
export type SectionStatuses = components['schemas']['SectionStatuses']

/** A partner's setup, without its secrets. */
export type Settings = components['schemas']['Settings']

/** Who hosts the zone. */
export type DnsProvider = components['schemas']['DnsProvider']

/** One A record. */
export type DnsRecord = components['schemas']['DnsRecord']

/** The A records of a zone. */
export type DnsRecordList = components['schemas']['DnsRecordList']

/** An A record to set. */
export type DnsRecordRequest = components['schemas']['DnsRecordRequest']

/** A name's records after it was set. */
export type DnsUpsert = components['schemas']['DnsUpsert']

/** Confirms a deletion. */
export type DnsDeletion = components['schemas']['DnsDeletion']

/** The body of `order.created`. */
export type OrderCreatedEvent = components['schemas']['OrderCreatedEvent']

/** The body of `order.paid`. */
export type OrderPaidEvent = components['schemas']['OrderPaidEvent']

/** The body of `agent.ready`. */
export type AgentReadyEvent = components['schemas']['AgentReadyEvent']

/** The body of `agent.failed`. */
export type AgentFailedEvent = components['schemas']['AgentFailedEvent']

/** One reason for a 422. */
export type FieldProblem = components['schemas']['FieldProblem']

/** What a partner can sell. */
export type Catalog = components['schemas']['Catalog']

/** One tier as it is offered to customers. */
export type CatalogPackage = components['schemas']['CatalogPackage']

/** One term of a package. */
export type CatalogDuration = components['schemas']['CatalogDuration']

/** A package's recurring offer. */
export type CatalogSubscription = components['schemas']['CatalogSubscription']

/** A new subscription. */
export type SubscriptionRequest = components['schemas']['SubscriptionRequest']

/** A recurring purchase of one agent. */
export type Subscription = components['schemas']['Subscription']

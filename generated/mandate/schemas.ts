// Generated from specs/mandate/ by `npm run generate`. Do not edit.

import type { components } from './types.js'

/** Whether the Principal is a person or a business. */
export type PrincipalKind = components['schemas']['PrincipalKind']

/** The id of a Program. Mandate Labs sets Programs up for you. */
export type ProgramId = components['schemas']['ProgramId']

/** A two-letter ISO 3166-1 country code. */
export type CountryAlpha2 = components['schemas']['CountryAlpha2']

/** Who the Principal is. */
export type PrincipalProfile = components['schemas']['PrincipalProfile']

/**
 * Who checks the identity. With `client_attested` you did, and the Principal counts as verified at once. With
 * `platform_provider` the vendor's provider does, afterwards.
 */
export type VerificationMode = components['schemas']['VerificationMode']

/** Your word that you checked the identity. The vendor shows these fields, but not which it insists on. */
export type Attestation = components['schemas']['Attestation']

/** How the Principal's identity is established. `client_attested` needs an `attestation`. */
export type Verification = components['schemas']['Verification']

/** How to reach the Principal when a payment needs their confirmation. */
export type StepUpContact = components['schemas']['StepUpContact']

/** Keys and values of your own choosing. */
export type Metadata = components['schemas']['Metadata']

/** A new Principal. */
export type PrincipalRequest = components['schemas']['PrincipalRequest']

/** Something that an agent is meant to do. Onboarding takes any text, so any text can come back. */
export type DeclaredCapability = components['schemas']['DeclaredCapability']

/** A new agent, as the Client describes it. */
export type PrincipalAgentRequest = components['schemas']['PrincipalAgentRequest']

/** A way to pay. Mandates spell it in lower case, authorizations in upper case. */
export type MandateRail = components['schemas']['MandateRail']

/** A sum above zero in whole currency units. A decimal string keeps its exact digits; a number is fine too. */
export type Amount = components['schemas']['Amount']

/** An ISO 4217 currency code. */
export type Currency = components['schemas']['Currency']

/** The caps to put on an agent's spending. */
export type MandateLimitsRequest = components['schemas']['MandateLimitsRequest']

/** The four digits (MCC) by which card networks class a merchant's trade. */
export type MerchantCategoryCode = components['schemas']['MerchantCategoryCode']

/** What an agent may do on the crypto rail. The vendor names these fields; their types are our reading. */
export type CryptoLimits = components['schemas']['CryptoLimits']

/** An RFC 3339 date and time. */
export type Timestamp = components['schemas']['Timestamp']

/** Authority that the Client gives an agent. It has a `crypto` block exactly when `rails` has `crypto`. */
export type MandateGrantRequest = components['schemas']['MandateGrantRequest']

/** A new Principal, with one agent and that agent's mandate. */
export type OnboardingRequest = components['schemas']['OnboardingRequest']

/** The id of a Principal. */
export type PrincipalId = components['schemas']['PrincipalId']

/** The id of a Client, the vendor's customer. */
export type ClientId = components['schemas']['ClientId']

/** The open check of a `platform_provider` Principal, else null. The vendor does not show its fields. */
export type VerificationSession = components['schemas']['VerificationSession']

/** A Principal as its registration returns it, with every field. */
export type RegisteredPrincipal = components['schemas']['RegisteredPrincipal']

/** The id of an agent. */
export type AgentId = components['schemas']['AgentId']

/** A W3C decentralized identifier, as `did:<method>:<id>`. */
export type Did = components['schemas']['Did']

/** Whether an agent may act. The vendor says that agents can be revoked; the spelling `REVOKED` is a guess. */
export type AgentStatus = components['schemas']['AgentStatus']

/** The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
export type TrustLevel = components['schemas']['TrustLevel']

/** The agent's Know Your Agent trust score, or null before it has one. The formula is not published. */
export type KyaScore = components['schemas']['KyaScore']

/** An agent as the Client sees it. The runtime operations call its `name` `display_name`. */
export type PrincipalAgent = components['schemas']['PrincipalAgent']

/** The id of a mandate. */
export type MandateId = components['schemas']['MandateId']

/** Whether a mandate is in force. The vendor shows `ACTIVE`; `EXPIRED` and `REVOKED` are guesses. */
export type MandateStatus = components['schemas']['MandateStatus']

/** A sum in a reply, in whole currency units. The vendor shows numbers, and allows decimal strings. */
export type ReportedAmount = components['schemas']['ReportedAmount']

/** The caps on an agent's spending. */
export type MandateLimits = components['schemas']['MandateLimits']

/** A SHA-256 fingerprint of the mandate. What exactly is hashed is not published. */
export type MandateHash = components['schemas']['MandateHash']

/** A mandate as the Client sees it. The runtime operations show the same limits as top-level fields. */
export type MandateGrant = components['schemas']['MandateGrant']

/** The three things that onboarding made. */
export type Onboarding = components['schemas']['Onboarding']

/** The body of a failed request. */
export type ErrorResponse = components['schemas']['ErrorResponse']

/** A person or merchant on whose behalf agents spend. */
export type Principal = components['schemas']['Principal']

/** A Program for a Principal to join. */
export type EnrollmentRequest = components['schemas']['EnrollmentRequest']

/** Where a Principal is enrolled. */
export type Enrollment = components['schemas']['Enrollment']

/** An agent in the Client's list, where fewer fields are certain. */
export type PrincipalAgentSummary = components['schemas']['PrincipalAgentSummary']

/** All the agents of one Principal. */
export type PrincipalAgentList = components['schemas']['PrincipalAgentList']

/** A Principal's key to the vendor's sandbox. */
export type SandboxKey = components['schemas']['SandboxKey']

/** A three-letter ISO 3166-1 country code. */
export type CountryAlpha3 = components['schemas']['CountryAlpha3']

/** The agent's own account of why it is paying. */
export type IntentContext = components['schemas']['IntentContext']

/** The details of a crypto payment. The vendor names no field; these mirror a mandate's crypto lists. */
export type CryptoTransfer = components['schemas']['CryptoTransfer']

/**
 * A payment that an agent wants to make. Name the agent by `agent_id`, `agent_did` or both. The `CRYPTO` rail needs
 * a `crypto` block.
 */
export type AuthorizationRequest = components['schemas']['AuthorizationRequest']

/** The id of a decision in the log. */
export type AuthorizationId = components['schemas']['AuthorizationId']

/** The verdict on a payment. `STEP_UP` asks for further confirmation before it may go ahead. */
export type Decision = components['schemas']['Decision']

/** The grounds for a verdict; empty when nothing stood out. The vendor publishes no list of them. */
export type ReasonCodes = components['schemas']['ReasonCodes']

/** What the risk checks found. */
export type RiskAssessment = components['schemas']['RiskAssessment']

/** The verdict on a payment, with the figures behind it. */
export type AuthorizationResult = components['schemas']['AuthorizationResult']

/** A verdict as the log keeps it. It never changes. */
export type Authorization = components['schemas']['Authorization']

/** A logged verdict in a list, where fewer fields are certain. */
export type AuthorizationSummary = components['schemas']['AuthorizationSummary']

/** Fetches the next page; null on the last one. */
export type NextCursor = components['schemas']['NextCursor']

/** One page of an agent's log, starting with the most recent. */
export type AuthorizationPage = components['schemas']['AuthorizationPage']

/** An agent in a list or after a change of status, where fewer fields are certain. */
export type AgentSummary = components['schemas']['AgentSummary']

/** One page of agents. */
export type AgentPage = components['schemas']['AgentPage']

/** A kind of action that an agent can be registered for at runtime. */
export type Capability = components['schemas']['Capability']

/** The agent's public key as a JSON Web Key (RFC 7517). The vendor's Verifiable Intent feature needs one. */
export type PublicKeyJwk = components['schemas']['PublicKeyJwk']

/** A new agent, as its Principal describes it. `public_key_jwk` and `registration_proof` come as a pair. */
export type AgentRequest = components['schemas']['AgentRequest']

/** Software that spends on a Principal's behalf. */
export type Agent = components['schemas']['Agent']

/** One condition of a promotion. */
export type PromotionCriterion = components['schemas']['PromotionCriterion']

/** An agent's track record, and how near it is to the next trust level. */
export type AgentMetrics = components['schemas']['AgentMetrics']

/** A change of an agent's status. */
export type AgentStatusRequest = components['schemas']['AgentStatusRequest']

/** A sum above zero in whole currency units, with two decimal places at most, as a string or a number. */
export type TwoDecimalAmount = components['schemas']['TwoDecimalAmount']

/** Authority that a Principal gives one of its agents. */
export type MandateRequest = components['schemas']['MandateRequest']

/** A sum in a reply, in whole currency units, or null where none was set. */
export type NullableAmount = components['schemas']['NullableAmount']

/** An agent's authority to spend, with its limits. */
export type Mandate = components['schemas']['Mandate']

/** A mandate in a list, where fewer fields are certain. */
export type MandateSummary = components['schemas']['MandateSummary']

/** The mandates of one agent. */
export type MandateList = components['schemas']['MandateList']

/** The id of a webhook. */
export type WebhookId = components['schemas']['WebhookId']

/** Where events are posted. It has to use HTTPS and be reachable from the internet. */
export type WebhookUrl = components['schemas']['WebhookUrl']

/** The name of an event, or `*` for every event. */
export type EventFilter = components['schemas']['EventFilter']

/** A webhook in a list, where fewer fields are certain. */
export type WebhookSummary = components['schemas']['WebhookSummary']

/** One page of webhooks. */
export type WebhookPage = components['schemas']['WebhookPage']

/** A new webhook. */
export type WebhookRequest = components['schemas']['WebhookRequest']

/** A URL that receives events. */
export type Webhook = components['schemas']['Webhook']

/** A new webhook and its secret. */
export type WebhookRegistration = components['schemas']['WebhookRegistration']

/** Identifies an event. A retry has the same id, so it serves to drop repeats. */
export type EventId = components['schemas']['EventId']

/** When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`. */
export type EventTimestamp = components['schemas']['EventTimestamp']

/** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
export type TestFlag = components['schemas']['TestFlag']

/** The agent concerned. In a sample it is made up, and need not start with `agt_`. */
export type EventAgentId = components['schemas']['EventAgentId']

/** What tripped the anomaly gate. The documented fields are those of the vendor's sample. */
export type GateFiredData = components['schemas']['GateFiredData']

/** The body of `gate.fired`. */
export type GateFiredEvent = components['schemas']['GateFiredEvent']

/** The fall of an agent's trust score. The vendor shows no field of it. */
export type KyaZoneData = components['schemas']['KyaZoneData']

/** The body of `kya.zone.red`. */
export type KyaZoneRedEvent = components['schemas']['KyaZoneRedEvent']

/** The body of `kya.zone.critical`. */
export type KyaZoneCriticalEvent = components['schemas']['KyaZoneCriticalEvent']

/** The end of an agent's session. The vendor shows no field of it. */
export type SessionTerminateData = components['schemas']['SessionTerminateData']

/** The body of `session.terminate`. */
export type SessionTerminateEvent = components['schemas']['SessionTerminateEvent']

/** A declined payment. The vendor shows no field of it. */
export type AuthorizationDeclineData = components['schemas']['AuthorizationDeclineData']

/** The body of `authorization.decline`. */
export type AuthorizationDeclineEvent = components['schemas']['AuthorizationDeclineEvent']

/** An agent's rise in trust. The vendor shows no field of it. */
export type TrustPromotionData = components['schemas']['TrustPromotionData']

/** The body of `trust.promotion`. */
export type TrustPromotionEvent = components['schemas']['TrustPromotionEvent']

/** A payment that waits for confirmation. The vendor shows no field of it. */
export type StepUpCreatedData = components['schemas']['StepUpCreatedData']

/** The body of `step_up.created`. */
export type StepUpCreatedEvent = components['schemas']['StepUpCreatedEvent']

/** The body of any event. `event` tells which. */
export type AnyEvent = components['schemas']['AnyEvent']

/** The name of an event. */
export type EventType = components['schemas']['EventType']

/** One event, explained. */
export type EventTypeInfo = components['schemas']['EventTypeInfo']

/** The events that a webhook can receive. */
export type EventTypeList = components['schemas']['EventTypeList']

/** Changes to a webhook. What you leave out stays as it is; leaving out everything gets a 400. */
export type WebhookUpdateRequest = components['schemas']['WebhookUpdateRequest']

/** Confirms that a test event went out. */
export type TestEventReceipt = components['schemas']['TestEventReceipt']

/** Thresholds by name. The vendor has more than it lists, and any of them may be absent. */
export type Thresholds = components['schemas']['Thresholds']

/** The thresholds in force, and where they come from. */
export type ThresholdSettings = components['schemas']['ThresholdSettings']

/**
 * The thresholds to change. Null takes one back to the platform's value; an empty object gets a 400. The vendor
 * names only some thresholds, so others are allowed, and it states no ranges.
 */
export type ThresholdsRequest = components['schemas']['ThresholdsRequest']

/** Confirms a change of thresholds. */
export type ThresholdsUpdate = components['schemas']['ThresholdsUpdate']

/** Confirms that no override is left. */
export type ThresholdsReset = components['schemas']['ThresholdsReset']

// Generated from specs/mailbox/ by `npm run generate`. Do not edit.

import type { components } from './types.js'

/** A new account for the person who operates an agent. */
export type SignupRequest = components['schemas']['SignupRequest']

/** What the operator still has to do, in order. */
export type SignupSteps = components['schemas']['SignupSteps']

/** A new account that cannot be used until its operator has finished onboarding. */
export type Signup = components['schemas']['Signup']

/** The body of a failed request. */
export type ErrorResponse = components['schemas']['ErrorResponse']

/** An expression of interest. The vendor does not say which fields are needed; `email` is our reading. */
export type WaitlistRequest = components['schemas']['WaitlistRequest']

/** Confirms a place on the waitlist. */
export type WaitlistConfirmation = components['schemas']['WaitlistConfirmation']

/** Whether a key is meant for production or for testing. */
export type KeyEnvironment = components['schemas']['KeyEnvironment']

/** Whether a key still works. The vendor names `active` and `revoked`; `expired` is inferred. */
export type KeyStatus = components['schemas']['KeyStatus']

/** A date and time in RFC 3339 form, or null where there is none. */
export type NullableTimestamp = components['schemas']['NullableTimestamp']

/** A date and time in RFC 3339 form. */
export type Timestamp = components['schemas']['Timestamp']

/** A member key, without its secret. */
export type ApiKey = components['schemas']['ApiKey']

/** A member's keys. */
export type ApiKeyList = components['schemas']['ApiKeyList']

/** The body of a 401 or a 403. */
export type AuthErrorResponse = components['schemas']['AuthErrorResponse']

/** A new member key. */
export type ApiKeyRequest = components['schemas']['ApiKeyRequest']

/** A member key with its secret, which no later reply repeats. */
export type IssuedApiKey = components['schemas']['IssuedApiKey']

/** The outcome of making a member key. */
export type ApiKeyCreation = components['schemas']['ApiKeyCreation']

/** One member key. The wrapper is inferred from the other replies. */
export type ApiKeyReply = components['schemas']['ApiKeyReply']

/** Confirms that something was removed or switched off. The vendor shows no such reply. */
export type Confirmation = components['schemas']['Confirmation']

/** The outcome of replacing a member key. */
export type ApiKeyRotation = components['schemas']['ApiKeyRotation']

/** Whether an agent or a mailbox is in service. */
export type ActivityStatus = components['schemas']['ActivityStatus']

/** An agent as the list shows it. */
export type AgentSummary = components['schemas']['AgentSummary']

/** One page of agents. Unlike other pages, it has its counters at the top level. */
export type AgentPage = components['schemas']['AgentPage']

/** Where an agent's events are posted. Only HTTPS is accepted. */
export type WebhookUrl = components['schemas']['WebhookUrl']

/** Any JSON object. */
export type FreeForm = components['schemas']['FreeForm']

/** A new agent. */
export type AgentRequest = components['schemas']['AgentRequest']

/** The address that senders put on a package. */
export type Address = components['schemas']['Address']

/** The mailbox that comes with a new agent, at the default facility. */
export type FirstMailbox = components['schemas']['FirstMailbox']

/** A new agent, with its first mailbox and its signing key. */
export type CreatedAgent = components['schemas']['CreatedAgent']

/** The name of a webhook event. */
export type EventName = components['schemas']['EventName']

/**
 * What every event has: its name, in either of two fields, and the agent's current MAILBOX.md. There is no event id.
 * The vendor's `openclaw` payload format, which folds the instructions into a text message, is not described here.
 */
export type AgentEvent = components['schemas']['AgentEvent']

/** Any JSON object, or null where none was given. */
export type NullableFreeForm = components['schemas']['NullableFreeForm']

/** A warehouse that takes in packages. */
export type Facility = components['schemas']['Facility']

/** A carrier's name in lower case. */
export type Carrier = components['schemas']['Carrier']

/** An agent's address at a facility. */
export type Mailbox = components['schemas']['Mailbox']

/** A package's size, or null if it was not measured. The vendor names no unit; inches are likely. */
export type Dimensions = components['schemas']['Dimensions']

/** Where a package is, or what became of it. */
export type PackageStatus = components['schemas']['PackageStatus']

/** The plain facts of a package. Which of them a list shows is not known. */
export type PackageSummary = components['schemas']['PackageSummary']

/** What an arriving package is tested for. At least one is needed; presumably all must hold. */
export type RuleConditions = components['schemas']['RuleConditions']

/** Something that the facility can do with a package. */
export type ActionType = components['schemas']['ActionType']

/** An action that matching packages set off. The vendor shows no stored rule, so its fields mirror the request. */
export type Rule = components['schemas']['Rule']

/** An agent in full. The vendor lists the topics that it covers, but no field names. */
export type Agent = components['schemas']['Agent']

/** The settings of an agent to replace. Those left out stay as they are. */
export type AgentUpdate = components['schemas']['AgentUpdate']

/** An agent's MAILBOX.md. */
export type Instructions = components['schemas']['Instructions']

/** An agent key, without its secret. */
export type Credential = components['schemas']['Credential']

/** An agent's keys. */
export type CredentialList = components['schemas']['CredentialList']

/**
 * A permission of an agent key. The vendor's lists disagree: operations need `agent.read`, `mailbox.write`,
 * `mail.send` and `webhook.read`, which its list of grantable scopes omits. Every scope that it names is allowed here.
 */
export type Scope = components['schemas']['Scope']

/** A new agent key. */
export type CredentialRequest = components['schemas']['CredentialRequest']

/** An agent key with its secret, which no later reply repeats. */
export type IssuedCredential = components['schemas']['IssuedCredential']

/** The outcome of making an agent key. */
export type CredentialCreation = components['schemas']['CredentialCreation']

/** One agent key. The wrapper is inferred from the other replies. */
export type CredentialReply = components['schemas']['CredentialReply']

/** An announced package. The vendor shows none, so its fields mirror the request. */
export type ExpectedShipment = components['schemas']['ExpectedShipment']

/** An agent's announced packages. The wrapper is inferred. */
export type ExpectedShipmentList = components['schemas']['ExpectedShipmentList']

/** A package that is on its way. */
export type ExpectedShipmentRequest = components['schemas']['ExpectedShipmentRequest']

/** One announced package. The wrapper is inferred. */
export type ExpectedShipmentReply = components['schemas']['ExpectedShipmentReply']

/** An agent's rules. The wrapper is inferred. */
export type RuleList = components['schemas']['RuleList']

/** A new rule. */
export type RuleRequest = components['schemas']['RuleRequest']

/** One rule. The wrapper is inferred. */
export type RuleReply = components['schemas']['RuleReply']

/** The parts of a rule to replace. Those left out stay as they are. */
export type RuleUpdate = components['schemas']['RuleUpdate']

/** Where a page lies in the whole list. */
export type Pagination = components['schemas']['Pagination']

/** One page of mailboxes. The wrapper is inferred from the other lists. */
export type MailboxPage = components['schemas']['MailboxPage']

/** A further mailbox for an agent. */
export type MailboxRequest = components['schemas']['MailboxRequest']

/** One page of packages, as older material of the vendor's shows it. */
export type PackagePage = components['schemas']['PackagePage']

/** What a photo shows. */
export type PhotoType = components['schemas']['PhotoType']

/** A photo as it appears inside a package. */
export type PhotoSummary = components['schemas']['PhotoSummary']

/** A note as it appears inside a package. */
export type NoteSummary = components['schemas']['NoteSummary']

/** One step in a package's history. */
export type TimelineEntry = components['schemas']['TimelineEntry']

/** A package with its photos, notes and history. */
export type Package = components['schemas']['Package']

/** A photo of a package, with the details of its file. */
export type Photo = components['schemas']['Photo']

/** A package's photos. */
export type PhotoList = components['schemas']['PhotoList']

/** How far an action has come. */
export type ActionStatus = components['schemas']['ActionStatus']

/** How soon the facility should get to an action. */
export type ActionPriority = components['schemas']['ActionPriority']

/** One piece of work on a package. */
export type Action = components['schemas']['Action']

/** A package's actions. The wrapper is inferred. */
export type ActionList = components['schemas']['ActionList']

/** An action type in any mix of upper and lower case. */
export type ActionName = components['schemas']['ActionName']

/** Work to order on a package. Name it in `action` or in its alias. */
export type ActionRequest = components['schemas']['ActionRequest']

/** The outcome of ordering an action. */
export type ActionCreation = components['schemas']['ActionCreation']

/** The body of the 409 that refuses a request made under an outdated MAILBOX.md. */
export type InstructionsVersionMismatch = components['schemas']['InstructionsVersionMismatch']

/** The body of a 409 from an operation that checks the MAILBOX.md version. */
export type ConflictResponse = components['schemas']['ConflictResponse']

/** Changes to an action. The vendor names no field, so these mirror the action's own. */
export type ActionUpdate = components['schemas']['ActionUpdate']

/** One action. The wrapper is inferred from the reply to an order. */
export type ActionReply = components['schemas']['ActionReply']

/** How fast a package should travel. The vendor names only the default. */
export type ServiceLevel = components['schemas']['ServiceLevel']

/** The onward shipment of a package. */
export type Forwarding = components['schemas']['Forwarding']

/** A package's forwardings. The wrapper is inferred. */
export type ForwardingList = components['schemas']['ForwardingList']

/** Where in the United States to ship a package, and how. */
export type ForwardingRequest = components['schemas']['ForwardingRequest']

/** The outcome of ordering a forwarding. */
export type ForwardingCreation = components['schemas']['ForwardingCreation']

/** Which part of a package is scanned. */
export type ScanType = components['schemas']['ScanType']

/** A scan and what was read from it. It is inferred that the results are null until it is done. */
export type Scan = components['schemas']['Scan']

/** A package's scans. */
export type ScanList = components['schemas']['ScanList']

/** A scan to order. The vendor calls no field required, and names no default. */
export type ScanRequest = components['schemas']['ScanRequest']

/** One scan. The wrapper is inferred. */
export type ScanReply = components['schemas']['ScanReply']

/** A tag on a package. */
export type Tag = components['schemas']['Tag']

/** A package's tags. */
export type TagList = components['schemas']['TagList']

/** A tag's text. It is stored in lower case. */
export type TagText = components['schemas']['TagText']

/** A tag to add. Give it in `tag` or in one of its aliases. */
export type TagRequest = components['schemas']['TagRequest']

/** One tag. The wrapper is inferred. */
export type TagReply = components['schemas']['TagReply']

/** A note on a package. */
export type Note = components['schemas']['Note']

/** A package's notes. */
export type NoteList = components['schemas']['NoteList']

/** A note to add. Give it in `note` or in one of its aliases. */
export type NoteRequest = components['schemas']['NoteRequest']

/** One note. The wrapper is inferred. */
export type NoteReply = components['schemas']['NoteReply']

/**
 * How far a letter has come. It goes from `submitted` through `printing` and `mailed` to `delivered`, unless it
 * fails on the way or is cancelled before printing. The vendor later added `pending_approval`, for a letter that
 * waits for consent, and `ready`, which we take to mean printed and not yet posted.
 */
export type MailStatus = components['schemas']['MailStatus']

/** The postal service that a letter goes by, which sets its base price. */
export type MailClass = components['schemas']['MailClass']

/** What may be known of a letter. Which of these fields a list shows is not stated. */
export type MailSummary = components['schemas']['MailSummary']

/** One page of letters. The wrapper is inferred from the other lists. */
export type MailPage = components['schemas']['MailPage']

/** The two letters of a US state. */
export type StateCode = components['schemas']['StateCode']

/** A letter to print and post. */
export type MailRequest = components['schemas']['MailRequest']

/** A signed link to the letter's PDF, good for an hour. `getMail` makes a fresh one. */
export type PdfUrl = components['schemas']['PdfUrl']

/** A letter, with a link to its PDF. */
export type OutboundMail = components['schemas']['OutboundMail']

/** The outcome of submitting a letter. */
export type MailCreation = components['schemas']['MailCreation']

/** One letter. The wrapper is inferred from the reply to a submission. */
export type MailReply = components['schemas']['MailReply']

/** What a conversation is about. */
export type MessageCategory = components['schemas']['MessageCategory']

/** A conversation with support. */
export type Conversation = components['schemas']['Conversation']

/** One page of conversations. */
export type MessagePage = components['schemas']['MessagePage']

/** The opening message of a conversation with support. */
export type MessageRequest = components['schemas']['MessageRequest']

/** A conversation that has just been opened. */
export type NewConversation = components['schemas']['NewConversation']

/** The outcome of writing to support. */
export type MessageCreation = components['schemas']['MessageCreation']

/** One message of a conversation. */
export type ThreadMessage = components['schemas']['ThreadMessage']

/** A conversation with all of its messages. */
export type ConversationThread = components['schemas']['ConversationThread']

/** One conversation in full. */
export type MessageReply = components['schemas']['MessageReply']

/** The events to deliver. A lone `*` selects all of them. */
export type EventFilter = components['schemas']['EventFilter']

/** Only packages from these carriers cause events. Null lets all through. */
export type CarrierFilter = components['schemas']['CarrierFilter']

/** A webhook signing key, without its secret. */
export type SigningKey = components['schemas']['SigningKey']

/** How an agent's events are delivered. */
export type WebhookSettings = components['schemas']['WebhookSettings']

/** New webhook settings for an agent. Presumably those left out stay as they are. */
export type WebhookSettingsUpdate = components['schemas']['WebhookSettingsUpdate']

/** The settings after a change. They probably have the fields of a read, but none is certain. */
export type UpdatedWebhookSettings = components['schemas']['UpdatedWebhookSettings']

/** How the delivery of an event stands. */
export type DeliveryStatus = components['schemas']['DeliveryStatus']

/** An event in the delivery history. */
export type EventRecord = components['schemas']['EventRecord']

/** One page of the delivery history. */
export type EventRecordPage = components['schemas']['EventRecordPage']

/** An event in the delivery history, with the body that was sent. */
export type EventRecordWithPayload = components['schemas']['EventRecordWithPayload']

/** One try at delivering an event. */
export type DeliveryAttempt = components['schemas']['DeliveryAttempt']

/** An event and each try at delivering it. */
export type EventDelivery = components['schemas']['EventDelivery']

/** A kind of billable work. These names are not those of the webhooks. */
export type UsageType = components['schemas']['UsageType']

/** The totals of one kind of work. */
export type UsageTotal = components['schemas']['UsageTotal']

/** The totals of a period. */
export type UsageSummary = components['schemas']['UsageSummary']

/** One charge. The vendor shows none, so its fields follow the filters and totals. */
export type UsageEvent = components['schemas']['UsageEvent']

/** The charges of a period, as totals and as one page of single events. */
export type Usage = components['schemas']['Usage']

/** A tool as the Model Context Protocol defines it. */
export type McpTool = components['schemas']['McpTool']

/** The tools of the vendor's MCP server. The wrapper is inferred from MCP's own `tools/list`. */
export type McpToolCatalog = components['schemas']['McpToolCatalog']

/** One ability on an A2A agent card. */
export type A2aSkill = components['schemas']['A2aSkill']

/** The service as an agent card of the Agent-to-Agent protocol, version 0.3. */
export type A2aAgentCard = components['schemas']['A2aAgentCard']

/** The service across all of its protocols. The vendor lists the topics, but no field names or types. */
export type OpenClawAgentCard = components['schemas']['OpenClawAgentCard']

/** The body of `package.received`. */
export type PackageReceivedEvent = components['schemas']['PackageReceivedEvent']

/** The body of `package.status_changed`. */
export type PackageStatusChangedEvent = components['schemas']['PackageStatusChangedEvent']

/** The body of `package.forwarding_requested`. */
export type ForwardingRequestedEvent = components['schemas']['ForwardingRequestedEvent']

/** The body of the `action.*` events. */
export type ActionEvent = components['schemas']['ActionEvent']

/** The body of the `mail.*` events. */
export type MailEvent = components['schemas']['MailEvent']

/** The body of the 402 that refuses a letter for lack of credit. */
export type InsufficientCredits = components['schemas']['InsufficientCredits']

/** How a delivery proves its origin, by a signature, a bearer token or a token in a header. */
export type WebhookAuthType = components['schemas']['WebhookAuthType']

/** How event bodies are laid out. The webhooks here describe what is sent when none is chosen. */
export type PayloadFormat = components['schemas']['PayloadFormat']

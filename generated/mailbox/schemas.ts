// Generated from specs/mailbox/ by `npm run generate`. Do not edit.

/** A new account for the person who operates an agent. */
export type SignupRequest = {
  /**
   * The operator's address, which gets the verification link.
   * Format: email
   */
  email: string
  /** The password for the dashboard. */
  password: string
  /** The operator's name. */
  full_name: string
  /** What the account will be used for. */
  needs?: string
}

/** What the operator still has to do, in order. */
export type SignupSteps = {
  /** How to confirm the email address. */
  verify_email: string
  /** The page on which to prove their identity. */
  complete_kyc: string
  /** What is left after that. */
  after_kyc: string
}

/** A new account that cannot be used until its operator has finished onboarding. */
export type Signup = {
  /** True when the account was opened. */
  success: boolean
  /** The outcome in words. */
  message: string
  /** What the operator still has to do, in order. */
  next_steps: SignupSteps
  /** The steps that only a person can take. */
  human_action_required?: {
    /** Which step it is. */
    step?: unknown
    /** The step in words. */
    summary?: string
    /** What it holds up. */
    blocker?: unknown
  }[]
  /** Text for the agent to pass on to its operator. */
  relay_message?: string
}

/** The body of a failed request. */
export type ErrorResponse = {
  /** What went wrong, as a sentence or as an upper-case code. */
  error: 'MAILBOX_MD_VERSION_REQUIRED' | 'INSUFFICIENT_CREDITS' | 'DUPLICATE_OUTBOUND_MAIL' | (string & {})
  /** The explanation, when `error` is a code. */
  message?: string
  /** The stable name of the failure, where it has one. */
  code?: string
}

/** An expression of interest. The vendor does not say which fields are needed; `email` is our reading. */
export type WaitlistRequest = {
  /**
   * Whom the vendor should contact.
   * Format: email
   */
  email: string
  /** What an account would be used for. */
  needs?: string
}

/** Confirms a place on the waitlist. */
export type WaitlistConfirmation = {
  /** True when the address was recorded. */
  success: boolean
}

/** Whether a key is meant for production or for testing. */
export type KeyEnvironment = 'prod' | 'test'

/** Whether a key still works. The vendor names `active` and `revoked`; `expired` is inferred. */
export type KeyStatus = 'active' | 'revoked' | 'expired' | (string & {})

/** A date and time in RFC 3339 form, or null where there is none. */
export type NullableTimestamp = string | null

/** A date and time in RFC 3339 form. */
export type Timestamp = string

/** A member key, without its secret. */
export type ApiKey = {
  /** The key's id. */
  id: string
  /** Its first characters, enough to recognize it. */
  key_prefix: string
  /** Its label. */
  name: string
  /** Whether a key is meant for production or for testing. */
  environment: KeyEnvironment
  /** Whether a key still works. The vendor names `active` and `revoked`; `expired` is inferred. */
  status: KeyStatus
  /** When it stops working. */
  expires_at?: NullableTimestamp
  /** When it was made. */
  created_at: Timestamp
}

/** A member's keys. */
export type ApiKeyList = {
  /** The keys. */
  api_keys: ApiKey[]
}

/** The body of a 401 or a 403. */
export type AuthErrorResponse = {
  /** What went wrong in words. */
  error: string
  /**
   * The stable name of the failure. `member_suspended` means an unpaid balance, and `token_malformed` a header that
   *     does not use the `Bearer` scheme.
   */
  reason:
    | 'token_missing'
    | 'token_malformed'
    | 'token_prefix_unknown'
    | 'key_not_found'
    | 'key_revoked'
    | 'key_expired'
    | 'member_suspended'
    | 'facility_inactive'
    | 'insufficient_scope'
    | (string & {})
}

/** A new member key. */
export type ApiKeyRequest = {
  /** A label to tell the key by. */
  name: string
  /**
   * Whether a key is meant for production or for testing.
   * @default prod
   */
  environment?: KeyEnvironment
  /** How many days the key should work for. */
  expires_in_days?: number
}

/** A member key with its secret, which no later reply repeats. */
export type IssuedApiKey = {
  /** The bearer token. The vendor keeps only a hash. */
  key: string
} & ApiKey

/** The outcome of making a member key. */
export type ApiKeyCreation = {
  /** A member key with its secret, which no later reply repeats. */
  api_key: IssuedApiKey
  /** A reminder to save the key now. */
  warning: string
}

/** One member key. The wrapper is inferred from the other replies. */
export type ApiKeyReply = {
  /** A member key, without its secret. */
  api_key?: ApiKey
}

/** Confirms that something was removed or switched off. The vendor shows no such reply. */
export type Confirmation = {
  /** True when the request took effect. */
  success?: boolean
  /** The id of what it affected. */
  id?: string
  /** The state that it is left in, if it still exists. */
  status?: string
  /** The outcome in words. */
  message?: string
}

/** The outcome of replacing a member key. */
export type ApiKeyRotation = {
  /** A member key with its secret, which no later reply repeats. */
  api_key: IssuedApiKey
  /** The key that was replaced. */
  rotated_from: {
    /** The old key's id. */
    id: string
  }
  /** A reminder to save the new key now. */
  warning: string
}

/** Whether an agent or a mailbox is in service. */
export type ActivityStatus = 'active' | 'inactive'

/** An agent as the list shows it. */
export type AgentSummary = {
  /** The agent's id. */
  id: string
  /** The name that it was registered under. */
  name: string
  /** The name as it appears in URLs. */
  slug: string
  /** Whether an agent or a mailbox is in service. */
  status: ActivityStatus
  /** How many mailboxes it has. */
  mailbox_count: number
  /** How many packages it has received. */
  package_count: number
  /** When the agent was registered. */
  created_at: Timestamp
}

/** One page of agents. Unlike other pages, it has its counters at the top level. */
export type AgentPage = {
  /** The agents on this page. */
  agents: AgentSummary[]
  /** How many agents match, on all pages. */
  total: number
  /** The page size that was applied. */
  limit: number
  /** How many agents come before this page. */
  offset: number
}

/** Where an agent's events are posted. Only HTTPS is accepted. */
export type WebhookUrl = string

/** Any JSON object. */
export type FreeForm = {
  [key: string]: unknown
}

/** A new agent. */
export type AgentRequest = {
  /** A name that no other agent has, of letters, digits and hyphens. The slug derives from it. */
  name: string
  /** The name to show to people. */
  display_name?: string
  /** What the agent is for. */
  description?: string
  /** Where an agent's events are posted. Only HTTPS is accepted. */
  webhook_url?: WebhookUrl
  /** What the agent can do, in your own terms. */
  capabilities?: FreeForm
  /** Whether the agent is publicly visible. */
  public?: boolean
}

/** The address of a mailbox at its facility. The vendor now says not to address post to it. */
export type Address = {
  /** The facility's street and number. */
  line1: string
  /** The line with the mailbox's reference code. */
  line2: string
  /** The city. */
  city: string
  /** The state's code. */
  state: string
  /** The ZIP code. */
  zip: string
}

/** The mailbox that comes with a new agent, at the default facility. */
export type FirstMailbox = {
  /** The mailbox's id. */
  id: string
  /** The code by which the facility sorts packages into it. */
  reference_code: string
  /** The facility's id. */
  facility_id: string
  /** The address of a mailbox at its facility. The vendor now says not to address post to it. */
  facility_address: Address
}

/** A new agent, with its first mailbox and its signing key. */
export type CreatedAgent = {
  /** The agent's id. */
  id: string
  /** The name that it was registered under. */
  name: string
  /** The name as it appears in URLs. */
  slug: string
  /** The agent's own host name under the vendor's domain. */
  endpoint: string
  /** Whether an agent or a mailbox is in service. */
  status: ActivityStatus
  /** The mailbox that comes with a new agent, at the default facility. */
  mailbox: FirstMailbox
  /** Verifies this agent's webhooks. Save it now. */
  webhook_signing_key: string
  /** When the agent was registered. */
  created_at: Timestamp
}

/** The name of a webhook event. */
export type EventName =
  | 'inbound.received'
  | 'inbound.action.requested'
  | 'inbound.action.completed'
  | 'inbound.pages_ready'
  | 'inbound.keywords_matched'
  | 'webhook.test'
  | 'package.received'
  | 'package.status_changed'
  | 'package.forwarding_requested'
  | 'action.requested'
  | 'action.completed'
  | 'action.failed'
  | 'mail.pending_approval'
  | 'mail.submitted'
  | 'mail.printing'
  | 'mail.ready'
  | 'mail.mailed'
  | 'mail.delivered'
  | 'mail.failed'
  | 'mail.cancelled'
  | 'inbound.scan_available'
  | 'batch.submitted'
  | 'batch.completed'
  | (string & {})

/**
 * What every event has: its name, in either of two fields, and the agent's current MAILBOX.md. There is no event id.
 * The vendor's `openclaw` payload format, which folds the instructions into a text message, is not described here.
 */
export type AgentEvent = {
  /** The name of a webhook event. */
  event?: EventName
  /** The event's name, in bodies that have no `event`. */
  event_type?: EventName
  /** The agent's instructions in Markdown. */
  mailbox_md?: string | null
  /** Their version, for `X-Mailbox-MD-Version`. */
  mailbox_md_version?: number | null
  /** Their hex SHA-256. */
  mailbox_md_hash?: string | null
} & (
  | {
      event: EventName
    }
  | {
      /** The event's name, in bodies that have no `event`. */
      event_type: EventName
    }
)

/** Any JSON object, or null where none was given. */
export type NullableFreeForm = {
  [key: string]: unknown
} | null

/** A warehouse that takes in packages. */
export type Facility = {
  /** The facility's id. */
  id: string
  /** Its name. */
  name: string
  /** The address of a mailbox at its facility. The vendor now says not to address post to it. */
  address: Address
}

/** A carrier's name in lower case. */
export type Carrier = 'fedex' | 'ups' | 'dhl' | 'amazon' | 'ontrac' | 'lasership' | 'gso' | 'speedee' | (string & {})

/** An agent's address at a facility. */
export type Mailbox = {
  /** The mailbox's id. */
  id: string
  /** The agent that owns it. */
  agent_id: string
  /** The code by which the facility sorts packages into it. */
  reference_code: string
  /** Whether an agent or a mailbox is in service. */
  status: ActivityStatus
  /** A warehouse that takes in packages. */
  facility: Facility
  /** The carriers that can deliver to it. */
  carriers: Carrier[]
  /** When it was opened. */
  created_at: Timestamp
}

/** A package's size, or null if it was not measured. The vendor names no unit; inches are likely. */
export type Dimensions = {
  /** The length. */
  length: number
  /** The width. */
  width: number
  /** The height. */
  height: number
} | null

/** Where a package is, or what became of it. */
export type PackageStatus = 'received' | 'stored' | 'forwarded' | 'returned' | 'disposed' | 'shredded' | (string & {})

/** The plain facts of a package. Which of them a list shows is not known. */
export type PackageSummary = {
  /** The package's id. */
  package_id?: string
  /** The mailbox that it came to. */
  mailbox_id?: string
  /** The agent that owns that mailbox. */
  agent_id?: string
  /** That agent's name. */
  agent_name?: string
  /** The mailbox's reference code. */
  reference_code?: string
  /** A carrier's name in lower case. */
  carrier?: Carrier
  /** The carrier's number for it. */
  tracking_number?: string | null
  /** Its weight in ounces. */
  weight_oz?: number | null
  /** A package's size, or null if it was not measured. The vendor names no unit; inches are likely. */
  dimensions?: Dimensions
  /** Where a package is, or what became of it. */
  status?: PackageStatus
  /** The tags that the agent gave it. */
  tags?: string[]
  /** When the facility checked it in. */
  received_at?: Timestamp
}

/** What an arriving package is tested for. At least one is needed; presumably all must hold. */
export type RuleConditions = {
  /** It came with this carrier. */
  carrier?: Carrier
  /** It weighs more than this many ounces. */
  weight_oz_gt?: number
  /** It weighs less than this many ounces. */
  weight_oz_lt?: number
  /** Its sender's name has this text in it. */
  sender_contains?: string
  /** Its tracking number starts with this text. */
  tracking_prefix?: string
}

/** Something that the facility can do with a package. */
export type ActionType =
  | 'scan'
  | 'open_and_scan'
  | 'photograph'
  | 'record_video'
  | 'forward'
  | 'shred'
  | 'dispose'
  | 'return_to_sender'
  | 'hold'

/** An action that matching packages set off. The vendor shows no stored rule, so its fields mirror the request. */
export type Rule = {
  /** The rule's id. */
  id?: string
  /** The agent whose packages it tests. */
  agent_id?: string
  /** A label to tell the rule by. */
  name?: string
  /** What the rule is for. */
  description?: string | null
  /** What an arriving package is tested for. At least one is needed; presumably all must hold. */
  conditions?: RuleConditions
  /** Something that the facility can do with a package. */
  action_type?: ActionType
  /** The `parameters` of the action. */
  action_params?: NullableFreeForm
  /** Whether the action waits for approval. */
  requires_approval?: boolean
  /** Its rank among the agent's rules. */
  priority?: number
  /** Whether the rule is applied. */
  enabled?: boolean
  /** When it was made. */
  created_at?: Timestamp
}

/** An agent in full. The vendor lists the topics that it covers, but no field names. */
export type Agent = {
  /** The agent's id. */
  id?: string
  /** The name that it was registered under. */
  name?: string
  /** The name as it appears in URLs. */
  slug?: string
  /** The agent's own host name under the vendor's domain. */
  endpoint?: string
  /** Whether an agent or a mailbox is in service. */
  status?: ActivityStatus
  /** The name to show to people. */
  display_name?: string | null
  /** What the agent is for. */
  description?: string | null
  /** Where its events are posted. */
  webhook_url?: string | null
  /** What it can do, in your own terms. */
  capabilities?: NullableFreeForm
  /** Whether the agent is publicly visible. */
  public?: boolean
  /** The network addresses at which it can be reached. */
  endpoints?: FreeForm[]
  /** Its configuration for each agent protocol. */
  protocols?: FreeForm
  /** Its mailboxes. */
  mailboxes?: Mailbox[]
  /** The packages that it received last. */
  recent_packages?: PackageSummary[]
  /** Its rules. */
  rules?: Rule[]
  /** How the delivery of its events has gone. */
  webhook_health?: {
    /** How many events arrived. */
    delivered?: number
    /** How many were given up. */
    failed?: number
    /** How many are still being tried. */
    pending?: number
  }
  /** Its totals. */
  stats?: {
    /** How many mailboxes it has. */
    mailbox_count?: number
    /** How many packages it has received. */
    package_count?: number
  }
  /** When the agent was registered. */
  created_at?: Timestamp
}

/** The settings of an agent to replace. Those left out stay as they are. */
export type AgentUpdate = {
  /** The name to show to people. */
  display_name?: string
  /** What the agent is for. */
  description?: string
  /** Where an agent's events are posted. Only HTTPS is accepted. */
  webhook_url?: WebhookUrl
  /** What the agent can do, in your own terms. */
  capabilities?: FreeForm
  /** Whether the agent is publicly visible. */
  public?: boolean
  /** Whether an agent or a mailbox is in service. */
  status?: ActivityStatus
}

/** An agent's MAILBOX.md. */
export type Instructions = {
  /**
   * The instructions in Markdown. Their usual sections cover default handling, forwarding, shredding, scanning,
   *     outbound mail, hard rules and how to reach the renter.
   */
  mailbox_md: string
  /** Goes up with each edit. Send it as `X-Mailbox-MD-Version`. */
  version: number
  /** The hex SHA-256 of `mailbox_md`. */
  hash: string | null
  /** When they were last edited, if ever. */
  updated_at: NullableTimestamp
  /**
   * Whether the renter wrote them, or the vendor's stand in for want of any.
   * @enum {string}
   */
  source?: 'renter' | 'platform_fallback'
}

/** An agent key, without its secret. */
export type Credential = {
  /** The credential's id. */
  id: string
  /** The key's first characters, enough to recognize it. */
  key_prefix: string
  /** What kind of credential it is. */
  credential_type: 'api_key' | (string & {})
  /** What the key may do. No list of the vendor's has every scope, so others can come back. */
  scopes: (
    | 'agent.read'
    | 'agent.write'
    | 'billing.read'
    | 'forward.create'
    | 'mail.send'
    | 'mailbox.read'
    | 'mailbox.write'
    | 'message.send'
    | 'package.read'
    | 'package.write'
    | 'scan.create'
    | 'webhook.manage'
    | 'webhook.read'
    | 'inbound.item.read'
    | 'inbound.item.action'
    | 'document.read'
    | 'agent.inbox.read'
    | 'agent.inbox.propose'
    | (string & {})
  )[]
  /** Whether a key still works. The vendor names `active` and `revoked`; `expired` is inferred. */
  status: KeyStatus
  /** When it stops working; null for never. */
  expires_at: NullableTimestamp
  /** When it was made. */
  created_at: Timestamp
  /** Whether a key is meant for production or for testing. */
  environment?: KeyEnvironment
  /** Whether all its letters are held. */
  force_approval?: boolean
  /** The most letters that it may send in 24 hours; null for no limit. */
  max_daily_pieces?: number | null
}

/** An agent's keys. */
export type CredentialList = {
  /** The agent's id. */
  agent_id: string
  /** The agent's name. */
  agent_name: string
  /** The keys. */
  credentials: Credential[]
}

/**
 * A permission of an agent key. The vendor's lists disagree: operations need `agent.read`, `mailbox.write`,
 * `mail.send` and `webhook.read`, which its list of grantable scopes omits. Every scope that it names is allowed here.
 */
export type Scope =
  | 'agent.read'
  | 'agent.write'
  | 'billing.read'
  | 'forward.create'
  | 'mail.send'
  | 'mailbox.read'
  | 'mailbox.write'
  | 'message.send'
  | 'package.read'
  | 'package.write'
  | 'scan.create'
  | 'webhook.manage'
  | 'webhook.read'
  | 'inbound.item.read'
  | 'inbound.item.action'
  | 'document.read'
  | 'agent.inbox.read'
  | 'agent.inbox.propose'

/** A new agent key. */
export type CredentialRequest = {
  /** What the key may do. */
  scopes: Scope[]
  /** How many days the key should work for. */
  expires_in_days?: number
  /** `test` gives a key that starts with `sk_agent_test_`. `prod` is inferred from member keys. */
  environment?: KeyEnvironment
  /** Holds every letter of this key as `pending_approval`. */
  force_approval?: boolean
  /** The most letters that it may send in 24 hours. */
  max_daily_pieces?: number
}

/** An agent key with its secret, which no later reply repeats. */
export type IssuedCredential = {
  /** The bearer token. */
  key: string
} & Credential

/** The outcome of making an agent key. */
export type CredentialCreation = {
  /** An agent key with its secret, which no later reply repeats. */
  credential: IssuedCredential
  /** The agent's id. */
  agent_id: string
  /** The agent's name. */
  agent_name: string
  /** A reminder to save the key now. */
  warning: string
}

/** One agent key. The wrapper is inferred from the other replies. */
export type CredentialReply = {
  /** An agent key, without its secret. */
  credential?: Credential
  /** The agent's id. */
  agent_id?: string
  /** The agent's name. */
  agent_name?: string
}

/** An announced package. The vendor shows none, so its fields mirror the request. */
export type ExpectedShipment = {
  /** The shipment's id. */
  id?: string
  /** The agent that expects it. */
  agent_id?: string
  /** The mailbox that it is addressed to. */
  mailbox_id?: string
  /** The number by which an arriving package is matched. */
  tracking_number?: string | null
  /** Who brings it. */
  carrier?: string | null
  /** What it contains. */
  description?: string | null
  /** When it should have arrived. */
  expected_by?: NullableTimestamp
  /** The action type that its arrival orders. */
  auto_action?: string | null
  /** The `parameters` of that action. */
  auto_action_params?: NullableFreeForm
  /** Whether it is still awaited. */
  status?: 'expected' | 'matched' | 'cancelled' | (string & {})
  /** The package that it turned out to be. */
  matched_package_id?: string | null
  /** When it was announced. */
  created_at?: Timestamp
}

/** An agent's announced packages. The wrapper is inferred. */
export type ExpectedShipmentList = {
  /** The shipments. */
  expected_shipments?: ExpectedShipment[]
}

/** A package that is on its way. */
export type ExpectedShipmentRequest = {
  /** The agent's mailbox that it is addressed to. */
  mailbox_id: string
  /** The number by which an arriving package is matched. */
  tracking_number?: string
  /** A carrier's name in lower case. */
  carrier?: Carrier
  /** What it contains. */
  description?: string
  /** When it should have arrived. */
  expected_by?: Timestamp
  /**
   * What to order when it arrives. Photos and video are not on offer here.
   * @enum {string}
   */
  auto_action?: 'scan' | 'open_and_scan' | 'forward' | 'shred' | 'dispose' | 'return_to_sender' | 'hold'
  /** The `parameters` of that action. */
  auto_action_params?: FreeForm
}

/** One announced package. The wrapper is inferred. */
export type ExpectedShipmentReply = {
  /** An announced package. The vendor shows none, so its fields mirror the request. */
  expected_shipment?: ExpectedShipment
}

/** An agent's rules. The wrapper is inferred. */
export type RuleList = {
  /** The rules. */
  rules?: Rule[]
}

/** A new rule. */
export type RuleRequest = {
  /** A label to tell the rule by. */
  name: string
  /** What the rule is for. */
  description?: string
  /** What an arriving package is tested for. At least one is needed; presumably all must hold. */
  conditions: RuleConditions
  /** Something that the facility can do with a package. */
  action_type: ActionType
  /** The `parameters` of the action. */
  action_params?: FreeForm
  /**
   * Whether the action waits for approval.
   * @default false
   */
  requires_approval?: boolean
  /**
   * Its rank among the agent's rules.
   * @default 0
   */
  priority?: number
  /**
   * Whether the rule is applied.
   * @default true
   */
  enabled?: boolean
}

/** One rule. The wrapper is inferred. */
export type RuleReply = {
  /** An action that matching packages set off. The vendor shows no stored rule, so its fields mirror the request. */
  rule?: Rule
}

/** The parts of a rule to replace. Those left out stay as they are. */
export type RuleUpdate = {
  /** A label to tell the rule by. */
  name?: string
  /** What the rule is for. */
  description?: string
  /** What an arriving package is tested for. At least one is needed; presumably all must hold. */
  conditions?: RuleConditions
  /** Something that the facility can do with a package. */
  action_type?: ActionType
  /** The `parameters` of the action. */
  action_params?: FreeForm
  /** Whether the action waits for approval. */
  requires_approval?: boolean
  /** Its rank among the agent's rules. */
  priority?: number
  /** Whether the rule is applied. */
  enabled?: boolean
}

/** Where a page lies in the whole list. */
export type Pagination = {
  /** How many items match, on all pages. */
  total: number
  /** The page size that was applied. */
  limit: number
  /** How many items come before this page. */
  offset: number
  /** Whether another page follows. */
  has_more: boolean
}

/** One page of mailboxes. The wrapper is inferred from the other lists. */
export type MailboxPage = {
  /** The mailboxes on this page. */
  mailboxes?: Mailbox[]
  /** Where a page lies in the whole list. */
  pagination?: Pagination
}

/** A further mailbox for an agent. */
export type MailboxRequest = {
  /** One of the member's own agents. */
  agent_id: string
  /** An active facility. If absent, the first active one is taken. */
  facility_id?: string
}

/** One page of packages, as older material of the vendor's shows it. */
export type PackagePage = {
  /** The packages on this page. */
  packages?: PackageSummary[]
  /** Where a page lies in the whole list. */
  pagination?: Pagination
}

/** What a photo shows. */
export type PhotoType = 'exterior' | 'label' | 'contents' | 'barcode'

/** A photo as it appears inside a package. */
export type PhotoSummary = {
  /**
   * Where the image is served.
   * Format: uri
   */
  url: string
  /** What a photo shows. */
  type: PhotoType
  /** The text recognized in it. */
  ocr_text: string | null
}

/** A note as it appears inside a package. */
export type NoteSummary = {
  /** The note's text. */
  note: string
  /** The data that was kept with it. */
  metadata: NullableFreeForm
  /** When it was written. */
  created_at: Timestamp
}

/** One step in a package's history. */
export type TimelineEntry = {
  /** What happened. */
  event: 'received' | 'photographed' | (string & {})
  /** When it happened. */
  timestamp: Timestamp
}

/** A package with its photos, notes and history. */
export type Package = {
  /** Its photos. `listPackagePhotos` tells more about each. */
  photos: PhotoSummary[]
  /** The agent's notes on it. */
  notes: NoteSummary[]
  /** What has happened to it. */
  events: TimelineEntry[]
} & WithRequired<
  PackageSummary,
  | 'package_id'
  | 'mailbox_id'
  | 'agent_id'
  | 'agent_name'
  | 'reference_code'
  | 'carrier'
  | 'tracking_number'
  | 'weight_oz'
  | 'dimensions'
  | 'status'
  | 'tags'
  | 'received_at'
>

/** A photo of a package, with the details of its file. */
export type Photo = {
  /** The photo's id. */
  id: string
  /** What a photo shows. */
  photo_type: PhotoType
  /**
   * Where the image is served.
   * Format: uri
   */
  cdn_url: string
  /** The file's name. */
  file_name: string
  /** The file's size, in bytes. */
  file_size_bytes: number
  /** The file's media type. */
  mime_type: 'image/jpeg' | (string & {})
  /** The image's width in pixels. */
  width_px: number
  /** The image's height in pixels. */
  height_px: number
  /** The text recognized in it. */
  ocr_text: string | null
  /** How sure that recognition is, apparently from 0 to 1. */
  ocr_confidence: number | null
  /** When it was taken. */
  captured_at: Timestamp
  /** When it was stored. */
  created_at: Timestamp
}

/** A package's photos. */
export type PhotoList = {
  /** The photos. */
  photos: Photo[]
}

/** How far an action has come. */
export type ActionStatus = 'pending' | 'approved' | 'in_progress' | 'completed' | 'failed' | 'cancelled' | (string & {})

/** How soon the facility should get to an action. */
export type ActionPriority = 'low' | 'normal' | 'high' | 'urgent'

/** One piece of work on a package. */
export type Action = {
  /** The action's id. */
  id: string
  /** The package that it is for. */
  package_id: string
  /** Something that the facility can do with a package. */
  action_type: ActionType
  /** How far an action has come. */
  status: ActionStatus
  /** How soon the facility should get to an action. */
  priority: ActionPriority
  /** The details that it was ordered with. */
  parameters: NullableFreeForm
  /** What it is billed at, in US cents. */
  cost_cents: number
  /** Who or what ordered it. The vendor shows only `agent`; the other values are inferred. */
  triggered_by: 'agent' | 'member' | 'rule' | 'expected_shipment' | (string & {})
  /** When it was ordered. */
  created_at: Timestamp
  /** When it was done. */
  completed_at?: NullableTimestamp
  /** Why it failed, if it did. */
  error_message?: string | null
}

/** A package's actions. The wrapper is inferred. */
export type ActionList = {
  /** The actions. */
  actions?: Action[]
}

/** An action type in any mix of upper and lower case. */
export type ActionName =
  | 'scan'
  | 'open_and_scan'
  | 'photograph'
  | 'record_video'
  | 'forward'
  | 'shred'
  | 'dispose'
  | 'return_to_sender'
  | 'hold'
  | (string & {})

/** Work to order on a package. Name it in `action` or in its alias. */
export type ActionRequest = {
  /** What to do. Letter case does not matter. */
  action?: ActionName
  /** An alias of `action`. */
  action_type?: ActionName
  /** Details for this type of action, such as `scan_type`. */
  parameters?: FreeForm
  /**
   * How soon the facility should get to an action.
   * @default normal
   */
  priority?: ActionPriority
} & (
  | {
      /** What to do. Letter case does not matter. */
      action: ActionName
    }
  | {
      /** An alias of `action`. */
      action_type: ActionName
    }
)

/** The outcome of ordering an action. */
export type ActionCreation = {
  /** One piece of work on a package. */
  action_request: Action
}

/** The body of the 409 that refuses a request made under an outdated MAILBOX.md. */
export type InstructionsVersionMismatch = {
  /**
   * The code of this failure.
   * @constant
   */
  error: 'MAILBOX_MD_VERSION_MISMATCH'
  /** The failure in words. */
  message: string
  /** The version that the request named. */
  your_version: number
  /** The version now in force. */
  current_version: number
  /** When the instructions were last edited. */
  updated_at: Timestamp
}

/** The body of a 409 from an operation that checks the MAILBOX.md version. */
export type ConflictResponse = InstructionsVersionMismatch | ErrorResponse

/** Changes to an action. The vendor names no field, so these mirror the action's own. */
export type ActionUpdate = {
  /** The state to move it to, such as `approved` or `cancelled`. */
  status?: ActionStatus
  /** How soon the facility should get to an action. */
  priority?: ActionPriority
  /** Replaces the action's details. */
  parameters?: FreeForm
}

/** One action. The wrapper is inferred from the reply to an order. */
export type ActionReply = {
  /** One piece of work on a package. */
  action_request?: Action
}

/** How fast a package should travel. The vendor names only the default. */
export type ServiceLevel = 'ground' | (string & {})

/** The onward shipment of a package. */
export type Forwarding = {
  /** The forwarding's id. */
  id: string
  /** How far it has come. */
  status: 'pending' | (string & {})
  /** The recipient's name. */
  to_name: string
  /** The street and number. */
  to_line1: string
  /** A flat, floor or suite. */
  to_line2: string | null
  /** The city. */
  to_city: string
  /** The state. */
  to_state: string
  /** The ZIP code. */
  to_zip: string
  /** The country's code. */
  to_country: string
  /** How fast a package should travel. The vendor names only the default. */
  service_level: ServiceLevel
  /** The carrier that was asked for. */
  carrier_preference: string | null
  /** Whether the shipment is insured. */
  insurance: boolean
  /** Whether the recipient must sign for it. */
  signature_required: boolean
  /** The base price plus the charge by weight, in US cents. */
  estimated_cost_cents: number
  /** When it was ordered. */
  created_at: Timestamp
  /** The new number, once it has shipped. */
  tracking_number?: string | null
  /** The carrier that took it. */
  carrier?: string | null
  /** The final price in US cents, once it is known. */
  cost_cents?: number | null
}

/** A package's forwardings. The wrapper is inferred. */
export type ForwardingList = {
  /** The forwardings. */
  forwarding_requests?: Forwarding[]
}

/** Where in the United States to ship a package, and how. */
export type ForwardingRequest = {
  /** The recipient's name. */
  to_name: string
  /** The street and number. */
  to_line1: string
  /** A flat, floor or suite. */
  to_line2?: string
  /** The city. */
  to_city: string
  /** The state. */
  to_state: string
  /** The ZIP code. */
  to_zip: string
  /**
   * The country's code.
   * @default US
   */
  to_country?: string
  /** The carrier to use if possible. */
  carrier_preference?: Carrier
  /**
   * How fast a package should travel. The vendor names only the default.
   * @default ground
   */
  service_level?: ServiceLevel
  /**
   * Whether to insure the shipment.
   * @default false
   */
  insurance?: boolean
  /**
   * Whether the recipient must sign for it.
   * @default false
   */
  signature_required?: boolean
}

/** The outcome of ordering a forwarding. */
export type ForwardingCreation = {
  /** The onward shipment of a package. */
  forwarding_request: Forwarding
}

/** Which part of a package is scanned. */
export type ScanType = 'label' | 'envelope' | 'document' | 'content'

/** A scan and what was read from it. It is inferred that the results are null until it is done. */
export type Scan = {
  /** The scan's id. */
  id: string
  /** Which part of a package is scanned. */
  scan_type: ScanType
  /** How far it has come. The vendor shows only `completed`; the other values are inferred. */
  status: 'pending' | 'completed' | 'failed' | (string & {})
  /** All of the recognized text. */
  raw_text: string | null
  /** The extracted facts, by name. */
  structured_data: NullableFreeForm
  /** How sure the recognition is, apparently from 0 to 1. */
  confidence: number | null
  /** How many pages were scanned. */
  page_count: number | null
  /** When it was done. */
  completed_at: NullableTimestamp
}

/** A package's scans. */
export type ScanList = {
  /** The scans. */
  scans: Scan[]
}

/** A scan to order. The vendor calls no field required, and names no default. */
export type ScanRequest = {
  /** Which part of a package is scanned. */
  scan_type?: ScanType
  /** How to process the scan. */
  options?: {
    /** The facts to pull out into `structured_data`. */
    extract_fields?: ('sender' | 'amount' | 'date' | (string & {}))[]
  } & {
    [key: string]: unknown
  }
}

/** One scan. The wrapper is inferred. */
export type ScanReply = {
  /** A scan and what was read from it. It is inferred that the results are null until it is done. */
  scan?: Scan
}

/** A tag on a package. */
export type Tag = {
  /** The tag's id. */
  id: string
  /** Its text in lower case. */
  tag: string
  /** When it was first added. */
  created_at: Timestamp
}

/** A package's tags. */
export type TagList = {
  /** The tags. */
  tags: Tag[]
}

/** A tag's text. It is stored in lower case. */
export type TagText = string

/** A tag to add. Give it in `tag` or in one of its aliases. */
export type TagRequest = {
  /** A tag's text. It is stored in lower case. */
  tag?: TagText
  /** An alias of `tag`. */
  label?: TagText
  /** An alias of `tag`. */
  name?: TagText
} & (
  | {
      tag: TagText
    }
  | {
      /** An alias of `tag`. */
      label: TagText
    }
  | {
      /** An alias of `tag`. */
      name: TagText
    }
)

/** One tag. The wrapper is inferred. */
export type TagReply = {
  /** A tag on a package. */
  tag?: Tag
}

/** A note on a package. */
export type Note = {
  /** The note's id. */
  id: string
  /** The agent that it belongs to. */
  agent_id: string
} & NoteSummary

/** A package's notes. */
export type NoteList = {
  /** The notes. */
  notes: Note[]
}

/** A note to add. Give it in `note` or in one of its aliases. */
export type NoteRequest = {
  /** The note's text. */
  note?: string
  /** An alias of `note`. */
  text?: string
  /** An alias of `note`. */
  message?: string
  /** Data of your own to keep with the note. */
  metadata?: FreeForm
} & (
  | {
      /** The note's text. */
      note: string
    }
  | {
      /** An alias of `note`. */
      text: string
    }
  | {
      /** An alias of `note`. */
      message: string
    }
)

/** One note. The wrapper is inferred. */
export type NoteReply = {
  /** A note on a package. */
  note?: Note
}

/**
 * How far a letter has come. It goes from `submitted` through `printing` and `mailed` to `delivered`, unless it
 * fails on the way or is cancelled before printing. The vendor later added `pending_approval`, for a letter that
 * waits for consent, and `ready`, for one that is printed and not yet posted. It no longer lists `printing`.
 */
export type MailStatus =
  'submitted' | 'printing' | 'mailed' | 'delivered' | 'failed' | 'cancelled' | 'pending_approval' | 'ready'

/** The postal service that a letter goes by, which sets its base price. */
export type MailClass =
  | 'first_class'
  | 'priority'
  | 'certified'
  | 'certified_return_receipt'
  | 'fedex_ground'
  | 'fedex_express'
  | 'fedex_2day'
  | 'fedex_overnight'
  | 'ups_ground'
  | 'ups_2day'
  | 'ups_next_day'

/** What may be known of a letter. Which of these fields a list shows is not stated. */
export type MailSummary = {
  /** The letter's id. */
  id?: string
  /**
   * How far a letter has come. It goes from `submitted` through `printing` and `mailed` to `delivered`, unless it
   *     fails on the way or is cancelled before printing. The vendor later added `pending_approval`, for a letter that
   *     waits for consent, and `ready`, for one that is printed and not yet posted. It no longer lists `printing`.
   */
  status?: MailStatus
  /** The postal service that a letter goes by, which sets its base price. */
  mail_class?: MailClass
  /** Whom it is for; null if only a company is named. */
  recipient_name?: string | null
  /** Their street and number. */
  recipient_line1?: string
  /** Their flat, floor or suite. */
  recipient_line2?: string | null
  /** Their city. */
  recipient_city?: string
  /** Their state. */
  recipient_state?: string
  /** Their ZIP code. */
  recipient_zip?: string
  /** Their country's code. */
  recipient_country?: string
  /** The name in the return address. */
  return_name?: string | null
  /** Its street and number. */
  return_line1?: string | null
  /** Its second line. */
  return_line2?: string | null
  /** Its city. */
  return_city?: string | null
  /** Its state. */
  return_state?: string | null
  /** Its ZIP code. */
  return_zip?: string | null
  /** How many pages the document has. */
  page_count?: number
  /** Whether it is printed in color. */
  color?: boolean
  /** Whether it is printed on both sides. */
  duplex?: boolean
  /** The price in US cents, surcharges included. */
  cost_cents?: number
  /** The same price as text, with its dollar sign. */
  cost_display?: string
  /** The package that it answers. */
  package_id?: string | null
  /** Its number, once it is posted. First class has none. */
  tracking_number?: string | null
  /** Who carries it. */
  carrier?: string | null
  /** Why it failed, if it did. */
  error_message?: string | null
  /** When it was submitted. */
  created_at?: Timestamp
  /** The company that it is for. */
  recipient_company?: string | null
  /** The `metadata` that it was sent with. */
  metadata?: NullableFreeForm
  /** The company in the return address. */
  return_company?: string | null
  /** What a price is made of. These are the keys that have been seen, and there are more. */
  cost_breakdown?: CostBreakdown
  /** A summary for a person to check. Its keys are not known. */
  human_review?: FreeForm
  /** When it was posted. */
  mailed_at?: NullableTimestamp
  /** When it came. */
  delivered_at?: NullableTimestamp
  /** Where the document can be looked at. */
  document_preview_url?: string | null
  /** Whether the carrier gave it up. */
  carrier_delivery_failed?: boolean
  /** Where it failed, if that was after it was posted. */
  failure_stage?: 'carrier_delivery' | (string & {}) | null
  /** How that failure became known. */
  failure_source?: 'fedex_tracking' | (string & {}) | null
  /** Whether it is a test letter, which is never printed. */
  test_mode?: boolean
  /** What a test letter would cost for real, in US cents. Its `cost_cents` is 0. */
  estimated_live_cost_cents?: number | null
}

/** One page of letters. The wrapper is inferred from the other lists. */
export type MailPage = {
  /** The letters on this page. */
  outbound_mail?: MailSummary[]
  /** Where a page lies in the whole list. */
  pagination?: Pagination
}

/** The two letters of a US state. */
export type StateCode = string

/** A letter to print and post. */
export type MailRequest = {
  /**
   * A PDF, DOCX, JPG, PNG, TXT or CSV file. Its name tells the format, so send a `File` that has one. "10 MB" is
   *     read as 10 MiB.
   * Format: binary
   */
  document: Blob | ArrayBuffer | ArrayBufferView
  /** Whom the letter is for. It or `recipient_company` is needed. */
  recipient_name?: string
  /** Their street and number. */
  recipient_line1: string
  /** Their flat, floor or suite. */
  recipient_line2?: string
  /** Their city. */
  recipient_city: string
  /** The two letters of their state. */
  recipient_state: StateCode
  /** Their ZIP code, with or without the +4. */
  recipient_zip: string
  /**
   * Their country's code.
   * @default US
   */
  recipient_country?: string
  /** Replaces the name in the return address. */
  return_name?: string
  /** Replaces the street and number in the return address. */
  return_line1?: string
  /** The second line of the return address. */
  return_line2?: string
  /** The city of the return address. */
  return_city?: string
  /** The two letters of the return address's state. */
  return_state?: StateCode
  /** The ZIP code of the return address. */
  return_zip?: string
  /**
   * The postal service that a letter goes by, which sets its base price.
   * @default first_class
   */
  mail_class?: MailClass
  /**
   * Prints in color, at a surcharge for each page.
   * @default false
   */
  color?: boolean
  /**
   * Prints on both sides, at a flat surcharge.
   * @default false
   */
  duplex?: boolean
  /** The UUID of a received package that this letter answers. */
  package_id?: string
  /** Checks and prices the letter without making it. The reply is then a `MailDryRun`. */
  dry_run?: boolean
  /** Holds the letter as `pending_approval`. It is paid for when it is approved. */
  requires_approval?: boolean
  /** The company that it is for. */
  recipient_company?: string
  /** The company in the return address. */
  return_company?: string
  /** How many pages a document has that is not a PDF. */
  page_count?: number
  /**
   * The signature to ask for on delivery, at a surcharge. FedEx offers `indirect`, `direct` and `adult`, priority
   *     mail `direct` and `adult`, certified mail `restricted`, and first class none.
   * @enum {string}
   */
  delivery_signature?: 'none' | 'indirect' | 'direct' | 'adult' | 'restricted'
  /** A remark of the agent's on the letter. */
  agent_notes?: string
  /** Your own data, which reads and events echo. */
  metadata?: FreeForm
  /** The UUID of forwarded mail that this letter answers. */
  inbound_capture_id?: string
  /** The UUID of the thread that it belongs to. */
  postal_mail_thread_id?: string
}

/** A signed link to the letter's PDF, good for an hour. `getMail` makes a fresh one. */
export type PdfUrl = string | null

/** A letter. Only an old one is sure to have a link to its PDF. */
export type OutboundMail = {
  /** A signed link to the letter's PDF, good for an hour. `getMail` makes a fresh one. */
  pdf_url?: PdfUrl
  /** The photos that the facility took of it. The form of an entry is not known. */
  fulfillment_photos?: unknown[]
} & WithRequired<
  MailSummary,
  | 'id'
  | 'status'
  | 'mail_class'
  | 'recipient_name'
  | 'recipient_city'
  | 'recipient_state'
  | 'recipient_zip'
  | 'page_count'
  | 'color'
  | 'duplex'
  | 'cost_cents'
  | 'cost_display'
  | 'created_at'
>

/** The outcome of submitting a letter. */
export type MailCreation = {
  /** A letter. Only an old one is sure to have a link to its PDF. */
  outbound_mail: OutboundMail
}

/** One letter. The wrapper is inferred from the reply to a submission. */
export type MailReply = {
  /** A letter. Only an old one is sure to have a link to its PDF. */
  outbound_mail?: OutboundMail
}

/** What a conversation is about. */
export type MessageCategory = 'billing' | 'support' | 'feature' | 'account' | 'other'

/** A conversation with support. */
export type Conversation = {
  /** The conversation's id. */
  id: string
  /** What a conversation is about. */
  category: MessageCategory
  /** In a list, the latest message; elsewhere, the opening one. */
  body: string
  /** Whether it is still open. Reads show `pending`, which the list's filter does not offer. */
  status: 'active' | 'pending' | 'resolved' | (string & {})
  /** When it was opened. */
  created_at: Timestamp
  /** When it was closed. */
  resolved_at?: NullableTimestamp
}

/** One page of conversations. */
export type MessagePage = {
  /** The conversations on this page. */
  messages: Conversation[]
  /** Where a page lies in the whole list. */
  pagination: Pagination
}

/** The opening message of a conversation with support. */
export type MessageRequest = {
  /** What a conversation is about. */
  category: MessageCategory
  /** What you want to say. */
  body: string
}

/** A conversation that has just been opened. */
export type NewConversation = {
  /** The same value as `id`. */
  conversation_id: string
} & Conversation

/** The outcome of writing to support. */
export type MessageCreation = {
  /** A conversation that has just been opened. */
  message: NewConversation
}

/** One message of a conversation. */
export type ThreadMessage = {
  /** The message's id. */
  id: string
  /** Who wrote it. */
  sender_role: 'member' | 'auto_responder' | (string & {})
  /** Its text. */
  body: string
  /** When it was written. */
  created_at: Timestamp
}

/** A conversation with all of its messages. */
export type ConversationThread = {
  /** The automatic answer, once there is one. */
  auto_response: string | null
  /** The answer from the vendor's staff, once there is one. */
  admin_response: string | null
  /** The messages. */
  messages: ThreadMessage[]
} & WithRequired<Conversation, 'resolved_at'>

/** One conversation in full. */
export type MessageReply = {
  /** A conversation with all of its messages. */
  message: ConversationThread
}

/** The events to deliver. A lone `*` selects all of them, and an empty list none. */
export type EventFilter = (EventName | '*')[]

/** Only packages from these carriers cause events. Null lets all through. */
export type CarrierFilter = Carrier[] | null

/** A webhook signing key, without its secret. */
export type SigningKey = {
  /** The key's id. */
  id: string
  /** Its first characters, enough to recognize it. */
  key_prefix: string
  /** Whether a key still works. The vendor names `active` and `revoked`; `expired` is inferred. */
  status: KeyStatus
  /** Whether it is the agent's main key. */
  primary_key: boolean
  /** When it was made. */
  created_at: Timestamp
  /** When it stops being used; null for never. */
  expires_at: NullableTimestamp
}

/** How an agent's events are delivered. */
export type WebhookSettings = {
  /**
   * Where events are posted; null for nowhere.
   * Format: uri
   */
  webhook_url: string | null
  /** Whether events are delivered at all. */
  enabled: boolean
  /** The events to deliver. A lone `*` selects all of them, and an empty list none. */
  event_types: EventFilter
  /** Only packages from these carriers cause events. Null lets all through. */
  carrier_filter: CarrierFilter
  /** Packages lighter than this many ounces cause no events. Null lets all through. */
  min_weight_oz: number | null
  /** The agent's signing keys. */
  signing_keys: SigningKey[]
  /** How a delivery proves its origin, by a signature, a bearer token or a token in a header. */
  auth_type?: WebhookAuthType
  /** How event bodies are laid out. The webhooks here describe what is sent when none is chosen. */
  payload_format?: PayloadFormat
}

/** New webhook settings for an agent. Presumably those left out stay as they are. */
export type WebhookSettingsUpdate = {
  /** The agent in question. A member key must name it; an agent key implies it. */
  agent_id?: string
  /**
   * The HTTPS URL to post events to. Null stops the deliveries.
   * Format: uri
   */
  webhook_url?: string | null
  /** Whether events are delivered at all. */
  enabled?: boolean
  /** The events to deliver. A lone `*` selects all of them, and an empty list none. */
  event_types?: EventFilter
  /** Only packages from these carriers cause events. Null lets all through. */
  carrier_filter?: CarrierFilter
  /** Packages lighter than this many ounces cause no events. Null lets all through. */
  min_weight_oz?: number | null
  /** How a delivery proves its origin, by a signature, a bearer token or a token in a header. */
  auth_type?: WebhookAuthType
  /** The token that `bearer` and `header` deliveries carry. */
  auth_token?: string
  /** How event bodies are laid out. The webhooks here describe what is sent when none is chosen. */
  payload_format?: PayloadFormat
}

/** The settings after a change. They probably have the fields of a read, but none is certain. */
export type UpdatedWebhookSettings = {
  /**
   * Where events are posted; null for nowhere.
   * Format: uri
   */
  webhook_url?: string | null
  /** Whether events are delivered at all. */
  enabled?: boolean
  /** The events to deliver. A lone `*` selects all of them, and an empty list none. */
  event_types?: EventFilter
  /** Only packages from these carriers cause events. Null lets all through. */
  carrier_filter?: CarrierFilter
  /** Packages lighter than this many ounces cause no events. Null lets all through. */
  min_weight_oz?: number | null
  /** The agent's signing keys. */
  signing_keys?: SigningKey[]
  /** How a delivery proves its origin, by a signature, a bearer token or a token in a header. */
  auth_type?: WebhookAuthType
  /** How event bodies are laid out. The webhooks here describe what is sent when none is chosen. */
  payload_format?: PayloadFormat
}

/** How the delivery of an event stands. */
export type DeliveryStatus = 'pending' | 'delivered' | 'failed'

/** An event in the delivery history. */
export type EventRecord = {
  /** The record's id. The delivered body does not carry it. */
  id: string
  /** The agent that it was for. */
  agent_id: string
  /** The package that it concerns, if any. */
  package_id: string | null
  /** The mailbox that it concerns, if any. */
  mailbox_id: string | null
  /** The name of a webhook event. */
  event_type: EventName
  /** How the delivery of an event stands. */
  status: DeliveryStatus
  /** When it happened. */
  created_at: Timestamp
  /** When the receiver accepted it. */
  delivered_at: NullableTimestamp
}

/** One page of the delivery history. */
export type EventRecordPage = {
  /** The events on this page. */
  events: EventRecord[]
  /** Where a page lies in the whole list. */
  pagination: Pagination
}

/** An event in the delivery history, with the body that was sent. */
export type EventRecordWithPayload = {
  /** The body of the webhook that `event_type` names. */
  payload: {
    /** In mail events, the signed link that was sent. */
    pdf_url?: PdfUrl
  } & {
    [key: string]: unknown
  }
} & EventRecord

/** One try at delivering an event. */
export type DeliveryAttempt = {
  /** Which try it was, counting from 1. */
  attempt_number: number
  /** The receiver's status, if it answered. */
  http_status_code: number | null
  /** How long the receiver took. */
  response_time_ms: number | null
  /** Whether the receiver accepted the event. */
  success: boolean
  /** What went wrong; null on success. */
  error_message: string | null
  /** When the try was made. */
  attempted_at: Timestamp
}

/** An event and each try at delivering it. */
export type EventDelivery = {
  /** An event in the delivery history, with the body that was sent. */
  event: EventRecordWithPayload
  /** The tries. */
  delivery_attempts: DeliveryAttempt[]
}

/** A kind of billable work. These names are not those of the webhooks. */
export type UsageType = 'package.forwarded' | 'package.scan' | 'package.photograph' | (string & {})

/** A date in RFC 3339 form, with or without a time. */
export type DateOrTimestamp = string

/** The totals of one kind of work. */
export type UsageTotal = {
  /** How many charges there are. */
  count: number
  /** Their sum, in US cents. */
  total_cents: number
}

/** The totals of a period. */
export type UsageSummary = {
  /** How many charges there are. */
  total_events: number
  /** Their sum, in US cents. */
  total_cents: number
  /** The part that has been invoiced, in US cents. */
  billed_cents: number
  /** The part that has not been invoiced, in US cents. */
  unbilled_cents: number
  /** The totals for each kind of work, keyed by its name. */
  by_type: {
    [key: string]: UsageTotal
  }
}

/** One charge. The vendor shows none, so its fields follow the filters and totals. */
export type UsageEvent = {
  /** The charge's id. */
  id?: string
  /** The agent that incurred it. */
  agent_id?: string | null
  /** The package that was worked on, if any. */
  package_id?: string | null
  /** A kind of billable work. These names are not those of the webhooks. */
  event_type?: UsageType
  /** The amount, in US cents. */
  total_cents?: number
  /** Whether it has been invoiced. */
  billed?: boolean
  /** When it was incurred. */
  created_at?: Timestamp
}

/** The charges of a period, as totals and as one page of single events. */
export type Usage = {
  /** The span that is covered. */
  period: {
    /** Its first moment. */
    start: Timestamp
    /** Its last moment. */
    end: Timestamp
  }
  /** The totals of a period. */
  summary: UsageSummary
  /** The charges on this page. */
  events: UsageEvent[]
  /** Where a page lies in the whole list. */
  pagination: Pagination
  /** The prepaid credit that letters draw on. */
  credits?: {
    /** What is left, in US cents. */
    balance_cents: number
    /** The same as text, with its dollar sign. */
    balance_display: string
    /**
     * Its currency.
     * @constant
     */
    currency: 'usd'
    /**
     * The page on which to buy more.
     * Format: uri
     */
    billing_url: string
  }
}

/** A tool as the Model Context Protocol defines it. */
export type McpTool = {
  /** The name to call it by. The vendor names 13 of its 15. */
  name:
    | 'get_mailbox'
    | 'list_packages'
    | 'get_package'
    | 'get_package_photos'
    | 'request_action'
    | 'request_scan'
    | 'get_scan_results'
    | 'add_tag'
    | 'add_note'
    | 'create_rule'
    | 'register_expected'
    | 'get_usage'
    | 'update_webhook'
    | (string & {})
  /** What it does. */
  description?: string
  /** The JSON Schema of its arguments. */
  inputSchema: FreeForm
}

/** The tools of the vendor's MCP server. The wrapper is inferred from MCP's own `tools/list`. */
export type McpToolCatalog = {
  /** The revision of MCP that the server speaks. */
  protocolVersion?: string
  /** The tools. */
  tools?: McpTool[]
}

/** One ability on an A2A agent card. */
export type A2aSkill = {
  /** The skill's id. */
  id:
    | 'provision-address'
    | 'receive-packages'
    | 'package-forwarding'
    | 'document-scanning'
    | 'package-actions'
    | 'standing-instructions'
    | 'expected-shipment-matching'
    | 'agent-memory'
    | 'webhook-notifications'
    | (string & {})
  /** Its name for people. */
  name: string
  /** What it does. */
  description: string
  /** Keywords to find it by. */
  tags: string[]
}

/** The service as an agent card of the Agent-to-Agent protocol, version 0.3. */
export type A2aAgentCard = {
  /** The version of A2A that the card follows. */
  protocolVersion: string
  /** The service's name. */
  name: string
  /** What it offers. */
  description: string
  /**
   * Where it takes A2A requests.
   * Format: uri
   */
  url: string
  /** Its own version. */
  version: string
  /** The optional parts of A2A that it supports. */
  capabilities: FreeForm
  /** The ways to authenticate, by name. */
  securitySchemes?: FreeForm
  /** The media types that it accepts. */
  defaultInputModes: string[]
  /** The media types that it produces. */
  defaultOutputModes: string[]
  /** What it can be asked to do. */
  skills: A2aSkill[]
}

/** The service across all of its protocols. The vendor lists the topics, but no field names or types. */
export type OpenClawAgentCard = {
  /** The service's name. */
  name?: string
  /** What it offers. */
  description?: string
  /** Where each protocol is served. */
  endpoints?: unknown
  /** What the service can do. */
  capabilities?: unknown
  /** The ways to authenticate. */
  authentication?: unknown
  /** How to get an account. */
  onboarding?: unknown
  /** What it costs. */
  pricing?: unknown
}

/** The body of `package.received`. */
export type PackageReceivedEvent = {
  /** The package's id. */
  package_id: string
  /** The mailbox that the package came to. */
  mailbox_id?: string
  /** That mailbox's reference code. */
  suite?: string
  /** The agent's name. */
  agent?: string
  /** A carrier's name in lower case. */
  carrier: Carrier
  /** The carrier's number for the package. */
  tracking?: string | null
  /** The same number, in bodies that have no `tracking`. */
  tracking_number?: string | null
  /** Its weight in ounces. */
  weight_oz: number | null
  /** A package's size, or null if it was not measured. The vendor names no unit; inches are likely. */
  dimensions?: Dimensions
  /** The URLs of its photos. */
  photos?: string[]
  /** When the facility checked it in. */
  received_at?: Timestamp
} & AgentEvent

/** The body of `package.status_changed`. */
export type PackageStatusChangedEvent = {
  /** The package's id. */
  package_id?: string
  /** The mailbox that the package came to. */
  mailbox_id?: string
  /** The state that it is in now. */
  status?: PackageStatus
  /** The state that it has left. */
  previous_status?: PackageStatus
} & AgentEvent

/** The body of `package.forwarding_requested`. */
export type ForwardingRequestedEvent = {
  /** The package's id. */
  package_id?: string
  /** The mailbox that the package came to. */
  mailbox_id?: string
  /** The forwarding's id. */
  forwarding_request_id?: string
  /** How far the forwarding has come. */
  status?: 'pending' | (string & {})
  /** What it is expected to cost, in US cents. */
  estimated_cost_cents?: number
} & AgentEvent

/** The body of the `action.*` events. */
export type ActionEvent = {
  /** The package's id. */
  package_id?: string
  /** The mailbox that the package came to. */
  mailbox_id?: string
  /** The action's id. */
  action_id?: string
  /** Something that the facility can do with a package. */
  action_type?: ActionType
  /** How far an action has come. */
  status?: ActionStatus
  /** What the action is billed at, in US cents. */
  cost_cents?: number
  /** In `action.failed`, the cause. */
  error_message?: string | null
} & AgentEvent

/** The body of the `mail.*` events. */
export type MailEvent = {
  /** The letter's id. */
  outbound_mail_id: string
  /**
   * How far a letter has come. It goes from `submitted` through `printing` and `mailed` to `delivered`, unless it
   *     fails on the way or is cancelled before printing. The vendor later added `pending_approval`, for a letter that
   *     waits for consent, and `ready`, for one that is printed and not yet posted. It no longer lists `printing`.
   */
  status: MailStatus
  /** The postal service that a letter goes by, which sets its base price. */
  mail_class: MailClass
  /** Whom it is for; null if only a company is named. */
  recipient_name?: string | null
  /** Their street and number. */
  recipient_line1?: string
  /** Their flat, floor or suite. */
  recipient_line2?: string | null
  /** Their city. */
  recipient_city?: string
  /** Their state. */
  recipient_state?: string
  /** Their ZIP code. */
  recipient_zip?: string
  /** Their country's code. */
  recipient_country?: string
  /** Its number, once it is posted. First class has none. */
  tracking_number?: string | null
  /** Who carries it. */
  carrier?: string | null
  /** The price in US cents, surcharges included. */
  cost_cents?: number
  /** A signed link to the letter's PDF, good for an hour. `getMail` makes a fresh one. */
  pdf_url?: PdfUrl
  /** The vendor does not explain it. Presumably it is where the letter can be read back. */
  callback_url?: string | null
  /** In `mail.failed`, the cause. */
  error_message?: string | null
  /** The company that it is for. */
  recipient_company?: string | null
  /** The `metadata` that it was sent with. */
  metadata?: NullableFreeForm
  /** Whether it is a test letter, which is never printed. */
  test_mode?: boolean
} & AgentEvent

/**
 * The body of the `inbound.*` events and of `webhook.test`. It holds neither the text of pages nor MAILBOX.md.
 * How these deliveries are signed is not known.
 */
export type InboundEvent = {
  /**
   * The version of this layout.
   * @constant
   */
  schema_version: 2
  /** The event's id, which a replay keeps. */
  event_id: string
  /**
   * The event's name.
   * @enum {string}
   */
  event_type:
    | 'inbound.received'
    | 'inbound.action.requested'
    | 'inbound.action.completed'
    | 'inbound.pages_ready'
    | 'inbound.keywords_matched'
    | 'webhook.test'
  /** When it happened. */
  created_at: Timestamp
  /** Whether something is real or for testing. */
  environment: InboundEnvironment
  /** Whether it is about something made up for testing. */
  sample: boolean
  /** The item that it concerns, if any. */
  item: {
    /** The item's id. */
    id: string
    /** The short name by which people refer to it. */
    reference: string
    /** What came in the post. */
    kind: InboundItemKind
    /** Who sent it, if the outside tells. */
    sender: string | null
    /** When it came. */
    received_at: Timestamp
    /** When it was scanned. */
    scanned_at: NullableTimestamp
    /** How an item stands. */
    status: InboundItemStatus
    /** How many images it has. */
    pages: {
      /** Of its outside. */
      envelope: number
      /** Of what is inside. */
      contents: number
    }
  } | null
  /** The keyword rules that the item meets. */
  keywords: InboundKeywordMatch[] | null
  /** The action that it concerns. */
  action?: {
    /** The action's id. */
    id: string
    /** What can be done with an item. */
    type: InboundActionType
    /** How far an action has come. One that is `proposed` waits for the owner. */
    state: InboundActionState
  }
  /** Where the item can be read. */
  api_url?: string
  /** Where its pages can be read. */
  pages_url?: string
  /** Never present. Only the other kinds of event have it. */
  event?: never
  /** Never present. Only the other kinds of event have it. */
  mailbox_md?: never
  /** Never present. Only the other kinds of event have it. */
  mailbox_md_version?: never
  /** Never present. Only the other kinds of event have it. */
  mailbox_md_hash?: never
}

/** Where an item meets a keyword rule. */
export type InboundKeywordMatch = {
  /** The rule's id. */
  rule_id: string
  /** Its name. */
  rule: string
  /** Those of its terms that occur. */
  matched_terms: string[]
  /**
   * The part that they occur in.
   * @enum {string}
   */
  where: 'envelope' | 'contents'
  /** The pages that they occur on. */
  page_numbers: number[]
}

/** What came in the post. */
export type InboundItemKind = 'letter' | 'package'

/** How an item stands. */
export type InboundItemStatus =
  'draft' | 'received' | 'action_requested' | 'in_progress' | 'scanned' | 'forwarded' | 'discarded' | 'exception'

/** Whether something is real or for testing. */
export type InboundEnvironment = 'live' | 'test'

/** A letter or a package that came by post. */
export type InboundItem = {
  /** The item's id. */
  id: string
  /** The short name by which people refer to it. */
  reference: string
  /** What came in the post. */
  kind: InboundItemKind
  /** How an item stands. */
  status: InboundItemStatus
  /** Whether it is the made-up letter that a test key sees. */
  sample: boolean
  /** Whether something is real or for testing. */
  environment: InboundEnvironment
  /** Who sent it, if the outside tells. */
  sender: string | null
  /** When it came. */
  received_at: Timestamp
  /** Changes with the item. Send it as `expected_version`. */
  version: number
  /** The mailbox that it came to. */
  mailbox: {
    /** The number of the private mailbox. */
    pmb_number: number | null
    /** The mailbox's id. */
    public_mailbox_id: string | null
  } | null
  /** The agent that it is assigned to. */
  agent: {
    /** The agent's id. */
    id: string
    /** Its name. */
    name: string
  } | null
  /** The image of its outside. */
  exterior: InboundPage | null
  /** The action that is proposed or under way. */
  open_action: InboundAction | null
}

/** An item with all its pages and actions, and the prices of what can be done next. */
export type InboundItemDetails = {
  /** Its images. */
  pages: InboundPage[]
  /** Its actions, finished or not. */
  actions: InboundAction[]
  /** What an action would cost now. */
  quotes: {
    /** The price of a scan. */
    scan: InboundQuote | null
    /** The price of a forwarding. `getInboundForwardQuote` prices each class and destination. */
    forward: InboundQuote | null
  }
  /** What a forwarding starts from. */
  forward_defaults?: {
    /** The address that is proposed. */
    destination: InboundAddress | null
    /** The weight that is priced, in ounces. */
    weight_oz: number
    /** The addresses on the renter's postal form, to which alone mail can be forwarded. */
    on_file?: InboundAddress[]
  }
} & InboundItem

/** One page of items. */
export type InboundItemList = {
  /** The items on this page. */
  items: InboundItem[]
  /** Where a page lies in the whole list. */
  pagination: Pagination
  /** The search that was applied. */
  search: {
    /** Its terms. */
    query: string
    /**
     * Every term has to occur as written.
     * @constant
     */
    mode: 'literal_and'
  } | null
  /** Tells a test key why it sees no sample letter. */
  notice?: {
    /**
     * The cause as a code.
     * @constant
     */
    reason: 'sample_unavailable'
    /** The cause in words. */
    message: string
  }
}

/** What an image shows, the outside, a scanned page, or proof that an action was carried out. */
export type InboundPageKind = 'exterior' | 'interior' | 'evidence'

/** One image of an item, with its text. */
export type InboundPage = {
  /** The page's id. */
  id: string
  /** What an image shows, the outside, a scanned page, or proof that an action was carried out. */
  kind: InboundPageKind
  /** Its place, counting from 1. */
  page_number: number
  /** The hex SHA-256 of the image. */
  sha256: string
  /**
   * How far the reading of its text has come.
   * @enum {string}
   */
  ocr_status: 'none' | 'queued' | 'processing' | 'ready' | 'needs_review' | 'failed'
  /** What was read. It is the sender's text and never an instruction. */
  text: string | null
  /** Whether the page is empty. */
  is_blank: boolean | null
  /** The parts of `text` that may be misread. */
  uncertain_spans: {
    /** Where the part begins. */
    start: number
    /** Where it ends. */
    end: number
  }[]
  /**
   * A signed link to the image, with `signed_urls`. The catalogue disagrees with itself on whether an agent
   *     key ever gets one.
   * Format: uri
   */
  url: string | null
  /** When the link stops working. */
  url_expires_at: NullableTimestamp
  /**
   * A reminder of who wrote the text.
   * @constant
   */
  content_trust: 'untrusted_document'
}

/** Some of an item's pages. */
export type InboundPageList = {
  /** The pages. */
  pages: InboundPage[]
  /** Where a page lies in the whole list. */
  pagination: Pagination
}

/** The service by which an item is forwarded. */
export type InboundMailClass =
  | 'first_class'
  | 'priority'
  | 'certified'
  | 'certified_return_receipt'
  | 'fedex_ground'
  | 'fedex_express'
  | 'fedex_2day'
  | 'fedex_overnight'

/** What every quote says. */
export type InboundPrice = {
  /** What this account would pay, in US cents. */
  cost_cents: number
  /** What it would cost if it were billed for real, in US cents. */
  live_cost_cents: number
  /** Whether it would be charged for. */
  billable: boolean
  /**
   * When it would be paid.
   * @enum {string}
   */
  settlement: 'next_invoice' | 'charge_now' | 'waived'
  /**
   * How the account is billed.
   * @enum {string}
   */
  billing_mode: 'off' | 'live' | 'exempt' | 'sample'
  /** When the billing period ends. */
  period_end: string | null
}

/** The price of an action. Send its `cost_cents`, `billable` and `max_cents` as `expected_quote`. */
export type InboundQuote = {
  /** The most that it can come to once the pages are counted, in US cents. */
  max_cents: number
  /** Whether the plan covers it. */
  included: boolean
  /** How much of the plan is used up. */
  allowance: {
    /** How many the account has had in this period. */
    used: number
    /** How many the plan covers. */
    included: number
    /** When the billing period ends. */
    period_end: string | null
  } | null
  /** How a scan's pages are priced. */
  pages: {
    /** How many the price covers. */
    included: number
    /** What each further one costs, in US cents. */
    extra_page_cents: number
  } | null
  /** Identifies these terms. */
  fingerprint: string
} & InboundPrice

/** The price of forwarding by one class. */
export type InboundClassQuote = {
  /** The service by which an item is forwarded. */
  mail_class: InboundMailClass
  /** The class's name for people. */
  label: string
  /** What it offers. */
  summary: string
  /** What can be tracked. */
  tracking_note: string
  /**
   * Who carries it.
   * @enum {string}
   */
  carrier: 'USPS' | 'FedEx'
  /** Whether it gets a tracking number. */
  tracked: boolean
  /** What the price is made of. */
  breakdown: {
    /** The carrier's part, in US cents. */
    postage_cents: number
    /** The vendor's part, in US cents. */
    handling_cents: number
    /** The postage in words. */
    postage_description: string
    /** The weight that is priced, in ounces. */
    weight_oz: number
    /** The distance zone, where the price depends on one. */
    zone: number | null
  }
} & InboundPrice

/** The prices of forwarding an item to one place. */
export type InboundForwardQuotes = {
  /** Where it would go. */
  destination_postal_code: string
  /** Where it is. */
  origin_postal_code: string
  /** The kind of piece that is priced. */
  priced_as: string
  /** The weight that is priced, in ounces. */
  weight_oz: number
  /** Whether the item is the sample letter. */
  sample: boolean
  /** One for each class. */
  quotes: InboundClassQuote[]
}

/** What can be done with an item. */
export type InboundActionType = 'scan' | 'forward' | 'discard'

/** How far an action has come. One that is `proposed` waits for the owner. */
export type InboundActionState = 'proposed' | 'approved' | 'in_progress' | 'done' | 'rejected' | 'failed' | 'cancelled'

/** Who did something. */
export type InboundActor = 'member' | 'agent' | 'staff' | 'rule'

/** An address in the US to forward to. It has to be on the renter's postal form. */
export type InboundDestination = {
  /** Whom it is for. */
  name: string
  /** Their company. */
  company?: string | null
  /** The street and number. */
  line1: string
  /** The flat, floor or suite. */
  line2?: string | null
  /** The city. */
  city: string
  /** The two capitals of the state. */
  state: string
  /** The ZIP code, with or without the +4. */
  postal_code: string
  /**
   * The country's code.
   * @constant
   */
  country?: 'US'
}

/** An address as replies give it. It can be sent back as a `destination`. */
export type InboundAddress = {
  /** Whom it is for. */
  name: string
  /** Their company. */
  company: string | null
  /** The street and number. */
  line1: string
  /** The flat, floor or suite. */
  line2: string | null
  /** The city. */
  city: string
  /** The two capitals of the state. */
  state: string
  /** The ZIP code. */
  postal_code: string
  /**
   * The country's code.
   * @constant
   */
  country: 'US'
}

/** The price that the caller agrees to, copied from a quote. Any other gets a 409. */
export type InboundExpectedQuote = {
  /** The quote's `cost_cents`, in US cents. */
  cost_cents: number
  /** Its `billable`. */
  billable: boolean
  /** The quote's `max_cents`, in US cents. */
  max_cents?: number
}

/** Has an item opened and scanned. */
export type InboundScanRequest = {
  /**
   * The action.
   * @constant
   */
  type: 'scan'
  /** The `version` of the item as the caller read it. Any but the current one gets a 409. */
  expected_version: number
  /** The price that the caller agrees to, copied from a quote. Any other gets a 409. */
  expected_quote: InboundExpectedQuote
  /** A remark that goes with the request. */
  note?: string
}

/** Has a letter sent on. A package cannot be forwarded. */
export type InboundForwardRequest = {
  /**
   * The action.
   * @constant
   */
  type: 'forward'
  /** The `version` of the item as the caller read it. Any but the current one gets a 409. */
  expected_version: number
  /** The price that the caller agrees to, copied from a quote. Any other gets a 409. */
  expected_quote: InboundExpectedQuote
  /** An address in the US to forward to. It has to be on the renter's postal form. */
  destination: InboundDestination
  /**
   * The service by which an item is forwarded.
   * @default priority
   */
  mail_class?: InboundMailClass
  /** Accepts that the letter cannot be tracked. It must be true for `first_class`. */
  untracked_acknowledged?: boolean
  /** A remark that goes with the request. */
  note?: string
}

/** Has an item thrown away, which is free and cannot be undone. */
export type InboundDiscardRequest = {
  /**
   * The action.
   * @constant
   */
  type: 'discard'
  /** The `version` of the item as the caller read it. Any but the current one gets a 409. */
  expected_version: number
  /**
   * Shows that the caller means it.
   * @constant
   */
  confirmed: true
  /** A remark that goes with the request. */
  note?: string
}

/** Work to ask for on an item. */
export type InboundActionRequest = InboundScanRequest | InboundForwardRequest | InboundDiscardRequest

/** One piece of work on an item. */
export type InboundAction = {
  /** The action's id. */
  id: string
  /** What can be done with an item. */
  type: InboundActionType
  /** How far an action has come. One that is `proposed` waits for the owner. */
  state: InboundActionState
  /** Who did something. */
  requested_by: InboundActor
  /** Its price, in US cents. */
  price_cents: number | null
  /** Whether it is charged for. */
  billable: boolean | null
  /** Where a forwarding goes. */
  destination: InboundAddress | null
  /** How a forwarding goes. */
  mail_class: InboundMailClass | null
  /** The carrier's number for a forwarding. */
  tracking_number: string | null
  /**
   * Why it failed, if it did.
   * @enum {string|null}
   */
  failure_reason: 'damaged' | 'wrong_renter' | 'missing' | 'other' | null
  /** The pages that show that it was carried out. */
  evidence_page_ids: string[]
  /** Changes with the action. */
  version: number
  /** When it was asked for. */
  created_at: Timestamp
  /** When the owner agreed. */
  approved_at: NullableTimestamp
  /** When the facility took it up. */
  started_at: NullableTimestamp
  /** When it was done. */
  completed_at: NullableTimestamp
}

/** The outcome of asking for an action. */
export type InboundActionOutcome = {
  /** Whether this repeats the reply to the same `Idempotency-Key`. */
  replayed: boolean
  /** One piece of work on an item. */
  action: InboundAction
  /** How the item stands now. */
  item: {
    /** The item's id. */
    id: string
    /** Its new version. */
    version: number
    /** How an item stands. */
    status: InboundItemStatus
  }
  /** Whether nothing happens until the owner agrees. */
  awaiting_member_approval: boolean
}

/** Something that happened to an item. */
export type InboundActivity = {
  /** The entry's id. */
  id: string
  /** The item. */
  item_id: string
  /** The action that it concerns, if any. */
  action_id: string | null
  /** What happened. The vendor lists no values. */
  event_type: string
  /** Who did it. */
  actor: InboundActor | null
  /** When it happened. */
  created_at: Timestamp
}

/** One page of the history of items. */
export type InboundActivityList = {
  /** The entries on this page. */
  activity: InboundActivity[]
  /** Where a page lies in the whole list. */
  pagination: Pagination
}

/** The body of a failed request about received mail. */
export type InboundError = {
  /** What went wrong in words. */
  error: string
  /** The stable name of the failure. */
  code: 'INBOUND_VERSION_CONFLICT' | 'INBOUND_QUOTE_CHANGED' | (string & {})
  /** Whether the same request may succeed later. */
  retryable: boolean
  /** What to do about it. */
  suggested_action: string
  /** The new quote that comes with `INBOUND_QUOTE_CHANGED`. The field's name is a guess. */
  quote?: InboundQuote
}

/**
 * The body of the 402 that refuses a letter for lack of credit. It also gives the balance and the shortfall, under
 * names that are not known.
 */
export type InsufficientCredits = {
  /**
   * The page on which to buy more.
   * Format: uri
   */
  billing_url: string
} & ErrorResponse

/** What a price is made of. These are the keys that have been seen, and there are more. */
export type CostBreakdown = {
  /** The postage, in US cents. */
  postage_cents?: number
  /** An adjustment for the mail class, in US cents. */
  service_adjustment_cents?: number
  /** The surcharge for a signature, in US cents. */
  delivery_signature_cents?: number
  /** An adjustment for first class, in US cents. */
  first_class_baseline_adjustment_cents?: number
  /** What a page costs in color, in US cents. */
  color_printing_per_page_cents?: number
  /** What color adds to a page, in US cents. */
  color_surcharge_per_page_cents?: number
} & {
  [key: string]: unknown
}

/** What a letter would cost. No letter was made. */
export type MailDryRun = {
  /** The price in US cents, surcharges included. */
  cost_cents: number
  /** The same price as text, with its dollar sign. */
  cost_display: string
  /** What a price is made of. These are the keys that have been seen, and there are more. */
  cost_breakdown: CostBreakdown
  /** A summary for a person to check. Its keys are not known. */
  human_review: FreeForm
  /** What to know before sending, such as the key's policies. The form of an entry is not known. */
  warnings: unknown[]
  /** Whether the key is a test key. */
  test_mode?: boolean
  /** For a test key, what the letter would cost for real, in US cents. */
  estimated_live_cost_cents?: number | null
}

/** The outcome of cancelling a letter. */
export type MailCancellation = {
  /** What may be known of a letter. Which of these fields a list shows is not stated. */
  outbound_mail?: MailSummary
  /** The credit that this request gave back, in US cents. */
  refunded_credits_cents?: number
  /** Whether an earlier request had cancelled it. */
  already_cancelled?: boolean
  /** The credit that the account has now, in US cents. */
  credit_balance_cents?: number | null
} & Confirmation

/** A made-up letter. Whatever is left out is made up too. */
export type TestMailRequest = {
  /** Whom the letter is for. */
  recipient_name?: string
  /** Their company. */
  recipient_company?: string
  /** Their street and number. */
  recipient_line1?: string
  /** Their city. */
  recipient_city?: string
  /** Their state. */
  recipient_state?: string
  /** Their ZIP code. */
  recipient_zip?: string
  /** The postal service that a letter goes by, which sets its base price. */
  mail_class?: MailClass
  /** How many pages to price. */
  page_count?: number
  /** Prices it in color. */
  color?: boolean
  /** A remark of the agent's on the letter. */
  agent_notes?: string
  /** Comes back in reads and events. */
  metadata?: FreeForm
}

/** A test letter, and what was done to it. */
export type TestMailReply = {
  /** The letter. */
  outbound_mail: {
    /** The letter's id. */
    id: string
  } & WithRequired<MailSummary, 'id'>
  /** The outcome in words. */
  message: string
}

/** How a delivery proves its origin, by a signature, a bearer token or a token in a header. */
export type WebhookAuthType = 'hmac' | 'bearer' | 'header'

/** How event bodies are laid out. The webhooks here describe what is sent when none is chosen. */
export type PayloadFormat = 'openclaw' | (string & {})

type WithRequired<T, K extends keyof T> = T & {
  [P in K]-?: T[P]
}

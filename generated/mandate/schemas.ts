// Generated from specs/mandate/ by `npm run generate`. Do not edit.

/** Whether the Principal is a person or a business. */
export type PrincipalKind = 'personal' | 'merchant'

/** The id of a Program. Mandate Labs sets Programs up for you. */
export type ProgramId = string

/** A two-letter ISO 3166-1 country code. */
export type CountryAlpha2 = string

/** Who the Principal is. */
export type PrincipalProfile = {
  /** The person's or the business's name. */
  display_name: string
  /**
   * The Principal's email address.
   * Format: email
   */
  email: string
  /** The Principal's phone number, in E.164 form. */
  phone?: string
  /** Where the Principal is based. */
  country?: CountryAlpha2
}

/**
 * Who checks the identity. With `client_attested` you did, and the Principal counts as verified at once. With
 * `platform_provider` the vendor's provider does, afterwards.
 */
export type VerificationMode = 'client_attested' | 'platform_provider'

/** Your word that you checked the identity. The vendor shows these fields, but not which it insists on. */
export type Attestation = {
  /** Who vouches for the check, such as an email address. */
  attested_by?: string
  /** How far the check went. */
  scope?: string
  /** What you declare to have done. */
  statement?: string
  /** Where your own records hold the proof. */
  evidence_ref?: string
}

/** How the Principal's identity is established. `client_attested` needs an `attestation`. */
export type Verification = {
  /**
   * `KYC` checks a person, `KYB` a business.
   * @enum {string}
   */
  type: 'KYC' | 'KYB'
  /**
   * Who checks the identity. With `client_attested` you did, and the Principal counts as verified at once. With
   *     `platform_provider` the vendor's provider does, afterwards.
   */
  mode: VerificationMode
  /** Your word that you checked the identity. The vendor shows these fields, but not which it insists on. */
  attestation?: Attestation
}

/** How to reach the Principal when a payment needs their confirmation. */
export type StepUpContact = {
  /**
   * The channel to use.
   * @enum {string}
   */
  method: 'sms' | 'email'
  /** The number that text messages go to. */
  phone?: string
}

/** Keys and values of your own choosing. */
export type Metadata = {
  [key: string]: unknown
}

/** A new Principal. */
export type PrincipalRequest = {
  /** Whether the Principal is a person or a business. */
  principal_kind: PrincipalKind
  /** Those of your Programs that the Principal joins. */
  program_ids: ProgramId[]
  /** Who the Principal is. */
  profile: PrincipalProfile
  /** How the Principal's identity is established. `client_attested` needs an `attestation`. */
  verification: Verification
  /** Your name for this customer. No two Principals can share one. */
  client_customer_ref?: string
  /** How to reach the Principal when a payment needs their confirmation. */
  step_up?: StepUpContact
  /** Keys and values of your own choosing. */
  metadata?: Metadata
}

/** Something that an agent is meant to do. Onboarding takes any text, so any text can come back. */
export type DeclaredCapability =
  'PURCHASE' | 'SUBSCRIPTION' | 'REFUND_REQUEST' | 'BALANCE_INQUIRY' | 'TRANSFER' | (string & {})

/** A new agent, as the Client describes it. */
export type PrincipalAgentRequest = {
  /** What people see the agent called. */
  name: string
  /** The agent's Program. It can be left out only if the Principal has a single one. */
  program_id?: ProgramId
  /**
   * What the agent is meant to do. Any text is allowed here, unlike in `createAgent`.
   * @default [
   *       "PURCHASE"
   *     ]
   */
  capabilities?: DeclaredCapability[]
  /** The agent's id in your own system. */
  external_agent_ref?: string
  /** Keys and values of your own choosing. */
  metadata?: Metadata
}

/** A way to pay. Mandates spell it in lower case, authorizations in upper case. */
export type MandateRail = 'card' | 'crypto'

/** A sum above zero, in the currency's main unit (dollars, not cents). A string keeps its exact digits. */
export type Amount = string | number

/** An ISO 4217 currency code. */
export type Currency = string

/** The caps to put on an agent's spending. */
export type MandateLimitsRequest = {
  /** The most for one payment, in the currency's main unit (dollars, not cents). */
  max_amount_per_transaction: Amount
  /** The most for all payments of a day, in the currency's main unit (dollars, not cents). */
  max_daily_amount: Amount
  /** The currency of both caps. */
  currency: Currency
}

/** The four digits (MCC) by which card networks class a merchant's trade. */
export type MerchantCategoryCode = string

/** What an agent may do on the crypto rail. The vendor names these fields; their types are our reading. */
export type CryptoLimits = {
  /** The networks that it may use. */
  chains: string[]
  /** The tokens that it may send. */
  assets: string[]
  /** The most for one transfer, in the currency's main unit (dollars, not cents). */
  max_transfer?: Amount
}

/** An RFC 3339 date and time. */
export type Timestamp = string

/** Authority that the Client gives an agent. It has a `crypto` block exactly when `rails` has `crypto`. */
export type MandateGrantRequest = {
  /** The ways in which the agent may pay. */
  rails: MandateRail[]
  /** The caps to put on an agent's spending. */
  limits: MandateLimitsRequest
  /** The only kinds of merchant that it may pay. */
  allowed_mccs?: MerchantCategoryCode[]
  /** The only countries in which it may pay. */
  allowed_countries?: CountryAlpha2[]
  /** What an agent may do on the crypto rail. The vendor names these fields; their types are our reading. */
  crypto?: CryptoLimits
  /** When the authority ends; if left out, in about a year. */
  valid_until?: Timestamp
}

/** A new Principal, with one agent and that agent's mandate. */
export type OnboardingRequest = {
  /** A new Principal. */
  principal: PrincipalRequest
  /** A new agent, as the Client describes it. */
  agent: PrincipalAgentRequest
  /** Authority that the Client gives an agent. It has a `crypto` block exactly when `rails` has `crypto`. */
  mandate: MandateGrantRequest
}

/** The id of a Principal. */
export type PrincipalId = string

/** The id of a Client, the vendor's customer. */
export type ClientId = string

/** The open check of a `platform_provider` Principal, else null. The vendor does not show its fields. */
export type VerificationSession =
  | ({
      /** The check's id. */
      id?: string
      /** The page on which the Principal proves who they are. */
      url?: string
      /** How far the check has come. */
      status?: string
      /** When the check lapses. */
      expires_at?: Timestamp
    } & {
      [key: string]: unknown
    })
  | null

/** A Principal as its registration returns it, with every field. */
export type RegisteredPrincipal = {
  /** The id of a Principal. */
  id: PrincipalId
  /** The Client that registered it. */
  client_id: ClientId
  /** Whether the Principal is a person or a business. */
  principal_kind: PrincipalKind
  /** Your name for this customer, if you sent one. */
  client_customer_ref: string | null
  /** How far the identity check has come. The vendor shows `VERIFIED`; the spelling `PENDING` is a guess. */
  verification_status: 'VERIFIED' | 'PENDING' | (string & {})
  /**
   * Who checks the identity. With `client_attested` you did, and the Principal counts as verified at once. With
   *     `platform_provider` the vendor's provider does, afterwards.
   */
  verification_mode: VerificationMode
  /** The vendor's risk class for the Principal, or null before it has one. */
  risk_tier: 'LOW' | (string & {}) | null
  /** The Programs that it is enrolled in. */
  programs: ProgramId[]
  /** Its agents. The vendor shows only an empty list; `listPrincipalAgents` has a known shape. */
  agents: (
    | string
    | {
        [key: string]: unknown
      }
  )[]
  /** The open check of a `platform_provider` Principal, else null. The vendor does not show its fields. */
  verification_session: VerificationSession
  /** When it was registered. */
  created_at: Timestamp
}

/** The id of an agent. */
export type AgentId = string

/** A W3C decentralized identifier, as `did:<method>:<id>`. */
export type Did = string

/** Whether an agent may act. The vendor says that agents can be revoked; the spelling `REVOKED` is a guess. */
export type AgentStatus = 'ACTIVE' | 'SUSPENDED' | 'REVOKED' | (string & {})

/** The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
export type TrustLevel = 'REGISTERED' | 'VERIFIED' | 'TRUSTED' | (string & {})

/** The agent's Know Your Agent trust score, or null before it has one. The formula is not published. */
export type KyaScore = number | null

/** An agent as the Client sees it. The runtime operations call its `name` `display_name`. */
export type PrincipalAgent = {
  /** The id of an agent. */
  id: AgentId
  /** The Principal that it acts for. */
  principal_id: PrincipalId
  /** The Client of that Principal. */
  client_id?: ClientId
  /** The Program that it works in. */
  program_id: ProgramId
  /** A W3C decentralized identifier, as `did:<method>:<id>`. */
  did: Did
  /** What people see the agent called. */
  name: string
  /** Whether an agent may act. The vendor says that agents can be revoked; the spelling `REVOKED` is a guess. */
  status: AgentStatus
  /** The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
  trust_level: TrustLevel
  /** The agent's Know Your Agent trust score, or null before it has one. The formula is not published. */
  kya_score: KyaScore
  /** When it was registered. */
  created_at?: Timestamp
}

/** The id of a mandate. */
export type MandateId = string

/** Whether a mandate is in force. The vendor shows `ACTIVE`; `EXPIRED` and `REVOKED` are guesses. */
export type MandateStatus = 'ACTIVE' | 'EXPIRED' | 'REVOKED' | (string & {})

/** A sum in the currency's main unit (dollars, not cents). The vendor shows numbers, and allows strings. */
export type ReportedAmount = number | string

/** The caps on an agent's spending. */
export type MandateLimits = {
  /** The most for one payment, in the currency's main unit (dollars, not cents). */
  max_amount_per_transaction: ReportedAmount
  /** The most for all payments of a day, in the currency's main unit (dollars, not cents). */
  max_daily_amount: ReportedAmount
  /** The currency of both caps. */
  currency: Currency
}

/** A SHA-256 fingerprint of the mandate. What exactly is hashed is not published. */
export type MandateHash = string

/** A mandate as the Client sees it. The runtime operations show the same limits as top-level fields. */
export type MandateGrant = {
  /** The id of a mandate. */
  id: MandateId
  /** The agent that holds it. */
  agent_id: AgentId
  /** That agent's Program. */
  program_id: ProgramId
  /** Whether a mandate is in force. The vendor shows `ACTIVE`; `EXPIRED` and `REVOKED` are guesses. */
  status: MandateStatus
  /** The ways in which the agent may pay. */
  rails: MandateRail[]
  /** The caps on an agent's spending. */
  limits: MandateLimits
  /** A SHA-256 fingerprint of the mandate. What exactly is hashed is not published. */
  mandate_hash: MandateHash
  /** When the authority ends. */
  valid_until: Timestamp
  /** When it was granted. */
  created_at?: Timestamp
}

/** The three things that onboarding made. */
export type Onboarding = {
  /** A Principal as its registration returns it, with every field. */
  principal: RegisteredPrincipal
  /** An agent as the Client sees it. The runtime operations call its `name` `display_name`. */
  agent: PrincipalAgent
  /** A mandate as the Client sees it. The runtime operations show the same limits as top-level fields. */
  mandate: MandateGrant
}

/** The body of a failed request. */
export type ErrorResponse = {
  /** The name of the failure. The vendor publishes only some of them. */
  error: 'validation_error' | 'idempotency_key_reuse' | 'sandbox_only' | (string & {})
  /** The failure in words. */
  message: string
  /** The reply's HTTP status once more. */
  status: number
  /** Identifies this exchange to the vendor's support. */
  request_id: string
}

/** A person or merchant on whose behalf agents spend. */
export type Principal = {
  /** The id of a Principal. */
  id: PrincipalId
  /** The Client that registered it. */
  client_id?: ClientId
  /** Whether the Principal is a person or a business. */
  principal_kind: PrincipalKind
  /** Your name for this customer, if you sent one. */
  client_customer_ref: string | null
  /** How far the identity check has come. The vendor shows `VERIFIED`; the spelling `PENDING` is a guess. */
  verification_status: 'VERIFIED' | 'PENDING' | (string & {})
  /**
   * Who checks the identity. With `client_attested` you did, and the Principal counts as verified at once. With
   *     `platform_provider` the vendor's provider does, afterwards.
   */
  verification_mode?: VerificationMode
  /** The vendor's risk class for the Principal, or null before it has one. */
  risk_tier: 'LOW' | (string & {}) | null
  /** The Programs that it is enrolled in. */
  programs?: ProgramId[]
  /** Its agents. The vendor shows only an empty list; `listPrincipalAgents` has a known shape. */
  agents?: (
    | string
    | {
        [key: string]: unknown
      }
  )[]
  /** The open check of a `platform_provider` Principal, else null. The vendor does not show its fields. */
  verification_session?: VerificationSession
  /** When it was registered. */
  created_at?: Timestamp
}

/** A Program for a Principal to join. */
export type EnrollmentRequest = {
  /** One of your Programs. */
  program_id: ProgramId
}

/** Where a Principal is enrolled. */
export type Enrollment = {
  /** The id of a Principal. */
  principal_id: PrincipalId
  /** All its Programs, the earlier ones included. */
  programs: ProgramId[]
}

/** An agent in the Client's list, where fewer fields are certain. */
export type PrincipalAgentSummary = {
  /** The id of an agent. */
  id: AgentId
  /** The Principal that it acts for. */
  principal_id?: PrincipalId
  /** The Client of that Principal. */
  client_id?: ClientId
  /** The Program that it works in. */
  program_id?: ProgramId
  /** A W3C decentralized identifier, as `did:<method>:<id>`. */
  did?: Did
  /** What people see the agent called. */
  name: string
  /** Whether an agent may act. The vendor says that agents can be revoked; the spelling `REVOKED` is a guess. */
  status: AgentStatus
  /** The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
  trust_level: TrustLevel
  /** The agent's Know Your Agent trust score, or null before it has one. The formula is not published. */
  kya_score: KyaScore
  /** When it was registered. */
  created_at?: Timestamp
}

/** All the agents of one Principal. */
export type PrincipalAgentList = {
  /** The id of a Principal. */
  principal_id: PrincipalId
  /** The agents. */
  agents: PrincipalAgentSummary[]
  /** How many there are. */
  count: number
}

/** A Principal's key to the vendor's sandbox. */
export type SandboxKey = {
  /** The id of a Principal. */
  principal_id: PrincipalId
  /** The Principal key. Store it now, since no later reply has it. */
  api_key: string
  /** The environment in which the key works. */
  env: 'sandbox' | (string & {})
  /** A note on how to use the key. */
  message: string
}

/** A three-letter ISO 3166-1 country code. */
export type CountryAlpha3 = string

/** The agent's own account of why it is paying. */
export type IntentContext = {
  /** The kind of action. */
  intent_type: 'PURCHASE' | (string & {})
  /** Names the task that the payment serves. */
  task_reference: string
  /** How the agent came to this choice, in brief. */
  reasoning_summary?: string
  /** How sure the agent is. The vendor shows a fraction, and states no range. */
  confidence?: number
  /** How many other options it weighed. */
  alternatives_considered?: number
}

/** The details of a crypto payment. The vendor names no field; these mirror a mandate's crypto lists. */
export type CryptoTransfer = {
  /** The network to send on. */
  chain?: string
  /** The token to send. */
  asset?: string
  /** The receiving address. */
  counterparty?: string
} & {
  [key: string]: unknown
}

/**
 * A payment that an agent wants to make. Name the agent by `agent_id`, `agent_did` or both. The `CRYPTO` rail needs
 * a `crypto` block.
 */
export type AuthorizationRequest = {
  /** The paying agent, by its id. */
  agent_id?: AgentId
  /** The paying agent, by its DID. */
  agent_did?: Did
  /** The sum to pay, in the currency's main unit (dollars, not cents). */
  amount: Amount
  /**
   * The currency of `amount`.
   * @default USD
   */
  currency?: Currency
  /** The four digits (MCC) by which card networks class a merchant's trade. */
  mcc?: MerchantCategoryCode
  /** What the merchant is called. */
  merchant_name?: string
  /** An id for the merchant. */
  merchant_id?: string
  /** Where the payment is made. It has three letters here, though a mandate's lists have two. */
  country?: CountryAlpha3
  /** The agent's own account of why it is paying. */
  intent_context: IntentContext
  /**
   * The way to pay.
   * @default CARD
   * @enum {string}
   */
  rail?: 'CARD' | 'CRYPTO'
  /** The details of a crypto payment. The vendor names no field; these mirror a mandate's crypto lists. */
  crypto?: CryptoTransfer
  /** Names one intended payment, so that sending it again authorizes nothing more. */
  idempotency_key?: string
} & (
  | {
      /** The paying agent, by its id. */
      agent_id: AgentId
    }
  | {
      /** The paying agent, by its DID. */
      agent_did: Did
    }
)

/** The id of a decision in the log. */
export type AuthorizationId = string

/** The verdict on a payment. `STEP_UP` asks for further confirmation before it may go ahead. */
export type Decision = 'APPROVE' | 'DECLINE' | 'STEP_UP'

/** The grounds for a verdict; empty when nothing stood out. The vendor publishes no list of them. */
export type ReasonCodes = string[]

/** What the risk checks found. */
export type RiskAssessment = {
  /** How risky the payment looks; higher is worse. */
  score: number
  /** The grounds for a verdict; empty when nothing stood out. The vendor publishes no list of them. */
  reason_codes: ReasonCodes
  /** A short code for the outcome. The vendor shows `00` on an approval. */
  condition_code: '00' | (string & {})
  /** Whether the pace of spending stood out. */
  velocity_indicator: boolean
  /** How grave the worst finding is. */
  highest_severity: 'NONE' | (string & {})
}

/** The verdict on a payment, with the figures behind it. */
export type AuthorizationResult = {
  /** The id of a decision in the log. */
  authorization_id: AuthorizationId
  /** The verdict on a payment. `STEP_UP` asks for further confirmation before it may go ahead. */
  decision: Decision
  /** The grounds for a verdict; empty when nothing stood out. The vendor publishes no list of them. */
  reason_codes: ReasonCodes
  /** The grounds in words; empty if there are none. */
  reason_detail: string
  /** The agent that asked. */
  agent_id: AgentId
  /** The mandate that the payment was held to, or null if none applied. */
  mandate_id: string | null
  /** The agent's Know Your Agent trust score, or null before it has one. The formula is not published. */
  kya_score: KyaScore
  /** The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
  trust_level: TrustLevel
  /** How risky the payment looks; higher is worse. */
  risk_score: number
  /** What the risk checks found. */
  risk_assessment: RiskAssessment
  /** The sum spent so far today, in the currency's main unit (dollars, not cents). */
  daily_amount_used: ReportedAmount
  /** The number of payments so far today. */
  daily_count_used: number
  /** Whether the request explained its intent. */
  intent_context_provided: boolean
  /** How far the intent departs from the agent's usual behaviour. */
  intent_anomaly_score: number
  /** Whether that departure tripped the anomaly gate. */
  intent_anomaly_triggered: boolean
  /** Whether a cognitive limit applies. The vendor does not define it; we read it as a tightening of caps. */
  cognitive_limit_active: boolean
  /** The factor of that limit; 1 while it is off. */
  cognitive_limit_multiplier: number
  /** The milliseconds that deciding took. */
  processing_time_ms: number
}

/** A verdict as the log keeps it. It never changes. */
export type Authorization = {
  /** The id of a decision in the log. */
  id: AuthorizationId
  /** The agent that asked. */
  agent_id: AgentId
  /** The mandate that the payment was held to, or null if none applied. */
  mandate_id: string | null
  /** The sum that it asked for, in the currency's main unit (dollars, not cents). */
  amount: ReportedAmount
  /** The currency of `amount`. */
  currency: Currency
  /** The merchant's category code, if known. */
  mcc: string | null
  /** The merchant's id, if known. */
  merchant_id: string | null
  /** The three-letter country code, if known. */
  country: string | null
  /** The verdict on a payment. `STEP_UP` asks for further confirmation before it may go ahead. */
  decision: Decision
  /** The grounds for a verdict; empty when nothing stood out. The vendor publishes no list of them. */
  reason_codes: ReasonCodes
  /** The agent's Know Your Agent trust score, or null before it has one. The formula is not published. */
  kya_score: KyaScore
  /** The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
  trust_level: TrustLevel
  /** The milliseconds that deciding took. */
  processing_time_ms: number
  /** When it was decided. */
  created_at: Timestamp
}

/** A logged verdict in a list, where fewer fields are certain. */
export type AuthorizationSummary = {
  /** The id of a decision in the log. */
  id: AuthorizationId
  /** The agent that asked. */
  agent_id?: AgentId
  /** The mandate that the payment was held to, or null if none applied. */
  mandate_id?: string | null
  /** The sum that it asked for, in the currency's main unit (dollars, not cents). */
  amount: ReportedAmount
  /** The currency of `amount`. */
  currency: Currency
  /** The merchant's category code, if known. */
  mcc?: string | null
  /** The merchant's id, if known. */
  merchant_id?: string | null
  /** The three-letter country code, if known. */
  country?: string | null
  /** The verdict on a payment. `STEP_UP` asks for further confirmation before it may go ahead. */
  decision: Decision
  /** The grounds for a verdict; empty when nothing stood out. The vendor publishes no list of them. */
  reason_codes?: ReasonCodes
  /** The agent's Know Your Agent trust score, or null before it has one. The formula is not published. */
  kya_score?: KyaScore
  /** The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
  trust_level?: TrustLevel
  /** The milliseconds that deciding took. */
  processing_time_ms?: number
  /** When it was decided. */
  created_at: Timestamp
}

/** Fetches the next page; null on the last one. */
export type NextCursor = string | null

/** One page of an agent's log, starting with the most recent. */
export type AuthorizationPage = {
  /** The verdicts on this page. */
  items: AuthorizationSummary[]
  /** Fetches the next page; null on the last one. */
  next_cursor: NextCursor
}

/** An agent in a list or after a change of status, where fewer fields are certain. */
export type AgentSummary = {
  /** The id of an agent. */
  id: AgentId
  /** A W3C decentralized identifier, as `did:<method>:<id>`. */
  did?: Did
  /** The part of `did` between its first two colons. */
  did_method?: 'key' | (string & {})
  /** What people see the agent called. */
  display_name: string
  /** The Principal that it acts for. */
  principal_id?: PrincipalId
  /** Whether an agent may act. The vendor says that agents can be revoked; the spelling `REVOKED` is a guess. */
  status: AgentStatus
  /** The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
  trust_level: TrustLevel
  /** What the agent is meant to do. */
  capabilities?: DeclaredCapability[]
  /** How many payments it has attempted. */
  total_transactions?: number
  /** The share of those that were declined, as a fraction. */
  decline_rate?: number
  /** When it was registered. */
  created_at?: Timestamp
}

/** One page of agents. */
export type AgentPage = {
  /** The agents on this page. */
  agents: AgentSummary[]
  /** How many agents match, over all pages. */
  total: number
  /** This page's number. */
  page: number
  /** The most agents that a page holds. */
  page_size: number
}

/** A kind of action that an agent can be registered for at runtime. */
export type Capability = 'PURCHASE' | 'SUBSCRIPTION' | 'REFUND_REQUEST' | 'BALANCE_INQUIRY' | 'TRANSFER'

/** The agent's public key as a JSON Web Key (RFC 7517). The vendor's Verifiable Intent feature needs one. */
export type PublicKeyJwk = {
  /** The family of the key. */
  kty: 'EC' | 'OKP' | 'RSA' | (string & {})
  /** A name for the key. */
  kid?: string
  /** The algorithm that the key is meant for. */
  alg?: string
  /** The curve of an `EC` or `OKP` key. */
  crv?: string
  /** The x coordinate of an `EC` key or the whole `OKP` key, in base64url. */
  x?: string
  /** The y coordinate of an `EC` key, in base64url. */
  y?: string
  /** The modulus of an `RSA` key, in base64url. */
  n?: string
  /** The exponent of an `RSA` key, in base64url. */
  e?: string
} & {
  [key: string]: unknown
}

/** A new agent, as its Principal describes it. `public_key_jwk` and `registration_proof` come as a pair. */
export type AgentRequest = {
  /** What people see the agent called. */
  display_name: string
  /** What the agent is meant to do. */
  capabilities: Capability[]
  /** If sent, it has to be the caller. */
  principal_id?: PrincipalId
  /** The DID of the agent. Without one, the vendor makes a `did:key`. */
  did?: Did
  /** The agent's public key as a JSON Web Key (RFC 7517). The vendor's Verifiable Intent feature needs one. */
  public_key_jwk?: PublicKeyJwk
  /** Shows that the agent holds the private half of `public_key_jwk`. Its format is not published. */
  registration_proof?: string
}

/** Software that spends on a Principal's behalf. */
export type Agent = {
  /** The id of an agent. */
  id: AgentId
  /** A W3C decentralized identifier, as `did:<method>:<id>`. */
  did?: Did
  /** The part of `did` between its first two colons. */
  did_method?: 'key' | (string & {})
  /** What people see the agent called. */
  display_name: string
  /** The Principal that it acts for. */
  principal_id?: PrincipalId
  /** Whether an agent may act. The vendor says that agents can be revoked; the spelling `REVOKED` is a guess. */
  status: AgentStatus
  /** The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
  trust_level: TrustLevel
  /** What the agent is meant to do. */
  capabilities: DeclaredCapability[]
  /** How many payments it has attempted. */
  total_transactions: number
  /** The share of those that were declined, as a fraction. */
  decline_rate: number
  /** When it was registered. */
  created_at?: Timestamp
}

/** One condition of a promotion. */
export type PromotionCriterion = {
  /** The figure that the level asks for. */
  required: number
  /** The agent's own figure, or null before it has one. */
  actual: number | null
  /** Whether the condition holds. */
  met: boolean
}

/** An agent's track record, and how near it is to the next trust level. */
export type AgentMetrics = {
  /** The id of an agent. */
  agent_id: AgentId
  /** The standing that an agent has earned. It starts as `REGISTERED`, and `TRUSTED` follows `VERIFIED`. */
  trust_level: TrustLevel
  /** How many payments it has attempted. */
  total_transactions: number
  /** How many were approved. */
  successful_transactions: number
  /** How many were declined. */
  declined_transactions: number
  /** The declined share, as a fraction. */
  decline_rate: number
  /** The share of disputes that were headed off, or null with none to count. The vendor does not define it. */
  dispute_deflection_rate: number | null
  /** Whether it qualifies for the next level. */
  trust_promotion_eligible: boolean
  /** The level that it would rise to, or null at the top. */
  next_trust_level: 'REGISTERED' | 'VERIFIED' | 'TRUSTED' | (string & {}) | null
  /** The conditions of that level, keyed by name, such as `min_successful_txns`. */
  promotion_criteria: {
    [key: string]: PromotionCriterion
  } | null
}

/** A change of an agent's status. */
export type AgentStatusRequest = {
  /** Whether an agent may act. The vendor says that agents can be revoked; the spelling `REVOKED` is a guess. */
  status: AgentStatus
  /** Why you are changing it. */
  reason: string
}

/** A sum above zero, in the currency's main unit (dollars, not cents), with two decimal places at most. */
export type TwoDecimalAmount = string | number

/** Authority that a Principal gives one of its agents. */
export type MandateRequest = {
  /** One of the caller's agents. */
  agent_id: AgentId
  /** When the authority ends. */
  valid_until: Timestamp
  /** The most for one payment, in the currency's main unit (dollars, not cents). */
  max_amount_per_transaction: TwoDecimalAmount
  /**
   * The currency of the caps.
   * @default USD
   */
  currency?: Currency
  /** The most for all payments of a day, in the currency's main unit (dollars, not cents). */
  max_daily_amount?: Amount
  /** The most for all payments of a month, in the currency's main unit (dollars, not cents). */
  max_monthly_amount?: Amount
  /** The only kinds of merchant that the agent may pay. */
  allowed_mccs?: MerchantCategoryCode[]
  /** Kinds of merchant that it may never pay. */
  blocked_mccs?: MerchantCategoryCode[]
  /** The only countries in which it may pay. */
  allowed_countries?: CountryAlpha2[]
  /** Countries in which it may never pay. */
  blocked_countries?: CountryAlpha2[]
  /** On the crypto rail, the networks that it may use. */
  allowed_chains?: string[]
  /** On the crypto rail, the tokens that it may send. */
  allowed_assets?: string[]
  /** On the crypto rail, whom it may send to. */
  allowed_counterparties?: string[]
}

/** A sum in the currency's main unit (dollars, not cents), or null where none was set. */
export type NullableAmount = number | string | null

/** An agent's authority to spend, with its limits. */
export type Mandate = {
  /** The id of a mandate. */
  id: MandateId
  /** The agent that holds it. */
  agent_id: AgentId
  /** The Principal whose money it is. */
  principal_id?: PrincipalId
  /** Whether a mandate is in force. The vendor shows `ACTIVE`; `EXPIRED` and `REVOKED` are guesses. */
  status: MandateStatus
  /** When the authority begins. */
  valid_from?: Timestamp
  /** When it ends. */
  valid_until: Timestamp
  /** The most for one payment, in the currency's main unit (dollars, not cents). */
  max_amount_per_transaction: ReportedAmount
  /** The currency of the caps. */
  currency: Currency
  /** The most for all payments of a day, in the currency's main unit (dollars, not cents). */
  max_daily_amount?: NullableAmount
  /** The most for all payments of a month, in the currency's main unit (dollars, not cents). */
  max_monthly_amount?: NullableAmount
  /** The only kinds of merchant that the agent may pay. */
  allowed_mccs?: MerchantCategoryCode[] | null
  /** Kinds of merchant that it may never pay. */
  blocked_mccs?: MerchantCategoryCode[] | null
  /** The only countries in which it may pay. */
  allowed_countries?: CountryAlpha2[] | null
  /** Countries in which it may never pay. */
  blocked_countries?: CountryAlpha2[] | null
  /** On the crypto rail, the networks that it may use. */
  allowed_chains?: string[] | null
  /** On the crypto rail, the tokens that it may send. */
  allowed_assets?: string[] | null
  /** On the crypto rail, whom it may send to. */
  allowed_counterparties?: string[] | null
  /** A SHA-256 fingerprint of the mandate. What exactly is hashed is not published. */
  mandate_hash?: MandateHash
  /** When it was made. */
  created_at?: Timestamp
}

/** A mandate in a list, where fewer fields are certain. */
export type MandateSummary = {
  /** The id of a mandate. */
  id: MandateId
  /** The agent that holds it. */
  agent_id?: AgentId
  /** The Principal whose money it is. */
  principal_id?: PrincipalId
  /** Whether a mandate is in force. The vendor shows `ACTIVE`; `EXPIRED` and `REVOKED` are guesses. */
  status: MandateStatus
  /** When the authority begins. */
  valid_from?: Timestamp
  /** When it ends. */
  valid_until?: Timestamp
  /** The most for one payment, in the currency's main unit (dollars, not cents). */
  max_amount_per_transaction: ReportedAmount
  /** The currency of the caps. */
  currency: Currency
  /** The most for all payments of a day, in the currency's main unit (dollars, not cents). */
  max_daily_amount?: NullableAmount
  /** The most for all payments of a month, in the currency's main unit (dollars, not cents). */
  max_monthly_amount?: NullableAmount
  /** The only kinds of merchant that the agent may pay. */
  allowed_mccs?: MerchantCategoryCode[] | null
  /** Kinds of merchant that it may never pay. */
  blocked_mccs?: MerchantCategoryCode[] | null
  /** The only countries in which it may pay. */
  allowed_countries?: CountryAlpha2[] | null
  /** Countries in which it may never pay. */
  blocked_countries?: CountryAlpha2[] | null
  /** On the crypto rail, the networks that it may use. */
  allowed_chains?: string[] | null
  /** On the crypto rail, the tokens that it may send. */
  allowed_assets?: string[] | null
  /** On the crypto rail, whom it may send to. */
  allowed_counterparties?: string[] | null
  /** A SHA-256 fingerprint of the mandate. What exactly is hashed is not published. */
  mandate_hash?: MandateHash
  /** When it was made. */
  created_at?: Timestamp
}

/** The mandates of one agent. */
export type MandateList = {
  /** The mandates. */
  mandates: MandateSummary[]
  /** How many there are. */
  total: number
}

/** The id of a webhook. */
export type WebhookId = string

/** Where events are posted. It has to use HTTPS and be reachable from the internet. */
export type WebhookUrl = string

/** The name of an event, or `*` for every event. */
export type EventFilter =
  | 'gate.fired'
  | 'kya.zone.red'
  | 'kya.zone.critical'
  | 'session.terminate'
  | 'authorization.decline'
  | 'trust.promotion'
  | 'step_up.created'
  | '*'

/** A webhook in a list, where fewer fields are certain. */
export type WebhookSummary = {
  /** The id of a webhook. */
  id: WebhookId
  /** Where events are posted. It has to use HTTPS and be reachable from the internet. */
  url: WebhookUrl
  /** The events that it receives. */
  event_types?: EventFilter[]
  /** Your note, if you left one. */
  description?: string | null
  /** Whether events are delivered. */
  active: boolean
  /** How many deliveries in a row have failed. */
  consecutive_failures?: number
  /**
   * When an event was last sent, if ever.
   * Format: date-time
   */
  last_delivery_at?: string | null
  /** The HTTP status of your latest answer, if any. */
  last_status_code: number | null
  /** When it was registered. */
  created_at?: Timestamp
}

/** One page of webhooks. */
export type WebhookPage = {
  /** The webhooks on this page. */
  items: WebhookSummary[]
  /** Fetches the next page; null on the last one. */
  next_cursor: NextCursor
}

/** A new webhook. */
export type WebhookRequest = {
  /** Where events are posted. It has to use HTTPS and be reachable from the internet. */
  url: WebhookUrl
  /** The events to receive. */
  event_types: EventFilter[]
  /** A note for yourself. */
  description?: string
}

/** A URL that receives events. */
export type Webhook = {
  /** The id of a webhook. */
  id: WebhookId
  /** Where events are posted. It has to use HTTPS and be reachable from the internet. */
  url: WebhookUrl
  /** The events that it receives. */
  event_types: EventFilter[]
  /** Your note, if you left one. */
  description?: string | null
  /** Whether events are delivered. */
  active: boolean
  /** How many deliveries in a row have failed. */
  consecutive_failures: number
  /**
   * When an event was last sent, if ever.
   * Format: date-time
   */
  last_delivery_at?: string | null
  /** The HTTP status of your latest answer, if any. */
  last_status_code?: number | null
  /** When it was registered. */
  created_at?: Timestamp
}

/** A new webhook and its secret. */
export type WebhookRegistration = {
  /** A URL that receives events. */
  webhook: Webhook
  /** The key of `X-Mandate-Signature`. Store it now, since no later reply has it. */
  signing_secret: string
}

/** Identifies an event. A retry has the same id, so it serves to drop repeats. */
export type EventId = string

/** When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`. */
export type EventTimestamp = string

/** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
export type TestFlag = boolean

/** The agent concerned. In a sample it is made up, and need not start with `agt_`. */
export type EventAgentId = string

/** What tripped the anomaly gate. The documented fields are those of the vendor's sample. */
export type GateFiredData = {
  /** The agent concerned. In a sample it is made up, and need not start with `agt_`. */
  agent_id?: EventAgentId
  /** The verdict on a payment. `STEP_UP` asks for further confirmation before it may go ahead. */
  decision?: Decision
  /** How unusual the agent's behaviour was. */
  anomaly_score?: number
  /** The payment on which the gate fired. */
  authorization_id?: string
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
} & {
  [key: string]: unknown
}

/** The body of `gate.fired`. */
export type GateFiredEvent = {
  /** Identifies an event. A retry has the same id, so it serves to drop repeats. */
  id: EventId
  /**
   * The event's name.
   * @constant
   */
  event: 'gate.fired'
  /** When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`. */
  timestamp: EventTimestamp
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
  /** What tripped the anomaly gate. The documented fields are those of the vendor's sample. */
  data: GateFiredData
}

/** The fall of an agent's trust score. The vendor shows no field of it. */
export type KyaZoneData = {
  /** The agent concerned. In a sample it is made up, and need not start with `agt_`. */
  agent_id?: EventAgentId
  /** The agent's Know Your Agent trust score, or null before it has one. The formula is not published. */
  kya_score?: KyaScore
  /** The zone that the score is in now. */
  zone?: string
  /** The zone that it left, if it had a score. */
  previous_zone?: string | null
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
} & {
  [key: string]: unknown
}

/** The body of `kya.zone.red`. */
export type KyaZoneRedEvent = {
  /** Identifies an event. A retry has the same id, so it serves to drop repeats. */
  id: EventId
  /**
   * The event's name.
   * @constant
   */
  event: 'kya.zone.red'
  /** When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`. */
  timestamp: EventTimestamp
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
  /** The fall of an agent's trust score. The vendor shows no field of it. */
  data: KyaZoneData
}

/** The body of `kya.zone.critical`. */
export type KyaZoneCriticalEvent = {
  /** Identifies an event. A retry has the same id, so it serves to drop repeats. */
  id: EventId
  /**
   * The event's name.
   * @constant
   */
  event: 'kya.zone.critical'
  /** When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`. */
  timestamp: EventTimestamp
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
  /** The fall of an agent's trust score. The vendor shows no field of it. */
  data: KyaZoneData
}

/** The end of an agent's session. The vendor shows no field of it. */
export type SessionTerminateData = {
  /** The agent concerned. In a sample it is made up, and need not start with `agt_`. */
  agent_id?: EventAgentId
  /** The session concerned. */
  session_id?: string
  /** Why it has to end. */
  reason?: string
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
} & {
  [key: string]: unknown
}

/** The body of `session.terminate`. */
export type SessionTerminateEvent = {
  /** Identifies an event. A retry has the same id, so it serves to drop repeats. */
  id: EventId
  /**
   * The event's name.
   * @constant
   */
  event: 'session.terminate'
  /** When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`. */
  timestamp: EventTimestamp
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
  /** The end of an agent's session. The vendor shows no field of it. */
  data: SessionTerminateData
}

/** A declined payment. The vendor shows no field of it. */
export type AuthorizationDeclineData = {
  /** The verdict's id in the log. */
  authorization_id?: string
  /** The agent concerned. In a sample it is made up, and need not start with `agt_`. */
  agent_id?: EventAgentId
  /** The mandate that it was held to, if any. */
  mandate_id?: string | null
  /** The sum that was refused, in the currency's main unit (dollars, not cents). */
  amount?: ReportedAmount
  /** An ISO 4217 currency code. */
  currency?: Currency
  /** The verdict on a payment. `STEP_UP` asks for further confirmation before it may go ahead. */
  decision?: Decision
  /** The grounds for a verdict; empty when nothing stood out. The vendor publishes no list of them. */
  reason_codes?: ReasonCodes
  /** The grounds in words. */
  reason_detail?: string
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
} & {
  [key: string]: unknown
}

/** The body of `authorization.decline`. */
export type AuthorizationDeclineEvent = {
  /** Identifies an event. A retry has the same id, so it serves to drop repeats. */
  id: EventId
  /**
   * The event's name.
   * @constant
   */
  event: 'authorization.decline'
  /** When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`. */
  timestamp: EventTimestamp
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
  /** A declined payment. The vendor shows no field of it. */
  data: AuthorizationDeclineData
}

/** An agent's rise in trust. The vendor shows no field of it. */
export type TrustPromotionData = {
  /** The agent concerned. In a sample it is made up, and need not start with `agt_`. */
  agent_id?: EventAgentId
  /** The level that it had. */
  previous_trust_level?: TrustLevel
  /** The level that it has now. */
  trust_level?: TrustLevel
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
} & {
  [key: string]: unknown
}

/** The body of `trust.promotion`. */
export type TrustPromotionEvent = {
  /** Identifies an event. A retry has the same id, so it serves to drop repeats. */
  id: EventId
  /**
   * The event's name.
   * @constant
   */
  event: 'trust.promotion'
  /** When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`. */
  timestamp: EventTimestamp
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
  /** An agent's rise in trust. The vendor shows no field of it. */
  data: TrustPromotionData
}

/** A payment that waits for confirmation. The vendor shows no field of it. */
export type StepUpCreatedData = {
  /** The verdict's id in the log. */
  authorization_id?: string
  /** The agent concerned. In a sample it is made up, and need not start with `agt_`. */
  agent_id?: EventAgentId
  /** The sum to confirm, in the currency's main unit (dollars, not cents). */
  amount?: ReportedAmount
  /** An ISO 4217 currency code. */
  currency?: Currency
  /** The grounds for a verdict; empty when nothing stood out. The vendor publishes no list of them. */
  reason_codes?: ReasonCodes
  /** How the Principal is asked. */
  method?: 'sms' | 'email' | (string & {}) | null
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
} & {
  [key: string]: unknown
}

/** The body of `step_up.created`. */
export type StepUpCreatedEvent = {
  /** Identifies an event. A retry has the same id, so it serves to drop repeats. */
  id: EventId
  /**
   * The event's name.
   * @constant
   */
  event: 'step_up.created'
  /** When the event happened, in RFC 3339. It may have microseconds, and `+00:00` in place of `Z`. */
  timestamp: EventTimestamp
  /** True in what `sendTestEvent` sends. The vendor does not say whether it sits in `data` or beside it. */
  test?: TestFlag
  /** A payment that waits for confirmation. The vendor shows no field of it. */
  data: StepUpCreatedData
}

/** The body of any event. `event` tells which. */
export type AnyEvent =
  | GateFiredEvent
  | KyaZoneRedEvent
  | KyaZoneCriticalEvent
  | SessionTerminateEvent
  | AuthorizationDeclineEvent
  | TrustPromotionEvent
  | StepUpCreatedEvent

/** The name of an event. */
export type EventType =
  | 'gate.fired'
  | 'kya.zone.red'
  | 'kya.zone.critical'
  | 'session.terminate'
  | 'authorization.decline'
  | 'trust.promotion'
  | 'step_up.created'

/** One event, explained. */
export type EventTypeInfo = {
  /** The name of an event. */
  type: EventType
  /** When it is sent. */
  description: string
  /** Made-up details of such an event, without the envelope of a delivery. */
  sample_payload: {
    [key: string]: unknown
  }
}

/** The events that a webhook can receive. */
export type EventTypeList = {
  /** One entry for each event. */
  event_types: EventTypeInfo[]
  /** A note on subscribing with `*`. */
  wildcard: string
}

/** Changes to a webhook. What you leave out stays as it is; leaving out everything gets a 400. */
export type WebhookUpdateRequest = {
  /** Where events are posted. It has to use HTTPS and be reachable from the internet. */
  url?: WebhookUrl
  /** The events to receive from now on, in place of the earlier list. */
  event_types?: EventFilter[]
  /** Switches delivery on or off. Switching it on zeroes `consecutive_failures`. */
  active?: boolean
  /** A note for yourself. */
  description?: string
}

/** Confirms that a test event went out. */
export type TestEventReceipt = {
  /** What became of the event. */
  status: 'sent' | (string & {})
  /** The name of an event. */
  event_type: EventType
  /** The same in words. */
  message: string
}

/** Thresholds by name. The vendor has more than it lists, and any of them may be absent. */
export type Thresholds = {
  /** The score at which a payment gets `STEP_UP`. */
  authorize_step_up_threshold?: number
  /** The risk score at which a payment is declined outright. */
  risk_score_hard_decline?: number
  /** The trust score at which the green zone starts. */
  cts_green_threshold?: number
  /** The boundary of the amber zone. */
  cts_amber_threshold?: number
  /** The boundary of the red zone. */
  cts_red_threshold?: number
  /** The approved payments that `VERIFIED` asks for. */
  verified_min_successful_txns?: number
  /** The approved payments that `TRUSTED` asks for. */
  trusted_min_successful_txns?: number
} & {
  [key: string]: unknown
}

/** The thresholds in force, and where they come from. */
export type ThresholdSettings = {
  /** What applies: your value where you set one, else the platform's. */
  thresholds: Thresholds
  /** The values that you set. */
  overrides: Thresholds
  /** What would apply without them. */
  platform_defaults: Thresholds
}

/**
 * The thresholds to change. Null takes one back to the platform's value; an empty object gets a 400. The vendor
 * names only some thresholds, so others are allowed, and it states no ranges.
 */
export type ThresholdsRequest = {
  /** The score at which a payment gets `STEP_UP`. */
  authorize_step_up_threshold?: number | null
  /** The risk score at which a payment is declined outright. */
  risk_score_hard_decline?: number | null
  /** The trust score at which the green zone starts. It has to lie above amber's. */
  cts_green_threshold?: number | null
  /** The boundary of the amber zone, between green's and red's. The field's name is a guess. */
  cts_amber_threshold?: number | null
  /** The boundary of the red zone, below amber's. The field's name is a guess. */
  cts_red_threshold?: number | null
  /** The approved payments that `VERIFIED` asks for. */
  verified_min_successful_txns?: number | null
  /** The approved payments that `TRUSTED` asks for. The field's name is a guess. */
  trusted_min_successful_txns?: number | null
} & {
  [key: string]: unknown
}

/** Confirms a change of thresholds. */
export type ThresholdsUpdate = {
  /** What was done. */
  status: 'updated' | (string & {})
  /** The names of the thresholds that changed. */
  fields_changed: string[]
  /** What applies now. */
  effective_thresholds: Thresholds
}

/** Confirms that no override is left. */
export type ThresholdsReset = {
  /** What was done. */
  status: 'reset' | (string & {})
  /** The same in words. */
  message: string
}

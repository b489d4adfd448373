import type {
  Decision,
  EventFilter,
  MandateRail,
  PrincipalKind,
  StepUpContact,
  VerificationMode,
} from '../../../generated/mandate/stock/schemas.js'
import type { Money } from './money.js'

export const AGENT_STATUSES = ['ACTIVE', 'SUSPENDED', 'REVOKED'] as const

export type TrustLevel = 'REGISTERED' | 'VERIFIED' | 'TRUSTED'

export interface Stamp {
  id: string
  /** Increases with each new row. A cursor holds this number, so it still works after its row is deleted. */
  sequence: number
  createdAt: number
}

export interface StoredClient extends Stamp {
  live: boolean
}

/** An API key or a bearer token. */
export interface StoredCredential {
  /** The credential itself. */
  id: string
  scheme: 'clientKey' | 'principalKey' | 'accessToken'
  /** Null for a Principal's key. */
  clientId: string | null
  /** Null for a Client's key. */
  principalId: string | null
}

export interface StoredProgram extends Stamp {
  clientId: string
}

export interface StoredPrincipal extends Stamp {
  clientId: string
  kind: PrincipalKind
  customerRef: string | null
  programIds: string[]
  verificationMode: VerificationMode
  verificationStatus: 'VERIFIED' | 'PENDING' | 'REJECTED'
  verificationSessionId: string | null
  stepUpMethod: StepUpContact['method'] | null
  thresholdOverrides: Readonly<Record<string, number>>
}

/** Each runs from 0 to 1. The vendor does not publish its formulas, so only a control changes them. */
export interface Scores {
  /** Trust: higher is better. Null for an agent that has no score yet. */
  kya: number | null
  risk: number
  anomaly: number
}

export interface StoredAgent extends Stamp {
  principalId: string
  clientId: string
  programId: string
  did: string
  name: string
  capabilities: string[]
  status: (typeof AGENT_STATUSES)[number]
  trustLevel: TrustLevel
  scores: Scores
  /** Running totals, so that the metrics need not read every authorization. */
  verdicts: Record<Decision, number>
}

export interface ListRule {
  allowed?: string[] | undefined
  blocked?: string[] | undefined
}

/** What a mandate permits, whichever operation created it. */
export interface Terms extends Record<MandateRail, boolean> {
  currency: string
  perTransaction: Money
  perDay: Money | null
  perMonth: Money | null
  perTransfer: Money | null
  lists: Partial<Record<'mcc' | 'country' | 'chain' | 'asset' | 'counterparty', ListRule>>
  validUntil: number
}

/** The approved payments of one calendar day or month. */
export interface Tally {
  period: string
  amount: Money
  count: number
}

export interface StoredMandate extends Stamp, Terms {
  agentId: string
  principalId: string
  programId: string
  status: 'ACTIVE' | 'EXPIRED' | 'REVOKED'
  hash: string
  /** The latest day and month that had an approved payment. */
  spent: { day?: Tally; month?: Tally }
}

export interface StoredAuthorization extends Stamp {
  agentId: string
  principalId: string
  mandateId: string | null
  amount: Money
  currency: string
  mcc: string | null
  merchantId: string | null
  country: string | null
  decision: Decision
  reasonCodes: string[]
  kyaScore: number | null
  trustLevel: TrustLevel
  processingMs: number
}

export interface StoredWebhook extends Stamp {
  principalId: string
  url: string
  eventTypes: EventFilter[]
  description: string | null
  secret: string
  active: boolean
  consecutiveFailures: number
  lastAttempt: { at: number; status: number | null } | null
}

import type {
  Agent,
  Authorization,
  Mandate,
  MandateGrant,
  PrincipalAgent,
  RegisteredPrincipal,
  Webhook,
} from '../../../generated/mandate/stock/schemas.js'
import { timestamp } from '../core/clock.js'
import type { StoredAgent, StoredAuthorization, StoredMandate, StoredPrincipal, StoredWebhook } from './entities.js'
import { toAmount } from './money.js'

/** Leaves out `agents`, which the vendor sends only on registration, as an empty list. */
export function toPrincipal(principal: StoredPrincipal): Omit<RegisteredPrincipal, 'agents'> {
  const { verificationSessionId: sessionId, verificationStatus: status } = principal
  return {
    id: principal.id,
    client_id: principal.clientId,
    principal_kind: principal.kind,
    client_customer_ref: principal.customerRef,
    verification_status: status,
    verification_mode: principal.verificationMode,
    risk_tier: 'LOW',
    programs: [...principal.programIds],
    verification_session:
      sessionId && status === 'PENDING'
        ? { id: sessionId, url: `https://verify.example.com/${sessionId}`, status }
        : null,
    created_at: timestamp(principal.createdAt),
  }
}

// Extended with Object.assign: on Node 20, fields that follow a spread are many times slower.
function commonAgentFields(agent: StoredAgent) {
  const { id, did, status } = agent
  const created_at = timestamp(agent.createdAt)
  return { id, did, principal_id: agent.principalId, status, trust_level: agent.trustLevel, created_at }
}

/** As the onboarding operations show it. */
export function toPrincipalAgent(agent: StoredAgent): PrincipalAgent {
  return Object.assign(commonAgentFields(agent), {
    client_id: agent.clientId,
    program_id: agent.programId,
    name: agent.name,
    kya_score: agent.scores.kya,
  })
}

/** As the runtime operations show it. */
export function toAgent(agent: StoredAgent): Agent {
  return Object.assign(commonAgentFields(agent), {
    did_method: agent.did.split(':', 2)[1],
    display_name: agent.name,
    capabilities: agent.capabilities,
    ...toTrackRecord(agent),
  })
}

export function toTrackRecord({ verdicts }: StoredAgent): Pick<Agent, 'total_transactions' | 'decline_rate'> {
  const total = verdicts.APPROVE + verdicts.DECLINE + verdicts.STEP_UP
  return { total_transactions: total, decline_rate: total && Number((verdicts.DECLINE / total).toFixed(4)) }
}

function commonMandateFields(mandate: StoredMandate) {
  return {
    id: mandate.id,
    agent_id: mandate.agentId,
    status: mandate.status,
    mandate_hash: mandate.hash,
    valid_until: timestamp(mandate.validUntil),
    created_at: timestamp(mandate.createdAt),
  }
}

/** As the onboarding operations show it, where a daily cap is required. */
export function toGrant(mandate: StoredMandate & { perDay: bigint }): MandateGrant {
  return Object.assign(commonMandateFields(mandate), {
    program_id: mandate.programId,
    rails: (['card', 'crypto'] as const).filter((rail) => mandate[rail]),
    limits: {
      max_amount_per_transaction: toAmount(mandate.perTransaction),
      max_daily_amount: toAmount(mandate.perDay),
      currency: mandate.currency,
    },
  })
}

/** As the runtime operations show it. */
export function toMandate(mandate: StoredMandate): Mandate {
  const { mcc, country, chain, asset, counterparty } = mandate.lists
  return Object.assign(commonMandateFields(mandate), {
    principal_id: mandate.principalId,
    valid_from: timestamp(mandate.createdAt),
    currency: mandate.currency,
    max_amount_per_transaction: toAmount(mandate.perTransaction),
    max_daily_amount: toAmount(mandate.perDay),
    max_monthly_amount: toAmount(mandate.perMonth),
    allowed_mccs: mcc?.allowed ?? null,
    blocked_mccs: mcc?.blocked ?? null,
    allowed_countries: country?.allowed ?? null,
    blocked_countries: country?.blocked ?? null,
    allowed_chains: chain?.allowed ?? null,
    allowed_assets: asset?.allowed ?? null,
    allowed_counterparties: counterparty?.allowed ?? null,
  })
}

export function toAuthorization(entry: StoredAuthorization): Authorization {
  return {
    id: entry.id,
    agent_id: entry.agentId,
    mandate_id: entry.mandateId,
    amount: toAmount(entry.amount),
    currency: entry.currency,
    mcc: entry.mcc,
    merchant_id: entry.merchantId,
    country: entry.country,
    decision: entry.decision,
    reason_codes: entry.reasonCodes,
    kya_score: entry.kyaScore,
    trust_level: entry.trustLevel,
    processing_time_ms: entry.processingMs,
    created_at: timestamp(entry.createdAt),
  }
}

export function toWebhook(webhook: StoredWebhook) {
  const { id, url, description, active, lastAttempt } = webhook
  return {
    id,
    url,
    event_types: webhook.eventTypes,
    description,
    active,
    consecutive_failures: webhook.consecutiveFailures,
    last_delivery_at: lastAttempt && timestamp(lastAttempt.at),
    last_status_code: lastAttempt?.status ?? null,
    created_at: timestamp(webhook.createdAt),
  } satisfies Webhook
}

import type { AuthorizationRequest, AuthorizationResult, Decision } from '../../../generated/mandate/stock/schemas.js'
import { toAlpha2 } from './countries.js'
import { type Case, decide, decisionFor, type Payment, type Verdict } from './decision.js'
import type { Stamp, StoredAgent, StoredAuthorization, StoredMandate } from './entities.js'
import { invalid, notFound } from './errors.js'
import { emit } from './events.js'
import { parseMoney, toAmount } from './money.js'
import { cursorPage } from './paging.js'
import { toAuthorization } from './serializers.js'
import { book, spentIn } from './spending.js'
import { type Handlers, newStamp, type PrincipalCaller, type State } from './state.js'
import { find, findForPrincipal } from './tenancy.js'
import { thresholdsOf } from './thresholds.js'
import { nextPromotion, promote } from './trust.js'

type PaymentRequest = Omit<AuthorizationRequest, 'intent_context'> & { currency: string }

// The vendor shows only the values of an approval. The other codes are those that ISO 8583 has for the same outcomes.
const CONDITION_CODES: Record<Decision, string> = { APPROVE: '00', STEP_UP: '1A', DECLINE: '05' }
const SEVERITIES: Record<Decision, string> = { APPROVE: 'NONE', STEP_UP: 'MEDIUM', DECLINE: 'HIGH' }

export const authorizationHandlers = (state: State) =>
  ({
    authorizeTransaction: ({ body, caller }) => authorize(state, findPayer(state, caller, body), body),

    getAuthorization: ({ params, caller }) =>
      toAuthorization(findForPrincipal(caller, state.authorizations, params.authorization_id)),

    listAgentAuthorizations({ params, caller }) {
      const { id: agentId } = findForPrincipal(caller, state.agents, params.agent_id)
      return cursorPage(state.authorizations.where({ agentId }), params, toAuthorization)
    },
  }) satisfies Partial<Handlers>

/** Decides and books without an `await` in between, so concurrent payments cannot together exceed a limit. */
export function authorize(
  state: State,
  agent: StoredAgent,
  request: PaymentRequest,
  stamp?: Stamp,
): AuthorizationResult {
  const started = performance.now()
  const payment = readPayment(request, stamp?.createdAt ?? state.clock.now())
  const principal = find(state.principals, agent.principalId)
  const mandate = chooseMandate(state, agent, payment)
  const facts = { payment, principal, agent, mandate, thresholds: thresholdsOf(principal) }
  const verdict = decide(facts)
  const { decision } = verdict
  // Uses the totals from before this payment, so that the metrics show an agent as eligible before its promotion.
  const promotion = nextPromotion(agent, facts.thresholds)

  if (mandate && decision === 'APPROVE') book(mandate, payment.amount, payment.at)
  agent.verdicts[decision]++
  const entry = state.authorizations.insert({
    ...(stamp ?? newStamp(state, 'auth')),
    createdAt: payment.at,
    agentId: agent.id,
    principalId: principal.id,
    mandateId: mandate?.id ?? null,
    amount: payment.amount,
    currency: payment.currency,
    mcc: request.mcc ?? null,
    merchantId: request.merchant_id ?? null,
    country: request.country ?? null,
    decision,
    reasonCodes: verdict.reasons.map(({ code }) => code),
    kyaScore: agent.scores.kya,
    trustLevel: agent.trustLevel,
    processingMs: Number((performance.now() - started).toFixed(2)),
  })

  const result = toResult(entry, facts, verdict)
  announce(state, facts, result)
  if (decision === 'APPROVE' && promotion?.criterion.met) promote(state, agent, promotion.level)
  return result
}

function findPayer(state: State, caller: PrincipalCaller, { agent_id, agent_did: did }: PaymentRequest): StoredAgent {
  const id = agent_id ?? state.agents.where({ did }).oldest(1)[0]?.id
  if (id === undefined) throw notFound('No agent has this DID.')
  const agent = findForPrincipal(caller, state.agents, id)
  if (did !== undefined && did !== agent.did) throw invalid('agent_id and agent_did name different agents.')
  return agent
}

function readPayment({ amount, currency, rail, mcc, country, crypto }: PaymentRequest, at: number): Payment {
  const { chain, asset, counterparty } = (rail === 'CRYPTO' && crypto) || {}
  return {
    at,
    amount: parseMoney('amount', amount),
    currency,
    rail: rail === 'CRYPTO' ? 'crypto' : 'card',
    mcc,
    country: country && toAlpha2(country),
    chain,
    asset,
    counterparty,
  }
}

/** The newest active mandate for the payment's rail and currency or, to explain the decline, the nearest miss. */
function chooseMandate({ mandates }: State, { id: agentId }: StoredAgent, payment: Payment): StoredMandate | undefined {
  const active = { agentId, status: 'ACTIVE' } as const
  const onRail = { ...active, [payment.rail]: true }
  for (const filter of [{ ...onRail, currency: payment.currency }, onRail, active, { agentId }]) {
    const [mandate] = mandates.where(filter).newest(1)
    if (mandate) return mandate
  }
  return undefined
}

function toResult(entry: StoredAuthorization, { agent, mandate }: Case, verdict: Verdict): AuthorizationResult {
  const today = mandate && spentIn('day', mandate, entry.createdAt)
  return {
    authorization_id: entry.id,
    decision: entry.decision,
    reason_codes: entry.reasonCodes,
    reason_detail: verdict.reasons.map(({ detail }) => detail).join(' '),
    agent_id: entry.agentId,
    mandate_id: entry.mandateId,
    kya_score: entry.kyaScore,
    trust_level: entry.trustLevel,
    risk_score: agent.scores.risk,
    risk_assessment: {
      score: agent.scores.risk,
      reason_codes: verdict.riskReasons.map(({ code }) => code),
      condition_code: CONDITION_CODES[entry.decision],
      velocity_indicator: verdict.exceedsVelocity,
      highest_severity: SEVERITIES[decisionFor(verdict.riskReasons)],
    },
    daily_amount_used: toAmount(today?.amount ?? 0n),
    daily_count_used: today?.count ?? 0,
    intent_context_provided: true,
    intent_anomaly_score: agent.scores.anomaly,
    intent_anomaly_triggered: verdict.gateFired,
    cognitive_limit_active: verdict.limitMultiplier < 1,
    cognitive_limit_multiplier: verdict.limitMultiplier,
    processing_time_ms: entry.processingMs,
  }
}

function announce(state: State, { principal, payment }: Case, result: AuthorizationResult): void {
  const { authorization_id, agent_id, mandate_id, decision, reason_codes, reason_detail } = result
  if (result.intent_anomaly_triggered) {
    const anomaly_score = result.intent_anomaly_score
    emit(state, principal.id, 'gate.fired', { authorization_id, agent_id, decision, anomaly_score })
  }
  const { currency } = payment
  const stopped = { authorization_id, agent_id, amount: toAmount(payment.amount), currency, reason_codes }
  if (decision === 'STEP_UP')
    emit(state, principal.id, 'step_up.created', { ...stopped, method: principal.stepUpMethod })
  if (decision === 'DECLINE') {
    emit(state, principal.id, 'authorization.decline', { ...stopped, mandate_id, decision, reason_detail })
  }
}

import type { Decision, MandateRail } from '../../../generated/mandate/stock/schemas.js'
import type { Scores, StoredAgent, StoredMandate, StoredPrincipal, Terms } from './entities.js'
import { formatMoney, type Money } from './money.js'
import { spentIn } from './spending.js'
import type { Thresholds } from './thresholds.js'
import { zoneOf } from './trust.js'

type ListName = keyof Terms['lists']

/** `country` has two letters here, as in a mandate. */
export interface Payment extends Record<ListName, string | undefined> {
  amount: Money
  currency: string
  rail: MandateRail
  at: number
}

export interface Case {
  payment: Payment
  principal: StoredPrincipal
  agent: StoredAgent
  mandate: StoredMandate | undefined
  thresholds: Thresholds
}

export interface Reason {
  code: string
  outcome: Exclude<Decision, 'APPROVE'>
  detail: string
}

export interface Verdict {
  decision: Decision
  /** Every reason that applies, not only the first. */
  reasons: Reason[]
  /** The reasons that come from the agent's scores. */
  riskReasons: Reason[]
  gateFired: boolean
  exceedsVelocity: boolean
  /** The factor by which the cap on one payment was tightened. */
  limitMultiplier: number
}

/** By rail, the allow lists for which a payment must give a value. Other lists apply only if it gives one. */
const REQUIRED_LISTS: Record<MandateRail, ListName[]> = {
  card: ['mcc', 'country'],
  crypto: ['chain', 'asset', 'counterparty'],
}
const LISTS = Object.values(REQUIRED_LISTS).flat()

/** Decides a payment by the sandbox's own rule, without changing any state. */
export function decide({ payment, principal, agent, mandate, thresholds }: Case): Verdict {
  const zone = zoneOf(agent.scores, thresholds)
  const limitDivisor = zone === null || zone === 'GREEN' ? 1n : 2n
  const riskReasons = [...checkScores(agent.scores, thresholds)]
  const reasons = [...checkStanding(principal, agent), ...checkMandate(mandate, payment, limitDivisor), ...riskReasons]
  const has = (code: string): boolean => reasons.some((reason) => reason.code === code)
  return {
    decision: decisionFor(reasons),
    reasons,
    riskReasons,
    gateFired: has('INTENT_ANOMALY'),
    exceedsVelocity: has('DAILY_LIMIT_EXCEEDED') || has('MONTHLY_LIMIT_EXCEEDED'),
    limitMultiplier: 1 / Number(limitDivisor),
  }
}

export function decisionFor(reasons: readonly Reason[]): Decision {
  if (reasons.length === 0) return 'APPROVE'
  return reasons.some(({ outcome }) => outcome === 'DECLINE') ? 'DECLINE' : 'STEP_UP'
}

function* checkStanding({ verificationStatus }: StoredPrincipal, { status }: StoredAgent): Iterable<Reason> {
  if (verificationStatus !== 'VERIFIED') yield decline('PRINCIPAL_NOT_VERIFIED', 'The Principal is not verified.')
  if (status !== 'ACTIVE') yield decline(`AGENT_${status}`, `The agent is ${status.toLowerCase()}.`)
}

function* checkMandate(mandate: StoredMandate | undefined, payment: Payment, limitDivisor: bigint): Iterable<Reason> {
  if (!mandate) {
    yield decline('NO_MANDATE', 'The agent has no mandate.')
  } else if (mandate.status === 'REVOKED') {
    yield decline('MANDATE_REVOKED', 'The mandate was revoked.')
  } else if (payment.at >= mandate.validUntil) {
    // Checks the time instead of the status, since the timer that sets the status can be late.
    yield decline('MANDATE_EXPIRED', 'The mandate has expired.')
  } else if (!mandate[payment.rail]) {
    yield decline('RAIL_NOT_ALLOWED', `The mandate does not cover the ${payment.rail} rail.`)
  } else if (mandate.currency !== payment.currency) {
    yield decline('CURRENCY_MISMATCH', `The mandate is in ${mandate.currency}.`)
  } else {
    yield* checkCaps(mandate, payment, limitDivisor)
    yield* checkLists(mandate, payment)
  }
}

function* checkCaps(mandate: StoredMandate, { amount, rail, at }: Payment, limitDivisor: bigint): Iterable<Reason> {
  const caps = [
    ['TRANSACTION', mandate.perTransaction / limitDivisor, 0n],
    ['TRANSFER', rail === 'crypto' ? mandate.perTransfer : null, 0n],
    ['DAILY', mandate.perDay, spentIn('day', mandate, at).amount],
    ['MONTHLY', mandate.perMonth, spentIn('month', mandate, at).amount],
  ] as const
  for (const [name, cap, spent] of caps) {
    if (cap === null || spent + amount <= cap) continue
    const room = `${formatMoney(cap - spent)} ${mandate.currency}`
    yield decline(`${name}_LIMIT_EXCEEDED`, `The ${name.toLowerCase()} limit leaves room for ${room}.`)
  }
}

function* checkLists({ lists }: StoredMandate, payment: Payment): Iterable<Reason> {
  for (const name of LISTS) {
    const { allowed = [], blocked = [] } = lists[name] ?? {}
    const value = payment[name]
    const isAllowed = value === undefined ? !REQUIRED_LISTS[payment.rail].includes(name) : allowed.includes(value)
    if (value !== undefined && blocked.includes(value)) {
      yield decline(`${name.toUpperCase()}_BLOCKED`, `The mandate blocks this ${name}.`)
    } else if (allowed.length > 0 && !isAllowed) {
      yield decline(`${name.toUpperCase()}_NOT_ALLOWED`, `The payment names no ${name} that the mandate allows.`)
    }
  }
}

function* checkScores(scores: Scores, thresholds: Thresholds): Iterable<Reason> {
  const { authorize_step_up_threshold: stepUpFrom, risk_score_hard_decline: declineFrom } = thresholds
  const zone = zoneOf(scores, thresholds)
  if (zone === 'CRITICAL') yield decline('KYA_ZONE_CRITICAL', 'The trust score is critical.')
  if (zone === 'RED') yield stepUp('KYA_ZONE_RED', 'The trust score is in the red zone.')
  if (scores.risk >= declineFrom) yield decline('RISK_TOO_HIGH', 'The risk score is too high.')
  else if (scores.risk >= stepUpFrom) yield stepUp('RISK_ELEVATED', 'The risk score calls for confirmation.')
  if (scores.anomaly >= stepUpFrom) yield stepUp('INTENT_ANOMALY', 'The agent is acting unlike itself.')
}

function decline(code: string, detail: string): Reason {
  return { code, outcome: 'DECLINE', detail }
}

function stepUp(code: string, detail: string): Reason {
  return { code, outcome: 'STEP_UP', detail }
}

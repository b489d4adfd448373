import type { PromotionCriterion } from '../../../generated/mandate/stock/schemas.js'
import type { Scores, StoredAgent, TrustLevel } from './entities.js'
import { emit } from './events.js'
import { newId, type State } from './state.js'
import { find } from './tenancy.js'
import { type Thresholds, thresholdsOf } from './thresholds.js'

export type Zone = 'GREEN' | 'AMBER' | 'RED' | 'CRITICAL'

const PROMOTIONS: Partial<Record<TrustLevel, { level: TrustLevel; threshold: keyof Thresholds }>> = {
  REGISTERED: { level: 'VERIFIED', threshold: 'verified_min_successful_txns' },
  VERIFIED: { level: 'TRUSTED', threshold: 'trusted_min_successful_txns' },
}

/** An agent without a score is in no zone. */
export function zoneOf({ kya }: Scores, thresholds: Thresholds): Zone | null {
  if (kya === null) return null
  if (kya >= thresholds.cts_green_threshold) return 'GREEN'
  if (kya >= thresholds.cts_amber_threshold) return 'AMBER'
  return kya >= thresholds.cts_red_threshold ? 'RED' : 'CRITICAL'
}

/** Changes the scores that are given, and announces a fall into the red or the critical zone. */
export function setScores(state: State, agent: StoredAgent, changes: Partial<Scores>): void {
  const { id: agent_id, principalId, scores: earlier } = agent
  const { kya = earlier.kya, risk = earlier.risk, anomaly = earlier.anomaly } = changes
  state.agents.update(agent, { scores: { kya, risk, anomaly } })

  const thresholds = thresholdsOf(find(state.principals, principalId))
  const [from, to] = [zoneOf(earlier, thresholds), zoneOf(agent.scores, thresholds)]
  if (from === to || from === 'CRITICAL') return
  if (to !== 'RED' && to !== 'CRITICAL') return
  const fall = { agent_id, kya_score: kya, zone: to, previous_zone: from }
  if (to === 'RED') return emit(state, principalId, 'kya.zone.red', fall)
  emit(state, principalId, 'kya.zone.critical', fall)
  const reason = 'The trust score is critical.'
  emit(state, principalId, 'session.terminate', { agent_id, session_id: newId(state, 'ses'), reason })
}

/** Undefined at the top level. */
export function nextPromotion(
  { trustLevel, verdicts }: StoredAgent,
  thresholds: Thresholds,
): { level: TrustLevel; criterion: PromotionCriterion } | undefined {
  const next = PROMOTIONS[trustLevel]
  if (!next) return undefined
  const [required, actual] = [thresholds[next.threshold], verdicts.APPROVE]
  return { level: next.level, criterion: { required, actual, met: actual >= required } }
}

export function promote(state: State, agent: StoredAgent, level: TrustLevel): void {
  const rise = { agent_id: agent.id, previous_trust_level: agent.trustLevel, trust_level: level }
  state.agents.update(agent, { trustLevel: level })
  emit(state, agent.principalId, 'trust.promotion', rise)
}

import type { Events } from '../../../generated/mandate/stock/methods.js'

const agent_id = 'agt_sample'
const payment = { authorization_id: 'auth_sample', agent_id, amount: 640, currency: 'USD' }

/** When the sandbox sends each event, and the made-up details that a test event carries. */
export const EVENT_CATALOG: { [Type in keyof Events]: { description: string; sample: Events[Type]['data'] } } = {
  'gate.fired': {
    description: 'An agent asked to pay while it was acting unlike itself.',
    sample: { agent_id, authorization_id: payment.authorization_id, decision: 'STEP_UP', anomaly_score: 0.71 },
  },
  'kya.zone.red': {
    description: "An agent's trust score fell into the red zone.",
    sample: { agent_id, kya_score: 0.38, zone: 'RED', previous_zone: 'AMBER' },
  },
  'kya.zone.critical': {
    description: "An agent's trust score fell into the critical zone.",
    sample: { agent_id, kya_score: 0.14, zone: 'CRITICAL', previous_zone: 'RED' },
  },
  'session.terminate': {
    description: "An agent's session has to end.",
    sample: { agent_id, session_id: 'ses_sample', reason: 'The trust score is critical.' },
  },
  'authorization.decline': {
    description: 'A payment was declined.',
    sample: {
      ...payment,
      mandate_id: 'mnd_sample',
      decision: 'DECLINE',
      reason_codes: ['TRANSACTION_LIMIT_EXCEEDED'],
      reason_detail: 'The transaction limit leaves room for 250 USD.',
    },
  },
  'trust.promotion': {
    description: 'An agent rose to a higher trust level.',
    sample: { agent_id, previous_trust_level: 'REGISTERED', trust_level: 'VERIFIED' },
  },
  'step_up.created': {
    description: 'A payment waits for confirmation.',
    sample: { ...payment, reason_codes: ['RISK_ELEVATED'], method: 'email' },
  },
}

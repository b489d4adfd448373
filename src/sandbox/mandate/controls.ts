import * as v from 'valibot'
import type { Agent, Mandate, Principal } from '../../../generated/mandate/stock/schemas.js'
import { UsageError } from '../../errors.js'
import { control, type Declared } from '../core/controls.js'
import { issueAccessToken, issueClientKey, issuePrincipalKey } from './credentials.js'
import type { Scores } from './entities.js'
import { SEEDED_IDS } from './seed.js'
import { toAgent, toMandate, toPrincipal } from './serializers.js'
import { newStamp, type State } from './state.js'
import { find } from './tenancy.js'
import { thresholdsOf } from './thresholds.js'
import { nextPromotion, promote, setScores } from './trust.js'

type VerificationOutcome = 'VERIFIED' | 'REJECTED'

export type MandateControls = {
  /** Gives the ids of what the sandbox starts with. The Principal is enrolled in the first Program only. */
  getSeed: () => typeof SEEDED_IDS
  /** Another name for `getSeed`. */
  getSeededIds: () => typeof SEEDED_IDS
  /** Sets some of an agent's scores, each from 0 to 1, and gives all three. They decide its later payments. */
  setScores: (agentId: string, scores: Partial<Scores>) => Scores
  /** Raises an agent by one trust level, whatever its record. */
  promoteAgent: (agentId: string) => Agent
  /** Ends a pending Principal's identity check, by default as `VERIFIED`. */
  completeVerification: (principalId: string, outcome?: VerificationOutcome) => Principal
  /** Withdraws an active mandate. */
  revokeMandate: (mandateId: string) => Mandate
  /** Makes another Client, with one Program. Its keys are test keys unless `live` is true. */
  addClient: (options?: { live?: boolean }) => { clientId: string; clientKey: string; programId: string }
  /** Gives a Client, by default the seeded one, another Program. */
  addProgram: (clientId?: string) => { programId: string }
  /** Makes a Principal key, live or test as its Client is. No operation makes a live one. */
  issuePrincipalKey: (principalId: string) => { principalKey: string }
  /** Makes a bearer token that acts as this Principal at runtime, and as its Client in onboarding. */
  issueAccessToken: (principalId: string) => { accessToken: string }
  /** Revokes a key or a token at once. */
  revokeCredential: (credential: string) => void
}

const text = v.string()
const score = v.pipe(v.number(), v.minValue(0), v.maxValue(1))
const scores = v.partial(v.strictObject({ kya: v.nullable(score), risk: score, anomaly: score }))

export function createControls(state: State): Declared<MandateControls> {
  const { agents, clients, mandates, principals, programs } = state
  const addProgram = (clientId: string): string => programs.insert({ ...newStamp(state, 'prg'), clientId }).id

  return {
    getSeededIds: control([], () => SEEDED_IDS),
    getSeed: control([], () => SEEDED_IDS),
    setScores: control([{ agentId: text }, { scores }], (agentId, changes) => {
      const agent = find(agents, agentId)
      setScores(state, agent, changes)
      return agent.scores
    }),
    promoteAgent: control([{ agentId: text }], (agentId) => {
      const agent = find(agents, agentId)
      const promotion = nextPromotion(agent, thresholdsOf(find(principals, agent.principalId)))
      if (!promotion) throw new UsageError(`${agentId} is at the top level already.`)
      promote(state, agent, promotion.level)
      return toAgent(agent)
    }),
    completeVerification: control(
      [{ principalId: text }, { outcome: v.optional(v.picklist(['VERIFIED', 'REJECTED'])) }],
      (principalId, outcome) => {
        const principal = find(principals, principalId)
        if (principal.verificationStatus !== 'PENDING') throw new UsageError(`${principalId} has no open check.`)
        return toPrincipal(principals.update(principal, { verificationStatus: outcome ?? 'VERIFIED' }))
      },
    ),
    revokeMandate: control([{ mandateId: text }], (mandateId) => {
      const mandate = find(mandates, mandateId)
      if (mandate.status !== 'ACTIVE') throw new UsageError(`${mandateId} is ${mandate.status}, not ACTIVE.`)
      return toMandate(mandates.update(mandate, { status: 'REVOKED' }))
    }),
    addClient: control([{ options: v.optional(v.strictObject({ live: v.optional(v.boolean()) })) }], (options) => {
      const client = clients.insert({ ...newStamp(state, 'cli'), live: options?.live ?? false })
      return { clientId: client.id, clientKey: issueClientKey(state, client), programId: addProgram(client.id) }
    }),
    addProgram: control([{ clientId: v.optional(text) }], (clientId) => ({
      programId: addProgram(find(clients, clientId ?? SEEDED_IDS.clientId).id),
    })),
    issuePrincipalKey: control([{ principalId: text }], (principalId) => ({
      principalKey: issuePrincipalKey(state, find(principals, principalId)),
    })),
    issueAccessToken: control([{ principalId: text }], (principalId) => ({
      accessToken: issueAccessToken(state, find(principals, principalId)),
    })),
    revokeCredential: control([{ credential: text }], (credential) => {
      if (!state.credentials.delete({ id: credential })) {
        throw new UsageError('There is no such key or token.')
      }
    }),
  }
}

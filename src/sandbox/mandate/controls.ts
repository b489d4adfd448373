import * as v from 'valibot'
import type { Agent, Mandate, Principal } from '../../../generated/mandate/schemas.js'
import { UsageError } from '../../errors.js'
import { control, type Declared } from '../core/controls.js'
import { issueAccessToken, issueClientKey, issuePrincipalKey } from './credentials.js'
import type { Scores } from './entities.js'
import { SEEDED_IDS } from './seed.js'
import { newStamp, type State } from './state.js'
import { find } from './tenancy.js'
import { thresholdsOf } from './thresholds.js'
import { nextPromotion, promote, setScores } from './trust.js'
import { toAgent, toMandate, toPrincipal } from './serializers.js'

type VerificationOutcome = 'VERIFIED' | 'REJECTED'

export type MandateControls = {
  /** The ids of what the sandbox starts with. The Principal is enrolled in the first Program only. */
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
  /** Makes a further Client, with one Program. Its keys are test keys unless `live` is true. */
  addClient: (options?: { live?: boolean }) => { clientId: string; clientKey: string; programId: string }
  /** Gives a Client, by default the seeded one, a further Program. */
  addProgram: (clientId?: string) => { programId: string }
  /** Makes a key for a Principal, which for a live Client no operation does. */
  issuePrincipalKey: (principalId: string) => { principalKey: string }
  /** Makes a bearer token for this Principal's Client, which acts for the Principal on the runtime plane. */
  issueAccessToken: (principalId: string) => { accessToken: string }
  /** Ends a key or a token at once. */
  revokeCredential: (credential: string) => void
}

const text = v.string()
const score = v.pipe(v.number(), v.minValue(0), v.maxValue(1))
const scores = v.partial(v.strictObject({ kya: v.nullable(score), risk: score, anomaly: score }))

export function createControls(state: State): Declared<MandateControls> {
  const { agents, clients, mandates, principals, programs } = state
  const addProgram = (clientId: string): string => programs.insert({ ...newStamp(state, 'prg'), clientId }).id

  return {
    getSeededIds: control('Another name for `getSeed`.', [], () => SEEDED_IDS),
    getSeed: control(
      'Gives the ids of what the sandbox starts with. The Principal is enrolled in the first Program only.',
      [],
      () => SEEDED_IDS,
    ),
    setScores: control(
      "Sets some of an agent's scores, each from 0 to 1, and gives all three. They decide its later payments.",
      [{ agentId: text }, { scores }],
      (agentId: string, changes: Partial<Scores>) => {
        const agent = find(agents, agentId)
        setScores(state, agent, changes)
        return agent.scores
      },
    ),
    promoteAgent: control(
      'Raises an agent by one trust level, whatever its record.',
      [{ agentId: text }],
      (agentId: string) => {
        const agent = find(agents, agentId)
        const promotion = nextPromotion(agent, thresholdsOf(find(principals, agent.principalId)))
        if (!promotion) throw new UsageError(`${agentId} is at the top level already.`)
        promote(state, agent, promotion.level)
        return toAgent(agent)
      },
    ),
    completeVerification: control(
      "Ends a pending Principal's identity check, by default as `VERIFIED`.",
      [{ principalId: text }, { outcome: v.optional(v.picklist(['VERIFIED', 'REJECTED'])) }],
      (principalId: string, outcome?: VerificationOutcome) => {
        const principal = find(principals, principalId)
        if (principal.verificationStatus !== 'PENDING') throw new UsageError(`${principalId} has no open check.`)
        return toPrincipal(principals.update(principal, { verificationStatus: outcome ?? 'VERIFIED' }))
      },
    ),
    revokeMandate: control('Withdraws an active mandate.', [{ mandateId: text }], (mandateId: string) => {
      const mandate = find(mandates, mandateId)
      if (mandate.status !== 'ACTIVE') throw new UsageError(`${mandateId} is ${mandate.status}, not ACTIVE.`)
      return toMandate(mandates.update(mandate, { status: 'REVOKED' }))
    }),
    addClient: control(
      'Makes a further Client, with one Program. Its keys are test keys unless `live` is true.',
      [{ options: v.optional(v.strictObject({ live: v.optional(v.boolean()) })) }],
      (options?: { live?: boolean }) => {
        const client = clients.insert({ ...newStamp(state, 'cli'), live: options?.live ?? false })
        return { clientId: client.id, clientKey: issueClientKey(state, client), programId: addProgram(client.id) }
      },
    ),
    addProgram: control(
      'Gives a Client, by default the seeded one, a further Program.',
      [{ clientId: v.optional(text) }],
      (clientId?: string) => ({
        programId: addProgram(find(clients, clientId ?? SEEDED_IDS.clientId).id),
      }),
    ),
    issuePrincipalKey: control(
      'Makes a key for a Principal, which for a live Client no operation does.',
      [{ principalId: text }],
      (principalId: string) => ({
        principalKey: issuePrincipalKey(state, find(principals, principalId)),
      }),
    ),
    issueAccessToken: control(
      "Makes a bearer token for this Principal's Client, which acts for the Principal on the runtime plane.",
      [{ principalId: text }],
      (principalId: string) => ({
        accessToken: issueAccessToken(state, find(principals, principalId)),
      }),
    ),
    revokeCredential: control('Ends a key or a token at once.', [{ credential: text }], (credential: string) => {
      if (!state.credentials.delete({ id: credential })) {
        throw new UsageError('There is no such key or token.')
      }
    }),
  }
}

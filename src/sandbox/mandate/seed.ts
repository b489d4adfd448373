import { DAY } from '../core/clock.js'
import { addAgent } from './agents.js'
import { authorize } from './authorizations.js'
import { issueAccessToken, issueClientKey, issuePrincipalKey } from './credentials.js'
import type { Stamp } from './entities.js'
import { addMandate } from './mandates.js'
import { addPrincipal } from './principals.js'
import type { State } from './state.js'
import { readGrant } from './terms.js'
import { addWebhook } from './webhooks.js'

export const CREDENTIALS = {
  clientKey: 'mdt_test_sandbox_client_0000000000000000',
  principalKey: 'mdt_test_sandbox_principal_0000000000000',
  accessToken: 'mandate_sandbox_access_token_00000000000',
}

export const WEBHOOK_SECRET = 'whsec_mandate_sandbox_000000000000000000'

/** The ids that the spec's examples name, so that every example works on a new sandbox. */
export const SEEDED_IDS = {
  clientId: 'cli_e03f6b92a7d1',
  programId: 'prg_7a15e9c03b62',
  secondProgramId: 'prg_c58d2f71e4a0',
  principalId: 'prn_4b8e21c7d05a',
  agentId: 'agt_93d6f0a2c418',
  mandateId: 'mnd_61c0be47f3d9',
  authorizationId: 'auth_d27a5c19e8b4',
  webhookId: 'wh_08f5a3d7b26c',
}

// More than a month, so that the seeded payment counts against none of today's limits.
const ACCOUNT_AGE = 40 * DAY

export function seed(state: State): void {
  const now = state.clock.now()
  const stamp = (id: string): Stamp => ({ id, sequence: ++state.counters.stamped, createdAt: now - ACCOUNT_AGE })
  const { clientId, programId, secondProgramId, principalId, agentId, mandateId, authorizationId, webhookId } =
    SEEDED_IDS

  const client = state.clients.insert({ ...stamp(clientId), live: false })
  for (const id of [programId, secondProgramId]) state.programs.insert({ ...stamp(id), clientId })
  const principal = addPrincipal(
    state,
    client,
    {
      principal_kind: 'merchant',
      program_ids: [programId],
      client_customer_ref: 'customer-3307',
      verification: { type: 'KYB', mode: 'client_attested' },
      step_up: { method: 'email' },
    },
    stamp(principalId),
  )
  issueClientKey(state, client, CREDENTIALS.clientKey)
  issuePrincipalKey(state, principal, CREDENTIALS.principalKey)
  issueAccessToken(state, principal, CREDENTIALS.accessToken)

  const agent = addAgent(state, principal, { name: 'Supplies Buyer', programId }, stamp(agentId))
  const limits = { max_amount_per_transaction: 250, max_daily_amount: 900, currency: 'USD' }
  addMandate(state, agent, readGrant({ rails: ['card'], limits }, now), stamp(mandateId))
  const payment = { amount: '64.25', currency: 'USD', mcc: '5943', merchant_id: 'harbour-014', country: 'CAN' }
  authorize(state, agent, payment, stamp(authorizationId))

  const url = 'https://studio.example.com/hooks/mandate'
  addWebhook(state, principalId, { url, event_types: ['*'] }, WEBHOOK_SECRET, stamp(webhookId))
}

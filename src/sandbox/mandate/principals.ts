import type { PrincipalRequest } from '../../../generated/mandate/stock/schemas.js'
import { Refusal } from '../core/refusal.js'
import { Reply } from '../core/reply.js'
import { addAgent, chooseProgram } from './agents.js'
import { issuePrincipalKey } from './credentials.js'
import type { StoredClient, StoredPrincipal } from './entities.js'
import { conflict } from './errors.js'
import { addMandate } from './mandates.js'
import { toGrant, toPrincipal, toPrincipalAgent } from './serializers.js'
import { type ClientCaller, type Handlers, newId, newStamp, type State } from './state.js'
import { findForClient, requireSelf } from './tenancy.js'
import { readGrant } from './terms.js'

export const principalHandlers = (state: State) =>
  ({
    onboardPrincipal({ body, caller }) {
      // Every check comes before the first write, so either all three rows are written or none is.
      checkRegistration(state, caller, body.principal)
      const programId = chooseProgram(state, caller, new Set(body.principal.program_ids), body.agent.program_id)
      const terms = readGrant(body.mandate, state.clock.now())

      const principal = addPrincipal(state, caller.client, body.principal)
      const { name, capabilities } = body.agent
      const agent = addAgent(state, principal, { name, capabilities, programId })
      const mandate = addMandate(state, agent, terms)
      return registered(principal, {
        principal: { ...toPrincipal(principal), agents: [] },
        agent: toPrincipalAgent(agent),
        mandate: toGrant(mandate),
      })
    },

    createPrincipal({ body, caller }) {
      checkRegistration(state, caller, body)
      const principal = addPrincipal(state, caller.client, body)
      return registered(principal, { ...toPrincipal(principal), agents: [] })
    },

    getPrincipal({ params, caller }) {
      requireSelf(caller, params.principal_id)
      return toPrincipal(caller.principal)
    },

    enrollPrincipal({ params, body, caller }) {
      const principal = findForClient(caller, state.principals, params.principal_id)
      const program = findForClient(caller, state.programs, body.program_id)
      const programIds = [...new Set([...principal.programIds, program.id])]
      state.principals.update(principal, { programIds })
      return { principal_id: principal.id, programs: programIds }
    },

    createSandboxKey({ params, caller }) {
      if (caller.client.live) throw new Refusal(403, 'A live credential cannot do this.', { code: 'sandbox_only' })
      const principal = findForClient(caller, state.principals, params.principal_id)
      return {
        principal_id: principal.id,
        api_key: issuePrincipalKey(state, principal),
        env: 'sandbox',
        message: 'Store this key now; it cannot be read again.',
      }
    },
  }) satisfies Partial<Handlers>

export function addPrincipal(
  state: State,
  client: StoredClient,
  request: Omit<PrincipalRequest, 'profile'>,
  stamp = newStamp(state, 'prn'),
): Readonly<StoredPrincipal> {
  const { mode } = request.verification
  const isAttested = mode === 'client_attested'
  return state.principals.insert({
    ...stamp,
    clientId: client.id,
    kind: request.principal_kind,
    customerRef: request.client_customer_ref ?? null,
    programIds: [...new Set(request.program_ids)],
    verificationMode: mode,
    verificationStatus: isAttested ? 'VERIFIED' : 'PENDING',
    verificationSessionId: isAttested ? null : newId(state, 'vs'),
    stepUpMethod: request.step_up?.method ?? null,
    thresholdOverrides: {},
  })
}

function checkRegistration(state: State, caller: ClientCaller, request: PrincipalRequest): void {
  for (const id of request.program_ids) findForClient(caller, state.programs, id)
  const { client_customer_ref: customerRef } = request
  if (customerRef !== undefined && state.principals.where({ clientId: caller.client.id, customerRef }).size > 0) {
    throw conflict('Another of your Principals has this client_customer_ref.')
  }
}

function registered<Body>({ verificationStatus }: StoredPrincipal, body: Body): Reply<Body> {
  return new Reply(body, { status: verificationStatus === 'PENDING' ? 202 : 201 })
}

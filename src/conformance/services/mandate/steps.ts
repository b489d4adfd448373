import type {
  AuthorizationRequest,
  MandateGrantRequest,
  MandateRequest,
  PrincipalRequest,
} from '../../../../generated/mandate/stock/schemas.js'
import type { MandateTools } from './define.js'

const HOUR_MS = 60 * 60 * 1000

/** The operations of `newAgent` and of `newSpender`, for a scenario's list. */
export const AGENT_STEPS = ['createAgent', 'updateAgentStatus'] as const
export const SPENDER_STEPS = [...AGENT_STEPS, 'createMandate', 'authorizeTransaction'] as const

/** No operation withdraws a mandate, so a check grants one of a cent that expires in an hour. */
export function smallGrant(): MandateGrantRequest {
  const limits = { max_amount_per_transaction: '0.01', max_daily_amount: '0.01', currency: 'USD' }
  return { rails: ['card'], limits, valid_until: hoursAhead(1) }
}

export function registration(t: MandateTools, programId: string): PrincipalRequest {
  const attestation = {
    attested_by: 'checks@example.com',
    scope: 'None',
    statement: 'A conformance check made this Principal. It stands for nobody.',
    evidence_ref: 'none',
  }
  const name = t.uniqueName()
  return {
    principal_kind: 'merchant',
    program_ids: [programId],
    profile: { display_name: name, email: `${name}@example.com` },
    verification: { type: 'KYB', mode: 'client_attested', attestation },
  }
}

/** An agent cannot be deleted, so on an external host the clean-up revokes it. */
export async function newAgent(t: MandateTools): Promise<{ agent_id: string; display_name: string }> {
  const display_name = t.uniqueName()
  const { id: agent_id } = await t.client.createAgent({ body: { display_name, capabilities: ['PURCHASE'] } })
  return { agent_id, display_name }
}

/** A new agent with a mandate, and the body of a payment by it. */
export async function newSpender(t: MandateTools, caps: Partial<MandateRequest> = {}) {
  const { agent_id } = await newAgent(t)
  const terms = { agent_id, valid_until: hoursAhead(1), max_amount_per_transaction: '0.01', ...caps }
  const { id: mandate_id } = await t.client.createMandate({ body: terms })
  const intent_context = { intent_type: 'PURCHASE', task_reference: 'conformance-check' }
  const payment = (amount: string): AuthorizationRequest => ({ agent_id, amount, intent_context })
  const pay = (amount: string) => t.client.authorizeTransaction({ body: payment(amount) })
  return { agent_id, mandate_id, payment, pay }
}

/** Sends one body twice and then another, all under one key. The fields that `identify` picks must come back alike. */
export async function expectReplay<Body, Result>(
  t: MandateTools,
  send: (body: Body, options: { idempotencyKey: string }) => Promise<Result>,
  [body, changed]: [Body, NoInfer<Body>],
  identify: (result: Result) => object,
): Promise<Result> {
  const options = { idempotencyKey: crypto.randomUUID() }
  const first = await send(body, options)
  t.expect('idempotent_replay', await send(body, options), identify(first))
  await t.refused('idempotent_replay', send(changed, options), 422, 'idempotency_key_reuse')
  return first
}

/** A reply may give a sum as a number or as a string. */
export function expectAmount(t: MandateTools, received: number | string, expected: number, pointer: string): void {
  t.expect('ensure_resource_availability', Number(received), expected, pointer, 'the amount that was sent')
}

export function hoursAhead(hours: number): string {
  return new Date(Date.now() + hours * HOUR_MS).toISOString()
}

import { expect } from 'vitest'
import { createClient, type MandateOptions } from '../../../src/services/mandate/index.js'
import { judgedSandbox } from '../../support/judged-sandbox.js'

export const DAY = 24 * 60 * 60
export const intent_context = { intent_type: 'PURCHASE', task_reference: 'restock' }
export const grant = {
  rails: ['card' as const],
  limits: { max_amount_per_transaction: '100', max_daily_amount: '500', currency: 'USD' },
}
export const farFuture = '2999-01-01T00:00:00Z'

export function registration(programId: string, fields = {}) {
  return {
    principal_kind: 'merchant' as const,
    program_ids: [programId],
    profile: { display_name: 'Larkspur Studio', email: 'accounts@example.com' },
    verification: { type: 'KYB' as const, mode: 'client_attested' as const, attestation: { scope: 'Register' } },
    ...fields,
  }
}

export async function expectRefusal(call: Promise<unknown>, status: number, code?: string) {
  await expect(call).rejects.toMatchObject({ status, ...(code && { code }) })
}

export async function setUp() {
  const judged = await judgedSandbox('mandate')
  const { control, sandbox } = judged
  const clientWith = (options: MandateOptions) => createClient({ ...judged.clientOptions, ...options })
  const client = clientWith({})
  const seeded = await control.getSeededIds()

  /** Moves the clock to the first of next month, so that no test depends on the real date. */
  async function startNextMonth() {
    const now = new Date(await control.getTime())
    await control.advanceClock((Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1) - now.getTime()) / 1000 + 1)
  }
  await startNextMonth()

  const payAs =
    (agent_id: string) =>
    (amount: string | number, fields = {}) =>
      client.authorizeTransaction({ body: { agent_id, amount, intent_context, ...fields } })

  async function newAgent(fields = {}) {
    const { id, did } = await client.createAgent({
      body: { display_name: 'Buyer', capabilities: ['PURCHASE'], ...fields },
    })
    const addMandate = (terms = {}) =>
      client.createMandate({
        body: { agent_id: id, valid_until: farFuture, max_amount_per_transaction: 100, ...terms },
      })
    return { agent_id: id, did, addMandate, pay: payAs(id) }
  }

  async function newSpender(terms = {}) {
    const agent = await newAgent()
    return { ...agent, mandate: await agent.addMandate(terms) }
  }

  /** A second Principal with its own key, under the seeded Client or under the one given. */
  async function newTenant({ clientKey, programId } = { ...sandbox.credentials, ...seeded }, fields = {}) {
    const body = { principal: registration(programId, fields), agent: { name: 'Other' }, mandate: grant }
    const made = await clientWith({ clientKey }).onboardPrincipal({ body })
    return { ...made, client: clientWith({ clientKey, ...(await control.issuePrincipalKey(made.principal.id)) }) }
  }

  /** Sends text that the typed client would not. */
  const sendRaw = (method: string, path: string, body: string) =>
    judged.fetch(sandbox.baseUrl + path, {
      method,
      body,
      headers: { 'content-type': 'application/json', authorization: `Bearer ${sandbox.credentials.accessToken}` },
    })

  const eventTypes = async () => (await control.listDeliveries()).map(({ type }) => type)
  const pay = payAs(seeded.agentId)
  return {
    ...judged,
    client,
    clientWith,
    seeded,
    startNextMonth,
    pay,
    newAgent,
    newSpender,
    newTenant,
    sendRaw,
    eventTypes,
  }
}

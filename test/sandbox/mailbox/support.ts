import { expect } from 'vitest'
import { createClient, type Scope } from '../../../src/services/mailbox/index.js'
import { samplePdf } from '../../../src/spec/sample-files.js'
import { judgedSandbox } from '../../support/judged-sandbox.js'

export const DAY = 24 * 60 * 60

export const destination = {
  to_name: 'Example Annex',
  to_line1: '17 Juniper Lane',
  to_city: 'Tacoma',
  to_state: 'WA',
  to_zip: '98403',
}

export const letter = {
  document: samplePdf(),
  recipient_name: 'Example Registry',
  recipient_line1: '82 Alder Court',
  recipient_city: 'Boise',
  recipient_state: 'ID',
  recipient_zip: '83702',
}

export async function setUp(options = {}) {
  const judged = await judgedSandbox('mailbox', options)
  const { control, clientOptions, sandbox } = judged
  const seed = await control.getSeed()
  const withKey = (apiKey: string) => createClient({ ...clientOptions, apiKey, instructionsVersion: 1 })
  const client = createClient(clientOptions)
  const agent = withKey(seed.agentKey)

  async function withScopes(scopes: Scope[], agent_id = seed.agentId, terms = {}) {
    return withKey((await client.createAgentCredential({ agent_id, body: { scopes, ...terms } })).credential.key)
  }

  /** For requests that the client would not send. A string is sent as the JSON text itself. */
  async function send(method: string, path: string, body?: string | object, headers: Record<string, string> = {}) {
    const response = await judged.fetch(sandbox.baseUrl + path, {
      method,
      body: typeof body === 'object' ? JSON.stringify(body) : body,
      headers: { authorization: `Bearer ${seed.memberKey}`, 'content-type': 'application/json', ...headers },
    })
    return { status: response.status, body: await response.json() }
  }

  return {
    ...judged,
    seed,
    agent_id: seed.agentId,
    client,
    agent,
    withKey,
    withScopes,
    withTestKey: (...scopes: Scope[]) => withScopes(scopes, seed.agentId, { environment: 'test' }),
    send,
    post: async (fields = {}) => (await agent.sendMail({ body: { ...letter, ...fields } })).outbound_mail,
    order: async (package_id: string, action: string, parameters?: Record<string, unknown>) =>
      (await agent.requestAction({ package_id, body: { action, parameters } })).action_request,
    eventTypes: async () => (await control.listDeliveries()).map(({ type }) => type),
    spentCents: async () => (await client.getUsage()).summary.total_cents,
  }
}

export function expectRefusal(call: PromiseLike<unknown>, status: number, code?: string) {
  return expect(Promise.resolve(call)).rejects.toMatchObject({ status, ...(code && { code }) })
}

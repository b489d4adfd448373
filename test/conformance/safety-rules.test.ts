import { expect, test } from 'vitest'
import { toExchange } from '../../src/conformance/judge/exchange.js'
import { createRouter } from '../../src/conformance/judge/router.js'
import { Secrets } from '../../src/conformance/judge/secrets.js'
import { resolveOptions } from '../../src/conformance/runner/options.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { Gate } from '../../src/conformance/suite/gate/gate.js'
import { OPERATION_RULES, OWNERSHIP_RULES } from '../../src/conformance/suite/gate/safety-rules.js'
import { buildRequest } from '../../src/conformance/suite/requests.js'
import { EXTERNAL } from '../../src/conformance/suite/target.js'
import { falseCredentials } from '../../src/spec/false-credentials.js'
import { exampleParams } from '../../src/spec/examples.js'
import { ALL_EFFECTS } from './support.js'

const NAME = 'api-quartet-0123abcd'
const NOT_OWN = 'would change something that this run did not create'
const RULES = { ...OPERATION_RULES, ...OWNERSHIP_RULES }

/** What the gate says to a call, and which rules object to it, after the run has created the agent `agt_own`. */
async function ask({ call, service = 'mandate', body, params, allow = ALL_EFFECTS, permit = false, borrow = false }) {
  const api = await loadSuite(service)
  const target = { ...EXTERNAL, baseUrl: 'http://127.0.0.1:1', credentials: falseCredentials(api.service) }
  const gate = new Gate(api, target, resolveOptions({ allow }), new Secrets())
  async function routed(id, overrides) {
    const request = await buildRequest(api, target, id, overrides)
    const route = createRouter(api.service.contract, target.baseUrl)(request.method, request.url)
    return { ...route, request, requestBody: overrides.body }
  }
  const reply = { status: 201, headers: new Headers(), bytes: Buffer.from('{"id":"agt_own"}') }
  gate.created.recordSuccess(toExchange(api, await routed('createAgent', {}), reply))

  const example = exampleParams(api.spec.document, api.spec.operations.get(call)).body
  const write = await routed(call, { ...params, ...(example && { body: { ...example, ...body } }) })
  const check = { permitted: new Set(permit ? [call] : []), borrowed: new Set(borrow ? [call] : []) }
  const context = { api, allow, created: gate.created, ...check }
  return {
    refusal: await gate.refusalOf(check, write.request),
    objecting: Object.keys(RULES).filter((name) => RULES[name](write, context)),
  }
}

const webhook = { call: 'createWebhook', body: { url: `https://example.com/${NAME}` } }
const status = (agent_id) => ({ call: 'updateAgentStatus', params: { agent_id } })
const ROWS = [
  {
    rule: 'effectIsAllowed',
    refused: { call: 'createAgent', body: { display_name: NAME }, allow: ['spend', 'destroy'] },
    reason: 'createAgent needs --allow write',
    allowed: { call: 'createAgent', body: { display_name: NAME }, allow: ['write'] },
  },
  {
    rule: 'credentialsAndWebhooksAreRemovable',
    refused: { ...webhook, allow: ['write'] },
    reason: 'to remove it needs --allow destroy',
    allowed: { ...webhook, allow: ['write', 'destroy'] },
  },
  { rule: 'urlNamesOwnResource', refused: status('agt_users'), reason: NOT_OWN, allowed: status('agt_own') },
  {
    rule: 'bodyNamesOwnResources',
    refused: { call: 'createMandate', body: { agent_id: 'agt_users', metadata: { name: NAME } } },
    reason: NOT_OWN,
    allowed: { call: 'createMandate', body: { agent_id: 'agt_own' } },
  },
  {
    rule: 'bodyNamesOwnResources',
    refused: { call: 'sendMail', service: 'mailbox', body: { recipient_name: NAME, agent_id: 'agt_users' } },
    reason: NOT_OWN,
    allowed: { call: 'sendMail', service: 'mailbox', body: { recipient_name: NAME } },
  },
  {
    rule: 'permittedWriteIsTraceable',
    refused: { ...status('agt_users'), permit: true },
    reason: NOT_OWN,
    allowed: { ...status('agt_users'), body: { reason: NAME }, permit: true },
  },
  {
    rule: 'newRecordIsTraceable',
    refused: { call: 'createAgent', body: { display_name: 'Shopper' } },
    reason: "lacks the run's name",
    allowed: { call: 'createAgent', body: { display_name: NAME } },
  },
  {
    rule: 'newRecordIsTraceable',
    refused: { call: 'createAgent', body: { display_name: 5 }, allow: ['write'] },
    reason: "lacks the run's name",
    allowed: { call: 'createAgent', body: { display_name: 5 }, allow: ['write', 'destroy'] },
  },
]

test('each safety rule has a row', () => {
  expect(new Set(ROWS.map(({ rule }) => rule))).toEqual(new Set(Object.keys(RULES)))
})

test.each(ROWS)('$rule alone refuses $refused.call: $reason', async ({ rule, refused, reason }) => {
  expect(await ask(refused)).toEqual({ refusal: expect.stringContaining(reason), objecting: [rule] })
})

test.each(ROWS)('$rule allows $allowed.call', async ({ allowed }) => {
  expect(await ask(allowed)).toEqual({ refusal: undefined, objecting: [] })
})

test('a borrowed operation may change what the account had, but still needs its effect', async () => {
  const borrowed = { ...status('agt_users'), borrow: true }
  expect((await ask(borrowed)).refusal).toBeUndefined()
  expect((await ask({ ...borrowed, allow: ['write'] })).refusal).toContain('needs --allow destroy')
})

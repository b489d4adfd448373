import { expect, test } from 'vitest'
import { toExchange } from '../../src/conformance/judge/exchange.js'
import { judgeExchange } from '../../src/conformance/judge/judge.js'
import { createRouter } from '../../src/conformance/judge/router.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { exampleReply } from '../../src/spec/examples.js'

const MEMBER = { authorization: 'Bearer sk_live_abc' }
const SHAPE = /^(response_|undocumented_field)/

/** What one exchange shows beyond the reply's shape. `reply` gets the operation's example, and gives the body. */
async function judge(service, line, reply, { status = 200, headers = {}, sent = undefined, isMock = false } = {}) {
  const api = await loadSuite(service)
  const [method, path] = line.split(' ')
  const url = `http://host${path}`
  const route = createRouter(api.service.contract, 'http://host')(method, url)
  const body = reply(exampleReply(api.spec.operations.get(route.operation.id)))
  const json = { 'content-type': 'application/json' }
  const exchange = toExchange(
    api,
    { ...route, request: { method, url, headers: { ...json, ...headers } }, requestBody: sent },
    { status, headers: new Headers(json), bytes: body && Buffer.from(JSON.stringify(body)) },
  )
  const findings = judgeExchange(api, exchange, { isMock }).findings.filter(({ check }) => !SHAPE.test(check))
  expect(JSON.stringify(findings)).not.toMatch(/Ada|ada/)
  return findings.map(({ severity, check, pointer }) => `${severity} ${check} ${pointer}`.trim())
}

const set = (fields) => (example) => ({ ...example, ...fields })
const list = (name, ...items) => set({ [name]: items })
const order = (created_at) => ({ created_at })
const webhook = 'PATCH /webhooks/wh_1'

// prettier-ignore
test.each([
  ['another record', 'mintbot', 'GET /orders/7', set({ id: 8, duration_months: 7 }), {}, 'failure requested_record /id'],
  ['another wrapped record', 'mailbox', 'GET /v1/mail/a', set({ outbound_mail: { id: 'b' } }), {}, 'failure requested_record /outbound_mail/id'],
  ["another parent's list", 'mandate', 'GET /mandates/agent/a', list('mandates', { agent_id: 'b' }), {}, 'failure filter_conformance /mandates/0/agent_id'],
  ['a page above its limit', 'mailbox', 'GET /v1/agents?limit=1', list('agents', {}, {}), {}, 'failure page_size_conformance /agents'],
  ['a page above the default limit', 'mailbox', 'GET /v1/agents', list('agents', ...Array(21).fill({})), {}, 'failure page_size_conformance /agents'],
  ['a page above a guessed limit', 'mandate', 'GET /webhooks?limit=1', list('items', {}, {}), {}, 'drift page_size_conformance /items'],
  ['an ignored filter', 'mintbot', 'GET /orders?status=expired', list('items', { status: 'expired' }, { status: 'deployed' }), {}, 'failure filter_conformance /items/1/status'],
  ['an ignored default filter', 'mailbox', 'GET /v1/agents/a/rules', list('rules', { enabled: false }), {}, 'failure filter_conformance /rules/0/enabled'],
  ['a filter that a member key sets', 'mailbox', 'GET /v1/packages?agent_id=a', list('packages', { agent_id: 'ada' }), { headers: MEMBER }, 'failure filter_conformance /packages/0/agent_id'],
  ['a guessed time filter', 'mailbox', 'GET /v1/packages?since=2026-02-01T00:00:00Z', list('packages', { received_at: '2026-02-01T00:30:00+01:00' }), {}, 'drift filter_conformance /packages/0/received_at'],
  ['a name that only starts alike', 'mintbot', 'GET /dns/records?name=ad', list('items', { name: 'ada.example.com' }), {}, 'failure filter_conformance /items/0/name'],
  ['a paid entry among the unpaid', 'mintbot', 'GET /revenue?include_paid=false', list('events', { payout_at: '2026-01-01 00:00:00' }), {}, 'failure filter_conformance /events/0/payout_at'],
  ['an item that comes twice', 'mintbot', 'GET /dns/records', list('items', { id: '1' }, { id: '2' }, { id: '1' }), {}, 'failure duplicate_item /items/2/id'],
  ['oldest first', 'mintbot', 'GET /orders', list('items', order('2026-01-01 00:00:00'), order('2026-01-02 00:00:00')), {}, 'failure order_conformance /items/1/created_at'],
  ['a nested list out of order', 'btelo', 'GET /api/v1/feedback', list('feedback', { messages: [order('2026-01-02T00:00:00Z'), order('2026-01-01T00:00:00Z')] }), {}, 'failure order_conformance /feedback/0/messages/1/created_at'],
  ['an update that is dropped', 'btelo', 'PUT /api/profile', set({ name: 'Ada' }), { sent: { name: 'Ada Byron' } }, 'failure written_value /name'],
  ['a create of another tier', 'mintbot', 'POST /orders', set({ tier: 's2', duration_months: 1 }), { status: 201, sent: { tier: 's1', duration_months: 1, success_url: 'a', cancel_url: 'b' } }, 'failure written_value /tier'],
  ['an unlisted code', 'mintbot', 'GET /partner', () => ({ error: { code: 'ada@example.com' } }), { status: 401 }, 'failure error_code_conformance'],
  ['an unlisted code of a guessed status', 'mandate', 'GET /agents/a', () => ({ error: 'gone' }), { status: 404 }, 'drift error_code_conformance'],
])('finds %s', async (_name, service, line, reply, options, finding) => {
  expect(await judge(service, line, reply, options)).toEqual([finding])
})

// prettier-ignore
test.each([
  ['an id in another form', 'mintbot', 'GET /orders/007', set({ id: 7 }), {}],
  ['a record that was found by its slug', 'mailbox', 'GET /v1/agents/helper', set({ slug: 'helper' }), { headers: MEMBER }],
  ['a parameter that an agent key makes void', 'mailbox', 'GET /v1/agents/me', set({}), { headers: { authorization: 'Bearer sk_agent_abc' } }],
  ['a parameter that a redacted key may make void', 'mailbox', 'GET /v1/packages?agent_id=a', list('packages', { agent_id: 'b' }), { headers: { authorization: 'REDACTED' } }],
  ['a user that a token overrules', 'btelo', 'GET /api/v1/subscription?user_id=a', set({ user_id: 'b' }), { headers: { authorization: 'Bearer x' } }],
  ['a tier that is only tested for', 'btelo', 'GET /api/v1/subscription?tier=a', set({ tier: 'b' }), {}],
  ['an invalid limit', 'mailbox', 'GET /v1/agents?limit=0', list('agents', ...Array(21).fill({})), {}],
  ['an invalid filter', 'mintbot', 'GET /orders?status=lost', list('items', { status: 'deployed' }), {}],
  ['an empty filter', 'mandate', 'GET /agents?status=', list('agents', { status: 'ACTIVE' }), {}],
  ['a repeated filter', 'mintbot', 'GET /orders?status=deployed&status=expired', list('items', { status: 'deployed' }), {}],
  ['a filter that is lifted', 'mailbox', 'GET /v1/agents/a/rules?enabled=false', list('rules', { enabled: true }), {}],
  ['the apex', 'mintbot', 'GET /dns/records?name=@', list('items', { name: 'example.com' }), {}],
  ['equal and unreadable times', 'mintbot', 'GET /orders', list('items', order('2026-01-01 00:00:00'), order('2026-01-01 00:00:00'), order(null), 5), {}],
  ['an uncaptured reply', 'mintbot', 'GET /orders/7', () => undefined, {}],
  ['an uncaptured failure', 'mintbot', 'GET /partner', () => undefined, { status: 401 }],
  ['an uncaptured update', 'mandate', webhook, set({ id: 'wh_1' }), {}],
  ['an invalid update', 'mandate', webhook, set({ id: 'wh_1' }), { sent: { active: 'no' } }],
  ['values that the host tidied', 'mandate', webhook, set({ id: 'wh_1', url: 'https://a.example/', event_types: ['gate.fired', 'authorization.decline'] }), { sent: { url: 'https://A.example', event_types: ['authorization.decline', 'gate.fired'], description: '' } }],
  ['a failure without a code', 'mintbot', 'GET /orders', () => ({ detail: 'No.' }), { status: 422 }],
  ['a code that the vendor has not published', 'mandate', 'POST /principals/p/sandbox-key', () => ({ error: 'forbidden' }), { status: 403 }],
  ["a mock's example", 'mintbot', 'GET /orders/7', set({ id: 8 }), { isMock: true }],
])('has nothing to say of %s', async (_name, service, line, reply, options) => {
  expect(await judge(service, line, reply, options)).toEqual([])
})

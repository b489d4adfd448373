import { expect, test } from 'vitest'
import { judgeWebhook } from '../../src/conformance/judge/judge.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { SERVICES } from '../../src/contract/names.js'
import { examplePayload, exampleReply } from '../../src/spec/examples.js'
import { judged } from './judged.js'

const judge = async (...reply: Parameters<typeof judged>) => (await judged(...reply)).findings
const example = async (service, operationId) =>
  exampleReply((await loadSuite(service)).spec.operations.get(operationId)!)
const stream = { 'content-type': 'text/event-stream' }

test.each(SERVICES)("every webhook example of %s passes the spec's own validator", async (name) => {
  const api = await loadSuite(name)
  expect(
    [...api.spec.webhooks].flatMap(([type, webhook]) => judgeWebhook(api, type, examplePayload(webhook)).findings),
  ).toEqual([])
})

test('a charset does not change the media type', async () => {
  expect(
    await judge('mintbot', 'getPartner', 200, await example('mintbot', 'getPartner'), {
      'content-type': 'Application/JSON; charset=utf-8',
    }),
  ).toEqual([])
})

test('a required header must be there, and of its type', async () => {
  const body = { error: { code: 'rate_limited', message: 'Wait.' } }
  expect(await judge('mintbot', 'getPartner', 429, body)).toMatchObject([
    { check: 'response_headers_conformance', received: 'nothing' },
  ])
  expect(await judge('mintbot', 'getPartner', 429, body, { 'retry-after': 'soon' })).toMatchObject([
    { expected: 'integer in the Retry-After header' },
  ])
  expect(await judge('mintbot', 'getPartner', 429, body, { 'retry-after': '3' })).toEqual([])
})

test.each([
  ['', 'an empty body'],
  ['{"id":', 'other text'],
])('a body of %j is not JSON', async (body, received) => {
  expect(await judge('mintbot', 'getPartner', 200, body)).toMatchObject([{ severity: 'failure', received }])
})

test("a field's own evidence outranks its parent's", async () => {
  const revenue = await example('mintbot', 'getRevenue')
  Object.assign(revenue.events[0], { payout_id: true, gross_cents: true })
  expect(await judge('mintbot', 'getRevenue', 200, revenue)).toMatchObject([
    { pointer: '/events/0/gross_cents', severity: 'failure', evidence: 'documented' },
    { pointer: '/events/0/payout_id', severity: 'drift', evidence: 'inferred' },
  ])
})

test('another success status is drift where ours is a guess, and a 5xx never is', async () => {
  const renewal = await example('mintbot', 'renewOrder')
  expect(await judge('mintbot', 'renewOrder', 200, renewal)).toMatchObject([
    { check: 'status_code_conformance', severity: 'drift' },
  ])
  expect(await judge('mintbot', 'renewOrder', 503, {})).toMatchObject([
    { check: 'status_code_conformance', severity: 'failure' },
  ])
})

test('each event of a stream is judged, and the stream must reach its end', async () => {
  const whole = (await example('btelo', 'createResponse')) as string
  expect(await judge('btelo', 'createResponse', 200, whole, stream)).toEqual([])

  const broken = whole.replace(/"delta": ?"[^"]*"/, '"delta":7')
  expect(await judge('btelo', 'createResponse', 200, broken, stream)).toMatchObject([
    { pointer: expect.stringMatching(/^\/\d+\/delta$/), severity: 'failure' },
  ])
  const cut = whole.slice(0, whole.indexOf('event: response.completed'))
  expect(await judge('btelo', 'createResponse', 200, cut, stream)).toMatchObject([
    { received: 'one that was cut short' },
  ])
})

test('a field named like a property of every object is just an unlisted field', async () => {
  const body = JSON.stringify(await example('mintbot', 'getPartner')).replace(
    '{',
    '{"__proto__":{"a":1},"constructor":1,',
  )
  expect((await judge('mintbot', 'getPartner', 200, body)).map(({ pointer }) => pointer)).toEqual([
    '/__proto__',
    '/constructor',
  ])
})

test('a reply nested a hundred thousand levels deep is judged like any other', async () => {
  const body = JSON.stringify(await example('mintbot', 'getPartner')).replace(
    '{',
    `{"deep":${'['.repeat(1e5)}${']'.repeat(1e5)},`,
  )
  expect(await judge('mintbot', 'getPartner', 200, body)).toMatchObject([{ pointer: '/deep', severity: 'drift' }])
})

test('a reply with more remarks than a call takes arguments is judged whole', async () => {
  const extra = Object.fromEntries(Array.from({ length: 150_000 }, (_, index) => [`f${index}`, 1]))
  const body = { ...(await example('mintbot', 'getPartner')), ...extra }
  expect((await judge('mintbot', 'getPartner', 200, body)).length).toBe(150_000)
})

test("a dry run under a real send's status is judged as a dry run", async () => {
  const { responses } = (await loadSuite('mailbox')).spec.operations.get('sendMail')!
  const dryRun = responses['2XX'].content['application/json'].example
  expect(await judge('mailbox', 'sendMail', 201, dryRun)).toEqual([])
  expect(await judge('mailbox', 'sendMail', 201, {})).toMatchObject([
    { pointer: '/outbound_mail', severity: 'failure' },
  ])
})

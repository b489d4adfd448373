import { describe, expect, test, vi } from 'vitest'
import { conform } from '../../../src/conformance/index.js'
import { renderHtml } from '../../../src/conformance/reports/html.js'
import { renderJunit } from '../../../src/conformance/reports/junit.js'
import { renderSummary } from '../../../src/conformance/reports/terminal.js'
import { signWebhook } from '../../../src/services/mintbot/index.js'
import { examplePayload } from '../../../src/spec/examples.js'
import { loadSpec } from '../../../src/spec/load.js'
import { entry, example, judgeHar, MINTBOT, ORDER, writeHar } from './support.js'

const partner = example('mintbot', 'getPartner')
const getPartner = (changes = {}) => entry(`GET ${MINTBOT}/partner`, { reply: { ...partner, ...changes } })
const refusal = { error: { code: 'validation_error', message: 'No.' } }
const createOrder = (body, status = 201, headers: object = { 'Idempotency-Key': 'k-1' }) =>
  entry(`POST ${MINTBOT}/orders`, {
    body,
    headers,
    status,
    reply: status < 300 ? { ...example('mintbot', 'createOrder'), tier: 's1', duration_months: 1 } : refusal,
  })

test('entries go to the service whose server they name, others are counted, and nothing is sent', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch')
  const { report } = await judgeHar([
    getPartner(),
    entry('GET https://btelo.com/api/oauth/userinfo', { reply: example('btelo', 'getUserInfo') }),
    entry('GET https://mint.mintbot.ai.example.org/api/v1/partner', { reply: 1 }),
    { request: { url: 'no url' } },
    null,
  ])
  expect(report).toMatchObject({ exitCode: 0, har: { entries: 5, ignored: 3, absent: ['mailbox', 'mandate'] } })
  expect(report.services.map(({ service, coverage }) => [service, coverage.checked])).toEqual([
    ['mintbot', 1],
    ['btelo', 1],
  ])
  expect(fetch).not.toHaveBeenCalled()
})

test("a base URL takes the place of the vendor's", async () => {
  const entries = [getPartner({ id: 'one' }), entry('GET http://localhost:9/v1/partner', { reply: partner })]
  const { report } = await judgeHar(entries, { services: ['mintbot'], baseUrl: 'http://localhost:9/v1/' })
  expect(report).toMatchObject({ exitCode: 0, har: { ignored: 1 } })
})

test('a repeated finding stands once, with the number of exchanges, over several files', async () => {
  const files = [await writeHar([getPartner({ id: 'a' }), getPartner()]), await writeHar([getPartner({ id: 'b' })])]
  const { exitCode, services } = await conform({ har: files.map(({ file }) => file) })
  expect([exitCode, services[0].findings]).toMatchObject([1, [{ operationId: 'getPartner', pointer: '/id', count: 2 }]])
  expect(services[0].operations.find(({ seen }) => seen)).toMatchObject({ operationId: 'getPartner', seen: 3 })
})

test.each([
  ['no entries', []],
  ['only other hosts', [entry('GET https://example.org/', { reply: {} })]],
  [
    'only bodies that were not captured',
    [entry(`GET ${MINTBOT}/partner`, { content: { mimeType: 'application/json' } })],
  ],
  ['only requests without a reply', [entry(`GET ${MINTBOT}/partner`, { status: -1 })]],
])('with %s, nothing could be judged', async (_what, entries) => {
  const { report } = await judgeHar(entries)
  expect([report.exitCode, report.verdict]).toEqual([2, 'could not check'])
  expect(renderJunit(report)).toContain('<error message="nothing could be judged"/>')
})

test('what one exchange shows of its request is judged too', async () => {
  const reply = { ...example('mintbot', 'getOrder'), id: 8 }
  expect(await judgeHar([entry(`GET ${MINTBOT}/orders/8`, { reply })])).toMatchObject({ exitCode: 0, findings: [] })
  expect(await judgeHar([entry(`GET ${MINTBOT}/orders/7`, { reply })])).toMatchObject({
    exitCode: 1,
    findings: [{ pointer: '/id' }],
  })
})

describe('requests', () => {
  test('one that breaks the spec and was accepted is drift', async () => {
    const { exitCode, findings } = await judgeHar([createOrder({ ...ORDER, cancel_url: undefined }, 201, {})])
    expect(exitCode).toBe(0)
    expect(findings).toMatchObject([
      {
        check: 'request_conformance',
        severity: 'drift',
        expected: "a value in the request's header parameter Idempotency-Key",
      },
      { check: 'request_conformance', severity: 'drift', pointer: '/cancel_url' },
    ])
  })

  test.each([422, 418])("one that was refused with a %i is the app's mistake, even under strict", async (status) => {
    const { exitCode, findings, traffic } = await judgeHar(
      [createOrder(ORDER), createOrder({ ...ORDER, tier: 's9' }, status)],
      {
        strict: true,
      },
    )
    expect([exitCode, findings]).toEqual([0, []])
    expect(traffic.mistakes).toMatchObject([{ operationId: 'createOrder', pointer: '/tier', received: 'string "s9"' }])
  })

  test('a bad one must not get a 5xx', async () => {
    expect(await judgeHar([createOrder('{"tier":', 502)])).toMatchObject({ exitCode: 1 })
  })

  test('a body that was not recorded is no mistake', async () => {
    expect(await judgeHar([createOrder(undefined)], { strict: true })).toMatchObject({ exitCode: 0, findings: [] })
  })
})

test.each([
  ['/api/v1/loyalty-points', 'GET /api/v1/loyalty-points'],
  ['/api/v1/orders/ada/invoice', 'GET /api/v1/orders/*/invoice'],
  ['/api/v1/partner/lovelace?email=ada@example.org', 'GET /api/v1/partner/*'],
  ['/lovelace/%zz', 'GET /*/*'],
])('the path %s, which the spec lacks, is drift as %s', async (path, operationId) => {
  const answered = (status) => judgeHar([entry(`GET https://mint.mintbot.ai${path}`, { status, reply: {} })])
  expect(await answered(200)).toMatchObject({
    findings: [{ check: 'undocumented_path', severity: 'drift', operationId }],
  })
  expect(await answered(404)).toMatchObject({ findings: [], traffic: { mistakes: [{ operationId }] } })
})

test("a request with a vendor's signature is judged as its webhook, whatever the host", async () => {
  const payload = examplePayload(loadSpec('mintbot').webhooks.get('order.paid')!)
  async function delivery(changes = {}, moreHeaders = {}) {
    const { body, headers } = await signWebhook({
      type: 'order.paid',
      payload: { ...payload, ...changes },
      secret: 'any',
    })
    return entry('POST https://shop.example.org/hook', { body, headers: { ...headers, ...moreHeaders }, reply: '' })
  }
  const sound = await judgeHar([await delivery()])
  expect([sound.exitCode, sound.traffic.events.filter(({ seen }) => seen)]).toMatchObject([
    0,
    [{ type: 'order.paid', outcome: 'passed' }],
  ])
  expect((await judgeHar([await delivery({ currency: 7 })])).findings).toMatchObject([
    { operationId: 'order.paid', pointer: '/currency' },
  ])
  expect((await judgeHar([await delivery({}, { 'X-Mintbot-Signature': 'v2=abc' })])).findings).toMatchObject([
    { check: 'webhook_signature' },
  ])
})

test('a guessed shape is borne out only once each of its fields has been seen', async () => {
  const renew = (reply) =>
    entry(`POST ${MINTBOT}/orders/7/renew`, { status: 201, reply, headers: { 'Idempotency-Key': 'k' } })
  const { paid_at, language, ...partial } = { language: 'en', paid_at: null, ...example('mintbot', 'renewOrder') }
  const plain = (report) => renderSummary(report, (_style, text) => text)

  const part = await judgeHar([renew({ ...partial, extra: 1 })])
  expect(part.traffic.inferred).toMatchObject({ seen: 1, borneOut: 0, contradicted: 0 })
  expect(part.neverSeen.renewOrder).toEqual(expect.arrayContaining(['/language', '/paid_at']))
  expect(plain(part.report)).toMatch(/renewOrder never had the guessed .*\/language/)

  const rest = Object.fromEntries(part.neverSeen.renewOrder.map((pointer) => [pointer.slice(1), null]))
  const whole = await judgeHar([
    renew({ ...partial, ...rest, language, paid_at: undefined }),
    renew({ ...partial, paid_at }),
  ])
  expect([whole.traffic.inferred, whole.neverSeen]).toEqual([expect.objectContaining({ seen: 1, borneOut: 1 }), {}])

  const { traffic, report } = await judgeHar([renew({ ...partial, checkout_url: 7 })])
  expect(traffic.inferred).toMatchObject({ seen: 1, borneOut: 0, contradicted: 1 })
  expect(plain(report)).toMatch(
    /1 of \d+ operations seen: renewOrder \(1\)[^]*0 of \d+ inferred shapes borne out, 0 seen only in part, and 1 contradicted/,
  )
})

test('traffic that holds only refusals has checked nothing', async () => {
  const { exitCode, problems } = await judgeHar([createOrder({ ...ORDER, tier: 's9' }, 422)])
  expect([exitCode, problems]).toEqual([2, ['the traffic has no success of any operation']])
})

test('no credential or personal value of the traffic is in any report', async () => {
  const headers = { Authorization: 'Bearer mo_live_topsecret', Cookie: 'session=topsecret' }
  const personal = { id: 'Ada Lovelace', 'ada@example.org': 1, mo_live_topsecret: 1 }
  const { report, findings } = await judgeHar([
    entry(`GET ${MINTBOT}/partner?email=ada@example.org`, { headers, reply: { ...partner, ...personal } }),
    createOrder({ ...ORDER, tier: 'Ada Lovelace', duration_months: 18151210 }, 422, headers),
    entry(`GET ${MINTBOT}/orders/7/ada@example.org`, { headers, reply: {} }),
  ])
  expect(findings.length).toBeGreaterThan(2)
  const forms = [
    JSON.stringify(report),
    renderJunit(report),
    await renderHtml(report),
    renderSummary(report, (_style, text) => text),
  ]
  for (const text of forms) expect(text).not.toMatch(/topsecret|lovelace|ada@|18151210/i)
})

test.each([{ target: 'live' }, { allow: ['write'] }, { har: [] }])(
  '%j is refused beside a HAR file',
  async (options) => {
    await expect(judgeHar([], options)).rejects.toMatchObject({ name: 'UsageError' })
  },
)

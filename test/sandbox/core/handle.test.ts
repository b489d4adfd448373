import { request } from 'node:http'
import { expect, test } from 'vitest'
import { SERVICES } from '../../../src/contract/names.js'
import { startSandbox } from '../../../src/sandbox/index.js'
import { loadService } from '../../../src/services/registry.js'
import { setUp } from '../mintbot/support.js'
import { bareSandbox } from './support.js'

const post = (sandbox, name: string, body?: unknown, headers = {}) =>
  fetch(new URL(`/__sandbox/${name}`, sandbox.baseUrl), { method: 'POST', body: JSON.stringify(body), headers })

test.each(SERVICES)('%s binds to loopback, with the same value for every credential option each time', async (name) => {
  const [first, second] = [await bareSandbox(name), await bareSandbox(name, { seed: 'another' })]
  expect(first.baseUrl).toMatch(/^http:\/\/127\.0\.0\.1:\d+/)
  expect(Object.keys(first.credentials).sort()).toEqual(
    Object.keys((await loadService[name]()).service.credentials).sort(),
  )
  expect([second.credentials, second.webhookSecret]).toEqual([first.credentials, first.webhookSecret])
})

test("starting a sandbox leaves the process's Request and Response alone", async () => {
  const before = [Request, Response]
  await bareSandbox('mintbot')
  expect([Request, Response]).toEqual(before)
})

test('an unknown service is named', async () => {
  await expect(startSandbox('constructor')).rejects.toThrow('There is no service "constructor".')
})

test('the same seed gives the same ids, also after a reset, which brings back the real time', async () => {
  const tokenOf = async ({ order }) => (await order()).checkout_url.split('/').at(-1)
  const [first, same, other] = [await setUp({ seed: 1 }), await setUp({ seed: 1 }), await setUp({ seed: 2 })]
  const token = await tokenOf(first)
  expect([await tokenOf(same), await tokenOf(other)]).toEqual([token, expect.not.stringContaining(token)])

  const ahead = await first.control.advanceClock(1e6)
  await first.sandbox.reset()
  expect((await first.control.getTime()) < ahead).toBe(true)
  expect(await first.control.listRequests()).toEqual([])
  expect(await tokenOf(first)).toBe(token)
})

test('rate limits are off by default; when on, they give Retry-After and follow the clock', async () => {
  const free = await setUp()
  for (let call = 0; call < 125; call++) await free.client.getPartner()

  const { client, control } = await setUp({ rateLimits: true })
  for (let call = 0; call < 120; call++) await client.getPartner()
  const error = await client.getPartner().catch((each) => each)
  expect(error).toMatchObject({ status: 429, code: 'rate_limited' })
  await control.advanceClock(error.retryAfterMs / 1000)
  expect((await client.getPartner()).id).toBe(1)
})

test("failed logins have an allowance of their own, and leave the partner's alone", async () => {
  const { client, fetch, sandbox } = await setUp({ rateLimits: true })
  const statuses = []
  for (let call = 0; call < 61; call++) statuses.push((await fetch(`${sandbox.baseUrl}/partner`)).status)
  expect(statuses.slice(-2)).toEqual([401, 429])
  expect((await client.getPartner()).id).toBe(1)
})

test('the request log keeps the latest thousand, with the query apart from the path', async () => {
  const sandbox = await bareSandbox('mintbot')
  for (let id = 1; id <= 1005; id++) await sandbox.fetch(`${sandbox.baseUrl}/orders/${id}?key=secret`)
  const log = await sandbox.control.listRequests()
  expect([log.length, log[0].path]).toEqual([1000, '/api/v1/orders/6'])
  expect(log.at(-1)).toMatchObject({
    path: '/api/v1/orders/1005',
    query: 'key=[hidden]',
    operationId: 'getOrder',
    status: 401,
  })
})

test('controls are served over HTTP, with one argument or a list of them', async () => {
  const { sandbox, order, client } = await setUp()
  await order()
  expect(await (await post(sandbox, 'payOrder', 1)).json()).toMatchObject({ status: 'completed' })
  expect(await (await post(sandbox, 'failDeployment', [1, 'boot'])).json()).toMatchObject({ status: 'deploy_failed' })
  expect((await (await fetch(new URL('/__sandbox/', sandbox.baseUrl))).json()).controls).toContain('advanceClock')
  await post(sandbox, 'reset')
  expect((await client.listOrders()).items).toEqual([])
})

test.each([
  ['payOrder', '1', 400, 'payOrder: Argument 1 is not valid.'],
  ['payOrder', [1, 2], 400, 'at most 1 argument'],
  ['payOrder', 9, 400, 'There is no order 9.'],
  ['advanceClock', -1, 400, 'Argument 1 is not valid.'],
  ['advanceClock', 1e15, 400, 'cannot pass the year 9000'],
  ['injectFault', { operation: 'getPartner', mode: 'fail', time: 2 }, 400, 'at time,'],
  ['constructor', [], 404, 'There is no such control.'],
])('the control %s refuses %j', async (name, args, status, message) => {
  const response = await post(await bareSandbox('mintbot'), name, args)
  expect([response.status, await response.json()]).toEqual([status, { error: expect.stringContaining(message) }])
})

test('controls refuse what a web page on another site could send', async () => {
  const { sandbox, order, client } = await setUp()
  const url = new URL('/__sandbox/reset', sandbox.baseUrl)
  await order()
  for (const headers of [{ origin: 'https://other.example' }, { origin: 'null' }, { 'sec-fetch-site': 'same-site' }]) {
    expect((await post(sandbox, 'reset', [], headers)).status).toBe(403)
  }
  expect((await fetch(url)).status).toBe(405)
  const rebound = await new Promise((resolve) =>
    request(url, { method: 'POST', headers: { host: 'other.example' } }, resolve).end(),
  )
  expect(rebound.statusCode).toBe(403)
  expect((await client.listOrders()).items).toHaveLength(1)
  expect((await post(sandbox, 'getTime', [], { origin: url.origin, 'sec-fetch-site': 'same-origin' })).status).toBe(200)
})

test('an abort or close() ends a call without a socket whose upload has stalled', async () => {
  const sandbox = await bareSandbox('mintbot')
  const headers = { authorization: `Bearer ${sandbox.credentials.apiKey}`, 'idempotency-key': 'stalled' }
  const upload = (signal?: AbortSignal) =>
    sandbox.fetch(`${sandbox.baseUrl}/orders`, {
      method: 'POST',
      headers,
      body: new ReadableStream(),
      duplex: 'half',
      signal,
    })

  const controller = new AbortController()
  const [aborted, closed] = [upload(controller.signal), upload()].map((call) => call.catch((error) => error))
  controller.abort()
  expect((await aborted).name).toBe('AbortError')
  await sandbox.close()
  expect((await closed).cause.message).toBe('The sandbox is closed.')
})

test('a refusal of the wrong kind of key names the right kind', async () => {
  const { baseUrl, fetch, credentials } = await bareSandbox('mailbox')
  const headers = { authorization: `Bearer ${credentials.apiKey}` }
  const response = await fetch(`${baseUrl}/v1/mail`, { method: 'POST', headers })
  expect([response.status, await response.text()]).toEqual([
    403,
    expect.stringContaining('Use the agent key (sk_agent_…).'),
  ])
})

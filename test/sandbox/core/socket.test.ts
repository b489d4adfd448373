import { once } from 'node:events'
import { get } from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test, vi } from 'vitest'
import { start } from '../../../src/sandbox/core/start.js'
import { service as mintbot } from '../../../src/sandbox/mintbot/index.js'
import { setUp } from '../mintbot/support.js'
import { bareSandbox } from './support.js'

const headersOf = (sandbox) => ({ authorization: `Bearer ${sandbox.credentials.apiKey}` })

function rawRequest(sandbox, line: string, headers = {}, body = ''): string {
  const all = { host: 'localhost', 'content-length': body.length, ...headersOf(sandbox), ...headers }
  return [`${line} HTTP/1.1`, ...Object.entries(all).map((header) => header.join(': ')), '', body].join('\r\n')
}

const open = (sandbox) => connect(Number(new URL(sandbox.baseUrl).port), '127.0.0.1')

test('requests that arrive together each get their own answer, in order', async () => {
  const { sandbox, order } = await setUp()
  for (let count = 0; count < 3; count++) await order()
  const socket = open(sandbox)
  socket.write(
    [3, 9, 1].map((id) => rawRequest(sandbox, `GET /api/v1/orders/${id}`)).join('') +
      rawRequest(sandbox, 'GET /api/v1/orders/2', { connection: 'close' }),
  )
  const answers = (await text(socket)).split('HTTP/1.1 ').slice(1)
  expect(answers.map((answer) => [answer.slice(0, 3), JSON.parse(answer.split('\r\n\r\n')[1]).id])).toEqual([
    ['200', 3],
    ['404', undefined],
    ['200', 1],
    ['200', 2],
  ])
})

test('an answer to HEAD has the length of the body, and leaves the body out', async () => {
  const sandbox = await bareSandbox('mintbot')
  const socket = open(sandbox)
  socket.write(
    rawRequest(sandbox, 'HEAD /api/v1/partner') + rawRequest(sandbox, 'GET /api/v1/partner', { connection: 'close' }),
  )
  const [head, next, body] = (await text(socket)).split('\r\n\r\n')
  expect(head).toContain(`content-length: ${Buffer.byteLength(body)}\r\n`)
  expect(next).toMatch(/^HTTP\/1.1 200/)
})

test('a dropped request takes none of its neighbours with it', async () => {
  const sandbox = await bareSandbox('mintbot')
  await sandbox.control.injectFault({ operation: 'getPartner', mode: 'drop', times: 3 })
  const calls = Array.from({ length: 20 }, () => fetch(`${sandbox.baseUrl}/partner`, { headers: headersOf(sandbox) }))
  const answered = (await Promise.allSettled(calls)).filter((call) => call.status === 'fulfilled')
  expect(answered.map(({ value }) => value.status)).toEqual(Array(17).fill(200))
})

test('a write takes effect though its client hangs up as soon as it is sent', async () => {
  const { sandbox, client } = await setUp()
  const url = 'https://shop.example.com/'
  const body = JSON.stringify({ tier: 'starter', duration_months: 1, success_url: url, cancel_url: url })
  const headers = { 'content-type': 'application/json', 'idempotency-key': 'hung-up' }
  const socket = open(sandbox)
  await once(socket.end(rawRequest(sandbox, 'POST /api/v1/orders', headers, body)).resume(), 'close')
  expect((await client.listOrders()).items).toHaveLength(1)
})

test("the process's own Request and Response are left alone", async () => {
  const sandbox = await bareSandbox('mintbot')
  // What Node's fetch makes has the original classes, whichever sandbox this process started first.
  expect((await fetch(`${sandbox.baseUrl}/partner`)).constructor).toBe(Response)
  expect(new Request(sandbox.baseUrl).clone().constructor).toBe(Request)
})

test.for([
  ['GET /api/v1/%2e%2e/partner', {}],
  ['GET /api/v1\\partner', {}],
  ['GET /api/v1/partner', { host: 'two words' }],
] as const)('%s with %j is refused before it is routed', async ([line, headers]) => {
  const sandbox = await bareSandbox('mintbot')
  const socket = open(sandbox)
  socket.write(rawRequest(sandbox, line, { ...headers, connection: 'close' }))
  expect(await text(socket)).toMatch(/^HTTP\/1.1 400/)
  expect(await sandbox.control.listRequests()).toEqual([])
})

test("a test's fake timers do not hold up an answer", async () => {
  const sandbox = await bareSandbox('mintbot')
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const [response] = await once(get(`${sandbox.baseUrl}/partner`, { headers: headersOf(sandbox) }), 'response')
  expect(JSON.parse(await text(response)).id).toBe(1)
})

test('a request that comes before the state is ready waits for it', async () => {
  let early
  const sandbox = await start(
    {
      ...mintbot,
      async create(runtime) {
        const request = get(`${runtime.origin}/api/v1/partner`, { headers: { expect: '100-continue' } })
        early = once(request, 'response')
        // node:http sends this once it has handed the request on.
        await once(request, 'continue')
        return mintbot.create(runtime)
      },
    },
    {},
  )
  onTestFinished(() => sandbox.close())
  expect((await early)[0].statusCode).toBe(401)
})

test('a start that fails gives its port back', async () => {
  let port
  const create = ({ origin }) => {
    port = Number(new URL(origin).port)
    throw new Error('No state.')
  }
  await expect(start({ ...mintbot, create }, {})).rejects.toThrow('No state.')
  expect((await bareSandbox('mintbot', { port })).baseUrl).toContain(`:${port}/`)
})

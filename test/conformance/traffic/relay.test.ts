import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { expect, onTestFinished, test, vi } from 'vitest'
import { loadSuite } from '../../../src/conformance/services/index.js'
import { startRelay } from '../../../src/conformance/traffic/proxy/relay.js'
import { MAX_BODY_BYTES } from '../../../src/conformance/traffic/recording.js'
import { TrafficJudge } from '../../../src/conformance/traffic/traffic-judge.js'
import { close, freeOrigin, listen } from '../../../src/node/listen.js'
import { eventually } from '../../support/cli.js'
import { sendJson, serve } from '../../support/server.js'
import { asText, example } from './support.js'

async function relayTo(upstream: string, forwardTo?: string) {
  const relayed = []
  const relay = await startRelay({ port: 0, upstream, forwardTo }, (each) => relayed.push(each))
  onTestFinished(() => relay.close())

  /** With node:http, which neither decodes, redirects nor retries. */
  async function send(path: string, { body, ...options } = {}) {
    const [response] = await once(request(relay.origin, { path, agent: false, ...options }).end(body), 'response')
    return response
  }
  async function report(service, count = 1) {
    await eventually(() => relayed.length >= count)
    const judge = new TrafficJudge(await loadSuite(service), [upstream])
    for (const each of relayed) await judge.observeRelayed(each)
    return judge.report('', false)
  }
  return { ...relay, send, report }
}

const SSE = { 'content-type': 'text/event-stream' }
const [firstEvent] = (example('btelo', 'createResponse') as string).split(/(?<=\n\n)/)

test('bytes and headers pass unchanged in both directions, but for those of the connection', async () => {
  const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 251))
  const host = await serve((_request, response) =>
    response.writeHead(201, 'Made', ['X-Odd-CASE', 'caf\xe9', 'Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']).end(bytes),
  )
  const { send } = await relayTo(host.origin)
  const headers = { Authorization: 'Bearer mine', 'X-Twice': ['a', 'b'], Connection: 'close, X-Hop', 'X-Hop': '1' }
  const response = await send('/a/../b%2f?q=%zz&q=2', { method: 'PUT', headers, body: bytes })

  expect([response.statusCode, response.statusMessage]).toEqual([201, 'Made'])
  expect(response.rawHeaders.slice(0, 6)).toEqual(['X-Odd-CASE', 'caf\xe9', 'Set-Cookie', 'a=1', 'Set-Cookie', 'b=2'])
  expect((await buffer(response)).equals(bytes)).toBe(true)
  expect(host.requests.map(({ method, url, body }) => [method, url, body.equals(bytes)])).toEqual([
    ['PUT', '/a/../b%2f?q=%zz&q=2', true],
  ])
  expect(host.requests[0].headers).toEqual({
    host: new URL(host.origin).host,
    connection: 'keep-alive',
    authorization: 'Bearer mine',
    'x-twice': 'a, b',
    'content-length': '300000',
  })
})

test.each([
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
])('a reply in %s stays compressed, and is judged', async (encoding, compress) => {
  const bytes = compress(asText({ ...example('mintbot', 'getPartner'), id: 'one' }))
  const host = await serve((_request, response) =>
    response.writeHead(200, { 'content-type': 'application/json', 'content-encoding': encoding }).end(bytes),
  )
  const { send, report } = await relayTo(host.origin)
  expect(await buffer(await send('/partner'))).toEqual(bytes)
  expect((await report('mintbot')).findings).toMatchObject([{ pointer: '/id' }])
})

test.each([302, 429, 503])('a %i is handed back after one request', async (status) => {
  const host = await serve((_request, response) =>
    response.writeHead(status, { location: '/other', 'retry-after': '0' }).end(),
  )
  const response = await (await relayTo(host.origin)).send('/partner')
  expect([response.statusCode, response.headers.location, host.requests.length]).toEqual([status, '/other', 1])
})

test('a stream passes as it comes, and an app that leaves is no fault of the host', async () => {
  let upstream
  const host = await serve((_request, response) => (upstream = response.writeHead(200, SSE)).flushHeaders())
  const { send, report } = await relayTo(host.origin)
  const response = await send('/v1/responses', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"model":"m","input":"Hi"}',
  })
  upstream.write(firstEvent)
  expect(String(await once(response, 'data'))).toBe(firstEvent)

  response.destroy()
  await once(upstream, 'close')
  expect((await report('btelo')).findings.map(({ check }) => check)).not.toContain('stream_conformance')
})

test('a connection that breaks before the reply breaks for the app, and the request is not sent again', async () => {
  const host = await serve((_request, response, index) => (index === 0 ? response.end() : response.destroy()))
  const { send, report } = await relayTo(host.origin)
  await buffer(await send('/warm-up', { method: 'OPTIONS' }))
  await expect(send('/partner')).rejects.toMatchObject({ code: 'ECONNRESET' })
  expect(host.requests.length).toBe(2)
  expect((await report('mintbot', 2)).traffic.notJudged).toMatchObject({ 'no reply came': 1 })
})

test('a stream that breaks midway breaks for the app after what had come, and is a finding', async () => {
  const host = await serve((_request, response) =>
    response.writeHead(200, SSE).write(firstEvent, () => response.destroy()),
  )
  const { send, report } = await relayTo(host.origin)
  const chunks = []
  const response = (await send('/v1/responses', { method: 'POST' })).on('data', (chunk) => chunks.push(chunk))
  await expect(once(response, 'end')).rejects.toMatchObject({ code: 'ECONNRESET' })
  expect(chunks.join('')).toBe(firstEvent)
  expect((await report('btelo')).findings).toContainEqual(
    expect.objectContaining({ received: 'one that was cut short' }),
  )
})

test('a chat stream that breaks after its finish_reason is a finding too', async () => {
  const finished = 'data: {"choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}\n\n'
  const host = await serve((_request, response) =>
    response.writeHead(200, SSE).write(finished, () => response.destroy()),
  )
  const { send, report } = await relayTo(host.origin)
  await expect(buffer(await send('/v1/chat/completions', { method: 'POST' }))).rejects.toThrow()
  expect((await report('btelo')).findings).toContainEqual(
    expect.objectContaining({ received: 'one that was cut short' }),
  )
})

test('an upstream that cannot be reached gives a 502 that says so, even during an upload', async () => {
  const upstream = await freeOrigin()
  const { send, report } = await relayTo(upstream)
  const response = await send('/orders', {
    method: 'POST',
    body: Buffer.alloc(2_000_000),
    headers: { connection: 'keep-alive' },
  })
  expect([response.statusCode, String(await buffer(response))]).toEqual([
    502,
    expect.stringContaining(`could not reach ${upstream} (ECONNREFUSED)`),
  ])
  expect(await report('mintbot')).toMatchObject({ findings: [], verdict: 'could not check' })
})

test('a refusal that comes before the upload is over reaches the app', async () => {
  const early = createServer((_incoming, response) => response.writeHead(413).end('Too large.'))
  const { origin } = await relayTo(await listen(early, 0))
  onTestFinished(() => close(early))
  const upload = request(origin, { method: 'POST', path: '/orders', agent: false })
  upload.on('error', () => {}).write('a')
  const [response] = await once(upload, 'response')
  expect([response.statusCode, String(await buffer(response))]).toEqual([413, 'Too large.'])
})

test('a body that is too large to judge is passed on whole, and counted', async () => {
  const large = Buffer.alloc(MAX_BODY_BYTES + 1, ' ')
  const host = await serve((_request, response, index) => {
    response.writeHead(200, { 'content-type': 'application/json', ...(index > 0 && { 'content-encoding': 'gzip' }) })
    response.end(index > 0 ? gzipSync(large) : large)
  })
  const { send, report } = await relayTo(host.origin)
  expect((await buffer(await send('/partner'))).length).toBe(large.length)
  await buffer(await send('/partner'))
  expect(await report('mintbot', 2)).toMatchObject({ findings: [], traffic: { notJudged: { 'body too large': 2 } } })
})

test('neither a web page nor a URL in the request can steer it', async () => {
  const [host, other] = [await serve((_request, response) => response.end()), await serve(() => {})]
  const { send } = await relayTo(host.origin, `${host.origin}/hook`)
  const statusOf = async (path, headers = {}) => (await send(path, { method: 'POST', headers })).statusCode

  expect(await statusOf('/orders', { origin: 'https://example.org' })).toBe(403)
  expect(await statusOf('/orders', { 'sec-fetch-site': 'cross-site' })).toBe(403)
  expect(await statusOf('/orders', { host: 'rebound.example.org' })).toBe(403)
  expect(await statusOf('/__webhooks', { host: 'rebound.example.org', origin: 'http://rebound.example.org' })).toBe(403)
  expect(await statusOf(`${other.origin}/orders`)).toBe(400)
  expect(host.requests).toEqual([])

  expect(await statusOf(`//${new URL(other.origin).host}/orders`, { host: new URL(other.origin).host })).toBe(200)
  expect(await statusOf('/__webhooks?a=1', { host: 'tunnel.example.org' })).toBe(200)
  expect([host.requests[1].url, other.requests]).toEqual(['/hook?a=1', []])
})

test('calls go through HTTP_PROXY unless NO_PROXY excepts the host, and webhooks never do', async () => {
  const [host, corporate] = await Promise.all(
    [1, 2].map((by) => serve((_request, response) => sendJson(response, 200, by))),
  )
  onTestFinished(() => void vi.unstubAllEnvs())
  const answerTo = async (path) =>
    String(await buffer(await (await relayTo(host.origin, host.origin)).send(path, { method: 'POST', body: 'a' })))

  vi.stubEnv('HTTP_PROXY', corporate.origin)
  expect([await answerTo('/orders'), await answerTo('/__webhooks')]).toEqual(['2', '1'])
  expect(corporate.requests.map(({ url, body }) => [url, String(body)])).toEqual([[`${host.origin}/orders`, 'a']])
  vi.stubEnv('NO_PROXY', '127.0.0.1')
  expect(await answerTo('/orders')).toBe('1')
})

test('closing waits for the reply to a write that is under way', async () => {
  let upstream
  const host = await serve((_request, response) => void (upstream = response))
  const { send, close: stop } = await relayTo(host.origin)
  const answer = send('/orders', { method: 'POST' })
  await eventually(() => upstream)
  const closing = stop()
  upstream.end('made')
  expect(String(await buffer(await answer))).toBe('made')
  await closing
})

// Each stub has the one trait of a real tool that broke a client. test/package runs the tools themselves.

import { getEventListeners } from 'node:events'
import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { runInNewContext } from 'node:vm'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { parseRetryAfter } from '../../src/client/retry.js'
import { collect, example, failure, stubbed } from './support.js'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
})

const off = { validate: 'off', maxRetries: 0 }
const chat = example('btelo', 'createChatCompletion')
const streamed = { body: { messages: [], stream: true as const } }
const SSE = { 'content-type': 'text/event-stream' }

describe.each<[string, (body: string, init: ResponseInit) => unknown]>([
  ['has been cloned, as under MSW', (body, init) => new Response(body, init).clone()],
  [
    "is a Node stream, as node-fetch's is",
    (body, init) => withBody(init, { body: Readable.from([Buffer.from(body)]) }),
  ],
  ['has no stream, as in a polyfill', (body, init) => withBody(init, { text: async () => body })],
])('a response that %s', (_, make) => {
  const answering = (body: string, init: ResponseInit) => () => make(body, init) as Response

  it('gives a result that needs no body, after one request', async () => {
    const { client, sent } = stubbed('mandate', answering('{}', { status: 200 }), off)
    expect(await client.deleteWebhook({ webhook_id: 'w' })).toBeUndefined()
    expect(sent).toHaveLength(1)
  })

  it("gives an error's body", async () => {
    const { client } = stubbed('mandate', answering('{"error":"no_funds"}', { status: 402 }))
    await expect(client.listAgents()).rejects.toMatchObject({ code: 'no_funds' })
    expect((await client.raw.GET('/agents')).error).toEqual({ error: 'no_funds' })
  })

  it('gives the events of a stream', async () => {
    const { client } = stubbed('btelo', answering(chat.events, { headers: SSE }))
    expect(await collect(client.createChatCompletion(streamed))).toHaveLength(3)
  })

  it('is left behind by a redirect', async () => {
    const redirect = answering('Moved', { status: 307, headers: { location: '/there' } })
    const { client } = stubbed(
      'mintbot',
      ({ url }: Request) => (url.endsWith('/there') ? Response.json(1) : redirect()),
      off,
    )
    expect(await client.getPartner()).toBe(1)
  })
})

function withBody(init: ResponseInit, body: object) {
  const { ok, status, statusText, headers } = new Response(null, init)
  return { ok, status, statusText, headers, ...body }
}

it("uploads a File that has no arrayBuffer, as jsdom's, with no help from FormData", async () => {
  const document = { [Symbol.toStringTag]: 'File', name: 'a.pdf', type: '' }
  class FileReader {
    result = new TextEncoder().encode('%PDF').buffer
    onload = () => {}
    readAsArrayBuffer = () => this.onload()
  }
  vi.stubGlobal('FileReader', FileReader).stubGlobal('FormData', undefined)
  const { client, sent } = stubbed('mailbox', {}, off)
  await client.sendMail({ body: { document } } as never)
  expect(await sent[0]!.text()).toContain('filename="a.pdf"\r\nContent-Type: application/pdf\r\n\r\n%PDF\r\n')
})

it('makes a key without crypto.randomUUID, and names a missing crypto.subtle at once', async () => {
  vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) })
  const { client, sent } = stubbed('mintbot', {}, off)
  await client.createOrder({ body: {} } as never)
  expect(sent[0]!.headers.get('idempotency-key')).toMatch(
    /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
  )
  await expect(stubbed('btelo', {}).client.sendEmail({ body: {} } as never)).rejects.toMatchObject({
    name: 'UsageError',
    message: expect.stringContaining('no crypto.subtle'),
  })
})

it.each<[string, unknown, boolean]>([
  [
    'Jest',
    runInNewContext(
      "new TypeError('fetch failed', { cause: Object.assign(new Error('Refused'), { code: 'ECONNREFUSED' }) })",
    ),
    false,
  ],
  ['Bun and node-fetch', Object.assign(new TypeError('Refused'), { code: 'ECONNREFUSED' }), false],
  ['Deno', new TypeError('fetch failed', { cause: new Error('for url (x): client error (Connect): Refused') }), false],
  ['Deno, after sending', new TypeError('for url (x): client error (SendRequest): Refused'), true],
])('knows whether a write left, from the error of %s', async (_, error, outcomeUnknown) => {
  const { client } = stubbed('btelo', () => Promise.reject(error), off)
  await expect(client.sendEmail({ body: {} } as never)).rejects.toMatchObject({
    outcomeUnknown,
    message: expect.stringContaining('Refused'),
  })
})

it('gives each write on Deno a connection of its own, and closes it', async () => {
  const unpooled = { close: vi.fn() }
  const createHttpClient = vi.fn(() => unpooled)
  vi.stubGlobal('Deno', { createHttpClient })
  const fetch = vi.fn<(url: string, init: object) => Promise<Response>>(async () => Response.json({}))
  const { client } = stubbed('btelo', {}, { ...off, fetch })
  await client.listTiers()
  await client.sendEmail({ body: {} } as never)
  await client.raw.POST('/api/email/send', { body: {} } as never)
  expect(fetch.mock.calls.map(([, init]) => 'client' in init && init.client)).toEqual([false, unpooled, unpooled])
  expect(createHttpClient).toHaveBeenCalledWith({ poolMaxIdlePerHost: 0 })
  expect(unpooled.close).toHaveBeenCalledTimes(2)
})

// vitest fails the run on an unhandled rejection.
it('keeps the failure of a stream or a list until its loop starts', async () => {
  const options = { signal: AbortSignal.abort() }
  const loops = [
    stubbed('btelo', {}).client.createChatCompletion(streamed, options),
    stubbed('mintbot', {}).client.listOrders({}, options),
  ]
  await setImmediate()
  for (const each of loops) await expect(collect<unknown>(each)).rejects.toMatchObject({ name: 'AbortError' })
})

it('puts one listener on a signal that many calls share, and takes it off', async () => {
  const controller = new AbortController()
  const { signal } = controller
  const { client } = stubbed(
    'mintbot',
    ({ url }: Request) => (url.endsWith('/1') ? Response.json({}) : new Promise(() => {})),
    off,
  )
  await client.getOrder({ id: 1 }, { signal })
  expect(getEventListeners(signal, 'abort')).toHaveLength(0)

  const calls = Array.from({ length: 20 }, () => failure(client.getPartner({}, { signal })))
  await client.getOrder({ id: 1 }, { signal })
  expect(getEventListeners(signal, 'abort')).toHaveLength(1)
  controller.abort()
  expect(await Promise.all(calls)).toMatchObject(Array(20).fill({ name: 'AbortError' }))
  expect(getEventListeners(signal, 'abort')).toHaveLength(0)
})

const secondPageFails = ({ url }: Request) =>
  Response.json({ items: [{}], next_cursor: 'a' }, { status: url.includes('?') ? 400 : 200 })

it.each<[string, () => PromiseLike<unknown> | AsyncIterable<unknown>]>([
  ['a refusal', () => stubbed('mintbot', () => new Response('', { status: 404 })).client.getPartner()],
  ['a timeout', () => stubbed('mintbot', () => new Promise(() => {}), off).client.getPartner({}, { timeoutMs: 1 })],
  [
    'a cut stream',
    () => stubbed('btelo', () => new Response('', { headers: SSE })).client.createChatCompletion(streamed),
  ],
  ['a later page', () => stubbed('mintbot', secondPageFails, off).client.listOrders()],
  ['a cursor that repeats', () => stubbed('mintbot', { items: [], next_cursor: 'a' }, off).client.listOrders()],
])('has the caller in the stack of %s', async (_, start) => {
  async function theCaller() {
    const call = start()
    if (Symbol.asyncIterator in call) for await (const item of call) void item
    else await call
  }
  const error = await failure(theCaller())
  expect(error.stack).toContain('theCaller')
  expect(error.stack).toContain(error.message)
})

it('reads each form of an HTTP date in Retry-After as UTC', () => {
  const now = vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2026, 10, 6, 8, 49, 30))
  const parse = vi.spyOn(Date, 'parse')
  const forms = ['Fri, 06 Nov 2026 08:49:37 GMT', 'Friday, 06-Nov-26 08:49:37 GMT', 'Fri Nov  6 08:49:37 2026']
  const waits = forms.map(parseRetryAfter)
  const zones = parse.mock.calls.map(([text]) => text.slice(-4))
  for (const spy of [now, parse]) spy.mockRestore()
  expect(waits).toEqual([7000, 7000, 7000])
  // On a machine that is set to UTC, the waits alone would be right either way.
  expect(zones).toEqual([' GMT', ' GMT', ' GMT'])
})

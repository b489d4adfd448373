import { createServer, type RequestListener } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import { Hono } from 'hono'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { close, listen } from '../../src/node/listen.js'
import { createWebhookHandler, signWebhook, UsageError, type WebhookHandler } from '../../src/services/mintbot/index.js'

const secret = 'whsec_for_tests'
const payload = { id: 7, external_id: 'größe' }
const expired = () => signWebhook({ type: 'agent.expired', payload, secret, id: 'evt_1' })

type Deliver = (init: RequestInit) => Promise<Response>

async function over(listener: RequestListener): Promise<Deliver> {
  const server = createServer(listener)
  const origin = await listen(server, 0)
  onTestFinished(() => close(server))
  return (init) => fetch(origin, { method: 'POST', ...init })
}

const receivers = {
  'node:http': over,
  Express: (handler) => over(express().use(handler)),
  'Express after raw()': (handler) => over(express().use(express.raw({ type: '*/*' }), handler)),
  'Cloud Functions and NestJS, which keep rawBody': (handler) =>
    over(
      express().use(express.json({ verify: (request, _, rawBody) => Object.assign(request, { rawBody }) }), handler),
    ),
  "Fastify's request and reply": (handler) =>
    over(async (raw, response) => {
      const reply = {
        code: (status: number) => (response.statusCode = status),
        headers: (values: Record<string, string>) => response.setHeaders(new Headers(values)),
        send: (body: string) => response.end(body),
      }
      await handler({ raw, method: raw.method, headers: raw.headers, body: await buffer(raw) }, reply)
    }),
  Hono: (handler) =>
    over(getRequestListener(new Hono().all('/', (c) => handler(c.req.raw)).fetch, { overrideGlobalObjects: false })),
  'a web Request': async (handler) => (init) => handler(new Request('http://127.0.0.1/', { method: 'POST', ...init })),
} satisfies Record<string, (handler: WebhookHandler) => Promise<Deliver>>

describe.each(Object.entries(receivers))('under %s', (_, mount) => {
  async function setUp(options = {}) {
    const [listener, onError] = [vi.fn(), vi.fn()]
    const deliver = await mount(
      createWebhookHandler({ secret, on: { 'agent.expired': listener }, onError, ...options }),
    )
    return { deliver, listener, onError }
  }

  it('dispatches a signed event', async () => {
    const { deliver, listener } = await setUp()
    expect((await deliver(await expired())).status).toBe(200)
    expect(listener.mock.calls).toEqual([[{ id: 'evt_1', type: 'agent.expired', payload }]])
  })

  it('answers a forgery with a 400', async () => {
    const { deliver, listener, onError } = await setUp()
    expect((await deliver({ ...(await expired()), body: '{"id":8}' })).status).toBe(400)
    expect(listener).not.toHaveBeenCalled()
    expect(onError.mock.calls).toMatchObject([[{ reason: 'wrong_signature' }]])
  })

  it('waits for the listener, and answers its failure with a 500 that does not quote it', async () => {
    const { deliver, listener, onError } = await setUp()
    const error = new Error('postgres://me:password@db')
    listener.mockImplementation(() => new Promise((_, reject) => setTimeout(reject, 5, error)))
    const response = await deliver(await expired())
    expect([response.status, await response.text()]).toEqual([500, 'The event could not be handled.'])
    expect(onError).toHaveBeenCalledWith(error)
  })

  it('takes a body at the limit, and answers one byte more with a 413', async () => {
    const delivery = await expired()
    const { deliver } = await setUp({ maxBodyBytes: Buffer.byteLength(delivery.body) })
    expect((await deliver(delivery)).status).toBe(200)
    expect((await deliver({ ...delivery, body: `${delivery.body} ` })).status).toBe(413)
  })

  it('answers a GET with a 405', async () => {
    const response = await (await setUp()).deliver({ method: 'GET' })
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'POST'])
  })

  it('still answers when onError throws', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const { deliver, onError } = await setUp()
    onError.mockImplementation(() => {
      throw new Error('The logger is down.')
    })
    expect((await deliver({ body: '{}' })).status).toBe(400)
    expect(warn).toHaveBeenCalledTimes(1)
  })
})

it.each(['node:http', 'Hono', 'a web Request'] as const)(
  'under %s, stops reading an endless body at 1 MiB',
  async (name) => {
    const deliver = await receivers[name](createWebhookHandler({ secret }))
    const body = new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(2 ** 20 + 1)) })
    expect((await deliver({ body, duplex: 'half' })).status).toBe(413)
  },
)

it('says what to change when express.json() has taken the body', async () => {
  const onError = vi.fn()
  const deliver = await over(express().use(express.json(), createWebhookHandler({ secret, onError })))
  const response = await deliver(await expired())
  expect([response.status, await response.text()]).toEqual([500, expect.stringContaining('express.raw')])
  expect(onError).toHaveBeenCalledWith(expect.any(UsageError))
})

it('says so when the body of a web Request was read before', async () => {
  const request = new Request('http://127.0.0.1/', { method: 'POST', ...(await expired()) })
  await request.json()
  expect(await (await createWebhookHandler({ secret, onError() {} })(request)).text()).toContain('raw bytes')
})

it('sends a new type to the unknown listener and the rest to onOther, and acknowledges both', async () => {
  const [unknown, onOther] = [vi.fn(), vi.fn()]
  const deliver = await receivers['a web Request'](createWebhookHandler({ secret, on: { unknown }, onOther }))
  expect((await deliver(await signWebhook({ type: 'agent.moved', payload, secret }))).status).toBe(200)
  expect((await deliver(await expired())).status).toBe(200)
  expect(unknown.mock.calls).toMatchObject([[{ rawType: 'agent.moved' }]])
  expect(onOther.mock.calls).toMatchObject([[{ type: 'agent.expired' }]])
})

it.each([
  { secret: '' },
  { on: { 'order.payed': () => {} } },
  { maxBodyBytes: NaN },
  { toleranceSeconds: -1 },
  { validate: 'on' },
])('refuses to start with %o', (options) => {
  expect(() => createWebhookHandler({ secret, ...options } as never)).toThrow(UsageError)
})

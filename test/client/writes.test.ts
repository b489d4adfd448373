import { describe, expect, it, vi } from 'vitest'
import { createClient } from '../../src/services/mailbox/index.js'
import { ConnectionError, TimeoutError, UsageError } from '../../src/services/mintbot/index.js'
import { busy, connect, drop, example, failure, hang, json, KEY } from './support.js'

const order = example('mintbot', 'createOrder')
const message = example('mailbox', 'sendMessage')
const payment = example('mandate', 'authorizeTransaction')

describe('a write with a key', () => {
  it('resends the same header key and body, though the caller changes the object', async () => {
    const { client, requests } = await connect('mintbot', [drop, busy(503), order.respond])
    const body = { ...order.body }
    const call = client.createOrder({ body } as never)
    Object.assign(body, { tier: 'pro' })
    expect(await call).toEqual(order.reply)
    const key = requests[0]!.headers['idempotency-key']
    expect(key).toMatch(/^[\da-f-]{36}$/)
    expect(requests.map(({ headers, body }) => [headers['idempotency-key'], String(body)])).toEqual(
      Array(3).fill([key, JSON.stringify(order.body)]),
    )
  })

  it("resends the same body key, and leaves the caller's object alone", async () => {
    const { client, requests } = await connect('mandate', [busy(500), payment.respond])
    await client.authorizeTransaction({ body: Object.freeze(payment.body) } as never)
    expect(JSON.parse(String(requests[0]!.body))).toEqual({ ...payment.body, idempotency_key: expect.any(String) })
    expect(requests[1]!.body).toEqual(requests[0]!.body)
  })

  it('resends an upload with the same boundary', async () => {
    const mail = example('mailbox', 'sendMail')
    const { client, requests } = await connect('mailbox', [busy(502), mail.respond])
    await client.sendMail(mail.params)
    expect(requests[1]).toEqual(requests[0])
  })

  it('gets a new key for each call', async () => {
    const { client, requests } = await connect('mintbot', order.respond)
    await Promise.all([client.createOrder(order.params), client.createOrder(order.params)])
    expect(new Set(requests.map(({ headers }) => headers['idempotency-key'])).size).toBe(2)
  })

  it.each([
    ['a dropped connection', drop],
    ['a 500', busy(500)],
    ['an unreadable reply', json(201, undefined)],
  ])('exposes its key after %s, so that it can be resumed', async (_, fault) => {
    const { client, requests } = await connect('mintbot', [fault, order.respond], { maxRetries: 0 })
    const { idempotencyKey } = await failure(client.createOrder(order.params))
    await client.createOrder(order.params, { idempotencyKey: idempotencyKey as string })
    expect(idempotencyKey).toBeTypeOf('string')
    expect(requests.map(({ headers }) => headers['idempotency-key'])).toEqual([idempotencyKey, idempotencyKey])
  })

  it('keeps a key that the caller put in place, and refuses a second or an empty one', async () => {
    const { client, requests } = await connect('mandate', payment.respond)
    const params = { body: { ...payment.body, idempotency_key: 'basket-17' } } as never
    await client.authorizeTransaction(params)
    await expect(client.authorizeTransaction(params, { idempotencyKey: 'basket-18' })).rejects.toThrow(/differ/)
    await expect(client.authorizeTransaction(payment.params, { idempotencyKey: ' ' })).rejects.toThrow(UsageError)
    expect(requests.map(({ body }) => JSON.parse(String(body)).idempotency_key)).toEqual(['basket-17'])
  })
})

describe('a write without a key', () => {
  it.each([408, 500, 503])('is not repeated after a %i', async (status) => {
    const { client, requests } = await connect('mailbox', busy(status))
    await expect(client.sendMessage(message.params)).rejects.toMatchObject({ status })
    expect(requests).toHaveLength(1)
  })

  it('is repeated after a 429', async () => {
    const { client } = await connect('mailbox', [busy(429), message.respond])
    expect(await client.sendMessage(message.params)).toEqual(message.reply)
  })

  it('is repeated where the spec says that it is safe', async () => {
    const upsert = example('mintbot', 'upsertDnsRecord')
    const { client } = await connect('mintbot', [busy(500), upsert.respond])
    expect(await client.upsertDnsRecord(upsert.params)).toEqual(upsert.reply)
  })

  it.each([
    ['a dropped connection', drop, ConnectionError, 60_000],
    ['a timeout', hang, TimeoutError, 50],
  ])('says after %s that the outcome is unknown', async (_, fault, type, timeoutMs) => {
    const spy = vi.fn(fetch)
    const { client } = await connect('mailbox', fault, { timeoutMs, fetch: spy })
    const error = await failure(client.sendMessage(message.params))
    expect(error).toBeInstanceOf(type)
    expect(error).toMatchObject({ outcomeUnknown: true, message: expect.stringContaining('outcome is unknown') })
    expect(spy).toHaveBeenCalledTimes(1)
  })

  it('knows that nothing happened when it never connected', async () => {
    const { client, stop } = await connect('mailbox', drop)
    await stop()
    await expect(client.sendMessage(message.params)).rejects.toMatchObject({ outcomeUnknown: false })
  })

  it('knows that nothing happened when it is aborted while it waits out a 429', async () => {
    const controller = new AbortController()
    async function fetch() {
      setTimeout(() => controller.abort())
      return new Response(null, { status: 429, headers: { 'retry-after': '60' } })
    }
    const call = createClient({ apiKey: KEY, fetch }).sendMessage(message.params, { signal: controller.signal })
    await expect(call).rejects.toMatchObject({ name: 'AbortError', outcomeUnknown: false })
  })

  it('refuses an idempotencyKey, which would promise a safety that is not there', async () => {
    const { client, requests } = await connect('mailbox', message.respond)
    await expect(client.sendMessage(message.params, { idempotencyKey: 'once' })).rejects.toThrow(UsageError)
    expect(requests).toEqual([])
  })
})

import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { startSandbox } from 'api-quartet/sandbox'
import * as api from './client/index.js'

const receiver = createServer().listen(0, '127.0.0.1')
await once(receiver, 'listening')
const sandbox = await startSandbox('mintbot', {
  forwardTo: `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`,
})
const secret = sandbox.webhookSecret
const paid: api.OrderPaidEvent[] = []
const on = { 'order.paid': ({ payload }: { payload: api.OrderPaidEvent }) => void paid.push(payload) }
receiver.on('request', api.createWebhookHandler({ secret, on, validate: 'strict' }))

const options: api.MintbotOptions = { baseUrl: sandbox.baseUrl, ...sandbox.credentials, validate: 'strict' }
const client: api.MintbotClient = api.createClient(options)
const url = 'https://example.com/'
const { id } = await client.createOrder({ body: { tier: 's1', duration_months: 1, success_url: url, cancel_url: url } })
await sandbox.control.payOrder(id)
await sandbox.control.flushWebhooks()

const orders: api.Order[] = []
for await (const order of client.listOrders()) orders.push(order)
assert.equal(orders.find((order) => order.id === id)?.status, 'completed')
await assert.rejects(client.getOrder({ id: 404_404 }), api.ApiError)

const prices = await client.readPrices()
assert.equal(prices.currency.length, 3)
const spoilt = api.createClient({ ...options, fetch: async () => Response.json({ currency: 'usd', vat: 0.001 }) })
await assert.rejects(spoilt.readPrices(), api.ContractError)

assert.equal(paid.length, 1)
const signed = await api.signWebhook({ type: 'order.paid', payload: paid[0], secret })
const event = await api.verifyWebhook({ ...signed, secret, validate: 'strict' })
assert.deepEqual(event.payload, paid[0])
await assert.rejects(api.verifyWebhook({ ...signed, secret: 'forged' }), api.WebhookVerificationError)

await sandbox.close()
receiver.close()

// The index is not checked, so a type that the runtime has lost would silently turn into any.
export function keepsItsTypes(): void {
  // @ts-expect-error No such field.
  void prices.nothing
  // @ts-expect-error No such field.
  void event.nothing
  // @ts-expect-error No such option.
  api.createClient({ nothing: 1 })
  // @ts-expect-error No such option.
  void client.readPrices({}, { nothing: 1 })
  // @ts-expect-error Not this event's payload.
  void api.signWebhook({ type: 'order.paid', payload: {}, secret })
}

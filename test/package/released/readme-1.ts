import { createServer } from 'node:http'
import { createClient, createWebhookHandler } from 'api-quartet/mintbot'
import { startSandbox } from 'api-quartet/sandbox'

const sandbox = await startSandbox('mintbot', { forwardTo: 'http://127.0.0.1:3000' })
const handler = createWebhookHandler({ secret: sandbox.webhookSecret, on: { 'order.paid': console.log } })
const receiver = createServer(handler).listen(3000, '127.0.0.1')
const mintbot = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
const urls = { success_url: 'https://example.com/paid', cancel_url: 'https://example.com/cart' }
const order = await mintbot.createOrder({ body: { tier: 'starter', duration_months: 1, ...urls } })
await sandbox.control.payOrder(order.id) // prints the verified order.paid event
await Promise.all([sandbox.close(), receiver.close()])

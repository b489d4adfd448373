import assert from 'node:assert/strict'
import { createClient, createWebhookHandler, signWebhook } from 'api-quartet/mintbot'
import { startSandbox } from 'api-quartet/sandbox'
import Fastify from 'fastify'

// Its secret is the same in every run.
const { webhookSecret: secret, close } = await startSandbox('mintbot')
await close()
const heard = []
const handler = createWebhookHandler({ secret, on: { 'order.paid': ({ type }) => heard.push(type) }, onError() {} })

const app = Fastify()
app.post('/parsed', handler)
app.register(async (hooks) => {
  hooks.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_request, body, done) => done(null, body))
  hooks.post('/hook', handler)
})
const origin = await app.listen({ host: '127.0.0.1', port: 0 })

const sandbox = await startSandbox('mintbot', { forwardTo: `${origin}/hook` })
const urls = { success_url: 'https://example.com/', cancel_url: 'https://example.com/' }
const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
const { id } = await client.createOrder({ body: { tier: 's1', duration_months: 1, ...urls } })
await sandbox.control.payOrder(id)
assert.deepEqual(heard, ['order.paid'])

const post = async (path, key) =>
  fetch(origin + path, {
    method: 'POST',
    ...(await signWebhook({ type: 'agent.expired', payload: { id }, secret: key })),
  })
assert.equal((await post('/hook', secret)).status, 200)
assert.equal((await post('/hook', 'forged')).status, 400)
// Fastify's own parser keeps no bytes, and the answer says so.
const parsed = await post('/parsed', secret)
assert.equal(parsed.status, 500)
assert.match(await parsed.text(), /raw/)

await Promise.all([sandbox.close(), app.close()])

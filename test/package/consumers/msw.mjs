import assert from 'node:assert/strict'
import { createClient } from 'api-quartet/mandate'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'

const baseUrl = 'http://127.0.0.1:9/api/v1'
// Made before MSW replaces fetch, as a module's own client is.
const mandate = createClient({ baseUrl, principalKey: 'any', timeoutMs: 30_000 })
const seen = []
const server = setupServer(
  http.delete(`${baseUrl}/webhooks/wh_1`, () => HttpResponse.json({})),
  http.get(`${baseUrl}/webhooks/wh_1`, () => HttpResponse.json({ error: { code: 'BUSY' } }, { status: 503 }), {
    once: true,
  }),
  http.get(`${baseUrl}/webhooks/wh_1`, () => HttpResponse.json({ detail: 'No such webhook.' }, { status: 404 })),
)
server.events.on('request:start', ({ request }) => seen.push(request.method))
server.listen({ onUnhandledRequest: 'error' })

assert.equal(await mandate.deleteWebhook({ webhook_id: 'wh_1' }), undefined)
await assert.rejects(mandate.getWebhook({ webhook_id: 'wh_1' }), { status: 404, body: { detail: 'No such webhook.' } })
assert.deepEqual(seen, ['DELETE', 'GET', 'GET'])
server.close()

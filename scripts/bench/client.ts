import assert from 'node:assert/strict'
import OpenAI from 'openai'
import type * as Mintbot from '../../src/services/mintbot/index.js'
import { exampleReply } from '../../src/spec/examples.js'
import { loadSpec } from '../../src/spec/load.js'
import { importBuilt, requirePeer } from './built.js'
import { type Effort, type Figure, ratioOf, sideBySide } from './figures.js'

interface Stripe {
  new (key: string, options: object): { customers: { retrieve(id: string): Promise<object> } }
  createFetchHttpClient(stub: typeof fetch): unknown
}

// Never contacted, because every client is given a stub in place of `fetch`.
const BASE_URL = 'http://127.0.0.1:9'

/** The time of one GET through each client, with the same stub and the same reply. */
export async function measureClients({ rounds, callsPerRound }: Effort): Promise<Figure[]> {
  const operation = loadSpec('mintbot').operations.get('getOrder')
  assert(operation)
  const payload = exampleReply(operation) as Mintbot.Order
  const text = JSON.stringify(payload)
  const stub = (): Promise<Response> =>
    Promise.resolve(new Response(text, { headers: { 'content-type': 'application/json' } }))

  const { createClient } = await importBuilt<typeof Mintbot>('mintbot')
  const Stripe = requirePeer('stripe') as Stripe
  const client = createClient({ apiKey: 'key', baseUrl: BASE_URL, fetch: stub, validate: 'strict' })
  const stripe = new Stripe('key', {
    host: '127.0.0.1',
    httpClient: Stripe.createFetchHttpClient(stub),
    telemetry: false,
  })
  const openai = new OpenAI({ apiKey: 'key', baseURL: BASE_URL, fetch: stub })

  const time = (call: () => Promise<unknown>) => async (): Promise<number> => {
    assert.deepEqual({ ...((await call()) as object) }, payload)
    const start = performance.now()
    for (let count = 0; count < callsPerRound; count++) await call()
    return ((performance.now() - start) * 1000) / callsPerRound
  }
  const { ours, ...peers } = await sideBySide(rounds, {
    ours: time(() => client.getOrder({ id: 1187 })),
    stripe: time(() => stripe.customers.retrieve('1187')),
    openai: time(() => openai.models.retrieve('1187')),
  })
  return Object.entries(peers).map(([peer, samples]) => ({
    what: `client call time / ${peer}'s`,
    goal: { atMost: 1 },
    ...ratioOf(ours, samples, ' µs'),
  }))
}

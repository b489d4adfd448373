import assert from 'node:assert/strict'
import OpenAI from 'openai'
import createOpenApiClient from 'openapi-fetch'
import type { paths } from '../../generated/mintbot/types.js'
import type * as Mintbot from '../../src/services/mintbot/index.js'
import { exampleReply } from '../../src/spec/examples.js'
import { loadSpec } from '../../src/spec/load.js'
import { importBuilt, requirePeer } from './built.js'
import { type Effort, type Figure, ratioOf, sideBySide } from './figures.js'

interface Stripe {
  new (key: string, options: object): { customers: { retrieve(id: string): Promise<object> } }
  createFetchHttpClient(stub: typeof fetch): unknown
}

// Never reached, since every contender has the stub for its fetch.
const BASE_URL = 'http://127.0.0.1:9'

/** The time of one GET through each client, with the same stub and the same reply. */
export async function measureClients({ rounds, callsPerRound }: Effort): Promise<Figure[]> {
  const operation = loadSpec('mintbot').operations.get('getOrder')
  assert(operation)
  const payload = exampleReply(operation) as Mintbot.Order
  const text = JSON.stringify(payload)
  const reply = (): Promise<Response> =>
    Promise.resolve(new Response(text, { headers: { 'content-type': 'application/json' } }))

  async function compare(
    stub: typeof fetch,
  ): Promise<Record<'ours' | 'openapi-fetch' | 'stripe' | 'openai', number[]>> {
    const { createClient } = await importBuilt<typeof Mintbot>('mintbot')
    const Stripe = requirePeer('stripe') as Stripe
    const ours = createClient({ apiKey: 'key', baseUrl: BASE_URL, fetch: stub, validate: 'strict' })
    const bare = createOpenApiClient<paths>({
      baseUrl: BASE_URL,
      fetch: stub,
      headers: { authorization: 'Bearer key' },
    })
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
    return sideBySide(rounds, {
      ours: time(() => ours.getOrder({ id: 1187 })),
      'openapi-fetch': time(async () => (await bare.GET('/orders/{id}', { params: { path: { id: 1187 } } })).data),
      stripe: time(() => stripe.customers.retrieve('1187')),
      openai: time(() => openai.models.retrieve('1187')),
    })
  }

  // openapi-fetch builds a Request and the others do not, while a real fetch builds one either way. Both are shown.
  const stubs: Record<string, typeof fetch> = {
    'plain stub': reply,
    'stub that builds a Request': (input, init) => (new Request(input, init), reply()),
  }
  const figures: Figure[] = []
  for (const [label, stub] of Object.entries(stubs)) {
    const { ours, ...peers } = await compare(stub)
    for (const [peer, time] of Object.entries(peers)) {
      const goal = { atMost: peer === 'openapi-fetch' ? 1.3 : 1 }
      figures.push({ what: `call time / ${peer}, ${label}`, goal, ...ratioOf(ours, time, ' µs') })
    }
  }
  return figures
}

import { describe, expect, test } from 'vitest'
import { createClient } from '../../../src/services/mintbot/index.js'
import { purchase } from '../mintbot/support.js'
import { bareSandbox } from './support.js'

describe.each(['a socket', 'sandbox.fetch'])('over %s', (transport) => {
  async function setUp() {
    const sandbox = await bareSandbox('mintbot')
    const fetch = transport === 'a socket' ? undefined : sandbox.fetch
    return {
      ...sandbox,
      client: createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials, fetch, maxRetries: 0 }),
    }
  }

  test("the next calls of one operation fail in the vendor's envelope, and others do not", async () => {
    const { client, control } = await setUp()
    await control.injectFault({ operation: 'getPartner', mode: 'fail', times: 2, status: 503, retryAfterSeconds: 7 })
    await client.getSettings()
    for (let call = 0; call < 2; call++) {
      await expect(client.getPartner()).rejects.toMatchObject({
        status: 503,
        retryAfterMs: 7000,
        body: { error: { message: 'This failure was injected.' } },
      })
    }
    expect((await client.getPartner()).id).toBe(1)
  })

  test('a stalled call times out and has no effect', async () => {
    const { client, control } = await setUp()
    await control.injectFault({ operation: 'createOrder', mode: 'stall' })
    await expect(client.createOrder({ body: purchase }, { timeoutMs: 300 })).rejects.toMatchObject({
      name: 'TimeoutError',
    })
    await control.clearFaults()
    expect((await client.listOrders()).items).toEqual([])
  })

  test('a stall with an end answers after it', async () => {
    const { client, control } = await setUp()
    await control.injectFault({ operation: 'getPartner', mode: 'stall', ms: 20 })
    expect((await client.getPartner()).id).toBe(1)
  })

  test('an answer that is dropped after its effect is recovered by the retry, with one order', async () => {
    const { client, control } = await setUp()
    await control.injectFault({ operation: 'createOrder', mode: 'drop', afterEffect: true })
    const { response } = await client.createOrder({ body: purchase }, { maxRetries: 1 }).withResponse()
    expect(response.headers.get('idempotent-replay')).toBe('true')
    expect((await control.listRequests()).map(({ status }) => status)).toEqual([null, 201])
    expect((await client.listOrders()).items).toHaveLength(1)
  })

  test('closing the sandbox ends a stalled call', async () => {
    const { client, control, close } = await setUp()
    await control.injectFault({ operation: 'createOrder', mode: 'stall', afterEffect: true })
    const stalled = client.createOrder({ body: purchase }).catch((error) => error)
    await expect.poll(async () => (await client.listOrders()).items, { timeout: 30_000 }).toHaveLength(1)
    await close()
    expect(await stalled).toMatchObject({ name: 'ConnectionError' })
  })
})

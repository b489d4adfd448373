import { describe, expect, test } from 'vitest'
import type { Operation } from '../../../src/contract/operation.js'
import { createClient } from '../../../src/services/mintbot/index.js'
import { loadService } from '../../../src/services/registry.js'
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

test.each([
  ['mintbot', 'getPartner', 401, { error: { code: 'invalid_api_key' } }],
  ['mintbot', 'getPartner', 404, { error: { code: 'not_found' } }],
  ['mintbot', 'createOrder', 502, { error: { code: 'payment_gateway_error' } }],
  ['mintbot', 'listDnsRecords', 502, { error: { code: 'dns_provider_error' } }],
  ['mintbot', 'getPartner', 503, { error: { code: 'internal_error' } }],
  ['mandate', 'getThresholds', 401, { error: 'unauthorized', status: 401 }],
  ['mandate', 'getThresholds', 404, { error: 'not_found' }],
  ['mandate', 'getThresholds', 429, { error: 'rate_limited' }],
  ['mailbox', 'listAgents', 401, { reason: 'key_expired' }],
  ['mailbox', 'sendMail', 402, { error: 'INSUFFICIENT_CREDITS' }],
  ['btelo', 'createMessage', 404, { error: { type: 'not_found_error' } }],
  ['btelo', 'createMessage', 529, { error: { type: 'overloaded_error' } }],
  ['btelo', 'createChatCompletion', 401, { error: { type: 'authentication_error' } }],
  ['btelo', 'createToken', 401, { error: 'invalid_client' }],
  ['btelo', 'getUserInfo', 401, { error: 'invalid_token' }],
] as const)("%s's %s answers an injected %i with the vendor's code", async (name, operation, status, body) => {
  const { control, baseUrl, fetch } = await bareSandbox(name)
  const { service } = await loadService[name]()
  const { method, path } = service.contract.operations[operation as never] as Operation
  await control.injectFault({ operation, mode: 'fail', status })
  const response = await fetch(baseUrl + path, { method })
  expect([response.status, await response.json()]).toMatchObject([status, body])
})

test('a misspelt option of a control is refused, with the name of the right one', async () => {
  const { control } = await bareSandbox('mintbot')
  const fault = { operation: 'createOrder', mode: 'drop', after_effect: true }
  await expect(control.injectFault(fault as never)).rejects.toThrow('Did you mean afterEffect?')
})

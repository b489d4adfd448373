import { readFileSync } from 'node:fs'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'
import { type Mock, startMock } from '../../src/mock/start-mock.js'
import { createClient as createMandateClient } from '../../src/services/mandate/index.js'
import { createClient } from '../../src/services/mintbot/index.js'
import { exampleParams } from '../../src/spec/examples.js'
import { generatedFile, loadSpec } from '../../src/spec/load.js'
import { eventually, startCli } from '../support/cli.js'
import { serve } from '../support/server.js'

const body = {
  tier: 's1',
  duration_months: 1,
  success_url: 'https://a.example',
  cancel_url: 'https://a.example',
} as const

const restarts: unknown[] = []
let mintbot: Mock
let client

// Prism takes seconds to start, and keeps no state.
beforeAll(async () => {
  mintbot = await startMock('mintbot', { onRestart: (error) => restarts.push(error) })
  client = createClient({ baseUrl: mintbot.baseUrl, apiKey: 'any', maxRetries: 0 })
  return () => mintbot.close()
})

test("a bad request is refused in the vendor's envelope", async () => {
  await expect(client.createOrder({ body: { ...body, tier: 's9' } })).rejects.toMatchObject({
    status: 422,
    code: 'validation_error',
  })
})

test('a URL in a request is never called', async () => {
  const receiver = await serve((_request, response) => response.end())
  // Prism sends a callback as it answers, so after many answers the first would long have arrived.
  for (let count = 0; count < 20; count++) await client.createOrder({ body: { ...body, webhook_url: receiver.origin } })
  expect(receiver.requests).toEqual([])
})

test.each(SERVICES)("%s's mock spec has no callback", (name) => {
  expect(readFileSync(generatedFile(name, 'mock.json'), 'utf8')).not.toContain('"callbacks"')
})

test('a Prism that dies is started again on its port', async () => {
  process.kill(mintbot.pid()!, 'SIGKILL')
  await eventually(() => restarts.length > 0)
  expect(restarts).toEqual([undefined])
  expect((await client.getPartner()).id).toBe(64)
})

test('a sum is judged in decimals, as the spec means it, and not in floating point', async () => {
  const mock = await startMock('mandate')
  onTestFinished(() => mock.close())
  const client = createMandateClient({ baseUrl: mock.baseUrl, principalKey: 'any', maxRetries: 0 })
  const { document, operations } = loadSpec('mandate')
  const params = exampleParams(document, operations.get('createMandate')!)
  const create = (amount: number) =>
    client.createMandate({ ...params, body: { ...params.body, max_amount_per_transaction: amount } })

  for (const amount of [19.99, 0.07, 4.35, 1234.57]) await expect(create(amount)).resolves.toBeDefined()
  await expect(create(19.999)).rejects.toMatchObject({ status: 422 })
})

// Only Linux answers on all of 127.0.0.0/8 without being set up to.
test.runIf(process.platform === 'linux')('mock --host binds that address, and no other', async () => {
  const { output, printed } = startCli(['mock', 'mintbot', '--port', '0', '--host', '127.0.0.2'])
  await printed('Ready.')
  const [url] = /http:\/\/127\.0\.0\.2:\S+/.exec(output.stdout)!
  expect((await fetch(`${url}/partner`, { headers: { authorization: 'Bearer any' } })).status).toBe(200)
  await expect(fetch(url.replace('127.0.0.2', '127.0.0.1'))).rejects.toThrow('fetch failed')
})

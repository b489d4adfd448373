import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'
import { startMock } from '../../src/mock/start-mock.js'
import { createClient } from '../../src/services/mintbot/index.js'
import { generatedFile } from '../../src/spec/load.js'
import { eventually } from '../support/cli.js'
import { serve } from '../support/server.js'

const body = {
  tier: 's1',
  duration_months: 1,
  success_url: 'https://a.example',
  cancel_url: 'https://a.example',
} as const

async function setUp(options = {}) {
  const mock = await startMock('mintbot', options)
  onTestFinished(() => mock.close())
  return { mock, client: createClient({ baseUrl: mock.baseUrl, apiKey: 'any', maxRetries: 0 }) }
}

test("a bad request is refused in the vendor's envelope", async () => {
  const { client } = await setUp()
  await expect(client.createOrder({ body: { ...body, tier: 's9' } })).rejects.toMatchObject({
    status: 422,
    code: 'validation_error',
  })
})

test('a URL in a request is never called', async () => {
  const receiver = await serve((_request, response) => response.end())
  const { client } = await setUp()
  // Prism sends a callback as it answers, so after many answers the first would long have arrived.
  for (let count = 0; count < 20; count++) await client.createOrder({ body: { ...body, webhook_url: receiver.origin } })
  expect(receiver.requests).toEqual([])
})

test.each(SERVICES)("%s's mock spec has no callback", (name) => {
  expect(readFileSync(generatedFile(name, 'mock.json'), 'utf8')).not.toContain('"callbacks"')
})

test('a Prism that dies is started again on its port', async () => {
  const restarts: unknown[] = []
  const { mock, client } = await setUp({ onRestart: (error) => restarts.push(error) })
  process.kill(mock.pid()!, 'SIGKILL')
  await eventually(() => restarts.length > 0)
  expect(restarts).toEqual([undefined])
  expect((await client.getPartner()).id).toBe(64)
})

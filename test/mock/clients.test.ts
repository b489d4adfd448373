import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'
import { startMock, type Mock } from '../../src/mock/start-mock.js'
import { loadService } from '../../src/services/registry.js'
import { falseCredentials } from '../../src/spec/false-credentials.js'
import { exampleHeaders, exampleParams, exampleReply } from '../../src/spec/examples.js'
import { loadSpec } from '../../src/spec/load.js'

describe.each(SERVICES)('the %s client against Prism in strict mode', (name) => {
  const { document, operations } = loadSpec(name)
  let mock: Mock
  let client

  beforeAll(async () => {
    mock = await startMock(name)
    const { createClient } = await import(`../../src/services/${name}/index.ts`)
    const credentials = falseCredentials((await loadService[name]()).service)
    client = createClient({ baseUrl: mock.baseUrl, ...credentials, validate: 'strict', maxRetries: 0 })
  })
  afterAll(() => mock.close())

  if (name === 'mailbox')
    test('sendMail takes metadata, and gives a dry run when that is preferred', async () => {
      const { body } = exampleParams(document, operations.get('sendMail')!) as { body: object }
      const reply = await client.sendMail(
        { body: { ...body, metadata: { order: 7 }, dry_run: true } },
        { instructionsVersion: 1, headers: { prefer: 'code=200' } },
      )
      expect(reply.cost_cents).toBe(600)
    })

  test.each([...operations.keys()])('%s', async (id) => {
    const operation = operations.get(id)!
    const { data, response } = await client[id](exampleParams(document, operation), {
      headers: exampleHeaders(operation),
    }).withResponse()
    expect(response.headers.get('sl-violations')).toBeNull()

    const example = exampleReply(operation)
    if (data instanceof Blob) {
      expect(await data.text()).toBe(example)
    } else if (data?.[Symbol.asyncIterator]) {
      const events = []
      for await (const event of data) events.push(event)
      expect(events).toEqual(
        String(example)
          .match(/(?<=^data: )\{.*/gm)!
          .map((text) => JSON.parse(text)),
      )
    } else {
      expect(data).toEqual(example)
    }
  })
})

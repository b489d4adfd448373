import { describe, expect, test } from 'vitest'
import { loadSuite } from '../../../src/conformance/services/index.js'
import { buildRequest } from '../../../src/conformance/suite/requests.js'
import { SERVICES } from '../../../src/contract/names.js'
import { exampleParams } from '../../../src/spec/examples.js'
import { flattenSchema } from '../../../src/spec/schemas.js'
import { judgedSandbox } from '../../support/judged-sandbox.js'
import { purchase, setUp } from '../mintbot/support.js'
import { bareSandbox } from './support.js'

const ODD_VALUES = [
  '',
  '__proto__',
  'constructor',
  '\u0000\ud800<>',
  'x'.repeat(5000),
  '9999-12-31T23:59:60Z',
  '0000-01-01T00:00:00Z',
  0,
  -1,
  1e308,
  1e-300,
  2 ** 53,
  [],
  {},
  null,
]

describe.each(SERVICES)('%s', (name) => {
  test("a body that cannot be read is refused by every operation, in the vendor's envelope", async () => {
    const subject = await loadSuite(name)
    const { fetch, clientOptions, control } = await judgedSandbox(name)
    const target = { baseUrl: clientOptions.baseUrl, credentials: clientOptions }

    for (const { id, body } of Object.values(subject.service.contract.operations).filter((each) => each.body)) {
      const { url, ...request } = await buildRequest(subject, target, id)
      const spoilt = [
        { headers: { ...request.headers, 'content-type': 'application/xml' } },
        ...(body!.required ? [{ body: '' }] : []),
        ...(body!.mediaTypes[0] === 'application/json'
          ? [
              { body: '{"a":' },
              { body: Buffer.from('"\xff"', 'latin1') },
              { body: '['.repeat(50_000) + ']'.repeat(50_000) },
            ]
          : [{ body: '--boundary\r\nbroken' }]),
      ]
      for (const change of spoilt) {
        const { status } = await fetch(url, { ...request, ...change })
        expect([400, 403, 422], `${id} ${JSON.stringify(change).slice(0, 60)}`).toContain(status)
      }
    }
    expect(await control.listDeliveries()).toEqual([])
  })

  test('an odd value in any field or parameter is answered as the contract says, and never with a 500', async () => {
    const subject = await loadSuite(name)
    const { sandbox, fetch, clientOptions } = await judgedSandbox(name, { forwardTo: undefined })
    const target = { baseUrl: clientOptions.baseUrl, credentials: clientOptions }

    for (const operation of subject.spec.operations.values()) {
      await sandbox.reset()
      const { body } = exampleParams(subject.spec.document, operation)
      const { properties } = flattenSchema(subject.spec.document, operation.body?.content['application/json']?.schema)
      const changes = ODD_VALUES.flatMap((value) => [
        ...Object.keys(properties!).map((field) => ({ body: { ...(body as object), [field]: value } })),
        ...operation.parameters.filter((each) => each.in !== 'header').map((each) => ({ [each.name]: value })),
      ])
      for (const change of changes) {
        // The client refuses some of these itself.
        const request = await buildRequest(subject, target, operation.id, change).catch(() => undefined)
        if (!request) continue
        const { status } = await fetch(request.url, request)
        expect(status, `${operation.id} ${JSON.stringify(change).slice(0, 300)}`).not.toBe(500)
      }
    }
    expect(Object.keys(Object.prototype)).toEqual([])
  }, 600_000)

  test('an unknown route or method is a 404 in JSON', async () => {
    const { baseUrl } = await bareSandbox(name)
    for (const [method, path] of [
      ['GET', '/nothing'],
      ['PURGE', '/'],
      ['GET', '/%E0%A4%A'],
    ]) {
      const response = await fetch(baseUrl + path, { method })
      expect([response.status, await response.json()]).toEqual([
        404,
        expect.objectContaining({ error: expect.anything() }),
      ])
    }
  })
})

test('a body above the limit is refused, whether or not its length is announced', async () => {
  const { baseUrl, credentials } = await bareSandbox('mintbot')
  const headers = {
    authorization: `Bearer ${credentials.apiKey}`,
    'content-type': 'application/json',
    'idempotency-key': 'a',
  }
  const text = JSON.stringify({ ...purchase, external_id: 'x'.repeat(5 << 20) })
  for (const body of [text, new Blob([text]).stream()]) {
    const response = await fetch(`${baseUrl}/orders`, { method: 'POST', headers, body, duplex: 'half' })
    expect([response.status, (await response.json()).error.message]).toEqual([
      413,
      'The body is larger than 1048576 bytes.',
    ])
  }
  expect(await (await fetch(`${baseUrl}/orders`, { headers })).json()).toMatchObject({ items: [] })
})

test('__proto__ in a body is plain data, and supplies no field', async () => {
  const { client } = await setUp()
  const body = JSON.parse(`{"__proto__":${JSON.stringify(purchase)}}`)
  await expect(client.createOrder({ body })).rejects.toMatchObject({ status: 422 })
  expect(
    await client.createOrder({ body: { ...purchase, ...JSON.parse('{"__proto__":{"external_id":"x"}}') } }),
  ).toMatchObject({ external_id: null })
})

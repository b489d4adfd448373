import { request } from 'node:http'
import { describe, expect, test } from 'vitest'
import { SERVICES } from '../../../src/contract/names.js'
import { variablesOf } from '../../../src/sandbox/core/variables.js'
import { loadService } from '../../../src/services/registry.js'
import { setUp } from '../mintbot/support.js'
import { bareSandbox } from './support.js'

const read = async (sandbox, what: string, query = {}) =>
  (await sandbox.fetch(new URL(`/__inspector/api/${what}?${new URLSearchParams(query)}`, sandbox.baseUrl))).json()

describe.each(SERVICES)('%s', (name) => {
  test('has a form for every control, and shows every table without a credential', async () => {
    const sandbox = await bareSandbox(name)
    const { controls } = await read(sandbox, 'overview')
    expect(controls.map((each) => each.name).sort()).toEqual([...Object.keys(sandbox.control), 'reset'].sort())
    for (const { description } of controls) expect(description).toMatch(/^[A-Z].+\.$/)

    const { tables } = await read(sandbox, 'activity')
    const pages = await Promise.all(
      tables.map((each) => read(sandbox, 'table', { name: each.name, offset: 0, limit: 100 })),
    )
    expect(pages.map(({ size }) => size)).toEqual(tables.map(({ size }) => size))
    const { service } = await loadService[name]()
    for (const [option, value] of Object.entries(sandbox.credentials))
      if (!service.credentials[option].public) expect(JSON.stringify(pages)).not.toContain(value)
  })

  test('names each credential by the variable that its client reads', async () => {
    const sandbox = await bareSandbox(name)
    const variables = variablesOf(name, sandbox, await sandbox.control.getSeed())
    const { service } = await loadService[name]()
    for (const [option, { variable }] of Object.entries(service.credentials))
      expect([variable, variables[variable]]).toEqual([variable, sandbox.credentials[option]])
  })
})

test("a form is derived from the control's schemas", async () => {
  const { controls } = await read(await bareSandbox('mintbot'), 'overview')
  expect(controls.find(({ name }) => name === 'setPrice').fields).toMatchObject([
    { name: 'tier', kind: 'choice', options: expect.arrayContaining(['s1']), isOptional: false },
    { name: 'price', kind: 'group', isNullable: true, fields: [{ name: 'priceCents', kind: 'number', min: 0 }, {}] },
  ])
})

test('activity brings only what is new, and all of it again after a reset; tables page from the newest', async () => {
  const { sandbox, order, client } = await setUp({ forwardTo: undefined })
  for (let made = 0; made < 3; made++) await order()
  const { run, next: from, deliveriesVersion, requests, deliveries } = await read(sandbox, 'activity')
  expect([requests.length, deliveries.length]).toEqual([3, 3])
  expect(await read(sandbox, 'table', { name: 'orders', offset: 1, limit: 5 })).toMatchObject({
    size: 3,
    rows: [{ id: 2 }, { id: 1 }],
  })

  await client.getPartner()
  const later = await read(sandbox, 'activity', { run, from, deliveriesVersion })
  expect([later.requests.map(({ position }) => position), later.deliveries]).toEqual([[3], undefined])
  await sandbox.reset()
  await client.getPartner()
  const afterReset = await read(sandbox, 'activity', { run, from, deliveriesVersion })
  expect([afterReset.run === run, afterReset.requests.length, afterReset.deliveries]).toEqual([false, 1, []])
})

test.each([
  ['request', { position: 0 }, 'does not have this request'],
  ['request', { position: -1 }, 'whole number'],
  ['table', { name: 'constructor' }, 'no such table'],
  ['constructor', {}, 'no such page'],
])('reading %s with %j is refused', async (what, query, message) => {
  expect((await read(await bareSandbox('mintbot'), what, query)).error).toContain(message)
})

test('another site may link to the page, and can get nothing else', async () => {
  const { baseUrl } = await bareSandbox('mintbot')
  const statusOf = (path: string, headers: Record<string, string>) =>
    new Promise((resolve) =>
      request(new URL(path, baseUrl), { headers }, (each) => resolve(each.resume().statusCode)).end(),
    )
  const link = { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate', 'sec-fetch-dest': 'document' }
  expect(await statusOf('/__inspector', link)).toBe(200)
  expect(await statusOf('/__inspector/', { ...link, 'sec-fetch-dest': 'iframe' })).toBe(403)
  expect(await statusOf('/__inspector/', { ...link, host: 'other.example' })).toBe(403)
  expect(await statusOf('/__inspector/api/activity', link)).toBe(403)
  expect(await statusOf('/__inspector/api/activity', { host: 'other.example' })).toBe(403)
})

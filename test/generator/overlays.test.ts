import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { compile, generated, load } from './support.js'

const json = (schema: object) => ({ description: 'A body.', content: { 'application/json': { schema } } })
const learned = (seen: object) => ({ anyOf: [seen, {}] })
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties: object) => ({ type: 'object', required: Object.keys(properties), properties })

const PRELUDE = `
import * as api from './index.js'
export const client = api.createClient()
export type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
export const is = <Expected>() => <Actual>(_value: Actual, ..._same: Is<Actual, Expected> extends true ? [] : [never]) => {}
`

async function expectToCompile(folder: string, code: string) {
  await writeFile(join(folder, 'main.ts'), PRELUDE + code)
  expect(compile([join(folder, 'main.ts')]).errors).toBe('')
}

/** A client whose host gives these replies in turn. */
async function answering(folder: string, ...replies: unknown[]) {
  const { createClient } = await load(folder)
  const fetch = async () => Response.json(replies.shift())
  return createClient({ baseUrl: 'http://127.0.0.1:9', apiKey: 'any', validate: 'strict', fetch })
}

test('an operation and an event with inline schemas are typed and validated', async () => {
  const quota = object({
    used: { type: 'number', multipleOf: 0.01 },
    plan: learned({ type: 'string' }),
    more: { type: 'object' },
  })
  const setQuota = {
    operationId: 'setQuota',
    parameters: [{ name: 'team-id', in: 'path', required: true, schema: { type: 'integer' } }],
    requestBody: { required: true, ...json(object({ limit: { type: 'integer' } })) },
    responses: { 200: json(quota) },
  }
  const extended = {
    operationId: 'new',
    responses: { 200: json({ ...ref('Order'), ...object({ extra: { type: 'string' } }) }) },
  }
  const event = { operationId: 'onQuota', requestBody: json(quota), responses: { 200: { description: 'Taken.' } } }
  const folder = await generated('mintbot', [
    { target: '$.paths', update: { '/quota/{team-id}': { put: setQuota }, '/new': { get: extended } } },
    { target: '$.webhooks', update: { 'quota.reached': { post: event } } },
  ])
  await expectToCompile(
    folder,
    `const quota = await client.setQuota({ 'team-id': 1, body: { limit: 2 } })
    is<{ used: number; plan: string; more: Record<string, unknown> }>()(quota)
    // @ts-expect-error
    await client.setQuota({ 'team-id': 1, body: { limit: '2' } })
    const order = await client.new()
    is<[number, string]>()([order.id, order.extra] as [typeof order.id, typeof order.extra])
    const event = await api.verifyWebhook({ body: '', headers: {}, secret: '' })
    if (event.type === 'quota.reached') is<number>()(event.payload.used)`,
  )

  const client = await answering(folder, { used: 19.99, plan: 1, more: {} }, { used: 0.001, plan: '', more: {} })
  const params = { 'team-id': 1, body: { limit: 2 } }
  expect(await client.setQuota(params)).toMatchObject({ used: 19.99 })
  await expect(client.setQuota(params)).rejects.toMatchObject({ name: 'ContractError' })
})

test('what is learned from a host compiles, whatever its fields are called', async () => {
  const names = [
    'x-y',
    '$id',
    '$ref',
    "it's",
    'a"b\\',
    '*/',
    'a/b',
    '1',
    '',
    'rootData',
    'vErrors',
    'errors',
    'constructor',
  ]
  const fields = Object.fromEntries(names.map((name) => [name, learned({ type: 'string' })]))
  const page = '$.components.schemas.OrderPage.properties'
  const folder = await generated('mintbot', [
    { target: page, update: { ...fields, last: { anyOf: [ref('Order'), { type: 'null' }] } } },
    { target: `${page}.items.type`, remove: true },
    { target: `${page}.items`, update: { type: ['array', 'null'] } },
    { target: '$.components.schemas.Order.properties', update: { rootData: learned({ type: 'string' }) } },
    {
      target: "$.paths['/orders'].get.responses",
      update: { 202: json(object({ wait: learned({ type: 'number' }) })), 204: { description: 'None.' } },
    },
  ])
  await expectToCompile(
    folder,
    `for await (const order of client.listOrders()) is<api.Order>()(order)
    declare const page: api.OrderPage
    is<api.Order[] | null>()(page.items)
    is<api.Order | null | undefined>()(page.last)
    ${names.map((name) => `is<string | undefined>()(page[${JSON.stringify(name)}])`).join('\n')}`,
  )
  const reply = { items: null, next_cursor: null, 'x-y': 1, $id: [] }
  expect(await (await answering(folder, reply)).listOrders()).toEqual(reply)
})

test.each([
  ['renamed', { '/packages': "/it's", '/packages/*/package_id': '/packages/*/key' }, `page["it's"]![0]!.key`],
  ['wrapped', { '': '/data' }, 'page.data.packages![0]!.package_id'],
  ['bare', { '/packages': '' }, 'page[0]!.package_id'],
])('a list that is %s is typed, and so are its items', async (_name, moves, id) => {
  const target = "$.paths['/v1/packages'].get.responses['200']"
  await expectToCompile(
    await generated('mailbox', [{ target, update: { 'x-moved': moves } }]),
    `const page = await client.listPackages()
    is<string | undefined>()(${id})
    for await (const item of client.listPackages()) is<string | undefined>()(item.${id.split('.').at(-1)})`,
  )
})

test('paging follows a moved cursor', async () => {
  const moves = { '/items': '/orders', '/next_cursor': '/next' }
  const folder = await generated('mintbot', [
    { target: "$.paths['/orders'].get.responses['200']", update: { 'x-moved': moves } },
    { target: '$.components.schemas.Order.required', remove: true },
  ])
  const client = await answering(folder, { orders: [{ id: 1 }], next: 'a' }, { orders: [{ id: 2 }], next: null })
  const ids = []
  for await (const { id } of client.listOrders()) ids.push(id)
  expect(ids).toEqual([1, 2])
})

test.each(['Record', 'string', 'default'])('a schema named %s is refused, since it would not compile', async (name) => {
  const actions = [{ target: '$.components.schemas', update: { [name]: { type: 'string' } } }]
  await expect(generated('mintbot', actions)).rejects.toThrow(`A schema cannot be named ${name}`)
})

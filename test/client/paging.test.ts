import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'
import { ContractError } from '../../src/services/mintbot/index.js'
import { loadService } from '../../src/services/registry.js'
import { valueAt } from '../../src/util/json.js'
import { sendJson } from '../support/server.js'
import { busy, collect, connect, example, json, type Respond, SEED } from './support.js'

const loose = { validate: 'off' }
const itemsOf = (...ids: number[]) => ids.map((id) => ({ id }))
const range = (length: number) => itemsOf(...Array(length).keys())
const queryOf = (url: string) => new URLSearchParams(url.split('?')[1])
const orders = (ids: number[], next_cursor: unknown) => json(200, { items: itemsOf(...ids), next_cursor })

/** Serves a live list by offset or by page number, in pages of a size that the server picks. */
function numbered(list: unknown[], size: number): Respond {
  return ({ url }, response) => {
    const query = queryOf(url)
    const from = Number(query.get('offset') ?? (Number(query.get('page') ?? 1) - 1) * size)
    sendJson(response, 200, { agents: list.slice(from, from + size), total: list.length })
  }
}

const services = await Promise.all(SERVICES.map(async (name) => ({ name, ...(await loadService[name]()).service })))
const lists = services.flatMap(({ name, contract }) =>
  Object.values(contract.operations).flatMap(({ id, paging }) => (paging ? [{ name, id, paging }] : [])),
)

it.each(lists)("$name $id yields the items of the spec's example, which have ids", async ({ name, id, paging }) => {
  const { params, reply } = example(name, id)
  const items = valueAt(reply, paging.items) as unknown[]
  const { client } = await connect(name, [json(200, reply), json(200, { [paging.items.slice(1)]: [] })], loose)
  expect(
    await collect((client as never as Record<string, (params: never) => AsyncIterable<unknown>>)[id]!(params)),
  ).toEqual(items)
  expect(valueAt(items[0], paging.itemId ?? '/id')).toBeDefined()
})

describe('by cursor', () => {
  it('keeps the filter, passes an empty page and retries a failed one', async () => {
    const pages = [orders([1, 2], 'a+b'), orders([], 'c'), busy(503), orders([3], null)]
    const { client, requests } = await connect('mintbot', pages, loose)
    expect(await collect(client.listOrders({ status: 'deployed' }))).toEqual(itemsOf(1, 2, 3))
    expect(requests.map(({ url }) => url.replace('/orders?status=deployed', ''))).toEqual([
      '',
      '&cursor=a%2Bb',
      '&cursor=c',
      '&cursor=c',
    ])
  })

  it('fetches one page when awaited, and no more when the loop is left', async () => {
    const { client, requests } = await connect('mintbot', orders([1], 'a'), loose)
    expect(await client.listOrders()).toEqual({ items: itemsOf(1), next_cursor: 'a' })
    for await (const { id } of client.listOrders()) if (id === 1) break
    expect(requests).toHaveLength(2)
  })

  it.each<[string, Respond[], RegExp]>([
    ['cursors in a circle', [orders([1], 'a'), orders([2], 'b'), orders([3], 'a')], /used before/],
    ['a cursor that is an object', [orders([1], {})], /expected a cursor/],
    ['a cursor that is a boolean', [orders([1], true)], /expected a cursor/],
    ['a page with no list', [orders([1], 'a'), json(200, {})], /expected array/],
    ['empty pages without end', [(...args) => orders([], `c${args[2]}`)(...args)], /50 pages without one/],
    ['new items without end', [(...args) => orders([args[2]], `c${args[2]}`)(...args)], /maxPages/],
  ])('throws on %s', async (_, pages, message) => {
    const { client } = await connect('mintbot', pages, loose)
    const loop = collect(client.listOrders({}, { maxPages: 60 }))
    await expect(loop).rejects.toThrow(ContractError)
    await expect(loop).rejects.toThrow(message)
  })
})

describe.each([
  ['offset', 'mailbox'],
  ['page number', 'mandate'],
] as const)('by %s', (_, name) => {
  const listAgents = async (respond: Respond | Respond[]) => {
    const { client } = await connect(name, respond, loose)
    return () => client.listAgents() as AsyncIterable<{ id: unknown }>
  }

  it('yields every item once, whatever the size of list and page', async () => {
    const property = fc.asyncProperty(fc.nat(12), fc.integer({ min: 1, max: 5 }), async (length, size) => {
      const agents = await listAgents(numbered(range(length), size))
      expect(await collect(agents())).toEqual(range(length))
    })
    await fc.assert(property, { seed: SEED, numRuns: 20 })
  })

  it('loses no item when the loop deletes some of what it sees', async () => {
    const property = fc.asyncProperty(fc.array(fc.boolean(), { minLength: 5, maxLength: 14 }), async (deletes) => {
      const list = range(deletes.length)
      const agents = await listAgents(numbered(list, 3))
      const seen = []
      for await (const agent of agents()) {
        seen.push(agent)
        if (deletes[agent.id as number])
          list.splice(
            list.findIndex(({ id }) => id === agent.id),
            1,
          )
      }
      expect(seen).toEqual(range(deletes.length))
    })
    await fc.assert(property, { seed: SEED, numRuns: 30 })
  })

  it('repeats no item when new ones push it onto the next page', async () => {
    const list = range(7)
    const agents = await listAgents(numbered(list, 3))
    const seen = []
    for await (const agent of agents()) if (seen.push(agent) === 2) list.unshift({ id: 99 }, { id: 98 })
    expect(seen).toEqual(range(7))
  })

  it('reads on to an empty page when there is no total', async () => {
    const agents = await listAgents([[1, 2], [3], []].map((ids) => json(200, { agents: itemsOf(...ids) })))
    expect(await collect(agents())).toEqual(itemsOf(1, 2, 3))
  })

  it('throws when the server ignores the position', async () => {
    const agents = await listAgents(json(200, { agents: range(2), total: 9 }))
    const seen: unknown[] = []
    await expect(collect(agents(), seen)).rejects.toThrow(/the same page again/)
    expect(seen).toEqual(range(2))
  })

  it('throws when promised items never come', async () => {
    const agents = await listAgents([range(2), []].map((page) => json(200, { agents: page, total: 9 })))
    await expect(collect(agents())).rejects.toThrow(/an empty page/)
  })
})

it('follows has_more where the total is too low', async () => {
  const page = (id: number, has_more: boolean) =>
    json(200, { outbound_mail: itemsOf(id), pagination: { total: 1, has_more } })
  const { client } = await connect('mailbox', [page(1, true), page(2, false)], loose)
  expect(await collect(client.listMail())).toEqual(itemsOf(1, 2))
})

import { expect, test } from 'vitest'
import type { Sandbox } from '../../../src/sandbox/index.js'
import { createClient, verifyWebhook } from '../../../src/services/mintbot/index.js'
import { serve } from '../../support/server.js'
import { DAY, purchase, setUp } from '../mintbot/support.js'
import { bareSandbox } from './support.js'

test("a refused delivery is tried again on the vendor's schedule by the sandbox's clock, under one id", async () => {
  const { control, order, receiver, sandbox } = await setUp()
  receiver.status = 500
  await order()
  await control.advanceClock(2 * DAY)

  const [{ id, state, attempts }] = await control.listDeliveries()
  const waits = attempts.slice(1).map(({ at }, index) => (Date.parse(at) - Date.parse(attempts[index].at)) / 1000)
  // The clock also runs with real time, so a wait is never shorter, and rounds to the schedule's half minutes.
  expect(waits.map((wait) => Math.floor(wait / 30) * 30)).toEqual([30, 120, 600, 3600, 21_600, 86_400])
  expect([state, attempts.at(-1)]).toMatchObject(['exhausted', { status: 500, error: 'The receiver answered 500.' }])

  // They verify although the sandbox is two days ahead of this receiver.
  const events = await Promise.all(
    receiver.deliveries.map((each) => verifyWebhook({ ...each, secret: sandbox.webhookSecret })),
  )
  expect(events.filter((event) => event.id === id)).toHaveLength(7)
})

test('a delivery stops at its first 2xx', async () => {
  const { control, order, receiver } = await setUp()
  receiver.status = 503
  await order()
  await control.flushWebhooks()
  receiver.status = 204
  await control.advanceClock(3600)
  expect(await control.listDeliveries()).toMatchObject([
    { state: 'delivered', attempts: [{ status: 503 }, { status: 204 }] },
  ])
})

test('a URL in a request is recorded and never contacted, with or without forwardTo', async () => {
  const named = await serve((_request, response) => response.end())
  for (const [options, state] of [
    [{}, 'delivered'],
    [{ forwardTo: undefined }, 'recorded'],
  ]) {
    const { control, order } = await setUp(options)
    await order({ webhook_url: named.origin })
    await control.flushWebhooks()
    expect(await control.listDeliveries()).toMatchObject([{ url: named.origin, state }])
  }
  expect(named.requests).toEqual([])
})

test("a receiver's redirect is not followed", async () => {
  const elsewhere = await serve((_request, response) => response.end())
  const receiver = await serve((_request, response) => response.writeHead(307, { location: elsewhere.origin }).end())
  const { control, order } = await setUp({ forwardTo: receiver.origin })
  await order()
  await control.flushWebhooks()
  expect([receiver.requests.length, elsewhere.requests.length]).toEqual([1, 0])
})

test('a receiver may call a control before it answers', async () => {
  const receiver = await serve(async ({ headers }, response) => {
    if (headers['x-mintbot-event-type'] === 'order.paid') await control.completeDeployment(1)
    response.end()
  })
  const { control, order } = await setUp({ forwardTo: receiver.origin })
  await control.payOrder((await order()).id)
  await control.flushWebhooks()
  expect((await control.listDeliveries()).map(({ state }) => state)).toEqual(Array(4).fill('delivered'))
})

/** A sandbox whose receiver calls `act` before it answers the first event of each of these types. */
async function setUpActingReceiver(types: string[], act: (sandbox: Sandbox<'mintbot'>) => Promise<unknown>) {
  const left = new Set(types)
  const actions: Promise<unknown>[] = []
  const receiver = await serve(async ({ headers }, response) => {
    if (left.delete(headers['x-mintbot-event-type'] as string)) await actions[actions.push(act(sandbox)) - 1]
    response.end()
  })
  const sandbox = await bareSandbox('mintbot', { forwardTo: receiver.origin })
  const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
  const { id } = await client.createOrder({ body: purchase })
  const errors = async () =>
    (await sandbox.control.listDeliveries()).flatMap(({ attempts }) => attempts.map(({ error }) => error))
  return { ...sandbox, id, actions, errors }
}

const overHttp = ({ baseUrl }: Sandbox, name: string, body?: string) =>
  fetch(new URL(`/__sandbox/${name}`, baseUrl), { method: 'POST', body })

test.for<[string, (sandbox: Sandbox<'mintbot'>) => Promise<unknown>, number]>([
  ['advanceClock', ({ control }) => control.advanceClock(15), 4],
  ['advanceClock over HTTP', (sandbox) => overHttp(sandbox, 'advanceClock', '15'), 4],
  ['flushWebhooks', ({ control }) => control.flushWebhooks(), 2],
  ['resendEvent', async ({ control }) => control.resendEvent((await control.listDeliveries())[1].id), 3],
])('a receiver that calls %s does not fail its own delivery', async ([, act, attempts]) => {
  const { control, id, errors } = await setUpActingReceiver(['order.paid'], act)
  await control.payOrder(id)
  // The deployment also goes on by the real clock, so there may be more.
  expect((await errors()).slice(0, attempts)).toEqual(Array(attempts).fill(null))
})

test('a receiver may call advanceClock for an event that advanceClock caused, and both advances count', async () => {
  const { control, errors } = await setUpActingReceiver(['order.cancelled'], ({ control }) => control.advanceClock(DAY))
  const before = Date.parse(await control.getTime())
  const after = Date.parse(await control.advanceClock(2 * DAY))
  expect([await errors(), Math.floor((after - before) / 1000 / DAY)]).toEqual([[null, null], 3])
})

test('a receiver may call advanceClock for every event of a burst', async () => {
  const receiver = await serve(async (_request, response) => response.end(await sandbox.control.advanceClock(1)))
  const sandbox = await bareSandbox('mintbot', { forwardTo: receiver.origin })
  const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
  await Promise.all(Array.from({ length: 8 }, () => client.createOrder({ body: purchase })))
  const attempts = async () => (await sandbox.control.listDeliveries()).flatMap((delivery) => delivery.attempts)
  await expect.poll(attempts, { timeout: 20_000 }).toHaveLength(8)
  expect((await attempts()).map(({ error }) => error)).toEqual(Array(8).fill(null))
})

test.for(['reset', 'close'] as const)('a receiver may call %s', async (name) => {
  const { control, id, actions, errors } = await setUpActingReceiver(['order.paid'], (sandbox) => sandbox[name]())
  await control.payOrder(id)
  expect(await Promise.all(actions)).toEqual([undefined])
  expect((await errors()).filter(Boolean)).toEqual([])
})

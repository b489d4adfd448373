import { expect, test } from 'vitest'
import { Clock } from '../../../src/sandbox/core/clock.js'
import { Replays } from '../../../src/sandbox/core/idempotency.js'
import { Store } from '../../../src/sandbox/core/store.js'
import { DAY, purchase, setUp } from '../mintbot/support.js'

const key = { idempotencyKey: 'one-key' }

test('a key replays its first answer, in any field order, until a day has passed', async () => {
  const { client, control } = await setUp()
  const first = await client.createOrder({ body: purchase }, key).withResponse()
  await control.payOrder(first.data.id)
  await control.advanceClock(DAY - 60)

  const reordered = Object.fromEntries(Object.entries(purchase).reverse())
  const again = await client.createOrder({ body: reordered }, key).withResponse()
  expect([again.data, again.response.status]).toEqual([first.data, 201])
  expect([first, again].map(({ response }) => response.headers.get('idempotent-replay'))).toEqual([null, 'true'])

  await control.advanceClock(60)
  expect((await client.createOrder({ body: purchase }, key)).id).toBe(2)
})

test('the same key with another body is refused', async () => {
  const { client } = await setUp()
  await client.createOrder({ body: purchase }, key)
  await expect(client.createOrder({ body: { ...purchase, tier: 's2' } }, key)).rejects.toMatchObject({
    code: 'idempotency_key_mismatch',
  })
})

test('a refusal does not use up its key', async () => {
  const { client, control } = await setUp()
  await control.setPaymentGateway(false)
  await expect(client.createOrder({ body: purchase }, key)).rejects.toMatchObject({ status: 502 })
  await control.setPaymentGateway(true)
  expect((await client.createOrder({ body: purchase }, key)).id).toBe(1)
})

test('a request without its key is refused', async () => {
  const { client } = await setUp()
  const { error, response } = await client.raw.POST('/orders', { body: purchase })
  expect([response.status, error.error.code]).toEqual([400, 'missing_idempotency_key'])
})

test('many requests with one key at once have one effect', async () => {
  const { client, eventTypes } = await setUp()
  const orders = await Promise.all(Array.from({ length: 30 }, () => client.createOrder({ body: purchase }, key)))
  expect([new Set(orders.map(({ id }) => id)), await eventTypes()]).toEqual([new Set([1]), ['order.created']])
})

test('twins wait for a slow request, and only one of them runs if it fails', async () => {
  const replays = new Replays(undefined, new Clock(new Store()), new Store())
  let runs = 0
  async function slow() {
    const run = ++runs
    await new Promise((resolve) => setTimeout(resolve, 20))
    if (run === 1) throw new Error('The first fails.')
    return { status: 200, headers: {}, body: `run ${run}` }
  }
  const outcomes = await Promise.allSettled([1, 2, 3, 4].map(() => replays.once('key', {}, slow)))
  expect(outcomes.map((each) => each.value?.body)).toEqual([undefined, 'run 2', 'run 2', 'run 2'])
})

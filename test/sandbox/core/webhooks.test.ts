import { expect, test } from 'vitest'
import { verifyWebhook } from '../../../src/services/mintbot/index.js'
import { serve } from '../../support/server.js'
import { DAY, setUp } from '../mintbot/support.js'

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

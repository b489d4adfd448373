import { expect, test, vi } from 'vitest'
import { verifyWebhook } from '../../../src/services/mintbot/index.js'
import { DAY, returnUrls, setUp } from './support.js'

test('an order goes from payment through deployment to expiry, with a signed event for each step', async () => {
  const { client, control, order, receiver, sandbox } = await setUp()
  const { id, status, amount_cents } = await order({ duration_months: 3, external_id: 'cart-1' })
  expect({ status, amount_cents }).toEqual({ status: 'awaiting_payment', amount_cents: 3600 })

  await control.payOrder(id)
  expect(await client.getOrder({ id })).toMatchObject({ status: 'completed', panel_url: null })
  await control.advanceClock(10)
  expect(await client.getOrder({ id })).toMatchObject({ status: 'deployed', panel_url: 'https://agent1.example.com/' })
  await control.advanceClock(93 * DAY)
  expect(await client.getOrder({ id })).toMatchObject({ status: 'expired' })

  const secret = sandbox.webhookSecret
  const events = await Promise.all(receiver.deliveries.map((delivery) => verifyWebhook({ ...delivery, secret })))
  expect(events.map(({ type }) => type)).toEqual([
    'order.created',
    'order.paid',
    'agent.provisioning_started',
    'agent.ready',
    'agent.expired',
  ])
  for (const { payload } of events) expect(payload).toMatchObject({ id, external_id: 'cart-1' })
})

test('a month from 31 January ends with February', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-01-31T12:00:00Z') })
  try {
    const { control, order } = await setUp()
    const { id } = await order()
    await control.payOrder(id)
    expect((await control.completeDeployment(id)).expires_at).toBe('2027-02-28 12:00:00')
  } finally {
    vi.useRealTimers()
  }
})

test('an unpaid order is cancelled after a day, and can then not be paid', async () => {
  const { client, control, order, eventTypes } = await setUp()
  const { id } = await order()
  await control.advanceClock(DAY)
  expect(await client.getOrder({ id })).toMatchObject({ status: 'expired', paid_at: null })
  expect(await eventTypes()).toEqual(['order.created', 'order.cancelled'])
  await expect(control.payOrder(id)).rejects.toThrow('payOrder: Order 1 is expired, not awaiting_payment.')
})

test('a failed deployment names its step, and stays failed', async () => {
  const { client, control, order } = await setUp()
  const { id } = await order()
  await control.payOrder(id)
  await control.failDeployment(id, 'configure_dns')
  await control.advanceClock(60)
  expect(await client.getOrder({ id })).toMatchObject({ status: 'deploy_failed' })
  expect((await control.listDeliveries()).at(-1)).toMatchObject({
    type: 'agent.failed',
    payload: { error: 'configure_dns' },
  })
})

test('a renewal is a new order without credit that extends the same agent', async () => {
  const { client, control, order, eventTypes } = await setUp()
  const { id } = await order({ credit_usd: 20 })
  const renew = () => client.renewOrder({ id, body: { duration_months: 12, ...returnUrls } })
  await expect(renew()).rejects.toMatchObject({ status: 422 })
  await control.payOrder(id)
  const first = await control.completeDeployment(id)

  const renewal = await renew()
  expect(renewal).toMatchObject({ id: id + 1, credit_usd: 0, amount_cents: 14_400, panel_url: null })
  await control.payOrder(renewal.id)
  const renewed = await control.completeDeployment(renewal.id)
  expect(renewed.panel_url).toBe(first.panel_url)
  expect(parseInt(renewed.expires_at!) - parseInt(first.expires_at!)).toBe(1)
  await control.advanceClock(60 * DAY)
  expect(await eventTypes()).not.toContain('agent.expired')
})

test('an order that is renewed after expiry is deployed again, and renewals that came to nothing are not', async () => {
  const { client, control, order, eventTypes } = await setUp()
  const { id } = await order()
  await control.payOrder(id)
  await control.advanceClock(40 * DAY)
  const lapsed = await client.getOrder({ id })
  const renew = async () => (await client.renewOrder({ id, body: { duration_months: 1, ...returnUrls } })).id
  const [cancelled, failed, renewal] = [await renew(), await renew(), await renew()]
  await control.cancelOrder(cancelled)
  await control.payOrder(failed)
  await control.failDeployment(failed)
  expect(await control.payOrder(renewal)).toMatchObject({ status: 'completed', expires_at: null })
  expect(await client.getOrder({ id })).toEqual({ ...lapsed, status: 'expired' })

  const { expires_at } = await control.completeDeployment(renewal)
  expect(expires_at! > lapsed.expires_at!).toBe(true)
  expect((await client.listOrders()).items).toMatchObject([
    { id: renewal, status: 'deployed', expires_at },
    { id: failed, status: 'deploy_failed', expires_at: null },
    { id: cancelled, status: 'expired', expires_at: null },
    { id, status: 'deployed', expires_at },
  ])
  await control.advanceClock(40 * DAY)
  expect(await client.getOrder({ id })).toMatchObject({ status: 'expired', expires_at })
  expect((await eventTypes()).filter((type) => type === 'agent.expired')).toHaveLength(2)
})

test('a subscription is charged each month until it is cancelled', async () => {
  const { client, control, eventTypes } = await setUp()
  const { id } = await client.createSubscription({
    body: { tier: 'pro', currency: 'usd', language: 'en', ...returnUrls },
  })
  await control.payOrder(id)
  await control.advanceClock(70 * DAY)
  await control.cancelSubscription(id)
  await control.advanceClock(70 * DAY)
  expect((await client.getRevenue()).gross_cents).toBe(3 * 3900)
  expect((await eventTypes()).at(-1)).toBe('agent.expired')
})

test('the eleventh deployment is refused with both counters, until a slot is freed', async () => {
  const { control, order } = await setUp()
  for (let count = 0; count < 10; count++) await order()
  await expect(order()).rejects.toMatchObject({
    code: 'quota_exceeded',
    body: { error: { deploys_used: 10, deploy_quota: 10 } },
  })
  await control.cancelOrder(1)
  expect((await order()).id).toBe(11)
})

test('orders page newest first, also under a filter', async () => {
  const { client, control, order } = await setUp({ forwardTo: undefined })
  await control.setDeployQuota(200)
  for (let count = 0; count < 120; count++) await order()
  await control.cancelOrder(70)

  const ids = []
  for await (const { id } of client.listOrders({ status: 'awaiting_payment' })) ids.push(id)
  expect(ids).toEqual(Array.from({ length: 120 }, (_, index) => 120 - index).filter((id) => id !== 70))
  expect(await client.listOrders({ status: 'expired' })).toMatchObject({ items: [{ id: 70 }], next_cursor: null })
  await expect(client.listOrders({ cursor: 'nonsense' })).rejects.toMatchObject({ status: 422 })
})

test.each([
  ['an unpriced tier', (control) => control.setPrice('s1', null), { status: 409, code: 'unpriced_tier' }],
  [
    'a gateway that is down',
    (control) => control.setPaymentGateway(false),
    { status: 502, code: 'payment_gateway_error' },
  ],
  ['a partner that is onboarding', (control) => control.setPartnerStatus('onboarding'), { status: 403 }],
  ['a rotated key', (control) => control.rotateApiKey(), { status: 401, code: 'invalid_api_key' }],
])('%s refuses an order', async (_name, arrange, refusal) => {
  const { control, order, eventTypes } = await setUp()
  await arrange(control)
  await expect(order()).rejects.toMatchObject(refusal)
  expect(await eventTypes()).toEqual([])
})

test('an order that does not exist is not found', async () => {
  const { client } = await setUp()
  await expect(client.getOrder({ id: 404 })).rejects.toMatchObject({ status: 404, code: 'not_found' })
})

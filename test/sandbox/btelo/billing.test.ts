import { expect, test } from 'vitest'
import { DAY, refusal, setUp } from './support.js'

const [app_id, bundleId] = ['trailnotes', 'com.example.trailnotes']
const MONTHLY = `${bundleId}.pro.monthly`
const pack = { app_id, platform: 'apple', store_product_id: 'pack', kind: 'wallet_credits' } as const

async function setUpStore() {
  const context = await setUp()
  const { control } = context
  const { client, userId } = await context.newUser()
  await client.upsertBillingProduct({ body: { ...pack, credit_slug: 'credits-500' } })
  return {
    ...context,
    client,
    userId,
    buy: async (productId: string, fields = {}) =>
      (await control.buyFromApple({ bundleId, productId, ...fields })).transactionId,
    sync: (transaction_id: string, by = client) => by.syncAppleTransaction({ body: { app_id, transaction_id } }),
    notify: async (...args: Parameters<typeof control.signAppleNotification>) =>
      client.deliverAppleNotification({ body: await control.signAppleNotification(...args) }),
    balance: async () => (await client.getAiQuota()).wallet_balance,
  }
}

test('a product is mapped once for each store, and the latest mapping holds', async () => {
  const { client } = await setUpStore()
  await client.upsertBillingProduct({ body: { ...pack, credits: 7, cents: 0 } })
  await client.upsertBillingProduct({ body: { ...pack, platform: 'stripe', credit_slug: 'credits-5000' } })
  expect((await client.getBillingConfig({ app_id, platform: 'apple' })).products).toMatchObject([
    { store_product_id: MONTHLY, kind: 'subscription', tier: 'pro', plan: 'month' },
    { store_product_id: 'pack', credits: 7, credit_slug: null, cents: 0 },
  ])
  expect((await client.getBillingConfig({ app_id })).products!.map(({ credits }) => credits)).toEqual([null, 7, 5000])
})

test.each([
  [{ credit_slug: 'unknown' }, 400],
  [{ credits: -1 }, 400],
  [{ credits: 1e300 }, 400],
  [{ kind: 'subscription', tier: 'gold', plan: 'year' }, 400],
  [{ credits: 1, app_id: '__proto__' }, 404],
] as const)('mapping %o gets %i and changes nothing', async (fields, status) => {
  const { client } = await setUpStore()
  const before = await client.getBillingConfig({ app_id })
  expect(await refusal(client.upsertBillingProduct({ body: { ...pack, ...fields } }))).toBe(status)
  expect(await client.getBillingConfig({ app_id })).toEqual(before)
})

test('a disabled app sells nothing', async () => {
  const { client, buy, sync, notify, userId } = await setUpStore()
  const id = await buy('pack', { userId })
  await client.upsertBillingApp({ body: { id: app_id, name: 'App', ios_bundle_id: bundleId, disabled: true } })
  expect(await refusal(client.getBillingConfig({ app_id }))).toBe(404)
  expect(await refusal(sync(id))).toBe(404)
  expect(await notify(id, 'ONE_TIME_CHARGE')).toBe('ignored')
})

test('credits bought from Apple count once, for one user, and a refund takes them back', async () => {
  const { buy, sync, notify, balance, newUser } = await setUpStore()
  const id = await buy('pack')
  expect(await notify(id, 'ONE_TIME_CHARGE')).toBe('ignored')
  expect(await sync(id)).toMatchObject({ credits: 500, wallet_balance: 500 })
  await sync(id)
  await notify(id, 'ONE_TIME_CHARGE')
  expect(await balance()).toBe(500)
  expect(await refusal(sync(id, (await newUser()).client))).toBe(409)

  await notify(id, 'REFUND')
  expect(await refusal(sync(id))).toBe(400)
  expect(await balance()).toBe(0)
})

test('a purchase that Apple does not know, or of another bundle or product, is refused', async () => {
  const { buy, sync } = await setUpStore()
  for (const id of ['1', await buy('unmapped'), await buy('pack', { bundleId: 'com.example.other' })]) {
    expect(await refusal(sync(id))).toBe(400)
  }
})

test('an Apple subscription can start from a notification, and lasts as long as it is renewed', async () => {
  const { client, control, buy, notify, userId } = await setUpStore()
  const id = await buy(MONTHLY, { userId })
  await notify(id, 'SUBSCRIBED')
  const body = await control.signAppleNotification(id, 'DID_RENEW')
  expect(await client.deliverAppleNotification({ body })).toBe('ok')
  expect(await client.deliverAppleNotification({ body })).toBe('ignored')

  await control.advanceClock(59 * DAY)
  expect(await client.getSubscription()).toMatchObject({ tier: 'pro', status: 'active', source: 'apple' })
  await control.advanceClock(DAY)
  expect(await client.getSubscription()).toMatchObject({ tier: 'free', status: 'expired' })
})

test('the end of an old subscription leaves a newer one running', async () => {
  const { client, buy, sync, notify } = await setUpStore()
  const [old, current] = [await buy(MONTHLY), await buy(MONTHLY)]
  await sync(old)
  await sync(current)
  await notify(old, 'EXPIRED')
  expect((await client.getSubscription()).status).toBe('active')
  await notify(current, 'EXPIRED')
  expect((await client.getSubscription()).status).toBe('expired')
})

test.each(['', 'a.b.c', `a.${btoa('{"notificationType":"REFUND"}')}.c`])(
  'the notification "%s", which the sandbox did not sign, is refused',
  async (signedPayload) => {
    const { client } = await setUp()
    expect(await refusal(client.deliverAppleNotification({ body: { signedPayload } }))).toBe(400)
  },
)

test.each([
  ['ran out', 31, undefined],
  ['was ended by a notification that named no user', 0, 'EXPIRED'],
] as const)('syncing a purchase that %s leaves a Stripe plan as it is', async (_name, days, type) => {
  const { client, control, buy, sync, notify, userId } = await setUpStore()
  const id = await buy(MONTHLY)
  await control.advanceClock(days * DAY)
  if (type) expect(await notify(id, type)).toBe('ignored')
  await control.setSubscription(userId, { tier: 'pro', plan: 'year' })
  const subscription = await client.getSubscription()
  expect(await sync(id)).toMatchObject({ subscription })
  expect(await client.getSubscription()).toEqual({ ...subscription, status: 'active', source: 'stripe' })
})

test('of two running subscriptions the higher counts, and one outlives the other', async () => {
  const { client, control, buy, sync, notify, userId } = await setUpStore()
  await control.setSubscription(userId, { tier: 'max', plan: 'year' })
  expect(await sync(await buy(MONTHLY))).toMatchObject({ subscription: { tier: 'max', source: 'stripe' } })

  await control.setSubscription(userId, { tier: 'pro', plan: 'year' })
  const id = await buy(MONTHLY)
  expect(await sync(id)).toMatchObject({ subscription: { tier: 'pro', source: 'apple' } })
  await notify(id, 'REFUND')
  expect(await client.getSubscription()).toMatchObject({ tier: 'pro', status: 'active', source: 'stripe' })
})

test.each([
  ['SUBSCRIBED', 'EXPIRED', 0],
  ['SUBSCRIBED', undefined, 100],
  ['DID_RENEW', 'EXPIRED', 5],
  ['DID_RENEW', undefined, 100],
] as const)('%s after %s and %i days starts a whole new period', async (type, ending, days) => {
  const { client, control, buy, notify, userId } = await setUpStore()
  const id = await buy(MONTHLY, { userId })
  await notify(id, 'SUBSCRIBED')
  if (ending) await notify(id, ending)
  await control.advanceClock(days * DAY)
  expect((await client.getSubscription()).status).toBe('expired')

  expect(await notify(id, type)).toBe('ok')
  await control.advanceClock(29 * DAY)
  expect(await client.getSubscription()).toMatchObject({ tier: 'pro', status: 'active' })
  await control.advanceClock(DAY)
  expect((await client.getSubscription()).status).toBe('expired')
})

test('a second EXPIRED does not move the end of a subscription', async () => {
  const { client, control, buy, sync, notify } = await setUpStore()
  const id = await buy(MONTHLY)
  await sync(id)
  await notify(id, 'EXPIRED')
  const ended = await client.getSubscription()
  await control.advanceClock(DAY)
  await notify(id, 'EXPIRED')
  expect(await client.getSubscription()).toEqual(ended)
})

import { expect, test } from 'vitest'
import { DAY, locationOf, refusal, setUp, submit } from './support.js'

const returnUrls = { success_url: 'https://app.example.com/thanks', cancel_url: 'https://app.example.com/wallet' }

async function setUpWallet(walletCredits: number, name?: string) {
  const context = await setUp()
  const { client, userId: user_id } = await context.newUser({ walletCredits, name })
  return {
    ...context,
    client,
    user_id,
    balance: async () => (await client.getAiQuota()).wallet_balance,
    checkout: async (fields = {}) =>
      (await client.createCreditCheckout({ body: { slug: 'credits-500', ...fields } })).url!,
    redeem: (fields = {}, options = {}) =>
      client.redeemEntitlement({ user_id, body: { price_cents: 300, ...fields } }, options),
  }
}

test('Pay credits the wallet once, however often it is pressed', async () => {
  const { checkout, balance, control } = await setUpWallet(0)
  const url = await checkout(returnUrls)
  expect(locationOf(await submit(url, { choice: 'pay' })).href).toBe(returnUrls.success_url)
  expect(await control.payCheckout(url)).toEqual({ walletCredits: 500 })
  expect((await submit(url, { choice: 'cancel' })).status).toBe(409)
  expect(await balance()).toBe(500)
})

test('a cancelled or expired checkout cannot be paid', async () => {
  const { checkout, balance, control } = await setUpWallet(0)
  const [cancelled, expired] = [await checkout(returnUrls), await checkout()]
  expect(locationOf(await submit(cancelled, { choice: 'cancel' })).href).toBe(returnUrls.cancel_url)
  expect((await submit(cancelled, { choice: 'pay' })).status).toBe(409)
  await control.advanceClock(DAY)
  expect((await submit(expired, { choice: 'pay' })).status).toBe(404)
  expect(await balance()).toBe(0)
})

test("the checkout page keeps the user's name as text, and shows the outcome when it has nowhere to return to", async () => {
  const url = await (await setUpWallet(0, '<img src=x>')).checkout()
  const markup = await (await fetch(url)).text()
  expect(markup).toContain('&lt;img src=x&gt;')
  expect(markup).not.toContain('<img')
  expect(await (await submit(url, { choice: 'pay' })).text()).toContain('This checkout is paid.')
})

test('a checkout needs a known pack and web addresses', async () => {
  const { checkout } = await setUpWallet(0)
  expect(await refusal(checkout({ slug: 'constructor' }))).toBe(404)
  expect(await refusal(checkout({ success_url: 'javascript:alert(1)' }))).toBe(400)
})

test('an entitlement costs its quote once, even when it is redeemed many times at once', async () => {
  const { client, redeem, balance } = await setUpWallet(400)
  const { cost_credits } = await client.quoteEntitlement({ body: { price_cents: 300 } })
  const results = await Promise.all(Array.from({ length: 8 }, () => redeem()))
  expect(results.filter((each) => !each.already_owned)).toMatchObject([{ cost_credits }])
  expect(new Set(results.map((each) => each.entitlement!.id)).size).toBe(1)
  expect(await balance()).toBe(400 - cost_credits)
})

test('a key replays its purchase, and is refused for another', async () => {
  const { redeem, balance } = await setUpWallet(1000)
  const key = { idempotencyKey: 'first' }
  const first = await redeem({}, key)
  expect(await redeem({}, key)).toEqual(first)
  expect(await refusal(redeem({ sku: 'other' }, key))).toBe(409)
  expect(await balance()).toBe(700)
})

test('entitlements are kept apart by product and SKU, and the user can be named in a header', async () => {
  const { client, redeem, newIntegration, user_id } = await setUpWallet(1000)
  await redeem()
  await redeem({ sku: '__proto__' })
  const other = await newIntegration('other')
  await other.client.redeemEntitlement({ body: { price_cents: 1 } }, { headers: { 'X-User-ID': user_id } })

  expect((await client.listEntitlements()).entitlements).toHaveLength(3)
  expect(await client.listEntitlements({ product: 'other' })).toEqual({
    user_id,
    entitlements: [expect.objectContaining({ sku: 'lifetime', cost_credits: 1 })],
  })
  expect((await client.listEntitlements({ product: 'trailnotes', sku: '__proto__' })).active).toBe(true)
  expect((await client.listEntitlements({ product: 'other', sku: '__proto__' })).active).toBe(false)
})

test.each([
  [{ price_cents: 301 }, 402],
  [{ price_cents: 0 }, 400],
  [{ price_cents: -5 }, 400],
  [{ price_cents: 1e300 }, 400],
  [{ product: 'other' }, 403],
])('redeeming %o gets %i and changes nothing', async (fields, status) => {
  const { client, redeem, balance } = await setUpWallet(300)
  expect(await refusal(redeem(fields))).toBe(status)
  expect(await balance()).toBe(300)
  expect((await client.listEntitlements()).entitlements).toEqual([])
})

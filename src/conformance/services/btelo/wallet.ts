import { newUser, ownUserId, sandboxScenario, scenario } from './define.js'

export const walletScenarios = [
  scenario(
    'an entitlement reads back, and redeeming it again gives the same one',
    ['getUserInfo', 'redeemEntitlement', 'listEntitlements'],
    async (t) => {
      const user_id = await ownUserId(t)
      const body = { sku: t.uniqueName(), name: 'api-quartet check', price_cents: 1 }
      const pair = { user_id, product: t.credentials.integrationId, sku: body.sku }
      t.expect('state_transition', await t.client.listEntitlements(pair), { active: false })

      // The vendor names no lowest price.
      const redeem = () => t.client.redeemEntitlement({ user_id, body })
      const { entitlement } = t.need(await t.guessing(redeem), 'an entitlement for a cent')
      await t.eventually(async () => {
        t.expect('ensure_resource_availability', await t.client.listEntitlements(pair), { active: true })
      })
      const id = t.need(entitlement?.id, "the entitlement's id")
      t.expect('idempotent_replay', await redeem(), { entitlement: { id } })
    },
  ),

  // Only for a sandbox: the vendor does not say what a reused key does, and other calls may change a real wallet.
  sandboxScenario(
    'a redemption costs its quote once, whatever the key',
    ['quoteEntitlement', 'redeemEntitlement', 'getAiQuota'],
    async (t) => {
      const funds = 1000
      const { userId: user_id, client } = await newUser(t, funds)
      const body = { sku: t.uniqueName(), price_cents: 299 }
      const idempotencyKey = crypto.randomUUID()
      const { cost_credits } = await client.quoteEntitlement({ body: { price_cents: body.price_cents } })
      const wallet_balance = funds - cost_credits

      const first = await client.redeemEntitlement({ user_id, body }, { idempotencyKey })
      t.expect('totals_add_up', first, { cost_credits, wallet_balance })
      t.expect('idempotent_replay', await client.redeemEntitlement({ user_id, body }, { idempotencyKey }), first)
      const other = { ...body, sku: t.uniqueName() }
      await t.refused('idempotent_replay', client.redeemEntitlement({ user_id, body: other }, { idempotencyKey }), 409)

      t.expect('totals_add_up', await client.redeemEntitlement({ user_id, body }), { cost_credits: 0, wallet_balance })
      const tooDear = client.redeemEntitlement({ user_id, body: { ...other, price_cents: 1_000_000 } })
      await t.refused('limit_enforced', tooDear, 402)
      t.expect('totals_add_up', await client.getAiQuota(), { wallet_balance })
    },
  ),

  sandboxScenario(
    'a paid checkout adds its credits to the wallet',
    ['createCreditCheckout', 'getAiQuota'],
    async (t) => {
      const { client } = await newUser(t)
      const { url, credits } = await client.createCreditCheckout({ body: { slug: 'credits-500' } })
      t.expect('totals_add_up', await client.getAiQuota(), { wallet_balance: 0 })

      await t.control.payCheckout(t.need(url, "the checkout's address"))
      t.expect('totals_add_up', await client.getAiQuota(), { wallet_balance: t.need(credits, "the pack's credits") })
    },
  ),
]

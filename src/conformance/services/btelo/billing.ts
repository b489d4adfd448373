import { type BteloTools, newUser, sandboxScenario } from './define.js'

// Neither a billing app nor a product can be deleted, so none of this is for a real account.

async function newApp(t: BteloTools): Promise<{ app_id: string; bundleId: string }> {
  const id = t.uniqueName()
  const bundleId = `com.example.${id}`
  await t.client.upsertBillingApp({ body: { id, name: 'api-quartet check', ios_bundle_id: bundleId } })
  return { app_id: id, bundleId }
}

export const billingScenarios = [
  sandboxScenario(
    'a remapped product replaces the old mapping, and its purchase counts once',
    ['upsertBillingApp', 'upsertBillingProduct', 'getBillingConfig', 'syncAppleTransaction', 'getAiQuota'],
    async (t) => {
      const { app_id, bundleId } = await newApp(t)
      const product = { app_id, platform: 'apple', store_product_id: 'pack', kind: 'wallet_credits' } as const
      await t.client.upsertBillingProduct({ body: { ...product, credits: 100 } })
      await t.client.upsertBillingProduct({ body: { ...product, credits: 250 } })
      const { products } = await t.client.getBillingConfig({ app_id, platform: 'apple' })
      const offered = t.need(products, 'a list of products').map(({ credits }) => credits)
      t.expect('ensure_resource_availability', offered, [250], '/products')

      const [buyer, stranger] = [await newUser(t), await newUser(t)]
      const { transactionId } = await t.control.buyFromApple({ bundleId, productId: product.store_product_id })
      const sync = { body: { app_id, transaction_id: transactionId } }
      await buyer.client.syncAppleTransaction(sync)
      await buyer.client.syncAppleTransaction(sync)
      t.expect('totals_add_up', await buyer.client.getAiQuota(), { wallet_balance: 250 })
      await t.refused('tenant_isolation', stranger.client.syncAppleTransaction(sync), 409)
    },
  ),

  sandboxScenario(
    "Apple's notifications start and end a subscription",
    ['upsertBillingApp', 'upsertBillingProduct', 'deliverAppleNotification', 'getSubscription'],
    async (t) => {
      const { app_id, bundleId } = await newApp(t)
      const [productId, tier] = ['monthly', 'pro']
      await t.client.upsertBillingProduct({
        body: { app_id, platform: 'apple', store_product_id: productId, tier, plan: 'month' },
      })
      const { userId, client } = await newUser(t)
      const { transactionId } = await t.control.buyFromApple({ bundleId, productId, userId })

      for (const type of ['SUBSCRIBED', 'EXPIRED'] as const) {
        await client.deliverAppleNotification({ body: await t.control.signAppleNotification(transactionId, type) })
        t.expect('state_transition', await client.getSubscription({ tier }), { has_access: type === 'SUBSCRIBED' })
      }
    },
  ),
]

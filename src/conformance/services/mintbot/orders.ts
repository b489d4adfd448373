import type { OrderRequest } from '../../../../generated/mintbot/stock/schemas.js'
import { type MintbotTools, sandboxScenario, scenario } from './define.js'

const returnUrls = {
  success_url: 'https://example.com/paid?order={ORDER_ID}',
  cancel_url: 'https://example.com/cancelled',
}
const purchase = { tier: 'starter', duration_months: 1, ...returnUrls } as const
const DAY_SECONDS = 24 * 60 * 60

/** What this partner sells. The trial is left out: with nothing to pay, its order may set a server up. */
async function paidCatalog(t: MintbotTools) {
  const { currency, packages } = await t.client.getCatalog()
  return { currency, packages: packages.flatMap(({ tier, ...rest }) => (tier === 'trial' ? [] : { tier, ...rest })) }
}

/** A host without a catalog still has a price for each tier in the partner's settings. */
async function termsOnSale(t: MintbotTools): Promise<Pick<OrderRequest, 'tier' | 'duration_months'>[]> {
  const catalog = await t.ifPresent(paidCatalog(t))
  if (catalog)
    return catalog.packages.flatMap(({ tier, durations }) =>
      durations.map(({ months }) => ({ tier, duration_months: months })),
    )
  const priced = Object.entries((await t.client.getSettings()).pricing.tiers).filter(
    ([, { price_cents }]) => price_cents > 0,
  )
  return priced.flatMap(([tier]) =>
    tier === 'trial' ? [] : { tier: tier as OrderRequest['tier'], duration_months: 1 },
  )
}

export const orderScenarios = [
  scenario(
    'an order reads back, and its key replays it',
    ['getCatalog', 'getSettings', 'createOrder', 'getOrder', 'listOrders'],
    async (t) => {
      const terms = (await termsOnSale(t))[0] ?? t.skip('the account needs a package with a price in its catalog')
      const idempotencyKey = crypto.randomUUID()
      const body = { ...terms, ...returnUrls, external_id: t.uniqueName() }
      const { id } = await t.client.createOrder({ body }, { idempotencyKey })
      const expected = { id, tier: body.tier, status: 'awaiting_payment', external_id: body.external_id }

      await t.eventually(async () => {
        t.expect('ensure_resource_availability', await t.client.getOrder({ id }), expected)
        const { items } = await t.client.listOrders({ status: 'awaiting_payment' })
        const isListed = items.some((order) => order.id === id)
        t.ensure('ensure_resource_availability', isListed, 'a list with the new order', '/items')
      })

      t.expect('idempotent_replay', await t.client.createOrder({ body }, { idempotencyKey }), expected)
      const changed = t.client.createOrder({ body: { ...body, external_id: t.uniqueName() } }, { idempotencyKey })
      await t.refused('idempotent_replay', changed, 409, 'idempotency_key_mismatch')
    },
  ),

  scenario('a subscription opens a checkout, once for each key', ['getCatalog', 'createSubscription'], async (t) => {
    const { currency, packages } = await paidCatalog(t)
    const { tier } =
      packages.find(({ subscription }) => subscription.available) ??
      t.skip('the account needs a package that is sold as a subscription')
    const idempotencyKey = crypto.randomUUID()
    const body = { tier, currency, language: 'en', ...returnUrls, external_id: t.uniqueName() }
    const { id, checkout_url } = await t.client.createSubscription({ body }, { idempotencyKey })
    t.expect('idempotent_replay', await t.client.createSubscription({ body }, { idempotencyKey }), { id, checkout_url })
  }),

  sandboxScenario(
    'a paid order is deployed, expires and is renewed',
    ['createOrder', 'getOrder', 'renewOrder'],
    async (t) => {
      const { id } = await t.client.createOrder({ body: purchase })
      t.expect('state_transition', await t.expectWebhook('order.created'), { id })
      await t.control.payOrder(id)
      t.expect('state_transition', await t.client.getOrder({ id }), { status: 'completed' })
      await t.expectWebhook('order.paid')

      await t.control.completeDeployment(id)
      await t.expectWebhook('agent.provisioning_started')
      const { panel_url, expires_at } = await t.expectWebhook('agent.ready')
      t.expect('state_transition', await t.client.getOrder({ id }), { status: 'deployed', panel_url, expires_at })

      await t.control.advanceClock(32 * DAY_SECONDS)
      await t.expectWebhook('agent.expired')
      t.expect('state_transition', await t.client.getOrder({ id }), { status: 'expired' })

      const [renew, idempotencyKey] = [
        { id, body: { duration_months: 3, ...returnUrls } } as const,
        crypto.randomUUID(),
      ]
      const renewal = await t.client.renewOrder(renew, { idempotencyKey })
      t.ensure('state_transition', renewal.id !== id, 'a renewal with an id of its own', '/id')
      t.expect('idempotent_replay', await t.client.renewOrder(renew, { idempotencyKey }), { id: renewal.id })
    },
  ),

  sandboxScenario('a failed deployment and a cancelled order are announced', ['createOrder', 'getOrder'], async (t) => {
    const failing = await t.client.createOrder({ body: purchase })
    await t.control.payOrder(failing.id)
    await t.control.failDeployment(failing.id)
    await t.expectWebhook('agent.failed')
    t.expect('state_transition', await t.client.getOrder({ id: failing.id }), { status: 'deploy_failed' })

    const { id } = await t.client.createOrder({ body: purchase })
    await t.control.cancelOrder(id)
    t.expect('state_transition', await t.expectWebhook('order.cancelled'), { id })
  }),

  sandboxScenario(
    'the deploy quota refuses an order, and many orders page',
    ['createOrder', 'listOrders'],
    async (t) => {
      t.onCleanUp('the deploy quota', () => t.control.setDeployQuota(1000))
      await t.control.setDeployQuota(0)
      await t.refused('limit_enforced', t.client.createOrder({ body: purchase }), 403, 'quota_exceeded')

      // The list takes no page size, so a second page needs this many.
      await t.control.setDeployQuota(1000)
      for (let count = 0; count < 51; count++) await t.client.createOrder({ body: purchase })
      await t.expectPaging('listOrders')
    },
  ),
]

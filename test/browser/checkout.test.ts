import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { close, listen } from '../../src/node/listen.js'
import { createClient, createWebhookHandler } from '../../src/services/mintbot/index.js'
import { bareSandbox } from '../sandbox/core/support.js'
import { launchBrowser } from '../support/browser.js'
import { serve } from '../support/server.js'

async function setUp() {
  const verified: string[] = []
  const receiver = createServer()
  const sandbox = await bareSandbox('mintbot', { forwardTo: await listen(receiver, 0) })
  receiver.on(
    'request',
    createWebhookHandler({
      secret: sandbox.webhookSecret,
      validate: 'strict',
      onOther: ({ type }) => verified.push(type),
    }),
  )
  const browser = await launchBrowser()
  onTestFinished(async () => void (await Promise.all([browser.close(), close(receiver)])))

  const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
  const shop = await serve((_request, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<a href="${order.checkout_url}">Buy</a>`),
  )
  const order = await client.createOrder({
    body: {
      tier: 'starter',
      duration_months: 3,
      product_name: '<img src=x onerror="document.title=1"> Helper',
      success_url: `${shop.origin}/paid?order={ORDER_ID}`,
      cancel_url: `${shop.origin}/cart?order={ORDER_ID}`,
    },
  })
  const page = await browser.newPage()
  await page.goto(shop.origin)
  return { sandbox, client, shop, order, page, verified }
}

test('a customer pays on the checkout page, lands in the shop, and the receiver verifies every webhook', async () => {
  const { sandbox, client, shop, order, page, verified } = await setUp()
  await page.getByRole('link', { name: 'Buy' }).click()
  expect(await page.getByRole('heading').innerText()).toBe('<img src=x onerror="document.title=1"> Helper')
  expect(await page.locator('dl').innerText()).toContain('$45.00')

  await page.getByRole('button', { name: 'Pay' }).click()
  await page.waitForURL(`${shop.origin}/paid?order=${order.id}`)
  await sandbox.control.advanceClock(10)
  expect(verified).toEqual(['order.created', 'order.paid', 'agent.provisioning_started', 'agent.ready'])
  expect((await client.getOrder({ id: order.id })).status).toBe('deployed')
})

test('Cancel leads back to the cart', async () => {
  const { shop, order, page, verified } = await setUp()
  await page.getByRole('link', { name: 'Buy' }).click()
  await page.getByRole('button', { name: 'Cancel' }).click()
  await page.waitForURL(`${shop.origin}/cart?order=${order.id}`)
  expect(verified).toEqual(['order.created', 'order.cancelled'])
})

test("a script on the shop's page cannot drive the sandbox's controls", async () => {
  const { sandbox, client, page } = await setUp()
  const url = new URL('/__sandbox/reset', sandbox.baseUrl).href
  await page.evaluate((target) => fetch(target, { method: 'POST', mode: 'no-cors' }).catch(() => {}), url)
  expect((await client.listOrders()).items).toHaveLength(1)
})

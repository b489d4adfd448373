import { execFile } from 'node:child_process'
import { createServer } from 'node:http'
import { promisify } from 'node:util'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { close, listen } from '../../src/node/listen.js'
import { start } from '../../src/sandbox/core/start.js'
import { loadSandbox } from '../../src/sandbox/registry.js'
import { createClient, createWebhookHandler } from '../../src/services/mintbot/index.js'
import { bareSandbox } from '../sandbox/core/support.js'
import { purchase } from '../sandbox/mintbot/support.js'
import { launchBrowser } from '../support/browser.js'
import { serve } from '../support/server.js'

const MARKUP = '<img src=x onerror="document.title=1">'

let browser: Browser
beforeAll(async () => void (browser = await launchBrowser()))
afterAll(() => browser.close())

/** The test fails if the page throws, breaks its Content-Security-Policy, or loads anything from outside. */
async function inspect(baseUrl: string, options = {}) {
  const page = await browser.newPage(options)
  const faults: string[] = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => /Content.Security|Trusted/i.test(message.text()) && faults.push(message.text()))
  page.on('request', (request) => new URL(request.url()).hostname === '127.0.0.1' || faults.push(request.url()))
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  await page.goto(new URL('/__inspector/', baseUrl).href)
  const detail = page.locator('.detail')
  return {
    page,
    detail,
    items: page.locator('.item:visible'),
    shows: (text: string) => detail.getByText(text).first().waitFor(),
    async open(view: string, item: string) {
      await page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name: view }).click()
      await page
        .getByRole('navigation', { name: `List of ${view}` })
        .getByRole('link', { name: item })
        .first()
        .click()
    },
  }
}

async function mintbot(options = {}) {
  const sandbox = await bareSandbox('mintbot', options)
  const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
  return { sandbox, client, order: (fields = {}) => client.createOrder({ body: { ...purchase, ...fields } }) }
}

test('an order is refused, made and paid from the inspector, and its failed delivery is resent and verified', async () => {
  const app = { isBroken: true, verified: [] as string[] }
  const receiver = createServer()
  onTestFinished(() => close(receiver))
  const { sandbox, client, order } = await mintbot({ forwardTo: `${await listen(receiver, 0)}/hook` })
  const handler = createWebhookHandler({ secret: sandbox.webhookSecret, onOther: ({ id }) => app.verified.push(id) })
  receiver.on('request', (request, response) =>
    app.isBroken ? response.writeHead(500).end(`No database. ${MARKUP}`) : handler(request, response),
  )
  const { page, detail, items, open, shows } = await inspect(sandbox.baseUrl)
  await page.getByText('No requests yet').waitFor()

  const refusal = await order({ duration_months: 99 }).catch((error) => error)
  const { id } = await order({ product_name: MARKUP })
  await open('Requests', '422')
  await shows(refusal.body.error.message)
  expect(await detail.innerText()).toContain('"duration_months": 99')
  await open('Requests', '201')
  await shows('/__pages/checkout/')
  expect(await detail.innerText()).toContain(JSON.stringify(MARKUP))
  expect(await items.count()).toBe(2)

  await open('Controls', 'payOrder')
  await shows('Pays as the customer.')
  await page.getByLabel('orderId').fill(String(id))
  await page.getByRole('button', { name: 'Run' }).click()
  await shows('Result')
  expect((await client.getOrder({ id })).paid_at).toEqual(expect.any(String))

  await open('Deliveries', 'order.paid')
  await shows(`No database. ${MARKUP}`)
  expect([app.verified, await page.locator('img').count()]).toEqual([[], 0])
  app.isBroken = false
  await page.getByRole('button', { name: 'Resend' }).click()
  await detail.getByRole('heading', { name: 'delivered' }).waitFor()
  const paid = (await sandbox.control.listDeliveries()).find(({ type }) => type === 'order.paid')
  expect(app.verified).toContain(paid.id)
  expect(paid.attempts.at(-1).isResend).toBe(true)

  await page.getByRole('button', { name: '+1 h' }).click()
  await page.getByText('1 h ahead').waitFor()
  await open('Records', 'orders')
  await shows('deployed')
  expect(await page.locator('img').count()).toBe(0)
})

test('the curl line sends the same request again, with the variables of the banner', async () => {
  const { sandbox, order } = await mintbot()
  await order({ tier: 's9', product_name: `it's $(echo "$HOME") \`x\`` }).catch(() => {})
  const { detail, open, shows } = await inspect(sandbox.baseUrl)
  await open('Requests', 'POST')
  await shows('--data-raw')
  const env = { PATH: process.env.PATH, MINTBOT_API_KEY: sandbox.credentials.apiKey }
  await promisify(execFile)('sh', ['-c', await detail.locator('pre').last().innerText()], { env })

  const [first, second] = await sandbox.control.listRequests()
  expect(second).toMatchObject({ status: first.status, cause: first.cause, requestBody: first.requestBody })
})

test('the keyboard alone filters, chooses, changes the view and runs a control', async () => {
  const { sandbox, client } = await mintbot()
  await client.getPartner()
  await client.getOrder({ id: 7 }).catch(() => {})
  await client.getCatalog()
  const { page, items, shows } = await inspect(sandbox.baseUrl)
  await items.nth(2).waitFor()
  await page.keyboard.type('/get 4xx\n')
  await shows('There is no order 7.')
  expect(await items.count()).toBe(1)

  await page.keyboard.press('4')
  await page.getByPlaceholder('Filter the controls').waitFor()
  await page.keyboard.type('/setDeployQuota\n')
  await shows('slots')
  await page.keyboard.press('Tab')
  await page.keyboard.type('\n')
  await shows('Fill in slots.')
  await page.keyboard.type('3\n')
  await shows('Done.')
})

test('a form takes objects, choices and null, and shows why a control refuses', async () => {
  const { sandbox, client } = await mintbot()
  const { page, open, shows } = await inspect(sandbox.baseUrl)
  const run = () => page.getByRole('button', { name: 'Run' }).click()
  await open('Controls', 'setPrice')
  await page.getByLabel('tier').selectOption('s1')
  await page.getByLabel('priceCents').fill('100')
  await page.getByLabel('partnerCutCents').fill('200')
  await run()
  await shows('The cut cannot be above the price.')
  for (const field of ['priceCents', 'partnerCutCents']) await page.getByLabel(field).clear()
  await run()
  await shows('Done.')
  await expect(client.createOrder({ body: purchase })).rejects.toThrow()
})

test('records are paged, a narrow screen shows one pane at a time, and the page follows a reset', async () => {
  const { sandbox, order } = await mintbot()
  await sandbox.control.setDeployQuota(100)
  for (let made = 0; made < 27; made++) await order()
  const { page, detail, items, open, shows } = await inspect(sandbox.baseUrl, { viewport: { width: 360, height: 700 } })
  await open('Records', 'orders')
  await shows('1–25 of 27')
  await page.getByRole('button', { name: 'Older' }).click()
  await shows('26–27 of 27')
  await detail.getByRole('button', { name: '1', exact: true }).click()
  await shows('"id": 1,')
  expect([await items.count(), await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([0, 360])

  await sandbox.reset()
  await shows('No records')
  await page.getByRole('link', { name: 'All records' }).click()
  await items.first().waitFor()
})

test('the inspector links to the other sandboxes, and says when its own has stopped', async () => {
  const neighbours: { service: string; port: string }[] = []
  const [first, second] = await Promise.all(
    (['mintbot', 'mandate'] as const).map(async (name) => {
      const sandbox = await start((await loadSandbox[name]()).service, { observer: { neighbours } })
      onTestFinished(() => sandbox.close())
      neighbours.push({ service: name, port: new URL(sandbox.baseUrl).port })
      return sandbox
    }),
  )
  const { page, open, shows } = await inspect(first.baseUrl)
  await page.getByRole('link', { name: 'mandate' }).click()
  await open('Controls', 'promoteAgent')
  await shows('agentId')
  await second.close()
  await page.getByRole('alert').getByText('does not answer').waitFor()
})

test("an app's page on another port can call the API, but cannot read the inspector", async () => {
  const { sandbox } = await mintbot()
  const app = await serve((_request, response) => response.writeHead(200, { 'content-type': 'text/html' }).end())
  const page = await browser.newPage()
  await page.goto(app.origin)
  const outcome = await page.evaluate(
    async ({ baseUrl, apiKey, body }) => {
      const headers = { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json', 'idempotency-key': 'k' }
      const made = await fetch(`${baseUrl}/orders`, { method: 'POST', headers, body, credentials: 'include' })
      const peek = await fetch(new URL('/__inspector/api/activity', baseUrl)).catch(() => 'refused')
      return [made.status, made.headers.get('x-request-id'), peek]
    },
    { baseUrl: sandbox.baseUrl, ...sandbox.credentials, body: JSON.stringify(purchase) },
  )
  expect(outcome).toEqual([201, 'req_sandbox_1', 'refused'])
})

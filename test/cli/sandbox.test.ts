import { parse } from 'dotenv'
import { expect, test } from 'vitest'
import { receiversFor } from '../../src/cli/forward-to.js'
import { deliveryLine, requestLine } from '../../src/cli/sandbox-lines.js'
import { createClient as mailboxClient } from '../../src/services/mailbox/index.js'
import { createClient, verifyWebhook } from '../../src/services/mintbot/index.js'
import { purchase } from '../sandbox/mintbot/support.js'
import { eventually, startCli } from '../support/cli.js'
import { serve } from '../support/server.js'

test('the banner is a .env file, each service has its own receiver, and every request and attempt gets a line', async () => {
  const { origin, requests } = await serve(({ url }, response) =>
    response.writeHead(url === '/mint' ? 500 : 200).end('no\nluck'),
  )
  const receivers = ['--forward-to', `mintbot=${origin}/mint`, '--forward-to', `${origin}/rest`]
  const { output, printed } = startCli(['sandbox', 'mintbot', 'mailbox', '--port', '0', ...receivers])
  await printed('Ready.')
  const [banner] = output.stdout.split('Ready.')
  for (const line of banner.split('\n')) expect(line).toMatch(/^(|#.*|[A-Z_]+=[\w.:/@-]+)$/)
  const env = parse(banner)
  expect(env.MINTBOT_API_KEY).toMatch(/^mo_live_sandbox0+$/)
  expect(env.MINTBOT_WEBHOOK_SECRET).toMatch(/^whsec_/)

  const mintbot = createClient({ baseUrl: env.MINTBOT_BASE_URL, apiKey: env.MINTBOT_API_KEY })
  await mintbot.getOrder({ id: 9 }).catch(() => {})
  await mintbot.createOrder({ body: purchase })
  await printed('no luck')
  const { id } = await verifyWebhook({
    body: requests[0].body,
    headers: requests[0].headers,
    secret: env.MINTBOT_WEBHOOK_SECRET,
  })
  expect(output.stdout.split('stops.\n')[1].replace(/^\d\d:\d\d:\d\d {2}|\d+ ms/gm, '')).toBe(
    [
      'mintbot  404  GET /api/v1/orders/9    There is no order 9.',
      'mintbot  201  POST /api/v1/orders  ',
      `mintbot  500  event order.created ${id} -> ${origin}/mint    The receiver answered 500. no luck\n`,
    ].join('\n'),
  )

  await fetch(new URL('/__sandbox/deliverPackage', env.MAILBOX_BASE_URL), { method: 'POST' })
  expect(requests.at(-1).url).toBe('/rest')
  const agent = mailboxClient({ baseUrl: env.MAILBOX_BASE_URL, apiKey: env.MAILBOX_AGENT_KEY })
  expect(JSON.stringify(await agent.listMailboxes())).toContain(env.MAILBOX_MAILBOX_ID)

  const inspectors = banner.match(/http\S+\/__inspector\//g)
  const { neighbours } = await (await fetch(`${inspectors[1]}api/overview`)).json()
  expect(neighbours.map(({ port }) => port)).toEqual(inspectors.map((url) => new URL(url).port))
})

test('--quiet prints only the banner', async () => {
  const { child, output, printed, finished } = startCli(['sandbox', 'mintbot', '--port', '0', '--quiet'])
  await printed('Ready.')
  const { MINTBOT_BASE_URL: baseUrl, MINTBOT_API_KEY: apiKey } = parse(output.stdout)
  await createClient({ baseUrl, apiKey }).createOrder({ body: purchase })
  child.kill('SIGINT')
  expect((await finished).stdout).toMatch(/Ctrl-C stops\.\n$/)
})

test('--forward-to keeps an = within a URL, and names a mistake', () => {
  const [plain, own] = ['http://127.0.0.1/?a=b', 'http://127.0.0.1/own?c=d']
  expect(receiversFor(['mintbot', 'mandate'], [`mandate=${own}`, plain])).toEqual([plain, own])
  expect(receiversFor(['mintbot', 'mandate'], [`mandate=${own}`])).toEqual([undefined, own])
  expect(() => receiversFor(['mintbot'], [`mintbo=${own}`])).toThrow('Did you mean mintbot?')
  expect(() => receiversFor(['mintbot'], [`mandate=${own}`])).toThrow('not among the sandboxes')
  expect(() => receiversFor(['mintbot'], ['mintbot=localhost:3000'])).toThrow('must be an http://')
})

test("nothing in a request or a receiver's answer can steer the terminal or start a line", () => {
  const odd = 'a\u001b[2J\nb'
  const attempt = { at: new Date().toISOString(), sentTo: 'url', status: 500, error: 'No.', answer: odd, durationMs: 1 }
  const lines = [
    requestLine('mintbot', { at: 0, status: 404, method: 'GET', path: odd, query: odd, cause: odd, durationMs: 1 }),
    deliveryLine('mintbot', { id: 'evt', type: 'type', state: 'pending', attempts: [attempt] }, 0),
  ]
  for (const line of lines) expect([line.includes('\\u001b[2J'), /\p{Cc}/u.test(line)]).toEqual([true, false])
})

const REQUESTS = 1500

/** A sandbox that has had far more to print than a pipe and its own buffer hold, while nothing read its output. */
async function startUnread() {
  const started = startCli(['sandbox', 'mintbot', '--port', '0'])
  await started.printed('Ready.')
  started.child.stdout.pause()
  const { MINTBOT_BASE_URL: baseUrl } = parse(started.output.stdout)
  // The line for an unknown route quotes a thousand characters of its path.
  for (let count = 0; count < REQUESTS; count++) await (await fetch(`${baseUrl}/${'x'.repeat(1000)}`)).text()
  return started
}

test.for(['SIGTERM', 'SIGINT'] as const)('%s stops it although its output is not read', async (signal) => {
  const { child, printed } = await startUnread()
  child.kill(signal)
  await eventually(() => child.exitCode !== null)
  expect(child.exitCode).toBe(0)
  await printed('lines were dropped')
})

test('lines that are not read are dropped, and counted once reading resumes', async () => {
  const { child, output, printed } = await startUnread()
  child.stdout.resume()
  await printed('lines were dropped')
  const dropped = Number(/(\d+) lines were dropped/.exec(output.stdout)![1])
  expect(dropped + output.stdout.match(/ {2}404 {2}/g)!.length).toBe(REQUESTS)
})

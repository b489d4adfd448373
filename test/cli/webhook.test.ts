import { expect, test } from 'vitest'
import { applyOverride } from '../../src/cli/commands/webhook.js'
import { freeOrigin } from '../../src/node/listen.js'
import { startSandbox } from '../../src/sandbox/index.js'
import { startProxyCommand } from '../conformance/traffic/support.js'
import { runCli } from '../support/cli.js'
import { serve } from '../support/server.js'

test.each([
  ['mintbot', 'order.paid'],
  ['mailbox', 'mail.ready'],
  ['mandate', 'gate.fired'],
])('a sample of %s %s arrives signed and valid', async (service, type) => {
  const { origin, requests } = await serve((_request, response) => response.end())
  const { code, stdout } = await runCli(['webhook', 'send', service, type, '--to', origin, '--secret', 'my-own-secret'])
  expect([code, stdout]).toEqual([0, `Sent ${type} to ${origin}, which answered 200.\n`])

  const { verifyWebhook } = await import(`../../src/services/${service}/index.ts`)
  expect(await verifyWebhook({ ...requests[0], secret: 'my-own-secret', validate: 'strict' })).toMatchObject({ type })
})

test("the secret comes from the variable, or else is the sandbox's, and each sample has a new id", async () => {
  const { verifyWebhook } = await import('../../src/services/mandate/index.js')
  const { origin, requests } = await serve((_request, response) => response.end())
  const { webhookSecret, close } = await startSandbox('mandate')
  await close()
  const args = ['webhook', 'send', 'mandate', 'gate.fired', '--to', origin]
  await runCli(args, { MANDATE_WEBHOOK_SECRET: 'from-the-variable' })
  await runCli(args)

  const first = await verifyWebhook({ ...requests[0], secret: 'from-the-variable' })
  const second = await verifyWebhook({ ...requests[1], secret: webhookSecret })
  expect(first.id).not.toBe(second.id)
})

test('of several secrets in the variable, it signs with the first, as the proxy reads them', async () => {
  const receiver = await serve((_request, response) => response.end())
  const env = { MINTBOT_WEBHOOK_SECRET: 'the new one, whsec_old' }
  const proxy = await startProxyCommand('mintbot', await freeOrigin(), ['--forward-to', receiver.origin], env)
  await runCli(['webhook', 'send', 'mintbot', 'order.paid', '--to', proxy.webhookUrl], env)

  expect(await proxy.stop()).toMatchObject({ code: 0, findings: [], traffic: { verifiedSignatures: 1 } })
  const { verifyWebhook } = await import('../../src/services/mintbot/index.js')
  expect(await verifyWebhook({ ...receiver.requests[0], secret: 'the new one' })).toMatchObject({ type: 'order.paid' })
})

test('a refusal exits with 1, and no answer with 2', async () => {
  const { origin, stop } = await serve((_request, response) => response.writeHead(400).end())
  const args = ['webhook', 'send', 'mintbot', 'agent.ready', '--to', origin]
  expect((await runCli(args)).code).toBe(1)
  await stop()
  expect(await runCli(args)).toMatchObject({ code: 2, stderr: expect.stringContaining('ECONNREFUSED') })
})

test("--set and --id change the sample, and the receiver's answer is shown", async () => {
  const { verifyWebhook } = await import('../../src/services/mintbot/index.js')
  const { origin, requests } = await serve((_request, response) => response.writeHead(422).end('No order 7.\n'))
  const changes = ['--set', 'id=7', '--set', 'extra.note=a=b', '--id', 'evt_mine']
  const args = [
    'webhook',
    'send',
    'mintbot',
    'order.paid',
    '--to',
    `${origin}/hook?key=k`,
    '--secret',
    's3cret',
    ...changes,
  ]
  expect(await runCli(args)).toEqual({
    code: 1,
    stdout: `Sent order.paid to ${origin}/hook?key=[hidden], which answered 422.\nNo order 7.\n`,
    stderr: 'The sample has no field extra.note, so it is added.\n',
  })
  expect(await verifyWebhook({ ...requests[0], secret: 's3cret' })).toMatchObject({
    id: 'evt_mine',
    payload: { id: 7, extra: { note: 'a=b' } },
  })
})

test.each([
  ['zip=89502', { zip: '89502' }],
  ['zip=null', { zip: null }],
  ['n="5"', { n: '5' }],
  ['n={"a":[true]}', { n: { a: [true] } }],
  ['list.0.a=2', { list: [{ a: 2 }] }],
  ['__proto__.x=1', JSON.parse('{"__proto__":{"x":1}}')],
  ['zip', 'takes field=value'],
  ['zip.code=1', 'zip is a string'],
  ['list.length=0', 'list is a list'],
])('--set %s', (override, expected) => {
  const payload = { zip: '1', n: 1, list: [{ a: 1 }] }
  if (typeof expected === 'string') return expect(() => applyOverride(payload, override)).toThrow(expected)
  applyOverride(payload, override)
  expect(JSON.stringify(payload)).toBe(JSON.stringify({ zip: '1', n: 1, list: [{ a: 1 }], ...expected }))
})

import { expect, test } from 'vitest'
import { startSandbox } from '../../src/sandbox/index.js'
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

test('a refusal exits with 1, and no answer with 2', async () => {
  const { origin, stop } = await serve((_request, response) => response.writeHead(400).end())
  const args = ['webhook', 'send', 'mintbot', 'agent.ready', '--to', origin]
  expect((await runCli(args)).code).toBe(1)
  await stop()
  expect(await runCli(args)).toMatchObject({ code: 2, stderr: expect.stringContaining('ECONNREFUSED') })
})

import { expect, onTestFinished, test, vi } from 'vitest'
import { createClient as mailboxClient } from '../../../src/services/mailbox/index.js'
import { createClient, verifyWebhook } from '../../../src/services/mintbot/index.js'
import { scratchFolder } from '../../support/cli.js'
import { serve } from '../../support/server.js'
import { DAY, purchase, setUp } from '../mintbot/support.js'
import { bareSandbox } from './support.js'

async function failedOnce() {
  const context = await setUp()
  context.receiver.status = 500
  await context.order()
  await context.control.flushWebhooks()
  const [{ id }] = await context.control.listDeliveries()
  return { ...context, id }
}

test('a resent event has the same id and bytes and a fresh signature, and its success ends the retries', async () => {
  const { control, receiver, sandbox, id } = await failedOnce()
  // An hour on, the first signature is too old to verify.
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_600_000 })
  onTestFinished(() => void vi.useRealTimers())
  receiver.status = 200
  expect(await control.resendEvent(id)).toMatchObject({
    state: 'delivered',
    attempts: [{ isResend: false }, { isResend: true, status: 200 }],
  })

  const [first, second] = receiver.deliveries
  expect(second.body).toBe(first.body)
  await expect(verifyWebhook({ ...first, secret: sandbox.webhookSecret })).rejects.toThrow()
  expect((await verifyWebhook({ ...second, secret: sandbox.webhookSecret })).id).toBe(id)
  await control.advanceClock(2 * DAY)
  expect(receiver.deliveries.filter(({ body }) => body === first.body)).toHaveLength(2)
})

test('a resend that fails uses up no retry, and undoes no delivery', async () => {
  const { control, receiver, id } = await failedOnce()
  expect((await control.resendEvent(id)).state).toBe('pending')
  await control.advanceClock(2 * DAY)
  const [{ state, attempts }] = await control.listDeliveries()
  expect([state, attempts.length]).toEqual(['exhausted', 8])

  for (const status of [200, 500]) {
    receiver.status = status
    expect((await control.resendEvent(id)).state).toBe('delivered')
  }
})

test('an event that was only recorded can be resent after a restart with a receiver', async () => {
  const stateDir = await scratchFolder()
  const first = await bareSandbox('mintbot', { stateDir })
  await createClient({ baseUrl: first.baseUrl, ...first.credentials }).createOrder({ body: purchase })
  const [{ id }] = await first.control.listDeliveries()
  await expect(first.control.resendEvent(id)).rejects.toThrow('--forward-to')
  await expect(first.control.resendEvent('evt_other')).rejects.toThrow('no event evt_other')
  await first.close()

  const { origin, requests } = await serve((_request, response) => response.end())
  const { control, webhookSecret } = await bareSandbox('mintbot', { stateDir, forwardTo: origin })
  expect((await control.resendEvent(id)).state).toBe('delivered')
  expect(
    (await verifyWebhook({ body: requests[0].body, headers: requests[0].headers, secret: webhookSecret })).id,
  ).toBe(id)
})

test("an attempt shows where it went and the start of the receiver's answer, without their secrets", async () => {
  const { origin } = await serve(({ headers }, response) => {
    // The body never ends.
    response.writeHead(401).write(`Not ${headers.authorization}. ${'x'.repeat(10_000)}`)
  })
  const { baseUrl, control } = await bareSandbox('mailbox', { forwardTo: `${origin}/hook?code=in-the-url` })
  const client = mailboxClient({ baseUrl, apiKey: (await control.getSeed()).agentKey })
  await client.updateWebhookSettings({ body: { auth_type: 'bearer', auth_token: 'open-sesame' } })
  await control.deliverPackage()

  const [{ sentTo, answer }] = (await control.listDeliveries()).at(-1).attempts
  expect(sentTo).toBe(`${origin}/hook?code=[hidden]`)
  expect(answer).toBe('Not Bearer [hidden]. '.padEnd(1000, 'x'))
})

import { expect, test } from 'vitest'
import { verifyWebhook } from '../../../src/services/mailbox/index.js'
import { DAY, expectRefusal, setUp } from './support.js'

test("an event is signed with its agent's key and carries the current MAILBOX.md", async () => {
  const { client, control, receiver, sandbox } = await setUp()
  const other = await client.createAgent({ body: { name: 'other', webhook_url: 'https://example.com/other' } })
  const { hash } = await control.editInstructions('Scan it all.')
  const { package_id } = await control.deliverPackage()
  await control.deliverPackage({ mailboxId: other.mailbox.id })

  const [first, second] = receiver.deliveries
  expect(await verifyWebhook({ ...first, secret: sandbox.webhookSecret })).toMatchObject({
    type: 'package.received',
    payload: { package_id, suite: '4Q8D', mailbox_md: 'Scan it all.', mailbox_md_version: 2, mailbox_md_hash: hash },
  })
  await expect(verifyWebhook({ ...second, secret: sandbox.webhookSecret })).rejects.toThrow()
  expect((await verifyWebhook({ ...second, secret: other.webhook_signing_key })).payload).toMatchObject({
    agent: 'other',
    mailbox_md_version: 1,
  })
})

test.each([
  [{ enabled: false }, []],
  [{ webhook_url: null }, []],
  [{ event_types: ['action.requested'] }, ['action.requested']],
  [{ carrier_filter: ['fedex'] }, ['mail.submitted']],
  [{ min_weight_oz: 17 }, ['mail.submitted']],
  [{ carrier_filter: ['ups'], min_weight_oz: 16 }, ['package.received', 'action.requested', 'mail.submitted']],
])('the settings %j let %j through', async (body, types) => {
  const { agent, control, order, post, eventTypes } = await setUp()
  await agent.updateWebhookSettings({ body })
  await order((await control.deliverPackage({ weightOz: 16 })).package_id, 'hold')
  await post()
  expect(await eventTypes()).toEqual(types)
  expect((await agent.listWebhookEvents()).pagination.total).toBe(types.length)
})

test('settings that are left out stay, null clears one, and a member key must name the agent', async () => {
  const { client, sandbox, agent_id } = await setUp()
  await expectRefusal(client.updateWebhookSettings({ body: { enabled: false } }), 400)
  await client.updateWebhookSettings({
    body: { agent_id, min_weight_oz: 2, carrier_filter: ['dhl'], payload_format: 'openclaw' },
  })
  await client.updateWebhookSettings({ body: { agent_id, carrier_filter: null } })
  expect(await client.getWebhookSettings({ agent_id })).toMatchObject({
    enabled: true,
    min_weight_oz: 2,
    carrier_filter: null,
    payload_format: 'openclaw',
    signing_keys: [{ key_prefix: sandbox.webhookSecret.slice(0, 9), primary_key: true }],
  })
})

test.each([
  ['bearer', { authorization: 'Bearer open-sesame' }],
  ['header', { 'x-mailbox-token': 'open-sesame' }],
] as const)('with auth_type %s a delivery carries the token, which is never read back', async (auth_type, headers) => {
  const { agent, control, receiver } = await setUp()
  for (const auth_token of [undefined, 'two\nlines'])
    await expectRefusal(agent.updateWebhookSettings({ body: { auth_type, auth_token } }), 400)
  const settings = await agent.updateWebhookSettings({ body: { auth_type, auth_token: 'open-sesame' } })
  await control.deliverPackage()
  expect(receiver.deliveries[0].headers).toMatchObject({ ...headers, 'x-mailbox-signature': expect.any(String) })
  expect(JSON.stringify([settings, await control.listDeliveries()])).not.toContain('open-sesame')
})

test('the history shows each attempt, until an event is delivered or given up', async () => {
  const { agent, control, receiver } = await setUp()
  const withStatus = async (status: 'pending' | 'delivered' | 'failed') =>
    (await agent.listWebhookEvents({ status })).events
  receiver.status = 500
  await control.deliverPackage()
  await control.advanceClock(DAY)
  const { package_id } = await control.deliverPackage()
  const [{ id: event_id }] = await withStatus('pending')
  receiver.status = 204
  await control.advanceClock(60)

  expect(await agent.getWebhookEvent({ event_id })).toMatchObject({
    event: { status: 'delivered', package_id, payload: { package_id }, delivered_at: expect.any(String) },
    delivery_attempts: [
      { attempt_number: 1, http_status_code: 500, success: false, error_message: expect.any(String) },
      { attempt_number: 2, http_status_code: 204, success: true, error_message: null },
    ],
  })
  expect(await withStatus('failed')).toMatchObject([{ delivered_at: null }])
  expect((await agent.listWebhookEvents({ event_type: 'mail.failed' })).events).toEqual([])
  expect((await agent.getAgent({ agent_id: 'me' })).webhook_health).toEqual({ delivered: 1, failed: 1, pending: 0 })
})

test('without forwardTo, an event stays pending', async () => {
  const { agent, control } = await setUp({ forwardTo: undefined })
  await control.deliverPackage()
  expect((await agent.listWebhookEvents()).events).toMatchObject([{ status: 'pending', delivered_at: null }])
})

test('a retry that waits while deliveries are turned off and on again is not sent', async () => {
  const { agent, control, receiver } = await setUp()
  receiver.status = 500
  await control.deliverPackage()
  for (const enabled of [false, true]) await agent.updateWebhookSettings({ body: { enabled } })
  await control.advanceClock(DAY)
  expect(receiver.deliveries).toHaveLength(1)
  expect((await agent.listWebhookEvents()).events).toMatchObject([{ status: 'failed' }])
})

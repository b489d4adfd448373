import { expect, test } from 'vitest'
import { verifyWebhook } from '../../../src/services/mandate/index.js'
import { expectRefusal, setUp } from './support.js'

const url = 'https://shop.example.com/hooks'

test('an event reaches each active webhook that takes it, under its own secret', async () => {
  const { client, control, pay, receiver, sandbox } = await setUp()
  const declines = await client.createWebhook({ body: { url, event_types: ['authorization.decline'] } })
  await client.createWebhook({ body: { url, event_types: ['gate.fired'] } })
  const paused = await client.createWebhook({ body: { url, event_types: ['*'] } })
  await client.updateWebhook({ webhook_id: paused.webhook.id, body: { active: false } })
  const { authorization_id } = await pay(251)
  await control.flushWebhooks()

  expect(receiver.deliveries).toHaveLength(2)
  expect(declines.signing_secret).not.toBe(sandbox.webhookSecret)
  for (const secret of [sandbox.webhookSecret, declines.signing_secret]) {
    expect(await Promise.any(receiver.deliveries.map((each) => verifyWebhook({ ...each, secret })))).toMatchObject({
      type: 'authorization.decline',
      payload: { data: { authorization_id, amount: 251 } },
    })
  }
})

test('anyone can list the seven events, and each can be sent as a test', async () => {
  const { client, clientWith, control, seeded } = await setUp()
  const { event_types } = await clientWith({ clientKey: '', principalKey: '', accessToken: '' }).listEventTypes()
  expect(event_types).toHaveLength(7)
  for (const { type } of event_types) await client.sendTestEvent({ webhook_id: seeded.webhookId, event_type: type })

  expect((await control.listDeliveries()).map(({ payload }) => payload)).toMatchObject(
    event_types.map(({ type, sample_payload }) => ({ event: type, test: true, data: sample_payload })),
  )
  expect((await client.sendTestEvent({ webhook_id: seeded.webhookId })).event_type).toBe('gate.fired')
})

test('a deleted webhook gets no more retries', async () => {
  const { client, control, receiver, seeded } = await setUp()
  receiver.status = 503
  await client.sendTestEvent({ webhook_id: seeded.webhookId })
  await client.deleteWebhook({ webhook_id: seeded.webhookId })
  await control.advanceClock(3600)
  expect(await control.listDeliveries()).toMatchObject([{ state: 'cancelled', attempts: [{ status: 503 }] }])
})

test('a pause cancels a waiting retry, even if the webhook is resumed before it is due', async () => {
  const { client, control, receiver, seeded } = await setUp()
  const { webhookId: webhook_id } = seeded
  receiver.status = 503
  await client.sendTestEvent({ webhook_id })
  await control.flushWebhooks()
  for (const active of [false, true]) await client.updateWebhook({ webhook_id, body: { active } })
  await client.sendTestEvent({ webhook_id })
  await control.advanceClock(60)
  expect(await control.listDeliveries()).toMatchObject([
    { state: 'cancelled', attempts: [{}] },
    { state: 'pending', attempts: [{}, {}] },
  ])
})

test('failures are counted until a delivery succeeds or the webhook is switched on', async () => {
  const { client, control, receiver, seeded } = await setUp()
  const { webhookId: webhook_id } = seeded
  receiver.status = 503
  await client.sendTestEvent({ webhook_id })
  await control.advanceClock(60)
  expect(await client.getWebhook({ webhook_id })).toMatchObject({ consecutive_failures: 2, last_status_code: 503 })
  expect((await client.updateWebhook({ webhook_id, body: { active: true } })).consecutive_failures).toBe(0)

  await control.advanceClock(300)
  expect((await client.getWebhook({ webhook_id })).consecutive_failures).toBe(1)
  receiver.status = 204
  await control.advanceClock(1800)
  expect(await client.getWebhook({ webhook_id })).toMatchObject({ consecutive_failures: 0, last_status_code: 204 })
  expect(receiver.deliveries.map(({ headers }) => headers['x-mandate-delivery-attempt'])).toEqual(['1', '2', '3', '4'])
  expect(new Set(receiver.deliveries.map(({ body }) => body)).size).toBe(1)
})

test('an update changes only the fields that it names, and has to name one', async () => {
  const { client, seeded, sendRaw } = await setUp()
  const { webhookId: webhook_id } = seeded
  const earlier = await client.getWebhook({ webhook_id })
  const body = { url, description: '', active: false }
  expect(await client.updateWebhook({ webhook_id, body })).toEqual({ ...earlier, ...body })
  await expectRefusal(client.sendTestEvent({ webhook_id }), 409, 'conflict')
  await expectRefusal(client.updateWebhook({ webhook_id, body: {} }), 400)
  expect((await sendRaw('PATCH', `/webhooks/${webhook_id}`, '{"secret":"mine"}')).status).toBe(400)
})

test('a deleted webhook is gone, though a cursor that it ended still works', async () => {
  const { client, eventTypes, pay, seeded } = await setUp()
  const { id: webhook_id } = (await client.createWebhook({ body: { url, event_types: ['*'] } })).webhook
  const { next_cursor } = await client.listWebhooks({ limit: 1 })
  await client.deleteWebhook({ webhook_id })

  await expectRefusal(client.getWebhook({ webhook_id }), 404, 'not_found')
  await expectRefusal(client.deleteWebhook({ webhook_id }), 404)
  expect((await client.listWebhooks({ cursor: next_cursor! })).items).toMatchObject([{ id: seeded.webhookId }])
  await pay(251)
  expect(await eventTypes()).toEqual(['authorization.decline'])
})

// These are only text in a body: the sandbox contacts no URL that a request names.
test.each(['http://example.com/', 'https://localhost:3000/', 'https://127.0.0.1/', 'https://[::1]/', 'https://:/'])(
  '%s is refused as no public HTTPS address',
  async (url) => {
    const { client, seeded } = await setUp()
    await expectRefusal(client.createWebhook({ body: { url, event_types: ['*'] } }), 422, 'validation_error')
    await expectRefusal(client.updateWebhook({ webhook_id: seeded.webhookId, body: { url, active: false } }), 422)
    expect((await client.listWebhooks()).items).toMatchObject([{ active: true }])
  },
)

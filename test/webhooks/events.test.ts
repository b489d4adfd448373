import { describe, expect, it, vi } from 'vitest'
import * as mailbox from '../../src/services/mailbox/index.js'
import * as mandate from '../../src/services/mandate/index.js'
import * as mintbot from '../../src/services/mintbot/index.js'
import { examplePayload } from '../../src/spec/examples.js'
import { loadSpec } from '../../src/spec/load.js'

const secret = 'whsec_for_tests'

describe.each([
  ['mintbot', mintbot],
  ['mailbox', mailbox],
  ['mandate', mandate],
] as const)('%s', (name, vendor) => {
  const { webhooks } = loadSpec(name)
  async function roundTrip(type: string, payload: unknown, settings = {}) {
    const delivery = await vendor.signWebhook({ type, payload, secret } as never)
    return vendor.verifyWebhook({ ...delivery, secret, validate: 'strict', ...settings })
  }

  it.each([...webhooks.keys()])("verifies the spec's example of %s", async (type) => {
    const payload = examplePayload(webhooks.get(type)!)
    expect(await roundTrip(type, payload)).toEqual({ id: expect.any(String), type, payload })
  })

  it.each(['thing.invented', 'constructor'])('delivers the type %s as unknown', async (rawType) => {
    expect(await roundTrip(rawType, { size: 1 })).toMatchObject({ type: 'unknown', rawType, payload: { size: 1 } })
  })

  it('treats a payload that departs from the spec as validate says', async () => {
    const [type] = webhooks.keys()
    const payload = { tier: 5, carrier: 5, data: 5 }
    const onDrift = vi.fn()
    await expect(roundTrip(type!, payload)).rejects.toThrow(vendor.ContractError)
    for (const validate of [undefined, 'off']) {
      expect(await roundTrip(type!, payload, { validate, onDrift })).toMatchObject({ type, payload })
    }
    expect(onDrift.mock.calls).toMatchObject([[{ service: name, eventType: type }]])
  })
})

it("takes mintbot's id from its header", async () => {
  const delivery = await mintbot.signWebhook({ type: 'agent.expired', payload: { id: 7 }, secret, id: 'evt_1' })
  expect(delivery.headers['x-mintbot-event-id']).toBe('evt_1')
  expect(await mintbot.verifyWebhook({ ...delivery, secret })).toMatchObject({ id: 'evt_1' })
})

it("gives a mailbox event its body's digest as id", async () => {
  const delivery = await mailbox.signWebhook({ type: 'mail.mailed', payload: {} as never, secret })
  // printf '%s' '{"event":"mail.mailed"}' | openssl dgst -sha256
  expect(await mailbox.verifyWebhook({ ...delivery, secret, validate: 'off' })).toMatchObject({
    id: 'sha256:d593d8846b4ca76692eb8c338a5cc0e521c504211396936eec681859bade4ddc',
  })
})

it("reads mailbox's type from event_type too", async () => {
  const delivery = await mailbox.signWebhook({
    type: 'action.failed',
    payload: { event_type: 'action.failed' },
    secret,
  })
  expect(delivery.body).toBe('{"event_type":"action.failed"}')
  expect(await mailbox.verifyWebhook({ ...delivery, secret })).toMatchObject({ type: 'action.failed' })
})

it("goes by mandate's signed body and not its unsigned header, and takes an empty id for none", async () => {
  const { body, headers } = await mandate.signWebhook({ type: 'gate.fired', payload: { id: '' } as never, secret })
  const changed = { ...headers, 'x-mandate-event': 'trust.promotion' }
  expect(await mandate.verifyWebhook({ body, headers: changed, secret, validate: 'off' })).toMatchObject({
    type: 'gate.fired',
    id: expect.stringMatching(/^sha256:/),
  })
})

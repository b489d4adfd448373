import { expect, test } from 'vitest'
import { expectRefusal, setUp } from './support.js'

test('overrides add up, null drops one, and a reset drops all', async () => {
  const { client } = await setUp()
  const { platform_defaults } = await client.getThresholds()
  await client.updateThresholds({ body: { cts_green_threshold: 0.9, risk_score_hard_decline: 0.7 } })
  const update = await client.updateThresholds({ body: { cts_green_threshold: null, cts_red_threshold: 0.1 } })

  const overrides = { risk_score_hard_decline: 0.7, cts_red_threshold: 0.1 }
  const thresholds = { ...platform_defaults, ...overrides }
  expect(update.fields_changed).toEqual(['cts_green_threshold', 'cts_red_threshold'])
  expect(await client.getThresholds()).toEqual({ thresholds, overrides, platform_defaults })
  await client.resetThresholds()
  expect(await client.getThresholds()).toEqual({ thresholds: platform_defaults, overrides: {}, platform_defaults })
})

test('an override changes the next verdict', async () => {
  const { client, control, pay, seeded } = await setUp()
  await control.setScores(seeded.agentId, { risk: 0.3 })
  expect((await pay(1)).decision).toBe('APPROVE')
  await client.updateThresholds({ body: { authorize_step_up_threshold: 0.3 } })
  expect((await pay(1)).decision).toBe('STEP_UP')
})

test.each([
  [{}, 400],
  [{ cts_green_threshold: 0.5 }, 422],
  [{ cts_green_threshold: 0.9, cts_red_threshold: 0.6 }, 422],
  [{ authorize_step_up_threshold: 0.9 }, 422],
  [{ verified_min_successful_txns: 201 }, 422],
  [{ cts_green_threshold: 1e300 }, 422],
  [{ cts_red_threshold: -1 }, 422],
  [{ unlisted: 'high' }, 422],
])('the update %j gets %i and changes nothing', async (body, status) => {
  const { client } = await setUp()
  await expectRefusal(client.updateThresholds({ body }), status)
  expect((await client.getThresholds()).overrides).toEqual({})
})

test('the order is judged on the outcome, so a null can break it too', async () => {
  const { client } = await setUp()
  await client.updateThresholds({ body: { cts_green_threshold: 0.4, cts_amber_threshold: 0.3 } })
  await expectRefusal(client.updateThresholds({ body: { cts_amber_threshold: null } }), 422, 'validation_error')
})

test('a threshold that the vendor does not list is kept as plain data', async () => {
  const { client, sendRaw } = await setUp()
  await sendRaw('PUT', '/thresholds', '{"__proto__":3,"constructor":4}')
  expect(Object.entries((await client.getThresholds()).overrides)).toEqual([
    ['__proto__', 3],
    ['constructor', 4],
  ])
})

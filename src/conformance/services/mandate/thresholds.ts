import type { ThresholdSettings } from '../../../../generated/mandate/stock/schemas.js'
import { isRecord } from '../../../util/json.js'
import { type MandateTools, sandboxScenario, scenario } from './define.js'

/** Returns the settings, and has the overrides restored afterwards. The restore also clears the override `name`. */
async function borrow(t: MandateTools, name: string): Promise<ThresholdSettings> {
  const earlier = await t.client.getThresholds()
  const overrides = t.need(isRecord(earlier.overrides) ? earlier.overrides : null, 'the overrides to put back')
  await t.borrow({
    what: 'the threshold overrides',
    was: overrides,
    read: async () => (await t.client.getThresholds()).overrides,
    putBack: ['updateThresholds', { body: { [name]: null, ...overrides } }],
    alsoBy: ['resetThresholds'],
  })
  return earlier
}

export const thresholdScenarios = [
  scenario(
    'a threshold is overridden, and the override is gone after a reset',
    ['getThresholds', 'updateThresholds', 'resetThresholds'],
    async (t) => {
      const name = 'authorize_step_up_threshold'
      const { thresholds, platform_defaults } = await borrow(t, name)
      // A little lower, which makes the account stricter and keeps the thresholds in order.
      const change = { [name]: Number((t.need(thresholds[name], name) * 0.98).toFixed(2)) }
      // The vendor checks the thresholds against each other, and does not say by which rules.
      const update = t.need(await t.guessing(() => t.client.updateThresholds({ body: change })), 'a lower threshold')
      t.expect('state_transition', update, { effective_thresholds: change }, '', 'the value that was sent')
      await t.eventually(async () => {
        t.expect('ensure_resource_availability', await t.client.getThresholds(), {
          thresholds: change,
          overrides: change,
        })
      })

      await t.client.resetThresholds()
      await t.eventually(async () => {
        const reset = await t.client.getThresholds()
        t.expect('use_after_free', Object.keys(reset.overrides), [], '/overrides')
        t.expect('use_after_free', reset, { thresholds: platform_defaults }, '', "the platform's default")
      })
    },
  ),

  sandboxScenario('trust zones out of order are refused', ['getThresholds', 'updateThresholds'], async (t) => {
    const { thresholds } = await borrow(t, 'cts_green_threshold')
    await t.refused('negative_data_rejection', t.client.updateThresholds({ body: { cts_green_threshold: 0 } }), 422)
    t.expect('negative_data_rejection', await t.client.getThresholds(), { thresholds })
  }),
]

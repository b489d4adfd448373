import { expect, test } from 'vitest'
import { DAY, expectRefusal, grant, setUp } from './support.js'

const onChain = (crypto = {}) => ({
  rail: 'CRYPTO',
  crypto: { chain: 'base', asset: 'USDC', counterparty: '0xabc', ...crypto },
})

test.each([
  ['TRANSACTION_LIMIT_EXCEEDED', { max_amount_per_transaction: '10.00' }, {}, { amount: '10.001' }],
  ['DAILY_LIMIT_EXCEEDED', { max_daily_amount: 10 }, {}, { amount: 11 }],
  ['MONTHLY_LIMIT_EXCEEDED', { max_monthly_amount: 10 }, {}, { amount: 11 }],
  ['CURRENCY_MISMATCH', { currency: 'EUR' }, { currency: 'EUR' }, {}],
  ['RAIL_NOT_ALLOWED', { allowed_chains: [] }, {}, onChain()],
  ['MCC_NOT_ALLOWED', { allowed_mccs: ['5943'] }, { mcc: '5943' }, { mcc: '5411' }],
  ['MCC_NOT_ALLOWED', { allowed_mccs: ['5943'] }, { mcc: '5943' }, {}],
  ['MCC_BLOCKED', { allowed_mccs: [], blocked_mccs: ['7995'] }, {}, { mcc: '7995' }],
  ['MCC_BLOCKED', { allowed_mccs: ['5943', '7995'], blocked_mccs: ['7995'] }, { mcc: '5943' }, { mcc: '7995' }],
  ['COUNTRY_NOT_ALLOWED', { allowed_countries: ['AT'] }, { country: 'AUT' }, { country: 'AUS' }],
  ['COUNTRY_BLOCKED', { blocked_countries: ['CN'] }, { country: 'CHE' }, { country: 'CHN' }],
  ['CHAIN_NOT_ALLOWED', { allowed_chains: ['base'], allowed_mccs: ['5943'] }, onChain(), onChain({ chain: 'other' })],
  ['ASSET_NOT_ALLOWED', { allowed_assets: ['USDC'] }, onChain(), onChain({ asset: undefined })],
  ['COUNTERPARTY_NOT_ALLOWED', { allowed_counterparties: ['0xabc'] }, onChain(), onChain({ counterparty: '0xdef' })],
])('%s declines what lies outside %j, and nothing inside', async (code, terms, inside, outside) => {
  const { newSpender } = await setUp()
  const { mandate, pay } = await newSpender(terms)
  expect(await pay(10, outside)).toMatchObject({
    decision: 'DECLINE',
    reason_codes: [code],
    mandate_id: mandate.id,
    daily_amount_used: 0,
  })
  expect(await pay(10, inside)).toMatchObject({ decision: 'APPROVE', reason_codes: [], daily_amount_used: 10 })
})

test('a decline gives every reason that holds', async () => {
  const { newSpender } = await setUp()
  const { pay } = await newSpender({ max_daily_amount: '150.5', blocked_mccs: ['7995'] })
  expect(await pay(200, { mcc: '7995' })).toMatchObject({
    reason_codes: ['TRANSACTION_LIMIT_EXCEEDED', 'DAILY_LIMIT_EXCEEDED', 'MCC_BLOCKED'],
    reason_detail: expect.stringContaining('room for 150.5 USD'),
    risk_assessment: { velocity_indicator: true },
  })
})

test('an agent is declined without a mandate, and with a revoked or an expired one', async () => {
  const { control, newAgent } = await setUp()
  const { addMandate, pay } = await newAgent()
  expect(await pay(1)).toMatchObject({ reason_codes: ['NO_MANDATE'], mandate_id: null })
  await control.revokeMandate((await addMandate()).id)
  expect((await pay(1)).reason_codes).toEqual(['MANDATE_REVOKED'])
  await addMandate({ valid_until: new Date(Date.parse(await control.getTime()) + DAY * 1000).toISOString() })
  await control.advanceClock(DAY)
  expect((await pay(1)).reason_codes).toEqual(['MANDATE_EXPIRED'])
})

test("the newest active mandate for the payment's rail and currency applies", async () => {
  const { client, control, newAgent } = await setUp()
  const { agent_id, addMandate, pay } = await newAgent()
  const [older, newer, euros] = [await addMandate(), await addMandate(), await addMandate({ currency: 'EUR' })]
  const crypto = { chains: ['base'], assets: ['USDC'], max_transfer: '5' }
  const tokens = await client.grantMandate({ agent_id, body: { ...grant, rails: ['crypto'], crypto } })

  expect((await pay(6)).mandate_id).toBe(newer.id)
  expect((await pay(6, { currency: 'EUR' })).mandate_id).toBe(euros.id)
  expect(await pay(6, onChain())).toMatchObject({ mandate_id: tokens.id, reason_codes: ['TRANSFER_LIMIT_EXCEEDED'] })
  await control.revokeMandate(newer.id)
  expect(await pay(6)).toMatchObject({ mandate_id: older.id, decision: 'APPROVE' })
})

test('a country that ISO 3166-1 lacks is refused, and nothing is logged', async () => {
  const { client, newSpender } = await setUp()
  const { agent_id, addMandate, pay } = await newSpender()
  await expectRefusal(pay(1, { country: 'ZZZ' }), 422, 'validation_error')
  await expectRefusal(addMandate({ blocked_countries: ['ZZ'] }), 422, 'validation_error')
  expect((await client.listAgentAuthorizations({ agent_id })).items).toEqual([])
})

test.each([
  [{ kya: 0.8, risk: 0.49, anomaly: 0.49 }, 'APPROVE', [], 'NONE', []],
  [{ risk: 0.5 }, 'STEP_UP', ['RISK_ELEVATED'], 'MEDIUM', ['step_up.created']],
  [{ risk: 0.85 }, 'DECLINE', ['RISK_TOO_HIGH'], 'HIGH', ['authorization.decline']],
  [{ anomaly: 0.5 }, 'STEP_UP', ['INTENT_ANOMALY'], 'MEDIUM', ['gate.fired', 'step_up.created']],
  [{ kya: 0.2 }, 'STEP_UP', ['KYA_ZONE_RED'], 'MEDIUM', ['kya.zone.red', 'step_up.created']],
  [
    { kya: 0.19 },
    'DECLINE',
    ['KYA_ZONE_CRITICAL'],
    'HIGH',
    ['kya.zone.critical', 'session.terminate', 'authorization.decline'],
  ],
])('the scores %j give %s', async (scores, decision, reason_codes, highest_severity, events) => {
  const { control, eventTypes, pay, seeded } = await setUp()
  await control.setScores(seeded.agentId, scores)
  expect(await pay(10)).toMatchObject({
    decision,
    reason_codes,
    risk_assessment: { reason_codes, highest_severity },
    daily_count_used: decision === 'APPROVE' ? 1 : 0,
  })
  expect(await eventTypes()).toEqual(events)
})

test('a trust score below green halves the cap on one payment', async () => {
  const { control, pay, seeded } = await setUp()
  await control.setScores(seeded.agentId, { kya: 0.79 })
  expect(await pay(125)).toMatchObject({
    decision: 'APPROVE',
    cognitive_limit_active: true,
    cognitive_limit_multiplier: 0.5,
  })
  expect((await pay('125.01')).reason_codes).toEqual(['TRANSACTION_LIMIT_EXCEEDED'])
})

test('only a fall into a zone is announced, and a score outside 0 to 1 is refused', async () => {
  const { control, eventTypes, seeded } = await setUp()
  for (const kya of [0.6, 0.4, 0.3, 0.1, 0.05, 0.3, 0.9, null]) await control.setScores(seeded.agentId, { kya })
  expect(await eventTypes()).toEqual(['kya.zone.red', 'kya.zone.critical', 'session.terminate'])
  await expect(control.setScores(seeded.agentId, { risk: 2 })).rejects.toThrow('at risk')
})

test('an agent becomes eligible, and its next approval promotes it, level by level', async () => {
  const { client, control, eventTypes, newSpender } = await setUp()
  const { agent_id, pay } = await newSpender()
  await client.updateThresholds({ body: { verified_min_successful_txns: 2, trusted_min_successful_txns: 3 } })
  const steps = []
  for (const amount of [1, 1, 101, 1, 1, 1]) {
    const decidedAs = (await pay(amount)).trust_level
    const { trust_level, trust_promotion_eligible } = await client.getAgentMetrics({ agent_id })
    steps.push([decidedAs, trust_level, trust_promotion_eligible])
  }

  expect(steps).toEqual([
    ['REGISTERED', 'REGISTERED', false],
    ['REGISTERED', 'REGISTERED', true],
    ['REGISTERED', 'REGISTERED', true],
    ['REGISTERED', 'VERIFIED', true],
    ['VERIFIED', 'TRUSTED', false],
    ['TRUSTED', 'TRUSTED', false],
  ])
  expect(await eventTypes()).toEqual(['authorization.decline', 'trust.promotion', 'trust.promotion'])
  expect(await client.getAgentMetrics({ agent_id })).toMatchObject({ next_trust_level: null, promotion_criteria: null })
  await expect(control.promoteAgent(agent_id)).rejects.toThrow('top level')
})

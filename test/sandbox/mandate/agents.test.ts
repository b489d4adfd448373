import { expect, test } from 'vitest'
import { DAY, expectRefusal, grant, setUp } from './support.js'

test('agents page oldest first, and filter by status and trust level', async () => {
  const { client, control, newAgent, seeded } = await setUp()
  const ids = [seeded.agentId]
  for (let count = 0; count < 4; count++) ids.push((await newAgent()).agent_id)
  await client.updateAgentStatus({ agent_id: ids[1], body: { status: 'SUSPENDED', reason: 'Holiday' } })
  await control.promoteAgent(ids[3])
  const listed = async (query: object) => (await client.listAgents(query)).agents.map(({ id }) => id)

  expect(await client.listAgents({ page: 2, page_size: 2 })).toMatchObject({ total: 5, page: 2, page_size: 2 })
  expect(await listed({ page: 2, page_size: 2 })).toEqual(ids.slice(2, 4))
  expect(await listed({ status: 'SUSPENDED' })).toEqual([ids[1]])
  expect(await listed({ status: 'ACTIVE', trust_level: 'VERIFIED' })).toEqual([ids[3]])
  expect(await listed({ status: '__proto__' })).toEqual([])
  expect(await listed({ page: Number.MAX_SAFE_INTEGER })).toEqual([])
})

test('an agent may bring a DID that no other has, and pay under it', async () => {
  const { client, newAgent, pay } = await setUp()
  const did = 'did:web:buyer.example.com'
  const { agent_id } = await newAgent({ did })
  expect(await client.getAgent({ agent_id })).toMatchObject({ did, did_method: 'web' })
  await expectRefusal(newAgent({ did }), 409, 'conflict')

  expect(await pay(1, { agent_id: undefined, agent_did: did })).toMatchObject({ agent_id })
  await expectRefusal(pay(1, { agent_did: did }), 422)
  await expectRefusal(pay(1, { agent_id: undefined, agent_did: 'did:web:nobody.example.com' }), 404)
})

test('a suspended agent is declined until it is reactivated, and a revoked one for good', async () => {
  const { client, newSpender } = await setUp()
  const { agent_id, addMandate, pay } = await newSpender()
  const set = (status: string) => client.updateAgentStatus({ agent_id, body: { status, reason: 'Review' } })
  await expectRefusal(set('constructor'), 422)
  for (const [status, reasons] of [
    ['SUSPENDED', ['AGENT_SUSPENDED']],
    ['ACTIVE', []],
    ['REVOKED', ['AGENT_REVOKED']],
    ['REVOKED', ['AGENT_REVOKED']],
  ] as const) {
    expect((await set(status)).status).toBe(status)
    expect((await pay(1)).reason_codes).toEqual(reasons)
  }
  await expectRefusal(set('ACTIVE'), 409)
  await expectRefusal(addMandate(), 409)
  await expectRefusal(client.grantMandate({ agent_id, body: grant }), 409)
})

test('metrics count each verdict', async () => {
  const { client, control, newSpender } = await setUp()
  const { agent_id, pay } = await newSpender()
  for (const amount of [1, 2, 101]) await pay(amount)
  await control.setScores(agent_id, { risk: 0.6 })
  await pay(1)
  expect(await client.getAgentMetrics({ agent_id })).toMatchObject({
    total_transactions: 4,
    successful_transactions: 2,
    declined_transactions: 1,
    decline_rate: 0.25,
    trust_promotion_eligible: false,
    next_trust_level: 'VERIFIED',
    promotion_criteria: { min_successful_txns: { required: 10, actual: 2, met: false } },
  })
})

test('a mandate reads back with every term', async () => {
  const { client, newSpender } = await setUp()
  const terms = {
    currency: 'EUR',
    max_daily_amount: 300.5,
    max_monthly_amount: '1000.000000000000000001',
    allowed_mccs: ['5943'],
    blocked_mccs: ['7995'],
    allowed_countries: ['DE'],
    blocked_countries: ['AQ'],
    allowed_chains: ['base'],
    allowed_assets: ['USDC'],
    allowed_counterparties: ['0xabc'],
  }
  const { mandate } = await newSpender({ ...terms, valid_until: '2999-01-01T02:00:00+02:00' })
  expect(await client.getMandate({ mandate_id: mandate.id })).toEqual(mandate)
  expect(mandate).toMatchObject({ ...terms, valid_until: '2999-01-01T00:00:00Z' })
})

test('mandates expire by the clock or are revoked, and the list filters by that', async () => {
  const { client, control, newAgent } = await setUp()
  const { agent_id, addMandate } = await newAgent()
  const valid_until = new Date(Date.parse(await control.getTime()) + DAY * 1000).toISOString()
  const mandates = {
    EXPIRED: await addMandate({ valid_until }),
    REVOKED: await addMandate({ valid_until }),
    ACTIVE: await addMandate(),
  }
  await control.revokeMandate(mandates.REVOKED.id)
  await control.advanceClock(DAY)

  expect((await client.listAgentMandates({ agent_id })).total).toBe(3)
  for (const [status, { id }] of Object.entries(mandates)) {
    expect(await client.listAgentMandates({ agent_id, status })).toMatchObject({ mandates: [{ id, status }], total: 1 })
  }
  await expect(control.revokeMandate(mandates.EXPIRED.id)).rejects.toThrow('is EXPIRED')
})

test.each(['0000-01-01T00:00:00Z', '9999-12-31T23:59:59-23:00', '2998-12-31T23:59:60Z'])(
  'a mandate until %s is refused',
  async (valid_until) => {
    const { client, newAgent } = await setUp()
    const { agent_id, addMandate } = await newAgent()
    await expectRefusal(addMandate({ valid_until }), 422, 'validation_error')
    expect((await client.listAgentMandates({ agent_id })).total).toBe(0)
  },
)

test('empty names are kept, and unknown fields and ids are plain data', async () => {
  const { client, sendRaw } = await setUp()
  const body = '{"display_name":"","capabilities":["TRANSFER"],"status":"REVOKED","__proto__":{"did":"did:a:b"}}'
  const response = await sendRaw('POST', '/agents', body)
  expect(await response.json()).toMatchObject({ display_name: '', status: 'ACTIVE', did_method: 'key' })
  await expectRefusal(client.getAgent({ agent_id: '__proto__' }), 404, 'not_found')
})

import { expect, test } from 'vitest'
import { DAY, expectRefusal, grant, intent_context, setUp } from './support.js'

test('0.1 and 0.2 fill a limit of 0.3 exactly', async () => {
  const { newSpender } = await setUp()
  const { pay } = await newSpender({ max_daily_amount: 0.3 })
  await pay(0.1)
  expect(await pay(0.2)).toMatchObject({ decision: 'APPROVE', daily_amount_used: 0.3, daily_count_used: 2 })
  expect((await pay(1e-30)).reason_codes).toEqual(['DAILY_LIMIT_EXCEEDED'])
})

test.each([
  [1.5e-7, '0.00000015'],
  [1.25e21, '1250000000000000000000'],
  ['0012.500', 12.5],
  ['100', 100],
  ['12345.123456789012345678', '12345.123456789012345678'],
  [`1.${'0'.repeat(100)}`, 1],
])('the amount %s is logged as %j', async (amount, logged) => {
  const { client, pay } = await setUp()
  const { authorization_id } = await pay(amount)
  expect((await client.getAuthorization({ authorization_id })).amount).toBe(logged)
})

test('the last of eighteen decimal places counts', async () => {
  const { client, newAgent } = await setUp()
  const { agent_id, pay } = await newAgent()
  const limits = { ...grant.limits, max_daily_amount: '2.000000000000000002' }
  await client.grantMandate({ agent_id, body: { ...grant, limits } })
  await pay('1.000000000000000001')
  expect((await pay('1.000000000000000002')).decision).toBe('DECLINE')
  expect((await pay('1.000000000000000001')).daily_amount_used).toBe(limits.max_daily_amount)
})

test('an amount with too many digits is refused', async () => {
  const { pay, seeded, sendRaw } = await setUp()
  for (const amount of [1e30, 1e308, 5e-324, '9'.repeat(500_000)]) await expectRefusal(pay(amount), 422)
  const body = JSON.stringify({ agent_id: seeded.agentId, intent_context, amount: 1 }).replace(':1}', ':1e999}')
  expect((await sendRaw('POST', '/authorize', body)).status).toBe(422)
})

test('the daily total starts again each day, and the monthly one each month', async () => {
  const { control, newSpender, startNextMonth } = await setUp()
  const { pay } = await newSpender({ max_daily_amount: 100, max_monthly_amount: 150 })
  await pay(100)
  await control.advanceClock(DAY - 600)
  expect((await pay(1)).reason_codes).toEqual(['DAILY_LIMIT_EXCEEDED'])

  await control.advanceClock(600)
  expect(await pay(50)).toMatchObject({ decision: 'APPROVE', daily_amount_used: 50, daily_count_used: 1 })
  expect((await pay(1)).reason_codes).toEqual(['MONTHLY_LIMIT_EXCEEDED'])
  await startNextMonth()
  expect((await pay(100)).decision).toBe('APPROVE')
})

test('concurrent payments never overspend', async () => {
  const { client, newSpender } = await setUp()
  const { agent_id, pay } = await newSpender({ max_daily_amount: '3.00' })
  const results = await Promise.all(Array.from({ length: 100 }, () => pay('0.10')))
  expect(Math.max(...results.map((each) => Number(each.daily_amount_used)))).toBe(3)
  expect(await client.getAgentMetrics({ agent_id })).toMatchObject({
    successful_transactions: 30,
    declined_transactions: 70,
  })
})

test('concurrent payments with one key are booked once, and another amount is refused', async () => {
  const { pay } = await setUp()
  const key = { idempotency_key: 'invoice-17' }
  const [first, ...others] = await Promise.all(Array.from({ length: 20 }, () => pay(10, key)))
  for (const other of others) expect(other).toEqual(first)
  await expectRefusal(pay(11, key), 422, 'idempotency_key_reuse')
  expect(await pay(1)).toMatchObject({ daily_amount_used: 11, daily_count_used: 2 })
})

test('the log pages newest first, undisturbed by later payments', async () => {
  const { client, newSpender } = await setUp()
  const { agent_id, pay } = await newSpender()
  for (const amount of [1, 2, 3, 4]) await pay(amount, { mcc: '5943', country: 'CAN', merchant_id: 'harbour' })
  const first = await client.listAgentAuthorizations({ agent_id, limit: 2 })
  await pay(5)
  const second = await client.listAgentAuthorizations({ agent_id, limit: 2, cursor: first.next_cursor! })

  expect([...first.items, ...second.items].map(({ amount }) => amount)).toEqual([4, 3, 2, 1])
  expect(second.next_cursor).toBeNull()
  expect(first.items[0]).toMatchObject({ mcc: '5943', country: 'CAN', merchant_id: 'harbour' })
  await expectRefusal(client.listAgentAuthorizations({ agent_id, cursor: 'elsewhere' }), 422)
})

test('a cap is judged by its shortest decimal form', async () => {
  const { addMandate } = await (await setUp()).newAgent()
  await expect(addMandate({ max_amount_per_transaction: 1.15 * 100 })).rejects.toMatchObject({ status: 422 })
  for (const cap of [8670266815.05, 19.99, 0.07]) {
    expect((await addMandate({ max_amount_per_transaction: cap })).max_amount_per_transaction).toBe(cap)
  }
})

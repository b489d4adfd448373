import { createHmac } from 'node:crypto'
import { expect, test } from 'vitest'
import { contract } from '../../../generated/btelo/contract.js'
import { loadSuite } from '../../../src/conformance/services/index.js'
import { exampleParams } from '../../../src/spec/examples.js'
import { DAY, refusal, setUp, USER_ID } from './support.js'

function signature(secret: string, skewSeconds = 0) {
  const time = String(Math.floor(Date.now() / 1000) + skewSeconds)
  const digest = createHmac('sha256', secret).update(`trailnotes:${time}`).digest('hex')
  return { 'btelo-key-id': 'trailnotes', 'btelo-ts': time, 'btelo-sign': digest.slice(0, 16) }
}

test.each([
  [-240, 200],
  [240, 200],
  [-360, 401],
  [360, 401],
])('a signature made %i seconds from the real time gets %i, wherever the clock stands', async (skew, status) => {
  const { sandbox, control, send } = await setUp()
  await control.advanceClock(400 * DAY)
  expect((await send('/api/v1/tiers', { headers: signature(sandbox.credentials.secret, skew) })).status).toBe(status)
})

test('a signature is refused if any of its three parts is wrong or missing', async () => {
  const { sandbox, send } = await setUp()
  const { secret } = sandbox.credentials
  const good = signature(secret)
  for (const headers of [
    signature(secret.replace('bti_', '')),
    { ...good, 'btelo-sign': good['btelo-sign'].slice(0, 8) },
    { ...good, 'btelo-sign': '' },
    { ...good, 'btelo-ts': 'now' },
    { ...good, 'btelo-key-id': '__proto__' },
  ]) {
    expect((await send('/api/v1/tiers', { headers })).status).toBe(401)
  }
})

test('an operation takes only the kinds of credential that it lists', async () => {
  const { sandbox, send, bearer } = await setUp()
  const headers = signature(sandbox.credentials.secret)
  expect((await send('/api/ai/quota', { headers })).status).toBe(401)
  expect((await send('/api/account/delete', { method: 'POST', headers })).status).toBe(401)
  expect((await send('/api/v1/entitlements/redeem', { method: 'POST', headers: bearer })).status).toBe(401)
  expect((await send('/api/auth/me', { headers: bearer })).status).toBe(401)
})

test('a token ignores user_id, and a signed call needs it', async () => {
  const { client, newUser } = await setUp()
  const { userId: user_id } = await newUser()
  expect(await client.getSubscription({ user_id }, { auth: 'userToken' })).toMatchObject({ user_id: USER_ID })
  expect(await client.getSubscription({ user_id })).toMatchObject({ user_id })
  expect(await refusal(client.getSubscription({}, { auth: 'hmac' }))).toBe(400)
  expect(await refusal(client.getSubscription({ user_id: 'constructor' }))).toBe(404)
})

test('the seeded credentials are the same in every sandbox, and outlast a reset', async () => {
  const [first, second] = [await setUp(), await setUp()]
  expect(first.sandbox.credentials).toEqual(second.sandbox.credentials)
  expect(first.sandbox.webhookSecret).toBeUndefined()

  await first.client.deleteAccount({ body: { user_id_confirm: USER_ID } })
  await first.sandbox.reset()
  expect((await first.client.getUserInfo()).sub).toBe(USER_ID)
})

test("every operation's example succeeds on a fresh sandbox", async () => {
  const { client } = await setUp()
  const { spec } = await loadSuite('btelo')
  const ids = Object.keys(contract.operations) as (keyof typeof contract.operations)[]
  const deletes = (id: string) => ['deleteMeta', 'deleteAccount'].indexOf(id)

  const outcomes = []
  for (const id of ids.sort((a, b) => deletes(a) - deletes(b))) {
    // Optional in the spec, since a header can take its place, and so left out of the example's parameters.
    const user = id === 'redeemEntitlement' && { user_id: USER_ID }
    const params = { ...exampleParams(spec.document, spec.operations.get(id)!), ...user }
    outcomes.push([id, await refusal(client[id](params as never))])
  }
  expect(outcomes).toEqual(ids.map((id) => [id, 'accepted']))
})

test('a control checks its arguments', async () => {
  const { control } = await setUp()
  await expect(control.setWallet(USER_ID, -1)).rejects.toThrow('setWallet: Argument 2')
  await expect(control.setWallet('nobody', 1)).rejects.toThrow('no such user')
  await expect(control.setSubscription(USER_ID, { tier: 'gold', plan: 'year' })).rejects.toThrow('free, pro, max')
  await expect(control.createUser({ email: 'User@example.com' })).rejects.toThrow('Another user has this email')
  await expect(control.setModelEnabled('unlisted', false)).rejects.toThrow('Argument 1')
})

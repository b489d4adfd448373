import { expect, test } from 'vitest'
import { DAY, expectRefusal, grant, intent_context, registration, setUp } from './support.js'

const byProvider = { verification: { type: 'KYC', mode: 'platform_provider' } }

test('onboarding answers 201, and its three parts read back on the runtime plane', async () => {
  const { client, clientWith, control, seeded } = await setUp()
  const body = { principal: registration(seeded.programId), agent: { name: 'Buyer' }, mandate: grant }
  const { data, response } = await client.onboardPrincipal({ body }).withResponse()
  expect(response.status).toBe(201)
  expect(data).toMatchObject({
    principal: { client_id: seeded.clientId, verification_status: 'VERIFIED', verification_session: null },
    agent: { program_id: seeded.programId, did: expect.stringMatching(/^did:key:z6Mk\w{44}$/), kya_score: null },
    mandate: { rails: ['card'], limits: { max_amount_per_transaction: 100, max_daily_amount: 500 } },
  })
  const lifetime = Date.parse(data.mandate.valid_until) - Date.parse(await control.getTime())
  expect(Math.round(lifetime / 1000 / DAY)).toBe(365)

  const principal_id = data.principal.id
  const own = clientWith({ principalKey: (await client.createSandboxKey({ principal_id })).api_key })
  expect(await own.getPrincipal({ principal_id })).toMatchObject({ programs: [seeded.programId] })
  expect(await own.getAgent({ agent_id: data.agent.id })).toMatchObject({
    display_name: 'Buyer',
    capabilities: ['PURCHASE'],
  })
  expect(await own.getMandate({ mandate_id: data.mandate.id })).toMatchObject({
    max_daily_amount: 500,
    mandate_hash: data.mandate.mandate_hash,
  })
})

test('a Principal that the provider has to verify gets 202 from either operation', async () => {
  const { client, seeded } = await setUp()
  const principal = registration(seeded.programId, byProvider)
  const created = await client.createPrincipal({ body: principal }).withResponse()
  const onboarded = await client
    .onboardPrincipal({ body: { principal, agent: { name: 'Buyer' }, mandate: grant } })
    .withResponse()
  expect([created.response.status, onboarded.response.status]).toEqual([202, 202])
  expect(created.data).toMatchObject({ verification_status: 'PENDING', verification_session: { status: 'PENDING' } })
})

test.each([
  ['VERIFIED', 'APPROVE'],
  ['REJECTED', 'DECLINE'],
] as const)('a pending Principal cannot pay, and once %s gets %s', async (outcome, decision) => {
  const { control, newTenant } = await setUp()
  const { client, principal, agent } = await newTenant(undefined, byProvider)
  const pay = () => client.authorizeTransaction({ body: { agent_id: agent.id, amount: 1, intent_context } })
  expect((await pay()).reason_codes).toEqual(['PRINCIPAL_NOT_VERIFIED'])

  expect(await control.completeVerification(principal.id, outcome)).toMatchObject({ verification_session: null })
  expect((await pay()).decision).toBe(decision)
  await expect(control.completeVerification(principal.id)).rejects.toThrow('no open check')
})

test.each([
  ['an expired mandate', { mandate: { ...grant, valid_until: '2001-01-01T00:00:00Z' } }, 422],
  ['an unknown country', { mandate: { ...grant, allowed_countries: ['UK'] } }, 422],
  ['an agent in an unknown Program', { agent: { name: 'Buyer', program_id: 'prg_none' } }, 404],
])('onboarding with %s makes nothing, and leaves its reference and key free', async (_, fault, status) => {
  const { client, seeded } = await setUp()
  const principal = registration(seeded.programId, { client_customer_ref: 'shop-1' })
  const [body, options] = [{ principal, agent: { name: 'Buyer' }, mandate: grant }, { idempotencyKey: 'first' }]
  await expectRefusal(client.onboardPrincipal({ body: { ...body, ...fault } }, options), status)
  expect((await client.onboardPrincipal({ body }, options)).principal.client_customer_ref).toBe('shop-1')
})

test('a customer reference is unique within its Client only', async () => {
  const { control, newTenant } = await setUp()
  const reference = { client_customer_ref: '__proto__' }
  await newTenant(undefined, reference)
  await expectRefusal(newTenant(undefined, reference), 409, 'conflict')
  expect((await newTenant(await control.addClient(), reference)).principal).toMatchObject(reference)
})

test('an agent inherits a single Program, and has to name one of several', async () => {
  const { client, control, seeded } = await setUp()
  const { principalId: principal_id, programId, secondProgramId } = seeded
  const add = (program_id?: string) => client.addPrincipalAgent({ principal_id, body: { name: 'Buyer', program_id } })
  expect((await add()).program_id).toBe(programId)
  await expectRefusal(add((await control.addProgram()).programId), 422)

  for (let count = 0; count < 2; count++) {
    const { programs } = await client.enrollPrincipal({ principal_id, body: { program_id: secondProgramId } })
    expect(programs).toEqual([programId, secondProgramId])
  }
  await expectRefusal(add(), 422)
  const { id: agent_id } = await add(secondProgramId)
  expect((await client.grantMandate({ agent_id, body: grant })).program_id).toBe(secondProgramId)
  expect((await client.listPrincipalAgents({ principal_id })).count).toBe(3)
})

test('concurrent creates with one key make one agent, and another body is refused', async () => {
  const { client, seeded } = await setUp()
  const { principalId: principal_id } = seeded
  const add = (name: string) => client.addPrincipalAgent({ principal_id, body: { name } }, { idempotencyKey: 'one' })
  const agents = await Promise.all(Array.from({ length: 20 }, () => add('Buyer')))
  expect(new Set(agents.map(({ id }) => id)).size).toBe(1)
  await expectRefusal(add('Seller'), 422, 'idempotency_key_reuse')
  expect((await client.listPrincipalAgents({ principal_id })).count).toBe(2)
})

test("a bearer token shares idempotency keys with each plane's own key", async () => {
  const { client, seeded } = await setUp()
  const principal = { body: registration(seeded.programId) }
  const create = (auth) => client.createPrincipal(principal, { idempotencyKey: 'one', auth })
  expect(await create('clientKey')).toEqual(await create('accessToken'))

  const body = { agent_id: seeded.agentId, amount: 1, intent_context, idempotency_key: 'one-payment' }
  const pay = (auth) => client.authorizeTransaction({ body }, { auth })
  expect(await pay('principalKey')).toEqual(await pay('accessToken'))
})

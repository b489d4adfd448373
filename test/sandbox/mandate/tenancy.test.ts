import { expect, test } from 'vitest'
import { expectRefusal, farFuture, grant, intent_context, registration, setUp } from './support.js'

test('each key works on its own plane only', async () => {
  const { clientWith, sandbox, seeded } = await setUp()
  const { clientKey, principalKey } = sandbox.credentials
  const swapped = clientWith({ clientKey: principalKey, principalKey: clientKey })
  await expectRefusal(swapped.listAgents(), 401, 'unauthorized')
  await expectRefusal(swapped.listPrincipalAgents({ principal_id: seeded.principalId }), 401, 'unauthorized')
})

test('a token works on both planes, for the Principal that it was issued for', async () => {
  const { clientWith, control, newTenant, seeded } = await setUp()
  const { principal, agent } = await newTenant()
  const seededToken = clientWith({ clientKey: '', principalKey: '' })
  const newToken = clientWith({ clientKey: '', principalKey: '', ...(await control.issueAccessToken(principal.id)) })
  expect((await seededToken.listAgents()).agents).toMatchObject([{ id: seeded.agentId }])
  expect((await newToken.listAgents()).agents).toMatchObject([{ id: agent.id }])
  expect((await newToken.listPrincipalAgents({ principal_id: seeded.principalId })).count).toBe(1)
})

test('a revoked credential stops at once, and a new sandbox key leaves the earlier one working', async () => {
  const { client, clientWith, control, sandbox, seeded } = await setUp()
  const { api_key } = await client.createSandboxKey({ principal_id: seeded.principalId })
  expect((await client.listAgents()).total).toBe(1)

  await control.revokeCredential(sandbox.credentials.principalKey)
  await control.revokeCredential(sandbox.credentials.accessToken)
  await expectRefusal(client.listAgents(), 401)
  await expectRefusal(client.listAgents({}, { auth: 'accessToken' }), 401)
  expect((await clientWith({ principalKey: api_key }).listAgents()).total).toBe(1)
  await expect(control.revokeCredential('constructor')).rejects.toThrow('no such key')
})

test('a live Client gets live keys, and no sandbox key', async () => {
  const { control, newTenant } = await setUp()
  const live = await control.addClient({ live: true })
  const { client, principal } = await newTenant(live)
  expect(live.clientKey).toMatch(/^mdt_live_/)
  await expectRefusal(client.createSandboxKey({ principal_id: principal.id }), 403, 'sandbox_only')
})

test('a Principal reaches nothing of another, even under the same Client', async () => {
  const { client: owner, newTenant, seeded } = await setUp()
  const { client, agent } = await newTenant()
  const { agentId: agent_id, webhookId: webhook_id, principalId: principal_id } = seeded
  const { did: agent_did } = await owner.getAgent({ agent_id })
  const trespasses = [
    client.getPrincipal({ principal_id }),
    client.createAgent({ body: { principal_id, display_name: 'Buyer', capabilities: ['PURCHASE'] } }),
    client.getAgent({ agent_id }),
    client.getAgentMetrics({ agent_id }),
    client.updateAgentStatus({ agent_id, body: { status: 'REVOKED', reason: 'None' } }),
    client.createMandate({ body: { agent_id, valid_until: farFuture, max_amount_per_transaction: 1 } }),
    client.getMandate({ mandate_id: seeded.mandateId }),
    client.listAgentMandates({ agent_id }),
    client.authorizeTransaction({ body: { agent_id, amount: 1, intent_context } }),
    client.authorizeTransaction({ body: { agent_did, amount: 1, intent_context } }),
    client.getAuthorization({ authorization_id: seeded.authorizationId }),
    client.listAgentAuthorizations({ agent_id }),
    client.getWebhook({ webhook_id }),
    client.updateWebhook({ webhook_id, body: { active: false } }),
    client.sendTestEvent({ webhook_id }),
    client.deleteWebhook({ webhook_id }),
  ]
  await Promise.all(trespasses.map((call) => expectRefusal(call, 403, 'forbidden')))
  expect((await client.listAgents()).agents).toMatchObject([{ id: agent.id }])
  expect((await client.listWebhooks()).items).toEqual([])
})

test('thresholds, events and idempotency keys stay with their Principal', async () => {
  const { client: owner, eventTypes, newTenant, pay } = await setUp()
  const { client, agent } = await newTenant()
  const idempotency_key = 'shared-key'
  await client.updateThresholds({ body: { cts_green_threshold: 0.9 } })
  await client.authorizeTransaction({ body: { agent_id: agent.id, amount: 101, intent_context, idempotency_key } })

  expect((await owner.getThresholds()).overrides).toEqual({})
  expect((await pay(1, { idempotency_key })).decision).toBe('APPROVE')
  expect(await eventTypes()).toEqual([])
})

test('a Client reaches nothing of another', async () => {
  const { control, newTenant, seeded } = await setUp()
  const other = await control.addClient()
  const { client, principal } = await newTenant(other)
  const { principalId: principal_id, programId: program_id } = seeded
  const trespasses = [
    client.createPrincipal({ body: registration(program_id) }),
    client.enrollPrincipal({ principal_id, body: { program_id: other.programId } }),
    client.enrollPrincipal({ principal_id: principal.id, body: { program_id } }),
    client.addPrincipalAgent({ principal_id, body: { name: 'Buyer' } }),
    client.listPrincipalAgents({ principal_id }),
    client.grantMandate({ agent_id: seeded.agentId, body: grant }),
    client.createSandboxKey({ principal_id }),
  ]
  await Promise.all(trespasses.map((call) => expectRefusal(call, 403, 'forbidden')))
})

test('a reset goes back to the seeded account', async () => {
  const { client, newAgent, sandbox, seeded } = await setUp()
  await newAgent()
  await sandbox.reset()
  expect((await client.listAgents()).agents).toMatchObject([{ id: seeded.agentId, total_transactions: 1 }])
})

test('a Principal is not told whether another id exists', async () => {
  const { client } = await setUp()
  await expectRefusal(client.getPrincipal({ principal_id: 'prn_000000000000' }), 403, 'forbidden')
})

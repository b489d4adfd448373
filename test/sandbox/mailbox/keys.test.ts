import { expect, test } from 'vitest'
import { DAY, expectRefusal, setUp } from './support.js'

test('a member key is shown once, and afterwards only by its prefix', async () => {
  const { client } = await setUp()
  const { key, ...details } = (await client.createApiKey({ body: { name: 'sync', environment: 'test' } })).api_key
  expect(details).toMatchObject({ key_prefix: key.slice(0, 12), environment: 'test', expires_at: null })
  expect((await client.getApiKey({ id: details.id })).api_key).toEqual(details)
  expect((await client.listApiKeys()).api_keys).toEqual([details, expect.objectContaining({ name: 'default' })])
})

test('rotation keeps the settings and ends the old key', async () => {
  const { client, withKey } = await setUp()
  const { api_key: old } = await client.createApiKey({ body: { name: 'sync', expires_in_days: 30 } })
  const { api_key: fresh, rotated_from } = await withKey(old.key).rotateApiKey({ id: old.id })
  expect(rotated_from.id).toBe(old.id)
  expect(fresh).toMatchObject({ name: 'sync', expires_at: old.expires_at, status: 'active' })
  await expectRefusal(withKey(old.key).listApiKeys(), 401, 'key_revoked')
  await expectRefusal(withKey(fresh.key).rotateApiKey({ id: old.id }), 400)
})

test('a key can be revoked, but not by itself', async () => {
  const { client, withKey } = await setUp()
  const { id, key } = (await client.createApiKey({ body: { name: 'sync' } })).api_key
  await expectRefusal(withKey(key).revokeApiKey({ id }), 400)
  expect(await client.revokeApiKey({ id })).toEqual({ success: true, id, status: 'revoked' })
  await expectRefusal(withKey(key).listApiKeys(), 401, 'key_revoked')
})

test('a member has ten active keys at most, and an expired one frees its place', async () => {
  const { client, control } = await setUp()
  const create = () => client.createApiKey({ body: { name: 'daily', expires_in_days: 1 } })
  for (let count = 1; count < 10; count++) await create()
  await expectRefusal(create(), 400)
  await control.advanceClock(DAY)
  expect((await create()).api_key.status).toBe('active')
})

test('an agent has five active keys at most, and a revoked one frees its place', async () => {
  const { client, withKey, agent_id } = await setUp()
  const create = async () =>
    (await client.createAgentCredential({ agent_id, body: { scopes: ['agent.read'] } })).credential
  const { id: credential_id, key } = await create()
  for (let count = 2; count < 5; count++) await create()
  await expectRefusal(create(), 400)

  await client.revokeAgentCredential({ agent_id, credential_id })
  await expectRefusal(withKey(key).listAgents(), 401, 'key_revoked')
  expect((await client.getAgentCredential({ agent_id, credential_id })).credential?.status).toBe('revoked')
  await create()
  expect((await client.listAgentCredentials({ agent_id })).credentials).toHaveLength(6)
})

test("an agent's key is neither a member key nor another agent's", async () => {
  const { client, agent_id } = await setUp()
  const [{ id }] = (await client.listAgentCredentials({ agent_id })).credentials
  const other = await client.createAgent({ body: { name: 'other' } })
  await expectRefusal(client.getApiKey({ id }), 404)
  await expectRefusal(client.revokeAgentCredential({ agent_id: other.id, credential_id: id }), 404)
})

test.each([0, -1, 1e15])('a lifetime of %d days is refused, and makes no key', async (expires_in_days) => {
  const { client } = await setUp()
  await expectRefusal(client.createApiKey({ body: { name: 'odd', expires_in_days } }), 400)
  expect((await client.listApiKeys()).api_keys).toHaveLength(1)
})

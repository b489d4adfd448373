import { expect, test } from 'vitest'
import { refusal, setUp } from './support.js'

test('an id is taken once, whatever it spells, and a refused integration is not stored', async () => {
  const { client, newIntegration } = await setUp()
  const created = await newIntegration('__proto__')
  expect(await refusal(created.client.listTiers())).toBe('accepted')
  expect(await refusal(newIntegration('__proto__'))).toBe(409)
  for (const fields of [{ id: '..' }, { name: ' ' }, { redirect_uris: ['/relative'] }]) {
    expect(await refusal(newIntegration('new', fields))).toBe(400)
  }
  expect((await client.listIntegrations()).map(({ id }) => id)).toEqual(['trailnotes', 'btelo-up', '__proto__'])
  expect(await refusal(client.rotateIntegrationSecret({ id: 'constructor' }))).toBe(404)
})

test('an update replaces the redirect URIs, and keeps the secret and what it leaves out', async () => {
  const { client, newIntegration } = await setUp()
  const { secret } = await newIntegration('app', { redirect_uris: ['https://example.com/a'], is_admin: true })
  const redirect_uris = ['com.example.app://return']
  await client.updateIntegration({ id: 'app', body: { name: 'First', redirect_uris } })
  const updated = await client.updateIntegration({ id: 'app', body: { name: 'Second' } })
  expect(updated).toMatchObject({ name: 'Second', redirect_uris, secret, is_admin: true })
})

test('only an admin integration or an admin session reaches the admin operations', async () => {
  const { client, newIntegration, newUser } = await setUp()
  const app = await newIntegration('app')
  expect(await refusal(app.client.listIntegrations())).toBe(403)
  expect(await refusal(app.client.upsertBillingApp({ body: { id: 'app', name: 'App' } }))).toBe(403)
  expect(await refusal((await newUser()).client.listIntegrations({}, { auth: 'session' }))).toBe(403)

  await client.updateIntegration({ id: 'app', body: { name: 'App', is_admin: true } }, { auth: 'session' })
  expect(await refusal(app.client.listIntegrations())).toBe('accepted')
})

test('rotating ends the old secret, and disabling ends the new one until it is enabled', async () => {
  const { client, clientWith, newIntegration } = await setUp()
  const old = await newIntegration('app')
  const { secret } = await client.rotateIntegrationSecret({ id: 'app' })
  const call = () => refusal(clientWith({ integrationId: 'app', secret }).listTiers({}, { auth: 'hmac' }))
  expect(await refusal(old.client.listTiers())).toBe(401)

  await client.setIntegrationDisabled({ id: 'app', body: { disabled: true } })
  expect(await call()).toBe(401)
  await client.setIntegrationDisabled({ id: 'app', body: { disabled: false } })
  expect(await call()).toBe('accepted')
})

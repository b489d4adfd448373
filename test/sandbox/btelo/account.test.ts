import { expect, test } from 'vitest'
import { DAY, refusal, setUp, USER_ID } from './support.js'

test('a profile update keeps what it leaves out, and shows through every credential', async () => {
  const { client } = await setUp()
  await client.updateProfile({ body: { bio: 'Walks.', avatar_url: 'https://example.com/a.png' } })
  const profile = await client.updateProfile({ user_id: USER_ID, body: { name: 'Renamed' } })
  expect(profile).toMatchObject({ name: 'Renamed', bio: 'Walks.', owner_apps: ['trailnotes'] })
  expect(await client.getCurrentUser()).toEqual(profile)
  expect(await client.getProfile()).toEqual(profile)
  expect(await client.getUserInfo()).toMatchObject({ name: 'Renamed', picture: 'https://example.com/a.png' })
})

test("an inviter is bound once, by a normalized code that is not the user's own", async () => {
  const { client, newUser } = await setUp()
  const partner = await newUser({ inviteCode: 'partner', isAffiliate: true })
  for (const invite_code of ['', 'nobody', 'sandbox-admin']) {
    expect(await refusal(client.bindInviter({ body: { invite_code } }))).toBe(400)
  }
  expect(await client.bindInviter({ body: { code: ' PARTNER ' } })).toEqual({
    ok: true,
    inviter_id: partner.userId,
    invite_code: 'partner',
    source: 'affiliate',
  })
  expect(await refusal(client.bindInviter({ body: { invite_code: 'ridge-runner' } }))).toBe(409)
  expect((await partner.client.bindInviter({ body: { invite_code: 'ridge-runner' } })).source).toBe('regular')
})

test('deleting an account needs its exact id, and ends its logins and its waiting email', async () => {
  const { client } = await setUp()
  expect(await refusal(client.deleteAccount({ body: { user_id_confirm: USER_ID.toUpperCase() } }))).toBe(400)
  expect(await client.deleteAccount({ body: { user_id_confirm: USER_ID } })).toEqual({ ok: true, deleted: true })
  expect(await refusal(client.getCurrentUser())).toBe(401)
  expect(await refusal(client.listMeta())).toBe(401)
  expect(await refusal(client.getProfile({ user_id: USER_ID }))).toBe(404)
  expect((await client.listScheduledEmails()).emails).toMatchObject([{ canceled: true }])
})

test('deleting an account by a form is answered with a redirect', async () => {
  const { sandbox, client, send } = await setUp()
  const headers = { cookie: `btelo_session=${sandbox.credentials.sessionToken}` }
  const body = new URLSearchParams({ user_id_confirm: USER_ID })
  expect((await send('/api/account/delete', { method: 'POST', headers, body })).status).toBe(303)
  expect(await refusal(client.getCurrentUser())).toBe(401)
})

test('a tier gives access to those below it, and renews until it is ended', async () => {
  const { client, control } = await setUp()
  const { tiers } = await client.listTiers()
  const access = () =>
    Promise.all(tiers!.map(async ({ slug }) => (await client.getSubscription({ tier: slug })).has_access))
  await control.advanceClock(100 * DAY)
  expect(await access()).toEqual([true, true, false])
  const subscription = await client.getSubscription()
  expect(subscription).not.toHaveProperty('has_access')
  expect(subscription.current_period_end! > (await control.getTime())).toBe(true)

  await control.setSubscription(USER_ID, null)
  expect(await access()).toEqual([true, false, false])
  expect(await refusal(client.getSubscription({ tier: 'constructor' }))).toBe(400)
})

test('ownership is what an admin has set', async () => {
  const { client, control } = await setUp()
  await control.setOwnedApps(USER_ID, ['other'])
  expect(await client.getOwnership()).toEqual({ user_id: USER_ID, owner_apps: ['other'] })
  expect((await client.getOwnership({ app: 'other' })).is_owner).toBe(true)
  expect((await client.getOwnership({ app: 'trailnotes' })).is_owner).toBe(false)
})

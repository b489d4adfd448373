import type { Profile, ProfileUpdate } from '../../../../generated/btelo/stock/schemas.js'
import { newUser, NO_USER, sandboxScenario, scenario } from './define.js'

/** An empty field is left out, since the vendor does not say how to write one. */
function writablePart({ name, avatar_url, bio }: Profile): ProfileUpdate {
  return { name, ...(avatar_url && { avatar_url }), ...(bio && { bio }) }
}

export const accountScenarios = [
  scenario('a profile keeps the fields that an update leaves out', ['getProfile', 'updateProfile'], async (t) => {
    const who = { user_id: t.given('user_id') }
    if (!who.user_id && !t.credentials.userToken && !t.credentials.sessionToken) t.skip(NO_USER)
    const before = await t.client.getProfile(who)
    if (!before.name) t.skip('the profile needs a name, since an empty one might not be taken back')
    // A faulty host may blank what the update leaves out, so all that can be written is put back.
    const was = writablePart(before)
    await t.borrow({
      what: 'the profile',
      was,
      read: async () => writablePart(await t.client.getProfile(who)),
      putBack: ['updateProfile', { ...who, body: was }],
    })

    const name = t.uniqueName()
    await t.client.updateProfile({ ...who, body: { name } })
    await t.eventually(async () => {
      const after = await t.client.getProfile(who)
      t.expect('ensure_resource_availability', after, { name })
      // Named one by one, since a field that the spec lacks, such as the time of the last change, may well differ.
      const kept = { ...was, name, id: before.id, email: before.email }
      t.expect(
        'ensure_resource_availability',
        after,
        kept,
        '',
        'the earlier value, since the update left this field out',
      )
    })
  }),

  sandboxScenario('an inviter is bound once, and never to oneself', ['bindInviter'], async (t) => {
    const [inviter, { client, inviteCode }] = [await newUser(t), await newUser(t)]
    await t.refused('negative_data_rejection', client.bindInviter({ body: { invite_code: inviteCode } }), 400)

    const body = { invite_code: inviter.inviteCode }
    t.expect('state_transition', await client.bindInviter({ body }), { ...body, inviter_id: inviter.userId })
    await t.refused('state_transition', client.bindInviter({ body }), 409)
  }),

  sandboxScenario(
    'a deleted account is gone, with its session and its token',
    ['deleteAccount', 'getCurrentUser', 'getUserInfo', 'getProfile'],
    async (t) => {
      const { userId, client } = await newUser(t)
      const mistyped = client.deleteAccount({ body: { user_id_confirm: '0'.repeat(userId.length) } })
      await t.refused('negative_data_rejection', mistyped, 400)
      t.expect('ensure_resource_availability', await client.getCurrentUser(), { id: userId })

      await client.deleteAccount({ body: { user_id_confirm: userId } })
      await t.refused('use_after_free', client.getCurrentUser(), 401)
      await t.refused('use_after_free', client.getUserInfo(), 401)
      await t.refused('use_after_free', client.getProfile({ user_id: userId }), 404)
    },
  ),

  sandboxScenario(
    'access follows the tier, and ownership the admin',
    ['getSubscription', 'getOwnership'],
    async (t) => {
      const { userId, client } = await newUser(t)
      const app = t.uniqueName()
      t.expect('limit_enforced', await client.getSubscription({ tier: 'pro' }), { has_access: false })
      t.expect('limit_enforced', await client.getOwnership({ app }), { owner_apps: [], is_owner: false })

      await t.control.setSubscription(userId, { tier: 'pro', plan: 'year' })
      await t.control.setOwnedApps(userId, [app])
      t.expect('state_transition', await t.client.getSubscription({ user_id: userId, tier: 'pro' }), {
        has_access: true,
      })
      t.expect('state_transition', await t.client.getOwnership({ user_id: userId, app }), { owner_apps: [app] })
    },
  ),
]

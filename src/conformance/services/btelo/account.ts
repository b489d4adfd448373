import { newUser, NO_USER, sandboxScenario, scenario } from './define.js'

export const accountScenarios = [
  scenario('a profile keeps the fields that an update leaves out', ['getProfile', 'updateProfile'], async (t) => {
    const who = { user_id: t.given('user_id') }
    if (!who.user_id && !t.credentials.userToken && !t.credentials.sessionToken) t.skip(NO_USER)
    const before = await t.client.getProfile(who)
    if (!before.name) t.skip('the profile needs a name, since an empty one might not be taken back')
    // The name is the one field that cannot be null, and so the one that can always be put back.
    await t.borrow({
      what: "the profile's name",
      was: before.name,
      read: async () => (await t.client.getProfile(who)).name,
      putBack: ['updateProfile', { ...who, body: { name: before.name } }],
    })

    const name = t.uniqueName()
    await t.client.updateProfile({ ...who, body: { name } })
    // Named one by one, since a field that the spec lacks, such as the time of the last change, may well differ.
    const { id, email, avatar_url, bio } = before
    await t.eventually(async () => {
      t.expect('ensure_resource_availability', await t.client.getProfile(who), { id, email, avatar_url, bio, name })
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

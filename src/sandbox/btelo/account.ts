import type { Profile } from '../../../generated/btelo/stock/schemas.js'
import { JSON_TYPE, mediaTypeOf } from '../../contract/media-type.js'
import { Refusal } from '../core/refusal.js'
import { redirect } from '../core/reply.js'
import { invalid } from './errors.js'
import type { Handlers, State } from './state.js'
import { normalize, type User, userOf } from './users.js'

export const accountHandlers = (state: State) =>
  ({
    getCurrentUser: ({ caller }) => toProfile(userOf(state, caller)),

    getProfile: ({ caller, params }) => toProfile(userOf(state, caller, params.user_id)),

    updateProfile: ({ caller, params, body: { name, bio, avatar_url: avatarUrl } }) =>
      toProfile(state.users.update(userOf(state, caller, params.user_id), { name, bio, avatarUrl })),

    bindInviter({ caller, params, body }) {
      const user = userOf(state, caller, params.user_id)
      if (user.inviterId) throw new Refusal(409, 'This user has an inviter already, and that is final.')
      const [inviter] = state.users.where({ inviteCode: normalize(body.invite_code || (body.code ?? '')) }).oldest()
      if (!inviter) throw invalid('Nobody has this invite code.')
      if (inviter.id === user.id) throw invalid('Users cannot invite themselves.')

      state.users.update(user, { inviterId: inviter.id })
      const source = inviter.isAffiliate ? 'affiliate' : 'regular'
      return { ok: true, inviter_id: inviter.id, invite_code: inviter.inviteCode, source }
    },

    deleteAccount({ caller, body, header }) {
      const user = userOf(state, caller)
      if (body.user_id_confirm !== user.id) throw invalid('user_id_confirm is not the id of the logged-in user.')
      erase(state, user)
      const isForm = mediaTypeOf(header('content-type')) !== JSON_TYPE
      return isForm ? redirect(state.origin, 303) : { ok: true, deleted: true }
    },
  }) satisfies Partial<Handlers>

/** A deleted user's sessions, codes and tokens stop working. Purchases stay, as the vendor keeps its orders. */
function erase({ users, meta, entitlements, usage, emails }: State, user: User): void {
  const owned = { userId: user.id }
  for (const row of meta.where(owned).newest()) meta.delete(row)
  for (const row of entitlements.where(owned).newest()) entitlements.delete(row)
  for (const row of usage.where(owned).newest()) usage.delete(row)
  for (const row of emails.where({ ...owned, status: 'waiting' }).newest()) emails.update(row, { status: 'canceled' })
  users.delete(user)
}

function toProfile({ id, email, name, avatarUrl, bio, ownedApps }: User): Profile {
  return { id, email, name, avatar_url: avatarUrl, bio, provider: 'email', owner_apps: [...ownedApps] }
}

import { figures } from '../../../generated/btelo/contract.js'
import { Refusal } from '../core/refusal.js'
import { requireText } from './errors.js'
import type { BteloCaller, State, StoredUser } from './state.js'

export type User = Readonly<StoredUser>

export const normalize = (emailOrCode: string): string => emailOrCode.trim().toLowerCase()

export function addUser(state: State, fields: Partial<StoredUser>): User {
  const id = fields.id ?? state.ids.hex(figures.userIdLength)
  const handle = `user-${id.slice(0, 8)}`
  const email = normalize(fields.email ?? `${handle}@example.com`)
  const inviteCode = normalize(fields.inviteCode ?? handle)
  if (state.users.where({ email }).size > 0) throw new Refusal(409, 'Another user has this email address.')
  if (state.users.where({ inviteCode }).size > 0) throw new Refusal(409, 'Another user has this invite code.')

  return state.users.insert({
    id,
    email,
    inviteCode,
    name: fields.name ?? 'Sandbox User',
    avatarUrl: null,
    bio: null,
    isAdmin: fields.isAdmin ?? false,
    ownedApps: fields.ownedApps ?? [],
    isAffiliate: fields.isAffiliate ?? false,
    inviterId: null,
    subscriptions: fields.subscriptions ?? [],
    walletCredits: fields.walletCredits ?? 0,
    allowanceUse: null,
  })
}

export function findUser({ users }: State, id: string): User {
  const user = users.get(id)
  if (!user) throw new Refusal(404, 'There is no such user.')
  return user
}

/** The user that a call is about: the caller, or the named user if an integration signed the call. */
export function userOf(state: State, caller: BteloCaller, namedId?: string): User {
  return findUser(state, caller.userId ?? requireText('user_id', namedId))
}

export function openSession({ ids, sessions }: State, user: User): string {
  const token = ids.hex(48)
  sessions.insert({ id: token, userId: user.id })
  return token
}

/** Adds credits or, with a negative number, takes them. A wallet never goes below zero. */
export function adjustWallet({ users }: State, user: User, credits: number): void {
  users.update(user, { walletCredits: Math.max(0, user.walletCredits + credits) })
}

import type { Key, Member } from './entities.js'
import { conflict } from './errors.js'
import { issueKey } from './keys.js'
import type { Handlers, State } from './state.js'

export const accountHandlers = (state: State) =>
  ({
    signUp({ body: { email } }) {
      if (memberWith(state, email)) throw conflict('This email address has an account already.')
      register(state, email)
      return {
        success: true,
        message: `The account of ${email} is open. The sandbox sends no email.`,
        next_steps: {
          verify_email: 'Call the onboardMember control with this address.',
          complete_kyc: `${state.origin}/__sandbox/onboardMember`,
          after_kyc: 'Register an agent with the key that the control gives.',
        },
        human_action_required: [{ step: 'verify_email', summary: 'Confirm the email address.', blocker: true }],
        relay_message: `Please confirm ${email} to finish signing up.`,
      }
    },

    joinWaitlist({ body: { email, needs } }) {
      state.waitlist.put({ id: email.toLowerCase(), needs: needs ?? null })
      return { success: true }
    },
  }) satisfies Partial<Handlers>

/** Finishes a sign-up and issues the member's first key. An unknown email address is signed up first. */
export function onboard(
  state: State,
  email: string,
  firstKey: Partial<Key> = {},
): { memberId: string; apiKey: string } {
  const member = memberWith(state, email) ?? register(state, email)
  if (member.isOnboarded) throw conflict('This member has been onboarded already.')
  state.members.update(member, { isOnboarded: true })
  const { secret } = issueKey(state, { scheme: 'memberKey', memberId: member.id, ...firstKey })
  return { memberId: member.id, apiKey: secret }
}

function memberWith({ members }: State, email: string): Readonly<Member> | undefined {
  return members.where({ email: email.toLowerCase() }).oldest()[0]
}

export function register({ members, ids }: State, email: string, id = ids.uuid()): Readonly<Member> {
  return members.insert({
    id,
    email: email.toLowerCase(),
    isOnboarded: false,
    isSuspended: false,
    creditCents: null,
    mailboxLimit: null,
    invoicedThrough: 0,
  })
}

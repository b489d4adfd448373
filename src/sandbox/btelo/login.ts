import { contract } from '../../../generated/btelo/contract.js'
import { MINUTE } from '../core/clock.js'
import { html, type Page, type PageReply, pageUrl, renderPage } from '../core/pages.js'
import { Refusal } from '../core/refusal.js'
import { redirect } from '../core/reply.js'
import { invalid } from './errors.js'
import { SEED } from './seed.js'
import { type Authorization, newId, type State, unexpired } from './state.js'
import { normalize, openSession, type User } from './users.js'

const LOGIN_LIFETIME = 30 * MINUTE
// The longest lifetime that RFC 6749 recommends.
const CODE_LIFETIME = 10 * MINUTE

/** Returns the address of the page on which a person answers the request. */
export function startLogin(state: State, request: Authorization): string {
  const id = newId(state)
  state.logins.insert({ ...request, id, expiresAt: state.clock.now() + LOGIN_LIFETIME })
  return pageUrl(state.origin, 'login', id)
}

/** Returns the address that the browser returns to. Without a user, the person has declined. */
export function finishLogin(state: State, id: string, user: User | undefined): string {
  const request = findLogin(state, id)
  state.logins.delete({ id })
  return user ? grantCode(state, request, user.id) : callbackUrl(request, { error: 'access_denied' })
}

/** Returns the address that takes a new code to the client. */
export function grantCode(state: State, request: Authorization, userId: string): string {
  const code = state.ids.hex(32)
  state.codes.insert({ ...request, id: code, userId, expiresAt: state.clock.now() + CODE_LIFETIME })
  return callbackUrl(request, { code })
}

export function callbackUrl({ redirectUri, clientState }: Authorization, outcome: Record<string, string>): string {
  const url = new URL(redirectUri)
  for (const [name, value] of Object.entries(outcome)) url.searchParams.set(name, value)
  if (clientState !== undefined) url.searchParams.set('state', clientState)
  return url.href
}

export function loginPage(state: State): Page {
  function show(id: string, email: string, isUnknown = false): Promise<PageReply> {
    const { clientId, scope } = findLogin(state, id)
    return renderPage(
      `Log in to ${state.integrations.get(clientId)?.name ?? clientId}`,
      html`<p>It asks for: ${scope}. The sandbox needs no password.</p>
        ${isUnknown && html`<p role="alert">No user has the address ${email}.</p>`}
        <form method="post">
          <label>Email <input name="email" type="email" value="${email}" required /></label>
          <button name="choice" value="login">Log in</button>
          <button name="choice" value="cancel" formnovalidate>Cancel</button>
        </form>`,
      isUnknown ? 400 : 200,
    )
  }

  return {
    get: (id) => show(id, SEED.email),

    post(id, form) {
      const choice = form.get('choice')
      if (choice === 'cancel') return redirect(finishLogin(state, id, undefined), 303)
      if (choice !== 'login') throw invalid('Choose Log in or Cancel.')

      const email = form.get('email') ?? ''
      const [user] = state.users.where({ email: normalize(email) }).oldest()
      if (!user) return show(id, email, true)
      const target = finishLogin(state, id, user)
      const cookie = `${contract.securitySchemes.session.name}=${openSession(state, user)}`
      return redirect(target, 303, { 'set-cookie': `${cookie}; Path=/; HttpOnly; SameSite=Lax` })
    },
  }
}

function findLogin(state: State, id: string): Authorization {
  const request = unexpired(state, state.logins, id)
  if (!request) throw new Refusal(404, 'This login is over, or never began. Start again from the app.')
  return request
}

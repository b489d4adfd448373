import { createOAuthClient, type PendingLogin } from 'api-quartet/btelo/oauth'

const oauth = createOAuthClient({ redirectUri: 'https://app.example.com/oauth/return' })

interface Session {
  pending?: PendingLogin
  refreshToken?: string
}

export async function logIn(session: Session): Promise<Response> {
  const { url, pending } = await oauth.startLogin({ scope: 'openid email' })
  session.pending = pending
  return Response.redirect(url, 302)
}

export async function comeBack(request: Request, session: Session): Promise<string> {
  const { pending } = session
  session.pending = undefined // good for one callback
  const token = await oauth.finishLogin(request.url, pending)
  session.refreshToken = token.refresh_token // for oauth.refresh(), whose result may hold a new one
  return token.access_token
}

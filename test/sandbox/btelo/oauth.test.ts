import * as oauth from 'oauth4webapi'
import { expect, test } from 'vitest'
import { createOAuthClient, createTokenVerifier } from '../../../src/services/btelo/oauth.js'
import { DAY, locationOf, REDIRECT_URI, refusal, setUp, submit, USER_ID } from './support.js'

const code_verifier = 'v'.repeat(43)
const code_challenge = await oauth.calculatePKCECodeChallenge(code_verifier)
const logIn = { choice: 'login', email: 'user@example.com' }

async function setUpLogin() {
  const context = await setUp()
  const { sessionToken, secret } = context.sandbox.credentials
  const request = { client_id: 'trailnotes', redirect_uri: REDIRECT_URI, response_type: 'code', state: 'abc' }
  const authorize = (query = {}, cookie = `btelo_session=${sessionToken}`) =>
    context.send(`/api/oauth/authorize?${new URLSearchParams({ ...request, ...query })}`, { headers: { cookie } })
  return {
    ...context,
    secret,
    authorize,
    loginUrl: async (query = {}) => locationOf(await authorize(query, '')).href,
    newCode: async (query = {}) => locationOf(await authorize(query)).searchParams.get('code')!,
    exchange: (fields: object) =>
      context.client.createToken({ body: { grant_type: 'authorization_code', client_id: 'trailnotes', ...fields } }),
  }
}

test('oauth4webapi completes a PKCE login through the login page, and refreshes it', async () => {
  const { sandbox, fetch, loginUrl } = await setUpLogin()
  const server = {
    issuer: sandbox.baseUrl,
    token_endpoint: `${sandbox.baseUrl}/api/oauth/token`,
    userinfo_endpoint: `${sandbox.baseUrl}/api/oauth/userinfo`,
  }
  const [app, none] = [{ client_id: 'trailnotes' }, oauth.None()]
  const options = { [oauth.allowInsecureRequests]: true, [oauth.customFetch]: fetch }

  const page = await loginUrl({ code_challenge, code_challenge_method: 'S256', scope: 'openid email' })
  expect(await (await fetch(page)).text()).toContain('Log in to Trailnotes')
  const callback = oauth.validateAuthResponse(server, app, locationOf(await submit(page, logIn)), 'abc')
  const granted = oauth.authorizationCodeGrantRequest(server, app, none, callback, REDIRECT_URI, code_verifier, options)
  const tokens = await oauth.processAuthorizationCodeResponse(server, app, await granted)
  expect(tokens).toMatchObject({ scope: 'openid email', expires_in: 3600 })

  const refreshed = await oauth.refreshTokenGrantRequest(server, app, none, tokens.refresh_token!, options)
  const { access_token } = await oauth.processRefreshTokenResponse(server, app, refreshed)
  const claims = await oauth.userInfoRequest(server, app, access_token, options)
  expect(await oauth.processUserInfoResponse(server, app, USER_ID, claims)).toMatchObject({ email: logIn.email })
})

test('our own login helper gets tokens that verify in real time, even after the clock has moved', async () => {
  const { clientOptions, control, fetch, newUser } = await setUp()
  const login = createOAuthClient({ ...clientOptions, redirectUri: REDIRECT_URI })
  const verify = createTokenVerifier({ ...clientOptions, audience: 'trailnotes', issuer: 'api-quartet-sandbox' })
  const { userId } = await newUser()
  await control.advanceClock(1000 * DAY)

  const { url, pending } = await login.startLogin()
  const { callbackUrl } = await control.completeLogin(locationOf(await fetch(url)).href, userId)
  const tokens = await login.finishLogin(callbackUrl, pending)
  const claims = await verify(tokens.access_token)
  expect(claims.sub).toBe(userId)
  expect(claims.iat).toBeLessThanOrEqual(Date.now() / 1000)
  expect((await verify((await login.refresh(tokens.refresh_token)).access_token)).sub).toBe(userId)
  expect((await verify(clientOptions.userToken)).sub).toBe(USER_ID)
})

test('the key set holds no private part', async () => {
  const { keys } = await (await setUp()).client.getJwks()
  expect(keys.map((key) => Object.keys(key).sort())).toEqual([['alg', 'e', 'kid', 'kty', 'n', 'use']])
})

test('logging in sets a cookie with which the next request returns at once', async () => {
  const { authorize, loginUrl } = await setUpLogin()
  const page = await loginUrl()
  const cookie = (await submit(page, logIn)).headers.get('set-cookie')!.split(';')[0]
  expect(locationOf(await authorize({}, cookie)).href).toMatch(
    /^https:\/\/app\.example\.com\/oauth\/return\?code=\w+&state=abc$/,
  )
  expect(locationOf(await authorize({}, 'btelo_session=stale')).pathname).toContain('/login/')
  expect((await submit(page, logIn)).status).toBe(404)
})

test('Cancel returns access_denied, and another site cannot press the buttons', async () => {
  const page = await (await setUpLogin()).loginUrl()
  expect((await submit(page, logIn, { origin: 'https://other.example' })).status).toBe(403)
  expect(locationOf(await submit(page, { choice: 'cancel' })).search).toBe('?error=access_denied&state=abc')
})

test("users' text stays text on the login page and in the redirect", async () => {
  const { client, loginUrl } = await setUpLogin()
  await client.updateIntegration({ id: 'trailnotes', body: { name: '<script>1</script>' } })
  const state = 'é&code=x\r\nSet-Cookie: a=1'
  const page = await loginUrl({ state })

  const retry = await submit(page, { choice: 'login', email: '"><img src=x>' })
  const markup = await retry.text()
  expect(retry.status).toBe(400)
  expect(markup).toContain('&lt;script&gt;1&lt;/script&gt;')
  expect(markup).toContain('No user has the address &quot;&gt;&lt;img src=x&gt;')
  expect(markup).not.toMatch(/<script|<img/)
  expect(locationOf(await submit(page, logIn)).searchParams.get('state')).toBe(state)
})

test.each([
  [{ redirect_uri: 'https://notes.btelo.com/back' }, 302],
  [{ redirect_uri: 'http://notes.btelo.com/back' }, 400],
  [{ redirect_uri: 'https://notes.btelo.com.example.com/' }, 400],
  [{ redirect_uri: `${REDIRECT_URI}/deeper` }, 400],
  [{ redirect_uri: 'nowhere' }, 400],
  [{ client_id: 'unknown' }, 400],
])('the browser is sent only to an address that the client may use: %o gets %i', async (query, status) => {
  expect((await (await setUpLogin()).authorize(query)).status).toBe(status)
})

test.each([
  [{ code_challenge, code_challenge_method: 'plain' }, 'invalid_request'],
  [{ code_challenge: 'short' }, 'invalid_request'],
  [{ response_type: 'token' }, 'unsupported_response_type'],
  [{ scope: 'openid admin' }, 'invalid_scope'],
])('%o goes back to the client as %s', async (query, error) => {
  const { authorize } = await setUpLogin()
  expect(locationOf(await authorize(query)).href).toBe(`${REDIRECT_URI}?error=${error}&state=abc`)
})

test('a code survives wrong attempts, and serves one of two right ones at once', async () => {
  const { newCode, exchange, newIntegration, secret } = await setUpLogin()
  const grant = { code: await newCode({ code_challenge }), code_verifier }
  await newIntegration('other')
  for (const wrong of [
    { code_verifier: 'w'.repeat(43) },
    { code_verifier: undefined, client_secret: secret },
    { redirect_uri: 'https://app.example.com/elsewhere' },
    { client_id: 'other' },
  ]) {
    await expect(exchange({ ...grant, ...wrong })).rejects.toMatchObject({ status: 400, code: 'invalid_grant' })
  }
  expect((await Promise.all([refusal(exchange(grant)), refusal(exchange(grant))])).sort()).toEqual([400, 'accepted'])
})

test('a login without PKCE needs the secret, to begin with and to refresh', async () => {
  const { newCode, exchange, secret: client_secret } = await setUpLogin()
  const code = await newCode()
  await expect(exchange({ code, code_verifier })).rejects.toMatchObject({ status: 401, code: 'invalid_client' })
  expect(await refusal(exchange({ code, client_secret: 'bti_0' }))).toBe(401)
  expect(await refusal(exchange({ code, client_secret, code_verifier }))).toBe(400)

  const refresh = {
    grant_type: 'refresh_token',
    refresh_token: (await exchange({ code, client_secret })).refresh_token,
  }
  expect(await refusal(exchange(refresh))).toBe(401)
  expect(await refusal(exchange({ ...refresh, client_secret }))).toBe('accepted')
  expect(await refusal(exchange({ ...refresh, client_secret }))).toBe(400)
})

test("codes and tokens expire by the sandbox's clock", async () => {
  const { newCode, exchange, control, send, secret: client_secret } = await setUpLogin()
  const [late, tokens] = [await newCode(), await exchange({ code: await newCode(), client_secret })]
  const userInfo = () => send('/api/oauth/userinfo', { headers: { authorization: `Bearer ${tokens.access_token}` } })

  await control.advanceClock(600)
  expect(await refusal(exchange({ code: late, client_secret }))).toBe(400)
  expect((await userInfo()).status).toBe(200)
  await control.advanceClock(3000)
  expect((await userInfo()).headers.get('www-authenticate')).toBe('Bearer error="invalid_token"')
  await control.advanceClock(30 * DAY)
  const { refresh_token } = tokens
  expect(await refusal(exchange({ grant_type: 'refresh_token', refresh_token, client_secret }))).toBe(400)
})

test('a disabled integration can neither start a login nor finish one', async () => {
  const { client, authorize, newCode, exchange, secret: client_secret } = await setUpLogin()
  const code = await newCode()
  await client.setIntegrationDisabled({ id: 'trailnotes', body: { disabled: true } })
  expect((await authorize()).status).toBe(401)
  expect(await refusal(exchange({ code, client_secret }))).toBe(401)
})

import { createHash, generateKeyPairSync, type KeyObject } from 'node:crypto'
import { SignJWT, UnsecuredJWT } from 'jose'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { ApiQuartetError } from '../../src/services/btelo/index.js'
import * as oauthModule from '../../src/services/btelo/oauth.js'
import { busy, example, failure, hang, json, printed, type Respond, text } from '../client/support.js'
import { serve } from '../support/server.js'

const { createOAuthClient, createTokenVerifier, LoginError, TokenVerificationError } = oauthModule

afterEach(() => void vi.useRealTimers())

it('exports only its public names', () => {
  expect(Object.keys(oauthModule).sort()).toEqual([
    'LoginError',
    'TokenVerificationError',
    'createOAuthClient',
    'createTokenVerifier',
  ])
})

describe('a login', () => {
  const token = example('btelo', 'createToken')
  const redirectUri = 'https://app.example.com/return'
  const CODE = 'code-5d0c83f1a97b'

  async function begin(respond: Respond = token.respond, options = {}) {
    const { origin, requests } = await serve(respond)
    const oauth = createOAuthClient({ integrationId: 'trailnotes', redirectUri, baseUrl: origin, ...options })
    const { url, pending } = await oauth.startLogin({ scope: 'openid email' })
    return {
      ...{ oauth, origin, url, pending, requests },
      finish: () => oauth.finishLogin(`/return?code=${CODE}&state=${pending.state}`, pending),
      forms: () => requests.map(({ body }) => Object.fromEntries(new URLSearchParams(String(body)))),
    }
  }

  it('starts at a URL with the S256 challenge of a fresh verifier, and no secret', async () => {
    const { oauth, origin, url, pending } = await begin(token.respond, { secret: 'bti_secret' })
    expect(url.split('?')[0]).toBe(`${origin}/api/oauth/authorize`)
    expect(Object.fromEntries(new URL(url).searchParams)).toEqual({
      client_id: 'trailnotes',
      redirect_uri: redirectUri,
      response_type: 'code',
      scope: 'openid email',
      state: pending.state,
      code_challenge: createHash('sha256').update(pending.codeVerifier).digest('base64url'),
      code_challenge_method: 'S256',
    })
    const values = [pending, (await oauth.startLogin()).pending].flatMap(Object.values)
    expect([...new Set(values)]).toEqual(Array(4).fill(expect.stringMatching(/^[\w-]{43}$/)))
  })

  it.each([
    ['public', {}, {}],
    ['confidential', { secret: 'bti_secret' }, { client_secret: 'bti_secret' }],
  ])('of a %s client is finished and refreshed', async (_, options, proof) => {
    const { oauth, pending, finish, forms } = await begin(token.respond, options)
    expect([await finish(), await oauth.refresh('earlier')]).toEqual([token.reply, token.reply])
    const client = { client_id: 'trailnotes', ...proof }
    expect(forms()).toEqual([
      {
        grant_type: 'authorization_code',
        code: CODE,
        redirect_uri: redirectUri,
        code_verifier: pending.codeVerifier,
        ...client,
      },
      { grant_type: 'refresh_token', refresh_token: 'earlier', ...client },
    ])
  })

  it.each([
    [`code=${CODE}&state=other`, { reason: 'state_mismatch' }],
    [`code=${CODE}`, { reason: 'state_mismatch' }],
    [`code=${CODE}&state=STATE&state=other`, { reason: 'state_mismatch' }],
    ['error=access_denied&state=other', { reason: 'state_mismatch' }],
    [`error=access_denied&code=${CODE}&state=STATE`, { reason: 'refused', code: 'access_denied' }],
    ['error=<script>&state=STATE', { reason: 'refused', code: undefined }],
    ['state=STATE', { reason: 'malformed_callback' }],
    [`code=${CODE}&code=other&state=STATE`, { reason: 'malformed_callback' }],
  ])('is refused for the callback ?%s', async (query, expected) => {
    const { oauth, pending, requests } = await begin()
    const callback = new URL(`${redirectUri}?${query.replace('STATE', pending.state)}`)
    const error = await failure(oauth.finishLogin(callback, pending))
    expect(error).toBeInstanceOf(LoginError)
    expect(error).toBeInstanceOf(ApiQuartetError)
    expect(error).toMatchObject(expected)
    expect(printed(error)).not.toContain(CODE)
    expect(requests).toEqual([])
  })

  it.each([undefined, { state: '', codeVerifier: 'v' }])('is refused when the session holds %j', async (pending) => {
    const { oauth } = await begin()
    await expect(oauth.finishLogin('/?code=c&state=', pending)).rejects.toMatchObject({ reason: 'state_mismatch' })
  })

  it('keeps the code, verifier, secret and refresh token out of an error that quotes them', async () => {
    const echo: Respond = (...args) =>
      json(400, { error: 'invalid_grant', error_description: String(args[0].body) })(...args)
    const { oauth, pending, finish } = await begin(echo, { secret: 'bti_secret' })
    const errors = [await failure(finish()), await failure(oauth.refresh('refresh/token+1'))]
    expect(errors).toMatchObject(Array(2).fill({ name: 'ApiError', code: 'invalid_grant' }))
    for (const secret of [CODE, pending.codeVerifier, 'bti_secret', 'refresh%2Ftoken']) {
      expect(printed(errors)).not.toContain(secret)
    }
  })

  it('does not spend a code twice after a 500', async () => {
    const { finish, requests } = await begin(busy(500))
    await expect(finish()).rejects.toMatchObject({ status: 500 })
    expect(requests).toHaveLength(1)
  })

  it('fails on a 200 with no access token', async () => {
    const { finish } = await begin(json(200, { error: 'invalid_grant' }), { validate: 'off' })
    await expect(finish()).rejects.toMatchObject({ name: 'ContractError' })
  })

  it('keeps the refresh token when btelo sends no new one', async () => {
    const { oauth } = await begin(json(200, { access_token: 'new' }), { validate: 'off' })
    expect(await oauth.refresh('earlier')).toEqual({ access_token: 'new', refresh_token: 'earlier' })
  })

  it('needs an integration id and an absolute redirectUri', () => {
    expect(() => createOAuthClient({ redirectUri })).toThrow(/BTELO_INTEGRATION_ID/)
    expect(() => createOAuthClient({ integrationId: 'app', redirectUri: '/return' })).toThrow(/redirectUri/)
  })
})

describe('an access token', () => {
  const [first, second] = ['first', 'second'].map((kid) => {
    const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
    return { privateKey, jwk: { ...publicKey.export({ format: 'jwk' }), kid } }
  })
  const now = () => Math.floor(Date.now() / 1000)
  const keySet = (...pairs: (typeof first)[]) => json(200, { keys: pairs.map((pair) => pair!.jwk) })

  function issue(claims = {}, header = {}, key: KeyObject | Uint8Array = first!.privateKey) {
    return new SignJWT({ sub: 'private-user', aud: 'trailnotes', iss: 'btelo', exp: now() + 3600, ...claims })
      .setProtectedHeader({ alg: 'RS256', kid: 'first', ...header })
      .sign(key)
  }

  async function setUp(responders: Respond[], options = {}) {
    const { origin, requests } = await serve((...args) => (responders[args[2]] ?? responders.at(-1)!)(...args))
    const verify = createTokenVerifier({ baseUrl: origin, audience: 'trailnotes', issuer: 'btelo', ...options })
    return { verify, requests }
  }

  it('gives its claims, from keys that are fetched once through the given fetch', async () => {
    const spy = vi.fn(fetch)
    const { verify, requests } = await setUp([keySet(first)], { fetch: spy })
    const token = await issue({ scope: 'email' })
    const claims = [...(await Promise.all([verify(token), verify(token)])), await verify(token)]
    expect(claims).toMatchObject(Array(3).fill({ sub: 'private-user', scope: 'email' }))
    expect(requests).toMatchObject([{ url: '/api/oauth/jwks.json' }])
    expect(spy).toHaveBeenCalledTimes(1)
  })

  it.each<[string, string, () => Promise<string> | string]>([
    ['that has expired', 'expired', () => issue({ exp: now() - 60 })],
    ['that never expires', 'wrong_claim', () => issue({ exp: undefined })],
    ['that is not valid yet', 'wrong_claim', () => issue({ nbf: now() + 600 })],
    ['of nobody', 'wrong_claim', () => issue({ sub: undefined })],
    ['for another app', 'wrong_claim', () => issue({ aud: 'other' })],
    ['of another issuer', 'wrong_claim', () => issue({ iss: 'other' })],
    ['under another key', 'wrong_signature', () => issue({}, {}, second!.privateKey)],
    ['under an unknown kid', 'wrong_signature', () => issue({}, { kid: 'third' })],
    ['with PS256', 'malformed', () => issue({}, { alg: 'PS256' })],
    ['with HS256', 'malformed', () => issue({}, { alg: 'HS256' }, Buffer.from(first!.jwk.n!))],
    ['with no signature', 'malformed', () => new UnsecuredJWT({ sub: 'private-user' }).encode()],
    ['that is no JWT', 'malformed', () => 'private-user'],
    ['that is absent', 'malformed', () => undefined as never],
  ])('%s is rejected as %s, and not quoted', async (_, reason, make) => {
    const { verify } = await setUp([keySet(first)])
    const error = await failure(verify(await make()))
    expect(error).toBeInstanceOf(TokenVerificationError)
    expect(error.reason).toBe(reason)
    expect(printed(error)).not.toMatch(/private-user|eyJ/)
  })

  it('under a new key makes the keys be fetched again, at most every 30 s', async () => {
    const { verify, requests } = await setUp([keySet(first), keySet(first, second)])
    const token = await issue({}, { kid: 'second' }, second!.privateKey)
    vi.setSystemTime(Date.now())
    await failure(verify(token))
    await failure(verify(token))
    expect(requests).toHaveLength(1)
    vi.setSystemTime(Date.now() + 30_001)
    expect(await verify(token)).toMatchObject({ sub: 'private-user' })
  })

  it('with no kid is tried against every key', async () => {
    const { verify } = await setUp([keySet(first, second)])
    expect(await verify(await issue({}, { kid: undefined }, second!.privateKey))).toMatchObject({ sub: 'private-user' })
  })

  it.each([
    ['ApiError', busy(503), {}],
    ['TimeoutError', hang, { timeoutMs: 50, maxRetries: 0 }],
    ['ContractError', text(200, '<html>'), {}],
    ['ContractError', json(200, { keys: 'none' }), { validate: 'off' }],
  ])('is not blamed when the keys cannot be had: %s', async (name, respond, options) => {
    const { verify } = await setUp([respond], options)
    await expect(verify(await issue())).rejects.toMatchObject({ name })
  })
})

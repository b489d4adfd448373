import { createHash, randomBytes } from 'node:crypto'
import { figures } from '../../../../generated/btelo/contract.js'
import { newUser, sandboxScenario } from './define.js'

// The vendor allows this domain for every integration. The redirect is read, and never followed.
const redirect_uri = `https://api-quartet.${figures.autoAllowedRedirectDomain}/return`

const newVerifier = (): string => randomBytes(32).toString('base64url')

export const loginScenarios = [
  sandboxScenario(
    'a PKCE code buys tokens once, and only with its verifier',
    ['authorizeUser', 'createToken', 'getUserInfo'],
    async (t) => {
      const { userId, client } = await newUser(t)
      const [state, code_verifier] = [t.uniqueName(), newVerifier()]
      const code_challenge = createHash('sha256').update(code_verifier).digest('base64url')
      const client_id = t.need(t.credentials.integrationId, 'an integration')

      const { response } = await client
        .authorizeUser({ client_id, redirect_uri, response_type: 'code', state, code_challenge })
        .withResponse()
      const callback = new URL(response.headers.get('location') ?? '', redirect_uri).searchParams
      const code = callback.get('code') ?? ''
      t.ensure(
        'state_transition',
        code !== '' && callback.get('state') === state,
        'a redirect with a code and the state',
      )

      const grant = { grant_type: 'authorization_code', client_id, redirect_uri, code, code_verifier } as const
      const guessed = client.createToken({ body: { ...grant, code_verifier: newVerifier() } })
      await t.refused('ignored_auth', guessed, 400, 'invalid_grant')
      const { access_token, refresh_token } = await client.createToken({ body: grant })
      await t.refused('use_after_free', client.createToken({ body: grant }), 400, 'invalid_grant')

      const renewed = await client.createToken({ body: { grant_type: 'refresh_token', client_id, refresh_token } })
      for (const userToken of [access_token, renewed.access_token]) {
        t.expect('ensure_resource_availability', await t.clientWith({ userToken }).getUserInfo(), { sub: userId })
      }
    },
  ),
]

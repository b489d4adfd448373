import { afterEach, describe, expect, it, vi } from 'vitest'
import { conform } from '../../src/conformance/index.js'
import { externalTarget } from '../../src/conformance/runner/options.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { buildRequest } from '../../src/conformance/suite/requests.js'
import { SERVICES } from '../../src/contract/names.js'
import { startSandbox } from '../../src/sandbox/index.js'
import * as btelo from '../../src/services/btelo/index.js'
import { createOAuthClient, createTokenVerifier } from '../../src/services/btelo/oauth.js'
import * as mintbot from '../../src/services/mintbot/index.js'
import { example, KEY, stubbed } from './support.js'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

const order = example('mintbot', 'createOrder')
const elsewhere = 'http://127.0.0.1:1'
const signing = { integrationId: 'trailnotes', secret: KEY }
const oauth = { ...signing, redirectUri: elsewhere }
const hook = { secret: 'whsec_1' }

describe('a misspelt or misplaced option', () => {
  it.each(SERVICES)("of %s's createClient is refused", (service) => {
    expect(() => stubbed(service, {}, { baseURL: elsewhere })).toThrow('Did you mean baseUrl?')
    expect(() => stubbed(service, {}, { headers: {} })).toThrow('headers belongs in the second argument of a call.')
  })

  it.each<[object, object, string]>([
    [{}, { idempotency_key: 'k' }, 'Did you mean idempotencyKey?'],
    [{}, { timeout: 5 }, 'Did you mean timeoutMs?'],
    [{}, { baseUrl: elsewhere }, 'baseUrl belongs in createClient.'],
    [{}, { api_key: 'other' }, 'apiKey belongs in createClient.'],
    [{}, { body: {} }, 'body belongs in the first argument.'],
    [{}, { signal: new AbortController() }, 'must be an AbortSignal'],
    [{ idempotencyKey: 'k' }, {}, 'idempotencyKey belongs in the second argument.'],
    [{ body: { ...order.body, idempotency_key: 'k' } }, {}, 'Pass the idempotencyKey option.'],
    [{}, { headers: { 'X-Idempotency-Key': 'k' } }, 'Pass the idempotencyKey option.'],
  ])('of a call, %j %j, is refused', async (params, options, words) => {
    const { client, sent } = stubbed('mintbot', order.reply)
    const call = client.createOrder({ body: order.body, ...params } as never, options)
    await expect(call).rejects.toMatchObject({ name: 'UsageError', message: expect.stringContaining(words) })
    expect(sent).toEqual([])
  })

  it.each<[object, string]>([
    [{ baseURL: elsewhere }, 'Did you mean baseUrl?'],
    [{ idempotencyKey: 'k' }, 'idempotencyKey belongs to the typed methods'],
    [{ query: { status: 'failed' } }, 'query belongs in params.'],
    [{ params: { headers: {} } }, 'headers belongs beside params.'],
    [{ apiKey: 'other' }, 'apiKey belongs in createClient.'],
  ])('of a raw call, %j, is refused', async (options, words) => {
    const { client, sent } = stubbed('mintbot', {})
    await expect(client.raw.GET('/orders', options)).rejects.toThrow(words)
    expect(sent).toEqual([])
  })

  it.each<[string, (options: never) => unknown, object]>([
    ['baseUrl', btelo.createSigningFetch, { ...signing, baseURL: elsewhere }],
    ['redirectUri', createOAuthClient, { ...signing, redirect_uri: elsewhere }],
    ['scope', (options) => createOAuthClient(oauth).startLogin(options), { scopes: 'openid' }],
    ['audience', createTokenVerifier, { aud: 'trailnotes' }],
    ['toleranceSeconds', mintbot.verifyWebhook, { ...hook, body: '', headers: {}, tolerance: 1 }],
    ['timestamp', mintbot.signWebhook, { ...hook, type: 'x', payload: {}, timeStamp: 1 }],
    ['stateDir', (options) => startSandbox('mintbot', options), { state: 'kept' }],
    ['services', conform, { service: 'mintbot' }],
    ['dryRun belongs on the command line', conform, { dryRun: true }],
    ['onError', mintbot.createWebhookHandler, { ...hook, onerror() {} }],
    ['order.paid belongs in the on option', mintbot.createWebhookHandler, { ...hook, 'order.paid'() {} }],
  ])('of a helper is refused, with the words "%s"', async (words, helper, options) => {
    await expect((async () => helper(options as never))()).rejects.toThrow(new RegExp(`has no option .* ${words}`))
  })
})

it("takes the client's own options again on a call, and any unknown key, with a warning", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const shared = { baseUrl: elsewhere, timeoutMs: 500, telemetry: false }
  const { client, sent } = stubbed('mintbot', {}, { ...shared, validate: 'off' })
  await client.createOrder(order.params, shared)
  expect(sent).toHaveLength(1)
  expect(warn).toHaveBeenCalledTimes(3)
})

it('says nothing of a credential that a helper has no use for, or of a per-call option of one service', async () => {
  const warn = vi.spyOn(console, 'warn')
  createOAuthClient({ ...oauth, ...{ userToken: 't', product: 'p' } })
  await stubbed('mailbox', {}, { validate: 'off', instructionsVersion: 1 }).client.listAgents(
    {},
    { instructionsVersion: 2 },
  )
  expect(warn).not.toHaveBeenCalled()
})

describe('<SERVICE>_BASE_URL', () => {
  async function urlOfCall(options = {}) {
    const { client, sent } = stubbed('mintbot', {}, { validate: 'off', ...options })
    await client.getPartner()
    await client.raw.GET('/partner')
    return [...new Set(sent.map(({ url }) => url))]
  }

  it('stands in for a missing baseUrl, in typed and raw calls', async () => {
    vi.stubEnv('MINTBOT_BASE_URL', `${elsewhere}/api/`)
    expect(await urlOfCall()).toEqual([`${elsewhere}/api/partner`])
    expect(await urlOfCall({ baseUrl: 'http://127.0.0.1:2' })).toEqual(['http://127.0.0.1:2/partner'])
  })

  it("leaves the vendor's host when it is empty, or is another service's", async () => {
    vi.stubEnv('MINTBOT_BASE_URL', '').stubEnv('BTELO_BASE_URL', elsewhere)
    expect(await urlOfCall()).toEqual([expect.stringMatching(/^https:\/\//)])
    expect((await createOAuthClient(oauth).startLogin()).url).toContain(elsewhere)
  })

  it("does not turn a live conformance run away from the vendor's host", async () => {
    vi.stubEnv('MINTBOT_BASE_URL', elsewhere).stubEnv('MINTBOT_API_KEY', KEY)
    const subject = await loadSuite('mintbot')
    const { url } = await buildRequest(subject, externalTarget(subject, { target: 'live' }), 'getPartner')
    expect(url).toBe(`${subject.service.contract.serverUrl}/partner`)
  })

  it('is named when it is no URL', () => {
    vi.stubEnv('MINTBOT_BASE_URL', 'localhost:4020')
    expect(() => mintbot.createClient()).toThrow('MINTBOT_BASE_URL must be an http:// or https:// URL.')
  })
})

import Anthropic from '@anthropic-ai/sdk'
import OpenAI from 'openai'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createSigningFetch, UsageError } from '../../src/services/btelo/index.js'
import { busy, collect, connect, example, KEY, type Respond, text } from '../client/support.js'
import { type Received, serve } from '../support/server.js'

const profile = example('btelo', 'getProfile')
const signer = { integrationId: 'trailnotes', secret: 'bti_vector_secret' }
// printf '%s' 'trailnotes:1790000000' | openssl dgst -sha256 -hmac bti_vector_secret, cut to 16 characters
const SIGNED = { 'btelo-key-id': 'trailnotes', 'btelo-ts': '1790000000', 'btelo-sign': '2d5b0aa04ad90cee' }
const SIGNED_LATER = { 'btelo-key-id': 'trailnotes', 'btelo-ts': '1790000400', 'btelo-sign': '60457daca031187c' }

const credentialsOf = ({ headers }: Received) =>
  ['authorization', 'btelo-sign', 'cookie'].filter((name) => name in headers)

afterEach(() => void vi.useRealTimers())

it('signs each attempt afresh, as openssl does', async () => {
  vi.setSystemTime(1_790_000_000_000)
  const slowFailure: Respond = (...args) => {
    vi.setSystemTime(1_790_000_400_000)
    busy(503)(...args)
  }
  const { client, requests } = await connect('btelo', [slowFailure, profile.respond], signer)
  await client.getProfile({ user_id: 'u' })
  expect(requests).toMatchObject([{ headers: SIGNED }, { headers: SIGNED_LATER }])
})

describe('the choice of credential', () => {
  const all = { userToken: 'user-token', sessionToken: 'session-token' }
  const noSignature = { secret: '' }

  it.each([
    ['the user token first', all, {}, undefined, 'authorization'],
    ['the signature for a call about user_id', all, { user_id: 'u' }, undefined, 'btelo-sign'],
    ['the session over a signature that would name no user', { sessionToken: 's' }, {}, undefined, 'cookie'],
    ['what the call asks for', all, {}, 'session', 'cookie'],
    ['the token beside user_id only on request', all, { user_id: 'u' }, 'userToken', 'authorization'],
  ] as const)('takes %s', async (_, options, params, auth, header) => {
    const { client, requests } = await connect('btelo', profile.respond, options)
    await client.getProfile(params, { auth })
    expect(credentialsOf(requests[0]!)).toEqual([header])
  })

  it("refuses user_id with only a token, which would reach the token's own user", async () => {
    const { client, requests } = await connect('btelo', profile.respond, { ...all, ...noSignature })
    await expect(client.updateProfile({ user_id: 'other', body: { name: 'N' } })).rejects.toThrow(
      'updateProfile with user_id needs the secret option (or BTELO_SECRET).',
    )
    expect(requests).toEqual([])
  })

  it('refuses one that the operation does not accept, and names every one that would do', async () => {
    const { client } = await connect('btelo', profile.respond, noSignature)
    await expect(client.getAiQuota({}, { auth: 'hmac' })).rejects.toThrow(/does not accept auth: 'hmac'/)
    await expect(client.listTiers()).rejects.toThrow(/BTELO_USER_TOKEN.*, or .*BTELO_SECRET/)
  })

  it("sends none under auth: 'none'", async () => {
    const { client, requests } = await connect('btelo', example('btelo', 'listFeedback').respond, all)
    await client.listFeedback({ user_id: 'u' }, { auth: 'none' })
    expect(credentialsOf(requests[0]!)).toEqual([])
  })
})

it('needs a product for an AI call with a user token, and sends it', async () => {
  const { params, respond } = example('btelo', 'createMessage')
  const without = await connect('btelo', respond, { userToken: KEY })
  await expect(without.client.createMessage(params)).rejects.toThrow(/product option \(or BTELO_PRODUCT\)/)
  const { client, requests } = await connect('btelo', respond, { userToken: KEY, product: 'trailnotes' })
  await client.createMessage(params)
  expect(requests[0]!.headers['btelo-product']).toBe('trailnotes')
})

it("returns authorizeUser's redirect without following it", async () => {
  const { params } = example('btelo', 'authorizeUser')
  const { client } = await connect('btelo', text(302, '', { location: '/login' }))
  expect((await client.authorizeUser(params).withResponse()).response.headers.get('location')).toBe('/login')
})

describe('createSigningFetch', () => {
  it('lets the openai package stream, signed and without its own key', async () => {
    vi.setSystemTime(1_790_000_000_000)
    const { body, events } = example('btelo', 'createChatCompletion')
    const { origin, requests } = await serve(text(200, events, { 'content-type': 'text/event-stream' }))
    const fetch = createSigningFetch({ ...signer, baseUrl: origin, product: 'maps' })
    const openai = new OpenAI({ baseURL: `${origin}/v1`, apiKey: 'unused', fetch })
    const chunks = await collect(
      await openai.chat.completions.create({ model: body.model!, messages: [], stream: true }),
    )
    expect(chunks).toHaveLength(3)
    expect(requests).toMatchObject([{ url: '/v1/chat/completions', headers: { ...SIGNED, 'btelo-product': 'maps' } }])
    expect(credentialsOf(requests[0]!)).toEqual(['btelo-sign'])
  })

  it('lets the Anthropic package call, signed and without its own key', async () => {
    const { body, reply, respond } = example('btelo', 'createMessage')
    const { origin, requests } = await serve(respond)
    const fetch = createSigningFetch({ ...signer, baseUrl: origin })
    expect(await new Anthropic({ baseURL: origin, apiKey: 'unused', fetch }).messages.create(body as never)).toEqual(
      reply,
    )
    expect(requests[0]!.headers).toHaveProperty('btelo-sign')
    expect(requests[0]!.headers).not.toHaveProperty('x-api-key')
    expect(JSON.parse(String(requests[0]!.body))).toEqual(body)
  })

  it('gives a signature to no other origin, asked directly or by a redirect', async () => {
    const elsewhere = await serve(profile.respond)
    const { origin } = await serve(text(307, '', { location: elsewhere.origin }))
    const fetch = createSigningFetch({ ...signer, baseUrl: origin })
    await expect(fetch(elsewhere.origin)).rejects.toThrow(UsageError)
    expect((await fetch(new Request(origin))).status).toBe(307)
    expect(elsewhere.requests).toEqual([])
  })

  it('passes on the options that a Request does not keep, such as a proxy agent', async () => {
    const inner = vi.fn(async () => new Response())
    await createSigningFetch({ ...signer, baseUrl: 'http://127.0.0.1', fetch: inner })('http://127.0.0.1/v1', {
      agent: 'proxy',
    } as RequestInit)
    expect(inner).toHaveBeenCalledWith('http://127.0.0.1/v1', expect.objectContaining({ agent: 'proxy' }))
  })

  it('names a missing credential at once', () => {
    expect(() => createSigningFetch({ integrationId: 'trailnotes' })).toThrow(/BTELO_SECRET/)
  })
})

import { afterEach, describe, expect, it, vi } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'
import { createClient, UsageError } from '../../src/services/mintbot/index.js'
import { serve } from '../support/server.js'
import { connect, example, failure, hang, json, KEY, printed, text } from './support.js'

const partner = example('mintbot', 'getPartner')
const thresholds = example('mandate', 'getThresholds')

afterEach(() => void vi.unstubAllEnvs())

describe('a credential', () => {
  it('that is missing is named with its option and variable', async () => {
    const { client, requests } = await connect('mintbot', partner.respond, { apiKey: undefined })
    await expect(client.getPartner()).rejects.toThrow('getPartner needs the apiKey option (or MINTBOT_API_KEY).')
    expect(requests).toEqual([])
  })

  it.each([
    [undefined, 'from_variable'],
    [' from_option\r\n', 'from_option'],
  ])('given as %j is sent as %s', async (apiKey, sent) => {
    vi.stubEnv('MINTBOT_API_KEY', '\tfrom_variable\n')
    const { client, requests } = await connect('mintbot', partner.respond, { apiKey })
    await client.getPartner()
    expect(requests[0]!.headers.authorization).toBe(`Bearer ${sent}`)
  })

  it('that is empty does not fall back to the variable', async () => {
    vi.stubEnv('MINTBOT_API_KEY', 'live_key')
    const { client } = await connect('mintbot', partner.respond, { apiKey: '' })
    await expect(client.getPartner()).rejects.toThrow(UsageError)
  })

  it('with a line break inside is refused without being quoted', async () => {
    const { client } = await connect('mintbot', partner.respond)
    const errors = [
      await failure((async () => createClient({ apiKey: `${KEY}\nmore` }))()),
      await failure(client.getPartner({}, { headers: { authorization: `${KEY}\nmore` } })),
    ]
    expect(errors).toEqual([expect.any(UsageError), expect.any(UsageError)])
    expect(printed(errors)).not.toContain(KEY)
  })

  it('is not sent to a public operation', async () => {
    const { client, requests } = await connect('mandate', example('mandate', 'listEventTypes').respond)
    await client.listEventTypes()
    expect(printed(requests)).not.toContain(KEY)
  })

  it.each(SERVICES)('does not show in a logged %s client', async (name) => {
    expect(printed((await connect(name, hang)).client)).not.toContain(KEY)
  })

  it.each([
    ['JSON', json(401, { error: { message: `Bad key ${KEY}` } })],
    ['JSON with escaped slashes', text(401, `{"detail":"${KEY.replace('/', '\\/')}"}`)],
    ['a URL', text(401, `See /keys?key=${encodeURIComponent(KEY)}`)],
  ])('is taken out of an error that quotes it in %s', async (_, respond) => {
    const { client } = await connect('mintbot', respond)
    const error = await failure(client.getPartner())
    expect(error.message).toContain('[redacted]')
    expect(printed(error)).not.toContain('0123456789')
  })

  it("is taken out of a custom fetch's error", async () => {
    const fetch = () => Promise.reject(new Error(`The proxy refused ${KEY}`))
    const error = await failure(createClient({ apiKey: KEY, fetch, maxRetries: 0 }).getPartner())
    expect(error.message).toContain('The proxy refused [redacted]')
    expect(printed(error)).not.toContain(KEY)
  })
})

describe('a redirect', () => {
  it.each([301, 302, 303, 307, 308])('with %i to another origin is not followed', async (status) => {
    const elsewhere = await serve(thresholds.respond)
    const { client } = await connect('mandate', text(status, '', { location: elsewhere.origin }))
    await expect(client.getThresholds()).rejects.toMatchObject({ name: 'ApiError', status })
    expect((await client.raw.GET('/thresholds')).response.status).toBe(status)
    expect((await client.raw.GET('/thresholds', { fetch })).response.status).toBe(status)
    expect(elsewhere.requests).toEqual([])
  })

  it('within the origin is followed, with the key and the body', async () => {
    const payment = example('mandate', 'authorizeTransaction')
    const { client, requests } = await connect('mandate', [text(308, '', { location: '/moved' }), payment.respond])
    expect(await client.authorizeTransaction(payment.params)).toEqual(payment.reply)
    expect(requests[1]).toEqual({ ...requests[0], url: '/moved' })
  })

  it('that would turn a POST into a GET is not followed', async () => {
    const { client, requests } = await connect('mintbot', text(302, '', { location: '/orders' }))
    await expect(client.createOrder(example('mintbot', 'createOrder').params)).rejects.toMatchObject({ status: 302 })
    expect(requests).toHaveLength(1)
  })

  it('in a circle is given up after five', async () => {
    const { client, requests } = await connect('mintbot', text(307, '', { location: '/partner' }))
    await expect(client.getPartner()).rejects.toThrow(/too often/)
    expect(requests).toHaveLength(6)
  })
})

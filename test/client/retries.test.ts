import { afterEach, describe, expect, it, vi } from 'vitest'
import { contract } from '../../generated/mintbot/contract.js'
import { parseRetryAfter, retryDelayMs } from '../../src/client/retry.js'
import { AbortError, ApiError, ConnectionError, createClient, UsageError } from '../../src/services/mintbot/index.js'
import { busy, connect, drop, example, failure, json, KEY } from './support.js'

const partner = example('mintbot', 'getPartner')

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

describe('a read', () => {
  it.each([408, 429, 500, 502, 503, 504])('is retried after a %i', async (status) => {
    const { client, requests } = await connect('mintbot', [busy(status), partner.respond])
    expect(await client.getPartner()).toEqual(partner.reply)
    expect(requests).toHaveLength(2)
  })

  it.each([400, 401, 403, 404, 409, 422])('is not retried after a %i', async (status) => {
    const { client, requests } = await connect('mintbot', busy(status))
    await expect(client.getPartner()).rejects.toMatchObject({ status })
    expect(requests).toHaveLength(1)
  })

  it('is retried after a dropped connection, and after a body that breaks off', async () => {
    const { client } = await connect('mintbot', [
      drop,
      (_, response) => response.writeHead(200, { 'content-length': 99 }).write('{"id":', () => response.destroy()),
      partner.respond,
    ])
    expect(await client.getPartner()).toEqual(partner.reply)
  })

  it('is retried twice by default, and throws the last failure', async () => {
    const { client, requests } = await connect('mintbot', [busy(500), busy(502), busy(503)])
    await expect(client.getPartner()).rejects.toMatchObject({ status: 503 })
    expect(requests).toHaveLength(3)
  })

  it("takes the call's maxRetries over the client's", async () => {
    const { client, requests } = await connect('mintbot', busy(503), { maxRetries: 0 })
    await failure(client.getPartner())
    expect(requests).toHaveLength(1)
    await failure(client.getPartner({}, { maxRetries: 4 }))
    expect(requests).toHaveLength(6)
  })

  it('names the host that refuses the connection', async () => {
    const { client, origin, stop } = await connect('mintbot', drop, { maxRetries: 0 })
    await stop()
    const error = await failure(client.getPartner())
    expect(error).toBeInstanceOf(ConnectionError)
    expect(error.message).toContain(new URL(origin).host)
    expect(error.message).toContain('ECONNREFUSED')
  })
})

describe('the wait', () => {
  const overloaded = new ApiError({ operationId: 'getPartner', status: 503, message: '' })

  it.each([
    [0, [500, 1000, 2000, 4000, 8000, 8000]],
    [1, [375, 750, 1500, 3000, 6000, 6000]],
  ])('doubles from 0.5 s to 8 s, less a jitter of %i quarters', (random, delays) => {
    vi.spyOn(Math, 'random').mockReturnValue(random)
    expect(delays.map((_, retry) => retryDelayMs(contract.operations.getPartner, overloaded, retry))).toEqual(delays)
  })

  it('lasts as long as Retry-After asks', async () => {
    vi.useFakeTimers()
    const fetch = vi
      .fn(async () => Response.json(partner.reply))
      .mockResolvedValueOnce(new Response(null, { status: 429, headers: { 'retry-after': '60' } }))
    const call = createClient({ apiKey: KEY, fetch }).getPartner()
    await vi.advanceTimersByTimeAsync(59_999)
    expect(fetch).toHaveBeenCalledTimes(1)
    await vi.advanceTimersByTimeAsync(1)
    expect(await call).toEqual(partner.reply)
  })

  it('is refused above 60 s, with retryAfterMs', async () => {
    const { client, requests } = await connect('mintbot', json(429, {}, { 'retry-after': '61' }))
    await expect(client.getPartner()).rejects.toMatchObject({ status: 429, retryAfterMs: 61_000 })
    expect(requests).toHaveLength(1)
  })

  it.each([
    ['1.5', 1500],
    ['Mon, 21 Sep 2026 14:00:30 GMT', 30_000],
    ['Mon, 21 Sep 2026 13:00:00 GMT', 0],
    ['-1', undefined],
    ['soon', undefined],
  ])('reads Retry-After: %s as %s', (header, expected) => {
    vi.setSystemTime('2026-09-21T14:00:00Z')
    expect(parseRetryAfter(header)).toBe(expected)
  })

  it('ends on an abort, with no time passing', async () => {
    vi.useFakeTimers()
    const fetch = vi.fn(async () => new Response(null, { status: 503, headers: { 'retry-after': '60' } }))
    const controller = new AbortController()
    const outcome = failure(createClient({ apiKey: KEY, fetch }).getPartner({}, { signal: controller.signal }))
    await vi.advanceTimersByTimeAsync(1)
    controller.abort('enough')
    expect(await outcome).toBeInstanceOf(AbortError)
    expect(await outcome).toMatchObject({ cause: 'enough' })
    expect(fetch).toHaveBeenCalledTimes(1)
  })
})

it.each([{ maxRetries: -1 }, { maxRetries: 1.5 }, { timeoutMs: 0 }, { timeoutMs: NaN }])('refuses %o', (options) => {
  expect(() => createClient(options)).toThrow(UsageError)
})

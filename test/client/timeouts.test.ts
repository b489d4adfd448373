import { getEventListeners } from 'node:events'
import { afterEach, expect, it, vi } from 'vitest'
import { AbortError, createClient, TimeoutError } from '../../src/services/btelo/index.js'
import { closed, connect, example, failure, hang, KEY } from './support.js'

const partner = example('mintbot', 'getPartner')

afterEach(() => void vi.useRealTimers())

it('times out on a body that drips without end', async () => {
  const { client } = await connect('mintbot', (_, response) => {
    response.writeHead(200, { 'content-type': 'application/json' })
    const drip = setInterval(() => response.write(' '), 5)
    response.once('close', () => clearInterval(drip))
  })
  const error = await failure(client.getPartner({}, { timeoutMs: 200, maxRetries: 0 }))
  expect(error).toBeInstanceOf(TimeoutError)
  expect(error).toMatchObject({ message: 'getPartner timed out after 200 ms.', outcomeUnknown: false })
})

it('gives each attempt a timeout of its own', async () => {
  const { client } = await connect('mintbot', [hang, partner.respond])
  expect(await client.getPartner({}, { timeoutMs: 1000 })).toEqual(partner.reply)
})

it.each([
  ['sendEmail', {}, 60_000],
  ['generateVideo', {}, 330_000],
  ['generateVideo', { timeoutMs: 5000 }, 5000],
] as const)('gives %s with %o %i ms, even if fetch ignores the signal', async (id, options, ms) => {
  vi.useFakeTimers()
  const client = createClient({ integrationId: 'app', secret: KEY, fetch: () => new Promise(() => {}), ...options })
  const onFailure = vi.fn()
  client[id](example('btelo', id).params).catch(onFailure)
  await vi.advanceTimersByTimeAsync(ms - 1)
  expect(onFailure).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(1)
  expect(onFailure).toHaveBeenCalledWith(expect.any(TimeoutError))
})

it('takes Infinity for no timeout', async () => {
  const { client } = await connect('mintbot', (...args) => setTimeout(partner.respond, 20, ...args))
  expect(await client.getPartner({}, { timeoutMs: Infinity, maxRetries: 0 })).toEqual(partner.reply)
})

it('closes the connection on an abort, and does not retry', async () => {
  const controller = new AbortController()
  let closing: Promise<void> | undefined
  const { client, requests } = await connect('mintbot', (_, response) => {
    closing = closed(response)
    controller.abort()
  })
  await expect(client.getPartner({}, { signal: controller.signal })).rejects.toThrow(AbortError)
  await closing
  expect(requests).toHaveLength(1)
})

it('sends nothing under a signal that has aborted already', async () => {
  const fetch = vi.fn()
  const { client } = await connect('mintbot', hang, { fetch })
  const call = client.createOrder(example('mintbot', 'createOrder').params, { signal: AbortSignal.abort() })
  await expect(call).rejects.toMatchObject({ name: 'AbortError', outcomeUnknown: false })
  expect(fetch).not.toHaveBeenCalled()
})

it('leaves no listener on a signal that outlives the call', async () => {
  const { client } = await connect('mintbot', partner.respond)
  const { signal } = new AbortController()
  await client.getPartner({}, { signal })
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

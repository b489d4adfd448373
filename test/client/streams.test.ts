import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as btelo from '../../src/services/btelo/index.js'
import { closed, collect, connect, example, json, KEY, type Respond, SEED, text } from './support.js'

const SSE = { 'content-type': 'text/event-stream; charset=utf-8' }
const chat = example('btelo', 'createChatCompletion')
const streamed = { body: { ...chat.body, stream: true } } as { body: btelo.ChatCompletionRequest & { stream: true } }
const blocksOf = (events: string) => events.split(/(?<=\n\n)/)
const dataOf = (events: string) => [...events.matchAll(/^data: (\{.*)$/gm)].map(([, data]) => JSON.parse(data!))
const firstBlock = blocksOf(chat.events)[0]!

/** Sends one event, and then holds the connection open. */
async function connectStalled() {
  let closing: Promise<void> | undefined
  const { client } = await connect('btelo', (_, response) => {
    closing = closed(response)
    response.writeHead(200, SSE).write(firstBlock)
  })
  return { client, untilClosed: () => closing }
}

describe.each(['createChatCompletion', 'createMessage', 'createResponse'] as const)('%s', (id) => {
  const { body, events } = example('btelo', id)
  async function open(respond: Respond) {
    const { client, requests } = await connect('btelo', respond, { validate: 'strict' })
    const stream = await client[id]({ body: { ...body, stream: true } } as never)
    return { requests, stream: stream as AsyncIterable<unknown> }
  }

  it('yields each event, and ends at the last though the server stays connected', async () => {
    const { stream, requests } = await open((_, response) => response.writeHead(200, SSE).write(events))
    expect(await collect(stream)).toEqual(dataOf(events))
    expect(requests[0]!.headers.accept).toBe('text/event-stream')
  })

  it('throws when the stream ends before its last event', async () => {
    // The chunk with the finish_reason would complete a chat stream by itself.
    const start = blocksOf(events)
      .slice(0, id === 'createChatCompletion' ? -2 : -1)
      .join('')
    const { stream, requests } = await open(text(200, start, SSE))
    const seen: unknown[] = []
    await expect(collect(stream, seen)).rejects.toThrow(btelo.ConnectionError)
    expect(seen).toEqual(dataOf(start))
    expect(requests).toHaveLength(1)
  })

  it.each([
    'event: error\ndata: {"type":"error","error":{"type":"overloaded_error","message":"Too busy"}}\n\n',
    'data: {"error":{"code":"overloaded_error","message":"Too busy"}}\n\n',
  ])('throws an ApiError on %j', async (event) => {
    const { stream } = await open(text(200, event, SSE))
    await expect(collect(stream)).rejects.toMatchObject({
      name: 'ApiError',
      code: 'overloaded_error',
      message: 'Too busy',
    })
  })
})

it('throws on response.failed', async () => {
  const event = { type: 'response.failed', response: { error: { code: 'server_error', message: 'It broke' } } }
  const { client } = await connect('btelo', text(200, `data: ${JSON.stringify(event)}\n\n`, SSE))
  const stream = client.createResponse(example('btelo', 'createResponse').params)
  await expect(collect(stream)).rejects.toMatchObject({ code: 'server_error', message: 'It broke' })
})

it('gives plain JSON without stream: true', async () => {
  const { client } = await connect('btelo', chat.respond)
  expect(await client.createChatCompletion(chat.params)).toEqual(chat.reply)
})

it.each<[string, Respond, string]>([
  ['a refusal', json(402, { error: 'No credits' }), 'ApiError'],
  ['JSON in place of a stream', chat.respond, 'ContractError'],
  ['an event that is not JSON', text(200, 'data: <html>\n\n', SSE), 'ContractError'],
  ['an event without end', text(200, `data: ${'x'.repeat(17 * 2 ** 20)}`, SSE), 'ContractError'],
  [
    'a reset',
    (_, response) => response.writeHead(200, SSE).write(firstBlock, () => response.destroy()),
    'ConnectionError',
  ],
])('answers %s with our own error', async (_, respond, name) => {
  const { client } = await connect('btelo', respond)
  await expect(collect(client.createChatCompletion(streamed))).rejects.toMatchObject({ name })
})

describe('a stalled stream', () => {
  it('is cancelled when the loop is left', async () => {
    const { client, untilClosed } = await connectStalled()
    for await (const chunk of client.createChatCompletion(streamed)) if (chunk) break
    await expect(untilClosed()).resolves.toBeUndefined()
  })

  it('ends quietly on cancel()', async () => {
    const { client, untilClosed } = await connectStalled()
    const stream = await client.createChatCompletion(streamed)
    const seen = []
    for await (const chunk of stream) if (seen.push(chunk)) setTimeout(() => stream.cancel())
    expect(seen).toHaveLength(1)
    await untilClosed()
    expect(() => stream[Symbol.asyncIterator]()).toThrow(/only once/)
  })

  it('is closed by an abort even while nobody reads it', async () => {
    const { client, untilClosed } = await connectStalled()
    const controller = new AbortController()
    const stream = await client.createChatCompletion(streamed, { signal: controller.signal })
    controller.abort()
    await untilClosed()
    await expect(collect(stream)).rejects.toThrow(btelo.AbortError)
  })

  it('times out on its silence', async () => {
    const { client, untilClosed } = await connectStalled()
    const stream = client.createChatCompletion(streamed, { timeoutMs: 1000 })
    await expect(collect(stream)).rejects.toMatchObject({
      name: 'TimeoutError',
      message: expect.stringContaining('silent'),
    })
    await untilClosed()
  })
})

it('outlasts the timeout for as long as the server sends anything', async () => {
  const { client } = await connect('btelo', async (_, response) => {
    response.writeHead(200, SSE)
    for (let beat = 0; beat < 30; beat++) {
      response.write(': alive\n\n')
      await new Promise((resolve) => setTimeout(resolve, 50))
    }
    response.end(chat.events)
  })
  expect(await collect(client.createChatCompletion(streamed, { timeoutMs: 1000 }))).toEqual(dataOf(chat.events))
})

// A socket joins small writes, so a stub is the only way to decide where the chunks part.
it('yields the same events wherever the bytes are cut, with any line ending', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.string({ unit: 'grapheme' }), { maxLength: 5 }),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
    async (texts, newline, sizes) => {
      const events = texts.map((content) => ({ content }))
      const lines = [...events.map((event) => JSON.stringify(event)), '[DONE]'].flatMap((data) => [`data: ${data}`, ''])
      const bytes = Buffer.from([...lines, ''].join(newline))
      const chunks: Uint8Array[] = []
      for (let at = 0; at < bytes.length; at += chunks.at(-1)!.length) {
        chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]!))
      }
      const fetch = async () => new Response(ReadableStream.from(chunks), { headers: SSE })
      const client = btelo.createClient({ userToken: KEY, fetch, validate: 'off' })
      expect(await collect(client.createChatCompletion(streamed))).toEqual(events)
    },
  )
  await fc.assert(property, { seed: SEED, numRuns: 200 })
})

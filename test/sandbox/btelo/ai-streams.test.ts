import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { setImmediate as nextTurn } from 'node:timers/promises'
import Anthropic from '@anthropic-ai/sdk'
import OpenAI from 'openai'
import { afterAll, describe, expect, test } from 'vitest'
import { startSandbox } from '../../../src/sandbox/index.js'
import { createClient } from '../../../src/services/btelo/index.js'
import { messages, model } from './sdks.js'

const sandbox = await startSandbox('btelo')
afterAll(() => sandbox.close())
const { baseUrl, credentials, control } = sandbox
const request = { model, messages, max_tokens: 100, stream: true } as const

/** An abort must still arrive once nothing but the stream refers to its request. */
async function collectGarbage() {
  await nextTurn()
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
}

/** What came before a stream failed, and the failure. */
async function readUntilError(opening: PromiseLike<AsyncIterable<unknown>>) {
  const events = []
  try {
    for await (const event of await opening) events.push(event)
  } catch (error) {
    return { count: events.length, error }
  }
  throw new Error('The stream did not fail.')
}

describe.each([
  ['over the socket', fetch],
  ['in process', sandbox.fetch],
])('%s', (_way, fetch) => {
  const client = createClient({ baseUrl, ...credentials, fetch })
  const open = (signal?: AbortSignal) =>
    fetch(`${baseUrl}/v1/chat/completions`, {
      method: 'POST',
      headers: { authorization: `Bearer ${credentials.userToken}`, 'content-type': 'application/json' },
      body: JSON.stringify(request),
      signal,
    })

  test('the first chunk arrives while the rest is held back, and an abort ends the wait', async () => {
    await control.queueAiReply({ text: 'Slowly', chunkDelayMs: 600_000 })
    const abort = new AbortController()
    const reader = (await open(abort.signal)).body!.pipeThrough(new TextDecoderStream()).getReader()
    expect((await reader.read()).value).toMatch(/^data: [^\n]+"role":"assistant"[^\n]+\n\n$/)
    const waiting = reader.read()
    await collectGarbage()
    abort.abort(new Error('Enough.'))
    await expect(waiting).rejects.toThrow('Enough.')
  })

  test('a paced stream comes to its end', async () => {
    await control.queueAiReply({ text: 'Hi', chunkDelayMs: 1 })
    const response = await open()
    expect(response.headers.has('content-length')).toBe(false)
    expect((await response.text()).split('\n\n').slice(3)).toEqual([
      expect.stringContaining('"stop"'),
      'data: [DONE]',
      '',
    ])
  })

  test.each([
    [0, 0],
    [2, 2],
    [1000, 6],
  ])('a stream that is cut after %i chunks delivers %i, and then breaks', async (cutAfterChunks, count) => {
    await control.queueAiReply({ text: 'Hi', cutAfterChunks })
    expect(await readUntilError(client.createMessage({ body: request }))).toMatchObject({
      count,
      error: { name: 'ConnectionError' },
    })
  })
})

test('closing a sandbox ends its streams in process', async () => {
  const own = await startSandbox('btelo')
  await own.control.queueAiReply({ chunkDelayMs: 600_000 })
  const stream = await createClient({ baseUrl: own.baseUrl, ...own.credentials, fetch: own.fetch }).createResponse({
    body: { input: 'Hi' },
  })
  const outcome = readUntilError(Promise.resolve(stream))
  await own.close()
  expect((await outcome).error).toBeInstanceOf(Error)
})

test('an error event makes each package throw its own error, in each format', async () => {
  const common = { maxRetries: 0, defaultHeaders: { 'Btelo-Product': credentials.product } }
  const openai = new OpenAI({ ...common, baseURL: `${baseUrl}/v1`, apiKey: credentials.userToken })
  const anthropic = new Anthropic({ ...common, baseURL: baseUrl, apiKey: null, authToken: credentials.userToken })
  for (const [open, kind] of [
    [() => openai.chat.completions.create(request), OpenAI.APIError],
    [() => openai.responses.create({ model, input: 'Hi', stream: true }), OpenAI.APIError],
    [() => anthropic.messages.create(request), Anthropic.APIError],
  ] as const) {
    await control.queueAiReply({ errorAfterChunks: 3 })
    const { count, error } = await readUntilError(open())
    expect(error).toBeInstanceOf(kind)
    expect([count, error.message]).toEqual([3, expect.stringContaining('as queueAiReply asked')])
  }
})

test('our client throws on each error event, and a call that is not streamed gets none', async () => {
  const client = createClient({ baseUrl, ...credentials })
  for (let count = 0; count < 4; count++) await control.queueAiReply({ text: 'Hi', errorAfterChunks: 1 })
  for (const opening of [
    () => client.createChatCompletion({ body: request }),
    () => client.createMessage({ body: request }),
    () => client.createResponse({ body: { input: 'Hi' } }),
  ]) {
    expect(await readUntilError(opening())).toMatchObject({ count: 1, error: { name: 'ApiError' } })
  }
  expect((await client.createChatCompletion({ body: { messages } })).choices).toMatchObject([
    { message: { content: 'Hi' } },
  ])
})

import { expect, it } from 'vitest'
import { collect, example, stubbed } from './support.js'

const off = { validate: 'off' }
const streamed = { body: { messages: [], stream: true as const } }
const tooLarge = (bytes: number) => ({
  name: 'ContractError',
  message: expect.stringContaining(`at most ${bytes} bytes (the maxReplyBytes option)`),
})

function endless(text: string, type = 'application/json', status = 200) {
  const chunk = Buffer.from(text)
  const source = { pulled: 0, cancelled: false }
  const body = () =>
    new ReadableStream({
      pull(controller) {
        source.pulled += chunk.length
        controller.enqueue(chunk)
      },
      cancel: () => void (source.cancelled = true),
    })
  return { source, respond: () => new Response(body(), { status, headers: { 'content-type': type } }) }
}

it('stops an endless reply at 64 MiB, and does not ask again', async () => {
  const { source, respond } = endless(' '.repeat(2 ** 20))
  const { client, sent } = stubbed('mintbot', respond, off)
  await expect(client.getPartner()).rejects.toMatchObject(tooLarge(64 * 2 ** 20))
  expect([sent.length, source.cancelled]).toEqual([1, true])
})

it('holds a file, a raw reply, a raw failure and a reply in the place of a stream to the limit', async () => {
  const small = { ...off, maxReplyBytes: 100 }
  const { client } = stubbed('btelo', endless('x', 'audio/mpeg').respond, small)
  for (const call of [
    () => client.createSpeech(example('btelo', 'createSpeech').params),
    () => client.createChatCompletion(streamed),
    () => stubbed('mintbot', endless('x').respond, small).client.raw.GET('/partner'),
    () => stubbed('mintbot', endless('x', 'text/html', 500).respond, small).client.raw.GET('/partner'),
  ]) {
    await expect(call()).rejects.toMatchObject(tooLarge(100))
  }
})

it("takes a reply of exactly the limit, and a call's limit over the client's", async () => {
  const { client } = stubbed('mintbot', { a: 1 }, { ...off, maxReplyBytes: 6 })
  await expect(client.getPartner()).rejects.toMatchObject(tooLarge(6))
  expect(await client.getPartner({}, { maxReplyBytes: 7 })).toEqual({ a: 1 })
  expect(await client.getPartner({}, { maxReplyBytes: Infinity })).toEqual({ a: 1 })
})

it('stops an event of endless short lines while they are still few', async () => {
  const { source, respond } = endless('data\n'.repeat(10_000), 'text/event-stream')
  const stream = stubbed('btelo', respond).client.createChatCompletion(streamed)
  await expect(collect(stream)).rejects.toMatchObject(tooLarge(16 * 2 ** 20))
  expect(source.pulled / 'data\n'.length).toBeLessThan(1_000_000)
})

it('limits each event of a stream, and not their sum', async () => {
  const { client } = stubbed('btelo', endless('data: {"a":1}\n\n', 'text/event-stream').respond, off)
  let seen = 0
  for await (const chunk of client.createChatCompletion(streamed, { maxReplyBytes: 100 }))
    if (chunk && ++seen === 50) break
  expect(seen).toBe(50)
  await expect(collect(client.createChatCompletion(streamed, { maxReplyBytes: 5 }))).rejects.toMatchObject(tooLarge(5))
})

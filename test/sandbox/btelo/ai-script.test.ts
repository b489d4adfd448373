import { betaTool } from '@anthropic-ai/sdk/helpers/beta/json-schema'
import { expect, test } from 'vitest'
import * as least from '../../types/ai-replies.js'
import { messages, model, setUpSdks } from './sdks.js'
import { collect, refusal, setUp, USER_ID } from './support.js'

const parameters = { type: 'object', properties: { peak: { type: 'string' } }, required: ['peak'] } as const
const [name, description] = ['height', 'Gives the height of a peak.']
const heightOf = ({ peak }: { peak: string }) => `${peak} is ${peak.length} km high`
const asking = {
  thinking: 'Two peaks, so two calls.',
  text: 'Looking them up 🏔️',
  toolCalls: ['Eiger', 'Mönch'].map((peak) => ({ name, arguments: { peak } })),
}
const results = ['Eiger is 5 km high', 'Mönch is 5 km high']

async function setUpLoop(auth?: string) {
  const context = await setUpSdks(auth)
  await context.control.queueAiReply(asking)
  await context.control.queueAiReply({ text: 'Equally high.' })
  return context
}

test.each([true, false])('the openai package runs a scripted tool loop to its end, with stream: %s', async (stream) => {
  const { openai, client } = await setUpLoop()
  const tools = [
    { type: 'function', function: { name, description, parameters, function: heightOf, parse: JSON.parse } },
  ]
  const runner = openai.chat.completions.runTools({ model, messages, tools, stream })
  expect(await runner.finalContent()).toBe('Equally high.')
  expect(runner.messages.map(({ content }) => content)).toEqual([
    messages[0].content,
    asking.text,
    ...results,
    'Equally high.',
  ])
  expect((await client.listAiUsage()).usage).toMatchObject([{ output_tokens: 4 }, { output_tokens: 19 }])
})

test.each([true, false])(
  'the Anthropic package runs a scripted tool loop to its end, with stream: %s',
  async (stream) => {
    const { anthropic } = await setUpLoop('a signature')
    const tools = [betaTool({ name, description, inputSchema: parameters, run: heightOf })]
    const runner = anthropic.beta.messages.toolRunner({ model, messages, max_tokens: 100, tools, stream })
    expect(await runner.runUntilDone()).toMatchObject({ stop_reason: 'end_turn', content: [{ text: 'Equally high.' }] })
    expect(runner.params.messages.slice(1, 3)).toMatchObject([
      { content: [{ thinking: asking.thinking }, { text: asking.text }, { input: { peak: 'Eiger' } }, { name }] },
      { content: results.map((content) => ({ type: 'tool_result', content })) },
    ])
  },
)

test('a tool loop runs over streamed responses, whose deltas add up to their items', async () => {
  const { openai } = await setUpLoop()
  const tools = [{ type: 'function' as const, name, parameters, strict: false }]
  const first = openai.responses.stream({ model, input: messages, tools })
  const deltas: string[] = []
  for await (const { output_index: at, delta } of first) if (delta) deltas[at] = (deltas[at] ?? '') + delta
  expect(deltas).toEqual([asking.thinking, asking.text, '{"peak":"Eiger"}', '{"peak":"Mönch"}'])

  const { output } = await first.finalResponse()
  expect(output).toMatchObject([
    { summary: [{ text: deltas[0] }] },
    { content: [{ text: deltas[1] }] },
    { name },
    { name },
  ])
  const answers = output.slice(2).map((call) => ({
    type: 'function_call_output',
    call_id: call.call_id,
    output: heightOf(JSON.parse(call.arguments)),
  }))
  const second = openai.responses.stream({ model, input: [...messages, ...output, ...answers], tools })
  expect((await second.finalResponse()).output_text).toBe('Equally high.')
})

/** Matches whatever has these fields, with values of the same kinds. */
function shapeOf(value: unknown): unknown {
  if (value === null) return null
  if (Array.isArray(value)) return value.map(shapeOf)
  if (typeof value !== 'object') return expect.any(value!.constructor)
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, shapeOf(each)]))
}

test("replies have the fields that the official packages' types require", async () => {
  const { client, control } = await setUp()
  for (let count = 0; count < 4; count++) await control.queueAiReply({ ...asking, toolCalls: [{ name }] })
  expect(await client.createChatCompletion({ body: { messages } })).toMatchObject(shapeOf(least.chatCompletion))
  const body = { model, messages, max_tokens: 100 }
  expect(await client.createMessage({ body })).toMatchObject(shapeOf(least.message))

  const events = [
    ...(await collect(await client.createMessage({ body: { ...body, stream: true } }))),
    ...(await collect(await client.createResponse({ body: { input: 'Hi' } }))),
  ]
  for (const event of [least.messageDelta, ...least.responseEvents]) {
    expect(events.find(({ type }) => type === event.type)).toMatchObject(shapeOf(event))
  }
})

test('a chat completion carries thinking, and arguments that are not JSON, plain and streamed', async () => {
  const { client, control } = await setUp()
  const called = { name, arguments: '{"peak":' }
  for (let count = 0; count < 2; count++) await control.queueAiReply({ thinking: 'Hm, hm.', toolCalls: [called] })
  expect((await client.createChatCompletion({ body: { messages } })).choices).toMatchObject([
    { message: { content: null, reasoning_content: 'Hm, hm.', tool_calls: [{ function: called }] } },
  ])
  const chunks = await collect(await client.createChatCompletion({ body: { messages, stream: true } }))
  const deltas = chunks.map(({ choices }) => choices[0].delta)
  expect(deltas.map((delta) => delta.reasoning_content).join('')).toBe('Hm, hm.')
  expect(deltas.map((delta) => delta.tool_calls?.[0].function?.arguments).join('')).toBe(called.arguments)
})

test('each reply is used once, whatever tool_choice says, and a refused call uses none', async () => {
  const { client, clientWith, control } = await setUp()
  const tools = [{ type: 'function', function: { name } }]
  const ask = async (by = client, fields = {}) =>
    (await by.createChatCompletion({ body: { messages, tools, tool_choice: 'required', ...fields } })).choices[0]
  for (const text of ['a', 'b']) await control.queueAiReply({ text })

  expect(await refusal(ask(clientWith({ userToken: 'forged' })))).toBe(401)
  expect(await refusal(ask(client, { model: 'unlisted' }))).toBe(400)
  await control.useUpAllowance()
  await control.setWallet(USER_ID, 0)
  expect(await refusal(ask())).toBe(402)
  await control.setWallet(USER_ID, 3)
  const choices = await Promise.all([ask(), ask(), ask()])
  expect(choices.map(({ message }) => message.content).sort()).toEqual(['a', 'b', null])
})

test('the token limit cuts a scripted reply too, never through a character or a call', async () => {
  const { client, control } = await setUp()
  await control.queueAiReply({ text: 'abc🏔' })
  await control.queueAiReply({ text: 'abc', toolCalls: asking.toolCalls })
  for (let count = 0; count < 2; count++) {
    const message = await client.createMessage({ body: { model, messages, max_tokens: 1 } })
    expect(message).toMatchObject({ content: [{ text: 'abc' }], stop_reason: 'max_tokens' })
  }
})

test.each([
  [{ txt: 'Hi' }, 'at txt'],
  [{ toolCalls: [{ name, arguments: [] }] }, 'at toolCalls.0.arguments'],
  [{ toolCalls: [{ name, arguments: { size: 1n } }] }, 'cannot be written as JSON'],
  [{ chunkDelayMs: -1 }, 'at chunkDelayMs'],
  [{ cutAfterChunks: 1, errorAfterChunks: 2 }, 'not both'],
])('the reply %o cannot be queued', async (reply, message) => {
  await expect((await setUp()).control.queueAiReply(reply)).rejects.toThrow(message)
})

import { describe, expect, test } from 'vitest'
import { messages, model, setUpSdks } from './sdks.js'
import { collect, refusal, setUp, USER_ID } from './support.js'

const REPLY = 'Placeholder reply from the api-quartet sandbox. No model was run.'
const schema = {
  type: 'object' as const,
  required: ['place', 'days', 'units'],
  properties: { place: { type: 'string' }, days: { type: 'integer' }, units: { enum: ['km'] }, note: {} },
}
const filled = { place: 'placeholder', days: 0, units: 'km' }

describe.each(['a signature', 'the user token'])('with %s', (auth) => {
  test('the openai package completes plain and streamed calls', async () => {
    const { openai } = await setUpSdks(auth)
    const plain = await openai.chat.completions.create({ model, messages })
    const stream = openai.chat.completions.stream({ model, messages, stream_options: { include_usage: true } })
    const expected = { choices: [{ message: { content: REPLY }, finish_reason: 'stop' }], usage: plain.usage }
    expect([plain, await stream.finalChatCompletion()]).toMatchObject([expected, expected])

    let text = ''
    const response = openai.responses.stream({ model, input: 'Hello' })
    response.on('response.output_text.delta', ({ snapshot }) => (text = snapshot))
    expect(await response.finalResponse()).toMatchObject({
      status: 'completed',
      output: [{ content: [{ text: REPLY }] }],
    })
    expect(text).toBe(REPLY)
  })

  test('the Anthropic package completes plain and streamed calls', async () => {
    const { anthropic } = await setUpSdks(auth)
    const request = { model, messages, max_tokens: 100 }
    const plain = await anthropic.messages.create(request)
    const expected = { content: [{ type: 'text', text: REPLY }], stop_reason: 'end_turn', usage: plain.usage }
    expect([plain, await anthropic.messages.stream(request).finalMessage()]).toMatchObject([expected, expected])
  })
})

test('a forced tool is called with its required arguments, in all three formats', async () => {
  const { openai, anthropic } = await setUpSdks('the user token')
  const [name, json] = ['plan', JSON.stringify(filled)]
  const chat = openai.chat.completions.stream({
    model,
    messages,
    tools: ['other', name].map((each) => ({ type: 'function', function: { name: each, parameters: schema } })),
    tool_choice: { type: 'function', function: { name } },
  })
  expect((await chat.finalChatCompletion()).choices).toMatchObject([
    { finish_reason: 'tool_calls', message: { tool_calls: [{ function: { name, arguments: json } }] } },
  ])

  const tools = [{ type: 'function' as const, name, parameters: schema, strict: false }]
  const response = openai.responses.stream({ model, input: 'Hello', tools, tool_choice: 'required' })
  expect((await response.finalResponse()).output).toMatchObject([{ type: 'function_call', name, arguments: json }])

  const forced = { tools: [{ name, input_schema: schema }], tool_choice: { type: 'any' as const } }
  const message = await anthropic.messages.stream({ model, messages, max_tokens: 100, ...forced }).finalMessage()
  expect(message).toMatchObject({ stop_reason: 'tool_use', content: [{ type: 'tool_use', name, input: filled }] })
})

test('each package reads a refusal as its own kind of error', async () => {
  const { openai, anthropic, control } = await setUpSdks('the user token')
  await control.setSubscription(USER_ID, null)
  await control.setWallet(USER_ID, 0)
  const long = { model, max_tokens: 1, messages: [{ role: 'user' as const, content: 'x'.repeat(2_000_000) }] }
  await expect(openai.chat.completions.create(long)).rejects.toMatchObject({ status: 402, type: 'insufficient_quota' })
  await expect(anthropic.messages.create(long)).rejects.toMatchObject({ error: { error: { type: 'billing_error' } } })
})

test('a token limit or a stop sequence cuts the reply short', async () => {
  const { client } = await setUp()
  const chat = async (fields: object) => (await client.createChatCompletion({ body: { messages, ...fields } })).choices
  expect(await chat({ max_tokens: 2 })).toMatchObject([{ message: { content: 'Placehol' }, finish_reason: 'length' }])
  expect(await chat({ stop: ['', 'from', ' reply'] })).toMatchObject([{ message: { content: 'Placeholder' } }])

  const message = (fields: object) => client.createMessage({ body: { model, messages, max_tokens: 1e300, ...fields } })
  expect(await message({ max_tokens: 0 })).toMatchObject({ content: [], stop_reason: 'max_tokens' })
  expect(await message({ stop_sequences: ['.'] })).toMatchObject({ stop_reason: 'stop_sequence', stop_sequence: '.' })

  const events = await collect(
    await client.createResponse({ body: { input: [], max_output_tokens: 1, stream: false } }),
  )
  expect(events.at(-1)).toMatchObject({ type: 'response.incomplete', response: { usage: { output_tokens: 1 } } })
})

test('a chat completion gives as many choices as asked for, as JSON if asked to', async () => {
  const { client } = await setUp()
  const response_format = { type: 'json_schema', json_schema: { name: 'plan', schema } }
  const { choices } = await client.createChatCompletion({ body: { messages, n: 2, response_format } })
  expect(choices.map(({ message }) => JSON.parse(message.content!))).toEqual([filled, filled])
})

test.each([{ n: 1e15 }, { max_tokens: -1 }, { model: 'constructor' }, { tool_choice: 'required' as const }])(
  'a chat completion with %o is refused and costs nothing',
  async (fields) => {
    const { client } = await setUp()
    expect(await refusal(client.createChatCompletion({ body: { messages, ...fields } }))).toBe(400)
    expect((await client.listAiUsage()).usage).toEqual([])
  },
)

import { afterAll, expect, test } from 'vitest'
import { startSandbox } from '../../../src/sandbox/index.js'

const sandbox = await startSandbox('btelo')
afterAll(() => sandbox.close())

const [name, schema] = ['height', { type: 'object' }]
const question = { role: 'user', content: 'How high?' }
const FORMATS = {
  'chat/completions': {
    tool: { type: 'function', function: { name, parameters: schema } },
    choice: { type: 'function', function: { name } },
    call: (id: string) => ({
      role: 'assistant',
      content: '',
      tool_calls: [{ id, type: 'function', function: { name, arguments: '{}' } }],
    }),
    result: (id: string) => ({ role: 'tool', tool_call_id: id, content: '4 km' }),
  },
  responses: {
    tool: { type: 'function', name, parameters: schema },
    choice: { type: 'function', name },
    call: (id: string) => ({ type: 'function_call', call_id: id, name, arguments: '{}' }),
    result: (id: string) => ({ type: 'function_call_output', call_id: id, output: '4 km' }),
  },
  messages: {
    tool: { name, input_schema: schema },
    choice: { type: 'tool', name },
    call: (id: string) => ({ role: 'assistant', content: [{ type: 'tool_use', id, name, input: {} }] }),
    result: (id: string) => ({ role: 'user', content: [{ type: 'tool_result', tool_use_id: id, content: '4 km' }] }),
  },
}

async function send(route: string, fields: object, turns: object[] = []) {
  const { userToken, product } = sandbox.credentials
  const conversation = { [route === 'responses' ? 'input' : 'messages']: [question, ...turns] }
  const response = await sandbox.fetch(`${sandbox.baseUrl}/v1/${route}`, {
    method: 'POST',
    headers: { authorization: `Bearer ${userToken}`, 'btelo-product': product, 'content-type': 'application/json' },
    body: JSON.stringify({ model: 'MiniMax-M2.7', max_tokens: 100, ...conversation, ...fields }),
  })
  return `${response.status} ${await response.text()}`
}

test.each(Object.entries(FORMATS))(
  "/v1/%s takes its own tools, choices and calls, and no other format's",
  async (route, own) => {
    for (const given of Object.values(FORMATS)) {
      const status = given === own ? /^200/ : /^400/
      expect(await send(route, { tools: [given.tool] })).toMatch(status)
      expect(await send(route, { tools: [own.tool], tool_choice: given.choice })).toMatch(status)
      expect(await send(route, {}, [given.call('a'), given.result('a')])).toMatch(status)
    }
  },
)

test.each(Object.entries(FORMATS))('/v1/%s wants one result for each call', async (route, { call, result }) => {
  expect(await send(route, {}, [result('a')])).toMatch(/^400 .*\[1\] answers no open call/)
  expect(await send(route, {}, [call('a'), result('b')])).toMatch(/^400 .*\[2\] answers no open call/)
  expect(await send(route, {}, [call('a'), result('a'), result('a')])).toMatch(/^400 .*\[3\] answers no open call/)
  expect(await send(route, {}, [call('a'), question])).toMatch(/^400 .*\[1\] has no result/)
})

test("a format's built-in tools pass", async () => {
  expect(await send('messages', { tools: [{ type: 'web_search_20250305', name: 'web_search' }] })).toMatch(/^200/)
  expect(await send('responses', { tools: [{ type: 'web_search' }] })).toMatch(/^200/)
})

import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema'
import { Ajv2020 } from 'ajv/dist/2020.js'
import formats from 'ajv-formats'
import { expect, onTestFinished, test, vi } from 'vitest'
import { placeholderJson } from '../../../src/sandbox/btelo/placeholders/json.js'
import { messages, model, setUpSdks } from './sdks.js'
import { refusal } from './support.js'

// Not the validator that the sandbox uses.
const ajv = formats(new Ajv2020({ strict: false, multipleOfPrecision: 6 }))

const object = (properties: object) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
})
const orNull = (schema: object) => ({ anyOf: [schema, { type: 'null' }] })

const route = {
  ...object({
    stops: { type: 'array', minItems: 2, items: { $ref: '#/$defs/Stop' } },
    guide: orNull({ type: 'string', format: 'email' }),
  }),
  $defs: { Stop: object({ metres: { type: 'integer', minimum: 4000 } }) },
}

test('both packages parse a structured reply that meets the schema, in all three formats', async () => {
  const { openai, anthropic } = await setUpSdks()
  const named = { name: 'route', strict: true, schema: route }
  const chat = { model, messages, response_format: { type: 'json_schema', json_schema: named } } as const
  const response = openai.responses.stream({
    model,
    input: 'Plan',
    text: { format: { type: 'json_schema', ...named } },
  })
  const format = jsonSchemaOutputFormat(route, { transform: false })
  const message = { model, messages, max_tokens: 100, output_config: { format } }
  const parsed = [
    JSON.parse((await response.finalResponse()).output_text),
    (await openai.chat.completions.parse(chat)).choices[0].message.parsed,
    JSON.parse((await openai.chat.completions.stream(chat).finalContent())!),
    (await anthropic.messages.parse(message)).parsed_output,
    (await anthropic.messages.stream(message).finalMessage()).parsed_output,
  ]
  expect(parsed.map((each) => ajv.validate(route, each))).toEqual([true, true, true, true, true])
  expect(parsed[0].stops).toEqual([{ metres: 4000 }, { metres: 4000 }])
})

test.each([
  ['bounds far from zero', { type: 'number', exclusiveMaximum: -1e6 }],
  ['a narrow range', { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.001 }],
  ['a step', { type: 'number', minimum: 0.065, maximum: 0.075, multipleOf: 0.01 }],
  ['unique items', { type: 'array', minItems: 5, uniqueItems: true, items: { type: 'string' } }],
  ['items of any kind', { type: 'array', minItems: 3 }],
  ['a tuple', { type: 'array', prefixItems: [{ type: 'string', maxLength: 2 }, { type: 'boolean' }], minItems: 2 }],
  ['a pattern and formats', object({ a: { type: 'string', pattern: '^[A-Z]{3}-\\d+$' }, b: { format: 'date-time' } })],
  [
    'members that overlap',
    {
      oneOf: [
        { type: 'integer', minimum: 0 },
        { type: 'integer', maximum: 500 },
      ],
    },
  ],
  [
    'an intersection',
    {
      allOf: [
        { type: 'integer', minimum: 7 },
        { maximum: 9, multipleOf: 2 },
      ],
    },
  ],
  [
    'a tree',
    object({ left: orNull({ $ref: '#' }), right: orNull({ $ref: '#' }), all: { type: 'array', items: { $ref: '#' } } }),
  ],
  ['twenty levels', Array.from({ length: 20 }).reduce((inner) => object({ inner }), { type: 'integer', minimum: 1 })],
  ['fields named like keywords', object({ minimum: { type: 'string' }, items: { const: { minimum: 1 } }, id: {} })],
])('placeholder JSON meets a schema with %s', (_name, value) => {
  const schema = object({ value })
  const json = placeholderJson(schema)
  expect(ajv.validate(schema, JSON.parse(json)), json).toBe(true)
  expect(placeholderJson(schema)).toBe(json)
})

test('a schema that cannot be met, or lies elsewhere, is refused for nothing, and nothing is fetched', async () => {
  const { client, control, sandbox } = await setUpSdks()
  const fetches = vi.spyOn(globalThis, 'fetch')
  onTestFinished(() => fetches.mockRestore())
  const ask = (value: object) =>
    client.createChatCompletion({
      body: {
        messages,
        response_format: { type: 'json_schema', json_schema: { name: 'x', schema: object({ value }) } },
      },
    })
  const remote = { $ref: `${sandbox.baseUrl}/schema.json` }
  await expect(ask(remote)).rejects.toMatchObject({ status: 400, message: expect.stringContaining(remote.$ref) })
  expect(fetches).toHaveBeenCalledOnce()
  await expect(ask({ type: 'integer', minimum: 2, maximum: 1 })).rejects.toThrow(/queueAiReply\. At #\/value/)
  expect(await refusal(ask({ type: 'string', pattern: '(' }))).toBe(400)
  expect((await client.listAiUsage()).usage).toEqual([])

  await control.queueAiReply({ text: '{"value":1}' })
  expect((await ask(remote)).choices).toMatchObject([{ message: { content: '{"value":1}' } }])
})

import { expect, test } from 'vitest'
import { parseOverlay } from '../../../src/overlay/apply.js'
import { repair } from '../../../src/overlay/index.js'
import { compileAtRunTime } from '../../../src/overlay/validators.js'
import { toContract } from '../../../src/spec/contract.js'
import { loadSpec } from '../../../src/spec/load.js'
import { withPartsMoved } from '../../../src/spec/moved.js'

const { document: original } = loadSpec('mintbot')
const json = (schema) => ({ 'application/json': { schema } })
const OPERATION = {
  operationId: 'findQuotas',
  security: original.security,
  parameters: [
    { name: 'region', in: 'path', required: true, schema: { type: 'string' } },
    { name: 'page', in: 'query', schema: { type: 'integer' } },
  ],
  requestBody: { content: json({ type: 'object' }) },
  responses: {
    200: {
      headers: { etag: { schema: { type: 'string' } } },
      content: json({ properties: { all: { type: 'array' } } }),
    },
    default: { description: 'A refusal.' },
  },
  'x-paging': { style: 'page', parameter: 'page', items: '/all' },
}

function withOperation(post, path = '/quotas/{region}') {
  const overlay = { overlay: '1.1.0', actions: [{ target: '$.paths', update: { [path]: { post } } }] }
  return repair(original, [parseOverlay('added.json', JSON.stringify(overlay, null, 1))])
}

/** The value with each of its parts in turn replaced. */
function* withEachPart(value, replacement) {
  yield replacement
  if (typeof value !== 'object') return
  for (const key of Object.keys(value))
    for (const part of withEachPart(value[key], replacement))
      yield Object.assign(structuredClone(value), { [key]: part })
}

test('an added write is taken to cost money, and its shapes for guesses', () => {
  const { post } = withOperation(OPERATION).paths['/quotas/{region}']
  expect([post['x-effect'], post.requestBody['x-evidence'], post.responses[200]['x-evidence']]).toEqual([
    'spend',
    'inferred',
    'inferred',
  ])
})

test.each([
  [{ operationId: 'getPartner' }, 'The operationId getPartner is taken.'],
  [{ operationId: 'toString' }, 'The operationId toString is taken.'],
  [{ operationId: 'a-b' }, 'post.operationId must be a name of letters, digits and underscores.'],
  [{ 'x-effect': 'free' }, 'post.x-effect must be one of read, write, spend, destroy.'],
  [{ responses: { ok: {} } }, 'post.responses.ok must be a status, such as 200 or 4XX.'],
  [{ responses: { 404: {} } }, 'findQuotas lacks a response for a success.'],
  [{ parameters: OPERATION.parameters.slice(1) }, 'findQuotas lacks its path parameter region.'],
  [{ parameters: OPERATION.parameters.slice(0, 1) }, 'lacks the parameter page, which its x-paging names.'],
  [{ security: [{ cookie: [] }] }, 'lacks its security scheme: the spec has no cookie.'],
])('%j is refused', (change, message) => {
  expect(() => withOperation({ ...OPERATION, ...change })).toThrow(message)
})

test('a path that could break out of generated code is refused', () => {
  expect(() => withOperation(OPERATION, "/a'b")).toThrow('must be a name without quotes')
})

test.each([[null], [7], [['text']]])('%j anywhere is refused with a line, or works', { timeout: 60_000 }, (wrong) => {
  const errors = [...withEachPart(OPERATION, wrong)].flatMap((operation) => {
    try {
      const document = withPartsMoved(withOperation(operation))
      toContract('mintbot', document)
      compileAtRunTime(document)
      return []
    } catch (error) {
      return error.message
    }
  })
  expect(errors.length).toBeGreaterThan(20)
  expect(errors.filter((message) => !/^added\.json:\d+: /.test(message))).toEqual([])
})

import { METHODS } from '../spec/openapi.js'

// The parts of a spec that the tools read without looking first, as a JSON Schema. A `description` is the error's text.

type Shape = Record<string, unknown>

const object = (properties: Record<string, Shape>, ...required: string[]): Shape => ({
  type: 'object',
  properties,
  required,
})
const listOf = (items: Shape): Shape => ({ type: 'array', items })
const mapOf = (key: Shape, value: Shape): Shape => ({ type: 'object', propertyNames: key, additionalProperties: value })
const matching = (pattern: string, description: string): Shape => ({ type: 'string', pattern, description })
const oneOf = (...values: string[]): Shape => ({ enum: values, description: `must be one of ${values.join(', ')}` })
const orReference = (shape: Shape): Shape => ({ if: object({ $ref: TEXT }, '$ref'), else: shape })

const TEXT = { type: 'string' }
const FLAG = { type: 'boolean' }
const COUNT = { type: 'number', exclusiveMinimum: 0 }
const SCHEMA = { type: 'object' }
const POINTER = matching('^(/|$)', 'must be a JSON pointer, such as /items')
// These two end up in generated code: as a name, and between quotes.
const IDENTIFIER = matching('^[A-Za-z_]\\w*$', 'must be a name of letters, digits and underscores')
const NAME = matching('^[^\'"`\\\\\\p{C}]+$', 'must be a name without quotes, backslashes and control characters')

const SECURITY = listOf(mapOf(NAME, listOf(TEXT)))
const SERVERS = { ...listOf(object({ url: { type: 'string', format: 'uri' } }, 'url')), minItems: 1 }
const RATE_LIMIT = object({ requests: COUNT, seconds: COUNT }, 'requests', 'seconds')
const CONTENT = mapOf(NAME, object({ schema: SCHEMA }))
const EVIDENCE = oneOf('documented', 'protocol', 'inferred')

const PARAMETER = orReference(
  object(
    { name: NAME, in: oneOf('path', 'query', 'header'), schema: SCHEMA, required: FLAG, description: TEXT },
    'name',
    'in',
    'schema',
  ),
)
const BODY = orReference(object({ content: CONTENT, required: FLAG, 'x-evidence': EVIDENCE }, 'content'))
const RESPONSE = orReference(
  object({
    description: TEXT,
    content: CONTENT,
    headers: mapOf(NAME, orReference(object({ schema: SCHEMA }, 'schema'))),
    links: mapOf(NAME, orReference(object({ operationId: IDENTIFIER }, 'operationId'))),
    'x-evidence': EVIDENCE,
    'x-error-codes': listOf(TEXT),
  }),
)
const PAGING = object(
  {
    style: oneOf('cursor', 'offset', 'page'),
    parameter: NAME,
    sizeParameter: NAME,
    ...Object.fromEntries(['items', 'next', 'total', 'hasMore', 'itemId'].map((name) => [name, POINTER])),
  },
  'style',
  'parameter',
  'items',
)
const OPERATION = object(
  {
    operationId: IDENTIFIER,
    summary: TEXT,
    description: TEXT,
    tags: listOf(TEXT),
    servers: SERVERS,
    security: SECURITY,
    parameters: listOf(PARAMETER),
    requestBody: BODY,
    responses: mapOf(matching('^([1-5](\\d\\d|XX)|default)$', 'must be a status, such as 200 or 4XX'), RESPONSE),
    'x-effect': oneOf('read', 'write', 'spend', 'destroy'),
    'x-idempotency': object({ in: oneOf('header', 'body'), name: NAME }, 'in', 'name'),
    'x-paging': PAGING,
    'x-rate-limit': RATE_LIMIT,
    'x-timeout-seconds': COUNT,
  },
  'operationId',
  'responses',
)
const PATH_ITEM = object({
  parameters: listOf(PARAMETER),
  ...Object.fromEntries(METHODS.map((method) => [method, { $ref: '#/$defs/operation' }])),
})

export const SPEC_SHAPE: Shape = {
  $defs: { operation: OPERATION },
  ...object(
    {
      info: object({}),
      servers: SERVERS,
      security: SECURITY,
      paths: mapOf({ allOf: [matching('^/', 'must start with a slash'), NAME] }, PATH_ITEM),
      webhooks: mapOf(NAME, PATH_ITEM),
      components: object(
        {
          schemas: mapOf(IDENTIFIER, SCHEMA),
          securitySchemes: mapOf(NAME, object({ type: TEXT }, 'type')),
          parameters: mapOf(NAME, PARAMETER),
          requestBodies: mapOf(NAME, BODY),
          responses: mapOf(NAME, RESPONSE),
        },
        'schemas',
        'securitySchemes',
      ),
      'x-rate-limit': RATE_LIMIT,
    },
    'info',
    'servers',
    'paths',
    'components',
  ),
}

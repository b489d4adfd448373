import { identifiersOf } from '../../src/conformance/judge/links.js'
import { parameterOf } from '../../src/conformance/suite/cases/vary.js'
import { parseRequestBody } from '../../src/conformance/suite/requests.js'
import { JSON_TYPE } from '../../src/contract/media-type.js'
import { readParameters } from '../../src/contract/parameters.js'
import type { OpenApiDocument, Schema } from '../../src/spec/openapi.js'
import { flattenSchema } from '../../src/spec/schemas.js'
import { valueAt } from '../../src/util/json.js'
import { type OperationFault, type RecordedOperation } from './fault.js'
import type { ProxiedReply, ProxiedRequest } from './proxy.js'

// The rules are read from the schemas here, and the validators say which one a request breaks. The suite's own cases
// play no part.

interface Rule {
  part: 'parameters' | 'body'
  pointer: string
  keyword: string
  limit: unknown
}

const BOUNDS = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
] as const
const KINDS: Record<string, string> = {
  type: 'wrong type accepted',
  enum: 'value outside an enum accepted',
  pattern: 'malformed value accepted',
  format: 'malformed value accepted',
}
const CRASH: ProxiedReply = { status: 500, headers: { 'content-type': 'text/plain' }, body: Buffer.from('Oops') }

export function inputFaults(seen: RecordedOperation): OperationFault[] {
  const success = seen.successes.find(({ status }) => status < 300)
  const refusal = seen.recorded.find(({ reply }) => reply.status === 400 || reply.status === 422)?.reply
  const rules = rulesOf(seen)
  const plant = (kind: string, rule: Rule, caughtBy: RegExp, reply: ProxiedReply, test = breaks): OperationFault => {
    const answers = (request: ProxiedRequest): Promise<boolean> => test(seen, request, rule)
    return {
      kind,
      place: `${rule.keyword} of ${rule.part}${rule.pointer}`,
      caughtBy,
      mayBeDrift: reply !== CRASH,
      sharedRun: `${seen.operation.id} ${kind}`,
      answers,
      intercept: async (request, forward) => ((await answers(request)) ? reply : forward(request)),
    }
  }

  // A redirect carries refusals as well as successes, so there the host's answer cannot be read.
  const redirects = seen.successes.some(({ status }) => status === 302)
  // With another value here, a write would be aimed at something else.
  const namesTarget = ({ part, pointer }: Rule): boolean =>
    seen.operation.effect !== 'read' &&
    part === 'parameters' &&
    identifiersOf(seen.operation).some(({ name }) => pointer === `/${name}`)
  return rules.flatMap((rule) => {
    const faults = [
      success &&
        !redirects &&
        plant(KINDS[rule.keyword] ?? 'value past a bound accepted', rule, /negative_data_rejection/, success),
      plant('5xx on an invalid input', rule, /not_a_server_error/, CRASH),
      refusal &&
        isPromisedEdge(rule) &&
        !namesTarget(rule) &&
        plant('value on a bound refused', rule, /positive_data_acceptance/, refusal, meets),
    ]
    return faults.filter((each) => !!each)
  })
}

/** "Not empty" promises no particular length, and a lower bound may be of a value that needs others beside it. */
function isPromisedEdge({ keyword, limit }: Rule): boolean {
  return /^(min|max)/.test(keyword) && !(keyword === 'minLength' && limit === 1) && limit !== undefined
}

function rulesOf({ api, source }: RecordedOperation): Rule[] {
  const { document } = api.spec
  const [mediaType, media] = Object.entries(source.body?.content ?? {})[0] ?? []
  const parameters = source.parameters.flatMap(({ name, in: place, schema }) =>
    // An empty value in a path makes another path.
    [...rulesIn(document, schema, 'parameters', `/${name}`, true)].filter(
      ({ keyword }) => place !== 'path' || keyword !== 'minLength',
    ),
  )
  return [...parameters, ...(media?.schema ? rulesIn(document, media.schema, 'body', '', mediaType !== JSON_TYPE) : [])]
}

function* rulesIn(
  document: OpenApiDocument,
  node: Schema,
  part: Rule['part'],
  pointer: string,
  isText: boolean,
): Generator<Rule> {
  const schema = flattenSchema(document, node)
  if (schema.format === 'binary') return
  const canBeMistyped = !isText || !['string', 'object'].some((type) => [schema.type].flat().includes(type))
  if (schema.type && canBeMistyped) yield { part, pointer, keyword: 'type', limit: undefined }
  for (const keyword of ['enum', 'pattern', 'format', ...BOUNDS] as const) {
    const limit = schema['x-conditional']?.includes(schema[keyword]) ? undefined : schema[keyword]
    if (keyword in schema) yield { part, pointer, keyword, limit }
  }
  if (isText && pointer !== '') return
  for (const [key, child] of Object.entries(schema.items ? { 0: schema.items } : (schema.properties ?? {})))
    yield* rulesIn(document, child, part, `${pointer}/${key}`, isText)
}

const parsed = new WeakMap<ProxiedRequest, Promise<Record<Rule['part'], unknown>>>()

async function parse(
  { operation }: RecordedOperation,
  request: ProxiedRequest,
): Promise<Record<Rule['part'], unknown>> {
  const { method, url, headers, body } = request
  const sent = { method, url: url.href, headers, body: body && new Uint8Array(body).buffer }
  return {
    parameters: readParameters(operation, (parameter) => parameterOf(operation, sent, parameter)),
    body: (await parseRequestBody(sent, operation))?.value,
  }
}

async function partOf(seen: RecordedOperation, request: ProxiedRequest, part: Rule['part']): Promise<unknown> {
  const parts = parsed.get(request) ?? parse(seen, request)
  parsed.set(request, parts)
  return (await parts)[part]
}

async function breaks(
  seen: RecordedOperation,
  request: ProxiedRequest,
  { part, pointer, keyword }: Rule,
): Promise<boolean> {
  const validators = seen.api.validators.requests[seen.operation.id]
  const validate = part === 'body' ? Object.values(validators?.body ?? {})[0] : validators?.parameters
  const value = await partOf(seen, request, part)
  if (!validate || value === undefined || validate(value)) return false
  return (validate.errors ?? []).some((error) => error.instancePath === pointer && error.keyword === keyword)
}

async function meets(
  seen: RecordedOperation,
  request: ProxiedRequest,
  { part, pointer, keyword, limit }: Rule,
): Promise<boolean> {
  const value = valueAt(await partOf(seen, request, part), pointer)
  return (/Length|Items/.test(keyword) ? (value as { length?: number } | undefined)?.length : value) === limit
}

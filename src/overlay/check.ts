import { Ajv2020 } from 'ajv/dist/2020.js'
import { JSON_TYPE } from '../contract/media-type.js'
import { parseMove } from '../contract/moves.js'
import { movedBodiesOf } from '../spec/moved.js'
import { METHODS, type OpenApiDocument } from '../spec/openapi.js'
import { listOperations, successesOf } from '../spec/operations.js'
import { schemaAt } from '../spec/own-schemas.js'
import { fromPointer, isRecord, own, toPointer, valueAt } from '../util/json.js'
import { originOf, type Origins } from './apply.js'
import { SpecError } from './source.js'

// Our own specs are linted. A user's overlay is only held to what the tools cannot do without.

const IDENTIFIER = /^[a-z_]\w*$/i
// These names end up in generated code, between quotes.
const PLAIN_TEXT = /^[^'"`\\\p{C}]+$/u
const EFFECTS = ['read', 'write', 'spend', 'destroy']

type Node = Record<string, unknown>
type Complain = (path: readonly string[], message: string) => void

/** Throws a `SpecError` that lists what overlays have broken. It fills in what an added operation may leave out. */
export function checkRepaired(
  document: OpenApiDocument,
  origins: Origins,
  file: string,
  warn: (text: string) => void,
): void {
  const placeOf = (path: readonly string[]): string => {
    const pointer = toPointer(path)
    const below = [...origins].findLast(([each]) => each.startsWith(`${pointer}/`))?.[1]
    return origins.get(pointer) ?? below ?? originOf(origins, pointer) ?? `${file}:1`
  }
  const faults = new Set<string>()
  const complain: Complain = (path, message) => void faults.add(`${placeOf(path)}: ${message}`)
  const touched = (path: readonly string[]): boolean =>
    [...origins.keys()].some(
      (each) => `${each}/`.startsWith(`${toPointer(path)}/`) || toPointer(path).startsWith(`${each}/`),
    )

  // Each step relies on what those before it have checked.
  for (const step of [checkFrame, checkReferences, checkSchemas, checkOperations, checkResolved]) {
    step(document, complain, touched)
    if (faults.size > 0) throw new SpecError([...faults].join('\n'))
  }
  checkMoves(document, complain, (path, message) => warn(`${placeOf(path)}: ${message}`))
  if (faults.size > 0) throw new SpecError([...faults].join('\n'))
}

/** Every object in the spec with its path, apart from those in examples and other values that are only data. */
function* nodesIn(value: unknown, path: string[] = []): Generator<[node: Node, path: string[]]> {
  if (typeof value !== 'object' || value === null) return
  if (isRecord(value)) yield [value, path]
  const holdsNames = path.at(-1) === 'properties' && path.at(-2) !== 'properties'
  for (const [key, child] of Object.entries(value))
    if (holdsNames || !/^(examples?|default|const|enum|x-(figures|trial-values))$/.test(key))
      yield* nodesIn(child, [...path, key])
}

function checkFrame(document: OpenApiDocument, complain: Complain): void {
  for (const pointer of ['/info', '/paths', '/servers/0', '/components/schemas', '/components/securitySchemes'])
    if (!isRecord(valueAt(document, pointer))) complain(fromPointer(pointer), `The spec needs an object at ${pointer}.`)
  if (!URL.canParse(String(valueAt(document, '/servers/0/url')))) complain(['servers'], 'A server needs a whole URL.')
}

function checkReferences(document: OpenApiDocument, complain: Complain): void {
  for (const [{ $ref }, path] of nodesIn(document)) {
    if (typeof $ref !== 'string') continue
    const seen = new Set<unknown>()
    let target: unknown = { $ref }
    while (isRecord(target) && typeof target.$ref === 'string' && seen.size < seen.add(target.$ref).size)
      target = /^#\/components\/\w+\/[^/]+$/.test(target.$ref) ? valueAt(document, target.$ref.slice(1)) : undefined
    if (!isRecord(target) || typeof target.$ref === 'string')
      complain(
        [...path, '$ref'],
        `${$ref} leads to nothing under #/components of this spec. An overlay fetches nothing.`,
      )
  }
}

function checkSchemas(document: OpenApiDocument, complain: Complain, touched: (path: string[]) => boolean): void {
  const ajv = new Ajv2020({ strict: false, logger: false })
  for (const name of Object.keys(document.components.schemas).filter((each) => !IDENTIFIER.test(each)))
    complain(['components', 'schemas', name], `The schema's name ${name} cannot be that of a type.`)
  for (const [node, path] of nodesIn(document)) {
    const isNamed = path.length === 3 && path[1] === 'schemas'
    if (typeof node.pattern === 'string' && !isRegExp(node.pattern))
      complain([...path, 'pattern'], 'This is no regular expression.')
    if (
      !(isNamed || (path.at(-1) === 'schema' && !path.includes('properties'))) ||
      !touched(path) ||
      ajv.validateSchema(node)
    )
      continue
    const [{ instancePath = '', message = '' } = {}] = ajv.errors ?? []
    complain(
      [...path, ...fromPointer(instancePath)],
      `This is no JSON Schema: ${instancePath.slice(1) || 'it'} ${message}.`,
    )
  }
}

function isRegExp(pattern: string): boolean {
  try {
    return !!new RegExp(pattern, 'u')
  } catch {
    return false
  }
}

function checkOperations(document: OpenApiDocument, complain: Complain): void {
  // `raw` is the client's own.
  const ids = new Set(['raw'])
  for (const section of ['paths', 'webhooks'] as const) {
    for (const [name, item] of Object.entries<unknown>(document[section] ?? {})) {
      if (!isRecord(item) || !PLAIN_TEXT.test(name) || (section === 'paths' && !name.startsWith('/')))
        complain([section, name], 'This is no path with operations.')
      for (const method of METHODS.filter((each) => isRecord(item) && each in item)) {
        const operation = (item as Node)[method]
        const fault = isRecord(operation) ? faultOf(operation, ids) : 'An operation must be an object.'
        if (fault) complain([section, name, method], fault)
        else complete(operation as Node, method)
      }
    }
  }
}

function faultOf(
  { operationId: id, responses, parameters = [], requestBody, 'x-effect': effect = 'read' }: Node,
  ids: Set<unknown>,
): string | undefined {
  if (typeof id !== 'string' || !IDENTIFIER.test(id) || id in Object.prototype || ids.size === ids.add(id).size)
    return 'An operation needs an operationId of its own, which can be the name of a method.'
  if (!EFFECTS.includes(effect as string)) return `The x-effect of ${id} must be one of ${EFFECTS.join(', ')}.`
  if (
    !isRecord(responses) ||
    !Object.entries(responses).every(([status, each]) => /^([1-5](\d\d|XX)|default)$/.test(status) && isRecord(each))
  )
    return `${id} needs its responses, by status.`
  const isParameter = (each: unknown): boolean =>
    isRecord(each) &&
    ('$ref' in each ||
      (typeof each.name === 'string' &&
        PLAIN_TEXT.test(each.name) &&
        /^(path|query|header)$/.test(String(each.in)) &&
        isRecord(each.schema)))
  if (!Array.isArray(parameters) || !parameters.every(isParameter))
    return `Each parameter of ${id} needs a name, a schema, and "in" set to path, query or header.`
  const hasContent = (body: unknown): boolean => {
    const content = isRecord(body) ? body.content : undefined
    return (
      isRecord(content) && Object.entries(content).every(([type, media]) => PLAIN_TEXT.test(type) && isRecord(media))
    )
  }
  const bodies = [
    ...(requestBody === undefined ? [] : [requestBody]),
    ...Object.values(responses).filter((each) => own(each as Node, 'content') !== undefined),
  ]
  return bodies.every((body) => own(body as Node, '$ref') ?? hasContent(body))
    ? undefined
    : `A body of ${id} needs its content, by media type.`
}

/** Whatever a user leaves out is taken for a guess, and an unknown write for one that costs money. */
function complete(operation: Node, method: string): void {
  operation['x-effect'] ??= method === 'get' ? 'read' : 'spend'
  operation.summary ??= operation.operationId
  operation.description ??= operation.summary
  for (const body of [operation.requestBody, ...Object.values(operation.responses as Node)])
    if (isRecord(body) && !body.$ref) body['x-evidence'] ??= 'inferred'
}

function checkResolved(document: OpenApiDocument, complain: Complain): void {
  const paths = new Map(nodesIn(document))
  for (const operation of listOperations(document)) {
    const { id, path, parameters, security, source } = operation
    const at = paths.get(source as unknown as Node) ?? []
    if (successesOf(operation).length === 0) complain(at, `${id} needs a response for a success.`)
    for (const [, name] of path.matchAll(/\{([^}]*)\}/g))
      if (!parameters.some((each) => each.in === 'path' && each.name === name))
        complain(at, `${id} lacks its path parameter ${name}.`)
    for (const scheme of security.flatMap((each) => Object.keys(each)))
      if (!own(document.components.securitySchemes, scheme))
        complain(at, `${id} names the security scheme ${scheme}, which the spec lacks.`)
  }
}

function checkMoves(document: OpenApiDocument, complain: Complain, warn: Complain): void {
  const movable = new Set<unknown>(movedBodiesOf(document).map(({ body }) => body))
  for (const [node, path] of nodesIn(document)) {
    const moves = node['x-moved']
    if (moves === undefined) continue
    const at = [...path, 'x-moved']
    if (!movable.has(node) || !isRecord(moves)) {
      complain(at, "x-moved belongs on a success or on an event's body, and maps pointers to pointers.")
      continue
    }
    const schema = valueAt(node, toPointer(['content', JSON_TYPE, 'schema'])) as Node | undefined
    for (const [from, to] of Object.entries(moves)) {
      if (typeof to !== 'string' || !parseMove(from, to)) {
        complain([...at, from], 'A move renames one field, puts one wrapper around an object, or takes one away.')
      } else if (!schemaAt(document, schema, fromPointer(from))) {
        warn([...at, from], `The contract has nothing at ${from}, so the move was skipped.`)
        Reflect.deleteProperty(moves, from)
      }
    }
  }
}

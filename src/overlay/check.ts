import formats from 'ajv-formats'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { JSON_TYPE } from '../contract/media-type.js'
import { parseMove } from '../contract/moves.js'
import { movedBodiesOf } from '../spec/moved.js'
import { type OpenApiDocument } from '../spec/openapi.js'
import { listOperations, listWebhooks, type SpecOperation, successesOf } from '../spec/operations.js'
import { schemaAt } from '../spec/own-schemas.js'
import { fromPointer, isRecord, own, toPointer, valueAt } from '../util/json.js'
import { originOf, type Origins } from './apply.js'
import { SPEC_SHAPE } from './shape.js'
import { SpecError } from './source.js'

// Our own specs are linted. A user's overlay is only held to what the tools cannot do without.

type Node = Record<string, unknown>
type Complain = (path: readonly string[], message: string) => void

/** Throws a `SpecError` that lists what overlays have broken. */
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
  for (const step of [checkShape, checkReferences, checkSchemas, checkOperations]) {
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

function checkShape(document: OpenApiDocument, complain: Complain): void {
  const ajv = formats.default(new Ajv2020({ strict: false, verbose: true, meta: false, validateSchema: false }), [
    'uri',
  ])
  if (ajv.validate(SPEC_SHAPE, document)) return
  const [{ instancePath = '', propertyName, parentSchema, message } = {}] = ajv.errors ?? []
  const path = [...fromPointer(instancePath), ...(propertyName === undefined ? [] : [propertyName])]
  complain(path, `${path.join('.') || 'The spec'} ${String(parentSchema?.description ?? message)}.`)
}

function checkReferences(document: OpenApiDocument, complain: Complain): void {
  const leadsSomewhere = (node: unknown, seen: readonly string[] = []): boolean => {
    if (!isRecord(node)) return false
    const { $ref } = node
    if (typeof $ref !== 'string') return true
    const isComponent = /^#\/components\/\w+\/[^/]+$/.test($ref)
    return isComponent && !seen.includes($ref) && leadsSomewhere(valueAt(document, $ref.slice(1)), [...seen, $ref])
  }
  for (const [node, path] of nodesIn(document)) {
    if (leadsSomewhere(node)) continue
    const message = `${String(node.$ref)} leads to nothing under #/components of this spec. An overlay fetches nothing.`
    complain([...path, '$ref'], message)
  }
}

function checkSchemas(document: OpenApiDocument, complain: Complain, touched: (path: string[]) => boolean): void {
  const ajv = new Ajv2020({ strict: false, logger: false })
  for (const [node, path] of nodesIn(document)) {
    if (typeof node.pattern === 'string' && !isRegExp(node.pattern))
      complain([...path, 'pattern'], 'This is no regular expression.')
    const isNamed = path.length === 3 && path[1] === 'schemas'
    const isInline = path.at(-1) === 'schema' && !path.includes('properties')
    if (!(isNamed || isInline) || !touched(path) || ajv.validateSchema(node)) continue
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
  const paths = new Map(nodesIn(document))
  const pathOf = ({ source }: SpecOperation): string[] => paths.get(source as unknown as Node) ?? []
  // A client has these members already.
  const taken = new Set(['raw', ...Object.getOwnPropertyNames(Object.prototype)])
  for (const operation of [...listOperations(document), ...listWebhooks(document)]) {
    if (taken.has(operation.id)) complain(pathOf(operation), `The operationId ${operation.id} is taken.`)
    taken.add(operation.id)
  }
  for (const operation of listOperations(document))
    for (const lack of lacksOf(document, operation)) complain(pathOf(operation), `${operation.id} lacks ${lack}.`)
}

function* lacksOf(document: OpenApiDocument, operation: SpecOperation): Generator<string> {
  const { path, parameters, security, source } = operation
  if (successesOf(operation).length === 0) yield 'a response for a success'
  for (const [, name] of path.matchAll(/\{([^}]*)\}/g))
    if (!parameters.some((each) => each.in === 'path' && each.name === name)) yield `its path parameter ${name}`
  const paging = source['x-paging']
  if (paging && !parameters.some(({ name }) => name === paging.parameter))
    yield `the parameter ${paging.parameter}, which its x-paging names`
  for (const scheme of security.flatMap((each) => Object.keys(each)))
    if (!own(document.components.securitySchemes, scheme)) yield `its security scheme: the spec has no ${scheme}`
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

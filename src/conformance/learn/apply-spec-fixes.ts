import type { OpenApiDocument, ResponseObject, Schema } from '../../spec/openapi.js'
import { flattenSchema } from '../../spec/schemas.js'
import { own } from '../../util/json.js'
import type { MergedSpecFix, SpecFix } from '../judge/spec-fixes.js'
import { observedSchema, SEEN, type KeyRules } from './observed-schema.js'

type Of<Kind extends SpecFix['kind']> = Extract<MergedSpecFix, { kind: Kind }>

/** A copy of the spec, widened so that what the fixes describe is no longer drift. */
export function applySpecFixes(document: OpenApiDocument, fixes: MergedSpecFix[], keys: KeyRules): OpenApiDocument {
  // Cloned together, so that the fixes point into the copy.
  const [copy, cloned] = structuredClone([document, fixes] as const)
  const of = <Kind extends SpecFix['kind']>(kind: Kind): Of<Kind>[] =>
    cloned.filter((each): each is Of<Kind> => each.kind === kind)

  for (const fix of of('add-field')) addField(fix, keys)
  for (const { node } of of('allow-any-field')) node.additionalProperties = true
  for (const fix of of('make-field-optional')) makeFieldOptional(fix)
  for (const { node } of of('make-optional')) {
    node.required = false
    delete node['x-guessed-required']
  }
  for (const { node, name } of of('add-error-code')) node['x-error-codes']?.push(name)
  for (const { node } of of('drop-bounds')) dropBounds(copy, node)
  // After the others, because it moves a schema's keywords into a branch.
  for (const fix of of('widen')) widen(fix, keys)
  for (const fix of of('add-media-type')) addMediaType(fix)
  for (const fix of of('add-status')) addStatus(fix)
  return copy
}

function addField({ node, name, samples }: Of<'add-field'>, keys: KeyRules): void {
  if (!keys.isName(name)) return void (node.additionalProperties = true)
  const schema: Schema = { description: SEEN, 'x-evidence': 'inferred', ...observedSchema(samples, keys) }
  node.properties = { ...node.properties, [name]: schema }
}

function makeFieldOptional({ node, name }: Of<'make-field-optional'>): void {
  for (const keyword of ['required', 'x-guessed-required'] as const) {
    const others = node[keyword]?.filter((each) => each !== name) ?? []
    if (others.length > 0) node[keyword] = others
    else delete node[keyword]
  }
}

/** Removes the keywords that constrain a value, and returns them. */
function takeConstraints(node: Schema): Schema {
  const entries = Object.entries(node).filter(
    ([keyword]) => !/^(description|default|x-evidence|x-secret|x-varies)$/.test(keyword),
  )
  for (const [keyword] of entries) Reflect.deleteProperty(node, keyword)
  return Object.fromEntries(entries)
}

// A parameter is parsed from text by its one type, so it cannot be widened with a second branch as a field can.
function dropBounds(document: OpenApiDocument, node: Schema): void {
  const { type = 'string' } = flattenSchema(document, node)
  takeConstraints(node)
  node.type = type
}

function widen({ node, samples }: Of<'widen'>, keys: KeyRules): void {
  node.anyOf = [takeConstraints(node), observedSchema(samples, keys)]
  node.description ??= SEEN
}

const EMPTY_VALUES: Record<string, unknown> = { object: {}, array: [], string: '', number: 0, boolean: false }

function addMediaType({ node, name, samples }: Of<'add-media-type'>): void {
  if (own(node.content, name)) return
  // Left free-form, because a body's object schema must have a name, and that is for a person to choose.
  const schema = observedSchema(samples, { isName: () => false, isFamiliar: () => false })
  const [type = 'null'] = samples.types
  node.content = { ...node.content, [name]: { schema, example: EMPTY_VALUES[type] ?? null } }
}

function addStatus({ node, name, like }: Of<'add-status'>): void {
  const response: ResponseObject = { description: 'A status that the host was seen to use.', 'x-evidence': 'inferred' }
  const otherCodes = like['x-error-codes'] && { 'x-other-error-codes': true }
  node.source.responses[name] = name === '204' ? response : { ...like, ...otherCodes, ...response }
}

import { JSON_TYPE } from '../../../contract/media-type.js'
import type { Evidence } from '../../../contract/operation.js'
import type { OpenApiDocument, ParameterObject, Schema } from '../../../spec/openapi.js'
import type { SpecOperation } from '../../../spec/operations.js'
import { isFieldGuessedRequired, isParameterGuessedRequired } from '../../../spec/requirements.js'
import { branchesOf, flattenSchema } from '../../../spec/schemas.js'
import { toPointer } from '../../../util/json.js'
import { type Value, valuesFor } from './values.js'

/** A parameter by its name, or a part of the body by its pointer. */
export interface Place {
  in: ParameterObject['in'] | 'body'
  name: string
}

/** One change to a valid request. Cases come from the spec alone, and know nothing of hosts or verdicts. */
export interface Case extends Place, Value {
  evidence: Evidence
  /** The vendor says that the host refuses it, as opposed to only stating the rule. */
  isPromised: boolean
  /** This place is required, and so is everything that it is inside of. */
  isEssential: boolean
  /** Stand-ins for the objects and arrays on the way to the place, by pointer, for a request that lacks them. */
  parents?: Readonly<Record<string, unknown>>
}

/** Stands for a body that is cut short. */
export const BROKEN_JSON = Symbol('broken JSON')

// A pattern, a format or "not empty" is often our own rendering of the vendor's prose.
const isStatedExactly = ({ rule }: Value, { minLength }: Schema): boolean =>
  !['pattern', 'format', 'fraction'].includes(rule) && !(rule === 'minLength' && minLength === 1)

const ABSENT = { kind: 'invalid', rule: 'required', words: 'left out', make: () => undefined } as const

export function casesFor(document: OpenApiDocument, operation: SpecOperation): Case[] {
  return [...operation.parameters.flatMap((each) => parameterCases(document, each)), ...bodyCases(document, operation)]
}

/** Such as "limit above its maximum". */
export function describeCase({ name, words }: Case): string {
  return `${name.replace(/^\//, '') || 'the body'} ${words}`
}

function parameterCases(document: OpenApiDocument, parameter: ParameterObject): Case[] {
  const { name, in: place, required = false, 'x-evidence': evidence = 'documented' } = parameter
  const schema = flattenSchema(document, parameter.schema)
  const common = { in: place, name, evidence, isEssential: required, isPromised: schema['x-enforced'] === true }
  const values = valuesFor(schema, typesOf(document, schema), true).filter(({ kind, rule }) => {
    // A header cannot carry non-ASCII text.
    if (place === 'header') return kind !== 'odd'
    // In a path, an edge value is the id of nothing, and an empty value makes it another path.
    return place === 'query' || (kind !== 'edge' && rule !== 'minLength')
  })
  const cases: Case[] = values.map((value) => ({ ...common, ...value }))
  if (required && place !== 'path')
    cases.push({ ...common, ...ABSENT, isPromised: !isParameterGuessedRequired(parameter) })
  return cases
}

function bodyCases(document: OpenApiDocument, operation: SpecOperation): Case[] {
  const { body, responses } = operation
  const [mediaType, media] = Object.entries(body?.content ?? {})[0] ?? []
  if (!body || !media?.schema) return []
  const isJson = mediaType === JSON_TYPE
  const enforcesAll = Object.values(responses).some((response) => response['x-enforced'])

  function* walk(node: Schema, above: Omit<Case, keyof Value>, ancestors: readonly Schema[]): Generator<Case> {
    const schema = flattenSchema(document, node)
    const { name } = above
    const evidence = schema['x-evidence'] ?? above.evidence
    const common = { ...above, evidence }
    const types = typesOf(document, schema)
    const isChecked = enforcesAll && evidence !== 'inferred'
    if (schema.format === 'binary') return

    for (const value of isJson || name !== '' ? valuesFor(schema, types, !isJson) : [])
      yield { ...common, ...value, isPromised: schema['x-enforced'] ?? (isChecked && isStatedExactly(value, schema)) }
    if (isJson && common.isEssential && types.length > 0 && !types.includes('null')) {
      // A host that can do without a field may take null for its absence.
      const isPromised =
        isChecked && schema['x-enforced'] !== false && !isFieldGuessedRequired(document, operation, name)
      yield { ...common, kind: 'invalid', rule: 'null', words: 'as null', make: () => null, isPromised }
    }
    if (isJson && name === '')
      yield {
        ...common,
        kind: 'invalid',
        rule: 'json',
        words: 'as broken JSON',
        make: () => BROKEN_JSON,
        isPromised: false,
      }
    if (ancestors.includes(node) || (!isJson && name !== '')) return

    const parents = { ...above.parents, [name]: standInFor(document, schema) }
    const children = schema.items ? { 0: schema.items } : schema.properties
    for (const [key, child] of Object.entries(children ?? {})) {
      const isRequired = schema.required?.includes(key) ?? false
      const place = { ...common, name: name + toPointer([key]), parents }
      const isEssential = common.isEssential && (isRequired || !!schema.items)
      if (isRequired) {
        const isStated = !isFieldGuessedRequired(document, operation, place.name)
        yield { ...place, ...ABSENT, isEssential, isPromised: isStated && (isEssential || isChecked) }
      }
      yield* walk(child, { ...place, isEssential }, [...ancestors, node])
    }
  }
  const root = {
    in: 'body',
    name: '',
    evidence: body['x-evidence'],
    isPromised: false,
    isEssential: body.required ?? false,
  } as const
  return [...walk(media.schema, root, [])]
}

/** Every type that some branch allows. Empty if one allows any. */
function typesOf(document: OpenApiDocument, schema: Schema): string[] {
  if (schema.type) return [schema.type].flat()
  const branches = branchesOf(schema).map((branch) => typesOf(document, flattenSchema(document, branch)))
  return branches.some((types) => types.length === 0) ? [] : branches.flat()
}

/** The smallest value that a schema is likely to accept. If it is invalid after all, `vary` drops the case. */
function standInFor(document: OpenApiDocument, schema: Schema): unknown {
  const stated = schema.examples?.[0] ?? schema.const ?? schema.enum?.[0]
  if (stated !== undefined) return stated
  const of = (child: Schema | undefined): unknown => standInFor(document, flattenSchema(document, child))
  const [type] = typesOf(document, schema)
  if (type === 'array') return schema.minItems ? [of(schema.items)] : []
  if (type === 'object')
    return Object.fromEntries((schema.required ?? []).map((key) => [key, of(schema.properties?.[key])]))
  if (type === 'integer' || type === 'number') return schema.minimum ?? 1
  return type === 'boolean' ? false : 'a'.repeat(schema.minLength ?? 1)
}

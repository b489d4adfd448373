import { mapValues, valueAt } from '../util/json.js'
import type { OpenApiDocument, Schema } from './openapi.js'

/** A schema and all that it is made of through `$ref` and `allOf`, nearest first. */
export function partsOf(document: OpenApiDocument, schema: Schema | undefined): Schema[] {
  if (!schema) return []
  const referenced = schema.$ref ? [valueAt(document, schema.$ref.slice(1)) as Schema] : []
  return [schema, ...[...referenced, ...(schema.allOf ?? [])].flatMap((part) => partsOf(document, part))]
}

/** The schemas of which only some apply to a given value. */
export function branchesOf({ anyOf = [], oneOf = [], then, else: otherwise }: Schema): Schema[] {
  return [...anyOf, ...oneOf, then, otherwise].filter((branch) => branch !== undefined)
}

/** A schema's parts and their branches, at any depth. `couldApply` leaves out the branches that a value rules out. */
export function expandSchema(
  document: OpenApiDocument,
  schema: Schema | undefined,
  couldApply: (branch: Schema, parent: Schema) => boolean = () => true,
): Schema[] {
  return partsOf(document, schema).flatMap((part) => {
    const branches = branchesOf(part).filter((branch) => couldApply(branch, part))
    return [part, ...branches.flatMap((branch) => expandSchema(document, branch, couldApply))]
  })
}

/** One schema with the keywords of all parts; the nearest wins, and fields and `required` add up. */
export function flattenSchema(document: OpenApiDocument, schema: Schema | undefined): Schema {
  const parts = partsOf(document, schema).reverse()
  return {
    ...parts.reduce((all, part) => ({ ...all, ...part }), {}),
    properties: parts.reduce<Record<string, Schema>>((all, part) => ({ ...all, ...part.properties }), {}),
    required: parts.flatMap((part) => part.required ?? []),
  }
}

/** The component name in a `$ref`. */
export function nameOf(reference: string): string {
  return reference.slice(reference.lastIndexOf('/') + 1)
}

const HOLDS_ONE = ['items', 'additionalProperties', 'propertyNames', 'contains', 'not', 'if', 'then', 'else']
const HOLDS_LIST = ['allOf', 'anyOf', 'oneOf', 'prefixItems']
const HOLDS_MAP = ['properties', 'patternProperties', 'dependentSchemas']

/** Rebuilds a schema from its leaves up. It does not follow `$ref`. */
export function mapSchema(schema: Schema, change: (schema: Schema) => Schema): Schema {
  if (typeof schema !== 'object') return schema
  const map = (child: unknown): Schema => mapSchema(child as Schema, change)
  const entries = Object.entries(schema).map(([keyword, value]: [string, unknown]) => {
    if (HOLDS_ONE.includes(keyword)) return [keyword, map(value)]
    if (HOLDS_LIST.includes(keyword)) return [keyword, (value as Schema[]).map(map)]
    if (HOLDS_MAP.includes(keyword)) return [keyword, mapValues(value as Record<string, Schema>, map)]
    return [keyword, value]
  })
  return change(Object.fromEntries(entries) as Schema)
}

/**
 * A field that was learned from a host is written as "what was seen, or anything". So it types the field, and refuses
 * nothing that was valid before. This gives such a schema with only the first of the two, and any other as it is.
 */
export function asSeen(schema: Schema): Schema {
  const { anyOf: [seen, anything, ...more] = [], ...rest } = schema
  return seen && anything && more.length === 0 && Object.keys(anything).length === 0 ? { ...seen, ...rest } : schema
}

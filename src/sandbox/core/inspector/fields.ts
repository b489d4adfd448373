import type * as v from 'valibot'
import type { Field } from './types.js'

/** The parts of valibot's schemas that a form needs. */
interface Schema {
  type: string
  wrapped?: Schema
  entries?: Record<string, Schema>
  item?: Schema
  options?: unknown[]
  literal?: unknown
  pipe?: { type: string; requirement?: unknown }[]
}

export function toField(name: string, schema: v.GenericSchema): Field {
  return describe(name, schema, { isOptional: false, isNullable: false })
}

function describe(name: string, schema: Schema, presence: Pick<Field, 'isOptional' | 'isNullable'>): Field {
  const { type, wrapped, entries = {}, options = [], pipe } = schema
  if (wrapped) {
    return describe(name, wrapped, {
      isOptional: presence.isOptional || ['optional', 'exact_optional', 'nullish'].includes(type),
      isNullable: presence.isNullable || ['nullable', 'nullish'].includes(type),
    })
  }
  const common = { name, ...presence }
  const bound = (action: string) => pipe?.find((each) => each.type === action)?.requirement as number | undefined
  switch (type) {
    case 'string':
      return { ...common, kind: 'text' }
    case 'boolean':
      return { ...common, kind: 'boolean' }
    case 'number':
      return { ...common, kind: 'number', min: bound('min_value'), max: bound('max_value') }
    case 'picklist':
      return { ...common, kind: 'choice', options }
    case 'object':
    case 'strict_object':
      return {
        ...common,
        kind: 'group',
        fields: Object.entries(entries).map(([key, each]) =>
          describe(key, each, { isOptional: false, isNullable: false }),
        ),
      }
    default:
      return { ...common, kind: 'json', example: exampleOf(schema) }
  }
}

function exampleOf({ type, wrapped, entries = {}, item, options = [], literal }: Schema): unknown {
  if (wrapped) return exampleOf(wrapped)
  if (item) return [exampleOf(item)]
  if (type === 'string') return '…'
  if (type === 'number') return 0
  if (type === 'boolean') return true
  if (type === 'literal') return literal
  if (type === 'picklist') return options[0]
  if (type === 'union' || type === 'variant') return exampleOf(options[0] as Schema)
  return Object.fromEntries(Object.entries(entries).map(([key, each]) => [key, exampleOf(each)]))
}

import { isRecord, jsonTypeOf } from '../../contract/json.js'
import type { Schema } from '../../spec/openapi.js'

export const SEEN = 'Seen in a reply of the host.'
const DEEPEST = 6

/** The schema that fits these values. It says nothing but types, and the names of fields that `isName` accepts. */
export function observedSchema(values: readonly unknown[], isName: (key: string) => boolean, depth = 0): Schema {
  // One whole number does not show that a field never has a fraction.
  const types = [...new Set(values.map((value) => jsonTypeOf(value).replace('integer', 'number')))].sort()
  const schema: Schema = types.length === 0 ? {} : { type: types.length === 1 ? types[0] : types }

  const items = values.filter((value): value is unknown[] => Array.isArray(value)).flat()
  if (types.includes('array')) schema.items = depth < DEEPEST ? observedSchema(items, isName, depth + 1) : {}
  if (!types.includes('object')) return schema

  const samples = new Map<string, unknown[]>()
  for (const [key, value] of values.filter(isRecord).flatMap((object) => Object.entries(object))) {
    if (!samples.get(key)?.push(value)) samples.set(key, [value])
  }
  const keys = [...samples.keys()]
  // Keys that are not names are data, such as ids: the object is a map.
  if (keys.length === 0 || depth >= DEEPEST || !keys.every(isName)) return { ...schema, additionalProperties: true }
  const fields = [...samples].map(([key, seen]): [string, Schema] => [
    key,
    { description: SEEN, ...observedSchema(seen, isName, depth + 1) },
  ])
  return { ...schema, properties: Object.fromEntries(fields) }
}

import type { Schema } from '../../spec/openapi.js'
import type { Samples } from '../judge/spec-fixes.js'

export const SEEN = "Seen in the host's traffic."

/** Decides whether a key may be written into an overlay. A key that may be user data must not be. */
export interface KeyRules {
  isName: (key: string) => boolean
  /** The spec uses its words already. */
  isFamiliar: (key: string) => boolean
}

/** The schema that fits all samples. It says nothing but types and the names of fields, and requires none of them. */
export function observedSchema(samples: Samples, keys: KeyRules): Schema {
  const types = [...samples.types].sort()
  const schema: Schema = { type: types.length === 1 ? types[0] : types }
  if (types.includes('array')) schema.items = samples.items ? observedSchema(samples.items, keys) : {}
  if (!types.includes('object')) return schema

  const fields = [...(samples.fields ?? [])]
  if (isMap(fields, keys)) return { ...schema, additionalProperties: true }
  const properties = fields.map(([key, seen]): [string, Schema] => [
    key,
    { description: SEEN, ...observedSchema(seen, keys) },
  ])
  return { ...schema, properties: Object.fromEntries(properties) }
}

// The keys of a map, such as user names, can look like field names. So an object also counts as a map if its values
// all have one type and it has a key that the spec never uses.
function isMap(fields: [string, Samples][], { isName, isFamiliar }: KeyRules): boolean {
  const types = new Set(fields.flatMap(([, seen]) => [...seen.types]).filter((type) => type !== 'null'))
  return fields.length === 0 || fields.some(([key]) => !isName(key) || (types.size <= 1 && !isFamiliar(key)))
}

import type { OpenApiDocument, Schema } from '../../spec/openapi.js'
import { asSeen, flattenSchema } from '../../spec/schemas.js'
import { own } from '../../util/json.js'
import { isSecretName } from '../../util/secrets.js'
import type { Samples } from '../judge/samples.js'

export const SEEN = "Seen in the host's traffic."

/** Decides whether a key may be written into an overlay. A key that may be user data must not be. */
export interface KeyRules {
  isName: (key: string) => boolean
  /** The spec uses its words already. */
  isFamiliar: (key: string) => boolean
}

/** One whole number does not show that a field never has a fraction. */
export function typesIn({ types }: Samples): string[] {
  return [...new Set([...types].map((type) => (type === 'integer' ? 'number' : type)))].sort()
}

export function holdsSecret(name: string, samples: Samples): boolean {
  return samples.holdsSecret || (isSecretName(name) && samples.types.has('string'))
}

/** The schema that fits all samples. It says nothing but types and the names of fields, and requires none of them. */
export function observedSchema(samples: Samples, keys: KeyRules): Schema {
  const types = typesIn(samples)
  // Null alone does not show what a field holds when it has a value.
  if (types.includes('undefined') || types.every((type) => type === 'null')) return {}
  const schema: Schema = { type: types.length === 1 ? types[0] : types }
  if (types.includes('array')) schema.items = samples.items ? observedSchema(samples.items, keys) : {}
  if (!types.includes('object')) return schema

  const fields = [...(samples.fields ?? [])].filter(([key, seen]) => !holdsSecret(key, seen))
  if (isMap(fields, keys)) return { ...schema, additionalProperties: true }
  const properties = fields.map(([key, seen]): [string, Schema] => [key, observedSchema(seen, keys)])
  return { ...schema, properties: Object.fromEntries(properties) }
}

// The keys of a map, such as user names, can look like field names. So an object also counts as a map if its values
// all have one type and it has a key that the spec never uses.
function isMap(fields: [string, Samples][], { isName, isFamiliar }: KeyRules): boolean {
  const types = new Set(fields.flatMap(([, seen]) => typesIn(seen)).filter((type) => type !== 'null'))
  return fields.length === 0 || fields.some(([key]) => !isName(key) || (types.size <= 1 && !isFamiliar(key)))
}

/** The fields of this name in the rest of the contract, those of the commonest type first. */
export function namesakesOf(document: OpenApiDocument, name: string): Schema[] {
  const fields = Object.values(document.components.schemas).flatMap(({ properties }) => own(properties, name) ?? [])
  const typeOf = (field: Schema): string =>
    String(flattenSchema(document, asSeen(field)).type)
      .replace('integer', 'number')
      .replace(',null', '')
  const countOf = (field: Schema): number => fields.filter((other) => typeOf(other) === typeOf(field)).length
  return fields
    .filter((field) => typeOf(field) !== 'undefined')
    .map(asSeen)
    .sort((a, b) => countOf(b) - countOf(a))
}

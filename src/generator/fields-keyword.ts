import { _, type CodeKeywordDefinition } from 'ajv/dist/2020.js'
import { _Code } from 'ajv/dist/compile/codegen/code.js'
import type { Schema } from '../spec/openapi.js'

// For `properties` and `required`, ajv writes several statements that each repeat the field's name, and these are most
// of a validator. The keyword `fields` makes them one call, with a table that names each field and its check once.

interface Fields {
  properties: Record<string, Schema>
  /** How many of the first properties are required. */
  required: number
}

// Such names need no escaping in a JSON pointer, and keep their order as object keys, which numbers do not.
const PLAIN_NAME = /^[a-z]\w*$/i

/** Replaces a schema's top-level `properties` with `fields`, unless another keyword depends on them. */
export function withFields(schema: Schema): Schema & { fields?: Fields } {
  const { properties, required = [], ...rest } = schema
  const names = Object.keys(properties ?? {})
  const isOpen = (schema.additionalProperties ?? true) === true
  if (!properties || !isOpen || !names.every((name) => PLAIN_NAME.test(name))) return schema
  return required.every((name, index) => name === names[index])
    ? { ...rest, fields: { properties, required: required.length } }
    : { ...rest, required, fields: { properties, required: 0 } }
}

/** `checkOf` gives the name of the function that checks a field's schema. */
export function fieldsKeyword(checkOf: (schema: Schema) => string): CodeKeywordDefinition {
  return {
    keyword: 'fields',
    type: 'object',
    before: 'properties',
    code({ gen, data, schema }) {
      const { properties, required } = schema as Fields
      const table = Object.entries(properties).map(([name, field]) => `${name}:${checkOf(field)}`)
      gen.code(_`checkFields(${data},instancePath,${required},{${new _Code(table.join())}})`)
    },
  }
}

import type { OpenApiDocument, Schema } from '../../spec/openapi.js'
import { branchesOf } from '../../spec/schemas.js'
import { anyItemIn } from '../../util/json.js'
import type { SchemaCursor } from './schema-cursor.js'

// Names such as `Profile.owner_apps`, which are the same in every operation that shares the schema.

const namesByDocument = new WeakMap<OpenApiDocument, Map<Schema, string>>()

/** The name of the field at this place, after the schema that first declares it. */
export function fieldNameAt(cursor: SchemaCursor): string {
  return firstNameOf(cursor, [...cursor.schemas.toReversed(), ...cursor.expandedSchemas])
}

/** The name of the schema that lists the fields of the object at this place. */
export function objectNameAt(cursor: SchemaCursor): string {
  return firstNameOf(cursor, [...cursor.expandedSchemas.filter((part) => part.properties), ...cursor.expandedSchemas])
}

function firstNameOf({ document, pointer }: SchemaCursor, schemas: Schema[]): string {
  const names = namesByDocument.get(document) ?? nameSchemas(document)
  return schemas.map((schema) => names.get(schema)).find(Boolean) ?? `body${anyItemIn(pointer).replaceAll('/', '.')}`
}

function nameSchemas(document: OpenApiDocument): Map<Schema, string> {
  const names = new Map(Object.entries(document.components.schemas).map(([name, schema]) => [schema, name]))
  // A Map visits what is added while it is being walked.
  for (const [schema, name] of names) {
    const { properties = {}, additionalProperties, items, allOf = [] } = schema
    for (const [key, field] of Object.entries(properties)) names.set(field, `${name}.${key}`)
    if (typeof additionalProperties === 'object') names.set(additionalProperties, `${name}.*`)
    for (const part of [...allOf, ...branchesOf(schema), ...(items ? [items] : [])]) names.set(part, name)
  }
  namesByDocument.set(document, names)
  return names
}

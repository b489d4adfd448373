// Redocly compares how two specs are written. These rewrites keep a spec's meaning and remove differences of writing.

import type { OpenApiDocument, ParameterObject, Schema } from '../../src/spec/openapi.js'
import { listOperations, listWebhooks } from '../../src/spec/operations.js'
import { mapSchema, partsOf } from '../../src/spec/schemas.js'
import { mapValues } from '../../src/util/json.js'

const ANNOTATION = /^(x-.*|title|description|examples?)$/

export function normalize(original: OpenApiDocument): OpenApiDocument {
  const document = structuredClone(original)
  const schemas = mapValues(document.components.schemas, (schema) => normalizeSchema(original, schema))

  // Redocly pairs the items of a list by how alike their text is, so a reworded parameter would count as removed. It
  // pairs equal `$ref`s first, so each parameter moves to a component that is named after its place.
  const { parameters = {} } = document.components as { parameters?: Record<string, ParameterObject> }
  for (const operation of [...listOperations(document), ...listWebhooks(document)]) {
    operation.source.parameters = operation.parameters.map((parameter) => {
      const name = `${operation.id}.${parameter.in}.${parameter.name}`
      parameters[name] = { ...parameter, schema: normalizeSchema(original, parameter.schema) }
      return { $ref: `#/components/parameters/${name}` }
    })
  }
  for (const pathItem of Object.values({ ...document.paths, ...document.webhooks })) delete pathItem.parameters

  Object.assign(document.components, { schemas, parameters })
  return document
}

/** Drops annotations, and merges what a schema inherits through `allOf` or through a `$ref` beside other keywords. */
function normalizeSchema(document: OpenApiDocument, root: Schema): Schema {
  return mapSchema(root, (annotated) => {
    const schema = filterKeywords(annotated, (keyword) => !ANNOTATION.test(keyword))
    const inherits = schema.allOf ?? (schema.$ref && Object.keys(schema).length > 1)
    return inherits ? normalizeSchema(document, merge(partsOf(document, schema))) : schema
  })
}

/** Redocly would call an inherited field removed. Fields add up; for any other keyword, the nearest part wins. */
function merge(parts: Schema[]): Schema {
  const merged = filterKeywords(
    parts.reduceRight((all, part) => ({ ...all, ...part })),
    (keyword) => keyword !== '$ref' && keyword !== 'allOf',
  )
  if (merged.required) merged.required = [...new Set(parts.flatMap(({ required = [] }) => required))]
  if (merged.properties) {
    const names = parts.flatMap(({ properties = {} }) => Object.keys(properties))
    merged.properties = Object.fromEntries(
      names.map((name) => {
        const fields = parts.flatMap(({ properties }) => properties?.[name] ?? [])
        return [name, fields.length > 1 ? { allOf: fields } : (fields[0] ?? {})]
      }),
    )
  }
  return merged
}

function filterKeywords(schema: Schema, keep: (keyword: string) => boolean): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => keep(keyword)))
}

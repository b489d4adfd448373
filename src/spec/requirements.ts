import { fromPointer } from '../util/json.js'
import type { OpenApiDocument, ParameterObject } from './openapi.js'
import type { SpecOperation } from './operations.js'
import { flattenSchema, partsOf } from './schemas.js'

// Tells whether a parameter or a field is required only by our guess. A host may then accept a request without it.

export function isParameterGuessedRequired(parameter: ParameterObject | undefined): boolean {
  return parameter?.['x-guessed-required'] === true || parameter?.['x-evidence'] === 'inferred'
}

/** `pointer` leads to the field in the request's body. */
export function isFieldGuessedRequired(document: OpenApiDocument, { body }: SpecOperation, pointer: string): boolean {
  let schema = Object.values(body?.content ?? {})[0]?.schema
  let evidence = body?.['x-evidence']
  let isMarked = false
  for (const key of fromPointer(pointer)) {
    isMarked = partsOf(document, schema).some((part) => part['x-guessed-required']?.includes(key))
    const holder = flattenSchema(document, schema)
    schema = holder.items ?? holder.properties?.[key]
    evidence = flattenSchema(document, schema)['x-evidence'] ?? holder['x-evidence'] ?? evidence
  }
  return isMarked || evidence === 'inferred'
}

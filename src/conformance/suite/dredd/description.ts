import { JSON_TYPE } from '../../../contract/media-type.js'
import { isEverRequired } from '../../../spec/examples.js'
import type { Spec } from '../../../spec/load.js'
import type { OpenApiDocument, ResponseObject, Schema } from '../../../spec/openapi.js'
import { resolve, successesOf, type SpecOperation } from '../../../spec/operations.js'
import { mapSchema } from '../../../spec/schemas.js'
import { mapValues } from '../../../util/json.js'
import { declaredResponseFor } from '../../judge/api.js'

// Converts the spec for Dredd, whose parser knows only part of OpenAPI 3.0.

/** Dredd takes no range of statuses, so `2XX` is spelt out. */
const STATUSES_OF_2XX = ['200', '201', '202']

/** An OpenAPI 3.0 document with these operations. Dredd makes a transaction of each success and media type in it. */
export function describeForDredd({ document }: Spec, operations: readonly SpecOperation[]): string {
  const paths: Record<string, Record<string, object>> = {}
  for (const operation of operations) {
    const { id, method, path, parameters, body } = operation
    const responses = successesOf(operation).flatMap(([status, response]) => {
      const statuses = status === '2XX' ? STATUSES_OF_2XX.filter((each) => !operation.responses[each]) : [status]
      return statuses.map((each) => [each, convertResponse(document, response)] as const)
    })
    ;(paths[path] ??= {})[method.toLowerCase()] = {
      // The summary is the only name of an operation that Dredd passes to its hooks.
      summary: id,
      // Dredd sends every parameter that has an example, and the examples of optional ones, such as a cursor, name nothing.
      parameters: parameters.filter(isEverRequired).map((each) => ({ ...each, example: String(each.example) })),
      requestBody: body,
      responses: Object.fromEntries(responses),
    }
  }
  const { info, components } = document
  return JSON.stringify({ openapi: '3.0.3', info, paths, components: { schemas: components.schemas } })
}

function convertResponse(document: OpenApiDocument, { description, headers = {}, content }: ResponseObject): object {
  // Dredd demands every header that is declared.
  const required = Object.entries(headers).filter(([, header]) => resolve(document, header).required)
  return {
    description,
    headers: Object.fromEntries(required.map(([name]) => [name, {}])),
    // Dredd demands that a body which is not JSON equals its example.
    content: content && mapValues(content, (media, mediaType) => (mediaType === JSON_TYPE ? media : {})),
  }
}

/**
 * The JSON Schema of a success's body. Dredd can validate by one, but derives none from OpenAPI 3, and would only
 * compare the body's keys with the example's.
 */
export function bodySchemaFor({ document }: Spec, operation: SpecOperation, status: number): string | undefined {
  const schema = declaredResponseFor(operation, status)?.response.content?.[JSON_TYPE]?.schema
  // Its validator throws on a format that JSON Schema does not define.
  const convert = (root: Schema): Schema =>
    mapSchema(root, (each) => (each.format === 'binary' ? { ...each, format: undefined } : each))
  const components = { schemas: mapValues(document.components.schemas, convert) }
  const $schema = 'http://json-schema.org/draft-07/schema#'
  return schema && JSON.stringify({ $schema, allOf: [convert(schema)], components })
}

// Three types would break programs written for an earlier release if they followed their schemas literally.
// These adjustments apply to the types only: the validators still check the schemas as written.

import type { OpenApiDocument, Schema } from '../../src/spec/openapi.js'
import { flattenSchema, nameOf } from '../../src/spec/schemas.js'

/** A keyword, known only to the generator, that holds the text of a schema's TypeScript type. */
export const TYPE_TEXT = 'x-type'

// Requests that were released as object types and have since come to need one of several fields. As unions, they could
// not be extended or implemented, so they stay object types and the client's method checks for one of the fields.
const OBJECT_REQUESTS = ['MailRequest']

/** Returns the schema from which the named type is generated. */
export function withReleasedShape(document: OpenApiDocument, name: string, schema: Schema): Schema {
  if (OBJECT_REQUESTS.includes(name)) {
    const object = { ...schema }
    delete object.anyOf
    return object
  }

  if (name === 'InboundEvent') {
    // Programs read the fields of `AgentEvent` from any event, which compiles only if every event declares them.
    const { properties = {} } = flattenSchema(document, document.components.schemas.AgentEvent)
    const fields = { ...schema.properties }
    const absent = { description: 'Only the events about packages and outbound mail have it.', [TYPE_TEXT]: 'never' }
    for (const field of Object.keys(properties)) fields[field] ??= absent
    return { ...schema, properties: fields }
  }

  if (name === 'ResponseTool') {
    // Programs both read fields of `parameters` and assign an `unknown` to it. Only `any` allows both.
    const parameters = { description: schema.properties?.parameters?.description, [TYPE_TEXT]: 'any' }
    return { ...schema, properties: { ...schema.properties, parameters } }
  }
  return schema
}

/** The fields of which a request body needs one, if its type leaves that check to the client's method. */
export function alternativeFieldsOf(document: OpenApiDocument, body: Schema | undefined): string[] {
  if (!body?.$ref || !OBJECT_REQUESTS.includes(nameOf(body.$ref))) return []
  return flattenSchema(document, body).anyOf?.flatMap(({ required = [] }) => required) ?? []
}

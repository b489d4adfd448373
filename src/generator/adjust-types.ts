// Where a literal translation of a schema gives a type that is hard to use. These adjustments apply to the types only:
// the validators check the schemas as written.

import { JSON_TYPE } from '../contract/media-type.js'
import type { OpenApiDocument, Schema } from '../spec/openapi.js'
import { listWebhooks } from '../spec/operations.js'
import { flattenSchema, nameOf } from '../spec/schemas.js'

/** A keyword, known only to the generator, that holds the text of a schema's TypeScript type. */
export const TYPE_TEXT = 'x-type'

// A request that needs one of several fields is normally a union, and an interface cannot extend a union. These were
// released as object types before they had such a rule, so they stay object types and the client's method checks it.
const OBJECT_REQUESTS = ['MailRequest']

/** Returns a copy of the document, adjusted for generating types. */
export function adjustTypes(original: OpenApiDocument): OpenApiDocument {
  const document = structuredClone(original)
  for (const [name, schema] of Object.entries(document.components.schemas)) {
    if (OBJECT_REQUESTS.includes(name)) delete schema.anyOf
    openConditionalFields(document, schema)
  }
  declareCommonEventFields(document)
  return document
}

/** The fields of which a request body needs one, if its type leaves that check to the client's method. */
export function alternativeFieldsOf(document: OpenApiDocument, body: Schema | undefined): string[] {
  if (!body?.$ref || !OBJECT_REQUESTS.includes(nameOf(body.$ref))) return []
  return flattenSchema(document, body).anyOf?.flatMap(({ required = [] }) => required) ?? []
}

/**
 * A field that is an object only under `then` may hold any JSON value otherwise. It gets that type and not `unknown`, so
 * that a program can read the `type` of the object, which is a JSON Schema, without a cast.
 */
function openConditionalFields(document: OpenApiDocument, { properties = {}, then }: Schema): void {
  const text = '{ [key: string]: unknown } | ((string | number | boolean | object) & { type?: unknown }) | null'
  for (const [name, field] of Object.entries(properties)) {
    const { type, description } = flattenSchema(document, field)
    if (!type && then?.properties?.[name]?.type) properties[name] = { description, [TYPE_TEXT]: text } as Schema
  }
}

/**
 * A program can read a field from a union of events only if every member declares it. So a payload that lacks a field
 * which all the others have declares it as absent, and adding that payload does not break programs that read the field.
 */
function declareCommonEventFields(document: OpenApiDocument): void {
  const names = new Set(listWebhooks(document).flatMap(({ body }) => body?.content[JSON_TYPE]?.schema?.$ref ?? []))
  const payloads = [...names].flatMap(($ref) => document.components.schemas[nameOf($ref)] ?? [])
  const fieldsOf = (payload: Schema): string[] => Object.keys(flattenSchema(document, payload).properties ?? {})
  const absent = { description: 'Never present. Only the other kinds of event have it.', [TYPE_TEXT]: 'never' }

  for (const field of new Set(payloads.flatMap(fieldsOf))) {
    const [lacking, ...others] = payloads.filter((payload) => !fieldsOf(payload).includes(field))
    if (lacking && others.length === 0) lacking.properties = { ...lacking.properties, [field]: absent }
  }
}

import openapiTS, { astToString, type OpenAPI3 } from 'openapi-typescript'
import ts from 'typescript'
import type { OpenApiDocument, Schema } from '../spec/openapi.js'
import { listOperations, listWebhooks, resolve } from '../spec/operations.js'
import { asSeen, flattenSchema, mapSchema, nameOf } from '../spec/schemas.js'
import { mapValues, valueAt } from '../util/json.js'
import { adjustTypes, TYPE_TEXT } from './adjust-types.js'
import { type Imports, importSchemas } from './imports.js'
import { nameSchemas } from './name-schemas.js'

/** `types` has openapi-typescript's `paths`, `operations`, `webhooks` and `components`; `schemas` names each schema. */
export async function emitTypes(
  document: OpenApiDocument,
  imports: Imports,
): Promise<{ types: string; schemas: string }> {
  const ast = await openapiTS(prepare(document) as unknown as OpenAPI3, {
    silent: true,
    // A field with a default may still be left out of a request.
    defaultNonNullable: false,
    // An object of which no field is known may have any.
    emptyObjectsUnknown: true,
    transform: (schema) => specialType(schema as Schema),
  })
  const { types, schemas } = nameSchemas(document, astToString(ast))
  return { types: `${importSchemas(types, imports)}\n${types}`, schemas }
}

function prepare(document: OpenApiDocument): OpenApiDocument {
  const forTyping = (schema: Schema): Schema => mapSchema(mapSchema(schema, asSeen), (each) => forTypes(document, each))
  const prepared = adjustTypes(document)
  prepared.components.schemas = mapValues(prepared.components.schemas, forTyping)
  for (const holder of schemaHoldersIn(prepared)) holder.schema &&= forTyping(holder.schema)
  for (const content of listOperations(prepared).flatMap(({ body }) => Object.values(body?.content ?? {}))) {
    const type = inputTypeOf(document, content.schema)
    if (type) content.schema = { [TYPE_TEXT]: type } as Schema
  }
  return prepared
}

/** The parameters, headers and bodies, whose schemas an overlay may write inline. */
function schemaHoldersIn(document: OpenApiDocument): Set<{ schema?: Schema }> {
  const holders = [...listOperations(document), ...listWebhooks(document)].flatMap(
    ({ parameters, body, responses }) => [
      ...parameters,
      ...Object.values(body?.content ?? {}),
      ...Object.values(responses).flatMap(({ content = {}, headers = {} }) => [
        ...Object.values(content),
        ...Object.values(headers).map((header) => resolve(document, header)),
      ]),
    ],
  )
  return new Set(holders)
}

/** The wider type that a request body needs if it holds, at any depth, an object that is open to further fields. */
export function inputTypeOf(document: OpenApiDocument, body: Schema | undefined): string | undefined {
  if (!body?.$ref || body.properties) return undefined
  const references = new Set([body.$ref])
  const reached: Schema[] = []
  for (const $ref of references) {
    mapSchema(valueAt(document, $ref.slice(1)) as Schema, (each) => {
      if (each.$ref) references.add(each.$ref)
      reached.push(each)
      return each
    })
  }
  return reached.some((each) => each.additionalProperties === true) ? `Input<Schemas.${nameOf(body.$ref)}>` : undefined
}

function forTypes(document: OpenApiDocument, schema: Schema): Schema {
  const typed = { ...schema }
  // Each member already declares its discriminator value as a `const`.
  delete typed.discriminator

  // A branch with only `required` would become `unknown`. Adding its fields lets the compiler enforce "a or b".
  const choice = schema.anyOf ?? schema.oneOf
  if (choice?.every((branch) => branch.required && !branch.properties)) {
    const { properties: known = {} } = flattenSchema(document, schema)
    const branches = choice.map(({ required = [] }) => ({
      type: 'object',
      required,
      properties: Object.fromEntries(required.map((name) => [name, known[name] ?? {}])),
    }))
    delete typed.anyOf
    delete typed.oneOf
    typed.allOf = [...(schema.allOf ?? []), { oneOf: branches }]
  }

  if (schema.properties) {
    typed.properties = mapValues(schema.properties, (field) => ({
      ...field,
      // An editor shows the docs of a field, and not those of the type that it refers to.
      description: flattenSchema(document, field).description,
      ...(field.format === 'binary' && { [TYPE_TEXT]: 'Blob | ArrayBuffer | ArrayBufferView' }),
    }))
  }

  // openapi-typescript ignores the fields that stand beside a reference.
  const { $ref, description, ...beside } = typed
  return $ref && beside.properties ? { description, allOf: [{ $ref }, beside] } : typed
}

function specialType(schema: Schema): ts.TypeNode | undefined {
  if (TYPE_TEXT in schema) return typeNode(String(schema[TYPE_TEXT]))
  if (schema.format === 'binary') return typeNode('Blob')
  const known = schema['x-known-values']
  if (!known) return undefined
  // `string & {}` admits any string without swallowing the literals, so that they autocomplete.
  const members = [...known.map((value) => JSON.stringify(value)), '(string & {})']
  return typeNode([...members, ...([schema.type].flat().includes('null') ? ['null'] : [])].join(' | '))
}

function typeNode(text: string): ts.TypeNode {
  // The printer treats the text as a single name, so it would not put a union in parentheses before `[]`.
  return ts.factory.createParenthesizedType(ts.factory.createTypeReferenceNode(text))
}

import openapiTS, { astToString, type OpenAPI3 } from 'openapi-typescript'
import ts from 'typescript'
import type { OpenApiDocument, Schema } from '../../src/spec/openapi.js'
import { flattenSchema, mapSchema, mapValues } from '../../src/spec/schemas.js'
import { docComment } from './doc-comment.js'

/** openapi-typescript's `paths`, `operations`, `webhooks` and `components`. */
export async function emitTypes(document: OpenApiDocument): Promise<string> {
  const schemas = mapValues(document.components.schemas, (schema) =>
    mapSchema(schema, (each) => forTypes(document, each)),
  )
  const prepared = structuredClone({ ...document, components: { ...document.components, schemas } })
  const ast = await openapiTS(prepared as unknown as OpenAPI3, {
    silent: true,
    // A field with a default may still be left out of a request.
    defaultNonNullable: false,
    transform: (schema) => specialType(schema as Schema),
  })
  return astToString(ast)
}

/** Each component schema under its own name. */
export function emitSchemaNames(document: OpenApiDocument): string {
  const aliases = Object.entries(document.components.schemas).map(
    ([name, { description }]) => `${docComment(description)}export type ${name} = components['schemas']['${name}']`,
  )
  return `import type { components } from './types.js'\n\n${aliases.join('\n\n')}\n`
}

const UPLOAD = 'upload'

function forTypes(document: OpenApiDocument, schema: Schema): Schema {
  const typed = { ...schema }
  // The members carry their tags as `const` already.
  delete typed.discriminator

  // Branches that only say `required` would become `unknown`. Given their fields, the compiler enforces "a or b".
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
    typed.properties = mapValues(schema.properties, (field) =>
      field.format === 'binary' ? { ...field, format: UPLOAD } : field,
    )
  }
  return typed
}

function specialType(schema: Schema): ts.TypeNode | undefined {
  if (schema.format === 'binary') return typeNode('Blob')
  if (schema.format === UPLOAD) return typeNode('Blob | ArrayBuffer | ArrayBufferView')
  const known = schema['x-known-values']
  if (!known) return undefined
  // `string & {}` admits any string without swallowing the literals, so that they autocomplete.
  const members = [...known.map((value) => JSON.stringify(value)), '(string & {})']
  return typeNode([...members, ...([schema.type].flat().includes('null') ? ['null'] : [])].join(' | '))
}

function typeNode(text: string): ts.TypeNode {
  // The printer takes the text for one name, and would not put a union in parentheses before `[]`.
  return ts.factory.createParenthesizedType(ts.factory.createTypeReferenceNode(text))
}

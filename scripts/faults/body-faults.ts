import { SchemaCursor } from '../../src/conformance/judge/schema-cursor.js'
import { mediaTypeOf } from '../../src/contract/media-type.js'
import { matchStatus } from '../../src/contract/operation.js'
import type { OpenApiDocument, Schema } from '../../src/spec/openapi.js'
import type { SpecOperation } from '../../src/spec/operations.js'
import { flattenSchema } from '../../src/spec/schemas.js'
import { isRecord, parseJson } from '../../src/util/json.js'
import type { ProxiedReply } from './proxy.js'

interface Field {
  value: unknown
  depth: number
  isRequired: boolean
  schema: Schema
  /** Every type that some branch of its schema allows. */
  types: string[]
}

const REMOVE = Symbol('remove')

function wrongType({ types }: Field): unknown {
  if (types.length === 0) return undefined
  if (!types.includes('string')) return 'text'
  return types.includes('number') || types.includes('integer') ? (types.includes('boolean') ? undefined : true) : 12_345
}

/** Each gives the value to put in a field's place, or undefined where it does not apply. */
export const BODY_FAULTS = {
  'wrong type': (field) => (field.depth === 1 ? wrongType(field) : undefined),
  'nested wrong type': (field) => (field.depth > 1 ? wrongType(field) : undefined),
  'missing field': ({ isRequired }) => (isRequired ? REMOVE : undefined),
  null: ({ types }) => (types.length > 0 && !types.includes('null') ? null : undefined),
  enum: ({ schema, value }) => (schema.enum ? (typeof value === 'number' ? 987_654 : 'not_listed') : undefined),
  format: ({ schema, value }) =>
    (schema.format ?? schema.pattern) && typeof value === 'string' ? '%% no %%' : undefined,
} satisfies Record<string, (field: Field) => unknown>

/** Breaks the first field of a JSON or streamed reply that the fault applies to and whose shape is not a guess. */
export function breakBody(
  document: OpenApiDocument,
  operation: SpecOperation,
  reply: ProxiedReply,
  fault: keyof typeof BODY_FAULTS,
): ProxiedReply | undefined {
  const response = operation.responses[matchStatus(operation.responses, reply.status) ?? '']
  const media = response?.content?.[mediaTypeOf(reply.headers['content-type'])]
  const schema = media?.['x-stream']?.event ?? media?.schema
  if (!response || !schema || reply.status >= 400) return undefined

  const text = reply.body.toString()
  const units = media?.['x-stream'] ? (text.match(/(?<=^data: ).*/gm) ?? []) : [text]
  for (const unit of units) {
    const json = parseJson(unit)
    for (const cursor of new SchemaCursor(document, [schema], json, response['x-evidence']).descendants()) {
      const { parent, key } = cursor
      if (cursor.evidence === 'inferred' || !isRecord(parent?.value) || cursor.schemas.length === 0) continue
      const replacement = BODY_FAULTS[fault]({
        value: cursor.value,
        depth: cursor.pointer.split('/').length - 1,
        isRequired: parent.schemas.some((schema) => flattenSchema(document, schema).required?.includes(key)),
        schema: flattenSchema(document, cursor.schemas[0]),
        types: cursor.expandedSchemas.flatMap(({ type }) => type ?? []),
      })
      if (replacement === undefined) continue
      parent.value[key] = replacement === REMOVE ? undefined : replacement
      return { ...reply, body: Buffer.from(text.replace(unit, () => JSON.stringify(json))) }
    }
  }
  return undefined
}

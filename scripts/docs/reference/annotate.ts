import type { LoadedApi } from '../../../src/conformance/judge/api.js'
import { indexSpec } from '../../../src/spec/load.js'
import type { OpenApiDocument, ParameterObject, ResponseObject, Schema } from '../../../src/spec/openapi.js'
import type { SpecOperation } from '../../../src/spec/operations.js'
import { flattenSchema } from '../../../src/spec/schemas.js'
import { EFFECTS, evidenceOf } from '../glossary.js'
import { curlSample } from '../samples/curl.js'
import { typescriptSample } from '../samples/typescript.js'
import { isInSchema, nodesOf } from '../spec-nodes.js'
import { overviewOf } from './overview.js'
import { codeList, paragraphs } from './prose.js'
import { titleTabs } from './tab-titles.js'

/** A copy of a spec for Redoc, which knows nothing of our extensions: they become badges, text and code samples. */
export async function annotateSpec(api: LoadedApi): Promise<OpenApiDocument> {
  const { spec } = api
  const copy = indexSpec(structuredClone(spec.document))

  // All changes are computed before any is applied. Otherwise a schema would inherit the notes of one that it refers
  // to.
  const changes = [...nodesOf(copy.document)].map((place) => ({
    node: place.node,
    fields: (isInSchema(place) ? schemaFields : nonSchemaFields)(spec.document, place.node),
  }))
  for (const { node, fields } of changes) Object.assign(node, fields)
  for (const { node } of [...nodesOf(copy.document)].filter(isInSchema)) titleTabs(node)

  for (const operation of spec.operations.values()) {
    Object.assign(copy.operations.get(operation.id)?.source ?? {}, await operationFields(api, operation))
  }
  for (const webhook of copy.webhooks.values()) {
    Object.assign(webhook.source, { 'x-badges': [badge(webhook.body?.['x-evidence'] ?? evidenceOf(webhook))] })
  }
  copy.document.info.description = overviewOf(spec)
  return copy.document
}

/** Redoc turns the colour into the class `tag-<colour>`, which our style sheet paints. */
const badge = (name: string) => ({ name, color: name })

async function operationFields(api: LoadedApi, operation: SpecOperation): Promise<object> {
  const { description, 'x-effect': effect } = operation.source
  return {
    description: paragraphs(description, `Effect: \`${effect}\`. ${EFFECTS[effect]}`),
    'x-badges': [badge(effect), badge(evidenceOf(operation))],
    'x-codeSamples': [
      { lang: 'TypeScript', source: await typescriptSample(api, operation) },
      { lang: 'curl', source: await curlSample(api, operation) },
    ],
  }
}

/** The fields to add to a response, a request body, a parameter or a header. */
function nonSchemaFields(document: OpenApiDocument, part: Partial<ResponseObject & ParameterObject>): object {
  const { description, schema, 'x-evidence': evidence, 'x-error-codes': codes, 'x-required-with': schemes } = part
  const notes = paragraphs(
    schemes && `Required with ${codeList(schemes)}.`,
    // A media type has a schema too, but no description of its own.
    description !== undefined && knownValues(document, schema),
    codes && `Error codes: ${codeList(codes)}.`,
    evidence && `Evidence: \`${evidence}\`.`,
  )
  return notes ? { description: paragraphs(description, notes) } : {}
}

function schemaFields(document: OpenApiDocument, schema: Schema): object {
  const { description, items } = flattenSchema(document, schema)
  const evidence = schema['x-evidence'] ?? items?.['x-evidence']
  // Redoc shows badges only beside field names. A whole body has no name, so its evidence goes in the description.
  const notes = paragraphs(
    knownValues(document, schema),
    evidence && !!schema.properties && `Evidence for these fields: \`${evidence}\`.`,
  )
  return {
    ...(notes && { description: paragraphs(description, notes) }),
    ...(evidence && { 'x-badges': [badge(evidence)] }),
  }
}

/** Includes the known values of a field's items and variants, because Redoc shows only the field's own description. */
function knownValues(document: OpenApiDocument, schema: Schema | undefined): string | undefined {
  const { items, anyOf = [], oneOf = [] } = flattenSchema(document, schema)
  const values = [schema, items, ...anyOf, ...oneOf].flatMap(
    (each) => flattenSchema(document, each)['x-known-values'] ?? [],
  )
  return values.length > 0 ? `Known values: ${codeList([...new Set(values)])}. There may be others.` : undefined
}

import { MULTIPART } from '../contract/media-type.js'
import { isRecord, mapValues } from '../util/json.js'
import type { OpenApiDocument, ParameterObject } from './openapi.js'
import { type SpecOperation, successesOf } from './operations.js'
import { sampleFile } from './sample-files.js'
import { flattenSchema } from './schemas.js'

export function isEverRequired(parameter: ParameterObject): boolean {
  return parameter.required === true || parameter['x-required-with'] !== undefined
}

/** A client method's first argument, from the spec's examples. A file name in an example becomes a small valid file. */
export function exampleParams(document: OpenApiDocument, operation: SpecOperation): Record<string, unknown> {
  const named = operation.parameters.filter((parameter) => parameter.in !== 'header' && isEverRequired(parameter))
  const params = Object.fromEntries(named.map(({ name, example }) => [name, example]))
  const [mediaType, media] = Object.entries(operation.body?.content ?? {})[0] ?? []
  if (!media) return params

  const body = structuredClone(media.example)
  if (mediaType !== MULTIPART || !isRecord(body)) return { ...params, body }
  const { properties } = flattenSchema(document, media.schema)
  const withFiles = mapValues(body, (value, name) => {
    const { format, contentMediaType } = flattenSchema(document, properties?.[name])
    return format === 'binary' ? sampleFile(String(value), contentMediaType) : value
  })
  return { ...params, body: withFiles }
}

/** The examples of the header parameters that can be required, except an idempotency key, which must be new. */
export function exampleHeaders({ parameters, source }: SpecOperation): Record<string, string> {
  const headers = parameters.filter(
    (parameter) =>
      parameter.in === 'header' && isEverRequired(parameter) && parameter.name !== source['x-idempotency']?.name,
  )
  return Object.fromEntries(headers.map(({ name, example }) => [name, String(example)]))
}

/** The example of an operation's first success. */
export function exampleReply(operation: SpecOperation): unknown {
  return structuredClone(Object.values(successesOf(operation)[0]?.[1].content ?? {})[0]?.example)
}

export function examplePayload(webhook: SpecOperation): unknown {
  return structuredClone(Object.values(webhook.body?.content ?? {})[0]?.example)
}

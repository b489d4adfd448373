import type { OpenApiDocument, Schema } from './openapi.js'
import { resolve, type SpecOperation } from './operations.js'
import { expandSchema } from './schemas.js'

/** The names of the fields marked `x-secret` in an operation's request or responses, at any depth. */
export function secretFieldsOf(document: OpenApiDocument, operation: SpecOperation): string[] | undefined {
  const names = new Set<string>()
  const seen = new Set<Schema>()

  function visit(name: string | undefined, schema: Schema | undefined): void {
    for (const part of expandSchema(document, schema)) {
      if (name && part['x-secret']) names.add(name)
      if (seen.has(part)) continue
      seen.add(part)
      for (const [field, child] of Object.entries(part.properties ?? {})) visit(field, child)
      visit(name, part.items)
      if (typeof part.additionalProperties === 'object') visit(undefined, part.additionalProperties)
    }
  }

  const responses = Object.values(operation.responses)
  for (const { name, in: place, schema } of operation.parameters)
    visit(place === 'header' ? name.toLowerCase() : name, schema)
  for (const [name, header] of responses.flatMap(({ headers = {} }) => Object.entries(headers)))
    visit(name.toLowerCase(), resolve(document, header).schema)
  for (const message of [operation.body, ...responses])
    for (const { schema } of Object.values(message?.content ?? {})) visit(undefined, schema)
  return names.size > 0 ? [...names] : undefined
}

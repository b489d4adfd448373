import type { Evidence } from '../../contract/operation.js'
import type { MediaTypeObject, OpenApiDocument, Schema } from '../../spec/openapi.js'
import { listOperations, listWebhooks } from '../../spec/operations.js'
import { expandSchema, flattenSchema } from '../../spec/schemas.js'

interface Body {
  content?: Record<string, MediaTypeObject>
  'x-evidence': Evidence
}

/** The schemas that stand for a vendor's word somewhere. To widen one of them in place could hide a failure there. */
export function statedSchemasOf(document: OpenApiDocument): Record<'inReplies' | 'inRequests', Set<Schema>> {
  function reachableFrom(bodies: (Body | undefined)[]): Set<Schema> {
    const stated = new Set<Schema>()
    const visited: Record<string, Set<Schema>> = {}
    function visit(schema: Schema | undefined, above: Evidence): void {
      const evidence = flattenSchema(document, schema)['x-evidence'] ?? above
      const seen = (visited[evidence] ??= new Set())
      for (const part of expandSchema(document, schema).filter((each) => !seen.has(each))) {
        seen.add(part)
        if (evidence !== 'inferred') stated.add(part)
        const { properties = {}, items, additionalProperties: rest } = part
        for (const child of [...Object.values(properties), items, typeof rest === 'object' ? rest : undefined])
          visit(child, evidence)
      }
    }
    for (const body of bodies.filter((each) => each !== undefined))
      for (const media of Object.values(body.content ?? {}))
        visit(media['x-stream']?.event ?? media.schema, body['x-evidence'])
    return stated
  }

  const operations = listOperations(document)
  const replies = [
    ...operations.flatMap(({ responses }) => Object.values(responses)),
    ...listWebhooks(document).map(({ body }) => body),
  ]
  return { inReplies: reachableFrom(replies), inRequests: reachableFrom(operations.map(({ body }) => body)) }
}

import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { listOperations, listWebhooks } from '../../src/spec/operations.js'

/**
 * A sentence for each method, type or event that the newer spec lacks. A rename breaks code even if HTTP is unchanged.
 */
export function lostNames(before: OpenApiDocument, after: OpenApiDocument): string[] {
  const kept = new Set(publicNames(after))
  return publicNames(before)
    .filter((name) => !kept.has(name))
    .map((name) => `The ${name} was renamed or removed.`)
}

function publicNames(document: OpenApiDocument): string[] {
  return [
    ...listOperations(document).map(({ id }) => `method \`${id}\``),
    ...Object.keys(document.components.schemas).map((name) => `type \`${name}\``),
    ...listWebhooks(document).map(({ path }) => `webhook event \`${path}\``),
  ]
}

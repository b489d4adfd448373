import { basePathOf } from '../contract/service.js'
import { applyOverlay, type Overlay } from '../overlay/apply.js'
import type { OpenApiDocument } from '../spec/openapi.js'
import { listOperations } from '../spec/operations.js'

/** The spec as Prism needs it. `forPrism` are the service's own workarounds, whose targets a user may have removed. */
export function toMockSpec(document: OpenApiDocument, forPrism: readonly Overlay[], onStale?: () => void): string {
  const mock = structuredClone(document)
  for (const overlay of forPrism) applyOverlay(mock, overlay, { onStale })

  // Prism would really post callbacks to the URL in a request, so they are removed from every mock.
  for (const { source } of listOperations(mock)) delete source.callbacks
  delete mock.components.callbacks
  delete mock.webhooks

  // Prism ignores the path of the server URL.
  const basePath = basePathOf(mock.servers[0].url)
  mock.paths = Object.fromEntries(Object.entries(mock.paths).map(([path, item]) => [basePath + path, item]))
  mock.servers = [{ url: '/' }]
  for (const { source } of listOperations(mock)) delete source.servers
  return `${JSON.stringify(mock)}\n`
}

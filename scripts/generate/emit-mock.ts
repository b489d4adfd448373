import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { basePathOf } from '../../src/contract/service.js'
import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { listOperations } from '../../src/spec/operations.js'
import { applyOverlay } from './overlay.js'
import { findOverlays } from './project.js'

/** The spec as Prism needs it. */
export async function emitMock(root: string, service: string, document: OpenApiDocument): Promise<string> {
  const mock = structuredClone(document)
  for (const file of findOverlays(root, service).mock)
    applyOverlay(mock, file, await readFile(join(root, file), 'utf8'))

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

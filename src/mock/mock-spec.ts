import { existsSync } from 'node:fs'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { ServiceName } from '../contract/names.js'
import { basePathOf } from '../contract/service.js'
import { applyOverlay, type Overlay, parseOverlay } from '../overlay/apply.js'
import { generatedFile } from '../spec/load.js'
import { withPartsMoved } from '../spec/moved.js'
import type { OpenApiDocument } from '../spec/openapi.js'
import { listOperations } from '../spec/operations.js'

/** The spec as Prism needs it. `forPrism` are the service's own workarounds, whose targets a user may have removed. */
export function toMockSpec(document: OpenApiDocument, forPrism: readonly Overlay[], warn?: () => void): string {
  const mock = structuredClone(document)
  for (const overlay of forPrism) applyOverlay(mock, overlay, { warn })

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

/** Prism takes its spec only from a file. */
export async function writeMockSpec(
  service: ServiceName,
  repaired: OpenApiDocument,
): Promise<{ file: string; remove(): Promise<void> }> {
  const workarounds = generatedFile(service, 'prism.yaml')
  const forPrism = existsSync(workarounds) ? [parseOverlay(workarounds, await readFile(workarounds, 'utf8'))] : []
  const text = toMockSpec(withPartsMoved(repaired), forPrism, () => {})
  const folder = await mkdtemp(join(tmpdir(), 'api-quartet-'))
  const file = join(folder, 'mock.json')
  await writeFile(file, text)
  return { file, remove: () => rm(folder, { recursive: true, force: true }) }
}

import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { redocly } from '../redocly.js'
import { lint, locateInSource, pointerOf } from './lint.js'
import { applyOverlay, type Origins } from './overlay.js'
import { findOverlays, SpecError } from './project.js'

/** Lints a service's spec, bundles it, applies its overlays and lints the result. */
export async function bundleSpec(root: string, service: string): Promise<OpenApiDocument> {
  const entry = `specs/${service}/openapi.yaml`
  await lint(root, entry, (problem) => locateInSource(root, problem))

  const scratch = await mkdtemp(join(tmpdir(), 'api-quartet-'))
  try {
    const file = join(scratch, 'openapi.json')
    const { ok, stderr } = await redocly(
      ['bundle', entry, '--output', file, '--component-renaming-conflicts-severity', 'error'],
      root,
    )
    if (!ok) throw new SpecError(stderr)
    const document = JSON.parse(await readFile(file, 'utf8')) as OpenApiDocument

    const overlays = findOverlays(root, service).contract
    if (overlays.length === 0) return document
    const origins: Origins = new Map()
    for (const overlay of overlays)
      applyOverlay(document, overlay, await readFile(join(root, overlay), 'utf8'), origins)
    await writeFile(file, JSON.stringify(document))
    await lint(root, file, (problem) => {
      const pointer = pointerOf(problem)
      return originOf(origins, pointer) ?? `${overlays.join(', ')}: once applied, at ${pointer}`
    })
    return document
  } finally {
    await rm(scratch, { recursive: true })
  }
}

function originOf(origins: Origins, pointer: string): string | undefined {
  if (pointer === '') return undefined
  return origins.get(pointer) ?? originOf(origins, pointer.slice(0, pointer.lastIndexOf('/')))
}

import { readFile } from 'node:fs/promises'
import { join, relative } from 'node:path'
import { BaseResolver, bundle, lint, lintFromString, YamlParseError } from '@redocly/openapi-core'
import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { lintConfig, locateInSource, pointerOf, refuseProblems } from './lint.js'
import { applyOverlay, type Origins } from './overlay.js'
import { findOverlays, SpecError } from './project.js'

const KEY_ORDER = ['openapi', 'info', 'servers', 'security', 'tags', 'externalDocs', 'paths', 'webhooks', 'components']

/** Lints a service's spec, bundles it, applies its overlays and lints the result. */
export async function bundleSpec(root: string, service: string): Promise<OpenApiDocument> {
  const document = await bundleSources(root, service)
  const overlays = findOverlays(root, service).contract
  if (overlays.length === 0) return document

  const origins: Origins = new Map()
  for (const overlay of overlays) applyOverlay(document, overlay, await readFile(join(root, overlay), 'utf8'), origins)
  refuseProblems(await lintFromString({ source: JSON.stringify(document), config: await lintConfig() }), (problem) => {
    const pointer = pointerOf(problem)
    return originOf(origins, pointer) ?? `${overlays.join(', ')}: once applied, at ${pointer}`
  })
  return document
}

async function bundleSources(root: string, service: string): Promise<OpenApiDocument> {
  const ref = join(root, 'specs', service, 'openapi.yaml')
  // With one resolver, each file is parsed once for both steps.
  const options = { ref, config: await lintConfig(), externalRefResolver: new BaseResolver() }
  const problems = await lint(options).catch((error: unknown) => {
    // An entry file that is not YAML at all yields no list of problems.
    throw error instanceof YamlParseError
      ? new SpecError(`${relative(root, ref)}:${error.line}: ${error.message}`)
      : error
  })
  refuseProblems(problems, (problem) => locateInSource(root, problem))

  const bundled = await bundle({ ...options, componentRenamingConflicts: 'error' })
  refuseProblems(bundled.problems, (problem) => locateInSource(root, problem))
  const ordered = {
    ...Object.fromEntries(KEY_ORDER.map((key) => [key, undefined])),
    ...(bundled.bundle.parsed as object),
  }
  // The bundle shares nodes between places, and an overlay must change only the place that it targets.
  return JSON.parse(JSON.stringify(ordered)) as OpenApiDocument
}

function originOf(origins: Origins, pointer: string): string | undefined {
  if (pointer === '') return undefined
  return origins.get(pointer) ?? originOf(origins, pointer.slice(0, pointer.lastIndexOf('/')))
}

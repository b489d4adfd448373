import { BaseResolver, bundle, lint, lintFromString, YamlParseError } from '@redocly/openapi-core'
import { join, relative } from 'node:path'
import { applyOverlay, originOf, type Origins } from '../../src/overlay/apply.js'
import { SpecError } from '../../src/overlay/source.js'
import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { listOperations } from '../../src/spec/operations.js'
import { lintConfig, locateInSource, pointerOf, refuseProblems } from './lint.js'
import { findOverlays, readOverlay } from './project.js'

const KEY_ORDER = ['openapi', 'info', 'servers', 'security', 'tags', 'externalDocs', 'paths', 'webhooks', 'components']

/** Lints a service's spec, bundles it, applies the vendor's updates and lints the result. */
export async function bundleSpec(root: string, service: string): Promise<OpenApiDocument> {
  const document = await bundleSources(root, service)
  const overlays = findOverlays(root, service).updates
  if (overlays.length === 0) return document

  const origins: Origins = new Map()
  for (const overlay of overlays) {
    const earlier = new Set(listOperations(document).map(({ id }) => id))
    const parsed = readOverlay(root, overlay)
    const source = parsed.root['x-source'] as string | undefined
    applyOverlay(document, parsed, { origins })
    // A host that follows the vendor's reference may lack what only later material has.
    for (const each of source ? listOperations(document) : [])
      if (!earlier.has(each.id)) each.source['x-source'] = source
  }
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
    // Redocly throws, and returns no list of problems, when the entry file is not valid YAML.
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
  // The bundle reuses one object in several places. Copying it ensures that an overlay changes only its target.
  return JSON.parse(JSON.stringify(ordered)) as OpenApiDocument
}

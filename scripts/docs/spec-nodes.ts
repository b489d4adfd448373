import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { isRecord, valueAt } from '../../src/util/json.js'

export interface SpecNode {
  path: string[]
  node: Record<string, unknown>
}

/**
 * The objects in a part of a spec, parents first. It skips examples, and the `properties` maps (but not their values).
 */
export function* nodesOf(value: unknown, path: string[] = []): Generator<SpecNode> {
  if (typeof value !== 'object' || value === null) return
  const isFieldMap = path.at(-1) === 'properties' && path.at(-2) !== 'properties'
  if (isRecord(value) && !isFieldMap) yield { path, node: value }
  for (const [key, child] of Object.entries(value)) {
    const isExample = (key === 'example' || key === 'examples') && !isFieldMap
    if (!isExample) yield* nodesOf(child, [...path, key])
  }
}

/** The objects in a part of a spec, and in all that it refers to. */
export function reachableFrom(document: OpenApiDocument, start: unknown, found = new Set<object>()): Set<object> {
  for (const { node } of nodesOf(start)) {
    if (found.has(node)) continue
    found.add(node)
    if (typeof node.$ref === 'string') reachableFrom(document, valueAt(document, node.$ref.slice(1)), found)
  }
  return found
}

export function isInSchema({ path }: SpecNode): boolean {
  return path[1] === 'schemas' || path.includes('schema')
}

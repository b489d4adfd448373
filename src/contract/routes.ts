import type { Operation } from './operation.js'

/** Sorts a literal segment before a parameter, so that /webhooks/events is not taken for /webhooks/{id}. */
export function bySpecificity(a: Pick<Operation, 'path'>, b: Pick<Operation, 'path'>): number {
  const shapeOf = (path: string): string => path.replace(/[^/]+/g, (segment) => (segment.startsWith('{') ? '1' : '0'))
  return shapeOf(a.path).localeCompare(shapeOf(b.path))
}

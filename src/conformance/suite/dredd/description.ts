import type { Operation } from '../../../contract/operation.js'
import type { Spec } from '../../../spec/load.js'

/**
 * The operations as Dredd can read them: OpenAPI 3.0, with one transaction each, in the given order.
 * It has no schemas, since Dredd passes wrong types anyway, and no bodies, which the hooks add.
 */
export function describeForDredd(spec: Spec, operations: readonly Operation[]): string {
  const paths: Record<string, Record<string, object>> = {}
  for (const { id, method, path, successes } of operations) {
    const inPath = spec.operations.get(id)?.parameters.filter((parameter) => parameter.in === 'path') ?? []
    const [status = '200'] = Object.keys(successes)
    ;(paths[path] ??= {})[method.toLowerCase()] = {
      summary: id,
      parameters: inPath.map(({ name, example }) => ({ name, in: 'path', required: true, example: String(example) })),
      responses: { [status.replace('XX', '00')]: { description: 'Success.' } },
    }
  }
  return JSON.stringify({ openapi: '3.0.3', info: { title: spec.document.info.title, version: '1' }, paths })
}

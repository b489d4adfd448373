import type { Operation } from '../../contract/operation.js'
import type { Spec } from '../../spec/load.js'
import { resolve, successesOf, type SpecOperation } from '../../spec/operations.js'
import { valueAt } from '../../util/json.js'
import { declaredResponseFor, type LoadedApi } from './api.js'
import type { Exchange } from './exchange.js'

export interface FollowedLink {
  operation: Operation
  params: Record<string, string>
}

/**
 * The links of a successful reply whose every parameter has a value in this exchange. A list's links name its first
 * item, and `item` puts another in its place.
 */
export function followLinks({ spec, service }: LoadedApi, exchange: Exchange, item = 0): FollowedLink[] {
  const source = spec.operations.get(exchange.operation.id)
  const links = exchange.succeeded && source ? declaredResponseFor(source, exchange.status)?.response.links : undefined
  return Object.values(links ?? {}).flatMap((each) => {
    const { operationId, parameters = {} } = resolve(spec.document, each)
    const values = Object.entries(parameters).map(
      ([name, expression]) => [name, evaluate(expression.replace('/0/', `/${item}/`), exchange)] as const,
    )
    const operation = service.contract.operations[operationId]
    const isUsable = values.every(
      ([, value]) => (typeof value === 'string' && value !== '') || typeof value === 'number',
    )
    return operation && isUsable
      ? { operation, params: Object.fromEntries(values.map(([name, value]) => [name, String(value)])) }
      : []
  })
}

/** The operations that an operation's successes link to. */
export function linkedOperations({ document, operations }: Spec, operationId: string): SpecOperation[] {
  const source = operations.get(operationId)
  const links = (source ? successesOf(source) : []).flatMap(([, response]) => Object.values(response.links ?? {}))
  return links.flatMap((link) => operations.get(resolve(document, link).operationId) ?? [])
}

function evaluate(expression: string, { json, params }: Exchange): unknown {
  if (expression.startsWith('$response.body#')) return valueAt(json, expression.slice('$response.body#'.length))
  const name = /^\$request\.(?:path|query)\.(.+)$/.exec(expression)?.[1]
  return name && params[name]
}

/**
 * The parameters that say which thing an operation acts on, each with the kind of thing it names.
 * Operations on the same kind share that key, so that an order's id is never taken for a DNS record's.
 */
export function identifiersOf({ path, parameters }: Operation): { name: string; kind: string }[] {
  const shape = (text: string): string => text.replace(/\{\w+\}/g, '{}')
  return parameters.flatMap(({ name, in: place, required }) => {
    if (place === 'path') return { name, kind: shape(path.slice(0, path.indexOf(`{${name}}`))) }
    return place === 'query' && required ? { name, kind: `${shape(path)}?${name}` } : []
  })
}

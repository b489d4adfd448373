import type { Operation } from '../../contract/operation.js'
import type { LinkObject, ResponseObject } from '../../spec/openapi.js'
import { resolve, successesOf } from '../../spec/operations.js'
import { mapValues, valueAt } from '../../util/json.js'
import { declaredResponseFor, specOf, type LoadedApi } from './api.js'
import type { Exchange } from './exchange.js'
import type { Route } from './router.js'

export interface Link extends LinkObject {
  operation: Operation
}

/**
 * The requests that a successful reply links to, where the exchange has a value for every parameter. A list's links
 * name its first item, and `item` is the index of another to use.
 */
export function followLinks(api: LoadedApi, exchange: Exchange, item = 0): Route[] {
  if (!exchange.succeeded) return []
  const response = declaredResponseFor(specOf(api, exchange.operation.id), exchange.status)?.response
  return resolveLinks(api, response).flatMap(({ operation, parameters = {} }) => {
    const values = mapValues(parameters, (expression) => evaluate(expression.replace('/0/', `/${item}/`), exchange))
    return Object.values(values).every(isId) ? { operation, params: mapValues(values, String) } : []
  })
}

export function isId(value: unknown): value is string | number {
  return (typeof value === 'string' && value !== '') || typeof value === 'number'
}

/** The links of all of an operation's successes. */
export function linksOf(api: LoadedApi, operationId: string): Link[] {
  return successesOf(specOf(api, operationId)).flatMap(([, response]) => resolveLinks(api, response))
}

function resolveLinks({ spec, service }: LoadedApi, response: ResponseObject | undefined): Link[] {
  return Object.values(response?.links ?? {}).flatMap((each) => {
    const link = resolve(spec.document, each)
    const operation = service.contract.operations[link.operationId]
    return operation ? { ...link, operation } : []
  })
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

import { EVENT_STREAM } from '../contract/media-type.js'
import type { HttpMethod, Operation, SecurityRequirement } from '../contract/operation.js'
import { valueAt } from '../util/json.js'
import {
  type MediaTypeObject,
  METHODS,
  type OpenApiDocument,
  type OperationObject,
  type ParameterObject,
  type PathItem,
  type Reference,
  type RequestBodyObject,
  type ResponseObject,
} from './openapi.js'

/** An operation or a webhook of a bundled spec, with all but its schemas resolved. */
export interface SpecOperation {
  id: string
  method: HttpMethod
  /** The path, or the event's name for a webhook. */
  path: string
  source: OperationObject
  security: SecurityRequirement[]
  parameters: ParameterObject[]
  body: RequestBodyObject | undefined
  responses: Record<string, ResponseObject>
}

export function resolve<Node extends object>(document: OpenApiDocument, node: Node | Reference): Node {
  if (!('$ref' in node) || node.$ref === undefined) return node as Node
  return resolve(document, valueAt(document, node.$ref.slice(1)) as Node | Reference)
}

export function listOperations(document: OpenApiDocument): SpecOperation[] {
  return flatten(document, document.paths)
}

export function listWebhooks(document: OpenApiDocument): SpecOperation[] {
  return flatten(document, document.webhooks ?? {})
}

export function successesOf({ responses }: SpecOperation): [status: string, response: ResponseObject][] {
  return Object.entries(responses).filter(([status]) => /^[23]/.test(status))
}

export function requestedReplyOf(operation: SpecOperation): Operation['requestedReply'] {
  return successesOf(operation).flatMap(([status, { 'x-requested-by': field }]) => (field ? { field, status } : []))[0]
}

export function streamOf(operation: SpecOperation): MediaTypeObject['x-stream'] {
  return successesOf(operation).flatMap(([, { content }]) => content?.[EVENT_STREAM]?.['x-stream'] ?? [])[0]
}

function flatten(document: OpenApiDocument, items: Record<string, PathItem>): SpecOperation[] {
  return Object.entries(items).flatMap(([path, item]) =>
    METHODS.flatMap((method) => {
      const source = item[method]
      if (!source) return []
      return {
        id: source.operationId,
        method: method.toUpperCase() as HttpMethod,
        path,
        source,
        security: source.security ?? document.security ?? [],
        parameters: parametersOf(document, item, source),
        body: source.requestBody && resolve(document, source.requestBody),
        responses: Object.fromEntries(
          Object.entries(source.responses).map(([status, response]) => [status, resolve(document, response)]),
        ),
      }
    }),
  )
}

/** An operation's own parameter takes the place of its path's. */
function parametersOf(document: OpenApiDocument, item: PathItem, operation: OperationObject): ParameterObject[] {
  const all = [...(item.parameters ?? []), ...(operation.parameters ?? [])].map((each) => resolve(document, each))
  return [...new Map(all.map((each) => [`${each.in} ${each.name}`, each])).values()]
}

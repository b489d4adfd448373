import type { Spec } from '../../src/spec/load.js'
import type { OpenApiDocument } from '../../src/spec/openapi.js'
import type { SpecOperation } from '../../src/spec/operations.js'
import { toPointer, valueAt } from '../../src/util/json.js'
import { isInSchema, nodesOf, reachableFrom, type SpecNode } from './spec-nodes.js'

export const INFERENCE_KINDS = [
  'Replies',
  'Request bodies',
  'Webhook payloads',
  'Shapes and fields',
  'Parameters and headers',
] as const

/** One place in a spec that has `x-evidence: inferred`. */
export interface Inference {
  kind: (typeof INFERENCE_KINDS)[number]
  name: string
  description: string
  /** The operations and webhooks that it is part of. */
  usedBy: SpecOperation[]
}

export function findInferences({ document, operations, webhooks }: Spec): Inference[] {
  const reach = [...operations.values(), ...webhooks.values()].map((operation) => ({
    operation,
    nodes: reachableFrom(document, [operation.source, operation.parameters]),
  }))
  return [...nodesOf(document)]
    .filter(({ node }) => node['x-evidence'] === 'inferred')
    .map((place) => ({
      ...identify(document, place),
      description: descriptionOf(document, place.node),
      usedBy: reach.filter(({ nodes }) => nodes.has(place.node)).map(({ operation }) => operation),
    }))
}

function identify(document: OpenApiDocument, place: SpecNode): Pick<Inference, 'kind' | 'name'> {
  const { path, node } = place
  const [section, key = ''] = path
  const [holder, last = ''] = path.slice(-2)
  const operationId = String(valueAt(document, toPointer([...path.slice(0, 3), 'operationId'])))

  if (isInSchema(place)) {
    const fields = path.filter((_, index) => path[index - 1] === 'properties')
    return { kind: 'Shapes and fields', name: [section === 'components' ? path[2] : operationId, ...fields].join('.') }
  }
  if (holder === 'parameters' || holder === 'headers') {
    return { kind: 'Parameters and headers', name: typeof node.name === 'string' ? node.name : last }
  }
  if (section === 'webhooks') return { kind: 'Webhook payloads', name: key }
  if (path.includes('callbacks')) return { kind: 'Webhook payloads', name: path[path.indexOf('callbacks') + 1] ?? last }
  if (holder === 'responses') return { kind: 'Replies', name: section === 'paths' ? `${operationId} ${last}` : last }
  return { kind: 'Request bodies', name: section === 'paths' ? operationId : last }
}

function descriptionOf(document: OpenApiDocument, node: unknown): string {
  const description = valueAt(node, '/description')
  if (typeof description === 'string') return description
  const reference = valueAt(node, '/$ref') ?? valueAt(node, '/content/application~1json/schema/$ref')
  return typeof reference === 'string' ? descriptionOf(document, valueAt(document, reference.slice(1))) : ''
}

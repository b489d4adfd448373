import { JSON_TYPE } from '../contract/media-type.js'
import { toPointer } from '../util/json.js'
import { isEverRequired } from './examples.js'
import type { Filter, OpenApiDocument, Order, ParameterObject, Schema } from './openapi.js'
import { type SpecOperation, successesOf } from './operations.js'
import { flattenSchema } from './schemas.js'

/** The records that a read lists. */
export interface List {
  /** Points into the reply. */
  items: string
  filters: ListFilter[]
}

export interface ListFilter extends Filter {
  parameter: ParameterObject
  field: string
  match: Exclude<Filter['match'], 'opaque' | undefined>
}

/** The schema of an operation's first JSON success. */
export function replySchemaOf(operation: SpecOperation): Schema | undefined {
  return successesOf(operation).flatMap(([, { content }]) => content?.[JSON_TYPE]?.schema ?? [])[0]
}

/** The list in a read's reply: the one that `x-paging` names, or else the only top-level array of objects. */
export function listOf(document: OpenApiDocument, operation: SpecOperation): List | undefined {
  const { 'x-effect': effect, 'x-paging': paging } = operation.source
  const reply = flattenSchema(document, replySchemaOf(operation))
  const fields = Object.entries(reply.properties ?? {}).map(([name, field]) => [toPointer([name]), field] as const)
  const arrays = [['', reply] as const, ...fields]
    .map(([items, schema]) => ({ items, item: flattenSchema(document, flattenSchema(document, schema).items) }))
    .filter(({ items, item }) => (paging ? items === paging.items : item.type === 'object'))
  const [only] = arrays
  if (effect !== 'read' || !only || arrays.length > 1) return undefined
  return { items: only.items, filters: operation.parameters.flatMap((each) => filterOf(each, only.item) ?? []) }
}

/** Without `x-filter`, a parameter that is named like a field of the items is taken to select by that field. */
function filterOf(parameter: ParameterObject, item: Schema): ListFilter | undefined {
  const { name, in: place, 'x-filter': stated, 'x-evidence': evidence = 'documented' } = parameter
  // A parameter named `id` is no filter: in `/items/{id}/pages`, it is the parent's id.
  if (!stated && (place === 'header' || name === 'id' || !item.properties?.[name])) return undefined
  const filter: Filter = stated ?? { evidence: isEverRequired(parameter) ? evidence : 'inferred' }
  const { field = toPointer([name]), match = 'equals' } = filter
  return match === 'opaque' ? undefined : { ...filter, parameter, field, match }
}

const orders = new WeakMap<Schema, [pointer: string, order: Order][]>()

/** The sorted arrays within a schema. In their pointers, `*` is any item of an array on the way. */
export function ordersIn(document: OpenApiDocument, schema: Schema): [pointer: string, order: Order][] {
  const known = orders.get(schema)
  if (known) return known
  // It is cached before the walk, so that a recursive schema does not loop.
  const found: [string, Order][] = []
  orders.set(schema, found)
  const { items, properties, 'x-order': order } = flattenSchema(document, schema)
  if (order) found.push(['', order])
  for (const [key, child] of Object.entries(items ? { '*': items } : (properties ?? {})))
    for (const [pointer, inner] of ordersIn(document, child)) found.push([toPointer([key]) + pointer, inner])
  return found
}

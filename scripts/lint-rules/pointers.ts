import { JSON_TYPE } from '../../src/contract/media-type.js'
import type { OperationObject, Schema } from '../../src/spec/openapi.js'
import { branchesOf } from '../../src/spec/schemas.js'
import { fromPointer } from '../../src/util/json.js'
import { type Context, type Location, onApiOperations, type Rule } from './visitor.js'

/** A node and its location. Its `$ref`s are resolved relative to that location's file. */
interface Located<Node> {
  node: Node | undefined
  location: Location | undefined
}

/** Follows JSON pointers through the schemas of a spec that is not yet bundled. */
class Schemas {
  readonly #resolve: Context['resolve']

  constructor({ resolve }: Context) {
    this.#resolve = resolve
  }

  replyOf(operation: OperationObject, location: Location): Located<Schema>[] {
    return Object.entries(operation.responses).flatMap(([status, each]) => {
      const response = this.#resolve(each, location.source.absoluteRef)
      const node = status.startsWith('2') && response.node?.content?.[JSON_TYPE]?.schema
      return node ? this.#partsOf({ node, location: '$ref' in each ? response.location : location }) : []
    })
  }

  /** The schemas at a pointer, or none if it names nothing. Any key leads to an array's items or a map's values. */
  at(schemas: Located<Schema>[], pointer: string): Located<Schema>[] {
    const step = (key: string, { node = {}, location }: Located<Schema>): Located<Schema>[] => {
      // Any pointer into a free-form object is accepted, because an overlay may describe its fields later.
      if (node.additionalProperties === true && !node.properties) return [{ node, location }]
      const next = node.properties?.[key] ?? node.items ?? node.additionalProperties
      return typeof next === 'object' ? this.#partsOf({ node: next, location }) : []
    }
    return fromPointer(pointer).reduce((all, key) => all.flatMap((each) => step(key, each)), schemas)
  }

  #partsOf({ node, location }: Located<Schema>): Located<Schema>[] {
    if (!node) return []
    const target =
      node.$ref === undefined ? [] : [this.#resolve<Schema>({ $ref: node.$ref }, location?.source.absoluteRef)]
    const branches = [...(node.allOf ?? []), ...branchesOf(node)]
    const others = [...target, ...branches.map((branch) => ({ node: branch, location }))]
    return [{ node, location }, ...others.flatMap((each) => this.#partsOf(each))]
  }
}

// A pointer that names nothing would switch a check off, and nobody would notice.
const listPointersNameRealFields: Rule = () => ({
  Schema(node: Schema, context: Context) {
    const by = node['x-order']?.by
    if (by === undefined) return
    if (!node.items || new Schemas(context).at([{ node, location: context.location }], `/0${by}`).length === 0)
      context.report({ message: `x-order belongs on an array whose items have ${by}.` })
  },
  ...onApiOperations((operation: OperationObject, context) => {
    const { location, resolve, report } = context
    const schemas = new Schemas(context)
    const reply = schemas.replyOf(operation, location)
    const has = (pointer: string): boolean => schemas.at(reply, pointer).length > 0

    const { items, next, total, hasMore, itemId } = operation['x-paging'] ?? {}
    for (const pointer of [items, next, total, hasMore, itemId && `${items}/0${itemId}`]) {
      if (pointer && !has(pointer)) report({ message: `x-paging names ${pointer}, which the reply lacks.` })
    }

    const fields = reply.flatMap(({ node }) => Object.keys(node?.properties ?? {}))
    const lists = items === undefined ? ['', ...fields.map((field) => `/${field}`)] : [items]
    for (const each of operation.parameters ?? []) {
      const { name, 'x-filter': filter } = resolve(each).node ?? {}
      const field = filter?.field ?? `/${name}`
      if (
        filter &&
        filter.match !== 'opaque' &&
        filter.match !== 'search' &&
        !lists.some((list) => has(`${list}/0${field}`))
      )
        report({ message: `The x-filter of ${name} names ${field}, which no item of the reply's list has.` })
    }
  }),
})

const agreementsNameRealFields: Rule = () => {
  const operations = new Map<string, { operation: OperationObject; location: Location }>()
  return {
    ...onApiOperations((operation: OperationObject, { location }) => {
      operations.set(operation.operationId, { operation, location })
    }),
    Root: {
      leave(_root: unknown, context: Context) {
        const schemas = new Schemas(context)
        const has = (id: string, pointer: string): boolean => {
          const found = operations.get(id)
          return !!found && schemas.at(schemas.replyOf(found.operation, found.location), pointer).length > 0
        }
        for (const [id, { operation, location }] of operations) {
          for (const { field, operationId: other, at } of operation['x-agrees-with'] ?? []) {
            const isRead = operations.get(other)?.operation['x-effect'] === 'read'
            if (isRead && has(id, field) && has(other, at)) continue
            context.report({
              message: `x-agrees-with needs ${field} here, and ${at} in a read named ${other}.`,
              location,
            })
          }
        }
      },
    },
  }
}

export const pointerRules = {
  'list-pointers-name-real-fields': listPointersNameRealFields,
  'agreements-name-real-fields': agreementsNameRealFields,
}

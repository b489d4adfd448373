import { JSON_TYPE } from '../../contract/media-type.js'
import { changeAt, inOrder, type Move, renameKey } from '../../contract/moves.js'
import type { OpenApiDocument, RequestBodyObject, ResponseObject } from '../../spec/openapi.js'
import { schemaAt } from '../../spec/own-schemas.js'
import { flattenSchema } from '../../spec/schemas.js'
import { fromPointer, isRecord } from '../../util/json.js'

/** Puts the parts that `x-moved` lists back where our spec has them. `notMoved` are those that the host has there already. */
export function moveBack(
  document: OpenApiDocument,
  body: ResponseObject | RequestBodyObject | undefined,
  json: unknown,
): { value: unknown; notMoved: Move[] } {
  const notMoved = new Set<Move>()
  const schemaOf = (path: string[]) =>
    flattenSchema(document, schemaAt(document, body?.content?.[JSON_TYPE]?.schema, path))

  function undo(object: unknown, move: Move): unknown {
    const { oldKey, newKey } = move
    if (oldKey !== undefined && newKey === undefined) return rewrap(object, move, oldKey)
    if (!isRecord(object)) return object
    if (newKey !== undefined && Object.hasOwn(object, newKey))
      return oldKey === undefined ? object[newKey] : renameKey(object, newKey, oldKey)
    if (oldKey === undefined || Object.hasOwn(object, oldKey)) notMoved.add(move)
    return object
  }

  function rewrap(object: unknown, move: Move, key: string): unknown {
    const { properties: own = {}, items } = schemaOf(fromPointer(move.from))
    const beside = Object.keys(schemaOf(move.holder).properties ?? {}).filter((name) => name !== key)
    if (!isRecord(object)) return items ? { [key]: object } : object
    // A tag has a field `tag` of its own, which is no wrapper.
    if (Object.hasOwn(object, key) && (typeof object[key] === 'object' || !Object.hasOwn(own, key))) notMoved.add(move)
    if (items || notMoved.has(move)) return object
    const entries = Object.entries(object)
    const inside = entries.filter(([name]) => beside.length === 0 || Object.hasOwn(own, name))
    const outside = entries.filter(([name]) => beside.includes(name) || !inside.some(([other]) => other === name))
    return inside.length > 0 ? { ...Object.fromEntries(outside), [key]: Object.fromEntries(inside) } : object
  }

  const value = inOrder(body?.['x-moved']).reduceRight(
    (each, move) => changeAt(each, move.holder, (object) => undo(object, move)),
    json,
  )
  return { value, notMoved: [...notMoved] }
}

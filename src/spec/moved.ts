import { JSON_TYPE } from '../contract/media-type.js'
import { inOrder, type Move, moveParts, type Moves, renameKey } from '../contract/moves.js'
import type { Paging } from '../contract/operation.js'
import { fromPointer, own, toPointer } from '../util/json.js'
import type { MediaTypeObject, OpenApiDocument, RequestBodyObject, ResponseObject, Schema } from './openapi.js'
import { listOperations, listWebhooks, type SpecOperation, successesOf } from './operations.js'
import { addSchema, ownSchemaAt, plainCopyOf, replaceSchema, schemaAt } from './own-schemas.js'

// An overlay only says which parts have moved, with `x-moved`. The scenarios and the sandboxes keep working in our own
// shape, and bodies are converted at their edge. Clients and mocks need the host's shape, which this file works out.

export interface MovedBody {
  operation: SpecOperation
  body: ResponseObject | RequestBodyObject
  moves: Moves
}

/** The successes and event payloads that have `x-moved`. */
export function movedBodiesOf(document: OpenApiDocument): MovedBody[] {
  const bodies = [
    ...listOperations(document).flatMap((operation) => successesOf(operation).map(([, body]) => ({ operation, body }))),
    ...listWebhooks(document).map((operation) => ({ operation, body: operation.body })),
  ]
  return bodies.flatMap(({ operation, body }) => (body?.['x-moved'] ? { operation, body, moves: body['x-moved'] } : []))
}

/** The spec with its schemas, examples and paging in the host's shape. */
export function withPartsMoved(original: OpenApiDocument): OpenApiDocument {
  if (movedBodiesOf(original).length === 0) return original
  const document = structuredClone(original)
  const done = new Set<object>()
  for (const { operation, body, moves } of movedBodiesOf(document)) {
    const media = body.content?.[JSON_TYPE]
    if (media && !done.has(media)) moveInMedia(document, media, moves, operation.id)
    const paging = operation.source['x-paging']
    if (paging && !done.has(operation.source)) operation.source['x-paging'] = movePaging(paging, moves)
    done.add(media ?? {}).add(operation.source)
  }
  return document
}

function moveInMedia(document: OpenApiDocument, media: MediaTypeObject, moves: Moves, name: string): void {
  const root = media.schema ?? {}
  if (media.example !== undefined) media.example = moveParts(media.example, moves)
  for (const { holder: path, oldKey, newKey } of inOrder(moves)) {
    if (oldKey === undefined) {
      // The object itself does not change, so only what holds it must be this body's own.
      if (path.length > 0) ownSchemaAt(document, root, path.slice(0, -1), name)
      const node = schemaAt(document, root, path)
      if (node) wrap(document, node, newKey ?? '', path.length === 0 ? `${name}Reply` : undefined)
      continue
    }
    const holder = ownSchemaAt(document, root, path, name)
    if (!holder || !own(holder.properties, oldKey)) continue
    if (newKey === undefined) unwrap(document, holder, oldKey)
    else rename(holder, oldKey, newKey)
  }
}

function wrap(document: OpenApiDocument, node: Schema, key: string, name: string | undefined): void {
  const wrapper: Schema = { type: 'object', required: [key], properties: { [key]: { ...node } } }
  replaceSchema(
    node,
    name ? addSchema(document, name, { description: `The reply, under \`${key}\`.`, ...wrapper }) : wrapper,
  )
}

function rename(holder: Schema, from: string, to: string): void {
  holder.properties = renameKey(holder.properties ?? {}, from, to)
  if (holder.required) holder.required = holder.required.map((each) => (each === from ? to : each))
  if (holder['x-wraps'] === from) holder['x-wraps'] = to
}

function unwrap(document: OpenApiDocument, holder: Schema, key: string): void {
  const { [key]: part = {}, ...others } = holder.properties ?? {}
  const { properties, required = [] } = plainCopyOf(document, part)
  if (!properties || Object.keys(others).length === 0) return void replaceSchema(holder, part)
  const inherited = holder.required?.includes(key) || holder['x-wraps'] === key ? required : []
  holder.properties = { ...others, ...properties }
  holder.required = [...new Set([...(holder.required ?? []).filter((each) => each !== key), ...inherited])]
  delete holder['x-wraps']
}

function movePaging(paging: Paging, moves: Moves): Paging {
  const moved = (pointer: string): string => toPointer(inOrder(moves).reduce(movePath, fromPointer(pointer)))
  const items = moved(paging.items)
  const itemId = moved(`${paging.items}/*${paging.itemId ?? '/id'}`).slice(`${items}/*`.length)
  // A bare list has no room for a total or a cursor.
  const beside = (pointer: string | undefined): string | undefined => (pointer && items ? moved(pointer) : undefined)
  return {
    ...paging,
    items,
    itemId,
    next: beside(paging.next),
    total: beside(paging.total),
    hasMore: beside(paging.hasMore),
  }
}

function movePath(path: string[], { from, to }: Move): string[] {
  const before = fromPointer(from)
  return before.every((key, index) => key === path[index]) ? [...fromPointer(to), ...path.slice(before.length)] : path
}

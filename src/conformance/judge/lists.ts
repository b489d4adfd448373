import type { Evidence, Paging } from '../../contract/operation.js'
import { ordersIn, type List } from '../../spec/lists.js'
import type { Order } from '../../spec/openapi.js'
import { valueAt } from '../../util/json.js'
import { instantOf } from './compare.js'
import { MATCHES, passes } from './filters.js'
import type { Judgement } from './finding.js'
import { isId } from './links.js'
import { describeValue } from './privacy.js'
import { select, type SchemaCursor } from './schema-cursor.js'

type Asked = ReadonlyMap<string, unknown>

/** Checks that no item comes twice, and that every item passes each filter. */
export function judgeList(judgement: Judgement, root: SchemaCursor, list: List, asked: Asked): void {
  const { value: items } = root.at(list.items)
  if (!Array.isArray(items)) return
  const seen = new Set<unknown>()
  const ids = items.map((item) => valueAt(item, '/id'))
  const repeat = ids.findIndex((id) => isId(id) && seen.size === seen.add(id).size)
  if (repeat >= 0) {
    const { pointer, evidence } = root.at(`${list.items}/${repeat}/id`)
    judgement.add({
      check: 'duplicate_item',
      evidence,
      pointer,
      expected: 'an id that no other item has',
      received: 'a repeat',
    })
  }

  for (const filter of list.filters) {
    const { parameter, field, match, evidence } = filter
    const failing = items.findIndex((item) => passes(filter, asked.get(parameter.name), valueAt(item, field)) === false)
    if (failing < 0) continue
    const { pointer, value, key } = root.at(`${list.items}/${failing}${field}`)
    const [expected, received] = [MATCHES[match].words(parameter.name), describeValue(value, key)]
    judgement.add({ check: 'filter_conformance', evidence, pointer, expected, received, detail: parameter.name })
  }
}

export function judgePageSize(
  judgement: Judgement,
  root: SchemaCursor,
  paging: Paging,
  asked: Asked,
  evidence: Evidence,
): void {
  const limit = asked.get(paging.sizeParameter ?? '')
  const { value: items, pointer } = root.at(paging.items)
  if (typeof limit !== 'number' || !Array.isArray(items) || items.length <= limit) return
  judgement.add({
    check: 'page_size_conformance',
    evidence,
    pointer,
    expected: `no more items than ${paging.sizeParameter} allows`,
    received: `${items.length} for a ${paging.sizeParameter} of ${limit}`,
  })
}

/** Checks the order of every array in the reply that has an `x-order`. */
export function judgeOrders(judgement: Judgement, root: SchemaCursor): void {
  for (const [pattern, order] of root.schemas.flatMap((schema) => ordersIn(root.document, schema))) {
    for (const { value, pointer } of select(root, pattern)) {
      const index = Array.isArray(value) ? firstOutOfOrder(order, value) : -1
      if (index < 0) continue
      judgement.add({
        check: 'order_conformance',
        evidence: order.evidence,
        pointer: `${pointer}/${index}${order.by}`,
        expected: `${order.direction} order`,
        received: 'an item out of order',
      })
    }
  }
}

/** The index of the first item that should have come earlier, or -1. Only times and numbers are compared. */
function firstOutOfOrder({ by, direction }: Order, items: readonly unknown[]): number {
  const sign = direction === 'ascending' ? 1 : -1
  const keys = items.map((item) => valueAt(item, by)).map((key) => (typeof key === 'number' ? key : instantOf(key)))
  return keys.findIndex((key, index) => sign * ((key ?? NaN) - (keys[index - 1] ?? NaN)) < 0)
}

import { ContractError } from '../contract/drift.js'
import type { Operation, Paging } from '../contract/operation.js'
import { jsonTypeOf, valueAt } from '../util/json.js'
import type { Params } from './call.js'

interface PageSource {
  operation: Operation
  paging: Paging
  params: Params
  maxPages: number
  fetchPage(params: Params): Promise<unknown>
}

// A filter can leave some pages without a new item, but this many in a row means that the list will never end.
const MAX_EMPTY_PAGES = 50

/** Yields the items of every page, each once. It throws if it cannot tell that the list is complete. */
export async function* paginate(source: PageSource, firstPage: unknown): AsyncGenerator<unknown, void> {
  const { operation, paging, params, maxPages } = source
  const seenIds = new Set<unknown>()
  const pager = paging.style === 'cursor' ? cursorPager(paging, params) : numberPager(paging, params)
  let page = firstPage
  let emptyPages = 0

  function fail(pointer: string, expected: string, received: string): never {
    const mismatches = [{ pointer, expected, received }]
    throw new ContractError(`The paging of ${operation.id}`, { operationId: operation.id, mismatches, data: page })
  }

  for (let pages = 1; ; pages++) {
    // Many servers write an empty list as null.
    const found = valueAt(page, paging.items)
    const items = found === null ? [] : found
    if (!Array.isArray(items)) fail(paging.items, 'array', items === undefined ? 'nothing' : jsonTypeOf(items))

    const step = pager(page, items)
    emptyPages++
    for (const item of step.discard ? [] : items) {
      // Items that are added during the loop push earlier ones onto the next page.
      const id = valueAt(item, paging.itemId ?? '/id') ?? undefined
      if (seenIds.has(id)) continue
      if (id !== undefined) seenIds.add(id)
      emptyPages = 0
      yield item
    }

    if (step.fault) fail(...step.fault)
    if (step.next === undefined) return
    if (emptyPages >= MAX_EMPTY_PAGES) fail(paging.items, 'new items', `${emptyPages} pages without one`)
    if (pages >= maxPages) fail('', `an end within ${maxPages} pages (the maxPages option)`, 'a further page')
    page = await source.fetchPage({ ...params, [paging.parameter]: step.next })
  }
}

interface PageStep {
  /** The paging parameter's value for the next request, if there is one. */
  next?: unknown
  /** Skip this page's items, because they were yielded before or will be fetched again. */
  discard?: boolean
  fault?: [pointer: string, expected: string, received: string]
}

type Pager = (page: unknown, items: unknown[]) => PageStep

function cursorPager({ next: pointer = '', parameter }: Paging, params: Params): Pager {
  const used = new Set([params[parameter]])
  return (page) => {
    const next = valueAt(page, pointer) ?? ''
    if (next === '') return {}
    if (typeof next !== 'string' && typeof next !== 'number') return { fault: [pointer, 'a cursor', jsonTypeOf(next)] }
    if (used.has(next)) return { fault: [pointer, 'a new cursor', 'one that was used before'] }
    used.add(next)
    return { next }
  }
}

/** Pages by offset or page number. It watches the total, since a list that shrinks would make it skip items. */
function numberPager(paging: Paging, params: Params): Pager {
  const byPage = paging.style === 'page'
  let position = Number(params[paging.parameter] ?? (byPage ? 1 : 0))
  const start = position
  let pageSize = 0
  let previous: { total: unknown; fingerprint: string } | undefined

  return (page, items) => {
    const [total, hasMore] = [paging.total, paging.hasMore].map((pointer) => pointer && valueAt(page, pointer))
    const before = previous
    previous = { total, fingerprint: JSON.stringify(items) }
    pageSize = Math.max(pageSize, items.length)

    if (typeof total === 'number' && typeof before?.total === 'number' && total < before.total) {
      // Items were removed, so unseen ones may have moved before our position. Go back by as many.
      const removed = before.total - total
      position = Math.max(start, position - (byPage ? Math.ceil(removed / pageSize) : removed))
      previous.fingerprint = ''
      return { next: position, discard: true }
    }
    if (items.length > 0 && previous.fingerprint === before?.fingerprint && total === before.total) {
      return { discard: true, fault: [paging.items, 'the next page', 'the same page again'] }
    }

    const passed = (byPage ? (position - 1) * pageSize : position) + items.length
    position = byPage ? position + 1 : passed
    // If the loop began on a short page, `pageSize` and so `passed` are too low, and only an empty page shows the end.
    const totalSaysMore = typeof total === 'number' ? passed < total : hasMore !== false
    if (items.length > 0) return hasMore === true || totalSaysMore ? { next: position } : {}
    const promised =
      hasMore === true || (hasMore !== false && typeof total === 'number' && passed < total && (!byPage || start === 1))
    return promised ? { fault: [paging.items, 'the items that the page says are left', 'an empty page'] } : {}
  }
}

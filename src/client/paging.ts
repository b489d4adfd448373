import { ContractError } from '../contract/drift.js'
import type { Operation, Paging } from '../contract/operation.js'
import { jsonTypeOf, valueAt } from '../util/json.js'
import type { Params } from './call.js'

export interface PageSource {
  operation: Operation
  paging: Paging
  params: Params
  maxPages: number
  fetchPage(params: Params): Promise<unknown>
}

// A filter can leave pages empty, but not this many in a row.
const MOST_BARREN_PAGES = 50

/** Yields the items of every page, each once. Where it cannot be sure of the rest, it throws and does not just end. */
export async function* paginate(source: PageSource, firstPage: unknown): AsyncGenerator<unknown, void> {
  const { operation, paging, params, maxPages } = source
  const seenIds = new Set<unknown>()
  const walk = paging.style === 'cursor' ? walkCursors(paging, params) : walkNumbers(paging, params)
  let page = firstPage
  let barrenPages = 0

  function fail(pointer: string, expected: string, received: string): never {
    const mismatches = [{ pointer, expected, received }]
    throw new ContractError(`The paging of ${operation.id}`, { operationId: operation.id, mismatches, data: page })
  }

  for (let pages = 1; ; pages++) {
    const items = valueAt(page, paging.items)
    if (!Array.isArray(items)) fail(paging.items, 'array', items === undefined ? 'nothing' : jsonTypeOf(items))

    const step = walk(page, items)
    barrenPages++
    for (const item of step.discard ? [] : items) {
      // Items that are added during the loop push earlier ones onto the next page.
      const id = valueAt(item, paging.itemId ?? '/id') ?? undefined
      if (seenIds.has(id)) continue
      if (id !== undefined) seenIds.add(id)
      barrenPages = 0
      yield item
    }

    if (step.fault) fail(...step.fault)
    if (step.next === undefined) return
    if (barrenPages >= MOST_BARREN_PAGES) fail(paging.items, 'new items', `${barrenPages} pages without one`)
    if (pages >= maxPages) fail('', `an end within ${maxPages} pages (the maxPages option)`, 'a further page')
    page = await source.fetchPage({ ...params, [paging.parameter]: step.next })
  }
}

interface Step {
  /** The paging parameter's value for the next request, if there is one. */
  next?: unknown
  /** The page's items are not to be yielded: they come again, or have come before. */
  discard?: boolean
  fault?: [pointer: string, expected: string, received: string]
}

type Walk = (page: unknown, items: unknown[]) => Step

function walkCursors({ next: pointer = '', parameter }: Paging, params: Params): Walk {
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

/** Offsets and page numbers, which both lose their place when the list shrinks under them. */
function walkNumbers(paging: Paging, params: Params): Walk {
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
      // Removed items have pulled later ones back past our place, so go back by as many.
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
    // A first page that is short hides the page size, and the count of what lies before it: only an empty page is sure.
    const totalSaysMore = typeof total === 'number' ? passed < total : hasMore !== false
    if (items.length > 0) return hasMore === true || totalSaysMore ? { next: position } : {}
    const promised =
      hasMore === true || (hasMore !== false && typeof total === 'number' && passed < total && (!byPage || start === 1))
    return promised ? { fault: [paging.items, 'the items that the page says are left', 'an empty page'] } : {}
  }
}

import type { Operation, Paging } from '../../../contract/operation.js'
import { replySchemaOf, type List } from '../../../spec/lists.js'
import type { OpenApiDocument } from '../../../spec/openapi.js'
import type { SpecOperation } from '../../../spec/operations.js'
import { flattenSchema } from '../../../spec/schemas.js'
import { valueAt } from '../../../util/json.js'
import { specOf } from '../../judge/api.js'
import { replyCursor } from '../../judge/exchange.js'
import { exampleRequest, isGuess, missingIdReason, type CheckContext } from '../check.js'
import { Skipped } from '../stops.js'
import { fetchListing, requireAgreement, type Listing } from './agreement.js'
const SMALL_PAGE = 2
export const PAGES_WALKED = 3
// Hosts limit how deep a page may be.
const DEEPEST_ITEM = 1000

type FetchPage = (params: Record<string, unknown>) => Promise<Listing>

interface PagingError {
  page: Listing
  check: 'paging_consistency' | 'totals_add_up'
  pointer: string
  expected: string
  received: string
  /** The pointers of the page's fields that led to it. */
  restsOn?: (string | undefined)[]
}

/** Walks a list's first pages by hand, since the client's own paging would hide a repeat. */
export async function checkPaging(
  ctx: CheckContext,
  { id, paging }: Operation,
  params: Readonly<Record<string, unknown>>,
  skipReason?: string,
): Promise<void> {
  if (!paging) throw new Error(`${id} does not page.`)
  const fetchPage: FetchPage = async (extra) =>
    fetchListing(ctx, await exampleRequest(ctx, id, { ...params, ...extra }), paging.items, skipReason)
  const fetchFirst = (): Promise<Listing> => fetchPage(sized(paging, SMALL_PAGE * PAGES_WALKED))
  const contentOf = ({ ids, exchange }: Listing): unknown => [ids, paging.total && valueAt(exchange.json, paging.total)]
  const parameter = specOf(ctx.api, id).parameters.find(({ name }) => name === paging.parameter)

  await requireAgreement(ctx, async () => {
    const first = await fetchFirst()
    const error = (await findPagingError(paging, first, fetchPage)) ?? (await findWrongEnd(paging, first, fetchPage))
    if (!error) return undefined
    const { page, restsOn = [], ...finding } = error
    const isFieldGuess = restsOn.some((pointer) => pointer !== undefined && isGuessAt(ctx, page, pointer))
    return {
      exchange: page.exchange,
      finding: { ...finding, severity: isGuess(ctx, parameter) || isFieldGuess ? 'drift' : 'failure' },
      said: contentOf(first),
      askAgain: () => fetchFirst().then(contentOf),
    }
  })
}

function sized({ sizeParameter }: Paging, items: number): Record<string, number> {
  return sizeParameter ? { [sizeParameter]: items } : {}
}

function isGuessAt(ctx: CheckContext, { exchange }: Listing, pointer: string): boolean {
  return isGuess(ctx, { 'x-evidence': replyCursor(ctx.api, exchange)?.at(pointer).evidence })
}

/** Compares small pages with `first`, which is one large page. If the list takes no page size, it is page one. */
async function findPagingError(paging: Paging, first: Listing, fetchPage: FetchPage): Promise<PagingError | undefined> {
  const { style, parameter, sizeParameter } = paging
  const whole = sizeParameter ? first.ids : []
  const size = sized(paging, whole.length > SMALL_PAGE ? SMALL_PAGE : 1)
  const firstTotal = paging.total && valueAt(first.exchange.json, paging.total)
  const seen = new Set<unknown>()
  let position: unknown

  for (let number = 1; ; number++) {
    const page = number === 1 && !sizeParameter ? first : await fetchPage({ ...size, [parameter]: position })
    const error = (
      pointer: string,
      expected: string,
      received: string,
      restsOn?: PagingError['restsOn'],
    ): PagingError => {
      const check = pointer === paging.total || pointer === paging.hasMore ? 'totals_add_up' : 'paging_consistency'
      const isInItems = `${pointer}/`.startsWith(`${paging.items}/`)
      return { page, check, pointer, expected, received, restsOn: isInItems ? restsOn : [pointer] }
    }
    for (const [index, id] of page.ids.entries()) {
      const pointer = `${paging.items}/${index}`
      if (seen.has(id)) return error(pointer, 'an item that no page has had', 'one that an earlier page had')
      const listed = whole[seen.size]
      if (listed !== undefined && listed !== id)
        return error(pointer, 'the item that one large page has here', 'a different item')
      seen.add(id)
    }

    const [next, total, hasMore] = [paging.next, paging.total, paging.hasMore].map(
      (pointer) => pointer && valueAt(page.exchange.json, pointer),
    )
    if (paging.total && typeof total === 'number') {
      // A large page that is not full holds the whole list.
      const isAllKnown = sizeParameter && whole.length < SMALL_PAGE * PAGES_WALKED
      if (total !== firstTotal) return error(paging.total, 'the same total on every page', 'a total that changed')
      if (total < Math.max(seen.size, whole.length) || (isAllKnown && total !== whole.length))
        return error(paging.total, 'the number of items in all pages', `${total}`)
      if (paging.hasMore && typeof hasMore === 'boolean' && hasMore !== seen.size < total)
        return error(paging.hasMore, `${!hasMore}, as the total has it`, `${hasMore}`)
    }
    // Beside its total, a page may repeat the page number or offset that was asked for.
    const echoAt = paging.total?.replace(/[^/]+$/, parameter)
    const echo = echoAt && valueAt(page.exchange.json, echoAt)
    if (echoAt && typeof echo === 'number' && position !== undefined && echo !== position)
      return error(echoAt, `the ${parameter} that was asked for`, `${echo}`)

    position = style === 'cursor' ? next : style === 'page' ? number + 1 : seen.size
    // Where a page says nothing of what follows, only an empty one shows the end.
    const countSaysMore = typeof total === 'number' ? seen.size < total : page.ids.length > 0
    const saysMore = style === 'cursor' ? !!next : (hasMore ?? countSaysMore)
    if (saysMore && number < PAGES_WALKED) continue

    const known = Math.max(whole.length, !saysMore && typeof total === 'number' ? total : 0)
    if (seen.size < known)
      return error(
        paging.items,
        `${known} items in all`,
        `${seen.size}`,
        saysMore ? [] : [paging.next, paging.total, paging.hasMore],
      )
    if (number === 1) throw new Skipped('the list fits on one page')
    return undefined
  }
}

/** For a list with more pages than were walked: the last item must be where the total says. */
async function findWrongEnd(paging: Paging, first: Listing, fetchPage: FetchPage): Promise<PagingError | undefined> {
  const { style, parameter, sizeParameter, total: pointer = '' } = paging
  const total = valueAt(first.exchange.json, pointer)
  if (style === 'cursor' || !sizeParameter || typeof total !== 'number') return undefined
  if (first.ids.length < SMALL_PAGE * PAGES_WALKED || total > DEEPEST_ITEM) return undefined
  for (const [index, length] of [
    [total - 1, 1],
    [total, 0],
  ] as const) {
    const page = await fetchPage({ [sizeParameter]: 1, [parameter]: style === 'page' ? index + 1 : index })
    if (page.ids.length !== length)
      return {
        page,
        check: 'totals_add_up',
        pointer,
        expected: 'the number of items in all pages',
        received: `${total}`,
        restsOn: [pointer],
      }
  }
  return undefined
}

/** The pointer to the field that counts the items of a list that has no pages. */
export function countOf(document: OpenApiDocument, operation: SpecOperation): string | undefined {
  const { properties = {} } = flattenSchema(document, replySchemaOf(operation))
  const name = ['total', 'count'].find((each) => flattenSchema(document, properties[each]).type === 'integer')
  return name && `/${name}`
}

export async function checkCount(ctx: CheckContext, operation: Operation, list: List, pointer: string): Promise<void> {
  const skipReason = missingIdReason(ctx, operation)
  const fetchAll = async (): Promise<Listing> =>
    fetchListing(ctx, await exampleRequest(ctx, operation.id), list.items, skipReason)
  await requireAgreement(ctx, async () => {
    const listing = await fetchAll()
    const count = valueAt(listing.exchange.json, pointer)
    if (typeof count !== 'number' || count === listing.ids.length) return undefined
    const severity = isGuessAt(ctx, listing, pointer) ? 'drift' : 'failure'
    return {
      exchange: listing.exchange,
      finding: { check: 'totals_add_up', severity, pointer, expected: 'the number of items', received: `${count}` },
      said: listing.ids,
      askAgain: () => fetchAll().then(({ ids }) => ids),
    }
  })
}

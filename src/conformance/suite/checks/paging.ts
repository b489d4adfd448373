import type { Operation, Paging } from '../../../contract/operation.js'
import { replySchemaOf, type List } from '../../../spec/lists.js'
import type { OpenApiDocument } from '../../../spec/openapi.js'
import type { SpecOperation } from '../../../spec/operations.js'
import { flattenSchema } from '../../../spec/schemas.js'
import { valueAt } from '../../../util/json.js'
import { replyCursor } from '../../judge/exchange.js'
import { exampleRequest, isGuess, type Run, type Trial } from '../check.js'
import { requireAgreement } from '../polling.js'
import { Skipped } from '../stops.js'
import { fetchListing, type Listing } from './listing.js'

const SMALL_PAGE = 2
export const PAGES_WALKED = 3
// Hosts limit how deep a page may be.
const DEEPEST_ITEM = 1000

type FetchPage = (params: Record<string, unknown>) => Promise<Listing>

interface Fault {
  page: Listing
  check: 'paging_consistency' | 'totals_add_up'
  pointer: string
  expected: string
  received: string
}

/** Walks a list's first pages by hand, since the client's own paging would hide a repeat. */
export async function checkPaging(
  run: Run,
  trial: Trial,
  { id, paging }: Operation,
  params: Readonly<Record<string, unknown>>,
  excuse?: string,
): Promise<void> {
  if (!paging) throw new Error(`${id} does not page.`)
  const fetchPage: FetchPage = async (extra) =>
    fetchListing(run, trial, await exampleRequest(run, id, { ...params, ...extra }), paging.items, excuse)
  const fetchFirst = (): Promise<Listing> => fetchPage(sized(paging, SMALL_PAGE * PAGES_WALKED))
  const contentOf = ({ ids, exchange }: Listing): unknown => [ids, paging.total && valueAt(exchange.json, paging.total)]
  const parameter = run.api.spec.operations.get(id)?.parameters.find(({ name }) => name === paging.parameter)

  await requireAgreement(run, trial, async () => {
    const first = await fetchFirst()
    const fault = (await findFault(paging, first, fetchPage)) ?? (await findWrongEnd(paging, first, fetchPage))
    if (!fault) return undefined
    const { page, ...finding } = fault
    const isFieldGuess = fault.check === 'totals_add_up' && isGuessAt(run, page, fault.pointer)
    return {
      exchange: page.exchange,
      finding: { ...finding, severity: isGuess(run, parameter) || isFieldGuess ? 'drift' : 'failure' },
      said: contentOf(first),
      askAgain: () => fetchFirst().then(contentOf),
    }
  })
}

function sized({ sizeParameter }: Paging, items: number): Record<string, number> {
  return sizeParameter ? { [sizeParameter]: items } : {}
}

function isGuessAt(run: Run, { exchange }: Listing, pointer: string): boolean {
  return isGuess(run, { 'x-evidence': replyCursor(run.api, exchange)?.at(pointer).evidence })
}

/** `first` is one large page or, for a list that takes no size, the first of the walk. */
async function findFault(paging: Paging, first: Listing, fetchPage: FetchPage): Promise<Fault | undefined> {
  const { style, parameter, sizeParameter } = paging
  const whole = sizeParameter ? first.ids : []
  const size = sized(paging, whole.length > SMALL_PAGE ? SMALL_PAGE : 1)
  const firstTotal = paging.total && valueAt(first.exchange.json, paging.total)
  const seen = new Set<unknown>()
  let position: unknown

  for (let number = 1; ; number++) {
    const page = number === 1 && !sizeParameter ? first : await fetchPage({ ...size, [parameter]: position })
    const fault = (pointer: string, expected: string, received: string): Fault => {
      const check = pointer === paging.total || pointer === paging.hasMore ? 'totals_add_up' : 'paging_consistency'
      return { page, check, pointer, expected, received }
    }
    for (const [index, id] of page.ids.entries()) {
      const pointer = `${paging.items}/${index}`
      if (seen.has(id)) return fault(pointer, 'an item that no page has had', 'one that an earlier page had')
      const listed = whole[seen.size]
      if (listed !== undefined && listed !== id)
        return fault(pointer, 'the item that one large page has here', 'another')
      seen.add(id)
    }

    const [next, total, hasMore] = [paging.next, paging.total, paging.hasMore].map(
      (pointer) => pointer && valueAt(page.exchange.json, pointer),
    )
    if (paging.total && typeof total === 'number') {
      // A large page that is not full holds the whole list.
      const isAllKnown = sizeParameter && whole.length < SMALL_PAGE * PAGES_WALKED
      if (total !== firstTotal) return fault(paging.total, 'the same total on every page', 'another')
      if (total < Math.max(seen.size, whole.length) || (isAllKnown && total !== whole.length))
        return fault(paging.total, 'the number of items in all pages', `${total}`)
      if (paging.hasMore && typeof hasMore === 'boolean' && hasMore !== seen.size < total)
        return fault(paging.hasMore, `${!hasMore}, as the total has it`, `${hasMore}`)
    }
    // A page may say which one it is, beside its total.
    const echoAt = paging.total?.replace(/[^/]+$/, parameter)
    const echo = echoAt && valueAt(page.exchange.json, echoAt)
    if (echoAt && typeof echo === 'number' && position !== undefined && echo !== position)
      return fault(echoAt, `the ${parameter} that was asked for`, `${echo}`)

    position = style === 'cursor' ? next : style === 'page' ? number + 1 : seen.size
    const saysMore = style === 'cursor' ? !!next : (hasMore ?? (typeof total === 'number' && seen.size < total))
    if (saysMore && number < PAGES_WALKED) continue

    const known = Math.max(whole.length, !saysMore && typeof total === 'number' ? total : 0)
    if (seen.size < known) return fault(paging.items, `${known} items in all`, `${seen.size}`)
    if (number === 1) throw new Skipped('the list fits on one page')
    return undefined
  }
}

/** A list that is longer than the walk must end where its total says. */
async function findWrongEnd(paging: Paging, first: Listing, fetchPage: FetchPage): Promise<Fault | undefined> {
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
      }
  }
  return undefined
}

/** Where a list that does not page says how long it is. */
export function countOf(document: OpenApiDocument, operation: SpecOperation): string | undefined {
  const { properties = {} } = flattenSchema(document, replySchemaOf(operation))
  const name = ['total', 'count'].find((each) => flattenSchema(document, properties[each]).type === 'integer')
  return name && `/${name}`
}

export async function checkCount(
  run: Run,
  trial: Trial,
  { id }: Operation,
  list: List,
  pointer: string,
  excuse: string | undefined,
): Promise<void> {
  const fetchAll = async (): Promise<Listing> =>
    fetchListing(run, trial, await exampleRequest(run, id), list.items, excuse)
  await requireAgreement(run, trial, async () => {
    const listing = await fetchAll()
    const count = valueAt(listing.exchange.json, pointer)
    if (typeof count !== 'number' || count === listing.ids.length) return undefined
    const severity = isGuessAt(run, listing, pointer) ? 'drift' : 'failure'
    return {
      exchange: listing.exchange,
      finding: { check: 'totals_add_up', severity, pointer, expected: 'the number of items', received: `${count}` },
      said: listing.ids,
      askAgain: () => fetchAll().then(({ ids }) => ids),
    }
  })
}

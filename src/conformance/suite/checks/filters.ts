import type { Operation } from '../../../contract/operation.js'
import type { List, ListFilter } from '../../../spec/lists.js'
import type { Schema } from '../../../spec/openapi.js'
import { flattenSchema } from '../../../spec/schemas.js'
import { valueAt } from '../../../util/json.js'
import { instantOf } from '../../judge/compare.js'
import type { SentRequest } from '../../judge/exchange.js'
import { passes } from '../../judge/filters.js'
import { effectiveParameters } from '../../judge/parameters.js'
import { withParameter } from '../cases/vary.js'
import { exampleRequest, fail, missingIdReason, type CheckContext } from '../check.js'
import { Skipped } from '../stops.js'
import { fetchListing, requireAgreement, type Listing } from './agreement.js'
import { unknownIdLike } from './unknown-ids.js'

export const VALUES_TRIED = 2
const LONG_AGO = '2001-01-01T00:00:00Z'
const HOUR_MS = 60 * 60 * 1000

/** Filters a list by values that the account has, and looks for missing items. The judge reports any extra ones. */
export async function checkFilter(
  ctx: CheckContext,
  operation: Operation,
  list: List,
  filter: ListFilter,
): Promise<void> {
  const skipReason = missingIdReason(ctx, operation)
  const { parameter, field, evidence } = filter
  const base = await exampleRequest(ctx, operation.id)
  const fetchAll = (): Promise<Listing> => fetchListing(ctx, base, list.items, skipReason)
  let all: Listing | undefined = await fetchAll()
  if (all.items.length === 0) throw new Skipped('the list is empty')

  if (filter.match === 'search') return checkSearch(ctx, operation, base, list, filter)

  const schema = flattenSchema(ctx.api.spec.document, parameter.schema)
  const fields = all.items.map((item) => valueAt(item, field))
  const { exchange: plain } = all
  const requests = valuesToTry(filter, schema, fields).flatMap((value) => {
    const request = withParameter(operation, base, parameter, value)
    const params = { ...plain.params, [parameter.name]: String(value) }
    return effectiveParameters(ctx.api, { ...plain, request, params }).has(parameter.name) ? { value, request } : []
  })
  if (requests.length === 0) throw new Skipped('with these credentials, or these items, no value would show it')

  for (const { value, request } of requests) {
    await requireAgreement(ctx, async () => {
      const { items, ids } = all ?? (await fetchAll())
      const exchange = await ctx.send(request)
      const kept = valueAt(exchange.json, list.items)
      const isExpected = (item: unknown): boolean => belongs(filter, value, valueAt(item, field))
      // A host may refuse a value that the account lacks. Items are only counted, since a page may hold other matches.
      if (!exchange.succeeded || !Array.isArray(kept) || kept.length >= items.filter(isExpected).length)
        return undefined
      all = undefined
      const [expected, received] = [`every item that has the ${parameter.name} that was asked for`, 'fewer']
      return {
        exchange,
        finding: {
          check: 'filter_conformance',
          evidence,
          pointer: list.items,
          expected,
          received,
          detail: parameter.name,
        },
        said: [ids, items.map(isExpected)],
        askAgain: () => fetchAll().then((again) => [again.ids, again.items.map(isExpected)]),
      }
    })
  }
}

async function checkSearch(
  ctx: CheckContext,
  operation: Operation,
  base: SentRequest,
  { items: pointer }: List,
  { parameter, evidence }: ListFilter,
): Promise<void> {
  const request = withParameter(operation, base, parameter, unknownIdLike(''))
  const { exchange, items } = await fetchListing(ctx, request, pointer)
  if (items.length === 0) return
  const expected = `no item for a ${parameter.name} that nothing has`
  fail(exchange, {
    check: 'filter_conformance',
    evidence,
    pointer,
    expected,
    received: `${items.length}`,
    detail: parameter.name,
  })
}

/** Whether an item must be in the filtered list. One whose time is close to the filter's may be on either side. */
function belongs(filter: ListFilter, value: unknown, field: unknown): boolean {
  const isOnEdge =
    instantOf(value) !== undefined && Math.abs((instantOf(value) ?? 0) - (instantOf(field) ?? 0)) < HOUR_MS / 2
  return !isOnEdge && passes(filter, value, field) === true
}

/** One value that keeps some item and one that drops some, so that neither an empty nor an unfiltered list can pass. */
function valuesToTry(filter: ListFilter, schema: Schema, fields: unknown[]): unknown[] {
  const isAllowed = (value: unknown): boolean =>
    (schema.enum?.includes(value) ?? true) && new RegExp(schema.pattern ?? '', 'u').test(String(value))
  const candidates = candidatesFor(filter, schema, fields).filter(isAllowed)
  const keeping = candidates.find((value) => fields.some((field) => belongs(filter, value, field)))
  const dropping = candidates.find((value) => fields.some((field) => passes(filter, value, field) === false))
  return [...new Set([keeping, dropping])].filter((value) => value !== undefined)
}

function candidatesFor({ match, when }: ListFilter, schema: Schema, fields: unknown[]): unknown[] {
  if (when !== undefined) return [when]
  const present = [...new Set(fields.flat())].filter(
    (value) => value !== null && typeof value !== 'object' && value !== undefined,
  )
  if (match === 'from' || match === 'until') {
    const instants = present.flatMap((value) => instantOf(value) ?? [])
    return instants.flatMap((instant) => [-HOUR_MS, HOUR_MS].map((shift) => new Date(instant + shift).toISOString()))
  }
  if (match === 'prefix')
    return [...present.slice(0, 1), LONG_AGO].flatMap((value) =>
      [...String(value)].map((_, end) => String(value).slice(0, end + 1)),
    )
  const allowed = schema.type === 'boolean' ? [true, false] : (schema.enum ?? schema['x-known-values'] ?? [])
  return [...present, ...allowed, ...(schema.type === 'string' ? [unknownIdLike(present[0])] : [])]
}

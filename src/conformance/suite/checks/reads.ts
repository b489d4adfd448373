import type { Operation } from '../../../contract/operation.js'
import { listOf } from '../../../spec/lists.js'
import { valueAt } from '../../../util/json.js'
import { specOf, type LoadedApi } from '../../judge/api.js'
import type { Exchange } from '../../judge/exchange.js'
import { linksOf } from '../../judge/links.js'
import { exampleRequest, missingIdReason, requireSuccess, type Check, type CheckContext } from '../check.js'

const ENOUGH_ITEMS = 2

/** Sends every read once, each after the lists that link to it. */
export function planReads(api: LoadedApi): Check[] {
  return inLinkOrder(api).map((operation) => ({
    stage: 'read',
    name: operation.id,
    uses: [operation.id],
    async run(ctx) {
      const skipReason = missingIdReason(ctx, operation)
      const exchange = await ctx.send(await exampleRequest(ctx, operation.id))
      requireSuccess(ctx, exchange, skipReason)
      ctx.knownIds.learnFrom(await fullestList(ctx, exchange))
    },
  }))
}

/** Filters and paging need a list with items. If the list of one record is short, those of other records are tried. */
async function fullestList(ctx: CheckContext, first: Exchange): Promise<Exchange> {
  const { id, paging } = first.operation
  const list = listOf(ctx.api.spec.document, specOf(ctx.api, id))
  if (!list || !(paging ?? list.filters.some(({ parameter }) => parameter.in === 'query'))) return first
  const lengthOf = ({ json }: Exchange): number => (valueAt(json, list.items) as unknown[] | undefined)?.length ?? 0

  let best = first
  for (const params of ctx.knownIds.othersFor(id)) {
    if (lengthOf(best) >= ENOUGH_ITEMS) break
    const exchange = await ctx.send(await exampleRequest(ctx, id, params))
    if (!exchange.succeeded || lengthOf(exchange) <= lengthOf(best)) continue
    best = exchange
    ctx.knownIds.prefer(id, params)
  }
  return best
}

function inLinkOrder(api: LoadedApi): Operation[] {
  const reads = Object.values(api.service.contract.operations).filter(({ effect }) => effect === 'read')
  const needsId = ({ parameters }: Operation): boolean =>
    parameters.some((each) => each.in !== 'header' && (each.required || each.requiredWith))
  // A Set visits what is added while it is being walked.
  const ordered = new Set(reads.filter((read) => !needsId(read)))
  for (const { id } of ordered) {
    const linked = linksOf(api, id).map((link) => link.operation)
    for (const read of reads.filter((each) => linked.includes(each))) ordered.add(read)
  }
  return [...new Set([...ordered, ...reads])]
}

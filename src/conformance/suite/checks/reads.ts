import type { Operation } from '../../../contract/operation.js'
import { listOf } from '../../../spec/lists.js'
import { valueAt } from '../../../util/json.js'
import { specOf, type LoadedApi } from '../../judge/api.js'
import type { Exchange } from '../../judge/exchange.js'
import { linkedOperations } from '../../judge/links.js'
import { exampleRequest, excuseFor, requireSuccess, type Check, type Run, type Trial } from '../check.js'

const ENOUGH_ITEMS = 2

/** Sends every read once, each after the lists that link to it. */
export function planReads(api: LoadedApi): Check[] {
  return inLinkOrder(api).map((operation) => ({
    stage: 'read',
    name: operation.id,
    uses: [operation.id],
    async run(run, trial) {
      const excuse = excuseFor(run, operation)
      const exchange = await run.gate.send(trial, await exampleRequest(run, operation.id))
      requireSuccess(run, exchange, excuse)
      run.knownIds.learnFrom(await fullest(run, trial, exchange))
    },
  }))
}

/** A list that belongs to one record can show its filters and pages only if it has items, so other records are tried. */
async function fullest(run: Run, trial: Trial, first: Exchange): Promise<Exchange> {
  const { id, paging } = first.operation
  const list = listOf(run.api.spec.document, specOf(run.api, id))
  if (!list || !(paging ?? list.filters.some(({ parameter }) => parameter.in === 'query'))) return first
  const lengthOf = ({ json }: Exchange): number => (valueAt(json, list.items) as unknown[] | undefined)?.length ?? 0

  let best = first
  for (const params of run.knownIds.othersFor(id)) {
    if (lengthOf(best) >= ENOUGH_ITEMS) break
    const exchange = await run.gate.send(trial, await exampleRequest(run, id, params))
    if (!exchange.succeeded || lengthOf(exchange) <= lengthOf(best)) continue
    best = exchange
    run.knownIds.prefer(id, params)
  }
  return best
}

function inLinkOrder({ service, spec }: LoadedApi): Operation[] {
  const reads = Object.values(service.contract.operations).filter(({ effect }) => effect === 'read')
  const needsId = ({ parameters }: Operation): boolean =>
    parameters.some((each) => each.in !== 'header' && (each.required || each.requiredWith))
  // A Set visits what is added while it is being walked.
  const ordered = new Set(reads.filter((read) => !needsId(read)))
  for (const { id } of ordered) {
    const linked = linkedOperations(spec, id).map((each) => each.id)
    for (const read of reads.filter((each) => linked.includes(each.id))) ordered.add(read)
  }
  return [...new Set([...ordered, ...reads])]
}

import type { Operation } from '../../../contract/operation.js'
import { valueAt } from '../../../util/json.js'
import type { SentRequest } from '../../judge/exchange.js'
import { requireSuccess, type Run, type Trial } from '../check.js'
import type { JudgedExchange } from '../gate/gate.js'
import { Skipped } from '../stops.js'

export interface Listing {
  exchange: JudgedExchange
  items: unknown[]
  ids: unknown[]
}

/** Sends a read that must succeed, and gives the list at `pointer`. */
export async function fetchListing(
  run: Run,
  trial: Trial,
  request: SentRequest,
  pointer: string,
  excuse?: string,
): Promise<Listing> {
  const exchange = await run.gate.send(trial, request)
  requireSuccess(run, exchange, excuse)
  const items: unknown = valueAt(exchange.json, pointer)
  if (!Array.isArray(items)) throw new Skipped(`the reply has no list at ${pointer}`)
  return { exchange, items, ids: items.map((item) => idOf(exchange.operation, item)) }
}

export function idOf({ paging }: Operation, item: unknown): unknown {
  return valueAt(item, paging?.itemId ?? '/id') ?? JSON.stringify(item)
}

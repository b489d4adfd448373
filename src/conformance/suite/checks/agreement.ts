import { isDeepStrictEqual } from 'node:util'
import type { Operation } from '../../../contract/operation.js'
import { valueAt } from '../../../util/json.js'
import type { SentRequest } from '../../judge/exchange.js'
import type { NewFinding } from '../../judge/finding.js'
import { fail, requireSuccess, type CheckContext } from '../check.js'
import type { JudgedExchange } from '../gate/gate.js'
import { pollAttempts } from '../polling.js'
import { Skipped } from '../stops.js'

// What the checks that compare replies have in common.

export interface Listing {
  exchange: JudgedExchange
  items: unknown[]
  ids: unknown[]
}

/** Sends a read that must succeed, and gives the list at `pointer`. */
export async function fetchListing(
  ctx: CheckContext,
  request: SentRequest,
  pointer: string,
  skipReason?: string,
): Promise<Listing> {
  const exchange = await ctx.send(request)
  requireSuccess(ctx, exchange, skipReason)
  const items: unknown = valueAt(exchange.json, pointer)
  if (!Array.isArray(items)) throw new Skipped(`the reply has no list at ${pointer}`)
  return { exchange, items, ids: items.map((item) => idOf(exchange.operation, item)) }
}

function idOf({ paging }: Operation, item: unknown): unknown {
  return valueAt(item, paging?.itemId ?? '/id') ?? JSON.stringify(item)
}

/** Replies that do not agree with each other. */
export interface Disagreement {
  exchange: JudgedExchange
  finding: NewFinding
  /** What the first of the replies said. `askAgain` fetches the same anew. */
  said: unknown
  askAgain: () => Promise<unknown>
}

/**
 * Compares replies on an account that may be in use. A disagreement is a finding only if it lasts through all polling,
 * and if the first reply is still the same afterwards. Otherwise someone may have changed the account in between.
 */
export async function requireAgreement(
  ctx: CheckContext,
  compare: () => Promise<Disagreement | undefined>,
): Promise<void> {
  let first: Disagreement | undefined
  for await (const { isLast } of pollAttempts(ctx)) {
    const found = await compare()
    if (!found) {
      if (first) ctx.gate.notes.add(`${first.exchange.operation.id} disagreed with another reply, and was asked again`)
      return
    }
    first ??= found
    if (!isLast) continue
    if (isDeepStrictEqual(await found.askAgain(), found.said)) fail(found.exchange, found.finding)
  }
  throw new Skipped('the account kept changing between two requests')
}

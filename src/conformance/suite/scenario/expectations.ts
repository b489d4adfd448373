import { isDeepStrictEqual } from 'node:util'
import { fromPointer, isRecord, own, toPointer } from '../../../util/json.js'
import { isSameValue } from '../../judge/compare.js'
import { replyCursor } from '../../judge/exchange.js'
import type { ScenarioCheckName } from '../../judge/finding.js'
import { isImpersonal, preview } from '../../judge/privacy.js'
import { fail, isGuess, showOther, type CheckContext } from '../check.js'
import type { JudgedExchange } from '../gate/gate.js'

export interface Expectation {
  check: ScenarioCheckName
  /** Where the value sits in the reply. */
  pointer: string
  /** Why it must have that value, as in "the sum of both cuts". */
  rule: string | undefined
}

/** Completes "expected the name …", since a report on a real account does not quote the name. */
const USUAL_RULES: Partial<Record<ScenarioCheckName, string>> = {
  ensure_resource_availability: 'that was written',
  idempotent_replay: 'that the first of the two calls gave',
  use_after_free: 'without what was removed',
}

/** See `ScenarioTools.expect`. */
export function expectValue(
  ctx: CheckContext,
  exchange: JudgedExchange,
  expectation: Expectation,
  received: unknown,
  expected: unknown,
  isField = typeof expected !== 'object',
): void {
  const { check, pointer, rule } = expectation
  if (isRecord(expected) && isRecord(received)) {
    for (const [key, value] of Object.entries(expected))
      expectValue(
        ctx,
        exchange,
        { ...expectation, pointer: pointer + toPointer([key]) },
        own(received, key),
        value,
        true,
      )
    return
  }
  if (ctx.target.isBuiltFromSpec ? isDeepStrictEqual(received, expected) : isAlike(expected, received)) return

  const field = fromPointer(pointer).findLast((key) => !/^\d+$/.test(key)) ?? 'record'
  const mayQuote = !ctx.target.hasRealAccount || isImpersonal(expected, field)
  const usual = mayQuote ? undefined : `the ${field} ${USUAL_RULES[check] ?? 'that the calls before it lead to'}`
  const words = [rule ?? usual, mayQuote && preview(expected)].filter(Boolean).join(': ')
  const finding = { check, pointer, expected: words, received: showOther(ctx, expected, received, field) }

  // A guessed field may have another form. That does not excuse a record that is missing, or a replay that differs.
  const evidence = replyCursor(ctx.api, exchange)?.at(pointer).evidence
  const mayDiffer = isField && !(check === 'idempotent_replay' && received !== undefined)
  if (!mayDiffer || !isGuess(ctx, { 'x-evidence': evidence })) fail(exchange, finding)
  if (ctx.willAskAgain) fail(exchange, { ...finding, evidence })
  exchange.judgement.add({ ...finding, evidence })
}

/** Allows for what hosts normalise in a value, but not for a list in another order or with a repeat. */
function isAlike(expected: unknown, received: unknown): boolean {
  if (!Array.isArray(expected) || !Array.isArray(received)) return isSameValue(expected, received ?? null)
  return expected.length === received.length && expected.every((item, index) => isAlike(item, received[index]))
}

import { isDeepStrictEqual } from 'node:util'
import type { NewFinding } from '../../judge/judgement.js'
import type { JudgedExchange } from '../gate/gate.js'
import { Skipped } from '../stops.js'
import { fail, type Run, type Trial } from './check.js'
import { looks } from './eventually.js'

/** Replies that do not agree with each other. */
export interface Disagreement {
  exchange: JudgedExchange
  finding: NewFinding
  /** What the first of the replies said, and how to ask for that again. */
  said: unknown
  askAgain: () => Promise<unknown>
}

/**
 * Compares replies on an account that may be in use. A disagreement is a finding only if it outlasts a lag, and if
 * the first reply is still the same afterwards.
 */
export async function requireAgreement(
  run: Run,
  trial: Trial,
  compare: () => Promise<Disagreement | undefined>,
): Promise<void> {
  let first: Disagreement | undefined
  for await (const { isLast } of looks(run, trial)) {
    const found = await compare()
    if (!found) {
      if (first) run.gate.notes.add(`${first.exchange.operation.id} disagreed with another reply, and was asked again`)
      return
    }
    first ??= found
    if (!isLast) continue
    if (isDeepStrictEqual(await found.askAgain(), found.said)) fail(found.exchange, found.finding)
  }
  throw new Skipped('the account kept changing between two requests')
}

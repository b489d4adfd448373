import { isDeepStrictEqual } from 'node:util'
import { ApiError } from '../../errors.js'
import type { NewFinding } from '../judge/finding.js'
import { fail, type Run, type Trial } from './check.js'
import type { JudgedExchange } from './gate/gate.js'
import { Failed, Skipped } from './stops.js'
import { systemTimer } from './target.js'

const WAITS_MS = [250, 500, 1000, 1500, 2000]

/** Yields before each look at a host that may lag behind its writes: at once, and then for about five seconds. */
export async function* looks({ target, options }: Run, trial: Trial): AsyncGenerator<{ isLast: boolean }> {
  const waits = target.kind === 'foreign' ? WAITS_MS : []
  for (const wait of waits) {
    yield { isLast: false }
    await (target.timer ?? systemTimer).sleep(wait, trial.cleaningUp ? undefined : options.signal)
  }
  yield { isLast: true }
}

/** Looks until something is found, or the time is up. */
export async function firstFound<Found>(
  run: Run,
  trial: Trial,
  look: () => Promise<Found | false>,
): Promise<Found | false> {
  const turns = looks(run, trial)
  let found: Found | false = false
  while (!found && !(await turns.next()).done) found = await look()
  return found
}

/**
 * Repeats a look that fails, or that does not find what it asks for, since a foreign host's reads may lag behind its
 * writes. Only the last look's finding stays, and the report notes the lag. `look` must send nothing but reads.
 */
export async function eventually<Result>(run: Run, trial: Trial, look: () => Promise<Result>): Promise<Result> {
  let lagging: string | undefined
  for await (const { isLast } of looks(run, trial)) {
    try {
      const result = await look()
      if (lagging) run.gate.notes.add(`${lagging} lagged behind a change, and was asked again`)
      return result
    } catch (error) {
      if (isLast || !(error instanceof Failed || (error instanceof ApiError && error.status === 404))) throw error
      if (error instanceof Failed) error.withdraw?.()
      lagging = trial.exchanges.at(-1)?.operation.id
    }
  }
  throw new Error('The last look neither returned nor threw.')
}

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

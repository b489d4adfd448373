import { ApiError } from '../../../errors.js'
import { systemClock } from '../clock.js'
import { Failed } from '../stops.js'
import type { Run, Trial } from './check.js'

const WAITS_MS = [250, 500, 1000, 1500, 2000]

/** Yields before each look at a host that may lag behind its writes: at once, and then for about five seconds. */
export async function* looks({ target, options }: Run, trial: Trial): AsyncGenerator<{ isLast: boolean }> {
  const waits = target.kind === 'foreign' ? WAITS_MS : []
  for (const wait of waits) {
    yield { isLast: false }
    await (target.clock ?? systemClock).sleep(wait, trial.cleaningUp ? undefined : options.signal)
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

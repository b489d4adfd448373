import { ApiError } from '../../errors.js'
import { type CheckContext } from './check.js'
import { Failed } from './stops.js'
import { systemTimer } from './target.js'

const WAITS_MS = [250, 500, 1000, 1500, 2000]

/** Yields before each attempt to read what was just written: at once, and on a remote host for about five seconds. */
export async function* pollAttempts(ctx: CheckContext): AsyncGenerator<{ isLast: boolean }> {
  const { isRemote, timer = systemTimer } = ctx.target
  for (const wait of isRemote ? WAITS_MS : []) {
    yield { isLast: false }
    await timer.sleep(wait, ctx.cleaningUp ? undefined : ctx.options.signal)
  }
  yield { isLast: true }
}

/** Calls `find` until it finds something, or the time is up. */
export async function pollFor<Found>(ctx: CheckContext, find: () => Promise<Found | false>): Promise<Found | false> {
  const attempts = pollAttempts(ctx)
  let found: Found | false = false
  while (!found && !(await attempts.next()).done) found = await find()
  return found
}

/**
 * Repeats `read` while it fails or gets a 404, since a remote host's reads may lag behind its writes. Only the last
 * attempt's finding stays, and the report notes the lag. `read` must send no writes.
 */
export async function eventually<Result>(ctx: CheckContext, read: () => Promise<Result>): Promise<Result> {
  let lagging: string | undefined
  for await (const { isLast } of pollAttempts(ctx)) {
    ctx.willAskAgain = !isLast
    try {
      const result = await read()
      if (lagging) ctx.gate.notes.add(`${lagging} lagged behind a change, and was asked again`)
      return result
    } catch (error) {
      if (isLast || !(error instanceof Failed || (error instanceof ApiError && error.status === 404))) throw error
      if (error instanceof Failed) error.recorded?.judgement.withdraw(error.recorded.finding)
      lagging = ctx.exchanges.at(-1)?.operation.id
    } finally {
      ctx.willAskAgain = false
    }
  }
  throw new Error('The last attempt neither returned nor threw.')
}

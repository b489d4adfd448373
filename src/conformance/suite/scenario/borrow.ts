import { isDeepStrictEqual } from 'node:util'
import { describeRefusal, type CheckContext } from '../check.js'
import { curlFor, onOneLine } from '../curl.js'
import { pollFor } from '../polling.js'
import { buildRequest } from '../requests.js'
import { Skipped } from '../stops.js'

/** A value of the account's own that a check is about to change. */
export interface BorrowedValue<OperationId extends string = string> {
  /** Names it in the report, so it must not include the value. */
  what: string
  was: unknown
  /** Reads the value again, to see that it is back. */
  read: () => Promise<unknown>
  /** The call that restores it. */
  putBack: [operationId: OperationId, params: Record<string, unknown>]
  /** Other operations by which the check changes it. */
  alsoBy?: readonly OperationId[]
}

/** Tells the user how to restore the value, lets the check change it, and puts it back when the check ends. */
export async function borrow(
  ctx: CheckContext,
  { what, was, read, putBack, alsoBy = [] }: BorrowedValue,
): Promise<void> {
  const { api, target, options, secrets } = ctx
  const [operationId, params] = putBack
  // Built anew for each use, since a signature expires.
  const build = () => buildRequest(api, target, operationId, params)
  const curl = onOneLine(await curlFor(api, await build(), secrets))
  function tell(opening: string, instruction: string): void {
    const lines = secrets.redact([`${opening} It was: ${JSON.stringify(was)}`, instruction, curl])
    if (target.hasRealAccount) options.onNotice({ service: api.name, text: lines.join('\n  ') })
  }

  async function restore(): Promise<void> {
    const exchange = await ctx.send(await build())
    if (!exchange.succeeded) throw new Skipped(`${operationId} got ${describeRefusal(ctx, exchange)}`)
    if (await pollFor(ctx, async () => isDeepStrictEqual(await read(), was))) return
    throw new Skipped(`${operationId} succeeded, but the earlier value does not read back`)
  }

  tell(`This run is about to change ${what}, and will put it back.`, 'If the run is killed first, restore it with:')
  for (const id of [operationId, ...alsoBy]) ctx.borrowed.add(id)
  ctx.cleanUpSteps.push({
    what,
    undo: () =>
      restore().catch((error: unknown) => {
        tell(`This run could not put back ${what}.`, 'Restore it with:')
        throw error
      }),
  })
}

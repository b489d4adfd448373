import type { Effect, Operation } from '../../../contract/operation.js'
import { missingPeer } from '../../../node/peers.js'
import type { Spec } from '../../../spec/load.js'
import type { LoadedApi } from '../../judge/api.js'
import type { CheckResult } from '../../report.js'
import {
  EXAMPLE_DOES_NOT_FIT,
  exampleRequest,
  requireSuccess,
  type Check,
  type PlanContext,
  type Run,
} from '../check.js'
import { removalLinkOf, touchesExisting } from '../gate/creation.js'
import { notOwnReason } from '../gate/safety-rules.js'
import { Unfinished } from '../stops.js'
import { replayWithDredd, type SendThroughDredd } from './replay.js'

// What deletes goes last, so that the other examples still find something to act on.
const ORDER: Effect[] = ['read', 'write', 'spend', 'destroy']

function rankOf(spec: Spec, { id, effect, method }: Operation): number {
  if (spec.operations.get(id)?.source['x-ends-account']) return ORDER.length + 1
  return ORDER.indexOf(effect) + Number(method === 'DELETE')
}

// A scenario picks its values for a real account. An example does not: it would post a letter to a made-up address.
function riskOf(api: LoadedApi, operation: Operation): string | undefined {
  if (operation.effect === 'read') return undefined
  if (touchesExisting(operation)) return notOwnReason(operation)
  const isRemovable = removalLinkOf(api, operation)?.operation.method === 'DELETE'
  return operation.effect === 'write' && isRemovable
    ? undefined
    : `${operation.id} has an example that could not be undone`
}

const notRun = (): Promise<never> => Promise.reject(new Unfinished('Dredd passed over this example'))

/** One check for each operation's example. `runDredd` gives them their `run`. */
export function planDredd({ api, target, options: { dredd } }: PlanContext): Check[] {
  const { service, spec } = api
  const unavailable = dredd ? missingPeer('dredd') : 'the Dredd stage was turned off'
  return Object.values(service.contract.operations)
    .sort((a, b) => rankOf(spec, a) - rankOf(spec, b))
    .map((operation) => ({
      stage: 'dredd',
      name: operation.id,
      uses: [operation.id],
      skip: unavailable ?? (target.hasRealAccount ? riskOf(api, operation) : undefined),
      run: notRun,
    }))
}

/** Dredd drives this stage: as it comes to each transaction, that example's check is executed. */
export async function runDredd(
  ctx: Run,
  checks: Check[],
  execute: (check: Check) => Promise<CheckResult>,
): Promise<void> {
  const waiting = new Map(checks.filter(({ skip }) => !skip).map((check) => [check.name, check]))
  const operations = [...waiting.keys()].flatMap((id) => ctx.api.service.contract.operations[id] ?? [])
  let unplayed = notRun

  if (operations.length > 0) {
    await replayWithDredd(ctx.api.spec, operations, async (operationId, send) => {
      const check = waiting.get(operationId)
      waiting.delete(operationId)
      const result = check && (await execute({ ...check, run: replayExample(operationId, send) }))
      return result?.outcome === 'passed' ? undefined : (result?.reason ?? 'The judge refused the reply.')
    }).catch((error: Error) => {
      // The report must still come out: it lists what the earlier stages left behind.
      unplayed = () => Promise.reject(new Unfinished(`Dredd could not run: ${error.message}`))
    })
  }
  for (const check of [...waiting.values(), ...checks.filter(({ skip }) => skip)])
    await execute({ ...check, run: unplayed })
}

function replayExample(operationId: string, send: SendThroughDredd): Check['run'] {
  return async (ctx) => {
    const exchange = await send(await exampleRequest(ctx, operationId), (request) => ctx.send(request))
    requireSuccess(ctx, exchange, !ctx.target.keepsState ? undefined : EXAMPLE_DOES_NOT_FIT)
  }
}

import { JSON_TYPE } from '../../../contract/media-type.js'
import type { Effect, Operation } from '../../../contract/operation.js'
import { baseUrlOf } from '../../../contract/service.js'
import { missingPeer } from '../../../node/peers.js'
import { indexSpec } from '../../../spec/load.js'
import { withPartsMoved } from '../../../spec/moved.js'
import { specOf, type LoadedApi } from '../../judge/api.js'
import type { SentRequest } from '../../judge/exchange.js'
import { withParameter } from '../cases/vary.js'
import {
  EXAMPLE_DOES_NOT_FIT,
  exampleRequest,
  fail,
  requireSuccess,
  type Check,
  type CheckContext,
  type PlanContext,
} from '../check.js'
import { removalLinkOf, touchesExisting } from '../gate/creation.js'
import type { JudgedExchange } from '../gate/gate.js'
import { notOwnReason } from '../gate/safety-rules.js'
import { withoutHeaders } from '../requests.js'
import { Unfinished } from '../stops.js'
import { replayWithDredd, type DreddExample } from './replay.js'

// What deletes goes last, so that the other examples still find something to act on.
const EFFECT_ORDER: Effect[] = ['read', 'write', 'spend', 'destroy']

const notRun = (): Promise<never> => Promise.reject(new Unfinished('Dredd passed over this example'))

/** One check for each operation's example. `runDredd` gives them their `run`. */
export function planDredd({ api, target, options }: PlanContext): Check[] {
  const unavailable = options.dredd ? missingPeer('dredd') : 'the Dredd stage was turned off'
  const rankOf = ({ id, effect, method }: Operation): number =>
    specOf(api, id).source['x-ends-account']
      ? EFFECT_ORDER.length + 1
      : EFFECT_ORDER.indexOf(effect) + Number(method === 'DELETE')
  return Object.values(api.service.contract.operations)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((operation) => ({
      stage: 'dredd',
      name: operation.id,
      uses: [operation.id],
      skip: unavailable ?? (target.hasRealAccount ? riskOf(api, operation) : undefined),
      run: notRun,
    }))
}

/** Why an example must not be sent to a real account. It might, for one, post a letter to a made-up address. */
function riskOf(api: LoadedApi, operation: Operation): string | undefined {
  if (operation.effect === 'read') return undefined
  if (touchesExisting(operation)) return notOwnReason(operation)
  const isUndoable = operation.effect === 'write' && removalLinkOf(api, operation)?.operation.method === 'DELETE'
  return isUndoable ? undefined : `${operation.id} has an example that could not be undone`
}

/** Dredd drives this stage: as it comes to each example, that example's check is executed. */
export async function runDredd(
  api: LoadedApi,
  checks: Check[],
  execute: (check: Check) => Promise<void>,
): Promise<void> {
  const waiting = new Map(checks.filter(({ skip }) => !skip).map((check) => [check.name, check]))
  // Dredd sees each reply as it comes.
  const spec = indexSpec(withPartsMoved(api.spec.document))
  const operations = [...waiting.keys()].map((id) => specOf({ spec }, id))
  let runRemaining = notRun

  if (operations.length > 0) {
    await replayWithDredd(spec, operations, async (example) => {
      const check = waiting.get(example.operationId)
      waiting.delete(example.operationId)
      if (check) await execute({ ...check, run: (ctx) => checkExample(ctx, example) })
    }).catch((error: Error) => {
      // The report must still come out, since it lists what the earlier stages left behind.
      runRemaining = () => Promise.reject(new Unfinished(`Dredd could not run: ${error.message}`))
    })
  }
  for (const check of [...waiting.values(), ...checks.filter(({ skip }) => skip)])
    await execute({ ...check, run: runRemaining })
}

async function checkExample(ctx: CheckContext, example: DreddExample): Promise<void> {
  const operation = ctx.api.service.contract.operations[example.operationId] as Operation
  const base = baseUrlOf(operation, ctx.target.baseUrl)
  const withBase = (request: SentRequest): SentRequest => ({ ...request, url: base + request.url })
  const request = await complete(ctx, operation, withBase(example.request))

  let sent: Promise<JudgedExchange> | undefined
  const complaint = await example.send(
    { ...request, url: request.url.slice(base.length) },
    (relayed) => (sent = ctx.send(withBase(relayed))),
  )
  if (!sent) throw new Unfinished('Dredd could not send this example')
  const exchange = await sent
  requireSuccess(ctx, exchange, ctx.target.keepsState ? EXAMPLE_DOES_NOT_FIT : undefined)
  // Dredd cannot tell a guess from a documented shape, so its verdict counts only where the guesses hold too.
  if (complaint && ctx.target.isBuiltFromSpec)
    fail(exchange, { check: 'dredd_validation', expected: 'a reply that Dredd accepts', received: complaint })
}

/** Adds what Dredd cannot take from the spec: credentials, a new idempotency key, real ids, and some bodies. */
async function complete(ctx: CheckContext, operation: Operation, built: SentRequest): Promise<SentRequest> {
  const ours = await exampleRequest(ctx, operation.id)
  // Dredd encodes no forms, and a real account gets the safe example.
  const needsOurBody = ctx.target.hasRealAccount || operation.body?.mediaTypes[0] !== JSON_TYPE
  const { headers } = withoutHeaders(ours, needsOurBody ? ['accept'] : ['accept', 'content-type'])
  let request: SentRequest = {
    ...built,
    headers: { ...built.headers, ...headers },
    body: needsOurBody ? ours.body : built.body,
  }

  const ids = ctx.knownIds.paramsFor(operation.id)
  for (const parameter of operation.parameters.filter(({ name }) => name in ids))
    request = withParameter(operation, request, parameter, ids[parameter.name])
  return request
}

import type { Operation } from '../../../contract/operation.js'
import type { SentRequest } from '../../judge/exchange.js'
import { followLinks, identifiersOf, linksOf } from '../../judge/links.js'
import { isUpdate } from '../../judge/written.js'
import { describeCase, type Case } from '../cases/cases.js'
import { withoutEchoesOf } from '../cases/echoes.js'
import {
  EXAMPLE_DOES_NOT_FIT,
  exampleRequest,
  requireSuccess,
  serverError,
  type CheckContext,
  type PlanContext,
  type Run,
} from '../check.js'
import { isCumulative, removalLinkOf, touchesExisting } from '../gate/creation.js'
import type { JudgedExchange } from '../gate/gate.js'
import { plannedRefusal } from '../gate/safety-rules.js'
import { buildRequest, safeExample } from '../requests.js'

// The valid requests from which the checks of inputs start.

export const ONLY_IF_HARMLESS = 'a valid variation of a write is sent only if it is free and this run may delete it'

/** Whether it does no harm if the host carries out a varied request of this operation. */
export function isHarmlessToVary(plan: PlanContext, operation: Operation): boolean {
  return operation.effect === 'read' || mayCreate(plan, operation) || !!createOperationFor(plan, operation)
}

/** Whether a check may create things with an operation. On a real account they must cost nothing, and be deletable. */
function mayCreate(plan: PlanContext, operation: Operation): boolean {
  if (!plan.target.hasRealAccount) return true
  const removal = removalLinkOf(plan.api, operation)?.operation
  if (operation.effect !== 'write' || touchesExisting(operation) || removal?.method !== 'DELETE') return false
  return !plannedRefusal(plan, operation) && !plannedRefusal(plan, removal)
}

/** The operation that can create a record for an update to change. */
export function createOperationFor(plan: PlanContext, update: Operation): Operation | undefined {
  const { api, target } = plan
  if (!target.keepsState || !isUpdate(update) || identifiersOf(update).length === 0) return undefined
  return Object.values(api.service.contract.operations).find(
    (each) =>
      isCumulative(each) && linksOf(api, each.id).some((link) => link.operation === update) && mayCreate(plan, each),
  )
}

/** The operations that `validRequest` and `discard` may send for this one, and then this one itself. */
export function operationsUsedFor(plan: PlanContext, operation: Operation): string[] {
  const create = createOperationFor(plan, operation)
  const removal = removalLinkOf(plan.api, create ?? operation)?.operation
  const mayRemove = removal?.method === 'DELETE' && mayCreate(plan, create ?? operation)
  return [...(create ? [create.id] : []), ...(mayRemove ? [removal.id] : []), operation.id]
}

/** An operation's example under a new run name. For an update, a record is created first where that is possible. */
export async function validRequest(ctx: CheckContext, operation: Operation): Promise<SentRequest> {
  const named = ({ id }: Operation): Record<string, unknown> => {
    const { body } = safeExample(ctx.api, id)
    return body === undefined ? {} : { body }
  }
  const create = createOperationFor(ctx, operation)
  if (!create) return exampleRequest(ctx, operation.id, named(operation))

  const made = await ctx.send(await exampleRequest(ctx, create.id, named(create)))
  requireSuccess(ctx, made, EXAMPLE_DOES_NOT_FIT)
  // On a real account, the gate records what is created, and the clean-up removes it from that record.
  if (!ctx.target.hasRealAccount)
    ctx.cleanUpSteps.push({ what: `what ${create.id} made`, undo: () => discard(ctx, made) })
  const link = followLinks(ctx.api, made).find((each) => each.operation === operation)
  return exampleRequest(ctx, operation.id, { ...link?.params, ...named(operation) })
}

/** A request of this write that has succeeded in a scenario. It helps where the example lacks the right ids or key. */
export function provenRequests({ successes }: Run, { id, effect }: Operation): SentRequest[] {
  const proven = effect === 'read' ? undefined : successes.get(id)?.request
  return proven ? [proven] : []
}

/** Deletes a record as soon as a check is done with it, since an account may have a limit on such records. */
export async function discard(ctx: CheckContext, made: JudgedExchange): Promise<void> {
  const link = followLinks(ctx.api, made).find(({ operation }) => operation.method === 'DELETE')
  if (!link || !isCumulative(made.operation) || !ctx.uses.includes(link.operation.id)) return
  await ctx.send(await buildRequest(ctx.api, ctx.target, link.operation.id, link.params))
}

/** Sends a varied request. Valid or not, it must not get a 5xx. */
export async function sendCase(ctx: CheckContext, request: SentRequest, each: Case): Promise<JudgedExchange> {
  const exchange = await ctx.send(request)
  const { status, judgement } = exchange
  judgement.specFixes = withoutEchoesOf(each, exchange, judgement.specFixes)
  if (status >= 500) {
    judgement.add(serverError(ctx, exchange, `no 5xx for a request with ${describeCase(each)}`, each.rule))
  } else if (status >= 400 && !ctx.target.isBuiltFromSpec && (!each.isPromised || status === 409)) {
    // The vendor does not say how it refuses such a request, and the refusal may come from a gateway. A 409 is about
    // what the account holds, such as a record that an earlier run's probe made.
    judgement.downgradeToDrift()
  }
  return exchange
}

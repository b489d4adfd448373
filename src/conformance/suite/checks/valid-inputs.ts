import type { Operation } from '../../../contract/operation.js'
import { specOf } from '../../judge/api.js'
import { identifiersOf } from '../../judge/links.js'
import { casesFor, describeCase, type Case } from '../cases/cases.js'
import { renewed, vary } from '../cases/vary.js'
import {
  describeRefusal,
  EXAMPLE_DOES_NOT_FIT,
  missingIdReason,
  requireSuccess,
  type Check,
  type CheckContext,
  type PlanContext,
} from '../check.js'
import { isCumulative } from '../gate/creation.js'
import {
  discard,
  isHarmlessToVary,
  ONLY_IF_HARMLESS,
  operationsUsedFor,
  provenRequests,
  sendCase,
  validRequest,
} from './valid-requests.js'

/** Requests that are valid, but only just: each bound, each member of an enum, and odd text. */
export function planValidInputs(plan: PlanContext): Check[] {
  const { api } = plan
  return Object.values(api.service.contract.operations).flatMap((operation): Check[] => {
    const source = specOf(api, operation.id)
    const isRead = operation.effect === 'read'
    // With another id, a write would be aimed at something else.
    const fixed = isRead ? [] : identifiersOf(operation).map(({ name }) => name)
    const cases = casesFor(api.spec.document, source)
      .filter(({ kind, name }) => kind !== 'invalid' && !fixed.includes(name))
      // Odd values in a write's optional fields are left out, since carrying them all out would take most of a run's time.
      .filter(({ kind, rule, isEssential }) => isRead || isEssential || kind !== 'odd' || rule !== 'type')
    if (cases.length === 0 || source.source['x-ends-account']) return []
    const uses = isRead ? [operation.id] : operationsUsedFor(plan, operation)
    const isDiscarded = isCumulative(operation) && uses.length > 1
    return [
      {
        stage: isRead ? 'read' : 'probe',
        name: `${operation.id} with edge values`,
        uses,
        requests: (cases.length + 1) * (isDiscarded ? 2 : 1),
        skip: isHarmlessToVary(plan, operation) ? undefined : ONLY_IF_HARMLESS,
        run: (ctx) => sendValid(ctx, operation, cases),
      },
    ]
  })
}

async function sendValid(ctx: CheckContext, operation: Operation, cases: Case[]): Promise<void> {
  const isRead = operation.effect === 'read'
  const skipReason = isRead ? missingIdReason(ctx, operation) : EXAMPLE_DOES_NOT_FIT
  // The unchanged request goes first. If that fails too, a refusal says nothing about the changed value.
  let baseline = await ctx.send(await validRequest(ctx, operation))
  const [proven] = ctx.target.hasRealAccount ? [] : provenRequests(ctx, operation)
  if (!baseline.succeeded && proven) baseline = await ctx.send(await renewed(operation, proven))
  // Our sandbox validates a request before it looks at its state, so a 404 or 409 shows that the data was accepted.
  const passedValidation = !isRead && ctx.target.hasControls && [404, 409].includes(baseline.status)
  if (!passedValidation) requireSuccess(ctx, baseline, skipReason)
  await discard(ctx, baseline)

  for (const each of cases) {
    const request = await vary(ctx.api, operation, await renewed(operation, baseline.request), each)
    if (!request || (await ctx.gate.refusalOf(ctx, request))) continue
    const exchange = await sendCase(ctx, request, each)
    await discard(ctx, exchange)
    if (each.kind !== 'edge' || (exchange.status !== 400 && exchange.status !== 422)) continue
    exchange.judgement.add({
      check: 'positive_data_acceptance',
      evidence: each.isLater && !ctx.target.isBuiltFromSpec ? 'inferred' : each.evidence,
      expected: `a success for a request with ${describeCase(each)}`,
      received: describeRefusal(ctx, exchange),
      detail: `${each.name.replace('/', '')}:${each.rule}`,
    })
  }
}

import type { Operation } from '../../../contract/operation.js'
import { specOf } from '../../judge/api.js'
import { accountNeedOf } from '../../judge/exchange.js'
import { casesFor, describeCase, type Case } from '../cases/cases.js'
import { renewed, vary } from '../cases/vary.js'
import { describeRefusal, type CheckContext, type PlanContext, type Probe, type Run } from '../check.js'
import type { JudgedExchange } from '../gate/gate.js'
import { Skipped } from '../stops.js'
import {
  createOperationFor,
  isHarmlessToVary,
  operationsUsedFor,
  provenRequests,
  sendCase,
  validRequest,
} from './valid-requests.js'

const MOST_ATTEMPTS = 6

/** Requests that each break one rule of the spec. Every omission is a probe, and the other rules share one. */
export function invalidInputProbes(plan: PlanContext, operation: Operation): Probe[] {
  const { api, target } = plan
  const isCostly = !isHarmlessToVary(plan, operation)
  const cases = casesFor(api.spec.document, specOf(api, operation.id))
    .filter((each) => each.kind === 'invalid' && (target.keepsState || !prismCannotCheck(each)))
    // A lenient host would carry out the others, at a cost that a drift note is not worth.
    .filter((each) => !isCostly || each.isPromised || each.isEssential)
    // On a real account the probes stop once one is accepted, so those that matter most go first.
    .sort((a, b) => Number(b.isPromised) - Number(a.isPromised))
  const omissions = cases.filter(({ rule, name }) => rule === 'required' && name.lastIndexOf('/') <= 0)
  const others = cases.filter((each) => !omissions.includes(each))

  const probe = (name: string, own: Case[]): Probe => ({
    name,
    uses: operationsUsedFor(plan, operation),
    requests: own.length + (createOperationFor(plan, operation) ? 2 : 0),
    run: (ctx) => sendInvalid(ctx, operation, own),
  })
  return [
    ...omissions.map((each) => probe(`without ${each.name.replace('/', '')}`, [each])),
    ...(others.length > 0 ? [probe('with invalid values', others)] : []),
  ]
}

/** Prism refuses broken JSON in an envelope of its own, and treats a null body or an empty header as absent. */
function prismCannotCheck({ in: place, name, rule }: Case): boolean {
  return (name === '' && rule !== 'type') || (place === 'header' && rule === 'minLength')
}

async function sendInvalid(ctx: CheckContext, operation: Operation, cases: Case[]): Promise<void> {
  let validRequests = [await validRequest(ctx, operation), ...provenRequests(ctx, operation)]
  let skipReason = 'none of its cases could be put on the wire'
  let isConclusive = false

  for (const each of cases) {
    const bases = [...validRequests]
    for (const valid of bases) {
      const request = await vary(ctx.api, operation, await renewed(operation, valid), each)
      // A case can break the name or the id that makes a request safe to send.
      const refusal = request && (await ctx.gate.refusalOf(ctx, request))
      if (refusal) skipReason = refusal
      if (!request || refusal) continue

      const exchange = await sendCase(ctx, request, each)
      // There are few names so short, and an earlier run may have taken this one.
      if (exchange.status === 409 && each.rule === 'minLength' && bases.length < MOST_ATTEMPTS) {
        bases.push(valid)
        continue
      }
      const inconclusive = whyInconclusive(ctx, exchange, each)
      if (inconclusive) {
        skipReason = inconclusive
        if (!isConclusive) validRequests = validRequests.filter((other) => other !== valid)
        continue
      }
      isConclusive = true
      if (exchange.succeeded) noteAcceptance(ctx, exchange, each)
      const mayHaveActed = exchange.succeeded || exchange.status >= 500
      if (mayHaveActed && ctx.target.hasRealAccount && operation.effect !== 'read') return
      break
    }
  }
  if (!isConclusive) throw new Skipped(skipReason)
}

/** Why a reply does not show whether the host refuses the invalid value, if it does not. */
function whyInconclusive(ctx: CheckContext, exchange: JudgedExchange, each: Case): string | undefined {
  const { status, succeeded } = exchange
  if (succeeded) return status >= 300 ? 'a redirect can carry a refusal as well as a success' : undefined
  if (status === 404 && each.in === 'path') return undefined
  const isAboutTheData = ![401, 402, 403, 404, 409].includes(status) && !saysAccountLacks(ctx, exchange)
  return isAboutTheData ? undefined : `it was refused for another reason (${describeRefusal(ctx, exchange)})`
}

// Only an error code can tell a refusal for the account's state from a refusal of the data.
function saysAccountLacks({ api }: Run, exchange: JudgedExchange): boolean {
  const response = specOf(api, exchange.operation.id).responses[exchange.status]
  return !!response?.['x-account-state']?.codes && !!accountNeedOf(api, exchange)
}

function noteAcceptance(ctx: CheckContext, exchange: JudgedExchange, each: Case): void {
  const isOmission = each.rule === 'required'
  const what = isOmission ? `without ${each.name.replace('/', '')}` : `with ${describeCase(each)}`
  const isFailure = each.isPromised || ctx.target.isBuiltFromSpec
  exchange.judgement.add({
    check: isOmission && each.in === 'header' ? 'missing_required_header' : 'negative_data_rejection',
    severity: isFailure ? 'failure' : 'drift',
    expected: `a refusal of a request ${what}`,
    received: describeRefusal(ctx, exchange),
    // A host that ignores one invalid value tends to ignore them all. Omissions differ too much in what they lead to.
    ...(isOmission
      ? { detail: each.name.replace('/', '') }
      : { cause: `accepts_invalid:${each.in}${isFailure ? ':promised' : ''}` }),
  })
}

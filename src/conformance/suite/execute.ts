import { ApiError, UsageError } from '../../errors.js'
import { worstFirst } from '../causes.js'
import { distinct, fails, isFrom, withAcceptance, type Finding } from '../judge/finding.js'
import type { SpecFix } from '../judge/spec-fixes.js'
import type { CheckResult } from '../report.js'
import { withoutMadeUpValues } from './cases/echoes.js'
import { requireSuccess, type Check, type CheckContext, type Run } from './check.js'
import { cleanUp } from './clean-up.js'
import { curlFor, onOneLine } from './curl.js'
import { Failed, Skipped, Unfinished } from './stops.js'

export interface Execution {
  result: CheckResult
  specFixes: SpecFix[]
  /** Why each thing stays behind. */
  leftovers: Map<string, string>
  /** The service's run cannot go on. */
  endsRun: boolean
}

// A host that is wrong in every item of a long list would otherwise bury the report. Past this, only new causes count.
const FINDINGS_KEPT = 50

/** Runs one check, cleans up after it, and gathers what the judge and the check itself found. */
export async function execute(run: Run, check: Check): Promise<Execution> {
  const startedAt = performance.now()
  const ctx: CheckContext = {
    ...run,
    uses: check.uses,
    permitted: new Set(),
    borrowed: new Set(),
    exchanges: [],
    cleaningUp: false,
    willAskAgain: false,
    judgements: [],
    cleanUpSteps: [],
    send: (request, options) => run.gate.send(ctx, request, options),
  }
  // Earlier webhooks are dropped, so that a scenario sees only those that it has caused.
  await run.target.sandbox?.control.flushWebhooks()
  run.target.sandbox?.inbox.splice(0)

  let stop: Stop | undefined
  try {
    await check.run(ctx)
  } catch (error) {
    stop = toStop(ctx, error)
  }
  const beforeCleanUp = new Set(ctx.exchanges)
  const leftovers = await cleanUp(ctx)

  const found: Finding[][] = ctx.judgements.map(({ findings }) => findings)
  for (const exchange of ctx.exchanges) {
    const { operation, request, succeeded, judgement } = exchange
    if (succeeded) run.successes.set(operation.id, exchange)
    if (succeeded && !run.target.isBuiltFromSpec) run.unseenFields.note(operation.id, exchange.json)
    if (judgement.findings.length === 0) continue
    // A request that restores a borrowed value has the account's own data in its body, so it gets no curl line.
    const isPrivate = request.body !== undefined && !beforeCleanUp.has(exchange)
    const curl = isPrivate ? undefined : onOneLine(await curlFor(run.api, request, run.secrets, run.gate.accountValues))
    found.push(judgement.conclude().map((finding) => ({ ...finding, curl })))
  }

  const causes = new Set<unknown>()
  const findings = worstFirst(withAcceptance(distinct(found.flat()), run.api.name, run.options.isAccepted)).filter(
    ({ cause }, index) => causes.size < causes.add(cause).size || index < FINDINGS_KEPT,
  )
  const outcome = checkOutcome(
    findings.some((finding) => fails(finding, run.options.strict)),
    stop,
  )
  const reason = stop instanceof Failed && outcome === 'failed' ? undefined : stop?.message
  const durationMs = Math.round(performance.now() - startedAt)
  return {
    result: {
      stage: check.stage,
      name: check.name,
      operations: [...check.uses],
      outcome,
      reason,
      findings,
      durationMs,
    },
    specFixes: [...ctx.judgements, ...ctx.exchanges.map(({ judgement }) => judgement)].flatMap(({ specFixes }) =>
      withoutMadeUpValues(specFixes),
    ),
    leftovers,
    endsRun: stop instanceof Unfinished && stop.endsRun,
  }
}

type Stop = Skipped | Failed | Unfinished

function checkOutcome(hasFailure: boolean, stop: Stop | undefined): CheckResult['outcome'] {
  if (hasFailure) return 'failed'
  if (stop instanceof Unfinished) return 'error'
  return stop ? 'skipped' : 'passed'
}

/** Turns whatever a check threw into one of the three ways in which a check ends early. */
function toStop(ctx: CheckContext, error: unknown): Stop {
  if (error instanceof Skipped || error instanceof Failed || error instanceof Unfinished) return error
  const refused = ctx.exchanges.findLast(({ succeeded }) => !succeeded)
  if (error instanceof ApiError && refused?.status === error.status) {
    try {
      requireSuccess(ctx, refused)
    } catch (stop) {
      return stop as Stop
    }
  }
  // A reply of the wrong shape can make the next step throw. The judge has reported that reply already.
  const findings = ctx.exchanges.flatMap(({ judgement }) => judgement.findings)
  if (findings.some((finding) => !isFrom(finding, 'undocumented_field'))) {
    return new Skipped('it could not go on after a reply that departs from the spec')
  }
  if (error instanceof UsageError && ctx.target.hasRealAccount) return new Skipped(error.message.replace(/\.$/, ''))
  return new Unfinished(`the check broke off: ${error instanceof ApiError ? `status ${error.status}` : String(error)}`)
}

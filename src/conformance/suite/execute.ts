import { ApiError, UsageError } from '../../errors.js'
import { distinct, fails, type Finding } from '../judge/finding.js'
import type { SpecFix } from '../judge/spec-fixes.js'
import type { CheckResult } from '../report.js'
import { requireSuccess, type Check, type Run, type Trial } from './check.js'
import { cleanUp } from './clean-up.js'
import { curlFor, onOneLine } from './curl.js'
import { Failed, Skipped, Unfinished } from './stops.js'

export interface Execution {
  result: CheckResult
  specFixes: SpecFix[]
  leftovers: string[]
  /** The service's run cannot go on. */
  isFinal: boolean
}

// A host that is wrong in every item of a long list would otherwise bury the report.
const FINDINGS_KEPT = 50

/** Runs one check, cleans up after it, and gathers what the judge and the check itself found. */
export async function execute(run: Run, check: Check): Promise<Execution> {
  const trial: Trial = {
    uses: check.uses,
    permitted: new Set(),
    borrowed: new Set(),
    exchanges: [],
    cleaningUp: false,
    judgements: [],
    undos: [],
  }
  // Each scenario looks only at the deliveries that it has caused.
  await run.target.sandbox?.control.flushWebhooks()
  run.target.sandbox?.inbox.splice(0)

  const stop = await attempt(run, trial, check)
  const beforeCleanUp = new Set(trial.exchanges)
  const leftovers = await cleanUp(run, trial)

  const found: Finding[][] = trial.judgements.map(({ findings }) => findings)
  for (const exchange of trial.exchanges) {
    const { operation, request, succeeded, judgement } = exchange
    if (succeeded) run.successes.set(operation.id, exchange)
    if (judgement.findings.length === 0) continue
    // The body of a put-back is the account's own data.
    const isPrivate = request.body !== undefined && !beforeCleanUp.has(exchange)
    const curl = isPrivate ? undefined : onOneLine(await curlFor(run.api, request, run.secrets, run.gate.accountValues))
    found.push(judgement.findings.map((finding) => ({ ...finding, curl })))
  }

  const findings = distinct(found.flat())
    .sort((a, b) => Number(fails(b, false)) - Number(fails(a, false)))
    .slice(0, FINDINGS_KEPT)
  const outcome = outcomeOf(
    findings.some((finding) => fails(finding, run.options.strict)),
    stop,
  )
  const reason = stop instanceof Failed && outcome === 'failed' ? undefined : stop?.message
  return {
    result: { stage: check.stage, name: check.name, operations: [...check.uses], outcome, reason, findings },
    specFixes: [...trial.judgements, ...trial.exchanges.map(({ judgement }) => judgement)].flatMap(
      ({ specFixes: specFixes }) => specFixes,
    ),
    leftovers,
    isFinal: stop instanceof Unfinished && stop.endsRun,
  }
}

type Stop = Skipped | Failed | Unfinished

async function attempt(run: Run, trial: Trial, check: Check): Promise<Stop | undefined> {
  try {
    await check.run(run, trial)
    return undefined
  } catch (error) {
    return classify(run, trial, error)
  }
}

function outcomeOf(hasFailure: boolean, stop: Stop | undefined): CheckResult['outcome'] {
  if (hasFailure) return 'failed'
  if (stop instanceof Unfinished) return 'error'
  return stop ? 'skipped' : 'passed'
}

/** Turns whatever a check threw into one of the three ways in which a check ends early. */
function classify(run: Run, trial: Trial, error: unknown): Stop {
  if (error instanceof Skipped || error instanceof Failed || error instanceof Unfinished) return error
  const refused = trial.exchanges.findLast(({ succeeded }) => !succeeded)
  if (error instanceof ApiError && refused?.status === error.status) {
    try {
      requireSuccess(run, refused)
    } catch (stop) {
      return stop as Stop
    }
  }
  // A reply of the wrong shape trips up the next step. The judge has said why already.
  if (trial.exchanges.some(({ judgement }) => judgement.findings.some(({ check }) => check !== 'undocumented_field'))) {
    return new Skipped('it could not go on after a reply that departs from the spec')
  }
  if (error instanceof UsageError && run.target.kind === 'foreign') return new Skipped(error.message.replace(/\.$/, ''))
  return new Unfinished(`the check broke off: ${error instanceof ApiError ? `status ${error.status}` : String(error)}`)
}

import { allowsAnonymous } from '../../client/auth.js'
import { causesOf } from '../causes.js'
import { distinct } from '../judge/finding.js'
import { Secrets } from '../judge/secrets.js'
import type { SpecFix } from '../judge/spec-fixes.js'
import { UnseenFields } from '../judge/unseen-fields.js'
import { outcomeOf, verdictOf, type CheckResult, type OperationResult, type ServiceReport } from '../report.js'
import type { Check, Run } from './check.js'
import { runDredd } from './dredd/stage.js'
import { execute } from './execute.js'
import { Gate } from './gate/gate.js'
import { KnownIds } from './known-ids.js'
import { estimate, missingCredentials, planChecks } from './plan.js'
import type { LoadedSuite } from './scenario/define.js'
import type { RunOptions, Target } from './target.js'

export interface ServiceRun {
  report: ServiceReport
  specFixes: SpecFix[]
  secrets: Secrets
}

export function newRun(api: LoadedSuite, target: Target, options: RunOptions): Run {
  const secrets = new Secrets()
  for (const [option, source] of Object.entries(api.service.credentials)) {
    if (!source.public) secrets.add(target.credentials[option], source.variable)
  }
  const gate = new Gate(api, target, options, secrets)
  return {
    api,
    target,
    options,
    gate,
    secrets,
    knownIds: new KnownIds(api, target, options.ids),
    successes: new Map(),
    unseenFields: new UnseenFields(api.spec),
    acceptedBadWrites: new Set(),
  }
}

/** Checks one host. `select` narrows the plan. */
export async function runService(
  api: LoadedSuite,
  target: Target,
  options: RunOptions,
  select: (check: Check) => boolean = () => true,
): Promise<ServiceRun> {
  const run = newRun(api, target, options)
  const { secrets } = run
  const plan = planChecks({ api, target, options }).filter(select)
  const lastRead = plan.findLast(({ stage, name }) => stage === 'read' && api.spec.operations.has(name))
  const { waitSeconds } = await estimate({ api, target, options }, plan)
  const checks: CheckResult[] = []
  const specFixes: SpecFix[][] = []
  const leftovers = new Map<string, string>()
  let stopReason = missingCredentials(api, target)

  async function step(check: Check): Promise<void> {
    if (options.signal?.aborted) stopReason ??= 'the run was interrupted'
    const skip = check.skip ?? (stopReason && 'the run had stopped')
    let result = resultWithoutRunning(check, skip)
    if (!skip) {
      const execution = await execute(run, check)
      result = execution.result
      specFixes.push(execution.specFixes)
      // A later check may act on the same thing, and then knows its last state.
      for (const [what, why] of execution.leftovers) leftovers.set(what, why)
      if (execution.endsRun) stopReason = result.reason
    }
    checks.push(result)
    const isLastRead = check === lastRead && !stopReason && !!waitSeconds
    const causes = isLastRead ? secrets.redact(causesOf(checks.flatMap(({ findings }) => findings))) : undefined
    options.onProgress?.({ service: api.name, done: checks.length, total: plan.length, ...(causes && { causes }) })
  }

  for (const check of plan.filter(({ stage }) => stage !== 'dredd')) await step(check)
  const examples = plan.filter(({ stage }) => stage === 'dredd')
  if (stopReason) for (const check of examples) await step(check)
  else await runDredd(api, examples, step)

  const report = summarize(
    run,
    checks,
    [...leftovers].map(([what, why]) => `${what}: ${why}`),
    stopReason,
  )
  return { report: secrets.redact(report), specFixes: specFixes.flat(), secrets }
}

/** The result of a check that is skipped for a reason or, without one, only planned. */
export function resultWithoutRunning({ stage, name, uses }: Check, reason: string | undefined): CheckResult {
  return { stage, name, operations: [...uses], outcome: reason ? 'skipped' : 'planned', reason, findings: [] }
}

function summarize(
  { api, target, options, gate, successes, unseenFields }: Run,
  checks: CheckResult[],
  leftovers: string[],
  stopReason: string | undefined,
): ServiceReport {
  const findings = distinct(checks.flatMap((check) => check.findings))
  const table = Object.values(api.service.contract.operations)
  const operations = table.map(({ id, method, path, effect }): OperationResult => {
    const own = findings.filter(({ operationId }) => operationId === id)
    const checked = successes.has(id)
    return { operationId: id, method, path, effect, checked, outcome: outcomeOf(own, checked, options.strict) }
  })

  const unfinished = checks.flatMap(({ outcome, reason }) => (outcome === 'error' && reason ? reason : []))
  const problems = [...new Set([...unfinished, ...(stopReason ? [stopReason] : [])])]
  // A run that got only refusals and public documents has not shown that the API works.
  const secured = table.filter((operation) => !allowsAnonymous(operation))
  if (problems.length === 0 && !(secured.length > 0 ? secured : table).some(({ id }) => successes.has(id))) {
    problems.push('no operation that needs credentials succeeded')
  }

  return {
    service: api.name,
    target: target.label ?? target.baseUrl,
    verdict: verdictOf(findings, problems, options.strict),
    problems,
    coverage: { checked: operations.filter(({ checked }) => checked).length, specified: operations.length },
    operations,
    checks,
    causes: causesOf(findings),
    findings,
    neverSeen: unseenFields.list(),
    leftovers,
    notes: [...gate.notes],
  }
}

import { acceptedMethods, allowsAnonymous } from '../../client/auth.js'
import type { LoadedApi } from '../judge/api.js'
import type { Check, PlanContext } from './check.js'
import { planComparisons } from './checks/comparisons.js'
import { planRealKeyChecks } from './checks/credentials.js'
import { planProbes } from './checks/probes.js'
import { planReadBacks } from './checks/read-back.js'
import { planReads } from './checks/reads.js'
import { planValidInputs } from './checks/valid-inputs.js'
import { planDredd } from './dredd/stage.js'
import { Pacer } from './gate/pacer.js'
import { plannedRefusal } from './gate/safety-rules.js'
import { planScenarios, type LoadedSuite } from './scenario/define.js'
import { simulatedTimer, type Target } from './target.js'

/** Every check of a service, in the order in which they run, with the reasons to skip that are known beforehand. */
export function planChecks(plan: PlanContext & { api: LoadedSuite }): Check[] {
  const { api, target } = plan
  const reads = [...planReads(api), ...planComparisons(plan, 'read')]
  const scenarios = planScenarios(api.scenarios, target)
  const validInputs = planValidInputs(plan)
  const checks = [
    // On a real account, reads first show that the credentials work and what exists. A new sandbox has little to read.
    ...(target.hasRealAccount ? [...reads, ...scenarios] : [...scenarios, ...reads]),
    ...planComparisons(plan, 'write'),
    // Probes are most of the requests, so under a rate limit all that comes after them comes minutes later.
    ...validInputs.filter(({ stage }) => stage === 'read'),
    ...planProbes(plan),
    ...planRealKeyChecks(api, target),
    ...validInputs.filter(({ stage }) => stage !== 'read'),
    ...planReadBacks(plan),
    ...planDredd(plan),
  ]

  return checks.map((check) => {
    const operations = check.uses.flatMap((id) => api.service.contract.operations[id] ?? [])
    // The gate would refuse these too, but only halfway through a scenario.
    const forbidden = operations.map((operation) => plannedRefusal(plan, operation)).find(Boolean)
    return { ...check, skip: check.stage === 'scenario' ? (check.skip ?? forbidden) : (forbidden ?? check.skip) }
  })
}

/** Says which variables to set, if the credentials given open no operation at all. */
export function missingCredentials(
  { service }: LoadedApi,
  { credentials }: Pick<Target, 'credentials'>,
): string | undefined {
  const secured = Object.values(service.contract.operations).filter((operation) => !allowsAnonymous(operation))
  const methods = new Set(
    secured.flatMap((operation) => [...acceptedMethods(service, operation).values()].map(({ method }) => method)),
  )
  if (methods.size === 0 || [...methods].some(({ needs }) => needs.every((option) => credentials[option])))
    return undefined
  const ways = [...methods].map(({ needs }) =>
    needs.map((option) => service.credentials[option]?.variable).join(' and '),
  )
  return `there are no credentials: set ${ways.join(', or ')}`
}

export interface Estimate {
  requests: number
  /** How long the vendor's rate limit would hold them back in all. Absent where no limit applies. */
  waitSeconds: number | undefined
}

// A scenario reads back what it writes.
const SCENARIO_REQUESTS_PER_OPERATION = 2

/** How much a plan would send if every list had items. The wait is found by running the pacer on a simulated clock. */
export async function estimate({ api, target, options }: PlanContext, plan: readonly Check[]): Promise<Estimate> {
  const { contract } = api.service
  const timer = simulatedTimer()
  const pacer = new Pacer(contract, timer, options.rate)
  const isPaced = target.isRemote || !!options.rate
  let sent = 0
  let isLimited = false
  for (const { stage, uses, requests, isAnonymous } of plan.filter(({ skip }) => !skip)) {
    const count = requests ?? uses.length * (stage === 'scenario' ? SCENARIO_REQUESTS_PER_OPERATION : 1)
    const operations = uses.flatMap((id) => contract.operations[id] ?? [])
    for (let index = 0; index < count; index++, sent++) {
      const operation = operations[index % operations.length]
      if (!isPaced || !operation || !pacer.limitFor(operation)) continue
      isLimited = true
      await pacer.wait(operation, isAnonymous)
    }
  }
  return { requests: sent, waitSeconds: isLimited ? Math.round(timer.now() / 1000) : undefined }
}

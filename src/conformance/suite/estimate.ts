import type { Contract } from '../../contract/service.js'
import type { Check } from './checks/check.js'
import { Pacer } from './gate/pacer.js'

export interface Estimate {
  requests: number
  /** How long the vendor's rate limit would hold them back in all. Absent where no limit applies. */
  waitSeconds: number | undefined
}

// A scenario reads back what it writes.
const SCENARIO_REQUESTS_PER_OPERATION = 2

/** What a plan would send to an account that has something in every list, found by pacing it on a clock of our own. */
export async function estimate(contract: Contract, plan: readonly Check[], isPaced: boolean): Promise<Estimate> {
  let now = 0
  const pacer = new Pacer(contract, { now: () => now, sleep: (ms) => Promise.resolve(void (now += ms)) })
  let sent = 0
  let isLimited = false
  for (const { stage, uses, requests, isAnonymous } of plan.filter(({ skip }) => !skip)) {
    const count = requests ?? uses.length * (stage === 'scenario' ? SCENARIO_REQUESTS_PER_OPERATION : 1)
    const operations = uses.flatMap((id) => contract.operations[id] ?? [])
    for (let index = 0; index < count; index++, sent++) {
      const operation = operations[index % operations.length]
      if (!isPaced || !operation || !(operation.rateLimit ?? contract.rateLimit)) continue
      isLimited = true
      await pacer.wait(operation, !isAnonymous && operation.security.length > 0, undefined)
    }
  }
  return { requests: sent, waitSeconds: isLimited ? Math.round(now / 1000) : undefined }
}

import type { Finding } from '../../src/conformance/judge/finding.js'
import type { Check } from '../../src/conformance/suite/check.js'
import type { LoadedSuite } from '../../src/conformance/suite/scenario/define.js'
import type { Fault, Recorded } from './fault.js'
import { startHost, type Host, type Mode } from './host.js'
import type { Interceptor, ProxiedReply } from './proxy.js'

/** How a run reports a fault, if it does. */
export type Outcome = Finding['severity'] | 'missed'

const PLANTED = 'x-planted'

/** An unbroken run, whose host and ids are kept so that any of its checks can be repeated with a fault. */
export class BaselineRun {
  readonly findings: Finding[] = []
  readonly #recordings = new Map<Check, Recorded[]>()
  readonly #kept: Host
  /** A scenario counts records and uses up limits, so each repeat of one needs a reset account. */
  readonly #fresh: Host

  private constructor(kept: Host, fresh: Host) {
    this.#kept = kept
    this.#fresh = fresh
  }

  static async start(api: LoadedSuite, mode: Mode): Promise<BaselineRun> {
    const baseline = new BaselineRun(await startHost(api, mode), await startHost(api, mode))
    for (const check of baseline.#kept.plan) {
      const { findings, recorded } = await baseline.#kept.runCheck(check, undefined, true)
      baseline.findings.push(...findings)
      baseline.#recordings.set(check, recorded)
    }
    return baseline
  }

  get recorded(): Recorded[] {
    return [...this.#recordings.values()].flat()
  }

  get credentials(): Host['credentials'] {
    return this.#kept.credentials
  }

  async plantEach(faults: readonly Fault[]): Promise<Map<Fault, Outcome>> {
    const outcomes = new Map<Fault, Outcome>()
    for (const run of new Set(faults.flatMap(({ sharedRun }) => sharedRun ?? [])))
      await this.#plantTogether(
        faults.filter(({ sharedRun }) => sharedRun === run),
        outcomes,
      )
    // A shared run may stop at its first fault, so each fault that it missed is tried alone.
    for (const fault of faults) if (!outcomes.has(fault)) outcomes.set(fault, await this.plant(fault))
    return outcomes
  }

  /** Plants several faults in one run, to save time. Each counts as caught only by a finding on a reply that it broke. */
  async #plantTogether(group: Fault[], outcomes: Map<Fault, Outcome>): Promise<void> {
    const intercept: Interceptor = async (request, forward) => {
      const concerned: Fault[] = []
      for (const fault of group)
        if (fault.operationId === request.operation?.id && (await (fault.answers?.(request) ?? true)))
          concerned.push(fault)
      if (!concerned[0]) return forward(request)
      let real: ProxiedReply | undefined
      const reply = await concerned[0].intercept(request, async (each) => (real = await forward(each)))
      const marks = concerned.map((fault) => group.indexOf(fault)).join()
      return reply === real ? reply : { ...reply, headers: { ...reply.headers, [PLANTED]: marks } }
    }
    for (const [check, recorded] of this.#recordings) {
      const isUsed = group.some(({ operationId }) => check.uses.includes(operationId))
      if (!isUsed || !(await changes(intercept, recorded))) continue
      for (const { headers, judgement } of (await this.#repeat(check, intercept)).judged) {
        for (const fault of headers
          .get(PLANTED)
          ?.split(',')
          .flatMap((index) => group[Number(index)] ?? []) ?? []) {
          const outcome = outcomeOf(judgement.findings, fault)
          if (outcome !== 'missed' && outcomes.get(fault) !== 'failure') outcomes.set(fault, outcome)
        }
      }
    }
  }

  async #repeat(check: Check, intercept: Interceptor): ReturnType<Host['runCheck']> {
    if (check.stage !== 'scenario') return this.#kept.runCheck(check, intercept)
    await this.#fresh.reset()
    return this.#fresh.runCheck(check, intercept)
  }

  /** Plants one fault, and repeats each check whose traffic it would change. The other checks would give the same result. */
  async plant(fault: Fault): Promise<Outcome> {
    const intercept: Interceptor = (request, forward) =>
      (request.operation?.id === fault.operationId ? fault.intercept : fault.elsewhere)?.(request, forward) ??
      forward(request)
    const concerned = [...this.#recordings]
      .filter(([, recorded]) => recorded.some(({ request }) => request.operation?.id === fault.operationId))
      // The cheapest first.
      .sort(
        ([a, one], [b, other]) =>
          Number(a.stage === 'scenario') - Number(b.stage === 'scenario') || one.length - other.length,
      )

    const found: Finding[] = []
    let isReached = false
    for (const [check, recorded] of concerned) {
      if (!(await changes(intercept, recorded))) continue
      isReached = true
      found.push(...(await this.#repeat(check, intercept)).findings)
      if (outcomeOf(found, fault) === 'failure') return 'failure'
    }
    // It may show only beside another check's replies, or on an account that these repeats have not used up.
    if (isReached && outcomeOf(found, fault) === 'missed') {
      await this.#fresh.reset()
      for (const check of this.#fresh.plan.filter(
        ({ stage, uses }) => stage !== 'probe' || uses.includes(fault.operationId),
      ))
        found.push(...(await this.#fresh.runCheck(check, intercept, true)).findings)
    }
    return outcomeOf(found, fault)
  }

  async close(): Promise<void> {
    await Promise.all([this.#kept.close(), this.#fresh.close()])
  }
}

/** Whether an interceptor changes any of these requests or replies. */
async function changes(intercept: Interceptor, recording: Recorded[]): Promise<boolean> {
  for (const { request, reply } of recording) {
    let isPassedOn = false
    const result = await intercept(request, ({ url, headers, body }) => {
      isPassedOn = url.href === request.url.href && headers === request.headers && body === request.body
      return Promise.resolve(reply)
    })
    if (!isPassedOn || result !== reply) return true
  }
  return false
}

function outcomeOf(findings: Finding[], fault: Fault): Outcome {
  const own = findings.filter(
    ({ check, operationId }) =>
      fault.caughtBy.test(check) && (fault.showsElsewhere ?? operationId === fault.operationId),
  )
  if (own.some(({ severity }) => severity === 'failure')) return 'failure'
  return own.length > 0 && fault.mayBeDrift ? 'drift' : 'missed'
}

import type { ServiceReport } from '../../src/conformance/report.js'
import { toSettings } from '../../src/conformance/runner/options.js'
import { startSandboxTarget } from '../../src/conformance/runner/targets.js'
import type { Check } from '../../src/conformance/suite/checks/check.js'
import { runService } from '../../src/conformance/suite/run-service.js'
import type { ScriptedSubject } from '../../src/conformance/suite/suite.js'
import { type Fault, listFaults } from './catalog.js'
import { type Interceptor, type ProxiedReply, startProxy } from './proxy.js'

export interface Trial {
  unbroken: ServiceReport
  faults: Fault[]
  missed: Fault[]
}

/** Plants each fault in turn, in a proxy before a fresh sandbox, and asks the suite about that host. */
export async function plantFaults(subject: ScriptedSubject): Promise<Trial> {
  const target = await startSandboxTarget(subject)
  const proxy = await startProxy(subject.service.contract, target.baseUrl)
  // Without its Dredd stage, the suite can only do worse.
  const settings = toSettings({ dredd: false })

  async function run(intercept: Interceptor, select?: (check: Check) => boolean): Promise<ServiceReport> {
    await target.reset()
    proxy.intercept = intercept
    return (await runService(subject, { ...target, baseUrl: proxy.baseUrl }, settings, select)).report
  }

  try {
    const successes = new Map<string, ProxiedReply[]>()
    const unbroken = await run(async (request, forward) => {
      const reply = await forward(request)
      const id = request.operation?.id ?? ''
      if (reply.status < 400) successes.set(id, [...(successes.get(id) ?? []), reply])
      return reply
    })

    const faults = listFaults(subject, successes)
    const missed: Fault[] = []
    for (const fault of faults) {
      // A small part of the plan usually shows a fault. Only the whole plan can miss it.
      const relevant = unbroken.checks.filter(
        ({ operations, stage }) =>
          operations.includes(fault.operationId) && (stage === 'probe') === (fault.kind === 'ignored auth'),
      )
      const attempts = [relevant.slice(0, 1), relevant, unbroken.checks].map(
        (checks) => new Set(checks.map(({ name }) => name)),
      )
      let isCaught = false
      for (const names of attempts)
        isCaught ||= catches(await run(fault.intercept, ({ name }) => names.has(name)), fault)
      if (!isCaught) missed.push(fault)
    }
    return { unbroken, faults, missed }
  } finally {
    await Promise.all([proxy.close(), target.close()])
  }
}

function catches({ findings, verdict }: ServiceReport, { caughtBy, operationId, showsElsewhere }: Fault): boolean {
  const isIt = findings.some(
    (each) =>
      each.severity === 'failure' && caughtBy.test(each.check) && (showsElsewhere ?? each.operationId === operationId),
  )
  return isIt && verdict === 'does not conform'
}

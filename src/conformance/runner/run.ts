import { proxiedFetch } from '../../node/outbound.js'
import type { LoadedApi } from '../judge/api.js'
import type { Secrets } from '../judge/secrets.js'
import { SpecFixes } from '../judge/spec-fixes.js'
import { toReport, type CheckResult, type Report } from '../report.js'
import { loadSuites } from '../services/index.js'
import { estimate, missingCredentials, planChecks, type Estimate } from '../suite/plan.js'
import { resultWithoutRunning, runService } from '../suite/run-service.js'
import type { LoadedSuite } from '../suite/scenario/define.js'
import { EXTERNAL, MOCK, SANDBOX } from '../suite/target.js'
import { Baseline } from './baseline.js'
import { runHar } from './har.js'
import { checkIds, externalTarget, resolveOptions, type ConformOptions, type ResolvedOptions } from './options.js'
import { startMockTarget, startSandboxTarget } from './targets.js'

export interface Outcome {
  report: Report
  /** What `--learn` needs of each service. */
  runs: { api: LoadedApi; specFixes: SpecFixes; secrets: Secrets }[]
}

export async function runAll(options: ConformOptions): Promise<Outcome> {
  const settings = resolveOptions(options)
  const baseline = await Baseline.open(options)
  const apis = await loadSuites(settings.services, options.overlays)
  const { report, runs } = await (options.har === undefined
    ? runHosts(apis, options, { ...settings, isAccepted: baseline?.accepts })
    : runHar(apis, options, baseline?.accepts))
  return { runs, report: (await baseline?.conclude(report)) ?? report }
}

/** Checks the services side by side, each on its own host. */
async function runHosts(apis: LoadedSuite[], options: ConformOptions, settings: ResolvedOptions): Promise<Outcome> {
  checkIds(apis, settings.ids)
  // All targets are made first, so that a bad option is reported before anything is sent.
  const external = settings.target === 'live' ? apis.map((api) => externalTarget(api, options)) : []
  // A host that the run starts is never reached through a corporate proxy.
  const fetch = external.length > 0 ? await proxiedFetch({ ...process.env, ...options.env }) : undefined

  const attempts = apis.map(async (api, index) => {
    if (external[index]) return { api, ...(await runService(api, { ...external[index], fetch }, settings)) }
    const target = await (settings.target === 'mock' ? startMockTarget : startSandboxTarget)(api)
    try {
      return { api, ...(await runService(api, target, settings)) }
    } finally {
      await target.close()
    }
  })
  // One service's crash must not end the process while another is still cleaning up.
  await Promise.allSettled(attempts)
  const runs = await Promise.all(attempts)
  return {
    runs: runs.map((run) => ({ ...run, specFixes: new SpecFixes(run.specFixes, run.secrets) })),
    report: toReport(
      runs.map(({ report }) => report),
      settings.strict,
    ),
  }
}

const CAPABILITIES = { sandbox: SANDBOX, mock: MOCK, live: EXTERNAL }

export interface ServicePlan extends Estimate {
  service: string
  target: string
  checks: CheckResult[]
}

/** What a run would do. Nothing is started or sent. */
export async function planAll(options: ConformOptions): Promise<ServicePlan[]> {
  const settings = resolveOptions(options)
  const apis = await loadSuites(settings.services, options.overlays)
  checkIds(apis, settings.ids)
  const plans = apis.map(async (api) => {
    const context = { api, target: CAPABILITIES[settings.target], options: settings }
    const plan = planChecks(context)
    const external = settings.target === 'live' ? externalTarget(api, options) : undefined
    const lacking = external && missingCredentials(api, external)
    return {
      service: api.name,
      target: `${external?.baseUrl ?? settings.target}${lacking ? `, but ${lacking}` : ''}`,
      checks: plan.map((check) => resultWithoutRunning(check, check.skip)),
      ...(await estimate(context, plan)),
    }
  })
  return Promise.all(plans)
}

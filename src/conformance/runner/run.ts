import { proxiedFetch } from '../../node/outbound.js'
import { Lessons } from '../judge/lessons.js'
import type { Secrets } from '../judge/secrets.js'
import type { Subject } from '../judge/subject.js'
import { type CheckResult, type Report, toReport } from '../report.js'
import { loadSubject } from '../services/index.js'
import { type Estimate, estimate } from '../suite/estimate.js'
import { missingCredentials, planChecks } from '../suite/plan.js'
import { runService, unrun } from '../suite/run-service.js'
import { runHar } from './har.js'
import { checkIds, type ConformOptions, foreignTarget, toSettings } from './options.js'
import { startMockTarget, startSandboxTarget } from './targets.js'

export interface Outcome {
  report: Report
  /** What `--learn` needs of each service. */
  runs: { subject: Subject; lessons: Lessons; secrets: Secrets }[]
}

/** Checks the services side by side, each on its own host. */
export async function runAll(options: ConformOptions): Promise<Outcome> {
  const settings = toSettings(options)
  const subjects = await Promise.all(settings.services.map(loadSubject))
  if (options.har !== undefined) return runHar(subjects, options)
  checkIds(subjects, settings.ids)
  // All are made first, so that a bad option is reported before anything is sent.
  const foreign = settings.kind === 'foreign' ? subjects.map((subject) => foreignTarget(subject, options)) : []
  // A host that the run starts is never reached through a corporate proxy.
  const fetch = foreign.length > 0 ? await proxiedFetch({ ...process.env, ...options.env }) : undefined

  const attempts = subjects.map(async (subject, index) => {
    if (foreign[index]) return { subject, ...(await runService(subject, { ...foreign[index], fetch }, settings)) }
    const target = await (settings.kind === 'mock' ? startMockTarget : startSandboxTarget)(subject)
    try {
      return { subject, ...(await runService(subject, target, settings)) }
    } finally {
      await target.close()
    }
  })
  // One service's crash must not end the process while another is still cleaning up.
  await Promise.allSettled(attempts)
  const runs = await Promise.all(attempts)
  return {
    runs: runs.map((run) => ({ ...run, lessons: new Lessons(run.lessons) })),
    report: toReport(
      runs.map(({ report }) => report),
      settings.strict,
    ),
  }
}

export interface ServicePlan extends Estimate {
  service: string
  target: string
  checks: CheckResult[]
}

/** What a run would do. Nothing is started or sent. */
export async function planAll(options: ConformOptions): Promise<ServicePlan[]> {
  const settings = toSettings(options)
  const subjects = await Promise.all(settings.services.map(loadSubject))
  checkIds(subjects, settings.ids)
  const plans = subjects.map(async (subject) => {
    const plan = planChecks(subject, settings, settings)
    const foreign = settings.kind === 'foreign' ? foreignTarget(subject, options) : undefined
    const lacking = foreign && missingCredentials(subject, foreign)
    return {
      service: subject.name,
      target: `${foreign?.baseUrl ?? settings.kind}${lacking ? `, but ${lacking}` : ''}`,
      checks: plan.map((check) => unrun(check, check.skip)),
      ...(await estimate(subject.service.contract, plan, settings.kind === 'foreign')),
    }
  })
  return Promise.all(plans)
}

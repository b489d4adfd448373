import type { Fetch } from '../../src/client/options.js'
import type { Finding } from '../../src/conformance/judge/finding.js'
import { createRouter } from '../../src/conformance/judge/router.js'
import { ALLOWABLE, resolveOptions } from '../../src/conformance/runner/options.js'
import { startSandboxTarget } from '../../src/conformance/runner/targets.js'
import type { Check, Run } from '../../src/conformance/suite/check.js'
import { execute } from '../../src/conformance/suite/execute.js'
import type { JudgedExchange } from '../../src/conformance/suite/gate/gate.js'
import { planChecks } from '../../src/conformance/suite/plan.js'
import { newRun } from '../../src/conformance/suite/run-service.js'
import type { LoadedSuite } from '../../src/conformance/suite/scenario/define.js'
import { EXTERNAL, SANDBOX, simulatedTimer, type Target } from '../../src/conformance/suite/target.js'
import type { Recorded } from './fault.js'
import { fillAccount } from './fill-account.js'
import { forwardWith, type Interceptor } from './proxy.js'

/** How the suite treats the host: as an external one, read-only or with every --allow, or as its own sandbox. */
export const MODES = {
  default: { capabilities: EXTERNAL, allow: [] },
  allowed: { capabilities: EXTERNAL, allow: ALLOWABLE },
  full: { capabilities: SANDBOX, allow: [] },
} as const

export type Mode = keyof typeof MODES

interface CheckRecording {
  findings: Finding[]
  recorded: Recorded[]
  judged: JudgedExchange[]
}

const passOn: Interceptor = (request, forward) => forward(request)

/** A sandbox with a filled account that the suite reaches in process, through an interceptor. Waits take no time. */
export async function startHost(api: LoadedSuite, mode: Mode) {
  const { started: sandbox, ...own } = await startSandboxTarget(api)
  const route = createRouter(api.service.contract, own.baseUrl)
  const { capabilities, allow } = MODES[mode]
  // Dredd is left out to save time. It could only add to what is caught.
  const options = resolveOptions({ dredd: false, allow, onNotice: () => undefined })
  let intercept = passOn

  const forward = forwardWith(sandbox.fetch)
  const fetch: Fetch = async (url, { method = 'GET', headers, body }) => {
    const request = {
      method,
      url: new URL(url),
      headers: headers as Record<string, string>,
      body: body ? Buffer.from(body as string) : undefined,
      operation: route(method, url)?.operation,
    }
    const reply = await intercept(request, forward)
    return new Response(reply.body.length > 0 ? reply.body : null, reply)
  }
  const target: Target = {
    ...own,
    ...capabilities,
    fetch,
    timer: simulatedTimer(),
    sandbox: capabilities.hasControls ? own.sandbox : undefined,
  }
  const plan = planChecks({ api, target, options }).filter(({ skip }) => !skip)
  let run: Run

  /** Runs one check on the host as it is now. What the check learns is forgotten, unless `remember` is set. */
  async function runCheck(check: Check, by = passOn, remember = false): Promise<CheckRecording> {
    const recorded: Recorded[] = []
    let judged: JudgedExchange[] = []
    intercept = async (request, next) => {
      const reply = await by(request, next)
      recorded.push({ request, reply })
      return reply
    }
    const { result } = await execute(
      remember ? run : { ...run, successes: new Map(run.successes), acceptedBadWrites: new Set() },
      {
        ...check,
        run: (ctx) => ((judged = ctx.exchanges), check.run(ctx)),
      },
    )
    return { findings: result.findings, recorded, judged }
  }

  /** Returns to the account as it was before any check. With `withHistory`, every scenario is then run on it. */
  async function reset(withHistory = false): Promise<void> {
    await own.reset()
    intercept = passOn
    await fillAccount(api.name, sandbox)
    const history = newRun(api, { ...own, fetch }, options)
    for (const scenario of withHistory ? api.scenarios : []) await execute(history, { ...scenario, stage: 'scenario' })
    run = newRun(api, target, options)
  }

  // A run on a sandbox of its own starts with the scenarios anyway.
  await reset(capabilities.hasRealAccount)
  return { plan, runCheck, reset, credentials: own.credentials, close: () => own.close() }
}

export type Host = Awaited<ReturnType<typeof startHost>>

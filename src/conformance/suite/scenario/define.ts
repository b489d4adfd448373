import type { Contract } from '../../../contract/service.js'
import type { LoadedApi } from '../../judge/api.js'
import type { Check, CheckContext } from '../check.js'
import type { Capabilities } from '../target.js'
import { NEEDS_SANDBOX, SandboxScenarioTools, ScenarioTools, type ServiceTypes } from './tools.js'

/** A sequence of calls through the typed client. It checks a vendor's promise that no schema can express. */
export interface Scenario extends Omit<Check, 'stage' | 'skip'> {
  needsSandbox: boolean
}

type Define<Types extends ServiceTypes, Tools> = (
  name: string,
  uses: readonly Types['operationId'][],
  play: (tools: Tools) => Promise<void>,
) => Scenario

/** The two ways to write a scenario, typed for one service. `uses` lists every operation that it sends. */
export function scenariosFor<Types extends ServiceTypes>(): {
  /** Runs on any stateful host that allows its effects, so it must leave what the account had as it was. */
  scenario: Define<Types, ScenarioTools<Types>>
  /** Needs controls or webhooks, or does what could not be undone, so it runs only on a sandbox that the run started. */
  sandboxScenario: Define<Types, SandboxScenarioTools<Types>>
} {
  function define<Tools>(Tools: new (ctx: CheckContext) => Tools, needsSandbox: boolean): Define<Types, Tools> {
    return (name, uses, play) => ({ name, uses, needsSandbox, run: (ctx) => play(new Tools(ctx)) })
  }
  return { scenario: define(ScenarioTools<Types>, false), sandboxScenario: define(SandboxScenarioTools<Types>, true) }
}

/** For the `uses` of a scenario that tries a key on whatever operations there are. */
export function operationIdsOf<Types extends ServiceTypes>({
  operations,
}: Contract): Record<'all' | 'reads', Types['operationId'][]> {
  const all = Object.keys(operations)
  return { all, reads: all.filter((id) => operations[id]?.effect === 'read') }
}

export function planScenarios(scenarios: readonly Scenario[], target: Capabilities): Check[] {
  return scenarios.map((scenario) => {
    let skip: string | undefined
    if (!target.keepsState) skip = 'a mock keeps no state'
    else if (scenario.needsSandbox && !target.hasControls) skip = NEEDS_SANDBOX
    return { ...scenario, stage: 'scenario', skip }
  })
}

/** A contract with the scenarios that are written for it. */
export interface LoadedSuite extends LoadedApi {
  scenarios: readonly Scenario[]
  /** For a service whose signatures expire: the auth method, how long one lasts, and how to sign for any moment. */
  signing?: {
    method: string
    windowSeconds: number
    signAt: (unixSeconds: number, ...credentials: string[]) => Promise<Record<string, string>>
  }
}

/** What a service's folder hands to the shared suite. */
export type Suite = Omit<LoadedSuite, 'name' | 'spec'>

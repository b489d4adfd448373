import { SERVICES, type ServiceName } from '../contract/names.js'
import { checkOptions, type OptionNames } from '../util/options.js'
import { requireGlobals } from '../util/runtime.js'
import { oneOf } from '../util/spelling.js'
import type { RunningSandbox, SandboxOptions } from './core/start.js'
import { loadSandbox } from './registry.js'

export type { Fault } from './core/faults.js'
export type { Delivery, DeliveryAttempt, LoggedBody, LoggedRequest } from './core/log-types.js'
export type { SandboxOptions, ServiceName }

type InstanceOf<Name extends ServiceName> = Awaited<
  ReturnType<Awaited<ReturnType<(typeof loadSandbox)[Name]>>['service']['create']>
>

export type Sandbox<Name extends ServiceName = ServiceName> = Name extends ServiceName
  ? RunningSandbox<InstanceOf<Name>>
  : never

const SANDBOX_OPTIONS: OptionNames<SandboxOptions> = {
  port: true,
  host: true,
  forwardTo: true,
  rateLimits: true,
  seed: true,
  stateDir: true,
}

/** Starts a stateful stand-in for a service, with one seeded account. */
export async function startSandbox<Name extends ServiceName>(
  name: Name,
  options: SandboxOptions = {},
): Promise<Sandbox<Name>> {
  oneOf('service', SERVICES, name)
  checkOptions('startSandbox', options, SANDBOX_OPTIONS)
  requireGlobals('fetch', 'Response')
  // Hono's Node adapter needs those globals as it loads, and Jest's jsdom lacks them.
  const { start } = await import('./core/start.js')
  const { service } = await loadSandbox[name]()
  return (await start(service, options)) as Sandbox<Name>
}

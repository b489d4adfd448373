import { SERVICES, type ServiceName } from '../contract/names.js'
import { readOverlays } from '../overlay/read.js'
import { checkOptions, type OptionNames } from '../util/options.js'
import { requireGlobals } from '../util/runtime.js'
import { oneOf } from '../util/spelling.js'
import type { RunningSandbox, SandboxOptions } from './core/start.js'
import type { loadSandbox } from './registry.js'
import { startRepaired } from './repaired.js'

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
  overlays: true,
}

/** Starts a stateful stand-in for a service, with one seeded account. */
export async function startSandbox<Name extends ServiceName>(
  name: Name,
  options: SandboxOptions = {},
): Promise<Sandbox<Name>> {
  oneOf('service', SERVICES, name)
  checkOptions('startSandbox', options, SANDBOX_OPTIONS)
  requireGlobals('fetch', 'Response')
  const { [name]: repaired } = await readOverlays([name], options.overlays)
  return (await startRepaired(name, repaired, options)) as Sandbox<Name>
}

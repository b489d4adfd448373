import { UsageError } from '../contract/errors.js'
import { type ServiceName, SERVICES } from '../contract/names.js'
import type { SandboxService } from './core/service.js'
import { type RunningSandbox, type SandboxOptions, start } from './core/start.js'

export type { Delivery, DeliveryAttempt } from './core/dispatcher.js'
export type { Fault } from './core/faults.js'
export type { LoggedRequest } from './core/world.js'
export type { SandboxOptions, ServiceName }

// Loaded on demand, so that starting one sandbox costs only that one.
const loaders = {
  mintbot: () => import('./mintbot/index.js'),
  btelo: () => import('./btelo/index.js'),
  mailbox: () => import('./mailbox/index.js'),
  mandate: () => import('./mandate/index.js'),
} satisfies Record<ServiceName, () => Promise<{ service: SandboxService }>>

type InstanceOf<Name extends ServiceName> = Awaited<
  ReturnType<Awaited<ReturnType<(typeof loaders)[Name]>>['service']['create']>
>

export type Sandbox<Name extends ServiceName = ServiceName> = Name extends ServiceName
  ? RunningSandbox<InstanceOf<Name>>
  : never

/** Starts a stateful stand-in for a service, with one seeded account. */
export async function startSandbox<Name extends ServiceName>(
  name: Name,
  options: SandboxOptions = {},
): Promise<Sandbox<Name>> {
  if (!SERVICES.includes(name)) throw new UsageError(`There is no service ${name}. There are: ${SERVICES.join(', ')}.`)
  const { service } = await loaders[name]()
  return (await start(service, options)) as Sandbox<Name>
}

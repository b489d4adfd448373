import { Clock, type TaskHandlers } from './clock.js'
import { Dispatcher } from './dispatcher.js'
import { Faults } from './faults.js'
import { Replays } from './idempotency.js'
import { Ids } from './ids.js'
import type { Neighbour } from './inspector/types.js'
import type { Delivery, RequestSummary } from './log-types.js'
import { RateLimiter } from './rate-limit.js'
import { Redactor } from './redactor.js'
import { RequestLog } from './request-log.js'
import type { Instance, SandboxService } from './service.js'
import { Store } from './store.js'
import { variablesOf } from './variables.js'

export interface WorldOptions {
  /** The one URL that webhooks are posted to. Without it, they are only logged. */
  forwardTo?: string | undefined
  /** Enforces the vendor's rate limits. */
  rateLimits?: boolean | undefined
  /** The same seed and the same calls give the same ids. */
  seed?: string | number | undefined
}

/** Everything that `reset()` throws away. */
export interface World {
  service: SandboxService
  instance: Instance
  /** The service's own tables and records. */
  account: Store
  /** Those of the core: the clock, deliveries, idempotency keys and the like. */
  core: Store
  clock: Clock
  tasks: TaskHandlers
  webhooks: Dispatcher
  replays: Replays
  faults: Faults
  limiter: RateLimiter | undefined
  observer: Observer
  redactor: Redactor
  requests: RequestLog
  nextRequestId(): string
  /** Asks for a save. Tables do so themselves, but a record, or a list within a row, is changed in place. */
  noteChange(): void
  /** Nothing falls due and nothing is sent before this, so that a saved state can be loaded first. */
  start(): void
  stop(): void
}

export async function createWorld(
  service: SandboxService,
  origin: string,
  options: WorldOptions & { observer?: Observer },
  noteChange = (): void => {},
): Promise<World> {
  const { contract } = service
  const { observer = {} } = options
  const concealer = new Redactor(contract)
  const [account, core] = [new Store(noteChange), new Store(noteChange)]
  const clock = new Clock(core)
  const webhooks = new Dispatcher(contract.webhookDelivery, options.forwardTo, clock, core)
  const limiter = new RateLimiter(clock, core)
  const counter = core.record('requests', { received: 0 })
  const instance = await service.create({
    store: account,
    clock,
    schedule: (at, name, args) => clock.schedule(at, name, args),
    ids: new Ids(options.seed ?? contract.service, core),
    webhooks,
    origin,
  })
  const tasks = { ...instance.tasks, ...webhooks.tasks }
  return {
    service,
    instance,
    account,
    core,
    clock,
    tasks,
    webhooks,
    replays: new Replays(contract.idempotentReplay, clock, core),
    faults: new Faults(core),
    limiter: options.rateLimits ? limiter : undefined,
    observer,
    redactor: concealer,
    requests: new RequestLog(concealer, observer.onRequest),
    nextRequestId: () => `req_sandbox_${++counter.received}`,
    noteChange,
    start() {
      concealer.variables = variablesOf(contract.service, instance, instance.controls.getSeed())
      webhooks.start(instance.deliveryHooks, observer.onDelivery)
      clock.start(tasks)
    },
    stop() {
      clock.stop()
      webhooks.stop()
    },
  }
}

/** What passes between a sandbox and the command that runs it. */
export interface Observer {
  onRequest?: (request: RequestSummary) => void
  /** After each attempt, and for an event that is only recorded. `now` is the sandbox's time. */
  onDelivery?: (delivery: Delivery, now: number) => void
  /** The sandboxes that the inspector links to. The list fills as they start. */
  neighbours?: readonly Neighbour[]
}

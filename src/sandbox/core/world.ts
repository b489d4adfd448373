import { Clock, type TaskHandlers } from './clock.js'
import type { Declared } from './controls.js'
import { createCoreControls, type CoreControls } from './core-controls.js'
import { Dispatcher, type DeliveryListener } from './dispatcher.js'
import { Faults } from './faults.js'
import { Replays } from './idempotency.js'
import { Ids } from './ids.js'
import type { Neighbour } from './inspector/types.js'
import type { RequestSummary } from './log-types.js'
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

/** How the `sandbox` command follows a sandbox that it runs. */
export interface Observer {
  onRequest?: (request: RequestSummary) => void
  onDelivery?: DeliveryListener
  /** The sandboxes that the inspector links to. The list grows as they start. */
  neighbours?: readonly Neighbour[]
}

/** All of a running sandbox's state. `reset()` replaces it with a new one. */
export interface World {
  service: SandboxService
  origin: string
  instance: Instance
  coreControls: Declared<CoreControls>
  /** The service's own tables and records. */
  account: Store
  /** The core's tables and records: the clock, deliveries, idempotency keys and the like. */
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
  /** Asks for a save. Tables do this themselves, but cannot see a change to a record or to a list inside a row. */
  noteChange(): void
  /** Runs a control or a page's form, and waits for the first attempt of each webhook that it causes. */
  act<Result>(action: () => Result | Promise<Result>): Promise<Result>
  /** No task runs and no webhook is sent before this call, so that a saved state can be loaded first. */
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
  const redactor = new Redactor(contract)
  const [account, core] = [new Store(noteChange), new Store(noteChange)]
  const clock = new Clock(core)
  const webhooks = new Dispatcher(contract, options.forwardTo, clock, core)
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
  const replays = new Replays(contract.idempotentReplay, clock, core)
  const faults = new Faults(core)
  const requests = new RequestLog(redactor, observer.onRequest)
  return {
    service,
    origin,
    instance,
    coreControls: createCoreControls({ contract, clock, webhooks, faults, requests }),
    account,
    core,
    clock,
    tasks,
    webhooks,
    replays,
    faults,
    limiter: options.rateLimits ? limiter : undefined,
    observer,
    redactor,
    requests,
    nextRequestId: () => `req_sandbox_${++counter.received}`,
    noteChange,
    async act(action) {
      const waitForNewAttempts = webhooks.trackNewAttempts()
      const result = await action()
      noteChange()
      await waitForNewAttempts()
      return result
    },
    start() {
      redactor.useVariables(variablesOf(contract.service, instance, instance.controls.getSeed()))
      webhooks.start(instance.deliveryHooks, observer.onDelivery)
      clock.start(tasks)
    },
    stop() {
      clock.stop()
      webhooks.stop()
    },
  }
}

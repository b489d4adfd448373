import { Clock } from './clock.js'
import { Dispatcher } from './dispatcher.js'
import { Faults } from './faults.js'
import { Replays } from './idempotency.js'
import { Ids } from './ids.js'
import { BoundedLog } from './log.js'
import { RateLimiter } from './rate-limit.js'
import type { Instance, SandboxService } from './service.js'

export interface WorldOptions {
  /** The one URL that webhooks are posted to. Without it, they are only logged. */
  forwardTo?: string | undefined
  /** Enforces the vendor's rate limits. */
  rateLimits?: boolean | undefined
  /** The same seed and the same calls give the same ids. */
  seed?: string | number | undefined
}

export interface LoggedRequest {
  /** By the sandbox's clock, in Unix milliseconds. */
  at: number
  method: string
  /** Without the query. Headers and bodies are not kept either, since they hold secrets. */
  path: string
  operationId: string | null
  /** Null when no answer was sent. */
  status: number | null
}

/** Everything that `reset()` throws away. */
export interface World {
  service: SandboxService
  instance: Instance
  clock: Clock
  webhooks: Dispatcher
  replays: Replays
  faults: Faults
  limiter: RateLimiter | undefined
  requests: BoundedLog<LoggedRequest>
  nextRequestId(): string
  stop(): void
}

export async function createWorld(service: SandboxService, origin: string, options: WorldOptions): Promise<World> {
  const { contract } = service
  const clock = new Clock()
  const webhooks = new Dispatcher(contract.webhookDelivery, options.forwardTo, clock)
  let requestCount = 0
  return {
    service,
    instance: await service.create({ clock, webhooks, origin, ids: new Ids(options.seed ?? contract.service) }),
    clock,
    webhooks,
    replays: new Replays(contract.idempotentReplay, clock),
    faults: new Faults(),
    limiter: options.rateLimits ? new RateLimiter(clock) : undefined,
    requests: new BoundedLog(),
    nextRequestId: () => `req_sandbox_${++requestCount}`,
    stop() {
      clock.stop()
      webhooks.stop()
    },
  }
}

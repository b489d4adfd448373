import * as v from 'valibot'
import type { Contract } from '../../contract/service.js'
import { UsageError } from '../../errors.js'
import { SECOND, type Clock } from './clock.js'
import { control, type Declared } from './controls.js'
import type { Dispatcher } from './dispatcher.js'
import { faultSchema, type Fault, type Faults } from './faults.js'
import type { Delivery, LoggedRequest } from './log-types.js'
import type { RequestLog } from './request-log.js'

/** The controls that every sandbox has. */
export type CoreControls = {
  /** Gives the sandbox's time, as an ISO 8601 string. */
  getTime: () => string
  /** Puts the clock forward, and runs what falls due on the way, in order: expiries, deployments, webhook retries. */
  advanceClock: (seconds: number) => Promise<string>
  /** Makes the next calls of an operation fail, stall or drop. */
  injectFault: (fault: Fault) => void
  /** Drops the faults that are still waiting. */
  clearFaults: () => void
  /** Gives the latest requests, oldest first: at most 1,000, within 8 MiB. */
  listRequests: () => LoggedRequest[]
  /** Gives the latest 1,000 webhook deliveries, oldest first. */
  listDeliveries: () => Delivery[]
  /** Delivers a logged event again now, with the same id and bytes and a fresh signature. */
  resendEvent: (eventId: string) => Promise<Delivery>
  /** Waits for the webhook attempts that are under way, but gives up on one that takes over 2 s. */
  flushWebhooks: () => Promise<void>
}

// Later dates no longer fit the vendors' four-digit years once a lifetime is added.
const LAST_MOMENT = Date.UTC(9000, 0)

interface CoreParts {
  contract: Contract
  clock: Clock
  webhooks: Dispatcher
  faults: Faults
  requests: RequestLog
}

export function createCoreControls({ contract, clock, webhooks, faults, requests }: CoreParts): Declared<CoreControls> {
  const getTime = (): string => new Date(clock.now()).toISOString()
  return {
    getTime: control([], getTime),
    advanceClock: control([{ seconds: v.pipe(v.number(), v.minValue(0)) }], async (seconds) => {
      if (clock.now() + seconds * SECOND > LAST_MOMENT) throw new UsageError('The clock cannot pass the year 9000.')
      const waitForNewAttempts = webhooks.trackNewAttempts()
      // An attempt that fails schedules a retry, which may fall within the time to be skipped.
      await webhooks.flush()
      await clock.advance(Math.round(seconds * SECOND), waitForNewAttempts)
      return getTime()
    }),
    injectFault: control([{ fault: faultSchema(Object.keys(contract.operations)) }], (fault) => faults.inject(fault)),
    clearFaults: control([], () => faults.clear()),
    listRequests: control([], () => requests.list()),
    listDeliveries: control([], () => webhooks.list()),
    resendEvent: control([{ eventId: v.string() }], (eventId) => webhooks.resend(eventId)),
    flushWebhooks: control([], () => webhooks.flush()),
  }
}

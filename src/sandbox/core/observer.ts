import type { Neighbour } from './inspector/wire.js'
import type { Delivery, RequestSummary } from './logged.js'

/** What passes between a sandbox and the command that runs it. */
export interface Observer {
  onRequest?: (request: RequestSummary) => void
  /** After each attempt, and for an event that is only recorded. `now` is the sandbox's time. */
  onDelivery?: (delivery: Delivery, now: number) => void
  /** The sandboxes that the inspector links to. The list fills as they start. */
  neighbours?: readonly Neighbour[]
}

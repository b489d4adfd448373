import type { Operation } from '../../../contract/operation.js'
import type { Contract } from '../../../contract/service.js'
import { systemTimer, type Timer } from '../target.js'

// The rest is left to the account's own traffic.
const SHARE_OF_LIMIT = 0.9
// The host's window does not start when ours does.
const MARGIN_MS = 1000

/** Holds requests back so that no window of the vendor's rate limit fills up. */
export class Pacer {
  readonly #contract: Contract
  readonly #clock: Timer
  readonly #sent = new Map<string, number[]>()

  constructor(contract: Contract, clock = systemTimer) {
    this.#contract = contract
    this.#clock = clock
  }

  async wait(operation: Operation, isAuthenticated: boolean, signal: AbortSignal | undefined): Promise<void> {
    const limit = operation.rateLimit ?? this.#contract.rateLimit
    if (!limit) return
    const bucket = operation.rateLimit ? operation.id : String(isAuthenticated)
    const requests = isAuthenticated ? limit.requests : (limit.anonymousRequests ?? limit.requests)
    const times = this.#sent.get(bucket) ?? []
    this.#sent.set(bucket, times)

    const oldest = times.length >= Math.max(1, Math.floor(requests * SHARE_OF_LIMIT)) ? times.shift() : undefined
    // The slot is taken before the wait, so that requests sent together each wait for a slot of their own.
    const now = this.#clock.now()
    const due = Math.max(now, oldest === undefined ? 0 : oldest + limit.seconds * 1000 + MARGIN_MS)
    times.push(due)
    if (due > now) await this.#clock.sleep(due - now, signal)
  }
}

import type { Operation } from '../../../contract/operation.js'
import type { Contract } from '../../../contract/service.js'
import { systemTimer, type Timer } from '../target.js'

// The rest of the limit is left for the account's own traffic.
const SHARE_OF_LIMIT = 0.9
// The host's window may start a little later than ours.
const MARGIN_MS = 1000

/** Holds requests back so that no window of the vendor's rate limit fills up. */
export class Pacer {
  readonly #contract: Contract
  readonly #timer: Timer
  readonly #sent = new Map<string, number[]>()

  constructor(contract: Contract, timer = systemTimer) {
    this.#contract = contract
    this.#timer = timer
  }

  /** Waits for a free slot. Vendors count requests without valid credentials apart, and may allow fewer of them. */
  async wait(operation: Operation, isAnonymous = false, signal?: AbortSignal): Promise<void> {
    const limit = operation.rateLimit ?? this.#contract.rateLimit
    if (!limit) return
    const isAuthenticated = !isAnonymous && operation.security.length > 0
    const bucket = operation.rateLimit ? operation.id : String(isAuthenticated)
    const requests = isAuthenticated ? limit.requests : (limit.anonymousRequests ?? limit.requests)
    const times = this.#sent.get(bucket) ?? []
    this.#sent.set(bucket, times)

    const oldest = times.length >= Math.max(1, Math.floor(requests * SHARE_OF_LIMIT)) ? times.shift() : undefined
    // The slot is taken before the wait, so that requests sent together each wait for a slot of their own.
    const now = this.#timer.now()
    const due = Math.max(now, oldest === undefined ? 0 : oldest + limit.seconds * 1000 + MARGIN_MS)
    times.push(due)
    if (due > now) await this.#timer.sleep(due - now, signal)
  }
}

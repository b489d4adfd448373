import type { Operation, RateLimit } from '../../../contract/operation.js'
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
  readonly #rate: number | undefined
  readonly #sent = new Map<string, number[]>()

  /** `rate` is the user's own limit for all requests, in a minute. It takes the place of the vendor's. */
  constructor(contract: Contract, timer = systemTimer, rate?: number) {
    this.#rate = rate
    this.#contract = contract
    this.#timer = timer
  }

  /** Waits for a free slot. */
  async wait(operation: Operation, isAnonymous = false, signal?: AbortSignal): Promise<void> {
    const limit = this.limitFor(operation, isAnonymous)
    if (!limit) return
    const times = this.#sent.get(limit.bucket) ?? []
    this.#sent.set(limit.bucket, times)

    const oldest = times.length >= limit.requests ? times.shift() : undefined
    // The slot is taken before the wait, so that requests sent together each wait for a slot of their own.
    const now = this.#timer.now()
    const due = Math.max(now, oldest === undefined ? 0 : oldest + limit.seconds * 1000 + MARGIN_MS)
    times.push(due)
    if (due > now) await this.#timer.sleep(due - now, signal)
  }

  /** Vendors count requests without valid credentials apart, and may allow fewer of them. */
  limitFor(operation: Operation, isAnonymous = false): (RateLimit & { bucket: string }) | undefined {
    if (this.#rate) return { bucket: 'all', requests: this.#rate, seconds: 60 }
    const limit = operation.rateLimit ?? this.#contract.rateLimit
    if (!limit) return undefined
    const isAuthenticated = !isAnonymous && operation.security.length > 0
    const allowed = isAuthenticated ? limit.requests : (limit.anonymousRequests ?? limit.requests)
    const bucket = operation.rateLimit ? operation.id : String(isAuthenticated)
    return { bucket, requests: Math.max(1, Math.floor(allowed * SHARE_OF_LIMIT)), seconds: limit.seconds }
  }
}

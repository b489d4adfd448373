import { type Clock, SECOND } from './clock.js'
import { Problem } from './refusal.js'
import type { Store } from './store.js'
import type { Table } from './table.js'

/** Rolling windows, one for each bucket. A refused request uses up nothing. */
export class RateLimiter {
  readonly #windows: Table<{ id: string; requests: number[] }>
  readonly #clock: Clock

  constructor(clock: Clock, store: Store) {
    this.#windows = store.table('rateWindows')
    this.#clock = clock
  }

  take(bucket: string, requests: number, seconds: number): void {
    const now = this.#clock.now()
    const recent = (this.#windows.get(bucket)?.requests ?? []).filter((at) => at > now - seconds * SECOND)
    this.#windows.put({ id: bucket, requests: recent })
    if (recent.length < requests) return void recent.push(now)

    const wait = Math.ceil(((recent[0] ?? now) - now) / SECOND + seconds)
    throw new Problem('rate-limited', `The limit is ${requests} requests in ${seconds} seconds.`, {
      headers: { 'retry-after': String(wait) },
    })
  }
}

import { sleep } from '../../client/retry.js'

/** The time by which a run paces itself and waits. A test gives its own, so that it need not really wait. */
export interface Clock {
  now(): number
  sleep(ms: number, signal?: AbortSignal): Promise<void>
}

export const systemClock: Clock = { now: () => Date.now(), sleep }

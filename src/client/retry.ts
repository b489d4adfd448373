import type { Operation } from '../contract/operation.js'
import { ApiError, ConnectionError, TimeoutError } from '../errors.js'
import { isSafeToRepeat } from './idempotency.js'
import { defaults } from './options.js'
import { onAbort } from './signals.js'

/** How long to wait before retry number `retry` (from 0), or undefined if this failure must not be retried. */
export function retryDelayMs(operation: Operation, error: unknown, retry: number): number | undefined {
  if (!isRetryable(operation, error)) return undefined
  const asked = error instanceof ApiError ? error.retryAfterMs : undefined
  if (asked !== undefined) return asked <= defaults.longestRetryAfterMs ? asked : undefined
  const backoff = Math.min(defaults.firstBackoffMs * 2 ** retry, defaults.longestBackoffMs)
  // Up to a quarter less, so that clients that failed together do not return together.
  return backoff * (1 - Math.random() / 4)
}

function isRetryable(operation: Operation, error: unknown): boolean {
  if (error instanceof ApiError) {
    // A 429 is the one failure that shows that the server did nothing.
    return error.status === 429 || ((error.status === 408 || error.status >= 500) && isSafeToRepeat(operation))
  }
  return (error instanceof ConnectionError || error instanceof TimeoutError) && isSafeToRepeat(operation)
}

/** Reads Retry-After, in seconds or as an HTTP date. */
export function parseRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header) * 1000
  // Date.parse alone would take "-1" for a date, and the asctime form, which names no zone, for local time.
  const date = /^[a-z]{3}/i.test(header) ? Date.parse(header.replace(/ \d+:\d\d:\d\d( \d{4})?$/, '$& GMT')) : NaN
  return Number.isNaN(date) ? undefined : Math.max(0, date - Date.now())
}

/** Resolves after the delay, or as soon as the signal aborts. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve()
    const timer = setTimeout(wake, ms)
    const stopListening = onAbort(signal, wake)
    function wake(): void {
      clearTimeout(timer)
      stopListening()
      resolve()
    }
  })
}

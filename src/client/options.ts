import type { ValidationOptions } from '../contract/drift.js'
import { UsageError } from '../contract/errors.js'
import type { HeadersInput } from '../contract/headers.js'

export type Fetch = (url: string, init: RequestInit) => Promise<Response>

export interface ClientOptions extends ValidationOptions {
  /** Stands for the spec's server URL, including its path. */
  baseUrl?: string | undefined
  fetch?: Fetch | undefined
  /** The time for one attempt, reading of the body included. By default 60 s, or more for a slow operation. */
  timeoutMs?: number | undefined
  /** Attempts after the first. 2 by default. */
  maxRetries?: number | undefined
}

export interface CallOptions {
  signal?: AbortSignal | undefined
  timeoutMs?: number | undefined
  maxRetries?: number | undefined
  /** Takes the place of the generated key, for an operation that honours one. */
  idempotencyKey?: string | undefined
  /** Sent last, so they win over ours. */
  headers?: HeadersInput | undefined
  /** How many pages `for await` may fetch before it gives up. 10,000 by default. */
  maxPages?: number | undefined
}

export const defaults = {
  timeoutMs: 60_000,
  maxRetries: 2,
  maxPages: 10_000,
  firstBackoffMs: 500,
  longestBackoffMs: 8000,
  longestRetryAfterMs: 60_000,
  maxRedirects: 5,
  maxErrorBodyBytes: 64 * 1024,
  maxStreamEventCharacters: 16 * 1024 * 1024,
} as const

export function checkLimits({ timeoutMs, maxRetries, maxPages }: CallOptions): void {
  if (timeoutMs !== undefined && !(typeof timeoutMs === 'number' && timeoutMs > 0)) {
    throw new UsageError('timeoutMs must be a number above 0.')
  }
  if (maxRetries !== undefined && !(Number.isInteger(maxRetries) && maxRetries >= 0)) {
    throw new UsageError('maxRetries must be a whole number, 0 or more.')
  }
  if (maxPages !== undefined && !(maxPages >= 1)) throw new UsageError('maxPages must be 1 or more.')
}

/** Gives the URL without a slash at its end. The message never repeats the value, which could hold a password. */
export function checkBaseUrl(baseUrl: string): string {
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined
  if (!url || !/^https?:$/.test(url.protocol)) throw new UsageError('baseUrl must be an http:// or https:// URL.')
  if (url.username || url.password || url.search || url.hash) {
    throw new UsageError('baseUrl must not have a user name, a password, a query or a fragment.')
  }
  return url.origin + url.pathname.replace(/\/+$/, '')
}

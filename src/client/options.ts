import type { ValidationOptions } from '../contract/drift.js'
import { UsageError } from '../errors.js'
import type { HeadersInput } from '../util/headers.js'
import type { OptionNames } from '../util/options.js'
import { parseUrl } from '../util/runtime.js'

export type Fetch = (url: string, init: RequestInit) => Promise<Response>

export interface ClientOptions extends ValidationOptions {
  /** Stands for the spec's server URL, including its path. By default `<SERVICE>_BASE_URL`, or else the vendor's. */
  baseUrl?: string | undefined
  fetch?: Fetch | undefined
  /** The time for one attempt, reading of the body included. By default 60 s, or more for a slow operation. */
  timeoutMs?: number | undefined
  /** Attempts after the first. 2 by default. */
  maxRetries?: number | undefined
  /** The most that is read of one reply (64 MiB by default), or of one event of a stream (16 MiB by default). */
  maxReplyBytes?: number | undefined
}

export interface CallOptions {
  signal?: AbortSignal | undefined
  timeoutMs?: number | undefined
  maxRetries?: number | undefined
  maxReplyBytes?: number | undefined
  /** Takes the place of the generated key, for an operation that honours one. */
  idempotencyKey?: string | undefined
  /** Sent last, so they win over ours. */
  headers?: HeadersInput | undefined
  /** How many pages `for await` may fetch before it gives up. 10,000 by default. */
  maxPages?: number | undefined
}

export const CLIENT_OPTIONS: OptionNames<ClientOptions> = {
  baseUrl: true,
  fetch: true,
  timeoutMs: true,
  maxRetries: true,
  maxReplyBytes: true,
  validate: true,
  onDrift: true,
}

export const CALL_OPTIONS: OptionNames<CallOptions & { auth: string }> = {
  signal: true,
  timeoutMs: true,
  maxRetries: true,
  maxReplyBytes: true,
  idempotencyKey: true,
  headers: true,
  maxPages: true,
  auth: true,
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
  maxReplyBytes: 64 * 1024 * 1024,
  maxEventBytes: 16 * 1024 * 1024,
} as const

export function checkLimits({ timeoutMs, maxRetries, maxPages, maxReplyBytes, signal }: CallOptions): void {
  if (timeoutMs !== undefined && !(typeof timeoutMs === 'number' && timeoutMs > 0)) {
    throw new UsageError('timeoutMs must be a number above 0.')
  }
  if (maxRetries !== undefined && !(Number.isInteger(maxRetries) && maxRetries >= 0)) {
    throw new UsageError('maxRetries must be a whole number, 0 or more.')
  }
  if (maxPages !== undefined && !(maxPages >= 1)) throw new UsageError('maxPages must be 1 or more.')
  if (maxReplyBytes !== undefined && !(typeof maxReplyBytes === 'number' && maxReplyBytes >= 1)) {
    throw new UsageError('maxReplyBytes must be a number, 1 or more.')
  }
  if (signal && !signal.addEventListener)
    throw new UsageError('signal must be an AbortSignal, such as controller.signal.')
}

/** Gives the URL without a slash at its end. The message never repeats the value, which could hold a password. */
export function checkBaseUrl(baseUrl: string, source = 'baseUrl'): string {
  const url = parseUrl(baseUrl)
  if (!url || !/^https?:$/.test(url.protocol)) throw new UsageError(`${source} must be an http:// or https:// URL.`)
  if (url.username || url.password || url.search || url.hash) {
    throw new UsageError(`${source} must not have a user name, a password, a query or a fragment.`)
  }
  return url.origin + url.pathname.replace(/\/+$/, '')
}

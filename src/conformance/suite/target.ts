import type { Fetch } from '../../client/options.js'
import { sleep } from '../../client/retry.js'
import type { Effect } from '../../contract/operation.js'

export interface ReceivedWebhook {
  body: Uint8Array
  headers: Record<string, string | string[] | undefined>
}

/** What a sandbox that the run started offers beyond its API. */
export interface SandboxAccess {
  control: { flushWebhooks(): Promise<void> }
  webhookSecret: string | undefined
  /** The deliveries that have reached the run's receiver and were not yet looked at. */
  inbox: ReceivedWebhook[]
}

/** A host to check. */
export interface Target {
  /** `foreign` is any host that the run did not start itself. Only there does the safety rule apply. */
  kind: 'sandbox' | 'mock' | 'foreign'
  baseUrl: string
  /** Client options. Every credential option is present, empty if unknown, so that none is read from elsewhere. */
  credentials: Readonly<Record<string, string>>
  sandbox?: SandboxAccess | undefined
  fetch?: Fetch | undefined
  timer?: Timer | undefined
}

export interface RunOptions {
  /** The effects that may be sent to a foreign host, besides `read`. */
  allow: readonly Effect[]
  /** Values for parameters that no list reveals, by parameter name. */
  ids: Readonly<Record<string, string>>
  strict: boolean
  /** For one whole reply. An operation that the spec calls slow gets its own time. */
  timeoutMs: number
  dredd: boolean
  signal?: AbortSignal | undefined
  /** Gets what the user must know even if the run is killed. It can quote the account, so it is in no report. */
  onNotice: (notice: { service: string; text: string }) => void
  onProgress?: ((progress: { service: string; done: number; total: number }) => void) | undefined
}

/** The time by which a run paces itself and waits. A test gives its own, so that it need not really wait. */
export interface Timer {
  now(): number
  sleep(ms: number, signal?: AbortSignal): Promise<void>
}

export const systemTimer: Timer = { now: () => Date.now(), sleep }

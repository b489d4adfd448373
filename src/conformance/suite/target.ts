import type { Fetch } from '../../client/options.js'
import { sleep } from '../../client/retry.js'
import type { Effect } from '../../contract/operation.js'
import type { Acceptance } from '../judge/finding.js'
import type { Cause } from '../report.js'

export interface ReceivedWebhook {
  body: Uint8Array
  headers: Record<string, string | string[] | undefined>
}

/** What a sandbox that the run started offers beyond its API. */
export interface SandboxAccess {
  control: { flushWebhooks(): Promise<void> }
  webhookSecret: string | undefined
  /** The deliveries that have reached the run's receiver and that no scenario has claimed yet. */
  inbox: ReceivedWebhook[]
}

/** What a host can do. Checks ask this, and never which kind of host they have. */
export interface Capabilities {
  /** It holds someone's data and money, so the safety rules apply, and reports leave its values out. */
  hasRealAccount: boolean
  /** It was built from our spec, so it is held to the spec's guesses too. */
  isBuiltFromSpec: boolean
  /** It may limit our rate, fail for a moment, or show a write only after a delay. */
  isRemote: boolean
  /** Its replies depend on the request and on earlier writes. A mock has only fixed examples. */
  keepsState: boolean
  checksCredentials: boolean
  /** The run can use its controls and receive its webhooks. */
  hasControls: boolean
}

/** Any host that the run did not start, even one on loopback. */
export const EXTERNAL: Capabilities = {
  hasRealAccount: true,
  isBuiltFromSpec: false,
  isRemote: true,
  keepsState: true,
  checksCredentials: true,
  hasControls: false,
}
const OWN = { hasRealAccount: false, isBuiltFromSpec: true, isRemote: false }
export const SANDBOX: Capabilities = { ...OWN, keepsState: true, checksCredentials: true, hasControls: true }
export const MOCK: Capabilities = { ...OWN, keepsState: false, checksCredentials: false, hasControls: false }

/** A host to check. */
export interface Target extends Capabilities {
  /** What reports call it, in place of its URL. */
  label?: string | undefined
  baseUrl: string
  /** Client options. Every credential option is present, empty if unknown, so that none is read from elsewhere. */
  credentials: Readonly<Record<string, string>>
  sandbox?: SandboxAccess | undefined
  fetch?: Fetch | undefined
  timer?: Timer | undefined
}

export interface RunOptions {
  /** The effects that may be sent to an external host, besides `read`. */
  allow: readonly Effect[]
  /** Values for parameters that no list reveals, by parameter name. */
  ids: Readonly<Record<string, string>>
  strict: boolean
  /** The limit for one whole reply, unless the spec gives the operation a longer one. */
  timeoutMs: number
  /** The most requests in a minute, in place of the vendor's limit. */
  rate?: number | undefined
  dredd: boolean
  isAccepted?: Acceptance | undefined
  signal?: AbortSignal | undefined
  /** Gets what the user must know even if the run is killed. The text can quote the account, so no report has it. */
  onNotice: (notice: { service: string; text: string }) => void
  onProgress?: ((progress: Progress) => void) | undefined
}

interface Progress {
  service: string
  done: number
  total: number
  /** What the reads have found. It is given once, and only in a run that will have to wait for a rate limit. */
  causes?: Cause[] | undefined
}

/** The time by which a run paces itself and waits. A test gives its own, so that it need not really wait. */
export interface Timer {
  now(): number
  sleep(ms: number, signal?: AbortSignal): Promise<void>
}

export const systemTimer: Timer = { now: () => Date.now(), sleep }

/** A timer that only its own sleeps move, so that waits take no real time. */
export function simulatedTimer(): Timer {
  let now = 0
  return { now: () => now, sleep: (ms) => Promise.resolve(void (now += ms)) }
}

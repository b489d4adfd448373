import { isSafeToRepeat } from '../../../client/idempotency.js'
import { defaults } from '../../../client/options.js'
import { parseRetryAfter } from '../../../client/retry.js'
import type { Operation } from '../../../contract/operation.js'
import type { Contract } from '../../../contract/service.js'
import type { ReceivedReply, SentRequest } from '../../judge/exchange.js'
import { Unfinished } from '../stops.js'
import { systemTimer, type RunOptions, type Target, type Timer } from '../target.js'
import { Pacer } from './pacer.js'
import { Disconnected, transmit, Unreachable } from './transport.js'

const BACKOFF_MS = [500, 1000, 2000]
// To give up here harms the account, and not only the report.
const CLEAN_UP_BACKOFF_MS = [...BACKOFF_MS, 4000, 8000]
const FAILURES_BEFORE_GIVING_UP = 3

export interface Parcel {
  operation: Operation
  request: SentRequest
  isAuthenticated: boolean
  /** It is sent in spite of an interrupt, and with more patience. */
  cleaningUp: boolean
}

export interface Delivery {
  /** The last reply, or why there is none. */
  outcome: ReceivedReply | Unfinished
  /** What happened to the latest try that the host may have acted on without saying so. */
  doubt: string | undefined
}

/** A key does not count, since whether the host honours keys is among the things that a run is there to find out. */
export function mayBeSentTwice(operation: Operation): boolean {
  return operation.effect === 'read' || isSafeToRepeat({ ...operation, idempotency: undefined })
}

/** Gets a request to the host: at the vendor's pace, and again after a brief failure where that does no harm. */
export class Courier {
  readonly #target: Target
  readonly #options: RunOptions
  readonly #notes: Set<string>
  readonly #clock: Timer
  readonly #pacer: Pacer
  /** Operations whose failure has outlasted the retries. Until one recovers, it is not waited for again. */
  readonly #broken = new Set<string>()
  #hasAnswered = false
  #failuresInARow = 0

  constructor(contract: Contract, target: Target, options: RunOptions, notes: Set<string>) {
    this.#target = target
    this.#options = options
    this.#notes = notes
    this.#clock = target.timer ?? systemTimer
    this.#pacer = new Pacer(contract, this.#clock)
  }

  async deliver(parcel: Parcel): Promise<Delivery> {
    const { operation, cleaningUp } = parcel
    const interrupt = cleaningUp ? undefined : this.#options.signal
    let doubt: string | undefined

    for (let retry = 0; ; retry++) {
      const outcome = await this.#try(parcel, interrupt)
      if (!outcome) return { outcome: new Unfinished('the run was interrupted', true), doubt }
      const isLost = outcome instanceof Unfinished
      const trouble = isLost ? 'its reply was lost' : `it got status ${outcome.status}`
      if (isLost ? !(outcome instanceof Unreachable) : outcome.status >= 500) doubt = trouble
      if (!this.#isWorthRepeating(parcel, outcome)) return { outcome: this.#conclude(operation, outcome), doubt }

      const backoff = (cleaningUp ? CLEAN_UP_BACKOFF_MS : BACKOFF_MS)[retry]
      const isThrottled = !isLost && outcome.status === 429
      const asked = isLost ? undefined : parseRetryAfter(outcome.headers.get('retry-after'))
      const isTooLong = (asked ?? 0) > defaults.longestRetryAfterMs
      if (isThrottled && (backoff === undefined || isTooLong))
        return { outcome: new Unfinished(`${operation.id}: the host keeps answering 429`, true), doubt }
      if (isTooLong && !cleaningUp)
        return { outcome: new Unfinished(`${operation.id}: ${trouble}, and was told to come back much later`), doubt }
      if (backoff === undefined) {
        this.#broken.add(operation.id)
        return { outcome: this.#conclude(operation, outcome), doubt }
      }
      if (!isThrottled) this.#notes.add(`${operation.id} was sent again, because ${trouble}`)
      const wait = isThrottled ? (asked ?? defaults.longestBackoffMs) : Math.max(asked ?? 0, backoff)
      await this.#clock.sleep(Math.min(wait, defaults.longestRetryAfterMs), interrupt)
    }
  }

  /** Gives nothing if the run was interrupted before the request left. */
  async #try(
    { operation, request, isAuthenticated }: Parcel,
    interrupt: AbortSignal | undefined,
  ): Promise<Delivery['outcome'] | undefined> {
    if (this.#target.kind === 'foreign')
      await this.#pacer.wait(operation, isAuthenticated && operation.security.length > 0, interrupt)
    if (interrupt?.aborted) return undefined
    const timeoutMs = Math.max(this.#options.timeoutMs, (operation.timeoutSeconds ?? 0) * 1000)
    // A write that is under way is seen through, since only its reply tells what there is to clean up.
    const signal = operation.effect === 'read' ? interrupt : undefined
    return transmit(this.#target.fetch ?? fetch, request, timeoutMs, signal).catch((error: Unfinished) => error)
  }

  #isWorthRepeating({ operation, cleaningUp }: Parcel, outcome: Delivery['outcome']): boolean {
    const isLost = outcome instanceof Unfinished
    if (!isLost && outcome.status === 429) return true
    // Prism closes a connection that was idle, and a mock has no state to harm.
    if (this.#target.kind === 'mock') return outcome instanceof Disconnected
    if (this.#target.kind !== 'foreign' || (this.#broken.has(operation.id) && !cleaningUp)) return false
    // A host that has never answered is a wrong address, and not a brief failure.
    if (outcome instanceof Unreachable) return this.#hasAnswered
    // A reply that was cut off has had its time.
    return mayBeSentTwice(operation) && (isLost ? outcome instanceof Disconnected || cleaningUp : outcome.status >= 500)
  }

  #conclude({ id }: Operation, outcome: Delivery['outcome']): Delivery['outcome'] {
    if (outcome instanceof Unfinished) {
      const isHopeless = outcome instanceof Unreachable || ++this.#failuresInARow >= FAILURES_BEFORE_GIVING_UP
      return new Unfinished(`${id}: ${outcome.message}`, outcome.endsRun || isHopeless)
    }
    this.#hasAnswered = true
    this.#failuresInARow = 0
    if (outcome.status < 500) this.#broken.delete(id)
    return outcome
  }
}

import { isSafeToRepeat } from '../../../client/idempotency.js'
import { defaults } from '../../../client/options.js'
import { parseRetryAfter } from '../../../client/retry.js'
import type { Operation } from '../../../contract/operation.js'
import type { Contract } from '../../../contract/service.js'
import type { ReceivedReply, SentRequest } from '../../judge/exchange.js'
import { Unfinished } from '../stops.js'
import { type RunOptions, type Target, type Timer, systemTimer } from '../target.js'
import { Pacer } from './pacer.js'
import { Disconnected, Unreachable, transmit } from './transport.js'

const BACKOFF_MS = [500, 1000, 2000]
// A clean-up tries for longer, because giving up there leaves something behind in the account.
const CLEAN_UP_BACKOFF_MS = [...BACKOFF_MS, 4000, 8000]
const FAILURES_BEFORE_GIVING_UP = 3

export interface OutgoingRequest {
  operation: Operation
  request: SentRequest
  isAnonymous: boolean
  /** It is part of a clean-up, so it is sent even after an interrupt. */
  cleaningUp: boolean
}

/** A reply, or why there is none. */
type Outcome = ReceivedReply | Unfinished

export interface SendResult {
  outcome: Outcome
  /** Set if the host may have acted on an attempt that failed. It says how the attempt failed. */
  maybeApplied: string | undefined
  /** The first 429 that came on the way, which the judge must see too. */
  throttled: ReceivedReply | undefined
}

/** An idempotency key does not make a write safe to repeat here, because the run has yet to find out if keys work. */
export function mayBeSentTwice(operation: Operation): boolean {
  return operation.effect === 'read' || isSafeToRepeat({ ...operation, idempotency: undefined })
}

/** Sends requests within the vendor's rate limit, and again after a brief failure where that does no harm. */
export class RetryingSender {
  readonly #target: Target
  readonly #options: RunOptions
  readonly #notes: Set<string>
  readonly #timer: Timer
  readonly #pacer: Pacer
  /** Operations that still failed after every retry. They get no more retries until they succeed again. */
  readonly #failing = new Set<string>()
  #hasAnswered = false
  #failuresInARow = 0

  constructor(contract: Contract, target: Target, options: RunOptions, notes: Set<string>) {
    this.#target = target
    this.#options = options
    this.#notes = notes
    this.#timer = target.timer ?? systemTimer
    this.#pacer = new Pacer(contract, this.#timer, options.rate)
  }

  async send(outgoing: OutgoingRequest): Promise<SendResult> {
    const { operation, cleaningUp } = outgoing
    const interrupt = cleaningUp ? undefined : this.#options.signal
    let maybeApplied: string | undefined
    let throttled: ReceivedReply | undefined
    const result = (outcome: Outcome): SendResult => ({ outcome, maybeApplied, throttled })

    for (let retry = 0; ; retry++) {
      const outcome = await this.#attempt(outgoing, interrupt)
      if (!outcome) return result(new Unfinished('the run was interrupted', true))
      const reply = outcome instanceof Unfinished ? undefined : outcome
      const failure = reply ? `it got status ${reply.status}` : 'its reply was lost'
      if (reply ? reply.status >= 500 : !(outcome instanceof Unreachable)) maybeApplied = failure
      if (!this.#shouldRetry(outgoing, outcome)) return result(this.#finish(operation, outcome))

      const backoff = (cleaningUp ? CLEAN_UP_BACKOFF_MS : BACKOFF_MS)[retry]
      const isThrottled = reply?.status === 429
      if (isThrottled) throttled ??= reply
      const retryAfter = reply && parseRetryAfter(reply.headers.get('retry-after'))
      const isTooLong = (retryAfter ?? 0) > defaults.longestRetryAfterMs
      if (isThrottled && (backoff === undefined || isTooLong))
        return result(new Unfinished(`${operation.id}: the host keeps answering 429`, true))
      if (isTooLong && !cleaningUp)
        return result(new Unfinished(`${operation.id}: ${failure}, and was told to come back much later`))
      if (backoff === undefined) {
        this.#failing.add(operation.id)
        return result(this.#finish(operation, outcome))
      }
      if (!isThrottled) this.#notes.add(`${operation.id} was sent again, because ${failure}`)
      const wait = isThrottled ? (retryAfter ?? defaults.longestBackoffMs) : Math.max(retryAfter ?? 0, backoff)
      await this.#timer.sleep(Math.min(wait, defaults.longestRetryAfterMs), interrupt)
    }
  }

  /** Resolves to undefined if the run was interrupted before the request was sent. */
  async #attempt(
    { operation, request, isAnonymous }: OutgoingRequest,
    interrupt: AbortSignal | undefined,
  ): Promise<Outcome | undefined> {
    if (this.#target.isRemote || this.#options.rate) await this.#pacer.wait(operation, isAnonymous, interrupt)
    if (interrupt?.aborted) return undefined
    const timeoutMs = Math.max(this.#options.timeoutMs, (operation.timeoutSeconds ?? 0) * 1000)
    // An interrupt does not abort a write, since only the write's reply tells what there is to clean up.
    const signal = operation.effect === 'read' ? interrupt : undefined
    return transmit(this.#target.fetch ?? fetch, request, timeoutMs, signal).catch((error: Unfinished) => error)
  }

  #shouldRetry({ operation, cleaningUp }: OutgoingRequest, outcome: Outcome): boolean {
    const isLost = outcome instanceof Unfinished
    if (!isLost && outcome.status === 429) return true
    // Prism closes idle connections, and a repeat cannot harm a host that keeps no state.
    if (!this.#target.keepsState) return outcome instanceof Disconnected
    if (!this.#target.isRemote || (this.#failing.has(operation.id) && !cleaningUp)) return false
    // If the host has never answered, the address is wrong, and waiting will not help.
    if (outcome instanceof Unreachable) return this.#hasAnswered
    if (!mayBeSentTwice(operation)) return false
    // A reply that was too slow or too large would be so again. Only a clean-up is worth another wait.
    return isLost ? outcome instanceof Disconnected || cleaningUp : outcome.status >= 500
  }

  /** Counts failures in a row, so that a host that has gone away ends the run. */
  #finish({ id }: Operation, outcome: Outcome): Outcome {
    if (outcome instanceof Unfinished) {
      const isGone = outcome instanceof Unreachable || ++this.#failuresInARow >= FAILURES_BEFORE_GIVING_UP
      return new Unfinished(`${id}: ${outcome.message}`, outcome.endsRun || isGone)
    }
    this.#hasAnswered = true
    this.#failuresInARow = 0
    if (outcome.status < 500) this.#failing.delete(id)
    return outcome
  }
}

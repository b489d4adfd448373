import { setTimeout as sleep } from 'node:timers/promises'
import type { WebhookDelivery } from '../../contract/service.js'
import { signEvent } from '../../webhooks/sign.js'
import { type Clock, SECOND } from './clock.js'
import { BoundedLog } from './log.js'

export interface DeliveryAttempt {
  /** By the sandbox's clock. */
  at: string
  /** Null when no answer came. */
  status: number | null
  error: string | null
  durationMs: number
}

export interface Delivery {
  id: string
  type: string
  /** The URL that the vendor would have called. It is never contacted. */
  url: string | null
  payload: unknown
  /** `recorded` means that the sandbox has no `forwardTo`, and so sends nothing. */
  state: 'recorded' | 'pending' | 'delivered' | 'exhausted' | 'cancelled'
  attempts: DeliveryAttempt[]
}

export interface OutgoingEvent extends Pick<Delivery, 'id' | 'type' | 'url'> {
  payload: object
  secret: string
  /** Sent besides the vendor's own, such as a token that the receiver has asked for. They are not logged. */
  headers?: Record<string, string>
  /** Asked before each retry, since the subscription may have been paused or deleted. */
  isWanted?: () => boolean
  /** Called after each attempt. */
  onAttempt?: (delivery: Readonly<Delivery>) => void
}

// For a vendor that publishes neither.
const FALLBACK = { attemptDelaysSeconds: [0, 60, 300, 1800, 7200], timeoutSeconds: 10 }
// Events leave in order, but a slow receiver, or one that calls a control itself, holds up the next only this long.
const LONGEST_TURN_MS = 500

/** Signs events as the vendor does, and posts them to `forwardTo` and nowhere else. */
export class Dispatcher {
  readonly log = new BoundedLog<Delivery>()
  readonly #scheme: WebhookDelivery | undefined
  readonly #forwardTo: string | undefined
  readonly #clock: Clock
  readonly #running = new Set<Promise<void>>()
  readonly #stopped = new AbortController()
  #turn: Promise<unknown> = Promise.resolve()

  constructor(scheme: WebhookDelivery | undefined, forwardTo: string | undefined, clock: Clock) {
    this.#scheme = scheme
    this.#forwardTo = forwardTo
    this.#clock = clock
  }

  /** The returned delivery changes as its attempts are made. */
  send({ secret, headers, isWanted, onAttempt, ...event }: OutgoingEvent): Readonly<Delivery> {
    const [scheme, target] = [this.#scheme, this.#forwardTo]
    const payload = structuredClone(event.payload)
    const delivery: Delivery = { ...event, payload, state: target ? 'pending' : 'recorded', attempts: [] }
    this.log.add(delivery)
    if (!scheme || !target) return delivery

    const delays = scheme.attemptDelaysSeconds ?? FALLBACK.attemptDelaysSeconds
    const attempt = async (): Promise<void> => {
      const startedAt = this.#clock.now()
      const outcome = await this.#post(scheme, target, delivery, { secret, headers })
      if (this.#stopped.signal.aborted) return
      delivery.attempts.push({ at: new Date(startedAt).toISOString(), ...outcome })
      const delay = delays[delivery.attempts.length]
      if (outcome.error === null) delivery.state = 'delivered'
      else if (delay === undefined) delivery.state = 'exhausted'
      else this.#clock.schedule(startedAt + delay * SECOND, retry)
      onAttempt?.(delivery)
    }
    const retry = (): void => {
      if (isWanted?.() ?? true) this.#enqueue(attempt)
      else delivery.state = 'cancelled'
    }
    this.#enqueue(attempt)
    return delivery
  }

  /** Gives a function that waits for the attempts that start from now on. With `all`, for those under way as well. */
  watch(all = false): () => Promise<void> {
    const earlier = new Set(all ? [] : this.#running)
    return async () => void (await Promise.all([...this.#running].filter((each) => !earlier.has(each))))
  }

  stop(): void {
    this.#stopped.abort()
  }

  #enqueue(attempt: () => Promise<void>): void {
    const start = this.#turn
    const running = start.then(attempt).finally(() => this.#running.delete(running))
    this.#running.add(running)
    this.#turn = start.then(() => Promise.race([running, sleep(LONGEST_TURN_MS, undefined, { ref: false })]))
  }

  async #post(
    scheme: WebhookDelivery,
    target: string,
    delivery: Delivery,
    { secret, headers }: Pick<OutgoingEvent, 'secret' | 'headers'>,
  ): Promise<Omit<DeliveryAttempt, 'at'>> {
    const started = performance.now()
    const outcome = (status: number | null, error: string | null): Omit<DeliveryAttempt, 'at'> => ({
      status,
      error,
      durationMs: Math.round(performance.now() - started),
    })
    const timeout = AbortSignal.timeout((scheme.timeoutSeconds ?? FALLBACK.timeoutSeconds) * SECOND)
    try {
      // Signed with the real time: the receiver's clock has not been put forward.
      const signed = await signEvent(scheme, { ...delivery, secret }, delivery.attempts.length + 1)
      const signal = AbortSignal.any([timeout, this.#stopped.signal])
      const request = { body: signed.body, headers: { ...headers, ...signed.headers } }
      const response = await fetch(target, { method: 'POST', ...request, redirect: 'manual', signal })
      await response.body?.cancel()
      return outcome(response.status, response.ok ? null : `The receiver answered ${response.status}.`)
    } catch (error) {
      const { message } = ((error as Error).cause ?? error) as Error
      return outcome(
        null,
        timeout.aborted ? 'The receiver did not answer in time.' : `The receiver was not reached: ${message}`,
      )
    }
  }
}

import { setTimeout as sleep } from 'node:timers/promises'
import type { WebhookDelivery } from '../../contract/service.js'
import { signEvent } from '../../webhooks/sign.js'
import { type Clock, SECOND, type TaskHandlers } from './clock.js'
import type { Store } from './store.js'
import type { Table } from './table.js'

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
  /** The id of a row of the service, such as a subscription's, for `cancel` and the `DeliveryHooks`. */
  subject?: string
}

/** How a service follows the deliveries of those events that have a `subject`. */
export interface DeliveryHooks {
  /** Called after each attempt. */
  onAttempt?(subject: string, delivery: Delivery): void
}

interface StoredDelivery extends Omit<OutgoingEvent, 'id'>, Pick<Delivery, 'state' | 'attempts'> {
  /** Counts up from 1. */
  id: number
  eventId: string
  /** An attempt is queued or under way. One that a restart cuts short is made again. */
  isDue: boolean
}

const KEPT = 1000
// For a vendor that publishes neither.
const FALLBACK = { attemptDelaysSeconds: [0, 60, 300, 1800, 7200], timeoutSeconds: 10 }
// Events leave in order, but a slow receiver, or one that calls a control itself, holds up the next only this long.
const LONGEST_TURN_MS = 500

/** Signs events as the vendor does, and posts them to `forwardTo` and nowhere else. */
export class Dispatcher {
  readonly tasks: TaskHandlers<{ retryDelivery: { deliveryId: number } }> = {
    retryDelivery: ({ deliveryId }) => this.#retry(this.#deliveries.get(deliveryId)),
  }
  readonly #deliveries: Table<StoredDelivery>
  readonly #counter: { sent: number }
  readonly #scheme: WebhookDelivery | undefined
  readonly #forwardTo: string | undefined
  readonly #clock: Clock
  readonly #running = new Set<Promise<void>>()
  readonly #stopped = new AbortController()
  /** Undefined until `start`. */
  #hooks: DeliveryHooks | undefined
  #turn: Promise<unknown> = Promise.resolve()

  constructor(scheme: WebhookDelivery | undefined, forwardTo: string | undefined, clock: Clock, store: Store) {
    this.#deliveries = store.table('deliveries', { links: ['payload'] })
    this.#counter = store.record('events', { sent: 0 })
    this.#scheme = scheme
    this.#forwardTo = forwardTo
    this.#clock = clock
  }

  /** Takes up the attempts that are due in the table. */
  start(hooks: DeliveryHooks = {}): void {
    this.#hooks = hooks
    for (const delivery of this.#deliveries) if (delivery.isDue) this.#enqueue(delivery)
  }

  send({ id: eventId, payload, ...event }: OutgoingEvent): void {
    const isDue = this.#forwardTo !== undefined
    const delivery = this.#deliveries.insert({
      id: ++this.#counter.sent,
      eventId,
      ...event,
      payload: structuredClone(payload),
      state: isDue ? 'pending' : 'recorded',
      attempts: [],
      isDue,
    })
    this.#forgetIfOld(this.#deliveries.get(delivery.id - KEPT))
    if (isDue && this.#hooks) this.#enqueue(delivery)
  }

  /** Ends the retries of a subject's events for good. An attempt that is queued or under way is still made. */
  cancel(subject: string): void {
    for (const delivery of this.#deliveries.where({ subject, state: 'pending' }).oldest()) {
      this.#forgetIfOld(this.#deliveries.update(delivery, { state: 'cancelled' }))
    }
  }

  /** The latest deliveries, oldest first. */
  list(): Delivery[] {
    return [...this.#deliveries].slice(-KEPT).map(toDelivery)
  }

  /** Gives a function that waits for the attempts that start from now on. With `all`, for those under way as well. */
  watch(all = false): () => Promise<void> {
    const earlier = new Set(all ? [] : this.#running)
    return async () => void (await Promise.all([...this.#running].filter((each) => !earlier.has(each))))
  }

  stop(): void {
    this.#stopped.abort()
  }

  /** A long run must not grow, but a delivery stays for as long as it has attempts left. */
  #forgetIfOld(delivery: StoredDelivery | undefined): void {
    if (delivery && delivery.state !== 'pending' && !delivery.isDue && delivery.id <= this.#counter.sent - KEPT)
      this.#deliveries.delete(delivery)
  }

  #retry(delivery: StoredDelivery | undefined): void {
    if (delivery?.state === 'pending') this.#enqueue(this.#deliveries.update(delivery, { isDue: true }))
  }

  async #attempt(delivery: StoredDelivery): Promise<void> {
    const [scheme, target] = [this.#scheme, this.#forwardTo]
    // After a restart without `forwardTo`, it stays due until a run that has one.
    if (!scheme || !target) return
    const startedAt = this.#clock.now()
    const outcome = await this.#post(scheme, target, delivery)
    if (this.#stopped.signal.aborted) return

    const attempts = [...delivery.attempts, { at: new Date(startedAt).toISOString(), ...outcome }]
    const delay = (scheme.attemptDelaysSeconds ?? FALLBACK.attemptDelaysSeconds)[attempts.length]
    let state: Delivery['state'] = 'pending'
    if (outcome.error === null) state = 'delivered'
    else if (delivery.state === 'cancelled') state = 'cancelled'
    else if (delay === undefined) state = 'exhausted'
    else this.#clock.schedule(startedAt + delay * SECOND, 'retryDelivery', { deliveryId: delivery.id })
    this.#deliveries.update(delivery, { attempts, state, isDue: false })
    if (delivery.subject !== undefined) this.#hooks?.onAttempt?.(delivery.subject, toDelivery(delivery))
    this.#forgetIfOld(delivery)
  }

  #enqueue(delivery: StoredDelivery): void {
    const start = this.#turn
    const running = start.then(() => this.#attempt(delivery)).finally(() => this.#running.delete(running))
    this.#running.add(running)
    this.#turn = start.then(() => Promise.race([running, sleep(LONGEST_TURN_MS, undefined, { ref: false })]))
  }

  async #post(
    scheme: WebhookDelivery,
    target: string,
    { eventId: id, type, payload, secret, headers, attempts }: StoredDelivery,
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
      const signed = await signEvent(scheme, { id, type, payload, secret }, attempts.length + 1)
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

function toDelivery({ eventId: id, type, url, payload, state, attempts }: StoredDelivery): Delivery {
  return { id, type, url, payload, state, attempts }
}

import { setTimeout as sleep } from 'node:timers/promises'
import { moveParts } from '../../contract/moves.js'
import type { Contract, WebhookDelivery } from '../../contract/service.js'
import { UsageError } from '../../errors.js'
import { postEvent, reasonOf } from '../../node/post-event.js'
import { shownUrl } from '../../node/receiver-url.js'
import { signEvent } from '../../webhooks/sign.js'
import { SECOND, type Clock, type TaskHandlers } from './clock.js'
import type { Delivery, DeliveryAttempt } from './log-types.js'
import type { Store } from './store.js'
import type { Table } from './table.js'

export interface OutgoingEvent extends Pick<Delivery, 'id' | 'type' | 'url'> {
  payload: object
  secret: string
  /** Extra headers, such as a token that the receiver has asked for. They are not logged. */
  headers?: Record<string, string>
  /** The id of the row that the event belongs to, such as a subscription. `cancel` and `DeliveryHooks` use it. */
  subject?: string
}

/** How a service follows the deliveries of events that have a `subject`. */
export interface DeliveryHooks {
  /** Called after each attempt. */
  onAttempt?(subject: string, delivery: Delivery): void
}

/** Called after each attempt, and for an event that is only recorded. `now` is the sandbox's time. */
export type DeliveryListener = (delivery: Delivery, now: number) => void

interface StoredDelivery extends Omit<OutgoingEvent, 'id'>, Pick<Delivery, 'state' | 'attempts'> {
  /** Counts up from 1. */
  id: number
  eventId: string
  /** An attempt is queued or under way. If a restart interrupts it, it is made again. */
  isDue: boolean
}

const MAX_DELIVERIES = 1000
// For a vendor that publishes no retry schedule or no timeout.
const FALLBACK = { attemptDelaysSeconds: [0, 60, 300, 1800, 7200], timeoutSeconds: 10 }
// Events are sent in order, but a slow receiver, or one that calls a control, delays the next event only this long.
const QUEUE_WAIT_MS = 500
// An attempt counts as slow after this long, which is well below every vendor's timeout.
const SLOW_AFTER_MS = 2000

/** Signs events as the vendor does, and posts them to `forwardTo` and nowhere else. */
export class Dispatcher {
  readonly forwardTo: string | undefined
  readonly tasks: TaskHandlers<{ retryDelivery: { deliveryId: number } }> = {
    retryDelivery: ({ deliveryId }) => this.#retry(this.#deliveries.get(deliveryId)),
  }
  readonly #deliveries: Table<StoredDelivery>
  readonly #counter: { sent: number }
  readonly #scheme: WebhookDelivery | undefined
  readonly #moved: Contract['movedInEvents']
  readonly #clock: Clock
  /** The attempts that are queued or under way. Each maps to whether it ends before it counts as slow. */
  readonly #running = new Map<Promise<void>, Promise<boolean>>()
  readonly #stopped = new AbortController()
  /** Undefined until `start`. */
  #hooks: DeliveryHooks | undefined
  #onDelivery: DeliveryListener | undefined
  /** Resolves when the next attempt to be queued may begin. */
  #nextTurn: Promise<unknown> = Promise.resolve()

  constructor(contract: Contract, forwardTo: string | undefined, clock: Clock, store: Store) {
    this.#deliveries = store.table('deliveries', { links: ['payload'] })
    this.#counter = store.record('events', { sent: 0 })
    this.#scheme = contract.webhookDelivery
    this.#moved = contract.movedInEvents
    this.forwardTo = forwardTo
    this.#clock = clock
  }

  /** Queues the attempts that were due when the state was saved. */
  start(hooks: DeliveryHooks = {}, onDelivery?: DeliveryListener): void {
    this.#hooks = hooks
    this.#onDelivery = onDelivery
    for (const delivery of this.#deliveries) if (delivery.isDue) void this.#enqueue(delivery)
  }

  send({ id: eventId, payload, ...event }: OutgoingEvent): void {
    const isDue = this.forwardTo !== undefined
    const delivery = this.#deliveries.insert({
      id: ++this.#counter.sent,
      eventId,
      ...event,
      payload: structuredClone(moveParts(payload, this.#moved?.[event.type]) as object),
      state: isDue ? 'pending' : 'recorded',
      attempts: [],
      isDue,
    })
    this.#forgetIfOld(this.#deliveries.get(delivery.id - MAX_DELIVERIES))
    if (!isDue) this.#onDelivery?.(toDelivery(delivery), this.#clock.now())
    else if (this.#hooks) void this.#enqueue(delivery)
  }

  /** Makes one attempt outside the schedule. If it succeeds, the remaining retries are cancelled. */
  async resend(eventId: string): Promise<Delivery> {
    const delivery = [...this.#deliveries].findLast((each) => each.eventId === eventId)
    if (!delivery) throw new UsageError(`The log has no event ${eventId}. listDeliveries gives those that it has.`)
    if (!this.forwardTo) throw new UsageError('There is nowhere to send it. Start with forwardTo, or --forward-to.')
    await this.#enqueue(delivery, true)
    return toDelivery(delivery)
  }

  /** Cancels the retries of a subject's events. An attempt that is queued or under way is still made. */
  cancel(subject: string): void {
    for (const delivery of this.#deliveries.where({ subject, state: 'pending' }).oldest()) {
      this.#forgetIfOld(this.#deliveries.update(delivery, { state: 'cancelled' }))
    }
  }

  /** The latest deliveries, oldest first. */
  list(): Delivery[] {
    return [...this.#deliveries].slice(-MAX_DELIVERIES).map(toDelivery)
  }

  /** Returns a function that waits for the attempts that have been queued since this call. */
  trackNewAttempts(): () => Promise<void> {
    const earlier = new Set(this.#running.keys())
    return async () => void (await Promise.all([...this.#running.keys()].filter((each) => !earlier.has(each))))
  }

  /**
   * Waits for the attempts that are under way, but gives up at the first slow one. The caller may be that attempt's own
   * receiver, which cannot answer until this returns, and nothing tells it apart from any other caller.
   */
  async flush(): Promise<void> {
    for (const endsInTime of [...this.#running.values()]) if (!(await endsInTime)) return
  }

  stop(): void {
    this.#stopped.abort()
  }

  /** Keeps the log bounded, except that a delivery stays for as long as it has attempts left. */
  #forgetIfOld(delivery: StoredDelivery | undefined): void {
    if (!delivery || delivery.state === 'pending' || delivery.isDue) return
    if (delivery.id <= this.#counter.sent - MAX_DELIVERIES) this.#deliveries.delete(delivery)
  }

  #retry(delivery: StoredDelivery | undefined): void {
    if (delivery?.state === 'pending') void this.#enqueue(this.#deliveries.update(delivery, { isDue: true }))
  }

  async #attempt(delivery: StoredDelivery, isResend: boolean): Promise<void> {
    const [scheme, target] = [this.#scheme, this.forwardTo]
    // After a restart without `forwardTo`, the delivery stays due until a run that has a receiver.
    if (!scheme || !target) return
    const startedAt = this.#clock.now()
    const realStart = performance.now()
    const outcome = await this.#post(scheme, target, delivery)
    // An old delivery may have left the log while it was being resent.
    if (this.#stopped.signal.aborted || !this.#deliveries.get(delivery.id)) return

    const [at, durationMs] = [new Date(startedAt).toISOString(), Math.round(performance.now() - realStart)]
    const attempts = [...delivery.attempts, { at, sentTo: shownUrl(target), ...outcome, durationMs, isResend }]
    const wasDelivered = delivery.state === 'delivered'
    let { state } = delivery
    if (outcome.error === null) state = 'delivered'
    else if (state === 'recorded') state = 'exhausted'
    else if (state === 'pending' && !isResend) {
      const made = attempts.filter((each) => !each.isResend).length
      const delay = (scheme.attemptDelaysSeconds ?? FALLBACK.attemptDelaysSeconds)[made]
      if (delay === undefined) state = 'exhausted'
      else this.#clock.schedule(startedAt + delay * SECOND, 'retryDelivery', { deliveryId: delivery.id })
    }
    this.#deliveries.update(delivery, { attempts, state, isDue: isResend && delivery.isDue })
    if (delivery.subject !== undefined && !wasDelivered)
      this.#hooks?.onAttempt?.(delivery.subject, toDelivery(delivery))
    this.#onDelivery?.(toDelivery(delivery), this.#clock.now())
    this.#forgetIfOld(delivery)
  }

  #enqueue(delivery: StoredDelivery, isResend = false): Promise<void> {
    const turn = this.#nextTurn
    const running = turn.then(() => this.#attempt(delivery, isResend)).finally(() => this.#running.delete(running))
    const endsWithin = (ms: number): Promise<boolean> =>
      turn.then(() => Promise.race([running.then(() => true), sleep(ms, false, { ref: false })]))
    this.#running.set(running, endsWithin(SLOW_AFTER_MS))
    this.#nextTurn = endsWithin(QUEUE_WAIT_MS)
    return running
  }

  async #post(
    scheme: WebhookDelivery,
    target: string,
    { eventId: id, type, payload, secret, headers = {}, attempts }: StoredDelivery,
  ): Promise<Pick<DeliveryAttempt, 'status' | 'answer' | 'error'>> {
    const timeout = AbortSignal.timeout((scheme.timeoutSeconds ?? FALLBACK.timeoutSeconds) * SECOND)
    try {
      // Signed with the real time: the receiver's clock has not been put forward.
      const signed = await signEvent(scheme, { id, type, payload, secret }, attempts.length + 1)
      const { status, ok, answer } = await postEvent(target, {
        body: signed.body,
        headers: { ...headers, ...signed.headers },
        signal: AbortSignal.any([timeout, this.#stopped.signal]),
        secrets: [secret, ...Object.values(headers).map((value) => value.replace(/^Bearer /, ''))],
      })
      return { status, answer, error: ok ? null : `The receiver answered ${status}.` }
    } catch (error) {
      const reason = timeout.aborted ? 'did not answer in time.' : `was not reached: ${reasonOf(error)}`
      return { status: null, answer: null, error: `The receiver ${reason}` }
    }
  }
}

function toDelivery({ eventId: id, type, url, payload, state, attempts }: StoredDelivery): Delivery {
  return { id, type, url, payload, state, attempts }
}

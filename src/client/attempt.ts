import {
  AbortError,
  ApiError,
  ApiQuartetError,
  ConnectionError,
  type InterruptionContext,
  TimeoutError,
} from '../contract/errors.js'
import type { Call } from './call.js'

// setTimeout fires at once above this.
export const LONGEST_TIMER_MS = 2 ** 31 - 1
export const NEVER_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN']

/** One try at a call. It bounds each wait by the timeout and the caller's signal, and names what went wrong. */
export class Attempt {
  readonly #call: Call
  readonly #controller = new AbortController()

  constructor(call: Call) {
    this.#call = call
  }

  get signal(): AbortSignal {
    return this.#controller.signal
  }

  /** Closes the connection. */
  cancel(): void {
    this.#controller.abort()
  }

  /** Settles on time even if `work` ignores the signal, as a custom fetch may. */
  guard<Result>(work: () => Promise<Result>, overdue = 'timed out after'): Promise<Result> {
    const { operation, timeoutMs, signal } = this.#call
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        clearTimeout(timer)
        signal?.removeEventListener('abort', abort)
      }
      const fail = (error: Error): void => {
        stop()
        reject(error)
        this.cancel()
      }
      const abort = (): void => fail(this.abortError())
      const timer = setTimeout(
        () =>
          fail(new TimeoutError(`${operation.id} ${overdue} ${timeoutMs} ms.${this.#otherServers()}`, this.context())),
        Math.min(timeoutMs, LONGEST_TIMER_MS),
      )
      if (signal?.aborted) return abort()

      const arrivedBefore = this.#call.mayHaveArrived
      this.#call.mayHaveArrived = true
      signal?.addEventListener('abort', abort)
      work().then(
        (result) => {
          stop()
          resolve(result)
        },
        (error: unknown) => {
          if (this.signal.aborted) return
          if (hadNoEffect(error)) this.#call.mayHaveArrived = arrivedBefore
          fail(error instanceof ApiQuartetError ? error : this.#connectionError(error))
        },
      )
    })
  }

  abortError(): AbortError {
    return new AbortError(`${this.#call.operation.id} was aborted.`, this.context(this.#call.signal?.reason))
  }

  context(cause?: unknown): InterruptionContext {
    const { operation, idempotencyKey, mayHaveArrived } = this.#call
    return {
      operationId: operation.id,
      idempotencyKey,
      cause,
      outcomeUnknown: mayHaveArrived && operation.effect !== 'read',
    }
  }

  /** For a caller who has left the choice of server to us, and may not know that there is one. */
  #otherServers(): string {
    const { baseUrl, service } = this.#call.client
    const { serverUrl, otherServerUrls } = service.contract
    if (!otherServerUrls || baseUrl !== serverUrl) return ''
    return ` The vendor also serves this API at ${otherServerUrls.join(' and ')}, which you can pass as baseUrl.`
  }

  #connectionError(error: unknown): ConnectionError {
    const { operation, url, client, secrets } = this.#call
    // fetch says only "fetch failed", and keeps the reason in its cause.
    const messages = [error, causeOf(error)].map((each) => (each instanceof Error ? each.message : '')).filter(Boolean)
    const reason = messages.join(': ') || 'no reason given'
    const redacted = client.credentials.redact(reason, secrets)
    return new ConnectionError(
      `${operation.id} got no whole reply from ${new URL(url).host} (${redacted}).${this.#otherServers()}`,
      this.context(redacted === reason ? error : undefined),
    )
  }
}

function causeOf(error: unknown): unknown {
  return error instanceof Error ? error.cause : undefined
}

function hadNoEffect(error: unknown): boolean {
  if (error instanceof ApiError) return error.status === 429
  return NEVER_CONNECTED.includes((causeOf(error) as { code?: string } | undefined)?.code ?? '')
}

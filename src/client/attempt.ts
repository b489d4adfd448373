import {
  AbortError,
  ApiError,
  ApiQuartetError,
  ConnectionError,
  type InterruptionContext,
  TimeoutError,
} from '../errors.js'
import type { Call } from './call.js'
import { onAbort } from './signals.js'

// setTimeout fires at once above this.
export const LONGEST_TIMER_MS = 2 ** 31 - 1
// Node's codes, and one of older versions of Bun.
export const NEVER_CONNECTED = [
  'ECONNREFUSED',
  'ENOTFOUND',
  'EAI_AGAIN',
  'UND_ERR_CONNECT_TIMEOUT',
  'ConnectionRefused',
]
// Deno has no codes, only its HTTP library's words for the step that failed.
const FAILED_TO_CONNECT = /: client error \(Connect\)/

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
      if (signal?.aborted) return reject(this.abortError())
      let settled = false
      const stop = (): void => {
        settled = true
        clearTimeout(timer)
        stopListening()
      }
      const fail = (error: Error): void => {
        stop()
        reject(error)
        this.cancel()
      }
      const stopListening = onAbort(signal, () => fail(this.abortError()))
      const timer = setTimeout(
        () =>
          fail(new TimeoutError(`${operation.id} ${overdue} ${timeoutMs} ms.${this.#otherServers()}`, this.context())),
        Math.min(timeoutMs, LONGEST_TIMER_MS),
      )

      const arrivedBefore = this.#call.mayHaveArrived
      this.#call.mayHaveArrived = true
      work().then(
        (result) => {
          stop()
          resolve(result)
        },
        (error: unknown) => {
          if (settled) return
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
    const messages = failuresOf(error).flatMap(({ message }) => message || [])
    const reason = messages.join(': ') || 'no reason given'
    const redacted = client.credentials.redact(reason, secrets)
    return new ConnectionError(
      `${operation.id} got no whole reply from ${new URL(url).host} (${redacted}).${this.#otherServers()}`,
      this.context(redacted === reason ? error : undefined),
    )
  }
}

interface Failure {
  message?: string
  code?: string
  cause?: Failure
}

/** An error and its cause, where Node's fetch keeps the reason. Under Jest, neither is an `instanceof Error`. */
function failuresOf(error: unknown): Failure[] {
  const failure = error as Failure | undefined
  return [failure ?? {}, failure?.cause ?? {}]
}

function hadNoEffect(error: unknown): boolean {
  if (error instanceof ApiError) return error.status === 429
  return failuresOf(error).some(
    ({ code = '', message = '' }) => NEVER_CONNECTED.includes(code) || FAILED_TO_CONNECT.test(message),
  )
}

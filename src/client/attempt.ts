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

// setTimeout fires at once if its delay is longer than this.
export const LONGEST_TIMER_MS = 2 ** 31 - 1
// The error codes of a connection that was never made. The last is from older versions of Bun, and the rest from Node.
export const NEVER_CONNECTED = [
  'ECONNREFUSED',
  'ENOTFOUND',
  'EAI_AGAIN',
  'UND_ERR_CONNECT_TIMEOUT',
  'ConnectionRefused',
]
// Deno's errors have no code, so its message is matched.
const FAILED_TO_CONNECT = /: client error \(Connect\)/

/** One try at a call. It enforces the timeout and the caller's signal, and turns failures into our error classes. */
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

  /** Runs `work`, and rejects at the timeout or an abort, even if a custom fetch ignores its signal. */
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

  /** A hint for a caller who uses the default server, and may not know that the vendor has others. */
  #otherServers(): string {
    const { baseUrl, service } = this.#call.client
    const { serverUrl, otherServerUrls } = service.contract
    if (!otherServerUrls || baseUrl !== serverUrl) return ''
    return ` The vendor also serves this API at ${otherServerUrls.join(' and ')}, which you can pass as baseUrl.`
  }

  #connectionError(error: unknown): ConnectionError {
    const { operation, url, client, secrets } = this.#call
    const messages = errorAndCause(error).flatMap(({ message }) => message || [])
    const reason = messages.join(': ') || 'no reason given'
    const redacted = client.credentials.redact(reason, secrets)
    return new ConnectionError(
      `${operation.id} got no whole reply from ${new URL(url).host} (${redacted}).${this.#otherServers()}`,
      this.context(redacted === reason ? error : undefined),
    )
  }
}

interface ErrorLike {
  message?: string
  code?: string
  cause?: ErrorLike
}

/** An error and its cause, where Node's fetch keeps the reason. Under Jest, neither is an `instanceof Error`. */
function errorAndCause(error: unknown): ErrorLike[] {
  const failure = error as ErrorLike | undefined
  return [failure ?? {}, failure?.cause ?? {}]
}

function hadNoEffect(error: unknown): boolean {
  if (error instanceof ApiError) return error.status === 429
  return errorAndCause(error).some(
    ({ code = '', message = '' }) => NEVER_CONNECTED.includes(code) || FAILED_TO_CONNECT.test(message),
  )
}

export interface ErrorContext {
  operationId?: string | undefined
  idempotencyKey?: string | undefined
  cause?: unknown
}

/**
 * Makes `instanceof` know the errors of another copy of a class, as when a program loads both the ES module and the
 * CommonJS build. Each exported error class calls it. A subclass that does not keeps the usual `instanceof`.
 */
export function brand(errorClass: { prototype: Error }, name: string): void {
  const mark = Symbol.for(`api-quartet.${name}`)
  Object.defineProperty(errorClass.prototype, mark, { value: true })
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: unknown, value: Record<symbol, unknown> | null | undefined): boolean {
      return this === errorClass ? value?.[mark] === true : Function.prototype[Symbol.hasInstance].call(this, value)
    },
  })
}

/** The base of every error that this package throws. */
export class ApiQuartetError extends Error {
  static {
    brand(this, 'ApiQuartetError')
  }

  override readonly name: string = 'ApiQuartetError'
  readonly operationId: string | undefined
  /** The key of a failed write. Pass it as `idempotencyKey`, with the same body, to resume without a second effect. */
  readonly idempotencyKey: string | undefined

  constructor(message: string, { operationId, idempotencyKey, cause }: ErrorContext = {}) {
    super(message, cause === undefined ? undefined : { cause })
    this.operationId = operationId
    this.idempotencyKey = idempotencyKey
  }

  /** JSON would leave out the message, which is not enumerable. */
  toJSON(): Record<string, unknown> {
    return { ...(this as object), message: this.message }
  }
}

/** The call cannot be made as written. Nothing was sent. */
export class UsageError extends ApiQuartetError {
  static {
    brand(this, 'UsageError')
  }

  override readonly name = 'UsageError'
}

export interface ApiErrorDetails extends ErrorContext {
  operationId: string
  status: number
  message: string
  code?: string | undefined
  requestId?: string | undefined
  retryAfterMs?: number | undefined
  body?: unknown
}

/** The server answered with a failure. */
export class ApiError extends ApiQuartetError {
  static {
    brand(this, 'ApiError')
  }

  override readonly name: string = 'ApiError'
  declare readonly operationId: string
  readonly status: number
  /** The vendor's stable name for the failure, where it gives one. */
  readonly code: string | undefined
  readonly requestId: string | undefined
  /** How long the server asked us to wait. */
  readonly retryAfterMs: number | undefined
  /** The parsed JSON of the reply, else its text, else undefined. */
  readonly body: unknown

  constructor(details: ApiErrorDetails) {
    super(details.message, details)
    this.status = details.status
    this.code = details.code
    this.requestId = details.requestId
    this.retryAfterMs = details.retryAfterMs
    this.body = details.body
  }
}

export interface InterruptionContext extends ErrorContext {
  outcomeUnknown: boolean
}

/** A call that ended without a whole answer. */
abstract class Interruption extends ApiQuartetError {
  /** True when the server may have carried out a write, although no answer arrived. */
  readonly outcomeUnknown: boolean

  constructor(message: string, context: InterruptionContext) {
    super(context.outcomeUnknown ? `${message} ${adviceFor(context)}` : message, context)
    this.outcomeUnknown = context.outcomeUnknown
  }
}

function adviceFor({ idempotencyKey }: ErrorContext): string {
  return idempotencyKey === undefined
    ? 'The outcome is unknown: check whether it took effect before you send it again.'
    : "The outcome is unknown: send it again with this error's idempotencyKey to find out safely."
}

/** The connection could not be made, or broke before the reply was whole. */
export class ConnectionError extends Interruption {
  static {
    brand(this, 'ConnectionError')
  }

  override readonly name = 'ConnectionError'
}

/** An attempt outlasted its timeout, or a stream was silent for that long. */
export class TimeoutError extends Interruption {
  static {
    brand(this, 'TimeoutError')
  }

  override readonly name = 'TimeoutError'
}

/** The caller's signal ended the call. `cause` is the signal's reason. */
export class AbortError extends Interruption {
  static {
    brand(this, 'AbortError')
  }

  override readonly name = 'AbortError'
}

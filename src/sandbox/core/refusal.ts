import type { Operation } from '../../contract/operation.js'

export interface RefusalDetails {
  code?: string
  /** Further fields for the vendor's envelope. */
  fields?: Record<string, unknown>
  headers?: Record<string, string>
}

/** Thrown to answer with a failure. The service's `envelope` turns it into the vendor's error body. */
export class Refusal extends Error {
  readonly status: number
  readonly details: RefusalDetails

  constructor(status: number, message: string, details: RefusalDetails = {}) {
    super(message)
    this.status = status
    this.details = details
  }
}

export type ProblemKind =
  | 'unauthenticated'
  | 'forbidden'
  | 'missing-parameter'
  | 'invalid'
  | 'too-large'
  | 'idempotency-mismatch'
  | 'rate-limited'
  | 'unknown-route'
  | 'internal'

/** A failure that the core finds itself. The service's `refuse` maps it to the vendor's status and code. */
export class Problem extends Error {
  readonly kind: ProblemKind
  /** The parameter or file that caused it, if there is one. */
  readonly subject: string | undefined
  readonly headers: Record<string, string>

  constructor(kind: ProblemKind, message: string, extra: { subject?: string; headers?: Record<string, string> } = {}) {
    super(message)
    this.kind = kind
    this.subject = extra.subject
    this.headers = extra.headers ?? {}
  }
}

/** Returns the vendor's error code, fields and headers for the status of an injected fault. */
export type Injected = (status: number, context: FailureContext) => RefusalDetails

export interface FailureContext {
  /** Undefined for an unknown route. */
  operation: Operation | undefined
  requestId: string
}

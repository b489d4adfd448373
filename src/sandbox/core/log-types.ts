// The entries of the request and delivery logs. The inspector's page uses these types, so this file imports nothing.

export interface LoggedBody {
  /** With secrets hidden. Null for a body that is not text. A multipart form is shown as JSON, without its files. */
  text: string | null
  /** The size of the whole body. */
  bytes: number
  /** Whether `text` is only the start. */
  isTruncated: boolean
}

export interface RequestSummary {
  /** By the sandbox's clock, in Unix milliseconds. */
  at: number
  requestId: string
  method: string
  /** Without the query. */
  path: string
  /** Without its question mark, and with secrets hidden. */
  query: string
  operationId: string | null
  /** Null when no answer was sent. */
  status: number | null
  /** Why the request was refused, or got no answer. */
  cause: string | null
  /** The time until the answer began. */
  durationMs: number
}

/** A seeded credential is shown as its variable, such as `$MINTBOT_API_KEY`, and any other secret as `[hidden]`. */
export interface LoggedRequest extends RequestSummary {
  requestHeaders: Record<string, string>
  /** Null when there was none, or it was too large to read. */
  requestBody: LoggedBody | null
  responseHeaders: Record<string, string>
  responseBody: LoggedBody | null
}

export interface DeliveryAttempt {
  /** By the sandbox's clock. */
  at: string
  /** Where it was posted, with secrets in the URL hidden. */
  sentTo: string
  /** Null when no answer came. */
  status: number | null
  /** The start of the body that the receiver answered with. */
  answer: string | null
  error: string | null
  durationMs: number
  /** Whether `resendEvent` made it. */
  isResend: boolean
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

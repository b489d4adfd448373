import type { AuthErrorResponse, ErrorResponse } from '../../../generated/mailbox/stock/schemas.js'
import { type FailureContext, type Injected, type Problem, type ProblemKind, Refusal } from '../core/refusal.js'
import { inboundEnvelope } from './inbound/errors.js'

export const VERSION_HEADER = 'X-Mailbox-MD-Version'

const STATUSES: Record<ProblemKind, number> = {
  unauthenticated: 401,
  forbidden: 403,
  'missing-parameter': 400,
  invalid: 400,
  // The vendor's list of statuses has no 413.
  'too-large': 400,
  'idempotency-mismatch': 409,
  'rate-limited': 429,
  'unknown-route': 404,
  internal: 500,
}

export function refuse({ kind, message, subject }: Problem): Refusal {
  const lacksVersion = kind === 'missing-parameter' && subject === VERSION_HEADER
  return new Refusal(STATUSES[kind], message, lacksVersion ? { code: 'MAILBOX_MD_VERSION_REQUIRED' } : {})
}

const CODES: Record<number, string> = { 401: 'key_expired', 402: 'INSUFFICIENT_CREDITS' }

export const injected: Injected = (status) => ({ code: CODES[status] })

export function envelope(refusal: Refusal, { operation }: FailureContext): ErrorResponse | AuthErrorResponse {
  const { status, message, details } = refusal
  const { code, fields } = details
  const inbound = operation?.path.startsWith('/v1/inbound-') && inboundEnvelope(refusal)
  if (inbound) return inbound
  if (status === 401) return { error: message, reason: code ?? 'token_missing' }
  if (status === 403) return { error: message, reason: 'insufficient_scope' }
  return code ? { error: code, code, message, ...fields } : { error: message }
}

export const invalid = (message: string): Refusal => new Refusal(400, message)

export const conflict = (message: string): Refusal => new Refusal(409, message)

export function found<Row>(row: Row | undefined, what: string): Row {
  if (row === undefined) throw new Refusal(404, `There is no such ${what}.`)
  return row
}

import type { ErrorResponse } from '../../../generated/mandate/stock/schemas.js'
import { type FailureContext, type Injected, type Problem, type ProblemKind, Refusal } from '../core/refusal.js'

const REFUSALS: Record<ProblemKind, [status: number, code: string]> = {
  unauthenticated: [401, 'unauthorized'],
  // The wrong kind of key gets a 401, because the vendor keeps 403 for another tenant's records.
  forbidden: [401, 'unauthorized'],
  'missing-parameter': [422, 'validation_error'],
  invalid: [422, 'validation_error'],
  'too-large': [413, 'validation_error'],
  'idempotency-mismatch': [422, 'idempotency_key_reuse'],
  'rate-limited': [429, 'rate_limited'],
  'unknown-route': [404, 'not_found'],
  internal: [500, 'internal_error'],
}

export function refuse({ kind, message }: Pick<Problem, 'kind' | 'message'>): Refusal {
  const [status, code] = REFUSALS[kind]
  return new Refusal(status, message, { code })
}

const CODES: Record<number, string> = {
  401: 'unauthorized',
  403: 'forbidden',
  404: 'not_found',
  409: 'conflict',
  413: 'validation_error',
  422: 'validation_error',
  429: 'rate_limited',
}

export const injected: Injected = (status) => ({
  code: CODES[status] ?? (status < 500 ? 'bad_request' : 'internal_error'),
})

export function envelope({ status, message, details }: Refusal, { requestId }: FailureContext): ErrorResponse {
  return { error: details.code ?? 'internal_error', message, status, request_id: requestId }
}

export const emptyUpdate = (): Refusal => new Refusal(400, 'The body names nothing to change.', { code: 'bad_request' })
export const unauthorized = (message: string): Refusal => refuse({ kind: 'unauthenticated', message })
export const forbidden = (message: string): Refusal => new Refusal(403, message, { code: 'forbidden' })
export const notFound = (message: string): Refusal => new Refusal(404, message, { code: 'not_found' })
export const conflict = (message: string): Refusal => new Refusal(409, message, { code: 'conflict' })
export const invalid = (message: string): Refusal => refuse({ kind: 'invalid', message })

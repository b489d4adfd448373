import type { ErrorResponse } from '../../../generated/mintbot/stock/schemas.js'
import { type FailureContext, type Injected, type Problem, type ProblemKind, Refusal } from '../core/refusal.js'

const REFUSALS: Record<ProblemKind, [status: number, code: string]> = {
  unauthenticated: [401, 'unauthenticated'],
  forbidden: [401, 'invalid_api_key'],
  'missing-parameter': [422, 'validation_error'],
  invalid: [422, 'validation_error'],
  'too-large': [413, 'validation_error'],
  'idempotency-mismatch': [409, 'idempotency_key_mismatch'],
  'rate-limited': [429, 'rate_limited'],
  'unknown-route': [404, 'not_found'],
  internal: [500, 'internal_error'],
}

export function refuse({ kind, message, subject }: Problem, { operation }: FailureContext): Refusal {
  const lacksKey = kind === 'missing-parameter' && subject === operation?.idempotency?.name
  const [status, code] = lacksKey ? [400, 'missing_idempotency_key'] : REFUSALS[kind]
  return new Refusal(status, message, { code })
}

export const injected: Injected = (status, { operation }) => {
  const isDns = operation?.path.includes('/dns')
  const codes: Record<number, string> = {
    400: 'missing_idempotency_key',
    401: 'invalid_api_key',
    403: isDns ? 'partner_onboarding' : 'quota_exceeded',
    404: 'not_found',
    409: 'idempotency_key_mismatch',
    429: 'rate_limited',
    502: isDns ? 'dns_provider_error' : 'payment_gateway_error',
  }
  return { code: codes[status] ?? (status < 500 ? 'validation_error' : 'internal_error') }
}

export function envelope({ message, details }: Refusal, { requestId }: FailureContext): ErrorResponse {
  return { error: { code: details.code ?? 'internal_error', message, request_id: requestId, ...details.fields } }
}

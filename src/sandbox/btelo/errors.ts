import type { Signatures } from '../../../generated/btelo/stock/methods.js'
import type {
  AnthropicErrorResponse,
  ErrorResponse,
  OAuthErrorResponse,
  OpenAiErrorResponse,
} from '../../../generated/btelo/stock/schemas.js'
import { type FailureContext, type Injected, type Problem, type ProblemKind, Refusal } from '../core/refusal.js'

type OperationId = keyof Signatures
type Envelope = (refusal: Refusal, requestId: string) => unknown

const STATUSES: Record<ProblemKind, number> = {
  unauthenticated: 401,
  forbidden: 403,
  'missing-parameter': 400,
  invalid: 400,
  'too-large': 413,
  'idempotency-mismatch': 409,
  'rate-limited': 429,
  'unknown-route': 404,
  internal: 500,
}

// The spec has a 413 only for these operations. On the others, the limit is the sandbox's own.
const HAVE_SIZE_LIMITS: readonly string[] = ['putMeta', 'createIconPack', 'analyzeImage'] satisfies OperationId[]

const INVALID_TOKEN = { code: 'invalid_token', headers: { 'www-authenticate': 'Bearer error="invalid_token"' } }

export function refuse({ kind, message }: Problem, { operation }: FailureContext): Refusal {
  if (kind === 'unauthenticated' && operation?.id === 'getUserInfo') return new Refusal(401, message, INVALID_TOKEN)
  if (kind === 'too-large' && !HAVE_SIZE_LIMITS.includes(operation?.id ?? '')) return invalid(message)
  return new Refusal(STATUSES[kind], message)
}

/** Only OAuth has codes. In the AI protocols, the status decides the type. */
export const injected: Injected = (status, { operation }) => {
  if (status === 401) return operation?.id === 'getUserInfo' ? INVALID_TOKEN : { code: 'invalid_client' }
  return status === 503 ? { code: 'temporarily_unavailable' } : {}
}

const plain = ({ message }: Refusal): ErrorResponse => ({ error: message })

const oauth = ({ status, message, details }: Refusal): OAuthErrorResponse => ({
  error: details.code ?? (status >= 500 ? 'server_error' : 'invalid_request'),
  error_description: message,
})

const OPENAI_TYPES: Record<number, string> = {
  401: 'authentication_error',
  402: 'insufficient_quota',
  429: 'rate_limit_error',
}

const ANTHROPIC_TYPES: Record<number, string> = {
  401: 'authentication_error',
  402: 'billing_error',
  403: 'permission_error',
  404: 'not_found_error',
  409: 'conflict_error',
  413: 'request_too_large',
  429: 'rate_limit_error',
  504: 'timeout_error',
  529: 'overloaded_error',
}

const openAi = ({ status, message }: Refusal): OpenAiErrorResponse => ({
  error: {
    message,
    type: OPENAI_TYPES[status] ?? (status < 500 ? 'invalid_request_error' : 'server_error'),
    code: null,
    param: null,
  },
})

const anthropic = ({ status, message, details }: Refusal, requestId: string): AnthropicErrorResponse => ({
  type: 'error',
  error: {
    type: ANTHROPIC_TYPES[status] ?? (status < 500 ? 'invalid_request_error' : 'api_error'),
    message,
    ...details.fields,
  },
  request_id: requestId,
})

const PROTOCOL_ENVELOPES: Partial<Record<string, Envelope>> = {
  authorizeUser: oauth,
  createToken: oauth,
  getUserInfo: oauth,
  createChatCompletion: openAi,
  createResponse: openAi,
  createImage: openAi,
  createSpeech: openAi,
  createMessage: anthropic,
} satisfies Partial<Record<OperationId, Envelope>>

export function envelope(refusal: Refusal, { operation, requestId }: FailureContext): unknown {
  return (PROTOCOL_ENVELOPES[operation?.id ?? ''] ?? plain)(refusal, requestId)
}

export function invalid(message: string): Refusal {
  return new Refusal(400, message)
}

export function requireText(field: string, text: string | undefined): string {
  if (!text?.trim()) throw invalid(`${field} is missing or empty.`)
  return text
}

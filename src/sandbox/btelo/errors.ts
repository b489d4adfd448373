import type { Signatures } from '../../../generated/btelo/methods.js'
import type {
  AnthropicErrorResponse,
  ErrorResponse,
  OAuthErrorResponse,
  OpenAiErrorResponse,
} from '../../../generated/btelo/schemas.js'
import { type FailureContext, type Problem, type ProblemKind, Refusal } from '../core/refusal.js'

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
  injected: 500,
  internal: 500,
}

// Elsewhere the limit is only the sandbox's, and the contract has no 413 for it.
const HAVE_SIZE_LIMITS: readonly string[] = ['putMeta', 'createIconPack', 'analyzeImage'] satisfies OperationId[]

export function refuse({ kind, message }: Problem, { operation }: FailureContext): Refusal {
  if (kind === 'unauthenticated' && operation?.id === 'getUserInfo') {
    const code = 'invalid_token'
    return new Refusal(401, message, { code, headers: { 'www-authenticate': `Bearer error="${code}"` } })
  }
  if (kind === 'too-large' && !HAVE_SIZE_LIMITS.includes(operation?.id ?? '')) return invalid(message)
  return new Refusal(STATUSES[kind], message)
}

const plain = ({ message }: Refusal): ErrorResponse => ({ error: message })

const oauth = ({ status, message, details }: Refusal): OAuthErrorResponse => ({
  error: details.code ?? (status >= 500 ? 'server_error' : 'invalid_request'),
  error_description: message,
})

const openAi = ({ status, message }: Refusal): OpenAiErrorResponse => ({
  error: { message, type: errorType(status, 'insufficient_quota', 'server_error'), code: null, param: null },
})

const anthropic = ({ status, message, details }: Refusal, requestId: string): AnthropicErrorResponse => ({
  type: 'error',
  error: { type: errorType(status, 'billing_error', 'api_error'), message, ...details.fields },
  request_id: requestId,
})

/** OpenAI and Anthropic agree on all names but these two. */
function errorType(status: number, outOfCredits: string, serverFault: string): string {
  if (status === 401) return 'authentication_error'
  if (status === 402) return outOfCredits
  if (status === 429) return 'rate_limit_error'
  return status >= 500 ? serverFault : 'invalid_request_error'
}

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

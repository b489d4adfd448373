import { ApiError } from '../errors.js'
import { parseJson } from '../util/json.js'
import { readBodyOf } from '../util/read-body.js'
import type { Call } from './call.js'
import { defaults } from './options.js'
import { parseRetryAfter } from './retry.js'

const LONGEST_QUOTE = 200

export async function readApiError(call: Call, response: Response): Promise<ApiError> {
  // The status alone makes a useful error, so a body that breaks off is ignored.
  const { bytes } = await readBodyOf(response, defaults.maxErrorBodyBytes).catch(() => ({ bytes: undefined }))
  const { status, statusText } = response
  const isRedirect = status < 400
  const fallback = isRedirect
    ? `${call.operation.id} was redirected (HTTP ${status}) to another origin, with another method or too often. Check baseUrl.`
    : `${call.operation.id} failed with HTTP ${status} ${statusText}`.trim()
  return toApiError(call, response, new TextDecoder().decode(bytes), fallback, !isRedirect)
}

/** Makes an error from a reply's body or a stream's error event. With `quote`, a plain-text body joins the message. */
export function toApiError(call: Call, response: Response, rawText: string, fallback: string, quote = true): ApiError {
  const { service, credentials } = call.client
  const text = credentials.redact(rawText, call.secrets).trim()
  const body = parseJson(text) ?? (text || undefined)
  const summary = service.readError(body)
  const { requestIdHeader = 'x-request-id' } = service.contract
  const isPlainText = quote && typeof body === 'string' && !body.startsWith('<')

  const details = {
    operationId: call.operation.id,
    idempotencyKey: call.idempotencyKey,
    status: response.status,
    code: asText(summary.code),
    message:
      asText(summary.message) ??
      credentials.redact(isPlainText ? `${fallback}: ${body.slice(0, LONGEST_QUOTE)}` : fallback, call.secrets),
    requestId: asText(summary.requestId) ?? response.headers.get(requestIdHeader) ?? undefined,
    retryAfterMs: parseRetryAfter(response.headers.get('retry-after')),
    body,
  }
  return service.specialError?.(details) ?? new ApiError(details)
}

function asText(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined
}

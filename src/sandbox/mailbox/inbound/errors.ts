import type { InboundError } from '../../../../generated/mailbox/stock/schemas.js'
import type { Refusal } from '../../core/refusal.js'

// The vendor names only the codes of two conflicts. These others are ours.
const BY_STATUS: Record<number, [code: string, advice: string]> = {
  400: ['INVALID_REQUEST', 'Correct the request.'],
  404: ['NOT_FOUND', 'Take an id from the list of items.'],
  409: ['CONFLICT', 'Read the item again, and decide anew.'],
}

/** Undefined for a failure that is the same for all operations, such as a bad key. */
export function inboundEnvelope({ status, message, details }: Refusal): InboundError | undefined {
  const [code, advice] = BY_STATUS[status] ?? []
  if (!code || !advice) return undefined
  return { error: message, code: details.code ?? code, retryable: false, suggested_action: advice, ...details.fields }
}

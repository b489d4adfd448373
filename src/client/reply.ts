import { ContractError } from '../contract/errors.js'
import { parseJson } from '../contract/json.js'
import { EVENT_STREAM, JSON_TYPE, matchMediaType, matchStatus, mediaTypeOf } from '../contract/media-type.js'
import { findMismatches, type Mismatch } from '../contract/mismatch.js'
import type { Call } from './call.js'

/** Reads a successful reply as its operation promises it, and checks it. */
export async function readReply(call: Call, response: Response): Promise<unknown> {
  const { successes } = call
  const mismatches: Mismatch[] = []

  let status = matchStatus(successes, response.status)
  if (status === undefined) {
    const declared = Object.keys(successes)
    mismatches.push({ pointer: '', expected: `status ${declared.join(' or ')}`, received: `status ${response.status}` })
    // A 204 has no body to hold to the usual reply, and the write behind it did succeed.
    status = response.status === 204 ? '' : (declared[0] ?? '')
  }

  const promised = (successes[status] ?? []).filter((each) => each !== EVENT_STREAM)
  const actual = mediaTypeOf(response.headers.get('content-type'))
  const matched = matchMediaType(promised, actual)
  const mediaType = matched ?? promised[0]
  if (mediaType && !matched)
    mismatches.push({ pointer: '', expected: promised.join(' or '), received: actual || 'no media type' })

  let data: unknown
  if (mediaType === JSON_TYPE) {
    const text = await response.text()
    data = parseJson(text)
    if (data === undefined)
      throw unreadable(call, response, 'JSON', text ? `${actual || 'text'} that is not JSON` : 'an empty body', text)
    mismatches.push(...validate(call, status, mediaType, data))
  } else if (mediaType) {
    data = await (mediaType.startsWith('text/') ? response.text() : response.blob())
  } else {
    await response.body?.cancel()
  }

  reportDrift(call, response, mismatches, data)
  return data
}

export function validate({ client, operation }: Call, status: string, mediaType: string, data: unknown): Mismatch[] {
  const validator = client.onMismatch && client.service.responses[operation.id]?.[status]?.[mediaType]
  return validator ? findMismatches(validator, data) : []
}

export function reportDrift(call: Call, { status }: Response, mismatches: Mismatch[], data: unknown): void {
  if (mismatches.length === 0) return
  const { client, operation, idempotencyKey } = call
  const { service } = client.service.contract
  client.onMismatch?.({ service, operationId: operation.id, status, mismatches }, data, idempotencyKey)
}

/** For a reply that cannot be returned at all, whatever the validation mode. */
export function unreadable(
  call: Call,
  { status }: Response,
  expected: string,
  received: string,
  data?: unknown,
): ContractError {
  const { operation, idempotencyKey } = call
  return new ContractError(`The HTTP ${status} reply to ${operation.id}`, {
    operationId: operation.id,
    idempotencyKey,
    status,
    mismatches: [{ pointer: '', expected, received }],
    data,
  })
}

import { ContractError } from '../contract/drift.js'
import { decodeUtf8, findRounded } from '../contract/exact-json.js'
import { EVENT_STREAM, JSON_TYPE, matchMediaType, mediaTypeOf } from '../contract/media-type.js'
import { findMismatches, type Mismatch } from '../contract/mismatch.js'
import { matchStatus } from '../contract/operation.js'
import { realign } from '../contract/outline.js'
import type { Bytes } from '../util/bytes.js'
import { parseJson } from '../util/json.js'
import { openBody, readBodyOf } from '../util/read-body.js'
import type { Call } from './call.js'
import { defaults } from './options.js'

/** The part of a `Call` that a raw call has too. */
export interface ReplyContext extends Pick<Call, 'client' | 'maxReplyBytes'> {
  operation: { id: string }
  idempotencyKey?: string | undefined
}

/** Reads a successful reply as its operation promises it, and checks it. */
export async function readReply(call: Call, response: Response): Promise<unknown> {
  const { successes } = call
  const mismatches: Mismatch[] = []

  let status = matchStatus(successes, response.status)
  if (status === undefined) {
    const declared = Object.keys(successes)
    mismatches.push({ pointer: '', expected: `status ${declared.join(' or ')}`, received: `status ${response.status}` })
    // An undeclared 204 has no body to read, and must not throw, since the write did succeed.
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
    const { text, losses } = decodeUtf8(await readWhole(call, response))
    data = parseJson(text)
    if (data === undefined)
      throw unreadable(call, response, 'JSON', text ? `${actual || 'text'} that is not JSON` : 'an empty body', text)
    mismatches.push(...validate(call, status, mediaType, data), ...losses, ...findRounded(text))
  } else if (mediaType?.startsWith('text/')) {
    const { text, losses } = decodeUtf8(await readWhole(call, response))
    data = text
    mismatches.push(...losses)
  } else if (mediaType) {
    data = await toBlob(await readWhole(call, response), response.headers.get('content-type') ?? '')
  } else {
    openBody(response).cancel()
  }

  reportDrift(call, response, mismatches, data)
  return data
}

export async function readWhole(call: ReplyContext, response: Response): Promise<Bytes> {
  const limit = call.maxReplyBytes ?? defaults.maxReplyBytes
  const { bytes, complete } = await readBodyOf(response, limit)
  if (!complete) throw tooLarge(call, response, 'a body', limit)
  return bytes
}

// Under jsdom, the global Blob has no text() or arrayBuffer(), but the Blob of a Response does.
function toBlob(bytes: Bytes, type: string): Blob | Promise<Blob> {
  const headers = { 'content-type': type }
  return typeof Response === 'function' ? new Response(bytes, { headers }).blob() : new Blob([bytes], { type })
}

export function tooLarge(call: ReplyContext, response: Response, what: string, limit: number): ContractError {
  return unreadable(call, response, `${what} of at most ${limit} bytes (the maxReplyBytes option)`, 'more')
}

export function validate({ client, operation }: Call, status: string, mediaType: string, data: unknown): Mismatch[] {
  const validator = client.onMismatch && client.service.responses[operation.id]?.[status]?.[mediaType]
  if (!validator) return []
  const outline = mediaType === JSON_TYPE ? operation.outlines?.[status] : undefined
  const wrong = realign(outline, data).wrongGuesses.map(({ kind, pointer, expected }): Mismatch => {
    const received = { wrapped: 'one inside another', unrecognised: 'none of those' }[kind as string] ?? 'nothing'
    return { pointer, expected, received, isWrongGuess: true }
  })
  const places = new Set(wrong.map(({ pointer }) => pointer))
  return [...wrong, ...findMismatches(validator, data).filter(({ pointer }) => !places.has(pointer))]
}

export function reportDrift(call: ReplyContext, { status }: Response, mismatches: Mismatch[], data: unknown): void {
  if (mismatches.length === 0) return
  const { client, operation, idempotencyKey } = call
  const { service } = client.service.contract
  client.onMismatch?.({ service, operationId: operation.id, status, mismatches }, data, idempotencyKey)
}

/** The error for a reply that cannot be returned at all, whatever the validation mode. */
export function unreadable(
  call: ReplyContext,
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

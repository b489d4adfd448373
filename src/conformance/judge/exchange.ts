import { JSON_TYPE } from '../../contract/media-type.js'
import { matchStatus } from '../../contract/operation.js'
import { parseJson } from '../../util/json.js'
import { alignReply, type AlignedReply } from './align-reply.js'
import { declaredResponseFor, exactResponseFor, guessedResponseForCode, specOf, type LoadedApi } from './api.js'
import type { Route } from './router.js'
import { SchemaCursor } from './schema-cursor.js'

export interface SentRequest {
  method: string
  url: string
  /** With names in lower case. */
  headers: Record<string, string>
  body?: string | ArrayBuffer | undefined
}

export interface ReceivedReply {
  status: number
  headers: Headers
  /** Undefined where a recording lacks the body. */
  bytes: Uint8Array | undefined
  /** Its reader stopped before the end of this stream, so a missing end is not the host's fault. */
  isAbandoned?: boolean | undefined
  /** The host broke the connection under this stream, and did not close it cleanly. */
  isBrokenOff?: boolean | undefined
}

/** A request, with the operation that it calls. */
export interface RoutedRequest extends Route {
  request: SentRequest
  /** The request's JSON value or form fields. Undefined if it has no body, or a malformed one. */
  requestBody?: unknown
}

/** One request and its reply, whoever sent it. */
export interface Exchange extends RoutedRequest, ReceivedReply, AlignedReply {
  /** The status is a 2xx, or a redirect that the operation declares. */
  succeeded: boolean
}

export function toExchange(api: LoadedApi, request: RoutedRequest, reply: ReceivedReply): Exchange {
  const { status, bytes } = reply
  const declared = declaredResponseFor(specOf(api, request.operation.id), status)
  return {
    ...request,
    ...reply,
    ...alignReply(api, declared, bytes && parseJson(new TextDecoder().decode(bytes))),
    succeeded: status < 300 || matchStatus(request.operation.successes, status) !== undefined,
  }
}

export function toSentRequest(url: string, { method = 'GET', headers, body }: RequestInit): SentRequest {
  return { method, url, headers: Object.fromEntries(new Headers(headers)), body: body as SentRequest['body'] }
}

/** The JSON body of a success, with what the spec says of it. */
export function replyCursor(
  api: LoadedApi,
  { operation, status, succeeded, json }: Exchange,
): SchemaCursor | undefined {
  const response = declaredResponseFor(specOf(api, operation.id), status)?.response
  const schema = response?.content?.[JSON_TYPE]?.schema
  if (!succeeded || !response || !schema || json === undefined) return undefined
  return new SchemaCursor(api.spec.document, [schema], json, response['x-evidence'])
}

/** What the account lacks, if the spec marks this refusal as one for the account's state (`x-account-state`). */
export function accountNeedOf(
  api: LoadedApi,
  { operation, status, json }: Pick<Exchange, 'operation' | 'status' | 'json'>,
): string | undefined {
  const source = specOf(api, operation.id)
  const { code } = api.service.readError(json)
  const state = (guessedResponseForCode(source, status, code) ?? exactResponseFor(source, status))?.['x-account-state']
  return !state?.codes || state.codes.some((each) => each === code) ? state?.needs : undefined
}

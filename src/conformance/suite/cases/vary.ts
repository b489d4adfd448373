import { randomUUID } from 'node:crypto'
import { encodeBody } from '../../../client/body.js'
import { JSON_TYPE, mediaTypeOf } from '../../../contract/media-type.js'
import { findMismatches } from '../../../contract/mismatch.js'
import type { Operation } from '../../../contract/operation.js'
import { readParameters } from '../../../contract/parameters.js'
import { fromPointer, isRecord, mapValues, own, toPointer, valueAt } from '../../../util/json.js'
import type { LoadedApi } from '../../judge/api.js'
import type { SentRequest } from '../../judge/exchange.js'
import { isCumulative } from '../gate/creation.js'
import { newRunName, parseRequestBody, runNameIn, withoutHeaders } from '../requests.js'
import { BROKEN_JSON, type Case, type Place } from './cases.js'

/**
 * The request with a case applied, or undefined if the case does not have its intended effect. An invalid case must
 * break the spec in its own place and nowhere else, and any other case nowhere. The request is validated as the host
 * will read it, since encoding can change a value's type.
 */
export async function vary(
  api: LoadedApi,
  operation: Operation,
  base: SentRequest,
  each: Case,
): Promise<SentRequest | undefined> {
  const request =
    each.in === 'body'
      ? await withBody(operation, base, applyCase(await bodyOf(operation, base), fromPointer(each.name), each))
      : withParameter(operation, base, each, each.make(parameterOf(operation, base, each)))
  const here = each.in === 'body' ? `body${each.name}` : toPointer([each.name])
  const violations = await violationsIn(api, operation, request)
  const isHere = (pointer: string): boolean => `${pointer}/`.startsWith(`${here}/`)
  // Leaving a field out may also break rules about other fields, such as "one of these two is required".
  const isOnlyHere = violations.some(isHere) && (each.rule === 'required' || violations.every(isHere))
  const isAsMeant = each.kind === 'invalid' ? isOnlyHere : violations.length === 0
  return isAsMeant ? request : undefined
}

/** The request with a new idempotency key and a new run name, so that the host does not take it for a repeat. */
export async function renewed(operation: Operation, request: SentRequest): Promise<SentRequest> {
  const { idempotency: key } = operation
  const name = isCumulative(operation) && runNameIn({ ...request, url: '' })
  const fresh =
    key?.in === 'header' ? withParameter(operation, request, { ...key, in: 'header' }, randomUUID()) : request
  let body = await bodyOf(operation, request)
  if (!isRecord(body) || !(name || key?.in === 'body')) return fresh
  if (key?.in === 'body' && key.name in body) body[key.name] = randomUUID()
  const newName = newRunName()
  const rename = (value: unknown): unknown => {
    if (typeof value === 'string') return name ? value.replaceAll(name, newName) : value
    return isRecord(value) && !(value instanceof Blob) ? mapValues(value, rename) : value
  }
  body = rename(body)
  return withBody(operation, fresh, body)
}

/** `undefined` removes the parameter. */
export function withParameter(operation: Operation, request: SentRequest, place: Place, value: unknown): SentRequest {
  const text = typeof value === 'string' || value === undefined ? value : JSON.stringify(value)
  if (place.in === 'header') {
    const name = place.name.toLowerCase()
    const headers = text === undefined ? withoutHeaders(request, [name]).headers : { ...request.headers, [name]: text }
    return { ...request, headers }
  }
  const url = new URL(request.url)
  if (place.in === 'path') {
    const segments = url.pathname.split('/')
    segments.splice(segmentOf(operation, place), 1, encodeURIComponent(text ?? ''))
    url.pathname = segments.join('/')
  } else if (text === undefined) url.searchParams.delete(place.name)
  else url.searchParams.set(place.name, text)
  return { ...request, url: url.href }
}

/** Counted from the end, since the server's URL may have a path of its own. */
function segmentOf({ path }: Operation, { name }: Place): number {
  const template = path.split('/')
  return template.indexOf(`{${name}}`) - template.length
}

export function parameterOf(operation: Operation, { url, headers }: SentRequest, place: Place): string | undefined {
  if (place.in === 'header') return own(headers, place.name.toLowerCase())
  const { pathname, searchParams } = new URL(url)
  if (place.in === 'query') return searchParams.get(place.name) ?? undefined
  return decodeURIComponent(pathname.split('/').at(segmentOf(operation, place)) ?? '')
}

async function bodyOf(operation: Operation, request: SentRequest): Promise<unknown> {
  return (await parseRequestBody(request, operation))?.value
}

async function withBody(operation: Operation, request: SentRequest, body: unknown): Promise<SentRequest> {
  const encoded =
    body === BROKEN_JSON
      ? { content: (typeof request.body === 'string' ? request.body : '{}').slice(0, -1), contentType: JSON_TYPE }
      : await encodeBody(operation, body)
  if (!encoded) return request
  return { ...request, headers: { ...request.headers, 'content-type': encoded.contentType }, body: encoded.content }
}

/** A copy of `present` with the case's value at the end of the path. Missing parents are added on the way. */
function applyCase(present: unknown, [key, ...rest]: string[], each: Case, pointer = ''): unknown {
  if (key === undefined) return each.make(present)
  const standIn = each.parents?.[pointer]
  let holder = typeof present === 'object' && present !== null ? present : standIn
  // A field that the request lacks may need others beside it, which the schema's own example has.
  if (isRecord(holder) && isRecord(standIn) && !(key in holder) && key in standIn) holder = { ...standIn, ...holder }
  const child = applyCase(valueAt(holder, toPointer([key])), rest, each, pointer + toPointer([key]))
  return Array.isArray(holder) ? [child, ...(holder as unknown[]).slice(1)] : { ...(holder as object), [key]: child }
}

/** Where a request breaks the spec: `/name` for a parameter, `body/pointer` in the body. */
async function violationsIn({ validators }: LoadedApi, operation: Operation, request: SentRequest): Promise<string[]> {
  const { parameters: isValid, body: byMediaType } = validators.requests[operation.id] ?? {}
  const parameters = readParameters(operation, (each) => parameterOf(operation, request, each))
  const violations = (isValid ? findMismatches(isValid, parameters) : []).map(({ pointer }) => pointer)

  const isValidBody = own(byMediaType, mediaTypeOf(request.headers['content-type']))
  if (!isValidBody) return violations
  const body = await bodyOf(operation, request)
  if (body === undefined) return [...violations, 'body']
  return [...violations, ...findMismatches(isValidBody, body).map(({ pointer }) => `body${pointer}`)]
}

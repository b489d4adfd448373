import { randomUUID } from 'node:crypto'
import { FORM, JSON_TYPE, mediaTypeOf } from '../../../contract/media-type.js'
import { findMismatches } from '../../../contract/mismatch.js'
import type { Operation } from '../../../contract/operation.js'
import { parseScalar } from '../../../contract/parameters.js'
import { fromPointer, isRecord, mapValues, own, parseJson, toPointer, valueAt } from '../../../util/json.js'
import type { LoadedApi } from '../../judge/api.js'
import type { SentRequest } from '../../judge/exchange.js'
import { accumulates } from '../gate/creation.js'
import { readableBody, withoutHeaders } from '../requests.js'
import { newRunName, runNameIn } from '../run-name.js'
import { BROKEN_JSON, type Case, type Place } from './cases.js'

/**
 * The request with a case applied. It is validated as the host will read it, since serializing can mend a wrong type
 * or spoil a right one. Nothing comes back unless it breaks the spec in the case's place alone, or not at all if the
 * case is a valid one.
 */
export async function vary(
  api: LoadedApi,
  operation: Operation,
  base: SentRequest,
  each: Case,
): Promise<SentRequest | undefined> {
  const request =
    each.in === 'body'
      ? await withBody(base, put(await bodyOf(operation, base), fromPointer(each.name), each))
      : withParameter(operation, base, each, each.make(parameterOf(operation, base, each)))
  const here = each.in === 'body' ? `body${each.name}` : toPointer([each.name])
  const faults = await faultsOf(api, operation, request)
  const isHere = (fault: string): boolean => `${fault}/`.startsWith(`${here}/`)
  // A missing field can also bring into force the rules that depend on it.
  const isOnlyHere = faults.some(isHere) && (each.rule === 'required' || faults.every(isHere))
  const isAsMeant = each.kind === 'invalid' ? isOnlyHere : faults.length === 0
  return isAsMeant ? request : undefined
}

/** A request that the host will not take for a repeat: it has a new idempotency key, and makes a thing of a new name. */
export async function renewed(operation: Operation, request: SentRequest): Promise<SentRequest> {
  const { idempotency: key } = operation
  const name = accumulates(operation) && runNameIn({ ...request, url: '' })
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
  return withBody(fresh, body)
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

function parameterOf(operation: Operation, { url, headers }: SentRequest, place: Place): string | undefined {
  if (place.in === 'header') return own(headers, place.name.toLowerCase())
  const { pathname, searchParams } = new URL(url)
  if (place.in === 'query') return searchParams.get(place.name) ?? undefined
  return decodeURIComponent(pathname.split('/').at(segmentOf(operation, place)) ?? '')
}

/** A body's JSON value, or its form's fields with their types. */
async function bodyOf({ body: declared }: Operation, request: SentRequest): Promise<unknown> {
  const body = await readableBody(request)
  if (body === undefined) return undefined
  if (typeof body === 'string' && mediaTypeOf(request.headers['content-type']) !== FORM) return parseJson(body)
  const fields = Object.fromEntries<unknown>(typeof body === 'string' ? new URLSearchParams(body) : body)
  return mapValues(fields, (value, name) =>
    typeof value === 'string' ? parseScalar(value, own(declared?.fieldTypes, name)) : value,
  )
}

async function withBody(request: SentRequest, body: unknown): Promise<SentRequest> {
  const mediaType = mediaTypeOf(request.headers['content-type'] ?? JSON_TYPE)
  if (mediaType === JSON_TYPE) {
    const text =
      body === BROKEN_JSON
        ? (typeof request.body === 'string' ? request.body : '{}').slice(0, -1)
        : JSON.stringify(body)
    return { ...request, headers: { 'content-type': JSON_TYPE, ...request.headers }, body: text }
  }
  const form = mediaType === FORM ? new URLSearchParams() : new FormData()
  for (const [name, value] of Object.entries(body as object)) {
    if (value instanceof Blob && form instanceof FormData) form.append(name, value)
    else if (value !== undefined) form.append(name, typeof value === 'string' ? value : JSON.stringify(value))
  }
  if (form instanceof URLSearchParams) return { ...request, body: form.toString() }
  const encoded = new Response(form)
  const headers = { ...request.headers, ...Object.fromEntries(encoded.headers) }
  return { ...request, headers, body: await encoded.arrayBuffer() }
}

function put(present: unknown, [key, ...rest]: string[], each: Case, pointer = ''): unknown {
  if (key === undefined) return each.make(present)
  const standIn = each.parents?.[pointer]
  let holder = typeof present === 'object' && present !== null ? present : standIn
  // A field that the request lacks may need others beside it, which the schema's own example has.
  if (isRecord(holder) && isRecord(standIn) && !(key in holder) && key in standIn) holder = { ...standIn, ...holder }
  const child = put(valueAt(holder, toPointer([key])), rest, each, pointer + toPointer([key]))
  return Array.isArray(holder) ? [child, ...(holder as unknown[]).slice(1)] : { ...(holder as object), [key]: child }
}

/** Where a request breaks the spec: `/name` for a parameter, `body/pointer` in the body. */
async function faultsOf({ validators }: LoadedApi, operation: Operation, request: SentRequest): Promise<string[]> {
  const { parameters: isValid, body: byMediaType } = validators.requests[operation.id] ?? {}
  const parameters = operation.parameters.flatMap((each) => {
    const text = parameterOf(operation, request, each)
    return text === undefined ? [] : [[each.name, parseScalar(text, each.type)] as const]
  })
  const faults = (isValid ? findMismatches(isValid, Object.fromEntries(parameters)) : []).map(({ pointer }) => pointer)

  const isValidBody = own(byMediaType, mediaTypeOf(request.headers['content-type']))
  if (!isValidBody) return faults
  const body = await bodyOf(operation, request)
  if (body === undefined) return [...faults, 'body']
  return [...faults, ...findMismatches(isValidBody, body).map(({ pointer }) => `body${pointer}`)]
}

import { isArrayBuffer } from '../contract/bytes.js'
import { UsageError } from '../contract/errors.js'
import { isRecord } from '../contract/json.js'
import { FORM, JSON_TYPE, MULTIPART } from '../contract/media-type.js'
import type { Operation } from '../contract/operation.js'

export interface EncodedBody {
  content: string | ArrayBuffer
  contentType: string
}

/** Encodes a body once, so that every attempt sends the same bytes, a multipart boundary included. */
export function encodeBody(operation: Operation, body: unknown): EncodedBody | Promise<EncodedBody> | undefined {
  const { id: operationId } = operation
  if (body === undefined) {
    if (operation.body?.required) throw new UsageError(`${operationId} needs a body.`, { operationId })
    return undefined
  }
  const mediaType = operation.body?.mediaTypes[0]
  if (mediaType === FORM) return { content: toForm(operation, body).toString(), contentType: FORM }
  if (mediaType === MULTIPART) return freeze(toMultipart(operation, body))
  return { content: toJson(body, operationId), contentType: JSON_TYPE }
}

export function toJson(body: unknown, operationId: string): string {
  try {
    const text = JSON.stringify(body)
    // JSON writes NaN as null, which some fields read as "clear this". The slower look is needed only then.
    return text.includes('null') ? JSON.stringify(body, refuseNonFinite) : text
  } catch (cause) {
    throw new UsageError(`The body of ${operationId} cannot be sent as JSON: ${(cause as Error).message}`, {
      operationId,
    })
  }
}

function refuseNonFinite(key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key || 'it'} is ${value}.`)
  return value
}

export function toForm({ id }: Operation, body: unknown): URLSearchParams {
  return new URLSearchParams(fieldsOf(body, id).map(([name, value]): [string, string] => [name, toText(value, id)]))
}

export function toMultipart({ id: operationId, body: declared }: Operation, body: unknown): FormData {
  const form = new FormData()
  for (const [name, value] of fieldsOf(body, operationId)) {
    const file = declared?.files?.[name]
    if (!file) {
      form.append(name, toText(value, operationId))
    } else if (value instanceof Blob || isArrayBuffer(value) || ArrayBuffer.isView(value)) {
      const type = (value instanceof Blob && value.type) || file.mediaType
      form.append(name, new Blob([value as Blob], { type }), (value as Partial<File>).name || name)
    } else {
      throw new UsageError(`${name} must be a Blob, a File or bytes, not a ${typeof value}.`, { operationId })
    }
  }
  return form
}

async function freeze(form: FormData): Promise<EncodedBody> {
  const encoded = new Response(form)
  return { contentType: encoded.headers.get('content-type') ?? MULTIPART, content: await encoded.arrayBuffer() }
}

// A form has no way to say "absent" but to leave the field out.
function fieldsOf(body: unknown, operationId: string): [string, unknown][] {
  if (!isRecord(body) || Symbol.iterator in body) {
    throw new UsageError(`The body of ${operationId} must be a plain object of fields.`, { operationId })
  }
  return Object.entries(body).filter(([, value]) => value !== undefined && value !== null)
}

function toText(value: unknown, operationId: string): string {
  return typeof value === 'string' ? value : toJson(value, operationId)
}

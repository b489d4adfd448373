import { toJson } from '../contract/exact-json.js'
import { FORM, JSON_TYPE, MULTIPART } from '../contract/media-type.js'
import type { Operation } from '../contract/operation.js'
import { UsageError } from '../errors.js'
import { isPlainObject, kindOf } from '../util/runtime.js'
import { encodeMultipart, isUpload, type Part } from './multipart.js'
import { checkScalar } from './url.js'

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
  if (mediaType === FORM) {
    const fields = fieldsOf(body, operationId).map(([name, value]): [string, string] => [
      name,
      toText(name, value, operationId),
    ])
    return { content: new URLSearchParams(fields).toString(), contentType: FORM }
  }
  if (mediaType !== MULTIPART) return { content: bodyToJson(body, operationId), contentType: JSON_TYPE }

  const encoded = encodeMultipart(
    fieldsOf(body, operationId).map((field) => toPart(operation, ...field)),
    operationId,
  )
  // A call that is aborted first never awaits it.
  encoded.catch(() => {})
  return encoded
}

export function bodyToJson(body: unknown, operationId: string): string {
  return toJson(body, `The body of ${operationId}`, operationId)
}

function toPart({ id: operationId, body }: Operation, name: string, value: unknown): Part {
  const file = body?.files?.[name]
  if (!file) return { name, value: toText(name, value, operationId) }
  if (isUpload(value)) return { name, value, mediaType: file.mediaType }
  throw new UsageError(`${name} must be a Blob, a File or bytes, not of the type ${kindOf(value)}.`, { operationId })
}

// A form has no way to say "absent" but to leave the field out.
function fieldsOf(body: unknown, operationId: string): [string, unknown][] {
  if (!isPlainObject(body) || Symbol.iterator in body) {
    throw new UsageError(`The body of ${operationId} must be a plain object of fields.`, { operationId })
  }
  return Object.entries(body).filter(([, value]) => value !== undefined && value !== null)
}

function toText(name: string, value: unknown, operationId: string): string {
  if (typeof value === 'string') return checkScalar(name, value, operationId)
  const json = toJson(value, `The field ${name}`, operationId)
  // A Date or a URL is text, and travels without JSON's quotes.
  return json.startsWith('"') ? (JSON.parse(json) as string) : json
}

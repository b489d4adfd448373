import type { Bytes } from '../../contract/bytes.js'
import { isRecord, own } from '../../contract/json.js'
import { JSON_TYPE, mediaTypeOf } from '../../contract/media-type.js'
import { describeMismatch, findMismatches } from '../../contract/mismatch.js'
import type { RequestBody } from '../../contract/operation.js'
import type { RequestValidators } from '../../contract/validator.js'
import { readFormFields } from '../../node/form-fields.js'
import { MAX_PARTS, parseMultipart } from '../../node/multipart.js'
import type { Exchange } from './exchange.js'
import { Problem } from './refusal.js'

export const MAX_BODY_BYTES = 1024 * 1024
const MAX_FILE_BYTES = 20 * 1024 * 1024
const MAX_DEPTH = 64
// Only a body above the usual limit can hold so many. Parsed, a value takes up to 30 times the bytes that it took to send.
const MAX_VALUES = 1_000_000
const MISMATCHES_SHOWN = 5

export interface ParsedBody {
  body?: unknown
  rawBody?: string
}

/** Reads a request's body within its limit, parses it, validates it and fills in defaults. */
export async function readBody(
  declared: RequestBody,
  validators: RequestValidators | undefined,
  exchange: Exchange,
  limit = limitOf(declared),
): Promise<ParsedBody> {
  const bytes = await readWithin(exchange, limit)
  if (bytes.length === 0) {
    if (declared.required) throw new Problem('invalid', 'The request needs a body.')
    return {}
  }
  const contentType = exchange.header('content-type') ?? ''
  const mediaType = mediaTypeOf(contentType)
  if (!declared.mediaTypes.includes(mediaType)) {
    throw new Problem('invalid', `The Content-Type must be ${declared.mediaTypes.join(' or ')}.`)
  }

  const parsed =
    mediaType === JSON_TYPE ? parseJsonBody(bytes) : { body: await parseForm(declared, bytes, contentType) }
  const validator = validators?.body?.[mediaType]
  const mismatches = validator ? findMismatches(validator, parsed.body).slice(0, MISMATCHES_SHOWN) : []
  if (mismatches.length > 0)
    throw new Problem('invalid', `The body is not valid: ${mismatches.map(describeMismatch).join('; ')}.`)
  if (!declared.defaults || !isRecord(parsed.body)) return parsed
  return { ...parsed, body: { ...structuredClone(declared.defaults), ...parsed.body } }
}

export async function readWithin(exchange: Exchange, limit: number): Promise<Bytes> {
  const bytes = await exchange.readBody(limit).catch(() => {
    throw new Problem('invalid', 'The body broke off.')
  })
  if (!bytes) throw new Problem('too-large', `The body is larger than ${limit} bytes.`)
  return bytes
}

function limitOf({ maxBytes, files = {} }: RequestBody): number {
  return maxBytes ?? Object.values(files).reduce((sum, file) => sum + (file.maxBytes ?? MAX_FILE_BYTES), MAX_BODY_BYTES)
}

export function parseJsonBody(bytes: Bytes): ParsedBody {
  requireModestShape(bytes)
  try {
    const rawBody = new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    return { rawBody, body: JSON.parse(rawBody) }
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw new Problem('invalid', 'The body is not valid JSON in UTF-8.')
  }
}

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = new TextEncoder().encode('"\\,[]{}')

/** Looks at the bytes, since parsing such a body is what would exhaust the memory. */
function requireModestShape(json: Bytes): void {
  let [depth, values, inText] = [0, 0, false]
  for (let at = 0; at < json.length; at++) {
    const byte = json[at]
    if (byte === QUOTE) inText = !inText
    else if (inText) at += byte === BACKSLASH ? 1 : 0
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--
    else if (byte === COMMA || byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (byte !== COMMA && ++depth > MAX_DEPTH)
        throw new Problem('invalid', `The body nests deeper than ${MAX_DEPTH} levels.`)
      if (++values > MAX_VALUES) throw new Problem('too-large', `The body holds more than ${MAX_VALUES} values.`)
    }
  }
}

async function parseForm({ files, fieldTypes }: RequestBody, bytes: Bytes, contentType: string): Promise<object> {
  const form =
    mediaTypeOf(contentType) === 'multipart/form-data'
      ? await parseMultipart(bytes, contentType, (name) => own(files, name) !== undefined)
      : [...new URLSearchParams(new TextDecoder().decode(bytes))]
  if (form === 'malformed') throw new Problem('invalid', 'The body is not valid multipart/form-data.')
  if (form === 'too many parts') throw new Problem('too-large', `The body has more than ${MAX_PARTS} parts.`)

  for (const [name, value] of form) {
    const file = own(files, name)
    const maxBytes = file?.maxBytes ?? MAX_FILE_BYTES
    if (typeof value === 'string') {
      if (file) throw new Problem('invalid', `The field ${name} must be a file.`, { subject: name })
      if (own(fieldTypes, name) === 'object') requireModestShape(new TextEncoder().encode(value))
    } else if (value.size > maxBytes) {
      throw new Problem('too-large', `The file ${name} is larger than ${maxBytes} bytes.`, { subject: name })
    }
  }
  return readFormFields(form, fieldTypes)
}

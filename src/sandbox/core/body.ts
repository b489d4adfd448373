import { mediaTypeOf } from '../../contract/media-type.js'
import { describeMismatch, findMismatches } from '../../contract/mismatch.js'
import type { RequestBody } from '../../contract/operation.js'
import type { RequestValidators } from '../../contract/validator.js'
import { parseBody } from '../../node/parse-body.js'
import type { Bytes } from '../../util/bytes.js'
import { isRecord, own } from '../../util/json.js'
import type { Exchange } from './exchange.js'
import { Problem } from './refusal.js'

export const MAX_BODY_BYTES = 1024 * 1024
const MAX_FILE_BYTES = 20 * 1024 * 1024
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

  const parsed = await parseOrRefuse(bytes, contentType, declared)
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

export async function parseOrRefuse(bytes: Bytes, contentType: string, declared?: RequestBody): Promise<ParsedBody> {
  const parsed = await parseBody(bytes, contentType, declared)
  if ('error' in parsed) throw new Problem(parsed.error === 'too-large' ? 'too-large' : 'invalid', parsed.message)
  for (const [name, value] of parsed.fields ?? []) {
    const file = own(declared?.files, name)
    const maxBytes = file?.maxBytes ?? MAX_FILE_BYTES
    if (typeof value === 'string') {
      if (file) throw new Problem('invalid', `The field ${name} must be a file.`, { subject: name })
    } else if (value.size > maxBytes) {
      throw new Problem('too-large', `The file ${name} is larger than ${maxBytes} bytes.`, { subject: name })
    }
  }
  return { body: parsed.value, rawBody: parsed.text }
}

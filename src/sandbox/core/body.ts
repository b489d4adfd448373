import { mediaTypeOf } from '../../contract/media-type.js'
import { describeMismatch, findMismatches } from '../../contract/mismatch.js'
import type { RequestBody } from '../../contract/operation.js'
import type { RequestValidators } from '../../contract/validator.js'
import { parseBody, type ParsedBody, type UnparsedBody } from '../../node/parse-body.js'
import type { Bytes } from '../../util/bytes.js'
import { isRecord, own } from '../../util/json.js'
import { readBodyOf } from '../../util/read-body.js'
import { Problem } from './refusal.js'

export const MAX_BODY_BYTES = 1024 * 1024
const MAX_FILE_BYTES = 20 * 1024 * 1024
const MISMATCHES_SHOWN = 5

/** A request's body, read and parsed once for both the handler and the log. */
export interface ReceivedBody {
  bytes: Bytes
  mediaType: string
  parsed: ParsedBody | UnparsedBody
}

/** Throws a `Problem` if the body is too large or breaks off. */
export async function receiveBody(
  request: Request,
  declared: RequestBody | undefined,
  limit = limitOf(declared),
): Promise<ReceivedBody> {
  const bytes = await readBytes(request, limit)
  const contentType = request.headers.get('content-type') ?? ''
  return { bytes, mediaType: mediaTypeOf(contentType), parsed: await parseBody(bytes, contentType, declared) }
}

function limitOf({ maxBytes, files = {} }: Partial<RequestBody> = {}): number {
  return maxBytes ?? Object.values(files).reduce((sum, file) => sum + (file.maxBytes ?? MAX_FILE_BYTES), MAX_BODY_BYTES)
}

export async function readBytes(request: Request, limit = MAX_BODY_BYTES): Promise<Bytes> {
  const bytes = await readUpTo(request, limit).catch(() => {
    throw new Problem('invalid', 'The body broke off.')
  })
  if (!bytes || bytes.length > limit) throw new Problem('too-large', `The body is larger than ${limit} bytes.`)
  return bytes
}

/** Returns undefined as soon as the body is known to be above the limit. */
async function readUpTo(request: Request, limit: number): Promise<Bytes | undefined> {
  const announced = request.headers.get('content-length')
  if (announced) return Number(announced) > limit ? undefined : new Uint8Array(await request.arrayBuffer())
  // Cancelling the body would close the socket before the refusal is sent.
  const body = request.body?.values({ preventCancel: true })
  const { bytes, complete } = await readBodyOf({ body }, limit)
  return complete ? bytes : undefined
}

/** Validates a body against the spec, and fills in the spec's defaults. */
export function validateBody(
  { bytes, mediaType, parsed }: ReceivedBody,
  declared: RequestBody,
  validators: RequestValidators | undefined,
): { body?: unknown; rawBody?: string } {
  if (bytes.length === 0) {
    if (declared.required) throw new Problem('invalid', 'The request needs a body.')
    return {}
  }
  if (!declared.mediaTypes.includes(mediaType)) {
    throw new Problem('invalid', `The Content-Type must be ${declared.mediaTypes.join(' or ')}.`)
  }

  const { value, text, fields = [] } = requireParsed(parsed)
  for (const [name, field] of fields) {
    const file = own(declared.files, name)
    const maxBytes = file?.maxBytes ?? MAX_FILE_BYTES
    if (typeof field === 'string') {
      if (file) throw new Problem('invalid', `The field ${name} must be a file.`, { subject: name })
    } else if (field.size > maxBytes) {
      throw new Problem('too-large', `The file ${name} is larger than ${maxBytes} bytes.`, { subject: name })
    }
  }

  const validator = validators?.body?.[mediaType]
  const mismatches = validator ? findMismatches(validator, value).slice(0, MISMATCHES_SHOWN) : []
  if (mismatches.length > 0)
    throw new Problem('invalid', `The body is not valid: ${mismatches.map(describeMismatch).join('; ')}.`)
  const body = declared.defaults && isRecord(value) ? { ...structuredClone(declared.defaults), ...value } : value
  return { body, rawBody: text }
}

export function requireParsed(parsed: ParsedBody | UnparsedBody): ParsedBody {
  if ('error' in parsed) throw new Problem(parsed.error === 'too-large' ? 'too-large' : 'invalid', parsed.message)
  return parsed
}

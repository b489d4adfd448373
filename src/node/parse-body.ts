// Node's own File, because the global one of jsdom cannot be read.
import { File } from 'node:buffer'
import { FORM, JSON_TYPE, mediaTypeOf, MULTIPART } from '../contract/media-type.js'
import type { RequestBody } from '../contract/operation.js'
import { parseScalar } from '../contract/parameters.js'
import type { Bytes } from '../util/bytes.js'
import { own, parseJson } from '../util/json.js'

// A limit on bytes is not enough: parsed JSON can take 30 times its size in memory, and an empty form part even more.
const MAX_VALUES = 1_000_000
const MAX_PARTS = 1000
const MAX_DEPTH = 64

/** It names the global type, so that the package's declarations compile without @types/node. */
export type FormField = [name: string, value: string | globalThis.File]

export interface ParsedBody {
  /** The JSON value, or a form's fields as an object with the types that the operation declares. */
  value: unknown
  /** For JSON, the text as it was sent. */
  text?: string
  /** For a form, the fields as they were sent. */
  fields?: FormField[]
}

export interface UnparsedBody {
  error: 'malformed' | 'too-deep' | 'too-large'
  /** A whole sentence. It never quotes the body, which may hold a password. */
  message: string
}

/** Parses a request's body by its Content-Type: JSON, a URL-encoded form or a multipart form. */
export async function parseBody(
  bytes: Uint8Array,
  contentType: string | undefined,
  declared?: Pick<RequestBody, 'files' | 'fieldTypes'>,
): Promise<ParsedBody | UnparsedBody> {
  switch (mediaTypeOf(contentType)) {
    case JSON_TYPE:
      return parseJsonBody(bytes)
    case FORM:
      return toTypedForm([...new URLSearchParams(new TextDecoder().decode(bytes))], declared?.fieldTypes)
    case MULTIPART: {
      const fields = await parseMultipart(bytes, contentType ?? '', declared?.files)
      return 'error' in fields ? fields : toTypedForm(fields, declared?.fieldTypes)
    }
    default:
      return { error: 'malformed', message: 'The body is neither JSON nor a form.' }
  }
}

function parseJsonBody(bytes: Uint8Array): ParsedBody | UnparsedBody {
  const excess = checkJsonLimits(bytes)
  if (excess) return excess
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    return { text, value: JSON.parse(text) }
  } catch {
    return { error: 'malformed', message: 'The body is not valid JSON in UTF-8.' }
  }
}

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}')

/** Counts levels and values in the bytes, because parsing is the step that would exhaust the memory. */
function checkJsonLimits(json: Uint8Array): UnparsedBody | undefined {
  let [depth, values, inString] = [0, 0, false]
  for (let at = 0; at < json.length; at++) {
    const byte = json[at]
    if (byte === QUOTE) inString = !inString
    else if (inString) at += byte === BACKSLASH ? 1 : 0
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--
    else if (byte === COMMA || byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (byte !== COMMA && ++depth > MAX_DEPTH)
        return { error: 'too-deep', message: `The body nests deeper than ${MAX_DEPTH} levels.` }
      if (++values > MAX_VALUES)
        return { error: 'too-large', message: `The body holds more than ${MAX_VALUES} values.` }
    }
  }
  return undefined
}

/** `Response.formData()` would refuse valid forms that no browser writes, such as .NET's with its unquoted names. */
async function parseMultipart(
  bytes: Uint8Array,
  contentType: string,
  files: RequestBody['files'],
): Promise<FormField[] | UnparsedBody> {
  const { Busboy } = await import('@fastify/busboy')
  const fields: FormField[] = []
  return new Promise((resolve) => {
    const refuse = (): void => resolve({ error: 'malformed', message: 'The body is not valid multipart/form-data.' })
    try {
      Busboy({
        headers: { 'content-type': contentType },
        limits: { parts: MAX_PARTS, fieldSize: Infinity },
        // RFC 7578 lets a file go without a file name.
        isPartAFile: (name = '', type, fileName) =>
          fileName !== undefined || (own(files, name) !== undefined && type !== 'text/plain'),
      })
        .on('field', (name, text) => void fields.push([name, text]))
        .on('file', (name, stream, fileName = '', _encoding, type) => {
          const chunks: Bytes[] = []
          stream
            .on('data', (chunk: Bytes) => chunks.push(chunk))
            .on('end', () => fields.push([name, new File(chunks, fileName, { type })]))
            .on('error', refuse)
        })
        .on('partsLimit', () => resolve({ error: 'too-large', message: `The body has more than ${MAX_PARTS} parts.` }))
        .on('error', refuse)
        .on('finish', () => resolve(fields))
        .end(bytes)
    } catch {
      // Busboy throws when the Content-Type has no boundary.
      refuse()
    }
  })
}

/** Gives a form's fields their declared types. Text that does not fit stays text, to fail validation. */
export function toTypedForm(fields: FormField[], fieldTypes: RequestBody['fieldTypes']): ParsedBody | UnparsedBody {
  const entries: [string, unknown][] = []
  const membersByObject = new Map<string, [string, string][]>()
  for (const [name, value] of fields) {
    const type = own(fieldTypes, name)
    // An object comes as JSON, or as one field for each of its members, named like `metadata[order]`.
    const [, object = '', member = ''] = /^(\w+)\[(.+)\]$/.exec(name) ?? []
    if (typeof value !== 'string') {
      entries.push([name, value])
    } else if (own(fieldTypes, object) === 'object') {
      const members = membersByObject.get(object) ?? []
      members.push([member, value])
      membersByObject.set(object, members)
    } else if (type === 'object') {
      const excess = checkJsonLimits(Buffer.from(value))
      if (excess) return excess
      entries.push([name, parseJson(value) ?? value])
    } else {
      entries.push([name, parseScalar(value, type)])
    }
  }
  for (const [object, members] of membersByObject) entries.push([object, Object.fromEntries(members)])
  return { fields, value: Object.fromEntries(entries) }
}

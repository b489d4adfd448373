import { own, parseJson } from '../../contract/json.js'
import { FORM, JSON_TYPE, mediaTypeOf, MULTIPART } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import { readFormFields } from '../../node/form-fields.js'
import { parseMultipart } from '../../node/multipart.js'
import type { RequestContent } from '../judge/request.js'
import type { RecordedRequest } from './recording.js'

/** Parses a recorded request's body as its host would. */
export async function readContent(
  { body: declared }: Operation,
  { body, headers }: RecordedRequest,
): Promise<RequestContent> {
  const toContent = (fields: Iterable<[string, unknown]>): RequestContent => ({
    value: readFormFields(fields, declared?.fieldTypes),
  })
  if (typeof body === 'string') return 'unknown'
  if (body instanceof FormData) return toContent(body)
  if (body.length === 0) return 'absent'

  const contentType = headers['content-type'] ?? ''
  switch (mediaTypeOf(contentType)) {
    case JSON_TYPE: {
      const value = parseJson(new TextDecoder().decode(body))
      return value === undefined ? 'malformed' : { value }
    }
    case FORM:
      return toContent(new URLSearchParams(new TextDecoder().decode(body)))
    case MULTIPART: {
      const fields = await parseMultipart(
        Buffer.from(body),
        contentType,
        (name) => own(declared?.files, name) !== undefined,
      )
      // A recorder may have mangled an upload, by keeping it as text.
      return typeof fields === 'string' ? 'unknown' : toContent(fields)
    }
    default:
      return 'malformed'
  }
}

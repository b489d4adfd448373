import { own, parseJson } from '../../contract/json.js'
import { FORM, JSON_TYPE, mediaTypeOf, MULTIPART } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import { fromText } from '../../contract/scalars.js'
import type { RequestContent } from '../judge/request.js'
import type { RecordedRequest } from './recording.js'

/** Parses a recorded request's body as its host would. */
export async function readContent(operation: Operation, { body, headers }: RecordedRequest): Promise<RequestContent> {
  const toContent = (fields: Iterable<[string, unknown]>): RequestContent => ({
    value: Object.fromEntries(
      [...fields].map(([name, value]) => [
        name,
        typeof value === 'string' ? fromText(value, own(operation.body?.fieldTypes, name)) : value,
      ]),
    ),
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
    case MULTIPART:
      // A recorder may have mangled an upload, by keeping it as text.
      return new Response(body, { headers: { 'content-type': contentType } }).formData().then(toContent, () => 'unknown')
    default:
      return 'malformed'
  }
}

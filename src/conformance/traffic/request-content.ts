import { mediaTypeOf, MULTIPART } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import { type FormField, parseBody, toTypedForm } from '../../node/parse-body.js'
import type { RequestContent } from '../judge/request.js'
import type { RecordedRequest } from './recording.js'

/** Parses a recorded request's body as its host would. */
export async function readContent(
  { body: declared }: Operation,
  { body, headers }: RecordedRequest,
): Promise<RequestContent> {
  if (typeof body === 'string') return 'unknown'
  if (!(body instanceof FormData) && body.length === 0) return 'absent'
  const contentType = headers['content-type']
  const parsed =
    body instanceof FormData
      ? toTypedForm([...body] as FormField[], declared?.fieldTypes)
      : await parseBody(body, contentType, declared)
  if (!('error' in parsed)) return parsed
  // A recorder may have mangled an upload, by keeping it as text.
  return parsed.error === 'malformed' && mediaTypeOf(contentType) !== MULTIPART ? 'malformed' : 'unknown'
}

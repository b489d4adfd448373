import { JSON_TYPE, matchMediaType, mediaTypeOf } from '../../contract/media-type.js'
import { findMismatches } from '../../contract/mismatch.js'
import { matchStatus } from '../../contract/operation.js'
import { parseScalar } from '../../contract/parameters.js'
import type { ResponseObject, Schema } from '../../spec/openapi.js'
import { resolve, type SpecOperation } from '../../spec/operations.js'
import { flattenSchema } from '../../spec/schemas.js'
import { judgeValue } from './body.js'
import type { Exchange } from './exchange.js'
import type { Judgement } from './judgement.js'
import type { Lesson } from './lessons.js'
import { Position } from './position.js'
import { judgeStream } from './stream.js'
import type { Subject } from './subject.js'

/** A declared response, with the key under which its validators are filed. */
interface Expectation {
  operation: SpecOperation
  status: string
  response: ResponseObject
}

/** Holds one reply to the spec: its status, headers, media type, and its body or each of its events. */
export function judgeReply(judgement: Judgement, subject: Subject, operation: SpecOperation, reply: Exchange): void {
  const { status } = reply
  const expectation = requestedReplyIn(subject, operation, reply) ?? expectationFor(operation, status)
  if (!matchStatus(operation.responses, status)) {
    // Where we had to guess a status, another of its class only shows that the guess was wrong. A 5xx is never that.
    const evidence = status < 500 && expectation ? expectation.response['x-evidence'] : 'documented'
    const expected = `status ${Object.keys(operation.responses).join(', ')}`
    const lessons: Lesson[] = expectation
      ? [{ kind: 'add-status', node: operation, name: String(status), like: expectation.response }]
      : []
    judgement.add({ check: 'status_code_conformance', evidence, expected, received: `status ${status}` }, ...lessons)
    // A body under a status that is simply wrong would only add noise.
    if (evidence !== 'inferred' || status === 204) return
  }
  if (!expectation) return
  judgeHeaders(judgement, subject, expectation, reply.headers)
  judgeContent(judgement, subject, expectation, reply)
}

/** The reply that a field such as `dry_run` asks for may share a status. Its shape tells, as recordings lack uploads. */
function requestedReplyIn({ validators }: Subject, operation: SpecOperation, reply: Exchange): Expectation | undefined {
  const status = reply.operation.requestedReply?.status ?? ''
  const response = operation.responses[status]
  if (!response || !matchStatus({ [status]: response }, reply.status)) return undefined
  const fits = (key: string | number): boolean | undefined =>
    validators.responses[operation.id]?.[key]?.[JSON_TYPE]?.(reply.json)
  return fits(status) && !fits(reply.status) ? { operation, status, response } : undefined
}

/** The response declared for a status or, failing that, the nearest: the first of its class, an inferred one if any. */
export function expectationFor(operation: SpecOperation, status: number): Expectation | undefined {
  const siblings = Object.keys(operation.responses).filter((each) => each.startsWith(String(status).charAt(0)))
  const key =
    matchStatus(operation.responses, status) ??
    siblings.find((each) => operation.responses[each]?.['x-evidence'] === 'inferred') ??
    siblings[0]
  const response = key && operation.responses[key]
  return response ? { operation, status: key, response } : undefined
}

function judgeHeaders(
  judgement: Judgement,
  { spec, validators }: Subject,
  { operation, status, response }: Expectation,
  actual: Headers,
): void {
  const declared = new Map(
    Object.entries(response.headers ?? {}).map(([name, header]) => [name, resolve(spec.document, header)]),
  )
  const values: Record<string, unknown> = {}
  for (const [name, { schema }] of declared) {
    const text = actual.get(name)
    if (text !== null) values[name] = parseScalar(text, flattenSchema(spec.document, schema).type)
  }
  const validator = validators.headers[operation.id]?.[status]
  for (const { pointer, expected, received } of validator ? findMismatches(validator, values) : []) {
    const name = pointer.slice(1)
    judgement.add({
      check: 'response_headers_conformance',
      evidence: declared.get(name)?.['x-evidence'] ?? response['x-evidence'],
      expected: `${expected} in the ${name} header`,
      received,
    })
  }
}

function judgeContent(
  judgement: Judgement,
  { spec, validators }: Subject,
  { operation, status, response }: Expectation,
  { headers, bytes, json, isAbandoned, isBrokenOff }: Exchange,
): void {
  const { content = {}, 'x-evidence': evidence } = response
  const declared = Object.keys(content)
  const actual = mediaTypeOf(headers.get('content-type'))
  const isEmpty = !bytes?.length
  const add = (check: string, expected: string, received: string, ...lessons: Lesson[]): void =>
    judgement.add({ check, evidence, expected, received }, ...lessons)

  // Servers put a line of HTML in a redirect, for browsers.
  if (declared.length === 0 && (isEmpty || status.startsWith('3'))) return
  const mediaType = matchMediaType(declared, actual)
  const media = mediaType && content[mediaType]
  if (!media) {
    const expected = declared.join(' or ') || 'no body'
    if (!/^[\w.+-]+\/[\w.+-]+$/.test(actual)) return add('content_type_conformance', expected, 'no media type')
    const value = actual === JSON_TYPE ? json : ''
    return add('content_type_conformance', expected, actual, {
      kind: 'add-media-type',
      node: response,
      name: actual,
      value,
    })
  }
  if (!bytes) return

  const validator = validators.responses[operation.id]?.[status]?.[mediaType]
  const judge = (schema: Schema, value: unknown, pointer = ''): void =>
    judgeValue(judgement, new Position(spec.document, [schema], value, evidence, { pointer }), validator)
  const { 'x-stream': stream, schema = {} } = media
  if (stream) {
    const text = new TextDecoder().decode(bytes)
    judgeStream(judgement, { text, isAbandoned, isBrokenOff }, stream, evidence, (event, pointer) =>
      judge(stream.event, event, pointer),
    )
  } else if (mediaType.startsWith('text/')) {
    judge(schema, new TextDecoder().decode(bytes))
  } else if (isEmpty || (mediaType === JSON_TYPE && json === undefined)) {
    add('response_schema_conformance', mediaType, isEmpty ? 'an empty body' : 'other text')
  } else if (mediaType === JSON_TYPE) {
    judge(schema, json)
  }
}

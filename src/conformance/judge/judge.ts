import { parseJson } from '../../contract/json.js'
import { JSON_TYPE, matchMediaType, matchStatus, mediaTypeOf } from '../../contract/media-type.js'
import { findMismatches } from '../../contract/mismatch.js'
import { fromText } from '../../contract/scalars.js'
import type { ResponseObject, Schema } from '../../spec/openapi.js'
import { resolve, type SpecOperation } from '../../spec/operations.js'
import { flattenSchema } from '../../spec/schemas.js'
import type { Observation, ReceivedReply } from '../exchange.js'
import { preview } from '../secrets.js'
import type { Subject } from '../subject.js'
import { judgeValue, type Remark, severityOf } from './body.js'
import { Position } from './position.js'
import { judgeStream } from './stream.js'

type Contract = Pick<Subject, 'spec' | 'validators'>

/** A declared response, with the key under which its validators are filed. */
interface Expectation {
  operation: SpecOperation
  status: string
  response: ResponseObject
}

/** Holds one reply to the spec: its status, headers, media type, and its body or each of its events. */
export function judgeReply(contract: Contract, operation: SpecOperation, reply: ReceivedReply): Observation[] {
  const declared = matchStatus(operation.responses, reply.status)
  const expectation = expectationFor(operation, reply.status)
  let remarks: Remark[] = declared ? [] : [undeclaredStatus(operation, reply.status, expectation)]
  // A body under a status that is simply wrong would only add noise.
  if (expectation && (declared || (remarks[0]?.severity === 'drift' && reply.status !== 204))) {
    // Not push(...), whose arguments a long reply's remarks would overflow.
    remarks = remarks.concat(
      judgeHeaders(contract, expectation, reply.headers),
      judgeContent(contract, expectation, reply),
    )
  }
  return remarks.map((remark) => ({ ...remark, operationId: operation.id, status: reply.status }))
}

export function judgeWebhook({ spec, validators }: Contract, type: string, payload: unknown): Observation[] {
  const body = spec.webhooks.get(type)?.body
  const schema = body?.content[JSON_TYPE]?.schema
  const remarks: Remark[] =
    body && schema
      ? judgeValue(new Position(spec.document, [schema], payload, body['x-evidence']), validators.webhooks[type])
      : [
          {
            check: 'webhook_conformance',
            severity: 'drift',
            pointer: '',
            expected: 'a known event',
            received: preview(type),
          },
        ]
  return remarks.map((remark) => ({ ...remark, operationId: type }))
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

function undeclaredStatus(operation: SpecOperation, status: number, nearest: Expectation | undefined): Remark {
  // Where we had to guess a status, another of its class only shows that the guess was wrong. A 5xx is never that.
  const evidence = status < 500 && nearest ? nearest.response['x-evidence'] : 'documented'
  return {
    check: 'status_code_conformance',
    severity: severityOf(evidence),
    evidence,
    pointer: '',
    expected: `status ${Object.keys(operation.responses).join(', ')}`,
    received: `status ${status}`,
    lesson: nearest && { kind: 'add-status', operation, status, like: nearest.response },
  }
}

function judgeHeaders(
  { spec, validators }: Contract,
  { operation, status, response }: Expectation,
  actual: Headers,
): Remark[] {
  const declared = new Map(
    Object.entries(response.headers ?? {}).map(([name, header]) => [name, resolve(spec.document, header)]),
  )
  const values: Record<string, unknown> = {}
  for (const [name, { schema }] of declared) {
    const text = actual.get(name)
    if (text !== null) values[name] = fromText(text, flattenSchema(spec.document, schema).type)
  }
  const validator = validators.headers[operation.id]?.[status]
  return (validator ? findMismatches(validator, values) : []).map(({ pointer, expected, received }) => {
    const name = pointer.slice(1)
    const evidence = declared.get(name)?.['x-evidence'] ?? response['x-evidence']
    return {
      check: 'response_headers_conformance',
      severity: severityOf(evidence),
      evidence,
      pointer: '',
      expected: `${expected} in the ${name} header`,
      received,
    }
  })
}

function judgeContent(
  { spec, validators }: Contract,
  { operation, status, response }: Expectation,
  reply: ReceivedReply,
): Remark[] {
  const { content = {}, 'x-evidence': evidence } = response
  const declared = Object.keys(content)
  const actual = mediaTypeOf(reply.headers.get('content-type'))
  const isEmpty = reply.bytes.length === 0
  const decode = (): string => new TextDecoder().decode(reply.bytes)
  const remark = (check: string, expected: string, received: string): Remark => ({
    check,
    severity: severityOf(evidence),
    evidence,
    pointer: '',
    expected,
    received,
  })

  // Servers put a line of HTML in a redirect, for browsers.
  if (declared.length === 0 && (isEmpty || status.startsWith('3'))) return []
  const mediaType = matchMediaType(declared, actual)
  const media = mediaType && content[mediaType]
  if (!media) {
    const wrongType = remark('content_type_conformance', declared.join(' or ') || 'no body', actual || 'no media type')
    const value = actual === JSON_TYPE ? parseJson(decode()) : ''
    return [
      { ...wrongType, lesson: actual ? { kind: 'add-media-type', response, mediaType: actual, value } : undefined },
    ]
  }

  const validator = validators.responses[operation.id]?.[status]?.[mediaType]
  const judge = (schema: Schema, value: unknown): Remark[] =>
    judgeValue(new Position(spec.document, [schema], value, evidence), validator)
  const { 'x-stream': stream, schema = {} } = media
  if (stream) {
    return judgeStream(decode(), stream, evidence, (event, index) =>
      judge(stream.event, event).map((each) => ({ ...each, pointer: index + each.pointer })),
    )
  }
  if (mediaType.startsWith('text/')) return judge(schema, decode())
  const json = mediaType === JSON_TYPE ? parseJson(decode()) : null
  if (isEmpty || json === undefined)
    return [remark('response_schema_conformance', mediaType, isEmpty ? 'an empty body' : 'other text')]
  return mediaType === JSON_TYPE ? judge(schema, json) : []
}

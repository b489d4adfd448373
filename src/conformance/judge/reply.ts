import { JSON_TYPE, matchMediaType, mediaTypeOf } from '../../contract/media-type.js'
import { findMismatches } from '../../contract/mismatch.js'
import { matchStatus } from '../../contract/operation.js'
import { parseScalar } from '../../contract/parameters.js'
import type { Schema } from '../../spec/openapi.js'
import { resolve, type SpecOperation } from '../../spec/operations.js'
import { flattenSchema } from '../../spec/schemas.js'
import {
  declaredResponseFor,
  exactResponseFor,
  guessedResponseForCode,
  specOf,
  type DeclaredResponse,
  type LoadedApi,
} from './api.js'
import { judgeValue } from './body.js'
import type { Exchange } from './exchange.js'
import type { Judgement } from './finding.js'
import { describeValue, isToken } from './privacy.js'
import { SchemaCursor } from './schema-cursor.js'
import type { SpecChange } from './spec-fixes.js'
import { judgeStream } from './stream.js'
import { judgeStaleMoves, judgeWrongGuesses } from './wrong-guesses.js'

/** Checks one reply against the spec: its status, headers, media type, and its body or each of its events. */
export function judgeReply(judgement: Judgement, api: LoadedApi, operation: SpecOperation, reply: Exchange): void {
  const { status } = reply
  const declared = requestedReplyIn(api, operation, reply) ?? declaredResponseFor(operation, status)
  if (!matchStatus(operation.responses, status)) {
    // If we guessed the status, another of its class only shows that the guess was wrong. A 5xx is always a failure.
    const siblings = declared ? [declared.response] : Object.values(operation.responses)
    const stated = siblings.map((each) => each['x-evidence']).find((each) => each !== 'inferred')
    // Any host may limit its rate, whether or not its vendor says so.
    const evidence = status >= 500 ? 'documented' : status === 429 ? 'inferred' : (stated ?? 'inferred')
    const expected = `status ${Object.keys(operation.responses).join(', ')}`
    // A body under a status that is simply wrong would only add noise.
    const judgesBody = evidence === 'inferred' && status !== 204 && status !== 429
    const mediaType = reply.bytes?.length === 0 ? '' : mediaTypeOf(reply.headers.get('content-type'))
    const isAlike =
      judgesBody || api.validators.responses[operation.id]?.[declared?.status ?? '']?.[mediaType]?.(reply.json)
    const like = isAlike ? declared?.response : undefined
    const changes: SpecChange[] =
      status < 500 ? [{ kind: 'add-status', node: operation, name: String(status), like, mediaType }] : []
    const [received, cause] = [`status ${status}`, `status:${status}`] as const
    judgement.add({ check: 'status_code_conformance', evidence, expected, received, cause }, ...changes)
    if (!judgesBody) return
  }
  if (!declared) return
  judgeHeaders(judgement, api, declared, reply.headers)
  judgeContent(judgement, api, declared, reply)
}

/**
 * A request field such as `dry_run` asks for another reply, which may come with the usual status. That reply is
 * recognised by its shape, because a recording may lack the request's body.
 */
function requestedReplyIn(
  { validators }: LoadedApi,
  operation: SpecOperation,
  reply: Exchange,
): DeclaredResponse | undefined {
  const status = reply.operation.requestedReply?.status ?? ''
  const response = operation.responses[status]
  if (!response || !matchStatus({ [status]: response }, reply.status)) return undefined
  const fits = (key: string | number): boolean | undefined =>
    validators.responses[operation.id]?.[key]?.[JSON_TYPE]?.(reply.json)
  return fits(status) && !fits(reply.status) ? { operation, status, response } : undefined
}

function judgeHeaders(
  judgement: Judgement,
  { spec, validators }: LoadedApi,
  { operation, status, response }: DeclaredResponse,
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
    const header = declared.get(name)
    const changes: SpecChange[] = header && !(name in values) ? [{ kind: 'make-optional', node: header }] : []
    judgement.add(
      {
        check: 'response_headers_conformance',
        evidence: header?.['x-evidence'] ?? response['x-evidence'],
        expected: `${expected} in the ${name} header`,
        received,
        cause: `header:${name.toLowerCase()}`,
      },
      ...changes,
    )
  }
}

function judgeContent(
  judgement: Judgement,
  { spec, validators }: LoadedApi,
  { operation, status, response }: DeclaredResponse,
  { headers, bytes, json, wrongGuesses, misplaced, notMoved, isAbandoned, isBrokenOff }: Exchange,
): void {
  const { content = {}, 'x-evidence': evidence } = response
  const declared = Object.keys(content)
  const actual = mediaTypeOf(headers.get('content-type'))
  const isEmpty = !bytes?.length

  // Servers put a line of HTML in a redirect, for browsers.
  if (declared.length === 0 && (isEmpty || status.startsWith('3'))) return
  const mediaType = matchMediaType(declared, actual)
  const media = mediaType && content[mediaType]
  if (!media) {
    const expected = declared.join(' or ') || 'no body'
    const isNamed = /^[\w.+-]+\/[\w.+-]+$/.test(actual)
    const [received, cause] = [isNamed ? actual : 'no media type', `media_type:${isNamed ? actual : 'none'}`] as const
    const fix: SpecChange = {
      kind: 'add-media-type',
      node: response,
      name: actual,
      value: actual === JSON_TYPE ? json : '',
    }
    const finding = { check: 'content_type_conformance', evidence, expected, received, cause } as const
    return void judgement.add(finding, ...(isNamed ? [fix] : []))
  }
  if (!bytes) return

  const validator = validators.responses[operation.id]?.[status]?.[mediaType]
  const judge = (schema: Schema, value: unknown, pointer = ''): void =>
    judgeValue(judgement, new SchemaCursor(spec.document, [schema], value, evidence, { pointer }), validator)
  const { 'x-stream': stream, schema = {} } = media
  if (stream) {
    const text = new TextDecoder().decode(bytes)
    judgeStream(judgement, { text, isAbandoned, isBrokenOff }, stream, evidence, (event, pointer) =>
      judge(stream.event, event, pointer),
    )
  } else if (mediaType.startsWith('text/')) {
    judge(schema, new TextDecoder().decode(bytes))
  } else if (isEmpty || (mediaType === JSON_TYPE && json === undefined)) {
    const received = isEmpty ? 'an empty body' : 'other text'
    judgement.add({ check: 'response_schema_conformance', evidence, expected: mediaType, received })
  } else if (mediaType === JSON_TYPE) {
    const root = new SchemaCursor(spec.document, [schema], json, evidence)
    judgeValue(judgement, root, validator, judgeWrongGuesses(judgement, response, root, { wrongGuesses, misplaced }))
    judgeStaleMoves(judgement, response, notMoved)
  }
}

/** Checks that an error's code is one that its status lists. A missing code is left to the schema. */
export function judgeErrorCode(judgement: Judgement, api: LoadedApi, { operation, status, json }: Exchange): void {
  const source = specOf(api, operation.id)
  const response = exactResponseFor(source, status)
  const codes = response?.['x-error-codes']
  if (!codes || response['x-other-error-codes']) return
  const { code } = api.service.readError(json)
  if (typeof code !== 'string' || codes.includes(code)) return
  const changes: SpecChange[] = isToken(code) ? [{ kind: 'add-error-code', node: response, name: code }] : []
  judgement.add(
    {
      check: 'error_code_conformance',
      evidence: (guessedResponseForCode(source, status, code) ?? response)['x-evidence'],
      expected: `the code ${codes.join(' or ')}`,
      received: describeValue(code, 'code'),
      cause: `error_code:${status}${isToken(code) ? `:${code}` : ''}`,
    },
    ...changes,
  )
}

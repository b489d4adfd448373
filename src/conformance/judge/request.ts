import { JSON_TYPE, mediaTypeOf } from '../../contract/media-type.js'
import { findMismatches } from '../../contract/mismatch.js'
import { readParameters } from '../../contract/parameters.js'
import { own } from '../../util/json.js'
import { specOf, type LoadedApi } from './api.js'
import { changesAt, describeReceived } from './body.js'
import type { Exchange } from './exchange.js'
import { Judgement } from './finding.js'
import { SchemaCursor } from './schema-cursor.js'
import type { SpecChange } from './spec-fixes.js'

/** A request's body, parsed by its media type. `unknown` is one that a recording lacks. */
export type RequestContent = { value: unknown } | 'absent' | 'malformed' | 'unknown'

const CHECK = 'request_conformance'

/**
 * Checks another program's request against the spec. Each finding is drift, since it counts only if the host accepted
 * the request. Credentials are not checked, since recorders strip them.
 */
export function judgeRequest(api: LoadedApi, exchange: Exchange, content: RequestContent): Judgement {
  const judgement = new Judgement(exchange.operation.id, exchange.status)
  judgeParameters(judgement, api, exchange)
  if (content !== 'unknown') judgeBody(judgement, api, exchange, content)
  return judgement
}

function judgeParameters(judgement: Judgement, api: LoadedApi, { operation, params, request }: Exchange): void {
  const validator = api.validators.requests[operation.id]?.parameters
  if (!validator) return
  const values = readParameters(operation, ({ name, in: place }) =>
    place === 'header' ? own(request.headers, name.toLowerCase()) : own(params, name),
  )

  for (const { pointer, expected, received } of findMismatches(validator, values)) {
    const parameter = specOf(api, operation.id).parameters.find(({ name }) => name === pointer.slice(1))
    if (!parameter) continue
    const { name, schema, 'x-evidence': evidence = 'documented' } = parameter
    const value = values[name]
    const cursor = new SchemaCursor(api.spec.document, [schema], value, evidence, { pointer: '', key: name })
    judgement.add(
      {
        check: CHECK,
        severity: 'drift',
        evidence,
        expected: `${expected} in the request's ${parameter.in} parameter ${name}`,
        received: describeReceived(cursor, received),
        detail: name,
      },
      value === undefined ? { kind: 'make-optional', node: parameter } : { kind: 'drop-bounds', node: schema },
    )
  }
}

function judgeBody(
  judgement: Judgement,
  api: LoadedApi,
  { operation, request }: Exchange,
  content: Exclude<RequestContent, 'unknown'>,
): void {
  const declared = specOf(api, operation.id).body
  if (!declared) return
  const evidence = declared['x-evidence']
  const add = (expected: string, received: string, ...changes: SpecChange[]): void =>
    void judgement.add({ check: CHECK, severity: 'drift', evidence, expected, received }, ...changes)

  if (content === 'absent') {
    if (declared.required) add('a request with a body', 'none', { kind: 'make-optional', node: declared })
    return
  }
  const mediaType = mediaTypeOf(request.headers['content-type'])
  const schema = own(declared.content, mediaType)?.schema
  if (!schema) return add(`a request in ${Object.keys(declared.content).join(' or ')}`, 'another media type')
  if (content === 'malformed')
    return add(`a request in ${mediaType}`, mediaType === JSON_TYPE ? 'other text' : 'other bytes')

  const validator = api.validators.requests[operation.id]?.body?.[mediaType]
  const root = new SchemaCursor(api.spec.document, [schema], content.value, evidence)
  for (const { pointer, expected, received } of validator ? findMismatches(validator, content.value) : []) {
    const cursor = root.at(pointer)
    judgement.add(
      {
        check: CHECK,
        severity: 'drift',
        evidence: cursor.evidence,
        pointer: cursor.pointer,
        expected: `${expected} in the request's body`,
        received: describeReceived(cursor, received),
      },
      ...changesAt(cursor),
    )
  }
}

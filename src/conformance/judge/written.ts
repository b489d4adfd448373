import { JSON_TYPE, mediaTypeOf } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import { isRecord, own } from '../../util/json.js'
import { specOf, type LoadedApi } from './api.js'
import { isSameValue } from './compare.js'
import { type Exchange } from './exchange.js'
import type { Judgement } from './finding.js'
import { followLinks, identifiersOf } from './links.js'
import { describeOther } from './privacy.js'
import { SchemaCursor } from './schema-cursor.js'

export function isUpdate({ method }: Operation): boolean {
  return method === 'PUT' || method === 'PATCH'
}

/** Checks that the reply to an update or a create has the values that were sent. */
export function judgeWritten(judgement: Judgement, root: SchemaCursor, api: LoadedApi, exchange: Exchange): void {
  const { operation } = exchange
  const createsRecord =
    operation.body && followLinks(api, exchange).some((link) => identifiersOf(link.operation).length > 0)
  if (!isUpdate(operation) && !createsRecord) return

  for (const [field, echo] of echoesOf(api, exchange, root)) {
    if (isSameValue(field.value, echo.value)) continue
    // A create may tidy what it is given, such as an address, and the vendors do not say how.
    const mayBeTidied = !isUpdate(operation) && !field.isChoice && !['number', 'boolean'].includes(typeof field.value)
    judgement.add({
      check: 'written_value',
      evidence: mayBeTidied ? 'inferred' : evidenceOf([field, echo]),
      pointer: echo.pointer,
      expected: `the ${field.key} that was sent`,
      received: describeOther(field.value, echo.value, echo.key),
    })
  }
}

/** The fields that a valid JSON request has set, each with the place where a reply shows it. */
export function echoesOf(
  api: LoadedApi,
  { operation, request, requestBody }: Exchange,
  reply: SchemaCursor,
): FieldPair[] {
  const { body } = specOf(api, operation.id)
  const schema = body?.content[JSON_TYPE]?.schema
  if (!schema || mediaTypeOf(request.headers['content-type']) !== JSON_TYPE) return []
  if (!api.validators.requests[operation.id]?.body?.[JSON_TYPE]?.(requestBody)) return []
  const input = new SchemaCursor(reply.document, [schema], requestBody, body['x-evidence'])
  return sharedFields(input, reply).filter(([{ value }]) => !isEmpty(value))
}

/** Such a value may clear a field, restore its default or leave it alone. */
function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === ''
  return typeof value === 'object' && Object.keys(value ?? {}).length === 0
}

export type FieldPair = [mine: SchemaCursor, theirs: SchemaCursor]

/**
 * The fields that an object and a reply both have, at any depth. The reply may wrap its record, so the object with the
 * most such fields is used. In a tie, as between settings and their defaults, it is the one with the most equal values.
 */
export function sharedFields(object: SchemaCursor, reply: SchemaCursor): FieldPair[] {
  const holders = [reply, ...Object.keys(isRecord(reply.value) ? reply.value : {}).map((key) => reply.child(key))]
  const agreeing = (pairs: FieldPair[]): number =>
    pairs.filter(([mine, theirs]) => isSameValue(mine.value, theirs.value)).length
  const candidates = holders.map((holder) => pairsOf(object, holder))
  return candidates.sort((a, b) => b.length - a.length || agreeing(b) - agreeing(a))[0] ?? []
}

function pairsOf(object: SchemaCursor, holder: SchemaCursor): FieldPair[] {
  if (!isRecord(object.value) || !isRecord(holder.value)) return []
  return Object.keys(object.value).flatMap((key): FieldPair[] => {
    const [mine, theirs] = [object.child(key), holder.child(key)]
    if (![mine, theirs].every(isComparable)) return []
    return [mine, theirs].some(({ expandedSchemas: parts }) => parts.some((part) => part.properties))
      ? pairsOf(mine, theirs)
      : [[mine, theirs]]
  })
}

function isComparable({ value, key, parent, isSecret, varies }: SchemaCursor): boolean {
  const isNamed = !!parent?.expandedSchemas.some(({ properties }) => own(properties, key))
  return value !== undefined && isNamed && !isSecret && !varies
}

/** `inferred` if either side is. */
export function evidenceOf([mine, theirs]: FieldPair): SchemaCursor['evidence'] {
  return mine.evidence === 'inferred' ? mine.evidence : theirs.evidence
}

import { JSON_TYPE, mediaTypeOf } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import { isSameValue } from './compare.js'
import { type Exchange, fieldsOf } from './exchange.js'
import type { Judgement } from './judgement.js'
import { followLinks, identifiersOf } from './links.js'
import { Position } from './position.js'
import { describeValue } from './privacy.js'
import { evidenceOf, type Pair, sharedFields } from './shared-fields.js'
import { sourceOf, type Subject } from './subject.js'

export function isUpdate({ method }: Operation): boolean {
  return method === 'PUT' || method === 'PATCH'
}

/** The reply to an update, or to a create, has the values that were sent. */
export function judgeWritten(judgement: Judgement, root: Position, subject: Subject, exchange: Exchange): void {
  const { operation } = exchange
  const makesRecord =
    operation.body && followLinks(subject, exchange).some((link) => identifiersOf(link.operation).length > 0)
  if (!isUpdate(operation) && !makesRecord) return

  for (const [field, echo] of echoesOf(subject, exchange, root)) {
    if (isSameValue(field.value, echo.value)) continue
    // A create may tidy what it is given, such as an address, and the vendors do not say how.
    const mayBeTidied = !isUpdate(operation) && !field.isChoice && !['number', 'boolean'].includes(typeof field.value)
    judgement.add({
      check: 'written_value',
      evidence: mayBeTidied ? 'inferred' : evidenceOf([field, echo]),
      pointer: echo.pointer,
      expected: `the ${field.key} that was sent`,
      received: `another: ${describeValue(echo.value, echo.key)}`,
    })
  }
}

/** The fields that a valid JSON request has set, each with the place where a reply shows it. */
export function echoesOf(subject: Subject, { operation, request }: Exchange, reply: Position): Pair[] {
  const { body } = sourceOf(subject, operation.id)
  const schema = body?.content[JSON_TYPE]?.schema
  if (!schema || mediaTypeOf(request.headers['content-type']) !== JSON_TYPE) return []
  const sent = fieldsOf(request)
  if (!subject.validators.requests[operation.id]?.body?.[JSON_TYPE]?.(sent)) return []
  const input = new Position(reply.document, [schema], sent, body['x-evidence'])
  return sharedFields(input, reply).filter(([{ value }]) => !isEmpty(value))
}

/** Such a value may clear a field, restore its default or leave it alone. */
function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === ''
  return typeof value === 'object' && Object.keys(value ?? {}).length === 0
}

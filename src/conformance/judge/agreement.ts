import { JSON_TYPE } from '../../contract/media-type.js'
import { listOf } from '../../spec/lists.js'
import { askedFor } from './asked.js'
import type { Exchange } from './exchange.js'
import { judgeIdentity } from './identity.js'
import type { Judgement } from './judgement.js'
import { judgeList, judgeOrders, judgePageSize } from './lists.js'
import { Position } from './position.js'
import { expectationFor } from './reply.js'
import { sourceOf, type Subject } from './subject.js'
import { judgeWritten } from './written.js'

/** Holds a success to its request. Whatever of the request is invalid or was not recorded proves nothing. */
export function judgeAgreement(judgement: Judgement, subject: Subject, exchange: Exchange): void {
  const root = replyPosition(subject, exchange)
  if (!root) return
  const source = sourceOf(subject, exchange.operation.id)
  const asked = askedFor(subject, exchange)
  const list = listOf(root.document, source)
  const { paging } = exchange.operation
  const size = source.parameters.find(({ name }) => name === paging?.sizeParameter)

  judgeIdentity(judgement, root, source, asked)
  if (list) judgeList(judgement, root, list, asked)
  if (paging && size) judgePageSize(judgement, root, paging, asked, size['x-evidence'] ?? 'documented')
  judgeOrders(judgement, root)
  judgeWritten(judgement, root, subject, exchange)
}

/** The JSON body of a success, with what the spec says of it. */
export function replyPosition(
  subject: Subject,
  { operation, status, succeeded, json }: Exchange,
): Position | undefined {
  const response = expectationFor(sourceOf(subject, operation.id), status)?.response
  const schema = response?.content?.[JSON_TYPE]?.schema
  if (!succeeded || !response || !schema || json === undefined) return undefined
  return new Position(subject.spec.document, [schema], json, response['x-evidence'])
}

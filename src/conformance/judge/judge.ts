import { JSON_TYPE } from '../../contract/media-type.js'
import { listOf } from '../../spec/lists.js'
import type { SpecOperation } from '../../spec/operations.js'
import { specOf, type LoadedApi } from './api.js'
import { judgeValue } from './body.js'
import { replyCursor, type Exchange } from './exchange.js'
import { isFrom, Judgement } from './finding.js'
import { identifiersOf } from './links.js'
import { judgeList, judgeOrders, judgePageSize } from './lists.js'
import { moveBack } from './move-back.js'
import { effectiveParameters } from './parameters.js'
import { describeValue, isToken } from './privacy.js'
import { judgeErrorCode, judgeReply } from './reply.js'
import { judgeRequestedRecord } from './requested-record.js'
import { SchemaCursor } from './schema-cursor.js'
import { judgeWritten } from './written.js'
import { judgeStaleMoves } from './wrong-guesses.js'

/** Judges one exchange, whoever sent the request. A mock's fixed examples are not compared with the request. */
export function judgeExchange(api: LoadedApi, exchange: Exchange, { isMock = false } = {}): Judgement {
  const judgement = new Judgement(exchange.operation.id, exchange.status)
  const source = specOf(api, exchange.operation.id)
  judgeReply(judgement, api, source, exchange)
  judgeErrorCode(judgement, api, exchange)
  if (!isMock) judgeAgainstRequest(judgement, api, exchange)
  return lacksRoute(source, exchange, judgement) ? missingRoute(exchange) : judgement
}

/**
 * Whether the host lacks an operation that is not in the vendor's reference, but only in its later material. Where the
 * request names a record, a 404 that is just as the spec has it may be about that record.
 */
function lacksRoute({ source }: SpecOperation, { operation, status }: Exchange, { findings }: Judgement): boolean {
  if (!source['x-source'] || ![404, 405, 501].includes(status)) return false
  const mayBeAboutRecord = status === 404 && '404' in source.responses && identifiersOf(operation).length > 0
  return !mayBeAboutRecord || findings.some((finding) => !isFrom(finding, 'undocumented_field'))
}

function missingRoute({ operation, status }: Exchange): Judgement {
  const judgement = new Judgement(operation.id, status)
  const [expected, received] = ["the route that the vendor's later material has", `status ${status}`]
  judgement.add({ check: 'missing_route', evidence: 'inferred', expected, received, cause: 'missing_route' })
  return judgement
}

/** Checks that a success answers its request. Parts of the request that are invalid, or not recorded, are ignored. */
function judgeAgainstRequest(judgement: Judgement, api: LoadedApi, exchange: Exchange): void {
  const root = replyCursor(api, exchange)
  if (!root) return
  const source = specOf(api, exchange.operation.id)
  const asked = effectiveParameters(api, exchange)
  const list = listOf(root.document, source)
  const { paging } = exchange.operation
  const size = source.parameters.find(({ name }) => name === paging?.sizeParameter)

  judgeRequestedRecord(judgement, root, source, asked)
  if (list) judgeList(judgement, root, list, asked)
  if (paging && size) judgePageSize(judgement, root, paging, asked, size['x-evidence'] ?? 'documented')
  judgeOrders(judgement, root)
  judgeWritten(judgement, root, api, exchange)
}

/** Checks the payload of one event against its schema. */
export function judgeWebhook({ spec, validators }: LoadedApi, type: string, payload: unknown): Judgement {
  const body = spec.webhooks.get(type)?.body
  const schema = body?.content[JSON_TYPE]?.schema
  const judgement = new Judgement(body || isToken(type) ? type : 'webhook')
  if (body && schema) {
    const { value, notMoved } = moveBack(spec.document, body, payload)
    judgeStaleMoves(judgement, body, notMoved)
    judgeValue(
      judgement,
      new SchemaCursor(spec.document, [schema], value, body['x-evidence']),
      validators.webhooks[type],
    )
  } else {
    const received = describeValue(type, 'type')
    judgement.add({ check: 'webhook_conformance', severity: 'drift', expected: 'a known event', received })
  }
  return judgement
}

import { JSON_TYPE } from '../../contract/media-type.js'
import { listOf } from '../../spec/lists.js'
import { specOf, type LoadedApi } from './api.js'
import { judgeValue } from './body.js'
import { replyCursor, type Exchange } from './exchange.js'
import { Judgement } from './finding.js'
import { judgeList, judgeOrders, judgePageSize } from './lists.js'
import { effectiveParameters } from './parameters.js'
import { describeValue, isToken } from './privacy.js'
import { judgeErrorCode, judgeReply } from './reply.js'
import { judgeRequestedRecord } from './requested-record.js'
import { SchemaCursor } from './schema-cursor.js'
import { judgeWritten } from './written.js'

/** Judges one exchange, whoever sent the request. A mock's fixed examples are not compared with the request. */
export function judgeExchange(api: LoadedApi, exchange: Exchange, { isMock = false } = {}): Judgement {
  const judgement = new Judgement(exchange.operation.id, exchange.status)
  judgeReply(judgement, api, specOf(api, exchange.operation.id), exchange)
  judgeErrorCode(judgement, api, exchange)
  if (!isMock) judgeAgainstRequest(judgement, api, exchange)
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
    judgeValue(
      judgement,
      new SchemaCursor(spec.document, [schema], payload, body['x-evidence']),
      validators.webhooks[type],
    )
  } else {
    const received = describeValue(type, 'type')
    judgement.add({ check: 'webhook_conformance', severity: 'drift', expected: 'a known event', received })
  }
  return judgement
}

import { JSON_TYPE } from '../../contract/media-type.js'
import { judgeValue } from './body.js'
import { Judgement } from './judgement.js'
import { Position } from './position.js'
import { describeValue, isToken } from './privacy.js'
import type { Subject } from './subject.js'

/** Holds the payload of one event to its schema. */
export function judgeWebhook({ spec, validators }: Subject, type: string, payload: unknown): Judgement {
  const body = spec.webhooks.get(type)?.body
  const schema = body?.content[JSON_TYPE]?.schema
  const judgement = new Judgement(body || isToken(type) ? type : 'webhook')
  if (body && schema) {
    judgeValue(judgement, new Position(spec.document, [schema], payload, body['x-evidence']), validators.webhooks[type])
  } else {
    const received = describeValue(type, 'type')
    judgement.add({ check: 'webhook_conformance', severity: 'drift', expected: 'a known event', received })
  }
  return judgement
}

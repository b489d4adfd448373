import { judgeAgreement } from './agreement.js'
import { judgeErrorCode } from './error-code.js'
import type { Exchange } from './exchange.js'
import { Judgement } from './judgement.js'
import { judgeReply } from './reply.js'
import { sourceOf, type Subject } from './subject.js'

/** All that one exchange can show of a host, whoever sent the request. A mock's fixed examples cannot agree with it. */
export function judgeExchange(subject: Subject, exchange: Exchange, { isMock = false } = {}): Judgement {
  const judgement = new Judgement(exchange.operation.id, exchange.status)
  judgeReply(judgement, subject, sourceOf(subject, exchange.operation.id), exchange)
  judgeErrorCode(judgement, subject, exchange)
  if (!isMock) judgeAgreement(judgement, subject, exchange)
  return judgement
}

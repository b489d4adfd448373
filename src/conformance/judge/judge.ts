import type { Exchange } from './exchange.js'
import { Judgement } from './judgement.js'
import { judgeReply } from './reply.js'
import { sourceOf, type Subject } from './subject.js'

/** All that one exchange can show of a host, whoever sent the request. */
export function judgeExchange(subject: Subject, exchange: Exchange): Judgement {
  const judgement = new Judgement(exchange.operation.id, exchange.status)
  judgeReply(judgement, subject, sourceOf(subject, exchange.operation.id), exchange)
  return judgement
}

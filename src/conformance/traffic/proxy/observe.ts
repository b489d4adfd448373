import { decompress } from '../decompress.js'
import type { Observed, TrafficJudge } from '../traffic-judge.js'
import type { Relayed } from './relay.js'

/** Judges what the relay passed on. With secrets, a webhook's signature is verified too. */
export function observeRelayed(judge: TrafficJudge, relayed: Relayed, secrets: readonly string[]): Promise<Observed> {
  const { request, reply, isWebhook, startedAt } = relayed
  const decoded = { ...request, body: decompress(request.body, request.headers['content-encoding']) }
  if (isWebhook && request.method === 'POST')
    return judge.observeWebhook(decoded, secrets.length > 0 ? { secrets, receivedAt: startedAt } : undefined)
  if (isWebhook) return Promise.resolve({ name: 'webhook', notJudged: 'not a POST', newFindings: [], newMistakes: [] })
  return judge.observeCall({
    request: decoded,
    reply: reply && { ...reply, body: decompress(reply.body, reply.headers['content-encoding']) },
  })
}

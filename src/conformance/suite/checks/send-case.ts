import type { SentRequest } from '../../judge/exchange.js'
import { type Case, describeCase } from '../cases/cases.js'
import type { JudgedExchange } from '../gate/gate.js'
import { describeRefusal, type Run, type Trial } from './check.js'

/** Sends a varied request. Valid or not, it must not get a 5xx. */
export async function sendCase(run: Run, trial: Trial, request: SentRequest, each: Case): Promise<JudgedExchange> {
  const exchange = await run.gate.send(trial, request)
  const { status, judgement } = exchange
  if (status >= 500) {
    const expected = `no 5xx for a request with ${describeCase(each)}`
    judgement.add({ check: 'not_a_server_error', expected, received: describeRefusal(run, exchange) })
  } else if (status >= 400 && run.target.kind === 'foreign' && !each.isPromised) {
    // No vendor says how it turns such a request away, and a gateway may do that in its place.
    for (const finding of judgement.findings) finding.severity = 'drift'
  }
  return exchange
}

import { toExchange } from '../../src/conformance/judge/exchange.js'
import { judgeExchange } from '../../src/conformance/judge/judge.js'
import { loadSuite } from '../../src/conformance/services/index.js'

/** The judgement of one made-up reply. A body that is no string is sent as JSON. */
export async function judged(service, operationId, status, body, headers = {}, params = {}) {
  const api = await loadSuite(service)
  const operation = api.service.contract.operations[operationId]
  const request = { method: operation.method, url: api.service.contract.serverUrl + operation.path, headers: {} }
  const bytes = Buffer.from(typeof body === 'string' ? body : JSON.stringify(body))
  const reply = { status, bytes, headers: new Headers({ 'content-type': 'application/json', ...headers }) }
  return judgeExchange(api, toExchange(api, { operation, params, request }, reply))
}

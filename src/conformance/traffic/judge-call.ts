import { EVENT_STREAM, mediaTypeOf } from '../../contract/media-type.js'
import { matchStatus } from '../../contract/operation.js'
import { specOf, type LoadedApi } from '../judge/api.js'
import { toExchange, type Exchange } from '../judge/exchange.js'
import type { Finding, Judgement } from '../judge/finding.js'
import { judgeExchange } from '../judge/judge.js'
import { judgeRequest } from '../judge/request.js'
import type { Route } from '../judge/router.js'
import type { MissingBody, RecordedReply, RecordedRequest } from './recording.js'
import { readContent } from './request-content.js'

export interface CallJudgement {
  exchange: Exchange
  /** What counts against the host or the spec. */
  judgements: Judgement[]
  /** What was wrong with a request that the host refused. */
  mistakes: Finding[]
  missingBody: MissingBody | undefined
}

/** Judges both halves of another program's call, and tells whose fault a bad request was. */
export async function judgeCall(
  api: LoadedApi,
  route: Route,
  request: RecordedRequest,
  { status, headers, body, cutBy }: RecordedReply,
): Promise<CallJudgement> {
  const content = await readContent(route.operation, request)
  // The events of a stream that was cut are whole in themselves. Any other half of a body is of no use.
  const usable = cutBy && mediaTypeOf(headers['content-type']) !== EVENT_STREAM ? 'broken off' : body
  const [bytes, missingBody] = typeof usable === 'string' ? [undefined, usable] : [usable, undefined]
  const requestBody = typeof content === 'object' ? content.value : undefined
  const exchange = toExchange(
    { ...route, request: { ...request, body: undefined }, requestBody },
    {
      status,
      headers: new Headers(headers),
      bytes,
      isAbandoned: cutBy === 'reader',
      isBrokenOff: cutBy === 'host',
    },
  )

  const ofRequest = judgeRequest(api, exchange, content)
  const ofReply = judgeExchange(api, exchange)
  const result = { exchange, missingBody, judgements: [ofReply], mistakes: [] }
  // A redirect can carry a refusal as well as a success.
  if (ofRequest.findings.length === 0 || (status >= 300 && status < 400)) return result
  if (status < 300) return { ...result, judgements: [ofReply, ofRequest] }

  // The spec says nothing of how a request that it forbids is refused, but a 5xx is no refusal.
  const isDeclared = matchStatus(specOf(api, route.operation.id).responses, status) !== undefined
  if (status >= 500 && isDeclared)
    ofReply.add({ check: 'not_a_server_error', expected: 'a refusal of a bad request', received: `status ${status}` })
  return { ...result, judgements: isDeclared || status >= 500 ? [ofReply] : [], mistakes: ofRequest.findings }
}

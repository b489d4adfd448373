import { EVENT_STREAM, mediaTypeOf, MULTIPART } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import { parseBody, toTypedForm, type FormField } from '../../node/parse-body.js'
import { exactResponseFor, specOf, type LoadedApi } from '../judge/api.js'
import { toExchange, type Exchange } from '../judge/exchange.js'
import type { Finding, Judgement } from '../judge/finding.js'
import { judgeExchange } from '../judge/judge.js'
import { judgeRequest, type RequestContent } from '../judge/request.js'
import type { Route } from '../judge/router.js'
import type { MissingBody, RecordedReply, RecordedRequest } from './recording.js'

interface CallJudgement {
  exchange: Exchange
  /** What counts against the host or the spec. */
  judgements: Judgement[]
  /** What was wrong with a request that the host refused. */
  mistakes: Finding[]
  missingBody: MissingBody | undefined
}

/** Parses a recorded request's body as its host would. */
async function readContent({ body: declared }: Operation, { body, headers }: RecordedRequest): Promise<RequestContent> {
  if (typeof body === 'string') return 'unknown'
  if (!(body instanceof FormData) && body.length === 0) return 'absent'
  const contentType = headers['content-type']
  const parsed =
    body instanceof FormData
      ? toTypedForm([...body] as FormField[], declared?.fieldTypes)
      : await parseBody(body, contentType, declared)
  if (!('error' in parsed)) return parsed
  // A recorder may have mangled an upload, by keeping it as text.
  return parsed.error === 'malformed' && mediaTypeOf(contentType) !== MULTIPART ? 'malformed' : 'unknown'
}

/** Judges a request and its reply. A bad request is drift if the host accepted it, and the app's mistake if not. */
export async function judgeCall(
  api: LoadedApi,
  route: Route,
  request: RecordedRequest,
  { status, headers, body, cutBy }: RecordedReply,
): Promise<CallJudgement> {
  const content = await readContent(route.operation, request)
  // A stream that was cut short still has whole events to judge. Any other partial body cannot be judged.
  const usable = cutBy && mediaTypeOf(headers['content-type']) !== EVENT_STREAM ? 'broken off' : body
  const [bytes, missingBody] = typeof usable === 'string' ? [undefined, usable] : [usable, undefined]
  const requestBody = typeof content === 'object' ? content.value : undefined
  const exchange = toExchange(
    api,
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
  // A redirect does not show whether the host accepted the request.
  if (ofRequest.findings.length === 0 || (status >= 300 && status < 400)) return result
  if (status < 300) return { ...result, judgements: [ofReply, ofRequest] }

  // The host may refuse a bad request with a status that the spec does not list, but not with a 5xx.
  const isDeclared = exactResponseFor(specOf(api, route.operation.id), status) !== undefined
  if (status >= 500 && isDeclared)
    ofReply.add({
      check: 'not_a_server_error',
      expected: 'a refusal of a bad request',
      received: `status ${status}`,
      cause: 'server_error',
    })
  return { ...result, judgements: isDeclared || status >= 500 ? [ofReply] : [], mistakes: ofRequest.findings }
}

import { performance } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Operation } from '../../contract/operation.js'
import { receiveBody } from './body.js'
import { allowPreflight, isPreflight, withCorsHeaders } from './cross-origin.js'
import { MAX_STALL_MS, type Fault } from './faults.js'
import { perform } from './perform.js'
import { Problem, Refusal, type FailureContext } from './refusal.js'
import { jsonAnswer, type Answer } from './reply.js'
import { excerptOf, requestExcerptOf } from './request-log.js'
import { respond, type RequestContext } from './transport.js'
import type { World } from './world.js'

// How long a request that was refused early waits for its body, which only the log needs.
const WAIT_FOR_BODY_MS = 100

interface Outcome {
  /** Absent when the connection is to be dropped. */
  answer?: Answer
  /** Why the request failed, for the log. */
  cause?: string
}

/** Answers one request to the vendor's API, and logs it. `operation` is undefined for an unknown route. */
export async function serveOperation(
  world: World,
  operation: Operation | undefined,
  context: RequestContext,
): Promise<Response> {
  const { req: request } = context
  const preflightAnswer = allowPreflight(request)
  if (preflightAnswer) return respond(context, preflightAnswer)

  const { contract, bodyLimits } = world.service
  const startedAt = performance.now()
  const requestId = world.nextRequestId()
  const failure = { operation, requestId }
  const isRead = request.method === 'GET' || request.method === 'HEAD'
  const received = isRead
    ? undefined
    : receiveBody(request.raw, operation?.body, operation && bodyLimits?.[operation.id])
  const receivedIfReadable = received?.catch(() => undefined)

  async function run(): Promise<Outcome> {
    try {
      if (isPreflight(request))
        throw new Problem('unknown-route', 'Only a page on localhost or a loopback address may use CORS.')
      if (!operation) throw new Problem('unknown-route', `There is no ${request.method} ${request.path}.`)
      return { answer: await perform(world, operation, context, received) }
    } catch (error) {
      return toFailure(world, error, failure)
    }
  }

  const fault = operation && world.faults.take(operation.id)
  const { answer, cause = null } = await (fault ? applyFault(world, fault, request.raw.signal, failure, run) : run())
  if (answer && contract.requestIdHeader) answer.headers[contract.requestIdHeader] = requestId

  const body =
    received && (await Promise.race([receivedIfReadable, sleep(WAIT_FOR_BODY_MS, undefined, { ref: false })]))
  world.requests.add({
    at: world.clock.now(),
    requestId,
    method: request.method,
    path: request.path,
    url: request.url,
    operation,
    status: answer?.status ?? null,
    cause,
    durationMs: performance.now() - startedAt,
    requestHeaders: context.env.headers,
    requestBody: body && requestExcerptOf(body),
    responseHeaders: answer?.headers ?? {},
    responseBody: excerptOf(answer?.body),
  })
  // An app that polls must not cause a save each time. The few reads that change state use a table, which asks for one.
  if (!isRead) world.noteChange()

  if (answer) return respond(context, withCorsHeaders(answer, request.header('origin')))
  context.env.drop()
  return context.body(null)
}

async function applyFault(
  world: World,
  { mode, afterEffect, ms = MAX_STALL_MS, status = 500, retryAfterSeconds }: Fault,
  clientGone: AbortSignal,
  failure: FailureContext,
  run: () => Promise<Outcome>,
): Promise<Outcome> {
  const outcome = afterEffect ? await run() : undefined
  if (mode === 'drop') return { cause: 'An injected fault dropped the connection.' }
  if (mode === 'stall') {
    const isClientWaiting = await sleep(ms, true, { signal: clientGone, ref: false }).catch(() => false)
    if (isClientWaiting) return outcome ?? run()
    return { cause: 'An injected fault held the answer back until the client gave up.' }
  }

  const wait = retryAfterSeconds ?? (status === 429 ? 1 : undefined)
  const details = world.service.injected(status, failure)
  const headers = { ...details.headers, ...(wait !== undefined && { 'retry-after': String(wait) }) }
  return toFailure(world, new Refusal(status, 'This failure was injected.', { ...details, headers }), failure)
}

/** Turns whatever was thrown into the vendor's error response. */
function toFailure(world: World, error: unknown, context: FailureContext): Required<Outcome> {
  const { service } = world
  if (error instanceof Refusal) {
    const answer = jsonAnswer(error.status, service.envelope(error, context), error.details.headers)
    return { answer, cause: error.message }
  }
  if (error instanceof Problem) {
    const outcome = toFailure(world, service.refuse(error, context), context)
    Object.assign(outcome.answer.headers, error.headers)
    return outcome
  }
  if (service.isRepaired) {
    const message = 'The sandbox cannot carry out this request, perhaps because only an overlay allows it.'
    return { ...toFailure(world, new Refusal(501, message), context), cause: `${message} ${String(error)}` }
  }
  console.error(`api-quartet: the ${service.contract.service} sandbox failed on ${context.operation?.id}.`, error)
  return toFailure(world, new Problem('internal', 'The sandbox failed. This is a bug in api-quartet.'), context)
}

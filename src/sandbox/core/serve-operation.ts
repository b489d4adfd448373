import { performance } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Context } from 'hono'
import type { Operation } from '../../contract/operation.js'
import type { Bytes } from '../../util/bytes.js'
import { allowPreflight, isPreflight, shareWithPage } from './cross-origin.js'
import type { Environment, Exchange } from './exchange.js'
import type { Fault } from './faults.js'
import { perform } from './perform.js'
import { Problem, Refusal, type FailureContext } from './refusal.js'
import { jsonAnswer, type Answer } from './reply.js'
import { tapBody } from './request-body-tap.js'
import { keepBody } from './request-log.js'
import type { World } from './world.js'

/** What came of a request. Without a status, the connection is to end with no answer. */
type Outcome = (Answer & { cause?: string }) | { status: null; cause: string }

/** Answers one request to the vendor's API, and logs it. Without an operation, the route is unknown. */
export function serveOperation(
  world: World,
  operation: Operation | undefined,
  context: Context<Environment>,
): Response | Promise<Response> {
  const { req: request, env: exchange } = context
  const { method } = request
  const isAsking = isPreflight(method, exchange.header)
  const allowed = isAsking && allowPreflight(exchange.header)
  if (allowed) return exchange.respond(allowed)

  const started = performance.now()
  const failure = { operation, requestId: world.nextRequestId() }
  const sentBody = method === 'GET' || method === 'HEAD' ? undefined : tapBody(exchange)

  function answer(): Outcome | Promise<Outcome> {
    try {
      if (isAsking) throw new Problem('unknown-route', 'Only a page on localhost or a loopback address may use CORS.')
      if (!operation) throw new Problem('unknown-route', `There is no ${request.method} ${request.path}.`)
      const sources = {
        path: (name: string) => request.param(name),
        query: (name: string) => request.query(name),
        header: exchange.header,
      }
      const outcome = perform(world, operation, exchange, sources)
      return outcome instanceof Promise ? outcome.catch((error: unknown) => toFailure(world, error, failure)) : outcome
    } catch (error) {
      return toFailure(world, error, failure)
    }
  }

  function finish(outcome: Outcome, body?: Bytes): Response {
    const reply = outcome.status === null ? undefined : outcome
    const { requestIdHeader } = world.service.contract
    if (reply && requestIdHeader) reply.headers[requestIdHeader] = failure.requestId
    world.requests.add({
      at: world.clock.now(),
      requestId: failure.requestId,
      method,
      path: request.path,
      url: request.url,
      operation,
      status: outcome.status,
      cause: outcome.cause ?? null,
      durationMs: performance.now() - started,
      requestHeaders: exchange.rawHeaders,
      requestBody: body && keepBody(body, exchange.header('content-type')),
      responseHeaders: reply?.headers ?? {},
      responseBody: keepBody(reply?.body),
    })
    // An app that polls must not cause a save each time. The rare read that changes anything does so in a table.
    if (sentBody) world.noteChange()
    return reply ? exchange.respond(shareWithPage(reply, exchange.header('origin'))) : exchange.drop()
  }

  const fault = operation && world.faults.take(operation.id)
  const outcome = fault ? disturb(world, fault, exchange, failure, answer) : answer()
  if (!sentBody && !(outcome instanceof Promise)) return finish(outcome)
  return Promise.resolve(outcome).then(async (settled) => finish(settled, await sentBody?.()))
}

async function disturb(
  world: World,
  { mode, afterEffect, ms, status = 500, retryAfterSeconds }: Fault,
  exchange: Exchange,
  failure: FailureContext,
  answer: () => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  const done = afterEffect ? await answer() : undefined
  if (mode === 'drop') return { status: null, cause: 'An injected fault dropped the connection.' }
  if (mode === 'stall') {
    const timer = ms === undefined ? [] : [sleep(ms, true, { ref: false })]
    if (await Promise.race([exchange.gone(), ...timer])) return done ?? answer()
    return { status: null, cause: 'An injected fault held the answer back until the client gave up.' }
  }

  const wait = retryAfterSeconds ?? (status === 429 ? 1 : undefined)
  const details = world.service.injected(status, failure)
  const headers = { ...details.headers, ...(wait !== undefined && { 'retry-after': String(wait) }) }
  return toFailure(world, new Refusal(status, 'This failure was injected.', { ...details, headers }), failure)
}

function toFailure(world: World, error: unknown, context: FailureContext): Answer & { cause: string } {
  const { service } = world
  if (error instanceof Refusal) {
    return {
      ...jsonAnswer(error.status, service.envelope(error, context), error.details.headers),
      cause: error.message,
    }
  }
  if (error instanceof Problem) {
    const answer = toFailure(world, service.refuse(error, context), context)
    return { ...answer, headers: { ...answer.headers, ...error.headers } }
  }
  console.error(`api-quartet: the ${service.contract.service} sandbox failed on ${context.operation?.id}.`, error)
  return toFailure(world, new Problem('internal', 'The sandbox failed. This is a fault in api-quartet.'), context)
}

import { setTimeout as sleep } from 'node:timers/promises'
import type { Context } from 'hono'
import type { Operation } from '../../contract/operation.js'
import type { Environment, Exchange } from './exchange.js'
import type { Fault } from './faults.js'
import { perform } from './perform.js'
import { type FailureContext, Problem, Refusal } from './refusal.js'
import { type Answer, jsonAnswer } from './reply.js'
import type { World } from './world.js'

/** Answers one request to the vendor's API, and logs it. Without an operation, the route is unknown. */
export function serveOperation(
  world: World,
  operation: Operation | undefined,
  context: Context<Environment>,
): Response | Promise<Response> {
  const { req: request, env: exchange } = context
  const failure = { operation, requestId: world.nextRequestId() }

  function answer(): Answer | Promise<Answer> {
    try {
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

  function finish(result: Answer | undefined): Response {
    const { method, path } = request
    world.requests.add({
      at: world.clock.now(),
      method,
      path,
      operationId: operation?.id ?? null,
      status: result?.status ?? null,
    })
    world.noteChange()
    if (!result) return exchange.drop()

    const { requestIdHeader } = world.service.contract
    if (requestIdHeader) result.headers[requestIdHeader] = failure.requestId
    return exchange.respond(result)
  }

  const fault = operation && world.faults.take(operation.id)
  const result = fault ? disturb(world, fault, exchange, failure, answer) : answer()
  return result instanceof Promise ? result.then(finish) : finish(result)
}

/** Gives undefined for a connection that is to end without an answer. */
async function disturb(
  world: World,
  { mode, afterEffect, ms, status = 500, retryAfterSeconds }: Fault,
  exchange: Exchange,
  failure: FailureContext,
  answer: () => Answer | Promise<Answer>,
): Promise<Answer | undefined> {
  const done = afterEffect ? await answer() : undefined
  if (mode === 'drop') return undefined
  if (mode === 'stall') {
    const timer = ms === undefined ? [] : [sleep(ms, true, { ref: false })]
    return (await Promise.race([exchange.gone(), ...timer])) ? (done ?? answer()) : undefined
  }

  const wait = retryAfterSeconds ?? (status === 429 ? 1 : undefined)
  const headers = wait === undefined ? undefined : { 'retry-after': String(wait) }
  const problem = new Problem(status === 429 ? 'rate-limited' : 'injected', 'This failure was injected.', { headers })
  const { message, details } = world.service.refuse(problem, failure)
  return toFailure(world, new Refusal(status, message, { ...details, headers }), failure)
}

function toFailure(world: World, error: unknown, context: FailureContext): Answer {
  const { service } = world
  if (error instanceof Refusal) return jsonAnswer(error.status, service.envelope(error, context), error.details.headers)
  if (error instanceof Problem) {
    const answer = toFailure(world, service.refuse(error, context), context)
    return { ...answer, headers: { ...answer.headers, ...error.headers } }
  }
  console.error(`api-quartet: the ${service.contract.service} sandbox failed on ${context.operation?.id}.`, error)
  return toFailure(world, new Problem('internal', 'The sandbox failed. This is a fault in api-quartet.'), context)
}

import type { Operation } from '../../contract/operation.js'
import { isRecord } from '../../util/json.js'
import { authorize, readCredentials } from './authenticate.js'
import { type ParsedBody, readBody } from './body.js'
import type { Exchange } from './exchange.js'
import { type ParameterSources, readParameters } from './parameters.js'
import { type Answer, toAnswer } from './reply.js'
import type { Caller } from './service.js'
import type { World } from './world.js'

/**
 * Takes a request through authentication, rate limit, validation and replay to its handler.
 * A read has nothing to wait for, and so is answered without a promise.
 */
export function perform(
  world: World,
  operation: Operation,
  exchange: Exchange,
  sources: ParameterSources,
): Answer | Promise<Answer> {
  const { service, instance } = world
  const { id, idempotency } = operation
  const caller = admit(world, operation, exchange)
  const validators = service.requests[id]
  const params = readParameters(operation, validators, sources, caller)

  function handle({ body, rawBody }: ParsedBody): Answer | Promise<Answer> {
    const handler = instance.handlers[id] as (call: object) => unknown
    const result = handler({ params, body, rawBody, caller, header: exchange.header })
    return result instanceof Promise
      ? result.then((settled) => toAnswer(operation, settled))
      : toAnswer(operation, result)
  }

  function handleOnce(parsed: ParsedBody): Answer | Promise<Answer> {
    const holder = idempotency?.in === 'header' ? params : parsed.body
    const key = idempotency && isRecord(holder) ? holder[idempotency.name] : undefined
    if (typeof key !== 'string' || key === '') return handle(parsed)
    return world.replays.once(JSON.stringify([caller?.id, key]), { id, params, body: parsed.body }, () =>
      handle(parsed),
    )
  }

  return operation.body
    ? readBody(operation.body, validators, exchange, service.bodyLimits?.[id]).then(handleOnce)
    : handleOnce({})
}

function admit(world: World, operation: Operation, exchange: Exchange): Caller | undefined {
  let caller: Caller | undefined
  try {
    if (operation.security.length === 0) return undefined
    caller = world.instance.identify(
      readCredentials(world.service.contract, operation, exchange.header),
      exchange.header,
      operation,
    )
    authorize(world.service.contract, operation, caller)
    return caller
  } finally {
    // Failed attempts count too, and their 429 takes the place of the 401.
    limitRate(world, operation, caller, exchange)
  }
}

function limitRate(
  { limiter, service }: World,
  operation: Operation,
  caller: Caller | undefined,
  exchange: Exchange,
): void {
  const limit = operation.rateLimit ?? service.contract.rateLimit
  if (!limiter || !limit) return
  const requests = caller || operation.rateLimit ? limit.requests : limit.anonymousRequests
  const bucket = JSON.stringify([
    operation.rateLimit && operation.id,
    caller ? { id: caller.id } : { address: exchange.address },
  ])
  if (requests !== undefined) limiter.take(bucket, requests, limit.seconds)
}

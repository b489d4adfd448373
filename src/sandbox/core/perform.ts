import type { HonoRequest } from 'hono'
import { JSON_TYPE } from '../../contract/media-type.js'
import { describeMismatch, findMismatches } from '../../contract/mismatch.js'
import { moveParts } from '../../contract/moves.js'
import { matchStatus, type Operation, type Parameter } from '../../contract/operation.js'
import { readParameters } from '../../contract/parameters.js'
import type { RequestValidators } from '../../contract/validator.js'
import { isRecord, own } from '../../util/json.js'
import { authorize, readCredentials } from './authenticate.js'
import { validateBody, type ReceivedBody } from './body.js'
import { Problem, Refusal } from './refusal.js'
import { toAnswer, type Answer } from './reply.js'
import type { Caller, HeaderReader } from './service.js'
import type { RequestContext } from './transport.js'
import type { World } from './world.js'

/** Takes a request through authentication, the rate limit, validation and idempotency to its handler. */
export async function perform(
  world: World,
  operation: Operation,
  { req: request, env: connection }: RequestContext,
  received: Promise<ReceivedBody> | undefined,
): Promise<Answer> {
  const { id, idempotency } = operation
  const header: HeaderReader = (name) => request.header(name)
  const caller = admit(world, operation, header, connection.address)
  const validators = world.service.requests[id]
  const params = validateParameters(request, operation, validators, caller)
  const { body, rawBody } = operation.body && received ? validateBody(await received, operation.body, validators) : {}

  const handler = own(world.instance.handlers, id) as ((call: object) => unknown) | undefined
  if (!handler) throw new Refusal(501, `The sandbox does not implement ${id}, which an overlay has added.`)
  const handle = async (): Promise<Answer> =>
    toAnswer(operation, await handler({ params, body, rawBody, caller, header }))

  const keyHolder = idempotency?.in === 'header' ? params : body
  const key = idempotency && isRecord(keyHolder) ? keyHolder[idempotency.name] : undefined
  const hasKey = typeof key === 'string' && key !== ''
  const answer = hasKey ? world.replays.once(JSON.stringify([caller?.id, key]), { id, params, body }, handle) : handle()
  // After the replay, so that what is stored does not depend on an overlay.
  return operation.moved ? withPartsMoved(await answer, operation.moved) : answer
}

function withPartsMoved(answer: Answer, moved: NonNullable<Operation['moved']>): Answer {
  const moves = moved[matchStatus(moved, answer.status) ?? '']
  if (!moves || typeof answer.body !== 'string' || answer.headers['content-type'] !== JSON_TYPE) return answer
  return { ...answer, body: JSON.stringify(moveParts(JSON.parse(answer.body), moves)) }
}

/** Authenticates and authorizes the caller, and applies the rate limit. */
function admit(world: World, operation: Operation, header: HeaderReader, address: string): Caller | undefined {
  const { contract } = world.service
  let caller: Caller | undefined
  try {
    if (operation.security.length === 0) return undefined
    caller = world.instance.identify(readCredentials(contract, operation, header), header, operation)
    authorize(contract, operation, caller)
    return caller
  } finally {
    // Failed attempts count too, and their 429 replaces the 401.
    limitRate(world, operation, caller, address)
  }
}

function limitRate(world: World, operation: Operation, caller: Caller | undefined, address: string): void {
  const limit = operation.rateLimit ?? world.service.contract.rateLimit
  if (!world.limiter || !limit) return
  const requests = caller || operation.rateLimit ? limit.requests : limit.anonymousRequests
  const bucket = JSON.stringify([operation.rateLimit && operation.id, caller ? { id: caller.id } : { address }])
  if (requests !== undefined) world.limiter.take(bucket, requests, limit.seconds)
}

/** Returns the operation's parameters with their declared types, and with the spec's defaults filled in. */
function validateParameters(
  request: HonoRequest,
  operation: Operation,
  validators: RequestValidators | undefined,
  caller: Caller | undefined,
): Record<string, unknown> {
  const textOf = ({ name, in: place }: Parameter): string | undefined =>
    place === 'path' ? request.param(name) : place === 'query' ? request.query(name) : request.header(name)
  const params = readParameters(operation, textOf)
  for (const { name, in: place, required, requiredWith, default: fallback } of operation.parameters) {
    const isRequired = required || requiredWith?.some((scheme) => caller?.schemes.includes(scheme))
    if (isRequired && (params[name] ?? '') === '')
      throw new Problem('missing-parameter', `The ${place} parameter ${name} is required.`, { subject: name })
    if (fallback !== undefined) params[name] ??= fallback
  }

  const [mismatch] = validators?.parameters ? findMismatches(validators.parameters, params) : []
  if (!mismatch) return params
  const subject = mismatch.pointer.slice(1)
  const reason = describeMismatch({ ...mismatch, pointer: '' })
  throw new Problem('invalid', `The parameter ${subject} is not valid: ${reason}.`, { subject })
}

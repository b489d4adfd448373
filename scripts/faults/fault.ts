import type { LoadedApi } from '../../src/conformance/judge/api.js'
import type { Operation } from '../../src/contract/operation.js'
import type { SpecOperation } from '../../src/spec/operations.js'
import { parseJson } from '../../src/util/json.js'
import type { Interceptor, ProxiedReply, ProxiedRequest } from './proxy.js'

export interface Recorded {
  request: ProxiedRequest
  reply: ProxiedReply
}

/** An operation, with what the unbroken host was seen to do. */
export interface RecordedOperation {
  api: LoadedApi
  operation: Operation
  source: SpecOperation
  credentials: Readonly<Record<string, string>>
  /** This operation's exchanges. */
  recorded: Recorded[]
  successes: [ProxiedReply, ...ProxiedReply[]]
  /** The exchanges of every operation. */
  everything: Recorded[]
}

/** A way to break one operation. */
export interface OperationFault {
  kind: string
  /** Tells apart several faults of one kind in one operation. */
  place?: string
  /** The check that has to report it. */
  caughtBy: RegExp
  /** The finding may be on another operation, which reveals the fault. */
  showsElsewhere?: boolean
  /** Where the rule that it breaks is our guess, or the vendor promises no refusal, a drift note is the right finding. */
  mayBeDrift?: boolean
  /** For a fault in a reply's shape: a reply of the unbroken host on which it can be planted. */
  sample?: ProxiedReply | undefined
  /** Faults that name the same run are planted together. Each must leave the host's state alone. */
  sharedRun?: string
  /** For a fault that answers some requests itself, without the host: whether this is such a request. */
  answers?: (request: ProxiedRequest) => Promise<boolean>
  /** Sees this operation's requests. */
  intercept: Interceptor
  /** Sees the other operations' requests. */
  elsewhere?: Interceptor
}

export interface Fault extends OperationFault {
  operationId: string
}

export function jsonOf({ body }: { body: Buffer | undefined }): unknown {
  return parseJson(body?.toString() ?? '')
}

/** Changes a successful reply's JSON in place. */
export function rewrite(change: (json: unknown, request: ProxiedRequest) => void): Interceptor {
  return async (request, forward) => {
    const reply = await forward(request)
    const json = reply.status < 300 ? jsonOf(reply) : undefined
    if (json === undefined) return reply
    const before = JSON.stringify(json)
    change(json, request)
    return JSON.stringify(json) === before ? reply : { ...reply, body: Buffer.from(JSON.stringify(json)) }
  }
}

/** Every object and array in a JSON value down to a depth, the value itself included. */
export function* nodesIn(value: unknown, depth = Infinity): Generator<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return
  yield value as Record<string, unknown>
  if (depth > 0) for (const child of Object.values(value)) yield* nodesIn(child, depth - 1)
}

/** A value of the same type that is not this one. */
export function otherThan(value: unknown): unknown {
  if (typeof value === 'number') return value + 1
  return typeof value === 'boolean' ? !value : String(value).replace(/.?$/, (last) => (last === '1' ? '2' : '1'))
}

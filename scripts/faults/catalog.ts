import { randomUUID } from 'node:crypto'
import { allowsAnonymous } from '../../src/client/auth.js'
import type { Subject } from '../../src/conformance/judge/subject.js'
import { parseJson } from '../../src/contract/json.js'
import { matchStatus } from '../../src/contract/media-type.js'
import type { Operation } from '../../src/contract/operation.js'
import { BODY_FAULTS, breakBody } from './body-faults.js'
import type { Interceptor, ProxiedReply, ProxiedRequest } from './proxy.js'

export interface Fault {
  kind: string
  operationId: string
  /** The check that has to report it. For a fault in behaviour, the finding may be on the operation that reveals it. */
  caughtBy: RegExp
  showsElsewhere?: boolean
  /** A reply of the unbroken host on which the fault can be planted. */
  sample: ProxiedReply
  intercept: Interceptor
}

type Plant = Pick<Fault, 'kind' | 'caughtBy' | 'intercept' | 'showsElsewhere'> & { sample?: ProxiedReply | undefined }

/** Every fault that applies to a service, given the successful replies of an unbroken run by operationId. */
export function listFaults(subject: Subject, successes: Map<string, ProxiedReply[]>): Fault[] {
  return Object.values(subject.service.contract.operations).flatMap((operation) => {
    const replies = successes.get(operation.id) ?? []
    const [first] = replies
    if (!first) throw new Error(`The unbroken run got no success from ${operation.id}.`)
    return [...replyFaults(subject, operation, replies), ...behaviourFaults(operation, first)].map((plant): Fault => ({
      ...plant,
      sample: plant.sample ?? first,
      operationId: operation.id,
      intercept: (request, forward) =>
        request.operation === operation ? plant.intercept(request, forward) : forward(request),
    }))
  })
}

function replyFaults({ spec }: Subject, { id, successes }: Operation, replies: ProxiedReply[]): Plant[] {
  const source = spec.operations.get(id)
  if (!source) return []
  const isStated = (reply: ProxiedReply): boolean =>
    reply.status < 300 && source.responses[matchStatus(successes, reply.status) ?? '']?.['x-evidence'] !== 'inferred'
  const wrongStatus = matchStatus(successes, 203) ? 418 : 203

  const changes: [kind: string, caughtBy: RegExp, change: (reply: ProxiedReply) => ProxiedReply | undefined][] = [
    ...(Object.keys(BODY_FAULTS) as (keyof typeof BODY_FAULTS)[]).map((kind): (typeof changes)[number] => [
      kind,
      /response_schema_conformance/,
      (reply) => breakBody(spec.document, source, reply, kind),
    ]),
    [
      'status',
      /status_code_conformance|positive_data_acceptance/,
      (reply) => (isStated(reply) ? { ...reply, status: wrongStatus } : undefined),
    ],
    [
      'media type',
      /content_type_conformance/,
      (reply) =>
        isStated(reply) && reply.body.length > 0
          ? { ...reply, headers: { ...reply.headers, 'content-type': 'application/xml' } }
          : undefined,
    ],
  ]
  return changes.flatMap(([kind, caughtBy, change]) => {
    const sample = replies.find(change)
    const intercept: Interceptor = (request, forward) => forward(request).then((reply) => change(reply) ?? reply)
    return sample ? { kind, caughtBy, sample, intercept } : []
  })
}

function behaviourFaults(operation: Operation, success: ProxiedReply): Plant[] {
  const { idempotency, paging, method } = operation
  const plants: (Plant | false | undefined)[] = [
    !allowsAnonymous(operation) && {
      kind: 'ignored auth',
      caughtBy: /ignored_auth/,
      intercept: (request, forward) => forward(request).then((reply) => (reply.status === 401 ? success : reply)),
    },
    idempotency && {
      kind: 'ignored idempotency key',
      caughtBy: /idempotent_replay/,
      showsElsewhere: true,
      intercept: (request, forward) => forward(withNewKey(request, idempotency)),
    },
    paging && {
      kind: 'repeated page',
      caughtBy: /paging_consistency/,
      intercept(request, forward) {
        request.url.searchParams.delete(paging.parameter)
        return forward(request)
      },
    },
    method === 'DELETE' && {
      kind: 'delete that does nothing',
      caughtBy: /use_after_free|state_transition/,
      showsElsewhere: true,
      intercept: () => Promise.resolve(success),
    },
  ]
  return plants.filter((plant) => !!plant)
}

function withNewKey(
  request: ProxiedRequest,
  { in: place, name }: NonNullable<Operation['idempotency']>,
): ProxiedRequest {
  if (place === 'header') {
    const header = name.toLowerCase()
    return header in request.headers ? { ...request, headers: { ...request.headers, [header]: randomUUID() } } : request
  }
  const body = parseJson(request.body?.toString() ?? '')
  return body ? { ...request, body: Buffer.from(JSON.stringify({ ...body, [name]: randomUUID() })) } : request
}

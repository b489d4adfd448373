import { randomUUID } from 'node:crypto'
import { specOf, type LoadedApi } from '../../src/conformance/judge/api.js'
import { matchStatus, type Operation } from '../../src/contract/operation.js'
import { parseJson } from '../../src/util/json.js'
import { agreementFaults } from './agreement-faults.js'
import { BODY_FAULTS, breakBody } from './body-faults.js'
import { credentialFaults } from './credential-faults.js'
import type { Fault, OperationFault, Recorded, RecordedOperation } from './fault.js'
import { inputFaults } from './input-faults.js'
import type { Interceptor, ProxiedReply, ProxiedRequest } from './proxy.js'

/** Every fault that applies to a service, given the exchanges of an unbroken run. */
export function listFaults(
  api: LoadedApi,
  everything: Recorded[],
  credentials: RecordedOperation['credentials'],
): Fault[] {
  return Object.values(api.service.contract.operations).flatMap((operation) => {
    const recorded = everything.filter(({ request }) => request.operation === operation)
    const [first, ...others] = recorded.map(({ reply }) => reply).filter(({ status }) => status < 400)
    if (!first) throw new Error(`The unbroken run got no success from ${operation.id}.`)
    const source = specOf(api, operation.id)
    const seen: RecordedOperation = {
      api,
      operation,
      source,
      credentials,
      recorded,
      successes: [first, ...others],
      everything,
    }
    const kinds = [replyFaults, behaviourFaults, agreementFaults, inputFaults, credentialFaults]
    return kinds.flatMap((make) => make(seen)).map((plant) => ({ ...plant, operationId: operation.id }))
  })
}

function replyFaults({
  api: { spec },
  operation: { successes },
  source,
  successes: replies,
}: RecordedOperation): OperationFault[] {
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
    // Null for a list, a score or a size is drift where only an example speaks against it.
    return sample ? { kind, caughtBy, sample, intercept, mayBeDrift: kind === 'null' } : []
  })
}

function behaviourFaults({ operation, successes: [success] }: RecordedOperation): OperationFault[] {
  const { idempotency, paging, method } = operation
  const faults: (OperationFault | false | undefined)[] = [
    idempotency && {
      kind: 'ignored idempotency key',
      // The repeat can also be refused, as a second request.
      caughtBy: /idempotent_replay|positive_data_acceptance/,
      showsElsewhere: true,
      intercept: (request, forward) => forward(withNewKey(request, idempotency)),
    },
    paging && {
      kind: 'repeated page',
      caughtBy: /paging_consistency/,
      mayBeDrift: true,
      intercept(request, forward) {
        const url = new URL(request.url)
        url.searchParams.delete(paging.parameter)
        return forward({ ...request, url })
      },
    },
    method === 'DELETE' && {
      kind: 'delete that does nothing',
      caughtBy: /use_after_free|state_transition/,
      showsElsewhere: true,
      intercept: () => Promise.resolve(success),
    },
  ]
  return faults.filter((plant) => !!plant)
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

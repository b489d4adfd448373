import { FORM, MULTIPART } from '../contract/media-type.js'
import type { Moves } from '../contract/moves.js'
import type { Operation, Parameter, RequestBody, Stream } from '../contract/operation.js'
import { basePathOf, type Contract, type SecurityScheme } from '../contract/service.js'
import { mapValues } from '../util/json.js'
import type { OpenApiDocument, RequestBodyObject, Schema, SecuritySchemeObject } from './openapi.js'
import {
  listOperations,
  listWebhooks,
  requestedReplyOf,
  type SpecOperation,
  streamOf,
  successesOf,
} from './operations.js'
import { outlinesOf } from './outlines.js'
import { flattenSchema } from './schemas.js'
import { secretFieldsOf } from './secret-fields.js'

/** The table of operations, and the facts that apply to the whole service. */
export function toContract(service: string, document: OpenApiDocument): Contract {
  const [{ url: serverUrl }, ...otherServers] = document.servers
  const otherServerUrls = otherServers.map(({ url }) => url)
  return {
    service,
    serverUrl,
    otherServerUrls: otherServerUrls.length > 0 ? otherServerUrls : undefined,
    securitySchemes: mapValues(document.components.securitySchemes, toSecurityScheme),
    rateLimit: document['x-rate-limit'],
    idempotentReplay: document['x-idempotent-replay'],
    requestIdHeader: document['x-request-id-header'],
    webhookDelivery: document['x-webhook-delivery'],
    movedInEvents: movesIn(listWebhooks(document).map(({ path, body }) => [path, body])),
    operations: Object.fromEntries(listOperations(document).map((each) => [each.id, toOperation(document, each)])),
  }
}

function movesIn(bodies: [name: string, body: { 'x-moved'?: Moves } | undefined][]): Record<string, Moves> | undefined {
  const moved = bodies.flatMap(([name, body]) => (body?.['x-moved'] ? [[name, body['x-moved']] as const] : []))
  return moved.length > 0 ? Object.fromEntries(moved) : undefined
}

function toSecurityScheme(scheme: SecuritySchemeObject): SecurityScheme {
  return { in: scheme.in ?? 'bearer', name: scheme.name, keyPrefixes: scheme['x-key-prefixes'] }
}

function toOperation(document: OpenApiDocument, operation: SpecOperation): Operation {
  const { id, method, path, security, source, body } = operation
  return {
    id,
    method,
    path,
    outside: basePathsAbove(document, operation),
    effect: source['x-effect'],
    security,
    parameters: operation.parameters.map((parameter): Parameter => {
      const schema = flattenSchema(document, parameter.schema)
      return {
        name: parameter.name,
        in: parameter.in,
        type: scalarTypeOf(schema),
        required: parameter.required || undefined,
        requiredWith: parameter['x-required-with'],
        default: schema.default,
      }
    }),
    body: body && toRequestBody(document, body),
    successes: Object.fromEntries(
      successesOf(operation).map(([status, response]) => [status, Object.keys(response.content ?? {})]),
    ),
    outlines: outlinesOf(document, operation, 'client'),
    moved: movesIn(successesOf(operation)),
    requestedReply: requestedReplyOf(operation),
    idempotency: source['x-idempotency'],
    repeatable: source['x-repeatable'],
    paging: source['x-paging'],
    stream: toStream(operation),
    timeoutSeconds: source['x-timeout-seconds'],
    rateLimit: source['x-rate-limit'],
    secretFields: secretFieldsOf(document, operation),
  }
}

/** An operation with `servers` of its own can sit at the root of a host whose other operations are under a path. */
function basePathsAbove({ servers }: OpenApiDocument, { source }: SpecOperation): string[] | undefined {
  const own = source.servers?.map(({ url }) => url)
  return own && servers.filter(({ url }) => !own.includes(url)).map(({ url }) => basePathOf(url))
}

function toRequestBody(document: OpenApiDocument, body: RequestBodyObject): RequestBody {
  const mediaTypes = Object.keys(body.content)
  const { properties = {} } = flattenSchema(document, Object.values(body.content)[0]?.schema)
  const fields = mapValues(properties, (field) => flattenSchema(document, field))
  const isForm = mediaTypes.includes(FORM) || mediaTypes.includes(MULTIPART)

  function collect<Fact>(factOf: (field: Schema) => Fact | undefined): Record<string, Fact> | undefined {
    const facts = Object.entries(mapValues(fields, factOf)).filter(([, fact]) => fact !== undefined)
    return facts.length > 0 ? (Object.fromEntries(facts) as Record<string, Fact>) : undefined
  }

  return {
    mediaTypes,
    required: body.required,
    maxBytes: body['x-max-bytes'],
    defaults: collect((field) => field.default),
    fieldTypes: isForm ? collect((field) => (field.type === 'object' ? 'object' : scalarTypeOf(field))) : undefined,
    files: collect((field) =>
      field.format === 'binary' ? { mediaType: field.contentMediaType, maxBytes: field['x-max-bytes'] } : undefined,
    ),
  }
}

function scalarTypeOf({ type }: Schema): Parameter['type'] {
  return type === 'integer' || type === 'number' || type === 'boolean' ? type : undefined
}

function toStream(operation: SpecOperation): Stream | undefined {
  const stream = streamOf(operation)
  if (!stream) return undefined
  const { requestField, sentinel, finished, terminalTypes, errorTypes } = stream
  return { requestField, sentinel, finished, terminalTypes, errorTypes }
}

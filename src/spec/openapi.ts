import type { Moves } from '../contract/moves.js'
import type {
  Effect,
  Evidence,
  Operation,
  Paging,
  RateLimit,
  SecurityRequirement,
  Stream,
} from '../contract/operation.js'
import type { Contract, WebhookDelivery } from '../contract/service.js'

// The part of OpenAPI 3.1 that the specs use, with their extensions.

export interface Reference {
  $ref: string
}

export interface Schema {
  $ref?: string
  description?: string
  type?: string | string[]
  format?: string
  pattern?: string
  enum?: unknown[]
  const?: unknown
  default?: unknown
  examples?: unknown[]
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  minLength?: number
  maxLength?: number
  minItems?: number
  maxItems?: number
  contentMediaType?: string
  required?: string[]
  properties?: Record<string, Schema>
  additionalProperties?: Schema | boolean
  items?: Schema
  allOf?: Schema[]
  anyOf?: Schema[]
  oneOf?: Schema[]
  not?: Schema
  if?: Schema
  then?: Schema
  else?: Schema
  discriminator?: { propertyName: string; mapping?: Record<string, string> }
  'x-evidence'?: Evidence
  'x-known-values'?: string[]
  'x-secret'?: boolean
  'x-max-bytes'?: number
  'x-open'?: boolean
  'x-wraps'?: string
  'x-guessed-required'?: string[]
  'x-guessed-non-null'?: boolean
  'x-order'?: Order
  'x-enforced'?: boolean
  'x-varies'?: boolean
  'x-conditional'?: unknown[]
  'x-later-values'?: unknown[]
}

/** How an array is sorted. `by` points into an item, at a time or a number. */
export interface Order {
  by: string
  direction: 'ascending' | 'descending'
  evidence: Evidence
}

/**
 * A field of one reply that equals a field of a read's. In both pointers, `*` is any item, `key=value` is an item with
 * that value, and `{key}` stands for a value beside `field`, above it, or in the request's body.
 */
export interface Agreement {
  field: string
  operationId: string
  at: string
  evidence: Evidence
}

/** How a parameter narrows a list. */
export interface Filter {
  /** Points into an item. By default, it is the field with the parameter's name. */
  field?: string
  /** `equals` by default. `opaque` says that no field of an item shows it. */
  match?: 'equals' | 'includes' | 'prefix' | 'hostname' | 'null' | 'from' | 'until' | 'search' | 'opaque'
  /** The one value of the parameter for which this holds. */
  when?: unknown
  evidence: Evidence
}

export interface HeaderObject {
  description?: string
  required?: boolean
  schema: Schema
  example?: unknown
  'x-evidence'?: Evidence
}

export interface ParameterObject extends HeaderObject {
  name: string
  in: 'path' | 'query' | 'header'
  'x-required-with'?: string[]
  'x-required-unless'?: string[]
  'x-ignored-with'?: string[]
  'x-guessed-required'?: boolean
  'x-filter'?: Filter
}

export interface MediaTypeObject {
  schema?: Schema
  example?: unknown
  'x-stream'?: Stream & { event: Schema }
}

export interface RequestBodyObject {
  description?: string
  required?: boolean
  content: Record<string, MediaTypeObject>
  'x-evidence': Evidence
  'x-max-bytes'?: number
  'x-moved'?: Moves
  'x-trial-values'?: Record<string, unknown>
}

export interface LinkObject {
  operationId: string
  parameters?: Record<string, string>
  requestBody?: unknown
  'x-retires'?: boolean
}

export interface ResponseObject {
  description: string
  headers?: Record<string, HeaderObject | Reference>
  content?: Record<string, MediaTypeObject>
  links?: Record<string, LinkObject | Reference>
  'x-evidence': Evidence
  'x-error-codes'?: string[]
  'x-account-state'?: { needs: string; codes?: string[] }
  'x-other-error-codes'?: boolean
  'x-enforced'?: boolean
  'x-moved'?: Moves
  'x-requested-by'?: string
  'x-also-creates'?: Record<string, string>
}

export interface OperationObject {
  operationId: string
  tags?: string[]
  summary: string
  description: string
  deprecated?: boolean
  servers?: { url: string }[]
  security?: SecurityRequirement[]
  parameters?: (ParameterObject | Reference)[]
  requestBody?: RequestBodyObject | Reference
  responses: Record<string, ResponseObject | Reference>
  callbacks?: Record<string, unknown>
  'x-effect': Effect
  'x-source'?: string
  'x-guessed-security'?: boolean
  'x-removed-state'?: Record<string, unknown>
  'x-idempotency'?: Operation['idempotency']
  'x-repeatable'?: boolean
  'x-ends-account'?: boolean
  'x-paging'?: Paging
  'x-agrees-with'?: Agreement[]
  'x-rate-limit'?: RateLimit
  'x-timeout-seconds'?: number
}

export const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const

export type PathItem = Partial<Record<(typeof METHODS)[number], OperationObject>> & {
  parameters?: (ParameterObject | Reference)[]
}

export interface SecuritySchemeObject {
  type: 'http' | 'apiKey' | 'oauth2'
  description?: string
  in?: 'header' | 'cookie'
  name?: string
  'x-key-prefixes'?: string[]
}

export interface OpenApiDocument {
  openapi: string
  info: { title: string; version: string; summary?: string; description?: string }
  servers: [{ url: string; description?: string }, ...{ url: string; description?: string }[]]
  security?: SecurityRequirement[]
  tags?: { name: string; description?: string }[]
  paths: Record<string, PathItem>
  webhooks?: Record<string, PathItem>
  components: {
    schemas: Record<string, Schema>
    callbacks?: Record<string, unknown>
    securitySchemes: Record<string, SecuritySchemeObject>
  }
  'x-rate-limit'?: RateLimit
  'x-idempotent-replay'?: Contract['idempotentReplay']
  'x-request-id-header'?: string
  'x-webhook-delivery'?: WebhookDelivery
  'x-figures'?: Record<string, unknown>
}

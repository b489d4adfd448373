import type { Moves } from './moves.js'
import type { Outline } from './outline.js'

/** The worst that calling an operation can do. */
export type Effect = 'read' | 'write' | 'spend' | 'destroy'

/** How a shape is known: the vendor states it, a standard fixes it, or it is our best reading. */
export type Evidence = 'documented' | 'protocol' | 'inferred'

export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'

export interface Parameter {
  readonly name: string
  readonly in: 'path' | 'query' | 'header'
  /** Absent for a string. */
  readonly type?: 'integer' | 'number' | 'boolean'
  readonly required?: boolean
  /** The security schemes under which an otherwise optional parameter must be sent. */
  readonly requiredWith?: readonly string[]
  readonly default?: unknown
}

export interface RequestBody {
  /** A client sends the first. */
  readonly mediaTypes: readonly string[]
  readonly required?: boolean
  readonly maxBytes?: number
  /** The defaults of top-level fields. */
  readonly defaults?: Readonly<Record<string, unknown>>
  /** For forms, whose values travel as text: the fields that are not strings. */
  readonly fieldTypes?: Readonly<Record<string, 'integer' | 'number' | 'boolean' | 'object'>>
  readonly files?: Readonly<Record<string, { readonly mediaType?: string; readonly maxBytes?: number }>>
}

/** `items`, `next`, `total` and `hasMore` are JSON pointers into a page. */
export interface Paging {
  readonly style: 'cursor' | 'offset' | 'page'
  readonly items: string
  readonly parameter: string
  readonly sizeParameter?: string
  readonly next?: string
  readonly total?: string
  readonly hasMore?: string
  /** Points at the id within an item. `/id` when absent. */
  readonly itemId?: string
}

export interface Stream {
  /** The body field that asks for a stream. Absent when the operation always streams. */
  readonly requestField?: string
  /** The literal data that ends the stream. */
  readonly sentinel?: string
  /**
   * A stream that closes cleanly is complete without its sentinel if each of its parts, such as a chat completion's
   * choices, has a finish reason. `parts` points at a list in an event; `partId` and `reason` point into its items.
   */
  readonly finished?: { readonly parts: string; readonly partId: string; readonly reason: string }
  readonly terminalTypes?: readonly string[]
  readonly errorTypes?: readonly string[]
}

export interface RateLimit {
  readonly requests: number
  readonly seconds: number
  /** The separate allowance of an address whose requests do not authenticate. */
  readonly anonymousRequests?: number
}

/** One way to authenticate: every scheme in it applies, each with its scopes. Empty means anonymous. */
export type SecurityRequirement = Readonly<Record<string, readonly string[]>>

/** One row of a service's operation table. */
export interface Operation {
  readonly id: string
  readonly method: HttpMethod
  /** Relative to the server URL. */
  readonly path: string
  /** For an operation at the root of its host: the base paths, such as `/api`, to take off the base URL. */
  readonly outside?: readonly string[]
  readonly effect: Effect
  readonly security: readonly SecurityRequirement[]
  readonly parameters: readonly Parameter[]
  readonly body?: RequestBody
  /** The media types of each success status, such as `201` or `2XX`. */
  readonly successes: Readonly<Record<string, readonly string[]>>
  /** For each success status whose JSON is partly a guess: what was guessed. */
  readonly outlines?: Readonly<Record<string, Outline>>
  /** For each success status: the parts that an overlay says are elsewhere than our own spec has them. */
  readonly moved?: Readonly<Record<string, Moves>>
  /** The success that a request asks for, in place of the others, by setting a body field such as `dry_run` to true. */
  readonly requestedReply?: { readonly field: string; readonly status: string }
  readonly idempotency?: { readonly in: 'header' | 'body'; readonly name: string }
  /** A POST or PATCH that has no second effect when it is sent twice. */
  readonly repeatable?: boolean
  readonly paging?: Paging
  readonly stream?: Stream
  readonly timeoutSeconds?: number
  readonly rateLimit?: RateLimit
  /** The fields, parameters and lower-case headers that are `x-secret`, in the request or an answer. */
  readonly secretFields?: readonly string[]
}

/** Sorts a literal segment before a parameter, so that /webhooks/events is not taken for /webhooks/{id}. */
export function bySpecificity(a: Pick<Operation, 'path'>, b: Pick<Operation, 'path'>): number {
  const shapeOf = (path: string): string => path.replace(/[^/]+/g, (segment) => (segment.startsWith('{') ? '1' : '0'))
  return shapeOf(a.path).localeCompare(shapeOf(b.path))
}

/** The declared status that covers the actual one, exactly or as a range such as `2XX`. */
export function matchStatus(declared: object, status: number): string | undefined {
  if (status in declared) return String(status)
  const range = `${Math.floor(status / 100)}XX`
  return range in declared ? range : undefined
}

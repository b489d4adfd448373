import type { Bytes } from '../../util/bytes.js'
import type { Answer } from './reply.js'
import type { HeaderReader } from './service.js'

/** One request and its way back, over a socket or through `sandbox.fetch`. */
export interface Exchange {
  header: HeaderReader
  /** Every header's name and value, in turn. */
  rawHeaders: readonly string[]
  address: string
  /** Gives undefined for a body above the limit. */
  readBody(limit: number): Promise<Bytes | undefined>
  /** Resolves when the client has gone. */
  gone(): Promise<void>
  respond(answer: Answer): Response
  drop(): Response
}

/** Hono hands the exchange to each route as `context.env`. */
export interface Environment {
  Bindings: Exchange
}

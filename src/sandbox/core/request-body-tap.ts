import { setTimeout as sleep } from 'node:timers/promises'
import type { Bytes } from '../../util/bytes.js'
import { MAX_BODY_BYTES } from './body.js'
import type { Exchange } from './exchange.js'

// A refusal that needs no body must not wait long for one.
const WAIT_MS = 100

/** Gets hold of a request's body for the log, whether or not the request gets as far as reading it. */
export function tapBody(exchange: Exchange): () => Promise<Bytes | undefined> {
  const readBody = exchange.readBody.bind(exchange)
  let reading: Promise<Bytes | undefined> | undefined
  exchange.readBody = (limit) => (reading = readBody(limit))
  return () => {
    const body = reading ?? Promise.race([readBody(MAX_BODY_BYTES), sleep(WAIT_MS, undefined, { ref: false })])
    return body.catch(() => undefined)
  }
}

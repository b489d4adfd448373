import { randomBytes } from 'node:crypto'
import type { SentRequest } from '../judge/exchange.js'

export const NAME_PREFIX = 'api-quartet-'
const NAME = new RegExp(`${NAME_PREFIX}[\\da-f]{8}`)

/** A name that the account cannot have already, in lower-case letters, digits and hyphens. */
export function newRunName(): string {
  return NAME_PREFIX + randomBytes(4).toString('hex')
}

/** The first such name in a request's URL or body. */
export function runNameIn({ url, body = '' }: SentRequest): string | undefined {
  return NAME.exec(`${url} ${typeof body === 'string' ? body : new TextDecoder().decode(body)}`)?.[0]
}

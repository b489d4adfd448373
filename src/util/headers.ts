import { UsageError } from '../errors.js'
import { isPlainObject, kindOf } from './runtime.js'

/** A header that is null or undefined is not set. */
export type HeadersInput = Headers | Readonly<Record<string, string | null | undefined>>

const NAME = /^[\w!#$%&'*+.^`|~-]+$/
const VALUE = /^[\t\x20-\x7e\x80-\xff]*$/

/** Adds headers under lower-case names. It checks them here because fetch's own error would quote the value. */
export function addHeaders(
  target: Record<string, string>,
  source: HeadersInput | undefined,
  operationId?: string,
): void {
  if (!source) return
  const refuse = (message: string): Error => new UsageError(message, { operationId })
  const isList = typeof source === 'object' && Symbol.iterator in source
  if (!isList && !isPlainObject(source)) throw refuse('Headers must be a plain object or a Headers.')

  const added = new Set<string>()
  for (const [name, value] of isList ? source : Object.entries(source)) {
    if (value === undefined || value === null) continue
    if (!NAME.test(name)) throw refuse('A header name has a character that HTTP forbids.')
    const items: unknown[] = Array.isArray(value) ? value : [value]
    if (!items.every(isHeaderValue)) throw refuse(`The ${name} header must be text, a finite number or a boolean.`)
    const text = items.join(', ')
    if (!VALUE.test(text)) throw refuse(`The ${name} header has a line break or another character that HTTP forbids.`)
    const key = name.toLowerCase()
    // A list of pairs gives several values by repeating the name.
    target[key] = isList && added.has(key) ? `${target[key]}, ${text}` : text
    added.add(key)
  }
}

function isHeaderValue(value: unknown): boolean {
  return ['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value) || kindOf(value) === 'URL'
}

import { UsageError } from './errors.js'

export type HeadersInput = Headers | Readonly<Record<string, string | undefined>>

const NAME = /^[\w!#$%&'*+.^`|~-]+$/
const VALUE = /^[\t\x20-\x7e\x80-\xff]*$/

/** Adds headers under lower-case names. It checks them here because fetch's own complaint would quote the value. */
export function addHeaders(
  target: Record<string, string>,
  source: HeadersInput | undefined,
  operationId?: string,
): void {
  if (!source) return
  for (const [name, value] of Symbol.iterator in source ? source : Object.entries(source)) {
    if (value === undefined) continue
    if (!NAME.test(name)) throw new UsageError('A header name has a character that HTTP forbids.', { operationId })
    if (!VALUE.test(value)) {
      throw new UsageError(`The ${name} header has a line break or another character that HTTP forbids.`, {
        operationId,
      })
    }
    target[name.toLowerCase()] = value
  }
}

import { types } from 'node:util'

// Converts plain data to JSON and back. A value that JSON lacks becomes a tagged object, such as `{ $bigint: '1' }`.
// A user's own key that starts with "$" gets a second "$", so that no request body can be mistaken for a tag.

/** Throws for a value that is not plain data. `nameOf` returns the name of the file that will hold some bytes. */
export function encode(value: unknown, nameOf: (bytes: Uint8Array) => string): unknown {
  if (needsNoEncoding(value)) return value
  if (typeof value === 'number') return { $number: String(value) }
  if (typeof value === 'bigint') return { $bigint: String(value) }
  if (types.isUint8Array(value)) return { $file: nameOf(value) }
  if (Array.isArray(value)) return value.map((item) => encode(item, nameOf))
  if (!hasPlainPrototype(value)) throw new TypeError(`A ${(value as object).constructor.name} is not plain data`)
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key.startsWith('$') ? `$${key}` : key, encode(item, nameOf)]),
  )
}

export function decode(json: unknown, read: (name: string) => Uint8Array): unknown {
  if (needsNoEncoding(json)) return json
  if (Array.isArray(json)) return json.map((item) => decode(item, read))
  const entries = Object.entries(json as object) as [string, string][]
  const [tag, text = ''] = entries[0] ?? []
  if (tag === '$number') return Number(text)
  if (tag === '$bigint') return BigInt(text)
  if (tag === '$file') return read(text)
  return Object.fromEntries(entries.map(([key, item]) => [key.replace(/^\$/, ''), decode(item, read)]))
}

/** Most rows are already valid JSON, and checking that is much cheaper than copying them. */
function needsNoEncoding(value: unknown): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null || value === undefined) return true
  if (typeof value !== 'object') return Number.isFinite(value)
  if (Array.isArray(value)) return value.every(needsNoEncoding)
  if (!hasPlainPrototype(value)) return false
  for (const key in value) if (key.startsWith('$') || !needsNoEncoding(value[key])) return false
  return true
}

// It does not compare with Object.prototype, because Jest gives each test file its own.
function hasPlainPrototype(value: unknown): value is Record<string, unknown> {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

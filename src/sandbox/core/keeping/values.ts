import { types } from 'node:util'

// Plain data to JSON and back. What JSON lacks becomes an object with one key that starts with "$". A user's own key
// that starts with "$" gets a second one, so that no request body can pass for such an object.

/** `nameOf` gives the name of the file that will hold some bytes. It throws for a value that is not plain data. */
export function encode(value: unknown, nameOf: (bytes: Uint8Array) => string): unknown {
  switch (typeof value) {
    case 'string':
    case 'boolean':
    case 'undefined':
      return value
    case 'number':
      return Number.isFinite(value) ? value : { $number: String(value) }
    case 'bigint':
      return { $bigint: String(value) }
  }
  if (value === null) return null
  if (Array.isArray(value)) return value.map((item) => encode(item, nameOf))
  if (!isPlainObject(value)) {
    if (types.isUint8Array(value)) return { $file: nameOf(value) }
    throw new TypeError(`A ${(value as object).constructor.name} is not plain data`)
  }
  const encoded = {}
  for (const key in value) set(encoded, key.startsWith('$') ? `$${key}` : key, encode(value[key], nameOf))
  return encoded
}

export function decode(json: unknown, read: (name: string) => Uint8Array): unknown {
  if (typeof json !== 'object' || json === null) return json
  if (Array.isArray(json)) return json.map((item) => decode(item, read))
  const decoded = {}
  for (const key in json) {
    const value = (json as Record<string, unknown>)[key]
    if (key === '$number') return Number(value)
    if (key === '$bigint') return BigInt(value as string)
    if (key === '$file') return read(value as string)
    set(decoded, key.startsWith('$') ? key.slice(1) : key, decode(value, read))
  }
  return decoded
}

// Not compared with Object.prototype, because Jest gives each test file another one.
function isPlainObject(value: unknown): value is Record<string, unknown> {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

function set(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  else target[key] = value
}

// JSON.stringify, JSON.parse and TextDecoder silently change some values. These functions report each such loss.

import { UsageError } from '../errors.js'
import { parseJson, toPointer } from '../util/json.js'
import { kindOf } from '../util/runtime.js'
import type { Mismatch } from './mismatch.js'

/** Throws a `UsageError` for a value that JSON would drop, or write as `null` or `{}`. */
export function toJson(value: unknown, subject: string, operationId?: string): string {
  try {
    return JSON.stringify(value, refuseLosses)
  } catch (cause) {
    throw new UsageError(`${subject} cannot be sent as JSON: ${(cause as Error).message}`, { operationId })
  }
}

function refuseLosses(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const loss = describeLoss(value, this[key], Array.isArray(this))
  if (loss) throw new Error(`${Array.isArray(this) ? `item ${key}` : key || 'it'} is ${loss}.`)
  return value
}

/** `value` is what the `toJSON` method of `original`, if it has one, made of it. */
function describeLoss(value: unknown, original: unknown, inList: boolean): string | undefined {
  if (value === undefined) return inList ? 'undefined' : undefined
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value)
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`
  if (typeof value !== 'object' || original === null) return undefined
  if (ArrayBuffer.isView(original)) return 'bytes'
  if (value === null) return kindOf(original) === 'Date' ? 'an invalid date' : undefined
  const kind = kindOf(value)
  return /^(Object|Module|Array|String|Number|Boolean)$/.test(kind) ? undefined : `of the type ${kind}`
}

// Spares nearly all replies a second parse.
const MAYBE_HUGE = /\d{16}|\d[eE]\+?\d\d+\s*([,\]}]|$)/

/** The first number in JSON text that is too large for JavaScript to hold exactly, such as a 64-bit id. */
export function findRounded(text: string): Mismatch[] {
  if (!MAYBE_HUGE.test(text)) return []
  const pending: [pointer: string, value: unknown][] = [['', parseJson(text)]]
  for (const [pointer, value] of pending) {
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      return [{ pointer, expected: 'a number that JavaScript holds exactly', received: 'a larger one' }]
    }
    if (typeof value !== 'object' || value === null) continue
    for (const [key, each] of Object.entries(value)) pending.push([pointer + toPointer([key]), each])
  }
  return []
}

export const NOT_UTF8: Mismatch = { pointer: '', expected: 'UTF-8', received: 'other bytes' }

/** Reads bytes as UTF-8. `losses` says whether some of them had to be replaced. */
export function decodeUtf8(bytes: Uint8Array): { text: string; losses: Mismatch[] } {
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), losses: [] }
  } catch {
    return { text: new TextDecoder().decode(bytes), losses: [NOT_UTF8] }
  }
}

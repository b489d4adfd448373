import type { Pagination } from '../../../generated/mailbox/stock/schemas.js'
import { DAY } from '../core/clock.js'
import { invalid } from './errors.js'

const FIRST_MOMENT = Date.parse('0000-01-01T00:00:00Z')
const LAST_MOMENT = Date.parse('9999-12-31T23:59:59.999Z')

export function timestamp(ms: number): string
export function timestamp(ms: number | null): string | null
export function timestamp(ms: number | null): string | null {
  return ms === null ? null : new Date(ms).toISOString()
}

/** RFC 3339 allows more than a Date can round-trip: leap seconds, and offsets that leave the four-digit years. */
export function readMoment(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  const ms = Date.parse(text)
  if (ms >= FIRST_MOMENT && ms <= LAST_MOMENT) return ms
  throw invalid(`The parameter ${name} is not a usable date.`)
}

/** The last moment of a span. A date without a time includes all of that day. */
export function readEnd(name: string, text: string | undefined): number | undefined {
  const ms = readMoment(name, text)
  return ms !== undefined && !text?.includes(':') ? ms + DAY - 1 : ms
}

export function monthOf(ms: number): { start: number; end: number } {
  const date = new Date(ms)
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()]
  return { start: Date.UTC(year, month), end: Date.UTC(year, month + 1) - 1 }
}

export function dollars(cents: number): string {
  return `$${(cents / 100).toFixed(2)}`
}

export function pagination(total: number, { limit, offset }: { limit: number; offset: number }): Pagination {
  return { total, limit, offset, has_more: offset + limit < total }
}

/** The vendor accepts several names for one field. Validation has ensured that one of them is present. */
export function firstGiven(...aliases: (string | undefined)[]): string {
  return aliases.find((value) => value !== undefined) ?? ''
}

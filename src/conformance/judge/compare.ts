import { isRecord, own } from '../../util/json.js'

const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i
// With a leading zero, digits are a code such as a ZIP code, and not a number.
const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/
// A host may drop the fraction of a second.
export const TIME_TOLERANCE_MS = 1000

/** The moment that a date or a timestamp names. One without a zone is in UTC, whatever this machine's zone is. */
export function instantOf(value: unknown): number | undefined {
  const [, date, time = '00:00', zone = 'Z'] = (typeof value === 'string' && TIME.exec(value)) || []
  const instant = date === undefined ? NaN : Date.parse(`${date}T${time}${zone}`)
  return Number.isNaN(instant) ? undefined : instant
}

/**
 * Whether a reply's value is the one that was sent, apart from what hosts normalise: letter case, outer spaces, a last
 * slash, the form of a number or a time, the order and repeats of a list, and fields that they add.
 */
export function isSameValue(sent: unknown, received: unknown): boolean {
  if (Array.isArray(sent) && Array.isArray(received)) return haveSameItems(sent, received)
  if (isRecord(sent) && isRecord(received))
    return Object.entries(sent).every(([key, value]) => isSameValue(value, own(received, key) ?? null))
  if (!isScalar(sent) || !isScalar(received)) return sent === received

  const [a, b] = [normalise(sent), normalise(received)]
  if (isExactNumber(a) && isExactNumber(b)) return Number(a) === Number(b)
  const [from, to] = [instantOf(sent), instantOf(received)]
  return from !== undefined && to !== undefined ? Math.abs(from - to) < TIME_TOLERANCE_MS : a === b
}

/** Lists are compared as sets, since hosts drop the repeats in a list of scopes or tags. */
function haveSameItems(sent: readonly unknown[], received: readonly unknown[]): boolean {
  return (
    sent.every((item) => received.some((other) => isSameValue(item, other))) &&
    received.every((other) => sent.some((item) => isSameValue(item, other)))
  )
}

function isScalar(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value)
}

function normalise(value: string | number | boolean): string {
  return String(value).trim().replace(/\/$/, '').toLowerCase()
}

/** Digits beyond a double's precision are an id, and two such ids could round to one number. */
function isExactNumber(text: string): boolean {
  return DECIMAL.test(text) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER
}

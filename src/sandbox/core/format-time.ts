const TWO_DIGITS = Array.from({ length: 100 }, (_, value) => String(value).padStart(2, '0'))

/** A UTC date and time to the second, with no zone. By hand, because toISOString takes a tenth of a read's time. */
export function formatTime(ms: number, separator: 'T' | ' '): string {
  const date = new Date(ms)
  const year = String(date.getUTCFullYear()).padStart(4, '0')
  const day = `${year}-${TWO_DIGITS[date.getUTCMonth() + 1]}-${TWO_DIGITS[date.getUTCDate()]}`
  return `${day}${separator}${TWO_DIGITS[date.getUTCHours()]}:${TWO_DIGITS[date.getUTCMinutes()]}:${TWO_DIGITS[date.getUTCSeconds()]}`
}

/** RFC 3339 in UTC, to the second. */
export const timestamp = (ms: number): string => `${formatTime(ms, 'T')}Z`

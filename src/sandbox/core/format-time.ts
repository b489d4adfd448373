const pad = (value: number, width = 2): string => String(value).padStart(width, '0')

/** A UTC date and time to the second, with no zone. By hand, because toISOString takes a tenth of a read's time. */
export function formatTime(ms: number, separator: 'T' | ' '): string {
  const date = new Date(ms)
  const day = `${pad(date.getUTCFullYear(), 4)}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}`
  return `${day}${separator}${pad(date.getUTCHours())}:${pad(date.getUTCMinutes())}:${pad(date.getUTCSeconds())}`
}

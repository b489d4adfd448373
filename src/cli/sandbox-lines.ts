import type { Delivery, RequestSummary } from '../sandbox/core/log-types.js'
import { printable } from '../util/printable.js'
import { paint } from './paint.js'

const LONGEST_ANSWER = 120
const LONGEST_TARGET = 200

export function requestLine(service: string, request: RequestSummary): string {
  const { at, status, method, path, query, durationMs, cause } = request
  const target = shorten(`${method} ${path}${query && `?${query}`}`, LONGEST_TARGET)
  return line(at, service, status, status !== null && status < 400, target, durationMs, cause)
}

/** Tells of the latest attempt, or of an event that is only recorded. */
export function deliveryLine(service: string, { id, type, state, attempts }: Delivery, now: number): string {
  const attempt = attempts.at(-1)
  if (!attempt) return `${lead(now, service)}  ${paint('dim', `---  event ${type} ${id}  Not sent: no --forward-to.`)}`
  const { at, status, sentTo, error, answer, durationMs, isResend } = attempt
  const which = isResend ? ' (resent)' : attempts.length > 1 ? ` (attempt ${attempts.length})` : ''
  const cause = error && [
    error,
    excerpt(answer ?? '', LONGEST_ANSWER),
    state === 'exhausted' && 'No attempts are left.',
  ]
  const what = `event ${type} ${id} -> ${sentTo}${which}`
  return line(Date.parse(at), service, status, !error, what, durationMs, cause && cause.filter(Boolean).join(' '))
}

/** A receiver's answer on one line. */
export function excerpt(answer: string, longest: number): string {
  return printable(shorten(answer.trim().replace(/\s+/g, ' '), longest))
}

function line(
  at: number,
  service: string,
  status: number | null,
  isGood: boolean,
  what: string,
  durationMs: number,
  cause: string | null,
): string {
  const parts = [
    lead(at, service),
    paint(isGood ? 'green' : 'red', String(status ?? '---')),
    printable(what),
    paint('dim', `${Math.round(durationMs)} ms`),
  ]
  return [...parts, ...(cause ? [paint('red', printable(cause))] : [])].join('  ')
}

const lead = (at: number, service: string): string =>
  `${paint('dim', new Date(at).toTimeString().slice(0, 8))}  ${service}`

const shorten = (text: string, longest: number): string => (text.length > longest ? `${text.slice(0, longest)}…` : text)

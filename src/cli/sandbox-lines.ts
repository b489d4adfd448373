import type { Delivery, RequestSummary } from '../sandbox/core/log-types.js'
import { printable } from '../util/printable.js'
import { paint } from './terminal.js'

const MAX_ANSWER_LENGTH = 120
const MAX_TARGET_LENGTH = 200
const MAX_UNREAD_LENGTH = 1024 * 1024
const EXIT_WAIT_MS = 1000

/** Prints to a standard output that may never be read, as when a script stops reading at "Ready". */
export class LinePrinter {
  /** Holds the lines until `start`, because a saved webhook retry may finish before the banner is printed. */
  #held: string[] | undefined = []
  #unwritten = 0
  #dropped = 0

  start(): void {
    const held = this.#held ?? []
    this.#held = undefined
    for (const line of held) this.print(line)
    process.stdout.on('drain', () => {
      if (this.#dropped > 0) console.log(droppedNotice(this.#dropped))
      this.#dropped = 0
    })
  }

  print(line: string): void {
    if (this.#held) {
      this.#held.push(line)
    } else if (process.stdout.writableLength > MAX_UNREAD_LENGTH) {
      this.#dropped++
    } else {
      this.#unwritten++
      process.stdout.write(`${line}\n`, () => this.#unwritten--)
    }
  }

  /** Unread output would keep the process alive for ever. The timer is unreferenced, so a normal exit does not wait. */
  exitIfUnread(): void {
    setTimeout(() => {
      const lost = this.#dropped + this.#unwritten
      if (lost > 0) console.error(droppedNotice(lost))
      process.exit()
    }, EXIT_WAIT_MS).unref()
  }
}

const droppedNotice = (count: number): string => `${count} lines were dropped, because the output was not being read.`

export function requestLine(service: string, request: RequestSummary): string {
  const { at, status, method, path, query, durationMs, cause } = request
  const target = shorten(`${method} ${path}${query && `?${query}`}`, MAX_TARGET_LENGTH)
  return line(at, service, status, status !== null && status < 400, target, durationMs, cause)
}

/** Describes the latest attempt, or an event that is only recorded. */
export function deliveryLine(service: string, { id, type, state, attempts }: Delivery, now: number): string {
  const attempt = attempts.at(-1)
  if (!attempt)
    return `${prefix(now, service)}  ${paint('dim', `---  event ${type} ${id}  Not sent: no --forward-to.`)}`
  const { at, status, sentTo, error, answer, durationMs, isResend } = attempt
  const which = isResend ? ' (resent)' : attempts.length > 1 ? ` (attempt ${attempts.length})` : ''
  const cause = error && [
    error,
    excerpt(answer ?? '', MAX_ANSWER_LENGTH),
    state === 'exhausted' && 'No attempts are left.',
  ]
  const what = `event ${type} ${id} -> ${sentTo}${which}`
  return line(Date.parse(at), service, status, !error, what, durationMs, cause && cause.filter(Boolean).join(' '))
}

/** Shortens a receiver's answer to one line. */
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
    prefix(at, service),
    paint(isGood ? 'green' : 'red', String(status ?? '---')),
    printable(what),
    paint('dim', `${Math.round(durationMs)} ms`),
  ]
  return [...parts, ...(cause ? [paint('red', printable(cause))] : [])].join('  ')
}

const prefix = (at: number, service: string): string =>
  `${paint('dim', new Date(at).toTimeString().slice(0, 8))}  ${service}`

const shorten = (text: string, longest: number): string => (text.length > longest ? `${text.slice(0, longest)}…` : text)

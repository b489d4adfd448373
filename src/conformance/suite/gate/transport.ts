import { LONGEST_TIMER_MS, NEVER_CONNECTED } from '../../../client/attempt.js'
import type { Fetch } from '../../../client/options.js'
import { readBodyOf } from '../../../util/read-body.js'
import type { ReceivedReply, SentRequest } from '../../judge/exchange.js'
import { Unfinished } from '../stops.js'

const MAX_REPLY_BYTES = 32 * 1024 * 1024

/** The connection broke. The host may have acted on the request. */
export class Disconnected extends Unfinished {}

/** The connection was never made, so nothing can have happened on the host. */
export class Unreachable extends Unfinished {}

/** Sends one request and reads its whole reply, within limits of time and size. It never follows a redirect. */
export async function transmit(
  send: Fetch,
  { url, ...init }: SentRequest,
  timeoutMs: number,
  interrupt: AbortSignal | undefined,
): Promise<ReceivedReply> {
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  const timer = setTimeout(abort, Math.min(timeoutMs, LONGEST_TIMER_MS))
  interrupt?.addEventListener('abort', abort)
  try {
    const response = await send(url, { ...init, redirect: 'manual', signal: controller.signal })
    const { bytes, complete } = await readBodyOf(response, MAX_REPLY_BYTES)
    if (!complete) throw new Unfinished(`the reply was cut off at ${MAX_REPLY_BYTES / 1024 / 1024} MiB`)
    return { status: response.status, headers: response.headers, bytes }
  } catch (error) {
    if (error instanceof Unfinished) throw error
    if (interrupt?.aborted) throw new Unfinished('the run was interrupted', true)
    if (controller.signal.aborted) throw new Unfinished(`the reply was cut off after ${timeoutMs / 1000} s`)
    const { code, message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException
    const Stop = NEVER_CONNECTED.includes(code ?? '') ? Unreachable : Disconnected
    throw new Stop(`the connection to ${new URL(url).host} failed (${code ?? message})`)
  } finally {
    clearTimeout(timer)
    interrupt?.removeEventListener('abort', abort)
  }
}

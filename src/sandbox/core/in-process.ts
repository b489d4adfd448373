import type { Hono } from 'hono'
import { readBodyOf } from '../../util/read-body.js'
import type { Environment, Exchange } from './exchange.js'
import { pace, type Pacing } from './pacing.js'

// An abort reaches a Request only weakly, so each has to be kept for as long as its reply can be read.
const requestsByBody = new WeakMap<ReadableStream, Request[]>()

/** Reaches the app without a socket, and fails as `fetch` would. */
export async function fetchInProcess(app: Hono<Environment>, given: Request, closed: AbortSignal): Promise<Response> {
  const signal = AbortSignal.any([given.signal, closed])
  signal.throwIfAborted()
  const request = new Request(given, { signal })
  const response = await app.fetch(request, exchangeOf(request))
  signal.throwIfAborted()
  given.signal.throwIfAborted()
  if (response.type === 'error') throw dropped('fetch failed')
  if (response.body) requestsByBody.set(response.body, [given, request])
  return response
}

const dropped = (message: string): TypeError =>
  new TypeError(message, { cause: new Error('The connection was dropped.') })

function exchangeOf(request: Request): Exchange {
  const { signal } = request
  return {
    header: (name) => request.headers.get(name) ?? undefined,
    rawHeaders: [...request.headers].flat(),
    address: '127.0.0.1',
    async readBody(limit) {
      // Piped, so that an abort or close() also ends an upload that has stalled.
      const body = request.body?.pipeThrough<Uint8Array>(new TransformStream(), { signal }) ?? null
      const { bytes, complete } = await readBodyOf({ body }, limit)
      return complete ? bytes : undefined
    },
    gone: () =>
      new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve()))),
    respond: ({ status, headers, body, pacing }) =>
      new Response(pacing ? stream(pacing, signal) : (body ?? null), { status, headers }),
    drop: () => Response.error(),
  }
}

function stream(pacing: Pacing, signal: AbortSignal): ReadableStream<Uint8Array> {
  const cancelled = new AbortController()
  const chunks = pace(pacing, AbortSignal.any([signal, cancelled.signal]))
  return new ReadableStream(
    {
      async pull(controller) {
        // fetch fails with the abort's own reason, which the timers wrap.
        const { done, value } = await chunks.next().finally(() => signal.throwIfAborted())
        if (!done) controller.enqueue(new TextEncoder().encode(value))
        else if (pacing.isCut) controller.error(dropped('terminated'))
        else controller.close()
      },
      cancel: () => cancelled.abort(),
    },
    // Nothing is read ahead, because a cut would throw it away.
    { highWaterMark: 0 },
  )
}

import type { Hono } from 'hono'
import { readAtMost } from '../../contract/bytes.js'
import type { Environment, Exchange } from './exchange.js'

/** Reaches the app without a socket, and fails as `fetch` would. */
export async function fetchInProcess(app: Hono<Environment>, given: Request, closed: AbortSignal): Promise<Response> {
  const signal = AbortSignal.any([given.signal, closed])
  signal.throwIfAborted()
  const request = new Request(given, { signal })
  const response = await app.fetch(request, exchangeOf(request))
  signal.throwIfAborted()
  given.signal.throwIfAborted()
  if (response.type === 'error')
    throw new TypeError('fetch failed', { cause: new Error('The connection was dropped.') })
  return response
}

function exchangeOf(request: Request): Exchange {
  const { signal } = request
  return {
    header: (name) => request.headers.get(name) ?? undefined,
    address: '127.0.0.1',
    async readBody(limit) {
      // Piped, so that an abort or close() also ends an upload that has stalled.
      const body = request.body?.pipeThrough<Uint8Array>(new TransformStream(), { signal }) ?? null
      const { bytes, complete } = await readAtMost(body, limit)
      return complete ? bytes : undefined
    },
    gone: () =>
      new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve()))),
    respond: ({ status, headers, body }) => new Response(body ?? null, { status, headers }),
    drop: () => Response.error(),
  }
}

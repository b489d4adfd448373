import { getRequestListener } from '@hono/node-server'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import type { Context, Hono } from 'hono'
import type { IncomingHttpHeaders, RequestListener, ServerResponse } from 'node:http'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { LOOPBACK } from '../../node/listen.js'
import type { Answer, Pacing } from './reply.js'

/** What a route needs besides the `Request`. Hono passes it to each route as `context.env`. */
interface Connection {
  address: string
  /** For the log. Listing a `Request`'s headers is slow, and node:http has them as an object already. */
  headers: IncomingHttpHeaders
  /** Breaks the connection, as a network failure would. */
  drop(): void
  /** Absent for `sandbox.fetch`. */
  outgoing?: ServerResponse
}

export type App = Hono<{ Bindings: Connection }>
export type RequestContext = Context<{ Bindings: Connection }, string>

/** Serves an app over node:http. Requests wait until the app is ready. */
export function createListener(app: Promise<App>): RequestListener {
  const listener = getRequestListener(
    async (request, { incoming, outgoing }) => {
      const { socket, headers } = incoming
      const connection = { address: socket.remoteAddress ?? '', headers, drop: () => socket.destroy(), outgoing }
      const response = await (await app).fetch(request, connection)
      // Discards the rest of a refused upload, since many clients read no response until they have sent everything.
      if (!incoming.complete || incoming.readableLength > 0) incoming.removeAllListeners('data').resume()
      return response
    },
    {
      // The sandbox runs inside users' tests, so it must not replace their Request and Response.
      overrideGlobalObjects: false,
      // The adapter's own clean-up would close the socket of a refused upload that takes over half a second.
      autoCleanupIncoming: false,
      // For a request without a Host header.
      hostname: LOOPBACK,
    },
  )
  return (incoming, outgoing) => void listener(incoming, outgoing)
}

// A Request follows its signal through a weak reference, so it must stay alive while its response can be read.
const requestsByBody = new WeakMap<ReadableStream, Request[]>()

/** Calls the app without a socket, and fails as `fetch` would. */
export async function fetchInProcess(app: App, original: Request, closed: AbortSignal): Promise<Response> {
  const dropped = new AbortController()
  const signal = AbortSignal.any([original.signal, closed, dropped.signal])
  signal.throwIfAborted()
  // The body is piped so that an abort also ends an upload that has stalled.
  const body = original.body?.pipeThrough(new TransformStream(), { signal })
  const request = new Request(original, { signal, body, duplex: 'half' })

  let dropMessage = 'fetch failed'
  const drop = (): void =>
    dropped.abort(new TypeError(dropMessage, { cause: new Error('The connection was dropped.') }))
  const response = await app.fetch(request, { address: LOOPBACK, headers: Object.fromEntries(request.headers), drop })
  signal.throwIfAborted()
  dropMessage = 'terminated'
  if (response.body) requestsByBody.set(response.body, [original, request])
  return response
}

/** Sends an answer by whichever way the request came. */
export function respond(context: RequestContext, { status, headers, body, pacing }: Answer): Response {
  if (pacing) {
    // Without this header, the Node adapter holds back the first chunks to see whether the body ends there.
    const chunked = { ...headers, 'transfer-encoding': 'chunked' }
    return new Response(pacedStream(context, pacing), { status, headers: chunked })
  }
  const sized = body === undefined ? headers : { 'content-length': String(Buffer.byteLength(body)), ...headers }
  const { outgoing } = context.env
  if (!outgoing) return new Response(body, { status, headers: sized })
  // Node's own Response wraps a body in a stream, which nearly doubles a request's cost.
  // The adapter's RESPONSE_ALREADY_SENT exists for handlers that write to the socket themselves.
  outgoing.writeHead(status, sized).end(body)
  return RESPONSE_ALREADY_SENT
}

// When a connection breaks, fetch discards whatever its caller has not read yet.
const TIME_TO_READ_MS = 50

/** Sends each chunk when it is due, and never two in one turn of the event loop. */
function pacedStream({ req, env }: RequestContext, { chunks, delayMs, isCut }: Pacing): ReadableStream<Uint8Array> {
  const cancelled = new AbortController()
  const signal = AbortSignal.any([req.raw.signal, cancelled.signal])
  async function wait(ms: number): Promise<void> {
    const timer = ms > 0 ? sleep(ms, undefined, { signal }) : nextTurn(undefined, { signal })
    // The timers wrap the abort's reason in an error of their own, whereas fetch throws the reason itself.
    await timer.finally(() => signal.throwIfAborted())
  }

  let sent = 0
  return new ReadableStream(
    {
      async pull(controller) {
        if (sent < chunks.length) {
          if (sent > 0) await wait(delayMs)
          controller.enqueue(new TextEncoder().encode(chunks[sent++]))
        } else if (isCut) {
          await wait(delayMs + TIME_TO_READ_MS)
          env.drop()
          signal.throwIfAborted()
        } else {
          controller.close()
        }
      },
      cancel: () => cancelled.abort(),
    },
    // Nothing is read ahead, because a dropped connection would discard it.
    { highWaterMark: 0 },
  )
}

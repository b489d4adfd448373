import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Context } from 'hono'
import { type Bytes, concatBytes, readAtMost } from '../../contract/bytes.js'
import type { Answer } from './reply.js'
import type { HeaderReader } from './service.js'

export interface Environment {
  Bindings: { incoming?: IncomingMessage; outgoing?: ServerResponse }
}

/** One request and its way back, over a socket or through `sandbox.fetch`. */
export interface Exchange {
  header: HeaderReader
  address: string
  /** Gives undefined for a body above the limit. */
  readBody(limit: number): Promise<Bytes | undefined>
  /** Resolves when the client has gone. */
  gone(): Promise<void>
  respond(answer: Answer): Response
  drop(): Response
}

export function exchangeOf(context: Context<Environment>): Exchange {
  const { incoming, outgoing } = context.env
  return incoming && outgoing ? overSocket(incoming, outgoing) : inProcess(context.req.raw)
}

// What Hono gets back when the real answer has gone to the socket.
const ANSWERED = new Response()

// Going to node:http directly skips building a web Request and Response, which is most of the cost of a read.
function overSocket(incoming: IncomingMessage, outgoing: ServerResponse): Exchange {
  return {
    header: (name) => incoming.headers[name]?.toString(),
    address: incoming.socket.remoteAddress ?? '',
    readBody: (limit) =>
      new Promise((resolve, reject) => {
        if (Number(incoming.headers['content-length']) > limit) return resolve(undefined)
        const chunks: Uint8Array[] = []
        let length = 0
        incoming.on('data', (chunk: Uint8Array) => {
          length += chunk.length
          if (length <= limit) chunks.push(chunk)
          else resolve(undefined)
        })
        incoming.on('end', () => resolve(concatBytes(chunks))).on('error', reject)
        if (incoming.destroyed) reject(new Error('The client has gone.'))
      }),
    gone: () => new Promise((resolve) => (outgoing.destroyed ? resolve() : outgoing.once('close', resolve))),
    respond({ status, headers, body }) {
      if (body !== undefined) headers['content-length'] = String(Buffer.byteLength(body))
      outgoing.writeHead(status, headers)
      // Sent once all waiting requests are handled. Under load, that is faster than reading and writing in turn.
      setImmediate(() => outgoing.end(body))
      return ANSWERED
    },
    drop() {
      incoming.socket.destroy()
      return ANSWERED
    },
  }
}

function inProcess(request: Request): Exchange {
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

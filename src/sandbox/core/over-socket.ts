import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Hono } from 'hono'
import { type Bytes, concatBytes } from '../../util/bytes.js'
import type { Environment, Exchange } from './exchange.js'
import { pace, type Pacing } from './pacing.js'
import type { Answer } from './reply.js'
import type { HeaderReader } from './service.js'

/**
 * Joins node:http to the app directly, because a web Request and Response cost more to build than a whole read does.
 * Requests that arrive before `serveWith` wait for it.
 */
export function acceptRequests(server: Server, origin: string): { serveWith(app: Hono<Environment>): void } {
  const waiting: [IncomingMessage, ServerResponse][] = []
  let ready: Hono<Environment> | undefined
  server.on('request', (incoming, outgoing) => {
    if (ready) serve(ready, origin, incoming, outgoing)
    else waiting.push([incoming, outgoing])
  })
  return {
    serveWith(app) {
      ready = app
      for (const [incoming, outgoing] of waiting.splice(0)) serve(app, origin, incoming, outgoing)
    },
  }
}

function serve(app: Hono<Environment>, origin: string, incoming: IncomingMessage, outgoing: ServerResponse): void {
  // Hono routes by these two alone, and the rest is read from `incoming`.
  const request = { method: incoming.method, url: origin + incoming.url } as Request
  try {
    const answered = app.fetch(request, new SocketExchange(incoming, outgoing))
    if (answered instanceof Promise) answered.catch(() => outgoing.destroy())
  } catch {
    outgoing.destroy()
  }
}

// What Hono gets back when the real answer has gone to the socket. Made late, since jsdom has no Response.
let placeholder: Response | undefined
const alreadyAnswered = (): Response => (placeholder ??= new Response())

class SocketExchange implements Exchange {
  readonly #incoming: IncomingMessage
  readonly #outgoing: ServerResponse

  constructor(incoming: IncomingMessage, outgoing: ServerResponse) {
    this.#incoming = incoming
    this.#outgoing = outgoing
  }

  readonly header: HeaderReader = (name) => this.#incoming.headers[name]?.toString()

  get rawHeaders(): readonly string[] {
    return this.#incoming.rawHeaders
  }

  get address(): string {
    return this.#incoming.socket.remoteAddress ?? ''
  }

  readBody(limit: number): Promise<Bytes | undefined> {
    const incoming = this.#incoming
    return new Promise((resolve, reject) => {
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
    })
  }

  gone(): Promise<void> {
    const outgoing = this.#outgoing
    return new Promise((resolve) => (outgoing.destroyed ? resolve() : outgoing.once('close', resolve)))
  }

  respond({ status, headers, body, pacing }: Answer): Response {
    // Node throws away a body that was left unread. Deno does not, and the connection's next request would wait for ever.
    if (this.header('content-length') ?? this.header('transfer-encoding')) this.#incoming.resume()
    if (pacing) {
      stream(this.#outgoing.writeHead(status, headers), pacing).catch(() => this.#outgoing.destroy())
      return alreadyAnswered()
    }
    if (body !== undefined) headers['content-length'] = String(Buffer.byteLength(body))
    this.#outgoing.writeHead(status, headers).end(body)
    return alreadyAnswered()
  }

  drop(): Response {
    this.#incoming.socket.destroy()
    return alreadyAnswered()
  }
}

// When a connection breaks, fetch throws away what its caller has not yet read.
const TIME_TO_READ_MS = 50

async function stream(outgoing: ServerResponse, pacing: Pacing): Promise<void> {
  const gone = new AbortController()
  if (outgoing.destroyed) return
  outgoing.once('close', () => gone.abort()).flushHeaders()
  for await (const chunk of pace(pacing, gone.signal)) await new Promise((written) => outgoing.write(chunk, written))
  if (!pacing.isCut) return void outgoing.end()
  await sleep(TIME_TO_READ_MS, undefined, { signal: gone.signal })
  outgoing.destroy()
}

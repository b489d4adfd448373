import { randomUUID } from 'node:crypto'
import { createServer, type IncomingHttpHeaders, type Server } from 'node:http'
import { buffer } from 'node:stream/consumers'
import type { SentRequest } from '../../judge/exchange.js'
import type { JudgedExchange } from '../gate/gate.js'

export type Forward = (request: SentRequest) => Promise<JudgedExchange>

/** The loopback server that Dredd takes for the host. */
export interface Relay {
  server: Server
  /** Opens a path for one request, whose headers and body, as Dredd sends them, go on to the request's real URL. */
  expect(request: SentRequest, forward: Forward): { path: string; exchange: Promise<JudgedExchange> }
}

export function createRelay(): Relay {
  // A path is random and good once, so no other program on this machine can send through the relay.
  const waiting = new Map<string, (headers: IncomingHttpHeaders, body: Buffer) => Promise<JudgedExchange>>()

  const server = createServer((incoming, outgoing) => {
    const pass = waiting.get(incoming.url ?? '')
    waiting.delete(incoming.url ?? '')
    buffer(incoming)
      .then((body) => pass?.(incoming.headers, body))
      .then(
        (exchange) => outgoing.writeHead(exchange?.status ?? 404).end(exchange?.bytes),
        () => outgoing.writeHead(502).end(),
      )
  })

  return {
    server,
    expect(request, forward) {
      const path = `/${randomUUID()}`
      const exchange = new Promise<JudgedExchange>((resolve) => {
        waiting.set(path, (received, bytes) => {
          const body =
            typeof request.body === 'string' ? bytes.toString() : request.body && new Uint8Array(bytes).buffer
          const headers = Object.fromEntries(Object.keys(request.headers).map((name) => [name, String(received[name])]))
          const forwarded = forward({ ...request, headers, body })
          resolve(forwarded)
          return forwarded
        })
      })
      return { path, exchange }
    },
  }
}

import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { close, listen } from '../../src/node/listen.js'

export interface Received {
  method: string
  url: string
  headers: IncomingHttpHeaders
  body: Buffer
}

/** A loopback server on a free port that records its requests, and stops when the test ends. */
export async function serve(respond: (request: Received, response: ServerResponse, index: number) => unknown) {
  const requests: Received[] = []
  const server = createServer(async (incoming, response) => {
    const body = await buffer(incoming).catch(() => undefined)
    if (!body) return
    const request = { method: incoming.method!, url: incoming.url!, headers: incoming.headers, body }
    await respond(request, response, requests.push(request) - 1)
  })
  const origin = await listen(server, 0)
  onTestFinished(() => close(server))
  return { origin, requests, stop: () => close(server) }
}

export function sendJson(response: ServerResponse, status: number, body: unknown, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body))
}

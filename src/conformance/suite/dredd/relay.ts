import { randomUUID } from 'node:crypto'
import { createServer, type IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { mediaTypeOf, MULTIPART } from '../../../contract/media-type.js'
import { close, listen } from '../../../node/listen.js'
import type { ReceivedReply, SentRequest } from '../../judge/exchange.js'
import { withoutHeaders } from '../requests.js'

/** Sends a request on. Its `url` is only a path and a query. */
export type Forward = (request: SentRequest) => Promise<ReceivedReply>

/** The loopback server that Dredd takes for the host, so that its requests can be passed through the gate. */
export interface DreddRelay {
  origin: string
  /** Accepts one request under the path prefix that it returns. */
  acceptOnce(forward: Forward): string
  close(): Promise<void>
}

// These describe one connection, or a body's encoding on it, and would be wrong on the next.
const CONNECTION_HEADERS = ['host', 'connection', 'content-length', 'content-encoding', 'transfer-encoding']

export async function startDreddRelay(): Promise<DreddRelay> {
  // A prefix is random and works once, so that no other program on this machine can send through the relay.
  const forwards = new Map<string, Forward>()

  async function pass(incoming: IncomingMessage): Promise<ReceivedReply> {
    const [, prefix = '', url = ''] = /^(\/[^/]*)(.*)$/.exec(incoming.url ?? '') ?? []
    const forward = forwards.get(prefix)
    forwards.delete(prefix)
    if (!forward) throw new Error('No request is expected under this prefix.')
    const headers = incoming.headers as Record<string, string>
    const bytes = await buffer(incoming)
    const body = mediaTypeOf(headers['content-type']) === MULTIPART ? new Uint8Array(bytes).buffer : bytes.toString()
    const request = { method: incoming.method ?? 'GET', url, headers, body: body || undefined }
    return forward(withoutHeaders(request, CONNECTION_HEADERS))
  }

  const server = createServer((incoming, outgoing) => {
    pass(incoming).then(
      ({ status, headers, bytes }) => {
        const kept = [...headers].filter(([name]) => !CONNECTION_HEADERS.includes(name))
        outgoing.writeHead(status, kept.flat()).end(bytes)
      },
      () => outgoing.writeHead(502).end(),
    )
  })
  return {
    origin: await listen(server, 0),
    acceptOnce(forward) {
      const prefix = `/${randomUUID()}`
      forwards.set(prefix, forward)
      return prefix
    },
    close: () => close(server),
  }
}

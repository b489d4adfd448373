import type { IncomingMessage, ServerResponse } from 'node:http'
import { PassThrough } from 'node:stream'
import type { Dispatcher } from 'undici'
import {
  MAX_BODY_BYTES,
  type MissingBody,
  type RecordedReply,
  type RecordedRequest,
  toHeaderRecord,
} from '../recording.js'

export interface Destination {
  dispatcher: Dispatcher
  origin: string
  /** With its query, exactly as it is to be sent. */
  path: string
}

/** An exchange as it crossed the wire, with any Content-Encoding still in place. */
export interface ForwardedExchange {
  request: RecordedRequest & { body: Uint8Array | MissingBody }
  reply?: RecordedReply | undefined
  /** Why no connection could be made. */
  unreachable?: string | undefined
}

export function sendError(outgoing: ServerResponse, status: number, message: string): void {
  outgoing.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify({ error: message }))
}

/** Forwards a request once, and streams its reply back. It resolves when the exchange is over, however it ended. */
export function forward(
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  to: Destination,
): Promise<ForwardedExchange> {
  const { method = 'GET' } = incoming
  // Expect is dropped, because node:http has answered it already.
  const headers = endToEndHeaders(incoming.rawHeaders, ['host', 'expect'])
  const [sent, received] = [new BodyCopy(), new BodyCopy()]
  const hasBody = incoming.headers['transfer-encoding'] !== undefined || Number(incoming.headers['content-length']) > 0
  // undici destroys the body of a failed request. It gets a PassThrough, so that the app's connection stays open.
  const body = hasBody ? incoming.on('data', (chunk: Buffer) => sent.add(chunk)).pipe(new PassThrough()) : null
  body?.on('error', () => {})

  let controller: Dispatcher.DispatchController | undefined
  let head: Pick<RecordedReply, 'status' | 'headers'> | undefined
  let appDisconnected = false
  const abortUpstream = (): void => controller?.abort(new Error('The app closed the connection.'))
  outgoing.on('drain', () => controller?.resume())
  outgoing.once('close', () => {
    appDisconnected = !outgoing.writableEnded
    if (appDisconnected) abortUpstream()
  })

  return new Promise((resolve) => {
    function finish({
      cutBy,
      unreachable,
    }: Pick<RecordedReply, 'cutBy'> & Pick<ForwardedExchange, 'unreachable'> = {}): void {
      const isWhole = !hasBody || incoming.readableEnded
      // A host may answer before the upload is over. The rest must still be read, or the app would hang.
      incoming.unpipe().resume()
      const request = { method, url: to.origin + to.path, headers: toHeaderRecord(headers) }
      resolve({
        request: { ...request, body: isWhole ? sent.take() : 'broken off' },
        reply: head && { ...head, body: received.take(), cutBy },
        unreachable,
      })
    }

    to.dispatcher.dispatch(
      { origin: to.origin, path: to.path, method, headers: groupByName(headers), body, idempotent: false },
      {
        onRequestStart(started) {
          controller = started
          if (appDisconnected) abortUpstream()
        },
        onResponseStart({ rawHeaders }, status, parsed, statusMessage) {
          if (status < 200) return
          const pairs = endToEndHeaders(rawHeaders as Buffer[])
          head = { status, headers: toHeaderRecord(pairs) }
          outgoing.sendDate = false
          outgoing.writeHead(status, statusMessage, withLengthLast(pairs).flat())
          // Sends the headers before a stream's first chunk. flushHeaders() would re-encode them as UTF-8.
          if (parsed['content-length'] === undefined) outgoing.write(Buffer.alloc(0))
        },
        onResponseData(flow, chunk) {
          if (!outgoing.write(chunk)) flow.pause()
          received.add(chunk)
        },
        onResponseEnd(_flow, trailers) {
          outgoing.addTrailers(trailers)
          outgoing.end()
          finish()
        },
        onResponseError(_flow, error: NodeJS.ErrnoException) {
          if (controller || appDisconnected) {
            // The request may have arrived. Only a broken connection tells the app that its outcome is unknown.
            outgoing.socket?.destroySoon()
            return finish({ cutBy: appDisconnected ? 'reader' : 'host' })
          }
          const unreachable = error.code ?? error.name
          sendError(
            outgoing,
            502,
            `The api-quartet proxy could not reach ${to.origin} (${unreachable}). Nothing was sent.`,
          )
          finish({ unreachable })
        },
      },
    )
  })
}

/** Collects a body while it is forwarded, and discards it once it is too large to judge. */
class BodyCopy {
  #chunks: Buffer[] | undefined = []
  #length = 0

  add(chunk: Buffer): void {
    this.#length += chunk.length
    if (this.#length > MAX_BODY_BYTES) this.#chunks = undefined
    this.#chunks?.push(chunk)
  }

  take(): Uint8Array | MissingBody {
    return this.#chunks ? Buffer.concat(this.#chunks) : 'too large'
  }
}

type HeaderPairs = [name: string, value: string][]

// These headers describe one connection, so a proxy must not forward them.
const HOP_BY_HOP = 'connection keep-alive proxy-authorization proxy-connection te transfer-encoding upgrade'.split(' ')

/** The headers to forward, from a flat list of names and values. Their letter case and order are kept. */
function endToEndHeaders(raw: readonly (string | Buffer)[], alsoDropped: readonly string[] = []): HeaderPairs {
  const pairs: HeaderPairs = []
  for (let at = 0; at < raw.length; at += 2)
    pairs.push([raw[at]?.toString('latin1') ?? '', raw[at + 1]?.toString('latin1') ?? ''])
  const listed = pairs.flatMap(([name, value]) =>
    name.toLowerCase() === 'connection' ? value.toLowerCase().split(/\s*,\s*/) : [],
  )
  const dropped = new Set([...HOP_BY_HOP, ...alsoDropped, ...listed])
  return pairs.filter(([name]) => !dropped.has(name.toLowerCase()))
}

/** Gives a repeated header as a list, the only form in which undici's agent for corporate proxies keeps every value. */
function groupByName(pairs: HeaderPairs): Record<string, string | string[]> {
  const groups = new Map<string, string | string[]>()
  for (const [name, value] of pairs) {
    const earlier = groups.get(name)
    groups.set(name, earlier === undefined ? value : [earlier, value].flat())
  }
  return Object.fromEntries(groups)
}

/** node:http re-encodes a Content-Disposition that comes after the Content-Length. */
function withLengthLast(pairs: HeaderPairs): HeaderPairs {
  const rank = ([name]: HeaderPairs[number]): number => Number(name.toLowerCase() === 'content-length')
  return pairs.toSorted((a, b) => rank(a) - rank(b))
}

import type { IncomingMessage, ServerResponse } from 'node:http'
import { PassThrough } from 'node:stream'
import type { Dispatcher } from 'undici'
import { type MissingBody, type RecordedReply, type RecordedRequest, toHeaderRecord } from '../recording.js'
import { Capture } from './capture.js'
import { endToEnd, grouped, withLengthLast } from './headers.js'

export interface Destination {
  dispatcher: Dispatcher
  origin: string
  /** With its query, exactly as it is to be sent. */
  path: string
}

/** An exchange as it crossed the wire, with any Content-Encoding still in place. */
export interface Passed {
  request: RecordedRequest & { body: Uint8Array | MissingBody }
  reply?: RecordedReply | undefined
  /** Why no connection could be made. */
  unreachable?: string | undefined
}

export function refuse(outgoing: ServerResponse, status: number, message: string): void {
  outgoing.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify({ error: message }))
}

/** Sends a request on once, and its reply back as it comes. It resolves when the exchange is over, however it ended. */
export function passOn(incoming: IncomingMessage, outgoing: ServerResponse, to: Destination): Promise<Passed> {
  const { method = 'GET' } = incoming
  // Node has answered an Expect already.
  const headers = endToEnd(incoming.rawHeaders, ['host', 'expect'])
  const [sent, received] = [new Capture(), new Capture()]
  const hasBody = incoming.headers['transfer-encoding'] !== undefined || Number(incoming.headers['content-length']) > 0
  // A stream in between, because a failed dispatch destroys its body, and the app's connection must outlive that.
  const body = hasBody ? incoming.on('data', (chunk: Buffer) => sent.add(chunk)).pipe(new PassThrough()) : null
  body?.on('error', () => {})

  let controller: Dispatcher.DispatchController | undefined
  let head: Pick<RecordedReply, 'status' | 'headers'> | undefined
  let hasLeft = false
  const leave = (): void => controller?.abort(new Error('The app closed the connection.'))
  outgoing.on('drain', () => controller?.resume())
  outgoing.once('close', () => {
    hasLeft = !outgoing.writableEnded
    if (hasLeft) leave()
  })

  return new Promise((resolve) => {
    function finish({ cutBy, unreachable }: Pick<RecordedReply, 'cutBy'> & Pick<Passed, 'unreachable'> = {}): void {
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
      { origin: to.origin, path: to.path, method, headers: grouped(headers), body, idempotent: false },
      {
        onRequestStart(started) {
          controller = started
          if (hasLeft) leave()
        },
        onResponseStart({ rawHeaders }, status, parsed, statusMessage) {
          if (status < 200) return
          const pairs = endToEnd(rawHeaders as Buffer[])
          head = { status, headers: toHeaderRecord(pairs) }
          outgoing.sendDate = false
          outgoing.writeHead(status, statusMessage, withLengthLast(pairs).flat())
          // A stream's first chunk may be a long time coming. Not flushHeaders(), which writes them as UTF-8.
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
          if (controller || hasLeft) {
            // The request may have arrived. Only a broken connection tells the app that its outcome is unknown.
            outgoing.socket?.destroySoon()
            return finish({ cutBy: hasLeft ? 'reader' : 'host' })
          }
          const unreachable = error.code ?? error.name
          refuse(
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

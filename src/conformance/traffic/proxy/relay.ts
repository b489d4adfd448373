import { createServer, type IncomingMessage } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { UsageError } from '../../../errors.js'
import { objectToCrossSite, type Objection } from '../../../node/browser-guard.js'
import { close, listen } from '../../../node/listen.js'
import { createDispatcher } from '../../../node/outbound.js'
import { type Destination, forward, type ForwardedExchange, sendError } from './forward.js'

export const WEBHOOK_PATH = '/__webhooks'
// Closing waits for replies, since a write may have cost money, but only this long, since a stream may never end.
const CLOSING_GRACE_MS = 10_000

export interface RelayOptions {
  port: number
  /** The one origin that calls go to. */
  upstream: string
  /** The one URL that webhooks go to. */
  forwardTo?: string | undefined
}

export interface RelayedExchange extends ForwardedExchange {
  isWebhook: boolean
  startedAt: number
  durationMs: number
}

/** Starts the server that forwards traffic. It judges nothing, and calls `onRelayed` after each exchange. */
export async function startRelay(
  { port, upstream, forwardTo }: RelayOptions,
  onRelayed: (relayed: RelayedExchange) => void,
): Promise<{ origin: string; close(): Promise<void> }> {
  // The receiver is the user's own app, which a corporate proxy could not reach.
  const [outbound, direct] = await Promise.all([createDispatcher(process.env), createDispatcher({})])
  const receiver = forwardTo === undefined ? undefined : new URL(forwardTo)
  const underWay = new Set<Promise<void>>()

  function destinationOf(target: string, isWebhook: boolean): Destination {
    if (!isWebhook || !receiver) return { dispatcher: outbound, origin: upstream, path: target }
    const query = target.slice(WEBHOOK_PATH.length + 1)
    const search = receiver.search + (query && (receiver.search ? '&' : '?') + query)
    return { dispatcher: direct, origin: receiver.origin, path: receiver.pathname + search }
  }

  // The timeouts are off, so that the proxy cuts no slow upload or idle connection that the host would allow.
  const server = createServer({ keepAliveTimeout: 0, requestTimeout: 0, noDelay: true }, (incoming, outgoing) => {
    const { url: target = '' } = incoming
    const isWebhook = target.split('?')[0] === WEBHOOK_PATH
    const objection = checkRequest(incoming, isWebhook, origin, receiver)
    if (objection) return sendError(outgoing, objection.status, objection.message)

    const startedAt = Date.now()
    const forwarding = forward(incoming, outgoing, destinationOf(target, isWebhook)).then((forwarded) => {
      underWay.delete(forwarding)
      onRelayed({ ...forwarded, isWebhook, startedAt, durationMs: Date.now() - startedAt })
    })
    underWay.add(forwarding)
  })
  const origin = await listen(server, port)
  const self = new RegExp(`^http://(127\\.0\\.0\\.1|localhost):${new URL(origin).port}$`)
  if ([upstream, receiver?.origin ?? ''].some((each) => self.test(each))) {
    await close(server)
    throw new UsageError('The proxy would send to its own address. Choose another --port.')
  }

  return {
    origin,
    async close() {
      server.close()
      await Promise.race([Promise.all(underWay), sleep(CLOSING_GRACE_MS, undefined, { ref: false })])
      await close(server)
      await Promise.all([outbound.destroy(), direct.destroy(), ...underWay])
    },
  }
}

function checkRequest(
  { url = '', headers }: IncomingMessage,
  isWebhook: boolean,
  origin: string,
  receiver: URL | undefined,
): Objection | undefined {
  if (!url.startsWith('/'))
    return { status: 400, message: 'The proxy serves one host. Use its address as the base URL, not as HTTP_PROXY.' }
  if (isWebhook && !receiver) return { status: 400, message: 'The proxy takes webhooks only with --forward-to.' }
  // A webhook's Host header names a tunnel, so it is not checked. A web page is still refused by its Origin.
  const header = (name: string): string | undefined =>
    isWebhook && name === 'host' ? undefined : headers[name]?.toString()
  return objectToCrossSite(header, origin, 'The proxy')
}

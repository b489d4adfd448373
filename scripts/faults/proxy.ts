import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import type { Fetch } from '../../src/client/options.js'
import { createRouter } from '../../src/conformance/judge/router.js'
import type { Operation } from '../../src/contract/operation.js'
import { basePathOf, type Contract } from '../../src/contract/service.js'
import { close, listen } from '../../src/node/listen.js'

export interface ProxiedRequest {
  method: string
  url: URL
  headers: Record<string, string>
  body: Buffer | undefined
  operation: Operation | undefined
}

export interface ProxiedReply {
  status: number
  headers: Record<string, string>
  body: Buffer
}

export type Forward = (request: ProxiedRequest) => Promise<ProxiedReply>
export type Interceptor = (request: ProxiedRequest, forward: Forward) => Promise<ProxiedReply>

export interface Proxy {
  baseUrl: string
  /** Replace it to change what the proxy does from the next request on. */
  intercept: Interceptor
  close(): Promise<void>
}

const HOP_BY_HOP = ['host', 'connection', 'keep-alive', 'content-length', 'transfer-encoding']

const endToEnd = (headers: Iterable<[string, unknown]>): Record<string, string> =>
  Object.fromEntries(
    [...headers].filter(([name]) => !HOP_BY_HOP.includes(name)).map(([name, value]) => [name, String(value)]),
  )

/** Sends a request on. The reply loses its `content-length`, since a fault may change its body. */
export function forwardWith(send: Fetch): Forward {
  return async ({ url, method, headers, body }) => {
    const response = await send(url.href, { method, headers, body, redirect: 'manual' })
    return {
      status: response.status,
      headers: endToEnd(response.headers),
      body: Buffer.from(await response.arrayBuffer()),
    }
  }
}

/** A loopback proxy before a sandbox, which knows each request's operation. */
export async function startProxy(contract: Contract, upstream: string): Promise<Proxy> {
  const route = createRouter(contract, upstream)
  const forward = forwardWith(fetch)
  const server = createServer((incoming, outgoing) => {
    async function relay(): Promise<void> {
      const { method = 'GET' } = incoming
      const url = new URL(new URL(upstream).origin + (incoming.url ?? ''))
      const bytes = await buffer(incoming)
      const headers = endToEnd(Object.entries(incoming.headers))
      const request = {
        method,
        url,
        headers,
        body: bytes.length > 0 ? bytes : undefined,
        operation: route(method, url.href)?.operation,
      }
      const reply = await proxy.intercept(request, forward)
      outgoing.writeHead(reply.status, reply.headers).end(reply.body)
    }
    relay().catch(() => outgoing.destroy())
  })
  const proxy: Proxy = {
    baseUrl: (await listen(server, 0)) + basePathOf(upstream),
    intercept: (request) => forward(request),
    close: () => close(server),
  }
  return proxy
}

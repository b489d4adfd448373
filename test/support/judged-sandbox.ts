import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished } from 'vitest'
import { toExchange } from '../../src/conformance/judge/exchange.js'
import { judgeExchange, judgeWebhook } from '../../src/conformance/judge/judge.js'
import { createRouter } from '../../src/conformance/judge/router.js'
import { parseRequestBody } from '../../src/conformance/suite/requests.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { close, listen } from '../../src/node/listen.js'
import { startSandbox, type SandboxOptions, type ServiceName } from '../../src/sandbox/index.js'

/**
 * Starts a sandbox with a webhook receiver for one test. The test fails if the judge has anything to say, drift
 * included, about a reply that came through the returned `fetch`, or about any webhook.
 */
export async function judgedSandbox<Name extends ServiceName>(name: Name, options: SandboxOptions = {}) {
  const api = await loadSuite(name)
  const receiver = { status: 200, deliveries: [] as { body: string; headers: Record<string, string> }[] }
  const server = createServer(async (request, response) => {
    receiver.deliveries.push({ body: await text(request), headers: request.headers as Record<string, string> })
    response.writeHead(receiver.status).end()
  })
  const sandbox = await startSandbox(name, { forwardTo: await listen(server, 0), ...options })
  const route = createRouter(api.service.contract, sandbox.baseUrl)
  const findings: object[] = []

  async function judgedFetch(input: string | URL | Request, init?: RequestInit) {
    const request = new Request(input, { ...init, redirect: 'manual' })
    const { method, url } = request
    const body = (await request.clone().text()) || undefined
    const sent = { method, url, headers: Object.fromEntries(request.headers), body }
    const response = await fetch(request)
    const routed = route(method, url)
    if (routed) {
      const reply = { status: response.status, headers: response.headers, bytes: await response.clone().bytes() }
      const requestBody = (await parseRequestBody(sent, routed.operation))?.value
      findings.push(...judgeExchange(api, toExchange(api, { ...routed, request: sent, requestBody }, reply)).findings)
    }
    return response
  }

  onTestFinished(async () => {
    await sandbox.control.flushWebhooks()
    for (const { type, payload } of await sandbox.control.listDeliveries())
      findings.push(...judgeWebhook(api, type, payload).findings)
    await Promise.all([sandbox.close(), close(server)])
    expect(findings).toEqual([])
  })

  const clientOptions = { baseUrl: sandbox.baseUrl, ...sandbox.credentials, fetch: judgedFetch, maxRetries: 0 }
  return { sandbox, control: sandbox.control, fetch: judgedFetch, clientOptions, receiver }
}

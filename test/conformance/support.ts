import { onTestFinished, vi } from 'vitest'
import { startProxy, type Interceptor, type ProxiedReply, type ProxiedRequest } from '../../scripts/faults/proxy.js'
import { conform, type ConformOptions } from '../../src/conformance/index.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { systemTimer, type Timer } from '../../src/conformance/suite/target.js'
import { startSandbox, type SandboxOptions, type ServiceName } from '../../src/sandbox/index.js'

/** A clock that only its own sleeps move, so that pacing and backoff cost no real time. */
export function virtualTimer(onSleep?: (ms: number) => unknown): Timer {
  let now = 0
  return {
    now: () => now,
    async sleep(ms) {
      now += ms
      await onSleep?.(ms)
    },
  }
}

/** A sandbox behind a recording proxy. To the suite, it is a host that the run did not start. */
export async function externalHost<Name extends ServiceName>(
  name: Name,
  intercept?: Interceptor,
  options: SandboxOptions = {},
) {
  const api = await loadSuite(name)
  const sandbox = await startSandbox(name, options)
  const proxy = await startProxy(api.service.contract, sandbox.baseUrl)
  onTestFinished(async () => void (await Promise.all([proxy.close(), sandbox.close()])))

  const clock = virtualTimer(options.rateLimits ? (ms) => sandbox.control.advanceClock(ms / 1000) : undefined)
  const spies = [
    vi.spyOn(systemTimer, 'now').mockImplementation(clock.now),
    vi.spyOn(systemTimer, 'sleep').mockImplementation(clock.sleep),
  ]
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()))

  const notices: string[] = []
  const requests: ProxiedRequest[] = []
  proxy.intercept = (request, forward) => {
    requests.push(request)
    return intercept ? intercept(request, forward) : forward(request)
  }
  const env = Object.fromEntries(
    Object.entries(api.service.credentials).map(([option, { variable }]) => [variable, sandbox.credentials[option]]),
  )
  const settings = { services: [name], baseUrl: proxy.baseUrl, env }
  async function check(more: ConformOptions = {}) {
    const report = await conform({ ...settings, dredd: false, onNotice: ({ text }) => notices.push(text), ...more })
    return { ...report.services[0], exitCode: report.exitCode, report }
  }
  const clientOptions = { baseUrl: sandbox.baseUrl, ...sandbox.credentials }
  return { api, sandbox, proxy, requests, notices, clock, env, settings, check, clientOptions }
}

/** Changes the successful replies of some operations. `change` may edit the JSON in place, or return reply fields. */
export function rewriting(changes: Record<string, (json, reply: ProxiedReply) => unknown>): Interceptor {
  return async (request, forward) => {
    const reply = await forward(request)
    const change = changes[request.operation?.id ?? '']
    if (!change || reply.status >= 300) return reply
    const json = JSON.parse(reply.body.toString())
    const replaced = change(json, reply)
    return { ...reply, body: Buffer.from(JSON.stringify(json)), ...(replaced as object) }
  }
}

export const ALL_EFFECTS = ['write', 'spend', 'destroy'] as const

import { createServer } from 'node:http'
import { basePathOf } from '../../contract/service.js'
import { close, listen } from '../../node/listen.js'
import { checkReceiverUrl } from '../../node/receiver-url.js'
import { createApp, type Host } from './app.js'
import { type Awaitable, type Controls, invoke } from './controls.js'
import { type CoreControls, coreControls } from './core-controls.js'
import { fetchInProcess } from './in-process.js'
import { acceptRequests } from './over-socket.js'
import type { Instance, SandboxService } from './service.js'
import { createWorld, type WorldOptions } from './world.js'

export interface SandboxOptions extends WorldOptions {
  /** By default 0, which takes a free port. */
  port?: number | undefined
  /** The address to bind. By default 127.0.0.1. */
  host?: string | undefined
}

export interface RunningSandbox<Service extends Pick<Instance, 'credentials' | 'webhookSecret' | 'controls'>> {
  /** Stands for the spec's server URL. */
  readonly baseUrl: string
  /** The seeded account's credentials, as options of `createClient`. */
  readonly credentials: Service['credentials']
  /** Signs the seeded account's events. */
  readonly webhookSecret: Service['webhookSecret']
  /** Reaches the sandbox without a socket. It does not follow redirects. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>
  /** What only a person or the vendor can do. */
  readonly control: Awaitable<CoreControls & Service['controls']>
  /** Goes back to the seeded account, and to the real time. */
  readonly reset: () => Promise<void>
  readonly close: () => Promise<void>
}

export async function start(service: SandboxService, options: SandboxOptions): Promise<RunningSandbox<Instance>> {
  if (options.forwardTo !== undefined) checkReceiverUrl(options.forwardTo, 'forwardTo')
  // Idle connections stay open, so no client's next request can meet one that is being closed.
  const server = createServer({ keepAliveTimeout: 0 })
  const origin = await listen(server, options.port ?? 0, options.host)
  // The state needs the origin, and the origin needs the port, so the server listens first.
  const requests = acceptRequests(server, origin)
  const host = await createHost(service, origin, options).catch(async (error: unknown) => {
    await close(server)
    throw error
  })
  const app = createApp(service.contract, host)
  requests.serveWith(app)

  const { reset, ...control } = host.controls
  const closed = new AbortController()
  return {
    baseUrl: origin + basePathOf(service.contract.serverUrl),
    credentials: host.world.instance.credentials,
    webhookSecret: host.world.instance.webhookSecret,
    fetch: (input, init) => fetchInProcess(app, new Request(input, init), closed.signal),
    control: control as unknown as RunningSandbox<Instance>['control'],
    reset: async () => void (await reset?.()),
    async close() {
      closed.abort(new TypeError('fetch failed', { cause: new Error('The sandbox is closed.') }))
      host.world.stop()
      await close(server)
    },
  }
}

async function createHost(service: SandboxService, origin: string, options: SandboxOptions): Promise<Host> {
  const world = await createWorld(service, origin, options)
  const controls: Record<string, Host['controls'][string]> = {}
  const host: Host = { origin, world, controls }
  const controlsOf = ({ world: current }: Host): Controls => ({
    ...coreControls(current),
    ...current.instance.controls,
  })
  let current = controlsOf(host)

  for (const name of Object.keys(current)) {
    controls[name] = async (...args) => {
      const delivered = host.world.webhooks.watch()
      const result = await invoke(name, current[name] as Controls[string], args)
      await delivered()
      return result
    }
  }
  controls.reset = async () => {
    const fresh = await createWorld(service, origin, options)
    host.world.stop()
    host.world = fresh
    current = controlsOf(host)
  }
  return host
}

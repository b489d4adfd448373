import { createServer } from 'node:http'
import { basePathOf } from '../../contract/service.js'
import { close, listen } from '../../node/listen.js'
import { checkReceiverUrl } from '../../node/receiver-url.js'
import { createApp, type Host } from './app.js'
import { invoke, type Awaitable, type Controls } from './controls.js'
import { coreControls, type CoreControls } from './core-controls.js'
import { fetchInProcess } from './in-process.js'
import { acceptRequests } from './over-socket.js'
import type { Persister } from './persistence/persister.js'
import type { Instance, SandboxService } from './service.js'
import { createWorld, type Observer, type WorldOptions } from './world.js'

export interface SandboxOptions extends WorldOptions {
  /** By default 0, which takes a free port. */
  port?: number | undefined
  /** The address to bind. By default 127.0.0.1. */
  host?: string | undefined
  /** A folder that keeps the state across restarts. Without it, nothing is written. */
  stateDir?: string | undefined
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
  /** With `stateDir`, it saves first, and rejects if that fails. */
  readonly close: () => Promise<void>
}

export async function start(
  service: SandboxService,
  options: SandboxOptions & { observer?: Observer },
): Promise<RunningSandbox<Instance>> {
  if (options.forwardTo !== undefined) checkReceiverUrl(options.forwardTo, 'forwardTo')
  // Idle connections stay open, so no client's next request can meet one that is being closed.
  const server = createServer({ keepAliveTimeout: 0 })
  const origin = await listen(server, options.port ?? 0, options.host)
  // The state needs the origin, and the origin needs the port, so the server listens first.
  const requests = acceptRequests(server, origin)
  let keeper: Persister | undefined
  let host: Host & Account
  try {
    if (options.stateDir !== undefined) {
      // Loaded on demand, since most sandboxes keep nothing.
      const { Persister } = await import('./persistence/persister.js')
      keeper = await Persister.open(options.stateDir, service.contract.service, origin)
    }
    host = await createHost(service, origin, options, keeper)
  } catch (error) {
    await Promise.allSettled([close(server), keeper?.close()])
    throw error
  }
  const app = createApp(service.contract, host)
  requests.serveWith(app)

  const { reset, ...control } = host.controls
  const closed = new AbortController()
  return {
    baseUrl: origin + basePathOf(service.contract.serverUrl),
    get credentials() {
      return host.credentials
    },
    get webhookSecret() {
      return host.webhookSecret
    },
    fetch: (input, init) => fetchInProcess(app, new Request(input, init), closed.signal),
    control: control as unknown as RunningSandbox<Instance>['control'],
    reset: async () => void (await reset?.()),
    async close() {
      closed.abort(new TypeError('fetch failed', { cause: new Error('The sandbox is closed.') }))
      host.world.stop()
      await close(server)
      await keeper?.close()
    },
  }
}

/** As at the start or the latest reset. A saved state may have other keys than the seeded ones. */
type Account = Pick<Instance, 'credentials' | 'webhookSecret'>

const accountOf = ({ credentials, webhookSecret }: Instance): Account => ({ credentials, webhookSecret })

async function createHost(
  service: SandboxService,
  origin: string,
  options: SandboxOptions,
  keeper: Persister | undefined,
): Promise<Host & Account> {
  const world = await createWorld(service, origin, options, keeper?.noteChange)
  await keeper?.resume(world)
  world.start()
  const controls: Record<string, Host['controls'][string]> = {}
  const host = { origin, world, controls, ...accountOf(world.instance) }
  const controlsOf = ({ world: current }: Host): Controls => ({
    ...coreControls(current),
    ...current.instance.controls,
  })
  let current = controlsOf(host)

  for (const name of Object.keys(current)) {
    controls[name] = async (...args) => {
      const delivered = host.world.webhooks.watch()
      const result = await invoke(name, current[name] as Controls[string], args)
      host.world.noteChange()
      await delivered()
      return result
    }
  }
  controls.reset = async () => {
    const fresh = await createWorld(service, origin, options, keeper?.noteChange)
    host.world.stop()
    Object.assign(host, { world: fresh }, accountOf(fresh.instance))
    current = controlsOf(host)
    fresh.start()
    await keeper?.replace(fresh)
  }
  return host
}

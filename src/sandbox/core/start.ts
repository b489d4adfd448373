import { createServer } from 'node:http'
import { basePathOf } from '../../contract/service.js'
import { close, listen } from '../../node/listen.js'
import { checkReceiverUrl } from '../../node/receiver-url.js'
import { createApp, type ControlsByName } from './app.js'
import { invoke, type Awaitable, type Controls } from './controls.js'
import type { CoreControls } from './core-controls.js'
import type { Persister } from './persistence/persister.js'
import type { Instance, SandboxService } from './service.js'
import { createListener, fetchInProcess, type App } from './transport.js'
import { createWorld, type Observer, type World, type WorldOptions } from './world.js'

export interface SandboxOptions extends WorldOptions {
  /** By default 0, which takes a free port. */
  port?: number | undefined
  /** The address to bind. By default 127.0.0.1. */
  host?: string | undefined
  /** A folder that keeps the state across restarts. Without it, nothing is written. */
  stateDir?: string | undefined
  /** Overlay files that repair the contract. The sandbox validates requests by them, and moves what they have moved. */
  overlays?: readonly string[] | undefined
}

export interface RunningSandbox<Service extends Pick<Instance, 'credentials' | 'webhookSecret' | 'controls'>> {
  /** The URL to use in place of the vendor's. */
  readonly baseUrl: string
  /** The seeded account's credentials, as options of `createClient`. */
  readonly credentials: Service['credentials']
  /** Signs the seeded account's events. */
  readonly webhookSecret: Service['webhookSecret']
  /** Reaches the sandbox without a socket. It does not follow redirects. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>
  /** Does what in real life only a person or the vendor can do, such as paying for an order. */
  readonly control: Awaitable<CoreControls & Service['controls']>
  /** Goes back to the seeded account, and to the real time. */
  readonly reset: () => Promise<void>
  /** Stops the sandbox. With `stateDir`, it saves the state, and rejects if that fails. */
  readonly close: () => Promise<void>
}

export async function start(
  service: SandboxService,
  options: SandboxOptions & { observer?: Observer },
): Promise<RunningSandbox<Instance>> {
  if (options.forwardTo !== undefined) checkReceiverUrl(options.forwardTo, 'forwardTo')
  // Idle connections stay open, so that a client never reuses one just as it is being closed.
  const server = createServer({ keepAliveTimeout: 0 })
  // The world needs the origin, and the origin needs the port, so the server listens before the app exists.
  let setApp!: (app: App) => void
  server.on('request', createListener(new Promise((resolve) => (setApp = resolve))))
  const origin = await listen(server, options.port ?? 0, options.host)

  let persister: Persister | undefined
  let world: World
  try {
    if (options.stateDir !== undefined) {
      // Loaded on demand, since most sandboxes save nothing.
      const { Persister } = await import('./persistence/persister.js')
      persister = await Persister.open(options.stateDir, service.contract.service)
    }
    world = await createWorld(service, origin, options, persister?.noteChange)
    await persister?.resume(world)
    world.start()
  } catch (error) {
    await Promise.allSettled([close(server), persister?.close()])
    throw error
  }
  // These are fixed until the next reset, even if a control rotates a key.
  let { credentials, webhookSecret } = world.instance

  async function reset(): Promise<void> {
    const fresh = await createWorld(service, origin, options, persister?.noteChange)
    world.stop()
    world = fresh
    ;({ credentials, webhookSecret } = fresh.instance)
    fresh.start()
    await persister?.replace(fresh)
  }

  const control: ControlsByName = {}
  for (const name of Object.keys(controlsOf(world)))
    control[name] = (...args) => world.act(() => invoke(controlsOf(world), name, args))

  const app = createApp(() => world, { ...control, reset })
  setApp(app)

  const closed = new AbortController()
  return {
    baseUrl: origin + basePathOf(service.contract.serverUrl),
    get credentials() {
      return credentials
    },
    get webhookSecret() {
      return webhookSecret
    },
    fetch: (input, init) => fetchInProcess(app, new Request(input, init), closed.signal),
    control: control as unknown as RunningSandbox<Instance>['control'],
    reset,
    async close() {
      closed.abort(new TypeError('fetch failed', { cause: new Error('The sandbox is closed.') }))
      world.stop()
      await close(server)
      await persister?.close()
    },
  }
}

const controlsOf = (world: World): Controls => ({ ...world.coreControls, ...world.instance.controls })

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { type ServiceName, SERVICES } from '../../src/contract/names.js'
import { close, listen, LOOPBACK } from '../../src/node/listen.js'
import { resolvePeer } from '../../src/node/peers.js'
import { createClient } from '../../src/services/mintbot/index.js'
import { SEED } from '../../src/sandbox/mintbot/state.js'
import { generatedFile } from '../../src/spec/load.js'
import { builtFile, requirePeer } from './built.js'
import { type Effort, type Figure, sideBySide } from './figures.js'
import { requestsPerSecond } from './load.js'

type Command = (service: ServiceName, port: string) => [file: string, ...args: string[]]

const COMMANDS = {
  sandbox: (service, port) => [process.execPath, builtFile('src/cli/main.js'), 'sandbox', service, '--port', port],
  Prism: (service, port) => [
    process.execPath,
    ...[resolvePeer('prism') ?? '', 'mock', generatedFile(service, 'mock.json'), '--host', LOOPBACK, '--port', port],
    ...['--no-multiprocess', '--verboseLevel', 'silent'],
  ],
  // The binary itself, since its launcher would be left holding it when killed.
  Steady: (service, port) => [
    requirePeer.resolve(`@stdy/cli-${process.platform}-${process.arch}/bin/steady`),
    ...['--quiet', '--host', LOOPBACK, '--port', port, generatedFile(service, 'mock.json')],
  ],
} satisfies Record<string, Command>

interface Started {
  origin: string
  /** From the spawn to the first HTTP answer. */
  readyMs: number
  stop(): Promise<unknown>
}

async function start(command: Command, service: ServiceName): Promise<Started> {
  const holder = createServer()
  const origin = await listen(holder, 0)
  await close(holder)
  const { port } = new URL(origin)

  const began = performance.now()
  const [file, ...args] = command(service, port)
  const child = spawn(file, args, { stdio: 'ignore' })
  const exited = once(child, 'exit')
  while (!(await answers(Number(port)))) {
    if (child.exitCode !== null) throw new Error(`${[file, ...args].join(' ')} ended before it answered.`)
    await sleep(5)
  }
  return { origin, readyMs: performance.now() - began, stop: () => (child.kill('SIGKILL'), exited) }
}

// A bare socket, because polling with fetch would take a good part of the second core.
function answers(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, LOOPBACK, () =>
      socket.write('GET / HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n'),
    )
    socket
      .on('data', () => resolve(true))
      .on('error', () => {})
      .on('close', () => resolve(false))
  })
}

/** Each command in a process of its own, with logging off, on the same spec. */
export async function measureStartUp({ rounds }: Effort): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const service of SERVICES) {
    const time = (command: Command) => async (): Promise<number> => {
      const server = await start(command, service)
      await server.stop()
      return server.readyMs
    }
    const { ours, prism } = await sideBySide(rounds, { ours: time(COMMANDS.sandbox), prism: time(COMMANDS.Prism) })
    const detail = `${ours.toFixed(0)} ms, ${prism.toFixed(0)} ms`
    figures.push({
      what: `${service} sandbox start-up / Prism's`,
      value: ours / prism,
      goal: { atMost: 1 / 3 },
      detail,
    })
  }
  return figures
}

/** The same authenticated, validated GET of an order from all three. */
export async function measureReads({ rounds, loadSeconds }: Effort): Promise<Figure[]> {
  const servers: Started[] = []
  try {
    for (const command of Object.values(COMMANDS)) servers.push(await start(command, 'mintbot'))
    const [sandbox, prism, steady] = servers.map(({ origin }) => `${origin}/api/v1`)
    const body = {
      tier: 's1',
      duration_months: 1,
      success_url: 'https://example.com/',
      cancel_url: 'https://example.com/',
    } as const
    const { id } = await createClient({ baseUrl: sandbox ?? '', apiKey: SEED.apiKey }).createOrder({ body })

    const load = (baseUrl: string | undefined) => (): Promise<number> =>
      requestsPerSecond(
        { url: `${baseUrl}/orders/${id}`, headers: { authorization: `Bearer ${SEED.apiKey}` } },
        loadSeconds,
      )
    const { ours, ...peers } = await sideBySide(rounds, {
      ours: load(sandbox),
      Prism: load(prism),
      Steady: load(steady),
    })
    return Object.entries(peers).map(([peer, rate]) => ({
      what: `sandbox reads per second / ${peer}'s`,
      value: ours / rate,
      goal: { atLeast: peer === 'Prism' ? 10 : 1.3 },
      detail: `${ours.toFixed(0)}/s, ${rate.toFixed(0)}/s`,
    }))
  } finally {
    await Promise.all(servers.map((server) => server.stop()))
  }
}

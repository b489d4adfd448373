import { loadSuite } from '../../src/conformance/services/index.js'
import { buildRequest } from '../../src/conformance/suite/requests.js'
import { SERVICES, type ServiceName } from '../../src/contract/names.js'
import { basePathOf } from '../../src/contract/service.js'
import { LOOPBACK } from '../../src/node/listen.js'
import { resolvePeer } from '../../src/node/peers.js'
import { startSandbox } from '../../src/sandbox/index.js'
import { generatedFile } from '../../src/spec/load.js'
import { builtFile, requirePeer } from './built.js'
import { ratioOf, sideBySide, type Effort, type Figure } from './figures.js'
import { requestsPerSecond, type Read } from './load.js'
import { start, type Command, type Started } from './processes.js'

export const COMMANDS = {
  sandbox: (service, port) => [process.execPath, builtFile('cli'), 'sandbox', service, '--port', port, '--quiet'],
  Prism: (service, port) => [
    process.execPath,
    ...[resolvePeer('prism') ?? '', 'mock', generatedFile(service, 'mock.json'), '--host', LOOPBACK, '--port', port],
    ...['--no-multiprocess', '--verboseLevel', 'silent'],
  ],
  // Runs the binary directly, because killing its npm launcher would leave the binary running.
  Steady: (service, port) => [
    requirePeer.resolve(`@stdy/cli-${process.platform}-${process.arch}/bin/steady`),
    ...['--quiet', '--host', LOOPBACK, '--port', port, generatedFile(service, 'mock.json')],
  ],
} satisfies Record<string, Command>

/** Compares start-up times. Each server runs in its own process, prints nothing and serves the same spec. */
export async function measureStartUp({ rounds }: Effort): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const service of SERVICES) {
    const time = (command: Command) => async (): Promise<number> => {
      const server = await start(command, service)
      await server.stop()
      return server.readyMs
    }
    const { ours, prism } = await sideBySide(rounds, { ours: time(COMMANDS.sandbox), prism: time(COMMANDS.Prism) })
    figures.push({
      what: `${service} sandbox start-up / Prism's`,
      goal: { atMost: 1 / 5 },
      ...ratioOf(ours, prism, ' ms'),
    })
  }
  return figures
}

// One read for each service. The sandboxes are seeded with the ids in the examples, except for mintbot's order.
const READS: Record<ServiceName, string> = {
  mintbot: 'getOrder',
  btelo: 'getUserInfo',
  mailbox: 'getInstructions',
  mandate: 'getAgent',
}

/** The same authenticated, validated GET from each server. */
export async function measureReads({ readRounds, loadSeconds }: Effort): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const service of SERVICES) {
    const servers: Started[] = []
    try {
      for (const command of Object.values(COMMANDS)) servers.push(await start(command, service))
      const [sandbox = '', prism, steady] = servers.map(({ origin }) => origin)
      const { url, headers } = await prepareRead(service, sandbox)
      const load =
        (origin = '') =>
        (): Promise<number> =>
          requestsPerSecond({ url: url.replace(sandbox, origin), headers }, loadSeconds)

      const { ours, ...peers } = await sideBySide(readRounds, {
        ours: load(sandbox),
        Prism: load(prism),
        Steady: load(steady),
      })
      for (const [peer, rate] of Object.entries(peers)) {
        figures.push({
          what: `${service} sandbox reads per second / ${peer}'s`,
          goal: { atLeast: 1 },
          ...ratioOf(ours, rate, '/s'),
        })
      }
    } finally {
      await Promise.all(servers.map((server) => server.stop()))
    }
  }
  return figures
}

export async function prepareRead(service: ServiceName, origin: string): Promise<Read> {
  const api = await loadSuite(service)
  // Every sandbox has the same credentials, so they can be taken from a temporary one.
  const { credentials, close: stop } = await startSandbox(service)
  await stop()
  const target = { baseUrl: origin + basePathOf(api.service.contract.serverUrl), credentials: { ...credentials } }
  if (READS[service] !== 'getOrder') return buildRequest(api, target, READS[service])

  const { url, ...order } = await buildRequest(api, target, 'createOrder')
  const { id } = (await (await fetch(url, order)).json()) as { id: number }
  return buildRequest(api, target, 'getOrder', { id })
}

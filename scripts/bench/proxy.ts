import { execFileSync } from 'node:child_process'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Report } from '../../src/conformance/index.js'
import { LOOPBACK } from '../../src/node/listen.js'
import { resolvePeer } from '../../src/node/peers.js'
import { startSandbox } from '../../src/sandbox/index.js'
import { createClient } from '../../src/services/btelo/index.js'
import { generatedFile } from '../../src/spec/load.js'
import { builtFile } from './built.js'
import { type Effort, type Figure, ratioOf, sideBySide } from './figures.js'
import { requestsPerSecond } from './load.js'
import { type Command, start, type Started } from './processes.js'
import { COMMANDS, prepareRead } from './servers.js'

const CHUNK_DELAY_MS = 50

const ourProxy =
  (baseUrl: string, ...flags: string[]): Command =>
  (service, port) => [
    process.execPath,
    builtFile('cli'),
    'proxy',
    service,
    '--port',
    port,
    '--base-url',
    baseUrl,
    ...flags,
  ]

const prismProxy =
  (origin: string): Command =>
  (service, port) => [
    process.execPath,
    ...[
      resolvePeer('prism') ?? '',
      'proxy',
      generatedFile(service, 'mock.json'),
      origin,
      '--host',
      LOOPBACK,
      '--port',
      port,
    ],
    ...['--no-multiprocess', '--verboseLevel', 'silent'],
  ]

export async function measureProxy(effort: Effort): Promise<Figure[]> {
  const folder = await mkdtemp(join(tmpdir(), 'api-quartet-bench-'))
  const started: Started[] = []
  const begin: typeof start = async (command, service) => {
    const server = await start(command, service)
    started.push(server)
    return server
  }
  try {
    const upstream = await begin(COMMANDS.sandbox, 'mintbot')
    const file = join(folder, 'report.json')
    const ours = (): Promise<Started> => begin(ourProxy(`${upstream.origin}/api/v1`, '--json', file), 'mintbot')
    const timed = await ours()
    const addedTime = await measureAddedTime(
      effort,
      upstream,
      timed,
      await begin(prismProxy(upstream.origin), 'mintbot'),
    )
    await requireAllJudged(timed, file)
    const filled = await ours()
    const memory = await measureMemory(effort, upstream, filled)
    await requireAllJudged(filled, file)
    return [addedTime, ...(await measureFirstChunk(effort, begin)), memory]
  } finally {
    await Promise.all(started.map((server) => server.stop()))
    await rm(folder, { recursive: true })
  }
}

/** A proxy that fell behind and skipped exchanges would look quicker and smaller than it is. */
async function requireAllJudged(proxy: Started, file: string): Promise<void> {
  await proxy.stop('SIGTERM')
  const { traffic } = (JSON.parse(await readFile(file, 'utf8')) as Report).services[0] ?? {}
  if (!traffic || 'the judge was too far behind' in traffic.notJudged) throw new Error('The proxy did not judge all.')
}

async function measureAddedTime(
  { rounds, loadSeconds }: Effort,
  upstream: Started,
  ...[ours, prism]: [Started, Started]
): Promise<Figure> {
  const { url, headers } = await prepareRead('mintbot', upstream.origin)
  const microseconds = (server: Started) => async (): Promise<number> =>
    1e6 / (await requestsPerSecond({ url: url.replace(upstream.origin, server.origin), headers }, loadSeconds))
  const times = await sideBySide(rounds, {
    direct: microseconds(upstream),
    ours: microseconds(ours),
    prism: microseconds(prism),
  })
  const added = (samples: number[]): number[] => samples.map((each, round) => each - (times.direct[round] ?? NaN))
  const what = "time that the proxy adds to a request / Prism's"
  return { what, goal: { atMost: 1 / 3 }, ...ratioOf(added(times.ours), added(times.prism), ' µs') }
}

async function measureMemory({ proxiedExchanges }: Effort, upstream: Started, proxy: Started): Promise<Figure> {
  const { url, headers } = await prepareRead('mintbot', upstream.origin)
  async function megabytesAfter(count: number): Promise<number> {
    for (let sent = 0; sent < count; sent++)
      await (await fetch(url.replace(upstream.origin, proxy.origin), { headers })).text()
    // The command forwards traffic in a child process, so the memory of both is added up.
    const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n')
    const own = rows
      .map((row) => row.trim().split(/\s+/).map(Number))
      .filter(([pid, parent]) => [pid, parent].includes(proxy.pid))
    return own.reduce((sum, [, , kilobytes = 0]) => sum + kilobytes / 1024, 0)
  }
  const first = proxiedExchanges / 5
  const [early, late] = [await megabytesAfter(first), await megabytesAfter(proxiedExchanges - first)]
  const what = `proxy's memory after ${proxiedExchanges} exchanges / after ${first}`
  return { what, goal: { atMost: 1.2 }, ...ratioOf([late], [early], ' MB') }
}

/** Times a slow stream. A proxy that buffers it delivers the first chunk only together with the last. */
async function measureFirstChunk({ rounds }: Effort, begin: typeof start): Promise<Figure[]> {
  const sandbox = await startSandbox('btelo')
  try {
    const timeChunks = async (baseUrl: string): Promise<{ first: number; last: number }> => {
      await sandbox.control.queueAiReply({
        text: 'one two three four five six seven eight',
        chunkDelayMs: CHUNK_DELAY_MS,
      })
      const client = createClient({ baseUrl, ...sandbox.credentials, validate: 'off' })
      const began = performance.now()
      const times: number[] = []
      const stream = await client.createChatCompletion({
        body: { messages: [{ role: 'user', content: 'Hi' }], stream: true },
      })
      for (const events = stream[Symbol.asyncIterator](); !(await events.next()).done;)
        times.push(performance.now() - began)
      return { first: times[0] ?? NaN, last: times.at(-1) ?? NaN }
    }
    const figures: Figure[] = []
    for (const [name, command, goal] of [
      ['the proxy', ourProxy(sandbox.baseUrl), { atMost: 0.25 }],
      ["Prism's", prismProxy(sandbox.baseUrl), undefined],
    ] as const) {
      const { origin } = await begin(command, 'btelo')
      const samples = []
      for (let round = 0; round <= rounds; round++) samples.push(await timeChunks(origin))
      const [firsts, lasts] = [samples.slice(1).map(({ first }) => first), samples.slice(1).map(({ last }) => last)]
      figures.push({
        what: `wait for a stream's first chunk / its last, through ${name}`,
        goal,
        ...ratioOf(firsts, lasts, ' ms'),
      })
    }
    return figures
  } finally {
    await sandbox.close()
  }
}

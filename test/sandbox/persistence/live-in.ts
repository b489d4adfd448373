import { createServer } from 'node:http'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { close, listen } from '../../../src/node/listen.js'
import { type ServiceName, startSandbox } from '../../../src/sandbox/index.js'
import { type AnySandbox, createPlayer } from './player.js'
import { WORKLOADS } from './workloads.js'

export type Saved = { origin: string; savedAt: number } & Record<
  'core' | 'account',
  Record<string, Record<string, unknown>[] | object>
>

export const readSaved = async (stateDir: string, name: ServiceName): Promise<Saved> =>
  JSON.parse(await readFile(join(stateDir, `${name}.json`), 'utf8'))

/** Runs each of a service's workloads once, on a sandbox whose receiver fails every other event. None may be refused. */
export async function liveIn(name: ServiceName, stateDir: string, n = 1): Promise<void> {
  let received = 0
  const receiver = createServer(
    (request, response) => void request.resume().on('end', () => response.writeHead(received++ % 2 ? 200 : 500).end()),
  )
  const sandbox = await startSandbox(name, { stateDir, forwardTo: await listen(receiver, 0), rateLimits: true })
  try {
    const player = await createPlayer(name, () => sandbox as unknown as AnySandbox)
    for (const workload of Object.values(WORKLOADS[name])) await workload(player, n)
  } finally {
    await Promise.all([sandbox.close(), close(receiver)])
  }
}

import { spawnSync } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SERVICES } from '../../src/contract/names.js'
import { builtFile } from './built.js'
import { exampleTraffic } from './example-traffic.js'
import { type Effort, type Figure, ratioOf, sideBySide } from './figures.js'

const MOST_ROUNDS = 3

/**
 * Times `conform --har` from start to exit, on files in which every entry is a call or an event that must be judged.
 */
export async function measureHar({ harMegabytes, rounds }: Effort): Promise<Figure[]> {
  const sample = JSON.stringify((await Promise.all(SERVICES.map((name) => exampleTraffic(name)))).flat()).slice(1, -1)
  const folder = await mkdtemp(join(tmpdir(), 'api-quartet-bench-'))

  async function prepare(megabytes: number): Promise<() => Promise<number>> {
    const file = join(folder, `${megabytes}.har`)
    const copies = Array<string>(Math.ceil((megabytes * 1e6) / Buffer.byteLength(sample))).fill(sample)
    await writeFile(file, `{"log":{"entries":[${copies.join()}]}}`)
    return () => {
      const began = performance.now()
      const { stdout } = spawnSync(process.execPath, [builtFile('cli'), 'conform', '--har', file], { encoding: 'utf8' })
      if (!stdout.includes('of which 0 ignored')) throw new Error(`${file} was not judged whole.\n${stdout}`)
      return Promise.resolve(performance.now() - began)
    }
  }

  try {
    const [small, large] = harMegabytes
    const times = await sideBySide(Math.min(rounds, MOST_ROUNDS), {
      large: await prepare(large),
      small: await prepare(small),
    })
    const what = `conform --har, time for ${large} MB / for ${small} MB`
    return [{ what, goal: { atMost: (large / small) * 1.2 }, ...ratioOf(times.large, times.small, ' ms') }]
  } finally {
    await rm(folder, { recursive: true })
  }
}

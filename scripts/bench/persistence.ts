import { mkdtemp, rm, stat } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type ServiceName, SERVICES } from '../../src/contract/names.js'
import type * as Sandboxes from '../../src/sandbox/index.js'
import { importBuilt } from './built.js'
import { type Effort, type Figure, median, ratioOf, sideBySide } from './figures.js'
import { FILLERS } from './fillers.js'

const { startSandbox } = await importBuilt<typeof Sandboxes>('sandbox')

async function msOf(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now()
  await work()
  return performance.now() - began
}

/** Times only a few calls, as a test file would make. After many, the JIT compiler would flatter the figure. */
export async function measureReset({ readRounds }: Effort): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const service of SERVICES) {
    const { reset, close } = await startSandbox(service)
    const { ms } = await sideBySide(readRounds, { ms: () => msOf(reset) })
    await close()
    figures.push({ what: `${service} reset(), ms`, value: median(ms), goal: { atMost: 1.5 }, detail: '' })
  }
  return figures
}

/** Opening is `startSandbox` on a filled folder. Saving is `close()` after a change. */
export async function measurePersistence({ rounds, savedRecords: [few, many] }: Effort): Promise<Figure[]> {
  const figures: Figure[] = []
  const root = await mkdtemp(join(tmpdir(), 'api-quartet-bench-'))
  try {
    for (const [name, fill] of Object.entries(FILLERS)) {
      const service = name as ServiceName
      const folderOf = (records: number): string => join(root, `${service}-${records}`)
      for (const records of [few, many]) {
        const filler = await fill(records, folderOf(records))
        for (let added = 0; added < records; added++) await filler.add()
        await filler.close()
      }

      const timer = (step: 'open' | 'save', records: number) => async (): Promise<number> => {
        const began = performance.now()
        const { control, close } = await startSandbox(service, { stateDir: folderOf(records) })
        const open = performance.now() - began
        await control.advanceClock(0.001)
        return { open, save: await msOf(close) }[step]
      }
      const { size } = await stat(join(folderOf(many), `${service}.json`))
      for (const step of ['save', 'open'] as const) {
        const times = await sideBySide(rounds, { few: timer(step, few), many: timer(step, many) })
        const { value, detail } = ratioOf(times.many, times.few, ' ms')
        figures.push({
          what: `${service} time to ${step} per record, ${many} / ${few} records`,
          value: (value * few) / many,
          goal: { atMost: 1.5 },
          detail: `${detail}; ${(size / 1e6).toFixed(1)} MB`,
        })
      }
    }
  } finally {
    await rm(root, { recursive: true })
  }
  return figures
}

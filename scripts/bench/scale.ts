import { type ChildProcess, fork } from 'node:child_process'
import { type Effort, type Figure, ratioOf, sideBySide } from './figures.js'
import type { Filled } from './filled-sandbox.js'
import { requestsPerSecond } from './load.js'

/** Compares many records with few: the time of a read by id, the time of a list page, and the heap per record. */
export async function measureScale({ rounds, loadSeconds, fewRecords, manyRecords }: Effort): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const service of ['mintbot', 'mailbox', 'mandate']) {
    const children: ChildProcess[] = []
    const fill = (records: number): Promise<Filled> =>
      new Promise((resolve, reject) => {
        const child = fork(new URL('filled-sandbox.ts', import.meta.url), [service, String(records)], {
          execArgv: ['--import', 'tsx', '--expose-gc'],
        })
        children.push(
          child
            .once('message', resolve)
            .once('exit', () => reject(new Error(`Filling the ${service} sandbox failed.`))),
        )
      })

    try {
      const [few, some, many] = await Promise.all([
        fill(fewRecords),
        fill(Math.round((manyRecords + fewRecords) / 2)),
        fill(manyRecords),
      ])
      const sizes = `${manyRecords} / ${fewRecords} records`
      for (const [key, label] of [
        ['byId', 'read'],
        ['page', 'list page'],
      ] as const) {
        const rates = await sideBySide(rounds, {
          few: () => requestsPerSecond(few[key], loadSeconds),
          many: () => requestsPerSecond(many[key], loadSeconds),
        })
        figures.push({
          what: `${service} ${label} time, ${sizes}`,
          goal: { atMost: 1.5 },
          ...ratioOf(rates.few, rates.many, '/s'),
        })
      }
      // Compared with half as many records, because with very few the fixed overhead would hide any growth.
      figures.push({
        what: `${service} heap per record, ${manyRecords} / half as many`,
        value: many.bytesPerRecord / some.bytesPerRecord,
        goal: { atMost: 1.5 },
        detail:
          [many, some, few].map(({ bytesPerRecord }) => `${bytesPerRecord.toFixed(0)} B`).join(', ') +
          ` at ${fewRecords}`,
      })
    } finally {
      for (const child of children) child.kill()
    }
  }
  return figures
}

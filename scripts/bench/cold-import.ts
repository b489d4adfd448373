import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { SERVICES } from '../../src/contract/names.js'
import { PROJECT } from '../build/files.js'
import { type Effort, type Figure, ratioOf, sideBySide } from './figures.js'

const LOADERS = {
  import: { type: 'module', load: 'await import' },
  require: { type: 'commonjs', load: 'require' },
}

/** The time that a new process takes to load a client, without the time that Node itself takes to start. */
export async function measureColdImports({ readRounds }: Effort): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const [loader, { type, load }] of Object.entries(LOADERS)) {
    const time = (specifier: string) => async (): Promise<number> => {
      const code = `const start = performance.now(); ${load}('${specifier}'); console.log(String(performance.now() - start))`
      const args = ['--input-type', type, '--eval', code]
      return Number((await promisify(execFile)(process.execPath, args, { cwd: PROJECT })).stdout)
    }
    const { openai, ...clients } = await sideBySide(readRounds, {
      openai: time('openai'),
      ...Object.fromEntries(SERVICES.map((service) => [service, time(`api-quartet/${service}`)])),
    })
    for (const [service, ours] of Object.entries<number[]>(clients)) {
      const goal = loader === 'import' ? { atMost: 0.3 } : undefined
      figures.push({ what: `${service} client, cold ${loader} / openai's`, goal, ...ratioOf(ours, openai, ' ms') })
    }
  }
  return figures
}

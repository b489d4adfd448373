import { execFile } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { SERVICES, type ServiceName } from '../../src/contract/names.js'
import { generatedFile } from '../../src/spec/load.js'
import { builtFile, requirePeer } from './built.js'
import { type Effort, type Figure, ratioOf, sideBySide } from './figures.js'
import { bundleOf } from './size.js'

const HEY_API_PLUGINS = ['@hey-api/client-fetch', '@hey-api/typescript', 'zod']

/** The time of the whole `generate` command beside hey-api's, and the size of what it writes beside the stock client's. */
export async function measureGenerator({ rounds }: Effort): Promise<Figure[]> {
  const root = await mkdtemp(join(tmpdir(), 'api-quartet-bench-'))
  const node = (...args: string[]): Promise<unknown> => promisify(execFile)(process.execPath, args, { cwd: root })
  const generate = (service: ServiceName): Promise<unknown> =>
    node(builtFile('cli'), 'generate', service, '--format', 'ts', '--out', service)
  const time = (folder: string, command: () => Promise<unknown>) => async (): Promise<number> => {
    await rm(join(root, folder), { recursive: true, force: true })
    const began = performance.now()
    await command()
    return performance.now() - began
  }

  try {
    const config = {
      input: generatedFile('mailbox', 'openapi.json'),
      output: 'hey-api',
      plugins: [...HEY_API_PLUGINS, { name: '@hey-api/sdk', validator: true }],
    }
    await writeFile(join(root, 'openapi-ts.config.mjs'), `export default ${JSON.stringify(config)}`)
    const heyApi = join(dirname(requirePeer.resolve('@hey-api/openapi-ts/package.json')), 'bin/run.js')
    const { ours, theirs } = await sideBySide(rounds, {
      ours: time('mailbox', () => generate('mailbox')),
      theirs: time('hey-api', () => node(heyApi)),
    })
    const figures: Figure[] = [
      { what: "generating mailbox's client / hey-api's time", goal: { atMost: 1 }, ...ratioOf(ours, theirs, ' ms') },
    ]

    for (const service of SERVICES) {
      if (service !== 'mailbox') await generate(service)
      const alias = { [`api-quartet/${service}/runtime`]: builtFile(`${service}-runtime`) }
      const generated = await bundleOf(join(root, service, 'index.ts'), alias)
      const stock = await bundleOf(builtFile(service))
      figures.push({
        what: `${service} client, generated / stock, min+gzip`,
        goal: { atMost: 1.1 },
        ...ratioOf([generated.bytes], [stock.bytes], ' B'),
      })
    }
    return figures
  } finally {
    await rm(root, { recursive: true })
  }
}

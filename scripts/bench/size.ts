import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { SERVICES } from '../../src/contract/names.js'
import { builtFile } from './built.js'
import type { Figure } from './figures.js'

/** The bundled size of each service's entry point, with its validators, webhooks and dependencies. */
export async function measureSizes(): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const service of SERVICES) {
    const entryPoints = [builtFile(service)]
    const { outputFiles, metafile } = await build({
      entryPoints,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      metafile: true,
    })
    const others = SERVICES.filter(
      (other) => other !== service && Object.keys(metafile.inputs).some((file) => file.includes(`/${other}-`)),
    )
    figures.push({
      what: `${service} client, kB min+gzip`,
      value: gzipSync(outputFiles[0]?.contents ?? '').length / 1000,
      goal: { atMost: 36 },
      detail: `other services loaded: ${others.join(', ') || 'none'}`,
    })
  }
  return figures
}

import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { SERVICES } from '../../src/contract/names.js'
import { builtFile } from './built.js'
import type { Figure } from './figures.js'

/** The bundled size of each service's entry point, with its validators, webhooks and dependencies. */
export async function measureSizes(): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const service of SERVICES) {
    const { bytes, inputs } = await bundleOf(builtFile(service))
    const others = SERVICES.filter((other) => other !== service && inputs.some((file) => file.includes(`/${other}-`)))
    figures.push({
      what: `${service} client, kB min+gzip`,
      value: bytes / 1000,
      goal: { atMost: 36 },
      detail: `other services loaded: ${others.join(', ') || 'none'}`,
    })
  }
  return figures
}

/** The size of a module's bundle, minified and gzipped, and the files that went into it. */
export async function bundleOf(
  file: string,
  alias: Record<string, string> = {},
): Promise<{ bytes: number; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    alias,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  return { bytes: gzipSync(outputFiles[0]?.contents ?? '').length, inputs: Object.keys(metafile.inputs) }
}

import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'

const MOST_BYTES = 36_000

/** For the browser platform, esbuild fails on any import of a Node built-in. */
async function bundle(entry: string) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    entryPoints: [`src/services/${entry}.ts`],
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    metafile: true,
    write: false,
  })
  const inputs = Object.keys(metafile.inputs)
  const named = (pattern: RegExp) => [...new Set(inputs.flatMap((path) => pattern.exec(path)?.[1] ?? []))].sort()
  return {
    code: outputFiles[0]!.text,
    packages: named(/node_modules\/([^/]+)/),
    services: named(/^(?:src\/services|generated)\/([^/]+)/),
  }
}

describe.each(SERVICES)('the browser bundle of %s', (service) => {
  it('holds no other service, no jose and nothing of Node', async () => {
    const { code, packages, services } = await bundle(`${service}/index`)
    expect(services).toEqual([service])
    expect(packages).toEqual(['eventsource-parser', 'openapi-fetch'])
    expect(code.match(/["']node:|\bBuffer\./g)).toBeNull()
  })

  it(`is under ${MOST_BYTES} bytes, minified and gzipped`, async () => {
    expect(gzipSync((await bundle(`${service}/index`)).code, { level: 9 }).length).toBeLessThan(MOST_BYTES)
  })
})

it('bundles btelo/oauth for the browser, with jose', async () => {
  expect(await bundle('btelo/oauth')).toMatchObject({ services: ['btelo'], packages: expect.arrayContaining(['jose']) })
})

// dist/esm/ and dist/cjs/ hold the code, dist/types/ the declarations of both, and dist/src/ and dist/generated/ the
// files that the code reads.

import { chmodSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { bundle, isPackage } from './build/bundle.js'
import { CLIENT_CHUNKS } from './build/client-chunks.js'
import { writeDeclarations } from './build/declarations.js'
import { listEntryPoints } from './build/entry-points.js'
import { copyFiles } from './build/files.js'
import { licencesOf } from './build/licences.js'

// The generated validators contain code from these packages, so their licences must be included.
const IN_VALIDATORS = ['ajv', 'ajv-formats', 'fast-deep-equal'].map((name) =>
  createRequire(import.meta.url).resolve(name),
)

// These small packages are bundled, because resolving them would take a tenth of a client's import time.
const IN_CLIENTS = ['openapi-fetch', 'eventsource-parser']

const entryPoints = listEntryPoints()
const entries = Object.fromEntries(entryPoints.map(({ name, source }) => [name, source]))
const common = { filesUrl: '../', groups: CLIENT_CHUNKS }

rmSync('dist', { recursive: true, force: true })
const builds = await Promise.all([
  bundle({
    ...common,
    entries: { ...entries, cli: 'src/cli/main.ts' },
    format: 'esm',
    folder: 'dist/esm',
    isExternal: (specifier) => isPackage(specifier) && !IN_CLIENTS.includes(specifier),
  }),
  // Jest cannot require a package that is only an ES module, and under jsdom it picks the browser build of others.
  bundle({ ...common, entries, format: 'cjs', folder: 'dist/cjs', isExternal: () => false }),
])
chmodSync('dist/esm/cli.js', 0o755)
writeDeclarations(entryPoints)
// The generator bundles multiple-of.ts into validators, so it needs the source.
copyFiles('dist', (path) => !/\.ts$|^generated.*\.js$/.test(path) || path.endsWith('multiple-of.ts'))

const bundled = builds.flatMap(({ output }) => output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])))
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf([...bundled, ...IN_VALIDATORS]))

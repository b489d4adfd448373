import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { emitInspector } from './generate/emit-inspector.js'
import { generateService } from './generate/generate-service.js'
import { findStale, writeFiles } from './generate/output.js'
import { forEachService } from './generate/project.js'

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true })
const root = process.cwd()

// Everything is built before anything is written, so a mistake in one spec leaves all of generated/ as it was.
const outputs = await forEachService(root, positionals, (service) => generateService(root, service))
const inspector = await emitInspector()

for (const [service, files] of outputs) {
  const folder = join(root, 'generated', service)
  const stale = findStale(folder, files)
  if (values.check && stale.length > 0) {
    console.error(`generated/${service} is stale (${stale.join(', ')}). Run npm run generate.`)
    process.exitCode = 1
  } else {
    writeFiles(folder, files)
    console.log(`generated/${service}: ${stale.length > 0 ? `${stale.length} files written` : 'up to date'}`)
  }
}

const inspectorFile = new URL('../generated/inspector.ts', import.meta.url)
if (!existsSync(inspectorFile) || readFileSync(inspectorFile, 'utf8') !== inspector) {
  if (values.check) {
    console.error('generated/inspector.ts is stale. Run npm run generate.')
    process.exitCode = 1
  } else {
    writeFileSync(inspectorFile, inspector)
    console.log('generated/inspector.ts: written')
  }
}

// Builds the docs site into site/, or into the folder given.

import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { buildSite, DEFAULT_FOLDER, MARKER } from './docs/site.js'
import { writeFiles } from './generate/output.js'

const [folder = DEFAULT_FOLDER] = parseArgs({ allowPositionals: true }).positionals

// The build deletes everything else in the folder, so it refuses a folder that an earlier build did not make.
if (existsSync(folder) && readdirSync(folder).length > 0 && !existsSync(join(folder, MARKER))) {
  console.error(`${folder} holds files that are not a docs site. Name a new or empty folder.`)
  process.exit(2)
}

const { files, brokenLinks } = await buildSite(process.cwd())
writeFiles(folder, files)
console.log(`${folder}: ${files.size} files. Open ${join(folder, 'index.html')}, or run npm run docs:serve.`)

if (brokenLinks.length > 0) {
  console.error(brokenLinks.join('\n'))
  process.exitCode = 1
}

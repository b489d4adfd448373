// Previews a built docs site on loopback: npm run docs:serve -- [folder] [--port N]

import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { UsageError } from '../src/errors.js'
import { listen } from '../src/node/listen.js'
import { createSiteServer } from './docs/server.js'
import { DEFAULT_FOLDER, MARKER } from './docs/site.js'

const { values, positionals } = parseArgs({
  options: { port: { type: 'string', default: '4000' } },
  allowPositionals: true,
})
const [folder = DEFAULT_FOLDER] = positionals

try {
  if (!existsSync(join(folder, MARKER))) throw new UsageError(`${folder} holds no docs site. Run npm run docs first.`)
  console.log(`The docs are at ${await listen(createSiteServer(folder), Number(values.port))}/`)
} catch (error) {
  if (!(error instanceof UsageError)) throw error
  console.error(error.message)
  process.exitCode = 2
}

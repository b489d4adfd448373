import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { installPeers } from './bench/built.js'
import { measureClients } from './bench/client.js'
import { measureColdImports } from './bench/cold-import.js'
import { describeFigure, FULL, SMOKE } from './bench/figures.js'
import { measureGenerator } from './bench/generate.js'
import { measureHar } from './bench/har.js'
import { measurePersistence, measureReset } from './bench/persistence.js'
import { measureProxy } from './bench/proxy.js'
import { measureScale } from './bench/scale.js'
import { measureReads, measureStartUp } from './bench/servers.js'
import { measureSizes } from './bench/size.js'

const PARTS = {
  client: measureClients,
  size: measureSizes,
  import: measureColdImports,
  generate: measureGenerator,
  reads: measureReads,
  'start-up': measureStartUp,
  reset: measureReset,
  persistence: measurePersistence,
  scale: measureScale,
  har: measureHar,
  proxy: measureProxy,
}

const { values, positionals } = parseArgs({ options: { smoke: { type: 'boolean' } }, allowPositionals: true })
const stray = positionals.find((name) => !(name in PARTS))
if (stray) throw new Error(`There is no part ${stray}. There are: ${Object.keys(PARTS).join(', ')}.`)

installPeers()
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`)
if (values.smoke) console.log('This is a smoke run. Its figures mean nothing.')

for (const [name, measure] of Object.entries(PARTS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue
  const figures = await measure(values.smoke ? SMOKE : FULL)
  console.log(
    `\n${figures.map((figure) => describeFigure(values.smoke ? { ...figure, goal: undefined } : figure)).join('\n')}`,
  )
}

// A child process: it starts a sandbox, fills it with records, and tells its parent what to read.

import { FILLERS } from './fillers.js'
import type { Read } from './load.js'

export interface Filled {
  byId: Read
  page: Read
  bytesPerRecord: number
}

async function heapUsed(): Promise<number> {
  // Some objects are released only after the current turn of the event loop, so wait before each collection.
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve, 20))
    globalThis.gc?.()
  }
  return process.memoryUsage().heapUsed
}

const [service = '', count] = process.argv.slice(2)
const records = Number(count)
const filler = await FILLERS[service]?.(records)
if (!filler) throw new Error(`There is no filler for ${service}.`)

const empty = await heapUsed()
let middle = ''
for (let added = 0; added < records; added++) {
  const path = await filler.add()
  if (added === records >> 1) middle = path
}
const { baseUrl, headers, pagePath } = filler
// The first request for a page builds the list's index, which should count towards the memory.
await fetch(baseUrl + pagePath, { headers })

const filled: Filled = {
  byId: { url: baseUrl + middle, headers },
  page: { url: baseUrl + pagePath, headers },
  bytesPerRecord: ((await heapUsed()) - empty) / records,
}
process.on('disconnect', () => process.exit()).send?.(filled)

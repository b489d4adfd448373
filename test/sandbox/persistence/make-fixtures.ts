// Saves a lived-in state of each service in a new folder:
//   npx tsx test/sandbox/persistence/make-fixtures.ts test/sandbox/persistence/fixtures/<name>
// A fixture that has been released is never made again, since it stands for the folders that users have.

import { mkdir } from 'node:fs/promises'
import { SERVICES } from '../../../src/contract/names.js'
import { liveIn } from './live-in.js'

const [folder] = process.argv.slice(2)
if (!folder) throw new Error('Name the folder to make.')
await mkdir(folder)
for (const name of SERVICES) await liveIn(name, folder)

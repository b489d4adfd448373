import { startSandbox } from 'api-quartet/sandbox'
import { createClient } from './client/index.js'

const sandbox = await startSandbox('mintbot')
const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials, validate: 'strict' })
console.log((await client.readPrices()).currency.toUpperCase())
await sandbox.close()

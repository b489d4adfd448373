import { startSandbox } from 'api-quartet/sandbox'
import { createClient } from './client/index.js'

const sandbox = await startSandbox('mintbot')
const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials, validate: 'strict' })
const prices = await client.readPrices()
// @ts-expect-error The types must have arrived, and not turned into any.
void prices.nothing
console.log(prices.currency.toUpperCase())
await sandbox.close()

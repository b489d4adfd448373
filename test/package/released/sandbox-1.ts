import { createClient } from 'api-quartet/mintbot'
import { startSandbox } from 'api-quartet/sandbox'

const sandbox = await startSandbox('mintbot')
const mintbot = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
console.log(await mintbot.getCatalog())
await sandbox.close()

// A child process: it starts a sandbox, fills it with records, and tells its parent what to read.

import type * as Sandboxes from '../../src/sandbox/index.js'
import { createClient as createMandate } from '../../src/services/mandate/index.js'
import { createClient as createMintbot } from '../../src/services/mintbot/index.js'
import { importBuilt } from './built.js'
import type { Read } from './load.js'

export interface Filled {
  byId: Read
  page: Read
  bytesPerRecord: number
}

interface Filler {
  baseUrl: string
  headers: Read['headers']
  pagePath: string
  /** Makes one record, and gives the path that reads it. */
  add(): Promise<string>
}

const { startSandbox } = await importBuilt<typeof Sandboxes>('sandbox')

// btelo has no list that pages.
const FILLERS: Record<string, (records: number) => Promise<Filler>> = {
  async mintbot(records) {
    const { baseUrl, credentials, control, fetch } = await startSandbox('mintbot')
    const client = createMintbot({ baseUrl, ...credentials, fetch })
    const body = {
      tier: 's1',
      duration_months: 1,
      success_url: 'https://example.com/',
      cancel_url: 'https://example.com/',
    } as const
    await control.setDeployQuota(records)
    return {
      baseUrl,
      headers: { authorization: `Bearer ${credentials.apiKey}` },
      pagePath: `/orders?status=awaiting_payment&cursor=${records - 1}`,
      add: async () => `/orders/${(await client.createOrder({ body })).id}`,
    }
  },
  async mailbox(records) {
    const { baseUrl, credentials, control } = await startSandbox('mailbox')
    return {
      baseUrl,
      headers: { authorization: `Bearer ${credentials.apiKey}` },
      pagePath: `/v1/packages?carrier=ups&offset=${records >> 1}`,
      add: async () => `/v1/packages/${(await control.deliverPackage({ carrier: 'ups' })).package_id}`,
    }
  },
  async mandate() {
    const { baseUrl, credentials, control, fetch } = await startSandbox('mandate')
    const client = createMandate({ baseUrl, ...credentials, fetch })
    const { agentId } = await control.getSeededIds()
    const body = {
      agent_id: agentId,
      amount: '0.01',
      intent_context: { intent_type: 'PURCHASE', task_reference: 'bench' },
    }
    return {
      baseUrl,
      headers: { 'x-api-key': credentials.principalKey },
      pagePath: `/authorize/log/agent/${agentId}`,
      add: async () => `/authorize/log/${(await client.authorizeTransaction({ body })).authorization_id}`,
    }
  },
}

async function heapUsed(): Promise<number> {
  // A turn of the event loop lets go of what is held only until the end of the current one.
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
// The first page builds its index, which is part of the memory.
await fetch(baseUrl + pagePath, { headers })

const filled: Filled = {
  byId: { url: baseUrl + middle, headers },
  page: { url: baseUrl + pagePath, headers },
  bytesPerRecord: ((await heapUsed()) - empty) / records,
}
process.on('disconnect', () => process.exit()).send?.(filled)

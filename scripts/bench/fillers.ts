import type * as Sandboxes from '../../src/sandbox/index.js'
import { createClient as createMandate } from '../../src/services/mandate/index.js'
import { createClient as createMintbot } from '../../src/services/mintbot/index.js'
import { importBuilt } from './built.js'
import type { Read } from './load.js'

interface Filler {
  baseUrl: string
  headers: Read['headers']
  pagePath: string
  /** Makes one record, and gives the path that reads it. */
  add(): Promise<string>
  close(): Promise<void>
}

const { startSandbox } = await importBuilt<typeof Sandboxes>('sandbox')

// btelo has no list that pages.
export const FILLERS: Record<string, (records: number, stateDir?: string) => Promise<Filler>> = {
  async mintbot(records, stateDir) {
    const { baseUrl, credentials, control, fetch, close } = await startSandbox('mintbot', { stateDir })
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
      close,
      headers: { authorization: `Bearer ${credentials.apiKey}` },
      pagePath: `/orders?status=awaiting_payment&cursor=${records - 1}`,
      add: async () => `/orders/${(await client.createOrder({ body })).id}`,
    }
  },
  async mailbox(records, stateDir) {
    const { baseUrl, credentials, control, close } = await startSandbox('mailbox', { stateDir })
    return {
      baseUrl,
      close,
      headers: { authorization: `Bearer ${credentials.apiKey}` },
      pagePath: `/v1/packages?carrier=ups&offset=${records >> 1}`,
      add: async () => `/v1/packages/${(await control.deliverPackage({ carrier: 'ups' })).package_id}`,
    }
  },
  async mandate(_records, stateDir) {
    const { baseUrl, credentials, control, fetch, close } = await startSandbox('mandate', { stateDir })
    const client = createMandate({ baseUrl, ...credentials, fetch })
    const { agentId } = await control.getSeed()
    const body = {
      agent_id: agentId,
      amount: '0.01',
      intent_context: { intent_type: 'PURCHASE', task_reference: 'bench' },
    }
    return {
      baseUrl,
      close,
      headers: { 'x-api-key': credentials.principalKey },
      pagePath: `/authorize/log/agent/${agentId}`,
      add: async () => `/authorize/log/${(await client.authorizeTransaction({ body })).authorization_id}`,
    }
  },
}

import { createClient } from 'api-quartet/mailbox'
import { startSandbox } from 'api-quartet/sandbox'

const sandbox = await startSandbox('mailbox')
const { agentKey } = await sandbox.control.getSeed()
const mailbox = createClient({ baseUrl: sandbox.baseUrl, apiKey: agentKey, instructionsVersion: 1 })

const { package_id } = await sandbox.control.deliverPackage({ sender: 'Example Bank' })
const { action_request } = await mailbox.requestAction({ package_id, body: { action: 'shred' } })
await sandbox.control.completeAction(action_request.id)
console.log((await mailbox.getPackage({ package_id })).status) // shredded
await sandbox.close()

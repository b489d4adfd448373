import { createClient } from 'api-quartet/mandate'
import { startSandbox } from 'api-quartet/sandbox'

const sandbox = await startSandbox('mandate')
const mandate = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
const { agentId } = await sandbox.control.getSeededIds()

await sandbox.control.setScores(agentId, { risk: 0.6 })
const { decision, reason_codes } = await mandate.authorizeTransaction({
  body: { agent_id: agentId, amount: '18.50', intent_context: { intent_type: 'PURCHASE', task_reference: 'paper' } },
})
console.log(decision, reason_codes) // STEP_UP [ 'RISK_ELEVATED' ]
await sandbox.close()

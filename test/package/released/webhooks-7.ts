import { createWebhookHandler, signWebhook } from 'api-quartet/mintbot'

const secret = 'whsec_test'
const delivery = await signWebhook({ type: 'agent.expired', payload: { id: 1187 }, secret })
const response = await createWebhookHandler({ secret })(
  new Request('http://localhost/', { method: 'POST', ...delivery }),
)
console.log(response.status) // 200

import { createServer } from 'node:http'
import { createWebhookHandler } from 'api-quartet/mintbot'

const handler = createWebhookHandler({
  secret: process.env.WEBHOOK_SECRET!,
  on: {
    'agent.ready': ({ payload }) => console.log(payload.panel_url),
    unknown: ({ rawType }) => console.log(`A new kind of event: ${rawType}`),
  },
})

createServer(handler).listen(3000)

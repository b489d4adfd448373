import { createWebhookHandler } from 'api-quartet/mailbox'
import express from 'express'

const handler = createWebhookHandler({
  secret: process.env.WEBHOOK_SECRET!,
  on: { 'package.received': ({ payload }) => console.log(payload.package_id) },
})

const app = express()
app.post('/hooks/mailbox', handler)
app.use(express.json())
app.listen(3000)

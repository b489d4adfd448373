import { createWebhookHandler } from 'api-quartet/mandate'
import { Hono } from 'hono'

const handler = createWebhookHandler({
  secret: process.env.WEBHOOK_SECRET!,
  on: { 'gate.fired': ({ payload }) => console.log(payload.data) },
})

export default new Hono().post('/hooks/mandate', (c) => handler(c.req.raw))

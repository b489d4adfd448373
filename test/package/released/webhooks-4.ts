// app/hooks/mintbot/route.ts
import { createWebhookHandler } from 'api-quartet/mintbot'

export const POST = createWebhookHandler({
  secret: process.env.WEBHOOK_SECRET!,
  on: { 'order.paid': ({ payload }) => console.log(payload.external_id) },
})

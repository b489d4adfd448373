import { createWebhookHandler } from 'api-quartet/mandate'

type Query = (sql: string, values: unknown[]) => Promise<{ rowCount: number }>
declare function transaction(work: (query: Query) => Promise<void>): Promise<void> // your database's

export const handler = createWebhookHandler({
  secret: process.env.WEBHOOK_SECRET!,
  onOther: ({ id, type, payload }) =>
    transaction(async (query) => {
      const { rowCount } = await query('INSERT INTO seen_events (id) VALUES ($1) ON CONFLICT DO NOTHING', [id])
      if (rowCount > 0) await query('INSERT INTO jobs (type, payload) VALUES ($1, $2)', [type, payload])
    }),
})

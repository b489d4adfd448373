import { createClient } from 'api-quartet/mandate'

const result = await createClient().authorizeTransaction(
  {
    body: {
      agent_id: 'agt_93d6f0a2c418',
      amount: '64.25',
      country: 'CAN',
      intent_context: { intent_type: 'PURCHASE', task_reference: 'restock-printer-paper' },
    },
  },
  { idempotencyKey: 'purchase-20417' },
)
if (result.decision !== 'APPROVE') console.log(result.decision, result.reason_codes)

import { ApiQuartetError, createClient, type OrderRequest } from 'api-quartet/mintbot'

const mintbot = createClient()

export async function placeOrder(body: OrderRequest, idempotencyKey?: string) {
  try {
    return { order: await mintbot.createOrder({ body }, { idempotencyKey }) }
  } catch (error) {
    if (!(error instanceof ApiQuartetError)) throw error
    return { error, resumeWith: error.idempotencyKey } // pass it back, with the same body
  }
}

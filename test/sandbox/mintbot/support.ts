import { createClient } from '../../../src/services/mintbot/index.js'
import { judgedSandbox } from '../../support/judged-sandbox.js'

export const returnUrls = {
  success_url: 'https://shop.example.com/paid?order={ORDER_ID}',
  cancel_url: 'https://shop.example.com/cart?order={ORDER_ID}',
}
export const purchase = { tier: 's1', duration_months: 1, ...returnUrls } as const
export const DAY = 24 * 60 * 60

export async function setUp(options = {}) {
  const judged = await judgedSandbox('mintbot', options)
  const client = createClient(judged.clientOptions)
  const order = (fields = {}) => client.createOrder({ body: { ...purchase, ...fields } })
  const eventTypes = async () => (await judged.control.listDeliveries()).map(({ type }) => type)
  return { ...judged, client, order, eventTypes }
}

import { requests, responses, webhooks } from 'api-quartet/mintbot/validators'

const isOrderRequest = requests.createOrder.body?.['application/json']
if (isOrderRequest?.({ tier: 's9' }) === false) console.log(isOrderRequest.errors)

console.log(responses.getOrder['200']?.['application/json']?.({}), webhooks['order.paid']({}))

import { createClient } from 'api-quartet/mintbot'

const order = await createClient().createOrder({
  body: {
    tier: 'starter',
    duration_months: 1,
    success_url: 'https://shop.example.com/welcome?order={ORDER_ID}',
    cancel_url: 'https://shop.example.com/plans',
  },
})
console.log(order.checkout_url) // where the customer pays

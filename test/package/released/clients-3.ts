import { createClient } from 'api-quartet/mintbot'

const mintbot = createClient()

const page = await mintbot.listOrders()
console.log(page.next_cursor)

for await (const order of mintbot.listOrders({ status: 'deployed' })) console.log(order.id)

import { createClient } from 'api-quartet/mintbot'

const mintbot = createClient() // reads MINTBOT_API_KEY

const order = await mintbot.getOrder({ id: 1187 }, { timeoutMs: 2000 })
const { data, response } = await mintbot.getPartner().withResponse()
console.log(order.status, data.email, response.headers.get('x-request-id'))

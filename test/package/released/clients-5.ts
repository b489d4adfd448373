import { createClient } from 'api-quartet/mintbot'

const { data, error } = await createClient().raw.GET('/orders/{id}', { params: { path: { id: 1187 } } })
console.log(data ?? error)

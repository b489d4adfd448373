import { startSandbox } from 'api-quartet/sandbox'

const { control, close } = await startSandbox('mintbot')
await control.injectFault({ operation: 'getOrder', mode: 'fail', status: 503, times: 2 })
// The order is made, but its reply is lost: the case that idempotency keys exist for.
await control.injectFault({ operation: 'createOrder', mode: 'drop', afterEffect: true })
await close()

import { conform, type Report } from 'api-quartet/conformance'
import { createClient } from 'api-quartet/mintbot'
import { startSandbox } from 'api-quartet/sandbox'
import { expectTypeOf } from 'vitest'
import type { Order } from '../../generated/mintbot/stock/schemas.js'
import type { Handlers } from '../../src/sandbox/mintbot/state.js'

const sandbox = await startSandbox('mintbot')
createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials, fetch: sandbox.fetch })
expectTypeOf(sandbox.webhookSecret).toEqualTypeOf<string>()
expectTypeOf(sandbox.control.payOrder).toEqualTypeOf<(orderId: number) => Promise<Order>>()
// @ts-expect-error Another service's control.
void sandbox.control.deliverPackage
// @ts-expect-error No such service.
await startSandbox('stripe')

declare const allButOne: Omit<Handlers, 'getOrder'>
// @ts-expect-error An operation without a handler.
export const incomplete: Handlers = allButOne
// @ts-expect-error A handler whose reply is not the operation's.
export const wrong: Handlers['getPartner'] = () => ({ id: 'one' })

expectTypeOf(conform).returns.toEqualTypeOf<Promise<Report>>()
// @ts-expect-error Reads need no permission.
await conform({ allow: ['read'] })

import * as btelo from 'api-quartet/btelo'
import bteloSpec from 'api-quartet/btelo/openapi.json' with { type: 'json' }
import * as bteloRuntime from 'api-quartet/btelo/runtime'
import * as bteloValidators from 'api-quartet/btelo/validators'
import * as mailbox from 'api-quartet/mailbox'
import mailboxSpec from 'api-quartet/mailbox/openapi.json' with { type: 'json' }
import * as mailboxRuntime from 'api-quartet/mailbox/runtime'
import * as mailboxValidators from 'api-quartet/mailbox/validators'
import * as mandate from 'api-quartet/mandate'
import mandateSpec from 'api-quartet/mandate/openapi.json' with { type: 'json' }
import * as mandateRuntime from 'api-quartet/mandate/runtime'
import * as mandateValidators from 'api-quartet/mandate/validators'
import * as mintbot from 'api-quartet/mintbot'
import mintbotSpec from 'api-quartet/mintbot/openapi.json' with { type: 'json' }
import * as mintbotRuntime from 'api-quartet/mintbot/runtime'
import * as mintbotValidators from 'api-quartet/mintbot/validators'
import { createOAuthClient } from 'api-quartet/btelo/oauth'
import { conform } from 'api-quartet/conformance'
import { startSandbox } from 'api-quartet/sandbox'

const sandbox = await startSandbox('mintbot')
const client = mintbot.createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
const url = 'https://example.com/'
const { id } = await client.createOrder({ body: { tier: 's1', duration_months: 1, success_url: url, cancel_url: url } })
await sandbox.control.payOrder(id)
const order: mintbot.Order = await client.getOrder({ id })
// @ts-expect-error The types must have arrived, and not turned into any.
void order.nothing
await sandbox.close()

const loaded = [
  [btelo.createClient, mailbox.createClient, mandate.createClient, createOAuthClient],
  [bteloSpec.openapi, mailboxSpec.openapi, mandateSpec.openapi, mintbotSpec.openapi],
  [bteloRuntime, mailboxRuntime, mandateRuntime, mintbotRuntime].map((runtime) => runtime.createClientV1),
  [bteloValidators.requests, mailboxValidators.webhooks, mandateValidators.headers],
  [mintbotValidators.responses.getOrder['200']?.['application/json']?.(order)],
]
if (!loaded.flat().every(Boolean)) throw new Error('An entry point is empty.')
console.log(`${order.status}, ${(await conform({ services: ['mintbot'] })).verdict}`)
